/**
 * CL effectively p-simulates resolution (Hertel, Bacchus, Pitassi and Van Gelder, Theorem 1). The
 * appendix outlines a tree. Here it is a set of choices, which Algorithm 1 overrides wherever a
 * falsified or a unit clause forces it to.
 */
import type { Clause, Formula, Literal } from "../../cdcl-model/formula.js";
import {
  accepting,
  acceptingConflict,
  heuristicChoices,
  split,
} from "../../systems/lemma-trees/choices.js";
import { checkTreeSize, type LemmaTree } from "../../systems/lemma-trees/lemma-tree.js";
import { refutationOf, type SearchChoice } from "../../systems/lemma-trees/search.js";
import { lemmaTreeToResolution } from "../../systems/lemma-trees/to-resolution.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import { resolventsOf } from "../../systems/resolution/measures.js";
import type { ResolutionProof } from "../../systems/resolution/proof.js";
import { dpllWithLearning } from "./algorithm-1.js";
import { clEncoding, Encoding } from "./encoding.js";

export interface ClSimulationOptions {
  /** Learn every resolvent. By default only the clauses C ∨ a ∨ b of the refutation are learned. */
  readonly learnAll?: boolean;
  /** Follow the outline even past a falsified or a unit clause. The tree may then not be in CL. */
  readonly asPrinted?: boolean;
}

/** A derived clause of the refutation of F, and the literal on which it is resolved. */
interface Inference {
  readonly clause: Clause;
  readonly pivot: Literal;
}

/** R(F) and a CL refutation of it, from a resolution refutation of F. */
export function simulateInCl(
  proof: ResolutionProof,
  options: ClSimulationOptions = {},
): { formula: Formula; tree: LemmaTree } {
  const r = new Encoding(proof.formula.variables);
  const inferences = inferencesOf(proof);
  // The copies of P(p, i) have so many nodes, unless learned clauses may cut them short.
  const copies = inferences.reduce((sum, { clause }) => sum + clause.length + 2, 0);
  if (!options.learnAll) checkTreeSize(copies * (4 * r.n + 3));
  const formula = clEncoding(proof.formula);
  const choices =
    inferences.length === 0
      ? exhausting([-r.a, r.b, r.c, r.d, r.y(0)])
      : split(r.y(0), yTree(r, inferences, []), exhausting([-r.a, r.b, r.c, r.d]));
  const isForced = !options.asPrinted;
  const rules = { learn: options.learnAll ?? false, greedy: isForced, unitPropagation: isForced };
  return { formula, tree: refutationOf(dpllWithLearning(formula, choices, rules)) };
}

/** The steps to simulate. The tree on y₁ … yₙ has room for 2ⁿ, and needs two. */
function inferencesOf(proof: ResolutionProof): Inference[] {
  const { formula, root } = proof;
  if (root === undefined) throw new InvalidProof("unfinished", "the proof is no refutation");
  const inferences = Array.from(resolventsOf(proof))
    .map((step) => ({ clause: proof.clause(step), pivot: proof.pivot(step) }))
    // No path falsifies a tautology, and the steps that use one can do without it.
    .filter(({ clause }) => !clause.some((literal) => clause.includes(-literal)));
  if (inferences.length === 1) return [inferences[0], inferences[0]];
  if (inferences.length <= 2 ** formula.variables) return inferences;
  // A decision tree has fewer than 2ⁿ steps, so it is the shorter refutation.
  const tree = refutationOf(dpllWithLearning(formula, heuristicChoices(), { learn: false }));
  return inferencesOf(lemmaTreeToResolution(formula, tree));
}

/**
 * Figure 1: a balanced tree with a subproof at each leaf, never deeper on the right.
 * @param alpha the literals of y₁, y₂, … that the path falsifies
 */
function yTree(r: Encoding, inferences: readonly Inference[], alpha: Clause): SearchChoice {
  const depth = Math.ceil(Math.log2(inferences.length));
  if (depth === 0) return backbone(r, inferences[0], alpha, 0);
  // The left half is filled first, but the right one is at most one level shallower.
  const cut = Math.min(2 ** (depth - 1), inferences.length - Math.ceil(2 ** (depth - 2)));
  const y = r.y(alpha.length + 1);
  return () => ({
    literal: y,
    first: yTree(r, inferences.slice(0, cut), [...alpha, -y]),
    second: yTree(r, inferences.slice(cut), [...alpha, y]),
  });
}

/** Figure 2, from its node `index` down: falsifies the clause, then a, then b, and resolves. */
function backbone(r: Encoding, inference: Inference, alpha: Clause, index: number): SearchChoice {
  const literal = [...inference.clause, r.a, r.b].at(index);
  if (literal === undefined) {
    const { pivot } = inference;
    return () => ({
      literal: pivot,
      first: acceptingConflict,
      second: acceptingConflict,
      learn: true,
    });
  }
  return (at) => {
    const side = proofP(r, -literal, alpha);
    // If a known clause subsumes this one, b is propagated before the backbone can falsify it.
    if (at.isTrue(literal)) return side(at);
    return { literal: -literal, first: backbone(r, inference, alpha, index + 1), second: side };
  };
}

/** P(p, i): derives p ∨ ¬y₀ ∨ ᾱ. As its clause holds all of ᾱ, no later subproof can meet it. */
function proofP(r: Encoding, p: Literal, alpha: Clause): SearchChoice {
  const chain = (e: Literal, i: number): SearchChoice => {
    if (i > r.n) return accepting(r.typeII(p, e));
    const y = alpha[Math.min(i, alpha.length) - 1];
    return () => ({
      literal: r.z(i),
      first: chain(e, i + 1),
      second: accepting(r.typeI(p, y, i, e)),
    });
  };
  return (at) => {
    // A clause learned in an earlier P(p, i) may have propagated e.
    if (at.isAssigned(r.e)) return chain(at.isTrue(r.e) ? -r.e : r.e, 1)(at);
    return { literal: r.e, first: chain(-r.e, 1), second: chain(r.e, 1) };
  };
}

/** Refutes a ∨ b and the clauses of Type III, by branching on each literal that is still open. */
function exhausting(literals: readonly Literal[]): SearchChoice {
  const choice: SearchChoice = (at) => {
    const literal = literals.find((each) => !at.isAssigned(each));
    if (literal === undefined || at.conflict() !== undefined) return acceptingConflict(at);
    return { literal, first: choice, second: choice };
  };
  return choice;
}
