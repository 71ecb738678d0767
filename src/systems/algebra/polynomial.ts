import { LimitError } from "../../cdcl-model/errors.js";

export interface Monomial {
  readonly coefficient: bigint;
  /** In ascending order, each as often as its exponent says. */
  readonly variables: readonly number[];
}

type Monomials = readonly Monomial[];

export const MAX_DEGREE: number = 2 ** 12;
const MAX_MONOMIALS = 2 ** 20;
const MAX_BITS = 2 ** 18;
const [TOO_LOW, TOO_HIGH] = [-1n << BigInt(MAX_BITS), 1n << BigInt(MAX_BITS)];
/** The most occurrences of variables that one product may write. */
const MAX_WORK = 2 ** 25;

/** An immutable polynomial with integer coefficients. Nothing is rounded, and x² is not x. */
export class Polynomial {
  static readonly ZERO: Polynomial = new Polynomial([]);
  static readonly ONE: Polynomial = Polynomial.constant(1n);

  /** In the order of `byDegree`. No two have the same variables, and no coefficient is 0. */
  readonly monomials: Monomials;
  /** 0 for every constant. */
  readonly degree: number;

  /** The sum of the monomials. They, and the variables of each, may come in any order. */
  constructor(monomials: Monomials) {
    this.monomials = isNormal(monomials) ? monomials : normalForm(monomials);
    this.degree = this.monomials.at(-1)?.variables.length ?? 0;
    checkDegree(this.degree);
    for (const { coefficient } of this.monomials) checkCoefficient(coefficient);
  }

  static constant(coefficient: bigint): Polynomial {
    return new Polynomial([{ coefficient, variables: [] }]);
  }

  static variable(variable: number): Polynomial {
    return new Polynomial([{ coefficient: 1n, variables: [variable] }]);
  }

  static sum(summands: Iterable<Polynomial>): Polynomial {
    const sum = new Sum();
    for (const { monomials } of summands) sum.add(monomials);
    return new Polynomial(sum.monomials());
  }

  /** Most factors are single monomials, and these are gathered into one. */
  static product(factors: Iterable<Polynomial>): Polynomial {
    const variables: number[] = [];
    let coefficient = 1n;
    let others = Polynomial.ONE;
    for (const factor of factors) {
      const [only] = factor.monomials;
      if (factor.size !== 1) others = others.times(factor);
      else {
        for (const variable of only.variables) checkDegree(variables.push(variable));
        if (only.coefficient !== 1n) coefficient *= only.coefficient;
        checkCoefficient(coefficient);
      }
    }
    return others.times(new Polynomial([{ coefficient, variables }]));
  }

  get size(): number {
    return this.monomials.length;
  }

  get constantTerm(): bigint {
    return this.monomials[0]?.variables.length === 0 ? this.monomials[0].coefficient : 0n;
  }

  /** No variable has an exponent above 1. */
  get isMultilinear(): boolean {
    return this.monomials.every(({ variables }) =>
      variables.every((x, i) => i === 0 || x !== variables[i - 1]),
    );
  }

  plus(other: Polynomial): Polynomial {
    return new Polynomial(merged(this.monomials, other.monomials));
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(other.scaled(-1n));
  }

  scaled(factor: bigint): Polynomial {
    return this.map(({ coefficient, variables }) => ({
      coefficient: coefficient * factor,
      variables,
    }));
  }

  times(other: Polynomial): Polynomial {
    if (this === Polynomial.ONE) return other;
    if (this.size * other.size * (this.degree + other.degree) > MAX_WORK) {
      throw tooLarge(`${MAX_WORK} occurrences of variables in a product`);
    }
    const [few, many] = this.size < other.size ? [this, other] : [other, this];
    const sum = new Sum();
    // Multiplying by one monomial keeps the order.
    for (const a of few.monomials) {
      const row: Monomial[] = [];
      for (const b of many.monomials) row.push(multiplied(a, b));
      sum.add(row);
    }
    return new Polynomial(sum.monomials());
  }

  power(exponent: number): Polynomial {
    if (exponent <= 1) return exponent === 1 ? this : Polynomial.ONE;
    const root = this.power(Math.floor(exponent / 2));
    return exponent % 2 === 0 ? root.times(root) : root.times(root).times(this);
  }

  equals(other: Polynomial): boolean {
    const isSame = (a: Monomial, i: number): boolean =>
      a.coefficient === other.monomials[i].coefficient && byDegree(a, other.monomials[i]) === 0;
    return this.size === other.size && this.monomials.every(isSame);
  }

  /** Over the integers modulo `modulus`, if there is one. */
  modulo(modulus: bigint | undefined): Polynomial {
    if (modulus === undefined) return this;
    return this.map((each) => ({
      ...each,
      coefficient: ((each.coefficient % modulus) + modulus) % modulus,
    }));
  }

  /** The remainder modulo every x² − x. */
  multilinear(): Polynomial {
    if (this.isMultilinear) return this;
    return this.map((each) => ({
      ...each,
      variables: each.variables.filter((variable, i, all) => variable !== all[i - 1]),
    }));
  }

  map(change: (monomial: Monomial) => Monomial): Polynomial {
    return new Polynomial(this.monomials.map(change));
  }

  /** Such as `1 - 2*x1*x2`. */
  toString(nameOf?: (variable: number) => string): string {
    const parts = this.monomials.map(({ coefficient, variables }, i) => {
      const magnitude = coefficient < 0n ? -coefficient : coefficient;
      const sign = coefficient < 0n ? (i === 0 ? "-" : " - ") : i === 0 ? "" : " + ";
      if (variables.length === 0) return `${sign}${magnitude}`;
      const product = nameOf ? variables.map(nameOf).join("*") : `x${variables.join("*x")}`;
      return magnitude === 1n ? sign + product : `${sign}${magnitude}*${product}`;
    });
    return parts.join("") || "0";
  }
}

/** Adds up lists in normal form. It merges those of like length, so none is copied often. */
class Sum {
  private readonly parts: Monomials[] = [];

  add(monomials: Monomials): void {
    const { parts } = this;
    let last = monomials;
    while (parts.length > 0 && parts[parts.length - 1].length <= 2 * last.length) {
      last = merged(parts.pop() as Monomials, last);
    }
    parts.push(last);
  }

  monomials(): Monomials {
    return this.parts.length === 0 ? [] : this.parts.reduceRight(merged);
  }
}

/** The sum of two lists in normal form. */
function merged(left: Monomials, right: Monomials): Monomials {
  const sum: Monomial[] = [];
  let i = 0;
  let k = 0;
  while (i < left.length && k < right.length) {
    const order = byDegree(left[i], right[k]);
    if (order !== 0) sum.push(order < 0 ? left[i++] : right[k++]);
    else {
      const { variables } = left[i];
      const coefficient = left[i++].coefficient + right[k++].coefficient;
      if (coefficient !== 0n) sum.push({ coefficient, variables });
    }
  }
  while (i < left.length) sum.push(left[i++]);
  while (k < right.length) sum.push(right[k++]);
  if (sum.length > MAX_MONOMIALS) throw tooLarge(`${MAX_MONOMIALS} monomials`);
  return sum;
}

function multiplied(a: Monomial, b: Monomial): Monomial {
  const coefficient = a.coefficient === 1n ? b.coefficient : a.coefficient * b.coefficient;
  const { variables: left } = a;
  const { variables: right } = b;
  if (left.length === 0) return { coefficient, variables: right };
  const variables = new Array<number>(left.length + right.length);
  for (let i = 0, k = 0, at = 0; at < variables.length; at++) {
    const isLeft = k === right.length || (i < left.length && left[i] < right[k]);
    variables[at] = isLeft ? left[i++] : right[k++];
  }
  return { coefficient, variables };
}

export function checkCoefficient(coefficient: bigint): void {
  if (coefficient <= TOO_LOW || coefficient >= TOO_HIGH) throw tooLarge(`${MAX_BITS} bits`);
}

function checkDegree(degree: number): void {
  if (degree > MAX_DEGREE) throw tooLarge(`degree ${MAX_DEGREE}`);
}

function isNormal(monomials: Monomials): boolean {
  const isInPlace = (each: Monomial, i: number): boolean =>
    each.coefficient !== 0n &&
    isAscending(each.variables) &&
    (i === 0 || byDegree(monomials[i - 1], each) < 0);
  return monomials.length <= MAX_MONOMIALS && monomials.every(isInPlace);
}

function normalForm(monomials: Monomials): Monomials {
  const sum = new Sum();
  for (const { coefficient, variables } of monomials) {
    const sorted = isAscending(variables) ? variables : variables.toSorted((a, b) => a - b);
    if (coefficient !== 0n) sum.add([{ coefficient, variables: sorted }]);
  }
  return sum.monomials();
}

function isAscending(variables: readonly number[]): boolean {
  for (let i = 1; i < variables.length; i++) if (variables[i - 1] > variables[i]) return false;
  return true;
}

/** By degree, and then by the first variable that differs. */
function byDegree({ variables: a }: Monomial, { variables: b }: Monomial): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

function tooLarge(limit: string): LimitError {
  return new LimitError(`a polynomial grows past the limit of ${limit}`);
}
