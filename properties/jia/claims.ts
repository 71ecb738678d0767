/** Jia, Lu, Liu and Zhang. Each lemma is judged by a truth table, and not by its derivation. */

import fc from "fast-check";
import { type Clause, Formula, type Literal } from "../../src/cdcl-model/formula.js";
import { seededChoice } from "../../src/engine/driver/random.js";
import { DECISION_POLICIES } from "../../src/engine/heuristics/settings.js";
import { cutsOf, type Subtree } from "../../src/papers/jia/cuts.js";
import { localLemmas } from "../../src/papers/jia/local-lemmas.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { isPartOf, satisfies } from "../clauses.js";
import { ensureRefutes } from "../proofs.js";
import { tested } from "../saboteur.js";
import { pruning } from "./search.js";

const N = 11;

/** Dense random CNFs. Most get a model, all ones, which a search that tries 0 first finds last. */
const searches = fc.record({
  formula: fc.noBias(fc.nat()).map((seed) => {
    const choose = seededChoice(seed);
    const literal = (): Literal => (1 + choose(N)) * (choose(2) || -1);
    const clauses = Array.from({ length: 12 * N }, () => Array.from({ length: 4 }, literal));
    const isPlanted = choose(3) > 0;
    return new Formula(
      N,
      clauses.filter((each) => !isPlanted || Math.max(...each) > 0),
    );
  }),
  decide: fc.constantFrom(...DECISION_POLICIES),
  maxLength: fc.integer({ min: 1, max: 4 }),
  maxLemmas: fc.integer({ min: 1, max: 4 }),
});

/** As bit masks. */
const ASSIGNMENTS = Array.from({ length: 2 ** N }, (_, bits) => bits);
const isTrueIn = (bits: number) => (literal: Literal) =>
  ((bits >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0);

function modelsOf(formula: Formula): number[] {
  const clauses = [...formula.clauses()];
  return ASSIGNMENTS.filter((bits) => clauses.every((clause) => clause.some(isTrueIn(bits))));
}

function leavesOf({ certificate, split }: Subtree, path: Clause = []): [Clause, Clause][] {
  if (!split) return [[path, certificate]];
  const { literal, left, right } = split;
  return [...leavesOf(left, [...path, literal]), ...leavesOf(right, [...path, -literal])];
}

const partition = defineClaim({
  id: "jia-theorem-2.3",
  statement:
    "The search finds a model exactly if there is one. Otherwise the decisions that lead to its " +
    "leaves partition the assignments, and include each leaf's certificate.",
  instances: searches,
  covers: { "a model": 0.3, "a refutation": 0.12 },
  check({ formula, ...options }) {
    const { tree, assignment, proof, conflicts } = tested(localLemmas)(formula, options);
    const models = modelsOf(formula);
    cover("a model", models.length > 0);
    if (!tree) return ensure(satisfies(assignment ?? [], formula), "the assignment is no model");
    ensureRefutes(proof, formula);
    const leaves = leavesOf(tree);
    cover("a refutation");
    ensure(leaves.length >= conflicts, "a conflict has no leaf");
    for (const [path, certificate] of leaves) {
      ensure(isPartOf(certificate, path), `${certificate} is not decided`);
    }
    const isCoveredOnce = (bits: number): boolean =>
      leaves.filter(([path]) => path.every(isTrueIn(bits))).length === 1;
    ensure(ASSIGNMENTS.every(isCoveredOnce), "the leaves are no partition");
  },
});

const soundness = defineClaim({
  id: "jia-local-lemmas",
  place: "formula 2.4",
  statement:
    "Each local lemma holds in every model of F and the decisions above its branch, has a " +
    "resolution derivation under that guard, and keeps to the limit on length.",
  instances: searches,
  covers: { "a lemma with a model under its guard": 0.04, "a lemma that needs its guard": 0.03 },
  check({ formula, ...options }) {
    const models = modelsOf(formula);
    const found: [lemma: Clause, guard: Clause, step: number][] = [];
    const onLemma = (...heard: (typeof found)[number]): void => void found.push(heard);
    const { proof } = tested(localLemmas)(formula, { ...options, onLemma });
    for (const [lemma, guard, step] of found) {
      const violates = (bits: number): boolean => !lemma.some(isTrueIn(bits));
      const guarded = models.filter((bits) => guard.every(isTrueIn(bits)));
      cover("a lemma with a model under its guard", guarded.length > 0);
      cover("a lemma that needs its guard", models.some(violates));
      ensure(!guarded.some(violates), `${lemma} is false in a model with ${guard}`);
      const isWithin = (literal: Literal): boolean =>
        lemma.includes(literal) || guard.includes(-literal);
      ensure(proof.clause(step).every(isWithin), `${lemma} is not derived under ${guard}`);
      ensureAtMost("the length of a lemma", lemma.length, options.maxLength);
    }
  },
});

const leaf = (...certificate: Literal[]): Subtree => ({ certificate });
const node = (literal: Literal, left: Subtree, right: Subtree): Subtree => ({
  certificate: [...left.certificate, ...right.certificate].filter((x) => Math.abs(x) !== literal),
  split: { literal, left, right },
});
/** The subtree under the decision ¬x₃, from the certificates e, j, m, n, k and l and formula 2.6. */
const EXAMPLE = node(
  4,
  leaf(2, 4),
  node(
    5,
    node(6, leaf(2, 5, 6), leaf(-1, -3, -4, 5, -6)),
    node(7, leaf(2, 7), node(6, leaf(-3, -4, -5, 6), leaf(-1, -5, -6))),
  ),
);

const example = defineClaim({
  id: "jia-example",
  place: "formula 2.6",
  statement: "The cuts of the example are ¬x₄, ¬x₅ ∨ ¬x₆, ¬x₇ ∨ x₅, ¬x₇ ∨ ¬x₆ and x₆ ∨ x₅.",
  instances: fc.constant(EXAMPLE),
  runs: 1,
  check(tree) {
    const cuts = tested(cutsOf)(tree, -3, { maxLength: Infinity, maxLemmas: Infinity });
    const shown = cuts
      .map((cut) => cut.toSorted().join(" "))
      .sort()
      .join(", ");
    ensure(shown === "-4, -5 -6, -6 -7, -7 5, 5 6", `the cuts are ${shown}`);
  },
  witness: () => ({ description: "the tree of Figure 1" }),
});

export const claims: readonly Claim[] = [partition, soundness, pruning, example];
