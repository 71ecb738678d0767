/** The search tree, replayed by the definitions: propagation, independence and cuts. */

import fc from "fast-check";
import type { Clause, Literal } from "../../src/cdcl-model/formula.js";
import { DECISION_POLICIES } from "../../src/engine/heuristics/settings.js";
import type { LemmaLimits, Subtree } from "../../src/papers/jia/cuts.js";
import { localLemmas } from "../../src/papers/jia/local-lemmas.js";
import { type Claim, cover, defineClaim, ensure, spend } from "../claim.js";
import { isPartOf, isTautology, propagated, satisfies, setKey } from "../clauses.js";
import {
  hardFormulas,
  randomCnf,
  randomCnfs,
  unsatisfiableFormulas,
  withEmptyClause,
} from "../generators/formulas.js";
import { tested } from "../saboteur.js";

/** Formula 2.5: the paths to the conflicts that the refutation needs, and that need `decision`. */
function pathsOn(decision: Literal, { certificate, split }: Subtree): Clause[] {
  if (!certificate.includes(decision)) return [];
  if (!split) return [[]];
  const through = (edge: Literal, below: Subtree): Clause[] =>
    pathsOn(decision, below).map((path) => [edge, ...path]);
  return [...through(split.literal, split.left), ...through(-split.literal, split.right)];
}

/** Their disjunction as a CNF, multiplied out: its minimal clauses up to a length, shortest first. */
function multipliedOut(paths: readonly Clause[], maxLength: number): Clause[] {
  let clauses: Clause[] = [[]];
  for (const path of paths) {
    clauses = clauses
      .flatMap((each) =>
        each.some((x) => path.includes(x)) ? [each] : path.map((x) => [...each, x]),
      )
      .filter((each) => each.length <= maxLength && !isTautology(each))
      .sort((a, b) => a.length - b.length)
      .filter((each, i, all) => !all.some((other, j) => j < i && isPartOf(other, each)));
  }
  return clauses;
}

function ensureCuts(cuts: Clause[], left: Subtree, decision: Literal, limits: LemmaLimits): void {
  const paths = pathsOn(decision, left);
  const all = multipliedOut(paths, limits.maxLength);
  ensure(cuts.length <= limits.maxLemmas, `the branch on ${decision} gets too many lemmas`);
  for (const cut of cuts) {
    const meetsAll = paths.every((path) => path.some((x) => cut.includes(x)));
    ensure(meetsAll && new Set(cut).size === cut.length, `${cut} is no cut`);
  }
  if (limits.maxLemmas !== Infinity) return;
  ensure(setKey(cuts) === setKey(all), `the lemmas on ${decision} are not the minimal cuts`);
  cover("a branch with several cuts", cuts.length > 1);
}

export const pruning: Claim = defineClaim({
  id: "jia-pruning",
  place: "Definition 2.1 and formula 2.5",
  statement:
    "A right branch is skipped exactly if the left one is independent of its decision. Otherwise " +
    "its lemmas are cuts of the left one: with no limit on their number, all that are minimal and " +
    "short enough. The search decides exactly where F and the lemmas in force propagate no conflict.",
  instances: fc.noBias(
    fc.record({
      formula: fc.oneof(
        { arbitrary: randomCnfs(20, 6, 15), weight: 3 },
        hardFormulas(),
        fc.oneof(unsatisfiableFormulas(), withEmptyClause()),
      ),
      decide: fc.constantFrom(...DECISION_POLICIES),
      maxLength: fc.integer({ min: 1, max: 4 }),
      maxLemmas: fc.constantFrom(1, 2, Infinity, Infinity),
    }),
  ),
  covers: {
    "a skipped branch": 0.1,
    "a branch with several cuts": 0.02,
    "a conflict that needs a lemma": 0.05,
  },
  grown: (size) => ({
    formula: randomCnf(size + 2, 7, 1),
    decide: "vsids" as const,
    maxLength: 3,
    maxLemmas: Infinity,
  }),
  check({ formula, ...options }) {
    const heard: [cut: Clause, guard: Clause, step: number][] = [];
    const onLemma = (...lemma: (typeof heard)[number]): void => void heard.push(lemma);
    const { tree, assignment, proof, ...counts } = tested(localLemmas)(formula, {
      ...options,
      onLemma,
    });
    if (!tree) return ensure(satisfies(assignment ?? [], formula), `${assignment} is no model`);
    const axioms = [...formula.clauses()];
    const met = { decisions: 0, conflicts: 0, lemmas: 0 };

    function replay({ split }: Subtree, path: Clause, lemmas: readonly Clause[]): void {
      const against = path.map((x) => -x);
      spend(axioms.length);
      const truths = propagated([...axioms, ...lemmas], against);
      if (!split) {
        ensure(!truths, `there is no conflict at the leaf ${path}`);
        cover("a conflict that needs a lemma", lemmas.length > 0 && !!propagated(axioms, against));
        met.conflicts++;
        return;
      }
      const { literal, left, right } = split;
      const isOpen = truths && !truths.has(literal) && !truths.has(-literal);
      ensure(isOpen, `propagation leaves no room to decide ${literal} after ${path}`);
      met.decisions++;
      replay(left, [...path, literal], lemmas);
      if (!left.certificate.includes(literal)) {
        cover("a skipped branch");
        ensure(!right.split, `the search goes into the needless branch on ${-literal}`);
        return;
      }
      const own = heard.filter(([, guard]) => `${guard}` === `${path}`);
      const cuts = own.map(([cut]) => cut);
      ensureCuts(cuts, left, literal, options);
      met.lemmas += own.length;
      replay(
        right,
        [...path, -literal],
        [...lemmas, ...own.map(([, , step]) => proof.clause(step))],
      );
    }
    replay(tree, [], []);
    for (const name of ["decisions", "conflicts", "lemmas"] as const) {
      ensure(counts[name] === met[name], `it counts ${counts[name]} ${name}, not ${met[name]}`);
    }
  },
});
