/** The one way to a verdict. It trusts `polynomial`, `axioms` and the checkers, and nothing else. */
import { InputError } from "../../cdcl-model/errors.js";
import { type EvidenceKind, evidence, type Sealed } from "../../cdcl-model/evidence.js";
import type { Formula } from "../../cdcl-model/formula.js";
import { checkCuttingPlanes } from "../cutting-planes/check.js";
import { Audit } from "./checkers/audit.js";
import { checkCalculus } from "./checkers/calculus.js";
import { checkIdeal } from "./checkers/ideal.js";
import { checkStatic } from "./checkers/static.js";
import type { AlgebraicProof, System } from "./proofs.js";

const MAX_MODULUS = 2 ** 31;
const UNORDERED: readonly System[] = ["nullstellensatz", "polynomial-calculus", "ips"];

interface Facts {
  readonly formula: Formula;
  /** Null if every line is valid, but the last is no contradiction. */
  readonly verdict: "UNSAT" | null;
  readonly degree: number;
  /** In monomials. */
  readonly size: number;
}

const { kind, seal } = evidence<Facts>();
/** What holds of a proof that has passed the checker, which alone can make one. */
export type AlgebraicReport = Sealed<Facts>;
export const AlgebraicReport: EvidenceKind<Facts> = kind;

/**
 * @param modulus a prime, to work over its field in place of the rationals
 * @throws InvalidProof at the first fault
 */
export function checkAlgebraic(
  formula: Formula,
  proof: AlgebraicProof,
  modulus?: number,
): AlgebraicReport {
  if (modulus !== undefined) checkModulus(proof.system, modulus);
  const audit = new Audit(formula, modulus === undefined ? undefined : BigInt(modulus));
  const verdict = refutes(audit, proof) ? "UNSAT" : null;
  return seal({ formula, verdict, degree: audit.degree, size: audit.size });
}

function refutes(audit: Audit, proof: AlgebraicProof): boolean {
  if (proof.system === "polynomial-calculus") return checkCalculus(audit, proof);
  if (proof.system === "ips") return checkIdeal(audit, proof);
  if (proof.system === "cutting-planes") return checkCuttingPlanes(audit, proof);
  return checkStatic(audit, proof);
}

function checkModulus(system: System, modulus: number): void {
  if (!UNORDERED.includes(system)) {
    throw new InputError(`${system} needs an ordered field, so it takes no modulus`);
  }
  let prime = Number.isInteger(modulus) && modulus >= 2 && modulus < MAX_MODULUS;
  for (let divisor = 2; prime && divisor ** 2 <= modulus; divisor++) prime = modulus % divisor > 0;
  if (!prime) throw new InputError(`the modulus ${modulus} is not a prime below 2^31`);
}
