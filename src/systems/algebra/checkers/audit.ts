import { LimitError } from "../../../cdcl-model/errors.js";
import type { Formula } from "../../../cdcl-model/formula.js";
import { InvalidProof, type Located } from "../../resolution/invalid-proof.js";
import type { Polynomial } from "../polynomial.js";

export const MAX_SIZE: number = 2 ** 22;
const SHOWN = 200;

/** What a checker is given, and what it has measured so far. */
export class Audit {
  readonly formula: Formula;
  /** The field is that of this prime, or else the rationals. */
  readonly modulus: bigint | undefined;
  degree = 0;
  size = 0;

  constructor(formula: Formula, modulus: bigint | undefined) {
    this.formula = formula;
    this.modulus = modulus;
  }

  /** Counts a polynomial of the proof, and returns it as one over the field. */
  measure(polynomial: Polynomial): Polynomial {
    const reduced = polynomial.modulo(this.modulus);
    this.degree = Math.max(this.degree, reduced.degree);
    this.size += reduced.size;
    checkSize(this.size);
    return reduced;
  }
}

export function checkSize(monomials: number, line?: number): void {
  if (monomials <= MAX_SIZE) return;
  throw new LimitError(`the proof has more monomials than the limit of ${MAX_SIZE}`, line);
}

export function refuse(rule: string, message: string, { line }: Located = {}): never {
  throw new InvalidProof(rule, message, line);
}

export function refuseUnknown(id: number, isDeleted: boolean, place: Located): never {
  const fault = isDeleted ? "has been deleted" : "is neither a clause nor an earlier line";
  refuse("unknown-line", `${id} ${fault}`, place);
}

/** Over a field this is as good as 1, so no proof needs fractions. */
export function isUnit({ degree, size }: Polynomial): boolean {
  return degree === 0 && size === 1;
}

export function isNegativeConstant({ degree, constantTerm }: Polynomial): boolean {
  return degree === 0 && constantTerm < 0n;
}

export function shown(polynomial: Polynomial): string {
  const text = polynomial.toString();
  return text.length <= SHOWN ? text : `${text.slice(0, SHOWN)}… (${polynomial.size} monomials)`;
}
