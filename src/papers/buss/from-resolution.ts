/** Resolution of width w in degree w + 1. A clause with k positive literals has 2^k monomials. */
import { LimitError } from "../../cdcl-model/errors.js";
import type { Clause, Literal } from "../../cdcl-model/formula.js";
import { clausePolynomial } from "../../systems/algebra/axioms.js";
import { MAX_SIZE } from "../../systems/algebra/checkers/audit.js";
import { Polynomial } from "../../systems/algebra/polynomial.js";
import type { CalculusProof, Inference, StaticProof, Term } from "../../systems/algebra/proofs.js";
import { LiteralSet } from "../../systems/resolution/literal-set.js";
import { type Steps, usedSteps } from "../../systems/resolution/measures.js";
import type { ResolutionProof, Step } from "../../systems/resolution/proof.js";
import { juntaTerm, withBooleanTerms } from "./identity.js";

export interface Gain {
  readonly premise: Step;
  /** Those of the resolvent that come from the other premise alone. */
  readonly literals: Literal[];
}

/** Gives, for a resolvent of the proof, the gains of its left and of its right premise. */
export function gainsIn(proof: ResolutionProof): (step: Step) => [Gain, Gain] {
  const kept = new LiteralSet(proof.formula.variables);
  const gained = (own: Clause, other: Clause, lost: Literal): Literal[] => {
    kept.assign(own);
    kept.delete(lost);
    return other.filter((literal) => literal !== -lost && !kept.has(literal));
  };
  return (step) => {
    const left = proof.left(step);
    const right = proof.right(step);
    const pivot = proof.pivot(step);
    const leftClause = proof.clause(left);
    const rightClause = proof.clause(right);
    return [
      { premise: left, literals: gained(leftClause, rightClause, -pivot) },
      { premise: right, literals: gained(rightClause, leftClause, pivot) },
    ];
  };
}

/** Weakened to C ∨ x and C ∨ ¬x, the premises have polynomials that add up to that of C. */
export function calculusOf(proof: ResolutionProof): CalculusProof {
  const ids = new Int32Array(proof.length + 1);
  const gains = gainsIn(proof);
  const lines: Inference[] = [];
  const derive = (premises: Inference["premises"], step: Step): number => {
    const id = proof.formula.clauseCount + lines.length + 1;
    lines.push({ id, premises, conclusion: clausePolynomial(proof.clause(step)).multilinear() });
    return id;
  };
  for (const step of affordableSteps(proof)) {
    if (proof.isAxiom(step)) {
      ids[step] = proof.axiomId(step);
      if (step === proof.root) derive([{ id: ids[step], multiplier: Polynomial.ONE }], step);
      continue;
    }
    const premises = gains(step).map(({ premise, literals }) => ({
      id: ids[premise],
      multiplier: clausePolynomial(literals).multilinear(),
    }));
    ids[step] = derive(premises, step);
  }
  return { system: "polynomial-calculus", lines };
}

/**
 * Write M(C) for the junta "C is false". At a step, M(left) + M(right) − M(resolvent) is a sum of
 * juntas, one for each literal gained. Weighted by the paths to the empty clause, the resolvents
 * cancel, and at an axiom M(C) times the inequality of C is −M(C).
 */
export function sheraliAdamsOf(proof: ResolutionProof): StaticProof {
  const steps = affordableSteps(proof).toReversed();
  const paths = new Map<Step, bigint>([[steps[0], 1n]]);
  const falsifying = (step: Step): Literal[] => proof.clause(step).map((literal) => -literal);
  const gains = gainsIn(proof);
  const lines: Term[] = [];
  for (const step of steps) {
    const weight = paths.get(step) ?? 0n;
    if (proof.isAxiom(step)) {
      const index = proof.axiomId(step);
      lines.push(juntaTerm({ kind: "clause", index }, weight, falsifying(step)));
      continue;
    }
    for (const { premise, literals } of gains(step)) {
      paths.set(premise, (paths.get(premise) ?? 0n) + weight);
      const junta = falsifying(premise);
      for (const literal of literals) {
        lines.push(juntaTerm({ kind: "one" }, weight, [...junta, literal]));
        junta.push(-literal);
      }
    }
  }
  return withBooleanTerms(proof.formula, { system: "sherali-adams", lines });
}

function affordableSteps(proof: ResolutionProof): Steps {
  const steps = usedSteps(proof);
  let monomials = 0;
  for (const step of steps) {
    // A resolvent is written once as a line, and about twice in the products that give it.
    monomials += 3 * 2 ** proof.clause(step).filter((literal) => literal > 0).length;
    if (monomials <= MAX_SIZE) continue;
    throw new LimitError(
      `the proof would have more monomials than the limit of ${MAX_SIZE}: ` +
        "a clause with k positive literals has 2^k",
    );
  }
  return steps;
}
