/** Sections 6.4 and 6.5, where the pool holds only decisions until a conflict comes. */

import fc from "fast-check";
import type { Clause, Formula } from "../../src/cdcl-model/formula.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { CL_SCHEMES, type ClScheme } from "../../src/papers/beame/schemes.js";
import {
  type DpllConflict,
  type DpllNode,
  type DpllOptions,
  dpll,
} from "../../src/papers/van-gelder/dpll.js";
import { simulateDpll } from "../../src/papers/van-gelder/dpll-simulation.js";
import { path } from "../../src/pebbling/families/path.js";
import { pebblingFormula } from "../../src/pebbling/formula.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { firstOutOfTurn, isPartOf, satisfies } from "../clauses.js";
import { formulas, hardFormulas, randomCnfs, withEmptyClause } from "../generators/formulas.js";
import { choiceSeeds } from "../generators/searches.js";
import { ensureBuilt, ensureTreeRefutation, keptClauses } from "../proofs.js";
import { tested } from "../saboteur.js";
import { cnfFile, type Witness } from "../witnesses.js";

type Instance = readonly [formula: Formula, learn: ClScheme, seed: number];

function optionsOf([, learn, seed]: Instance): DpllOptions {
  return { learn, seed, branch: "random" };
}

function witness([formula, learn, seed]: Instance): Witness {
  return {
    description: `${formula.clauseCount} clauses on ${formula.variables} variables, under ${learn}`,
    command: `prove pool-simulation f.cnf --learn ${learn} --branch random --seed ${seed}`,
    files: cnfFile(formula),
  };
}

/** A literal on the reason side with a predecessor on the conflict side. */
function crossingIn({ graph, cut }: DpllConflict): number | undefined {
  return graph.literals.find((v) => !cut.has(v) && graph.predecessors(v).some((u) => cut.has(u)));
}

function costOf(node: DpllNode): number {
  if ("first" in node) return 1 + costOf(node.first) + (node.second ? costOf(node.second) : 0);
  const { graph, cut } = node;
  const r = graph.literals.length - graph.decisions().length - cut.size;
  return r + cut.size * (crossingIn(node) ? r + 1 : 1) - 1;
}

const simulation = defineClaim<Instance>({
  id: "van-gelder-dpll",
  place: "Sections 6.4 and 6.5",
  statement:
    "Let DPLL count both values of a branch as decisions. Under the decision scheme, FirstNewCut, " +
    "rel-sat, 1UIP and 2UIP, PoolRes derives each clause that it learns, in turn. A decision takes " +
    "one step. A conflict with r implied literals on its reason side and c on its conflict side " +
    "takes fewer than (r + 1)·c + r, and fewer than r + c if no edge leads back across the cut.",
  instances: fc.noBias(
    fc.tuple(
      fc.oneof(
        { weight: 4, arbitrary: hardFormulas() },
        { weight: 3, arbitrary: randomCnfs(20, 5) },
        { weight: 1, arbitrary: formulas() },
        { weight: 1, arbitrary: withEmptyClause() },
      ),
      fc.oneof(fc.constant<ClScheme>("first-new-cut"), fc.constantFrom(...CL_SCHEMES)),
      choiceSeeds,
    ),
  ),
  covers: { "a lemma": 0.15, "an edge back across a cut": 0.01, "an assignment": 0.04 },
  grown: {
    paths: (size) => [pebblingFormula(path(size)), "1uip", 1],
    pigeons: (size) => [pigeonholeFormula(size + 1), "first-new-cut", 1],
  },
  work: 10_000,
  check(instance) {
    const [formula] = instance;
    const { tree, assignment } = ensureBuilt(() =>
      tested(simulateDpll)(formula, optionsOf(instance)),
    );
    cover("an assignment", !tree);
    if (!tree) return ensure(satisfies(assignment, formula), `${assignment} is no model`);
    const { steps, lemmas } = ensureTreeRefutation({ formula, tree }, { system: "pool" });
    if ([...formula.clauses()].some(({ length }) => length === 0)) {
      return ensure(steps === 0, "PoolRes does not accept the empty clause at once");
    }
    const { conflicts, root } = dpll(formula, optionsOf(instance));
    // The clause of a cut with one literal is known already.
    const derived = conflicts.filter(({ cut }) => cut.size > 1);
    const learned = derived.map(({ graph, cut }) => graph.conflictClause(cut));
    const isSame = (a: Clause, b: Clause): boolean => a.length === b.length && isPartOf(a, b);
    const missed = firstOutOfTurn(learned, keptClauses(tree), isSame);
    ensure(!missed, `the tree does not derive ${missed} in its turn`);
    ensureAtMost("the number of steps", steps, costOf(root as DpllNode));
    cover("a lemma", lemmas > 0);
    cover("an edge back across a cut", conflicts.some(crossingIn));
  },
  witness,
});

const firstNewCutAsPrinted = defineClaim<Instance>({
  id: "van-gelder-first-new-cut-as-printed",
  place: "Section 6.5, last paragraph",
  statement:
    "The conflict graph has a topological order in which the reason side of the FirstNewCut comes " +
    "before its conflict side.",
  kind: "gap in a proof",
  instances: fc.tuple(randomCnfs(8, 6), fc.constant("first-new-cut"), choiceSeeds),
  check(instance) {
    const v = dpll(instance[0], optionsOf(instance)).conflicts.map(crossingIn).find(Boolean);
    ensure(!v, `${v} is on the reason side, and one of its predecessors on the conflict side`);
  },
  witness,
});

export const claims: readonly Claim[] = [simulation, firstNewCutAsPrinted];
