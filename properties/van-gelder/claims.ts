/** Van Gelder, Pool Resolution and its Relation to Regular Resolution and DPLL with Clause Learning. */

import fc from "fast-check";
import { imitating, poolRes } from "../../src/papers/van-gelder/pool-res.js";
import { checkLemmaTree } from "../../src/systems/lemma-trees/check.js";
import { refutationOf } from "../../src/systems/lemma-trees/search.js";
import { analyzeResolution } from "../../src/systems/resolution/analysis.js";
import { resolventsOf, usedSteps } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof, Step } from "../../src/systems/resolution/proof.js";
import { Grid } from "../../src/tseitin/grid.js";
import { gridDpRefutation } from "../../src/tseitin/refutations/grid-dp.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { assignmentsOf, isTautology, keyOf, satisfies, setKey } from "../clauses.js";
import { chainRefutation, REFUTATIONS } from "../generators/families.js";
import { formulas, literalsOf, unsatisfiableFormulas } from "../generators/formulas.js";
import { hardRefutations, searchedRefutations } from "../generators/refutations.js";
import { choiceSeeds, randomChoices } from "../generators/searches.js";
import { derivedClauses, ensureBuilt, ensureTreeRefutation, keptClauses } from "../proofs.js";
import { tested } from "../saboteur.js";
import { refutationWitness } from "../witnesses.js";
import { claims as clauseLearning } from "./clause-learning.js";
import { claims as separation } from "./separation.js";

const theorem31 = defineClaim({
  id: "van-gelder-theorem-3.1",
  statement:
    "Under any choices, PoolRes(P, F) derives a subclause of P if F implies P. Otherwise it gives " +
    "an assignment that satisfies F and falsifies P.",
  instances: fc.record({
    formula: formulas({ maxVariables: 5 }),
    signs: fc.array(fc.constantFrom(0, 1, -1), { maxLength: 5 }),
    seed: choiceSeeds,
  }),
  covers: { "an assignment": 0.15, "a clause that is not empty": 0.08 },
  check({ formula, signs, seed }) {
    const pool = literalsOf(signs, formula);
    const refutesPool = (literals: readonly number[]): boolean =>
      satisfies(literals, formula) && pool.every((literal) => literals.includes(-literal));
    const { tree, assignment } = tested(poolRes)(formula, randomChoices(seed), { pool });
    cover("an assignment", !tree);
    if (!tree) return ensure(refutesPool(assignment), `${assignment} is no counterexample`);
    ensure(
      !assignmentsOf(formula.variables).some(refutesPool),
      "a clause that is not implied is derived",
    );
    const report = checkLemmaTree(formula, tree, { steps: "degenerate", regularTree: true });
    const isSubclause = report.legal && report.derives?.every((literal) => pool.includes(literal));
    ensure(isSubclause, "the tree derives no subclause of the pool");
    cover("a clause that is not empty", report.verdict === null);
  },
});

const theorem43 = defineClaim({
  id: "van-gelder-theorem-4.3",
  statement:
    "Under any choices, the search tree of a refutation by PoolRes is regular, and each of its " +
    "clauses is a subset of its pool.",
  instances: fc.record({ formula: unsatisfiableFormulas({ maxVariables: 5 }), seed: choiceSeeds }),
  covers: { "a lemma": 0.03, "a degenerate step": 0.04 },
  check({ formula, seed }) {
    const run = { formula, ...tested(poolRes)(formula, randomChoices(seed)) };
    const { lemmas, systems } = ensureTreeRefutation(run, { system: "pool" });
    cover("a lemma", lemmas > 0);
    cover("a degenerate step", !systems.includes("rtl"));
  },
});

/** PoolRes derives the clauses of the refutation, by standard steps, and none twice. */
function ensureImitates(proof: ResolutionProof): void {
  const { formula } = proof;
  const tree = ensureBuilt(() => refutationOf(tested(poolRes)(formula, imitating(proof))));
  const rules = { system: "pool", steps: "standard" } as const;
  const { steps, lemmas } = ensureTreeRefutation({ formula, tree }, rules);
  ensureAtMost("the number of steps", steps, resolventsOf(proof).length);
  const isCopy = setKey(keptClauses(tree)) === setKey(derivedClauses(proof));
  ensure(isCopy || repeatsClause(proof), "PoolRes derives other clauses");
  cover("a lemma", lemmas > 0);
}

/** PoolRes then takes the clause that it has, and skips a part of the search. */
function repeatsClause(proof: ResolutionProof): boolean {
  const axioms = new Set(Array.from(proof.formula.clauses(), keyOf));
  const derived = derivedClauses(proof).map(keyOf);
  return new Set(derived).size < derived.length || derived.some((key) => axioms.has(key));
}

/** Whether the tree of the depth-first search is regular, with left premises first. */
function isDepthFirstRegular(proof: ResolutionProof): boolean {
  const visited = new Set<Step>();
  const visit = (step: Step, path: readonly number[]): boolean => {
    if (proof.isAxiom(step) || visited.has(step)) return true;
    visited.add(step);
    const x = Math.abs(proof.pivot(step));
    const premises = [proof.left(step), proof.right(step)];
    return !path.includes(x) && premises.every((premise) => visit(premise, [...path, x]));
  };
  return visit(proof.root as Step, []);
}

const theorem44 = defineClaim({
  id: "van-gelder-theorem-4.4",
  statement:
    "If a refutation by standard steps repeats no clause, and the tree of its depth-first search " +
    "is regular, then PoolRes derives exactly its clauses.",
  runs: 60,
  instances: searchedRefutations(12),
  covers: { "a refutation that is not regular": 0.02, "a lemma": 0.1 },
  grown: REFUTATIONS.orderings,
  work: 3000,
  check(proof) {
    fc.pre(isDepthFirstRegular(proof) && !repeatsClause(proof));
    ensureImitates(proof);
    cover("a refutation that is not regular", !analyzeResolution(proof).regular.holds);
  },
  witness: (proof) => refutationWitness(proof, "pool-res"),
});

const corollary45 = defineClaim({
  id: "van-gelder-corollary-4.5",
  statement:
    "PoolRes can follow a regular refutation of s steps. It then derives its clauses in at most s " +
    "steps, all standard.",
  runs: 60,
  instances: hardRefutations(),
  covers: { "a lemma": 0.08 },
  grown: {
    chains: chainRefutation,
    orderings: REFUTATIONS.orderings,
    grids: (size) => gridDpRefutation(new Grid(2, size)),
  },
  work: 8000,
  check(proof) {
    fc.pre(analyzeResolution(proof).regular.holds);
    fc.pre(!usedSteps(proof).some((step) => isTautology(proof.clause(step))));
    ensureImitates(proof);
  },
  witness: (proof) => refutationWitness(proof, "pool-res"),
});

export const claims: readonly Claim[] = [
  theorem31,
  theorem43,
  theorem44,
  corollary45,
  ...separation,
  ...clauseLearning,
];
