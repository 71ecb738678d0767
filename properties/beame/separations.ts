/** Corollary 4.1: its upper halves on families that separate, and the search that stands beside them. */
import fc from "fast-check";
import { REFINEMENTS, searchRefinement } from "../../src/papers/beame/refinements.js";
import { refuteTraceExtension } from "../../src/papers/beame/trace-extension.js";
import { ntPoolRefutation } from "../../src/papers/van-gelder/pool-refutations.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { lemmaTreeToResolution } from "../../src/systems/lemma-trees/to-resolution.js";
import { analyzeResolution } from "../../src/systems/resolution/analysis.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { sequenceKey } from "../clauses.js";
import { hardRefutations } from "../generators/refutations.js";
import { ensureBuilt, ensureRefutes } from "../proofs.js";
import { tested } from "../saboteur.js";
import { formulaWitness } from "../witnesses.js";

/** A short refutation of the n-th formula, and the bound on the size of its CL proof. */
const FAMILIES = {
  pyramids: (h: number): [ResolutionProof, number] => [
    pebblingRefutation(pyramid(h)),
    9 * h * (h + 1),
  ],
  "NT**"(n: number): [ResolutionProof, number] {
    const { formula, tree } = ntPoolRefutation(n, 2);
    return [lemmaTreeToResolution(formula, tree), 3 * n ** 3];
  },
};

type Member = [family: keyof typeof FAMILIES, n: number];

const upperHalves = defineClaim<Member>({
  id: "beame-corollary-4.1",
  place: "Theorem 4.1 and Corollary 4.1",
  statement:
    "CL without restarts refutes a proof trace extension of the XOR pebbling formula of a pyramid " +
    "of height h in size at most 9·h·(h + 1), and one of NT**(n) in size at most 3·n³. The first is " +
    "hard for tree-like resolution, and the second for regular and ordered resolution.",
  runs: 6,
  instances: fc.tuple(fc.constantFrom("pyramids", "NT**"), fc.integer({ min: 3, max: 5 })),
  grown: { pyramids: (size) => ["pyramids", size + 2], "NT**": (size) => ["NT**", size + 3] },
  work: 80_000,
  check([family, n]) {
    const [proof, bound] = FAMILIES[family](n);
    const run = ensureBuilt(() => tested(refuteTraceExtension)(proof));
    spend(10 * run.proof.formula.clauseCount);
    ensure(run.proof.root !== undefined && run.restarts === 0, "it is no CL refutation");
    const { variables, clauseCount } = proof.formula;
    const clauses = [...run.proof.formula.clauses()];
    // Making the trace variables true must leave the hard formula.
    const left = clauses.filter((clause) => clause.every((literal) => literal <= variables));
    ensure(
      sequenceKey(left) === sequenceKey(proof.formula.clauses()),
      "it extends another formula",
    );
    ensure(clauses.length > clauseCount, "it has no trace clause");
    ensureAtMost(`the size on ${family}`, run.size, bound);
  },
});

const search = defineClaim({
  id: "beame-refinement-search",
  place: "Proposition 4.2 (the search is not theirs)",
  statement:
    "The search within a refinement gives a tree-like, a regular or an ordered refutation.",
  instances: fc.tuple(
    hardRefutations().map(({ formula }) => formula),
    fc.constantFrom(...REFINEMENTS),
  ),
  covers: { "a clause that is used twice": 0.1, "a refutation that is not ordered": 0.05 },
  check([formula, within]) {
    const proof = ensureBuilt(() => tested(searchRefinement)(formula, { within }));
    ensureRefutes(proof, formula);
    const { treeLike, regular, ordered } = analyzeResolution(proof);
    ensure({ "tree-like": treeLike, regular, ordered }[within].holds, `it is not ${within}`);
    cover("a clause that is used twice", !treeLike.holds);
    cover("a refutation that is not ordered", !ordered.holds);
  },
  witness: ([formula, within]) =>
    formulaWitness(formula, `prove refinement f.cnf --within ${within}`),
});

export const claims: readonly Claim[] = [upperHalves, search];
