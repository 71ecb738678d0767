/**
 * Linear inequalities over 0 and 1, and the rules of cutting planes. This file is trusted: every
 * assignment that satisfies the arguments of a rule must satisfy its result.
 */
import type { Literal } from "../../cdcl-model/formula.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { Polynomial } from "../algebra/polynomial.js";
import { sortedByVariable } from "../resolution/literal-set.js";

export interface Term {
  readonly coefficient: bigint;
  readonly literal: Literal;
}

/**
 * The sum of the terms is at least `bound`, where a true literal counts 1 and a false one 0. Every
 * coefficient is positive, and the terms are over distinct variables in ascending order.
 */
export interface Inequality {
  readonly terms: readonly Term[];
  readonly bound: bigint;
}

/** Σ terms ≥ bound, for terms of any sign in any order. It uses x + ¬x = 1. */
export function normalized(terms: readonly Term[], bound: bigint): Inequality {
  const isInPlace = ({ coefficient, literal }: Term, i: number): boolean =>
    coefficient > 0n && (i === 0 || Math.abs(terms[i - 1].literal) < Math.abs(literal));
  if (terms.every(isInPlace)) return { terms, bound };
  if (terms.length > 1) {
    const half = terms.length >> 1;
    return sum(normalized(terms.slice(0, half), bound), normalized(terms.slice(half), 0n));
  }
  const [{ coefficient, literal }] = terms;
  if (coefficient === 0n) return { terms: [], bound };
  return { terms: [{ coefficient: -coefficient, literal: -literal }], bound: bound - coefficient };
}

/** At least one of the literals, which must be distinct. */
export function ofClause(clause: Ints): Inequality {
  const terms: Term[] = [];
  for (const literal of sortedByVariable(clause)) terms.push({ coefficient: 1n, literal });
  return normalized(terms, 1n);
}

/** The inverse of `ofClause`, for an inequality that is one. */
export function clauseOf({ terms, bound }: Inequality): Literal[] | undefined {
  const isClause = bound === 1n && terms.every(({ coefficient }) => coefficient === 1n);
  return isClause ? terms.map(({ literal }) => literal) : undefined;
}

/** Where the two have opposite literals, a·x + b·¬x is min(a, b) plus what is left of the larger. */
export function sum(left: Inequality, right: Inequality): Inequality {
  const terms: Term[] = [];
  let bound = left.bound + right.bound;
  let at = 0;
  for (const b of right.terms) {
    const variable = Math.abs(b.literal);
    while (at < left.terms.length && Math.abs(left.terms[at].literal) < variable) {
      terms.push(left.terms[at++]);
    }
    if (at === left.terms.length || Math.abs(left.terms[at].literal) > variable) {
      terms.push(b);
      continue;
    }
    const a = left.terms[at++];
    const [less, { coefficient, literal }] = a.coefficient < b.coefficient ? [a, b] : [b, a];
    const rest = coefficient + (less.literal === literal ? less.coefficient : -less.coefficient);
    if (less.literal !== literal) bound -= less.coefficient;
    if (rest > 0n) terms.push({ coefficient: rest, literal });
  }
  while (at < left.terms.length) terms.push(left.terms[at++]);
  return { terms, bound };
}

/** For a factor that is not negative. */
export function multiplied(inequality: Inequality, factor: bigint): Inequality {
  return factor === 0n ? { terms: [], bound: 0n } : mapped(inequality, (value) => value * factor);
}

/**
 * For a positive divisor. Rounding a coefficient up only adds to the left side, as no literal is
 * negative. That side is then an integer, so the bound may be rounded up too.
 */
export function divided(inequality: Inequality, divisor: bigint): Inequality {
  return mapped(inequality, (value) => (value > 0n ? value + divisor - 1n : value) / divisor);
}

/**
 * Lowers each coefficient to the bound. If such a literal is true, it still reaches the bound alone,
 * and if it is false, its coefficient does not count. A bound below 1 holds with no term at all.
 */
export function saturated(inequality: Inequality): Inequality {
  const { terms, bound } = inequality;
  if (bound <= 0n) return { terms: [], bound };
  const lowered = (term: Term): Term =>
    term.coefficient > bound ? { coefficient: bound, literal: term.literal } : term;
  return { terms: terms.map(lowered), bound };
}

/** Drops the term over a variable. It gave at most its coefficient, so the bound falls by that. */
export function weakened(inequality: Inequality, variable: number): Inequality {
  const term = inequality.terms.find(({ literal }) => Math.abs(literal) === variable);
  if (!term) return inequality;
  const terms = inequality.terms.filter((each) => each !== term);
  return { terms, bound: inequality.bound - term.coefficient };
}

/**
 * Whether adding literal ≥ 0 some times, and lowering the bound, turns `strong` into `weak`. What a
 * term of `strong` has above its match in `weak` is taken off the bound, as in `weakened`.
 */
export function implies(strong: Inequality, weak: Inequality): boolean {
  const allowed = new Map(weak.terms.map(({ literal, coefficient }) => [literal, coefficient]));
  let { bound } = strong;
  for (const { literal, coefficient } of strong.terms) {
    const excess = coefficient - (allowed.get(literal) ?? 0n);
    if (excess > 0n) bound -= excess;
  }
  return bound >= weak.bound;
}

export function equal(a: Inequality, b: Inequality): boolean {
  const isSame = ({ literal, coefficient }: Term, i: number): boolean =>
    literal === b.terms[i].literal && coefficient === b.terms[i].coefficient;
  return a.bound === b.bound && a.terms.length === b.terms.length && a.terms.every(isSame);
}

/** Even with every literal true, the left side stays below the bound. */
export function isContradiction({ terms, bound }: Inequality): boolean {
  return terms.reduce((most, { coefficient }) => most + coefficient, 0n) < bound;
}

/** The bound once each ¬x is written as 1 − x. */
export function boundOverVariables({ terms, bound }: Inequality): bigint {
  let rest = bound;
  for (const { coefficient, literal } of terms) if (literal < 0) rest -= coefficient;
  return rest;
}

/** The left side that goes with `boundOverVariables`. */
export function sumOverVariables({ terms }: Inequality): Polynomial {
  return new Polynomial(
    terms.map(({ coefficient, literal }) => ({
      coefficient: literal < 0 ? -coefficient : coefficient,
      variables: [Math.abs(literal)],
    })),
  );
}

/** The change must keep a positive number positive. */
function mapped({ terms, bound }: Inequality, change: (value: bigint) => bigint): Inequality {
  const changed = (term: Term): Term => {
    const coefficient = change(term.coefficient);
    return coefficient === term.coefficient ? term : { coefficient, literal: term.literal };
  };
  return { terms: terms.map(changed), bound: change(bound) };
}
