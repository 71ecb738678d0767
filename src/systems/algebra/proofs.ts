/** What a proof in each system states. Anyone can make one; `checkAlgebraic` judges it. */
import type { Formula } from "../../cdcl-model/formula.js";
import type { CuttingPlanesProof } from "../cutting-planes/proof.js";
import type { Located } from "../resolution/invalid-proof.js";
import type { Polynomial } from "./polynomial.js";

export type AlgebraicProof = StaticProof | CalculusProof | IdealProof | CuttingPlanesProof;
export type System = AlgebraicProof["system"];

/** One identity: the terms add up to a constant that no assignment could give them. */
export interface StaticProof {
  readonly system: "nullstellensatz" | "sherali-adams" | "sum-of-squares";
  readonly lines: readonly Term[];
}

/** A clause by its id, x² − x by its variable, or the inequality 1 ≥ 0. */
export type Axiom =
  { readonly kind: "clause" | "boolean"; readonly index: number } | { readonly kind: "one" };

/** An axiom times a product, whose form shows that it is not negative where that matters. */
export interface Term extends Located {
  readonly axiom: Axiom;
  readonly factors: readonly Factor[];
}

export interface Factor {
  readonly base: Polynomial;
  readonly exponent: number;
}

export function factorOf(base: Polynomial): Factor {
  return { base, exponent: 1 };
}

export function powerOf({ base, exponent }: Factor): Polynomial {
  return base.power(exponent);
}

export function multiplierOf({ factors }: Term): readonly Polynomial[] {
  return factors.map(powerOf);
}

/** As in PAC, the clauses are the lines 1…m, and each line is reduced modulo every x² − x. */
export interface CalculusProof {
  readonly system: "polynomial-calculus";
  readonly lines: readonly (Inference | Deletion)[];
  /** The prime of its field, if it names one. */
  readonly modulus?: number;
}

/** Multiplies each premise, and adds the products. With no premise, it states a Boolean axiom. */
export interface Inference extends Located {
  readonly id: number;
  readonly premises: readonly { readonly id: number; readonly multiplier: Polynomial }[];
  readonly conclusion: Polynomial;
}

export interface Deletion extends Located {
  readonly deleted: number;
}

/** A circuit. Each gate is a polynomial in the wires of `wiresOf`, and the last is the output. */
export interface IdealProof {
  readonly system: "ips";
  readonly lines: readonly (Located & { readonly gate: Polynomial })[];
}

/** The i-th variable, Boolean axiom, clause and gate of a circuit are the wires x + i, …, g + i. */
export function wiresOf({
  variables,
  clauseCount,
}: Formula): Record<"x" | "b" | "f" | "g", number> {
  return { x: 0, b: variables, f: 2 * variables, g: 2 * variables + clauseCount };
}
