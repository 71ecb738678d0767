/** Clauses as polynomials. 1 is true, as in the slides' examples and against their text. */
import type { Clause, Literal } from "../../cdcl-model/formula.js";
import { type Monomial, Polynomial } from "./polynomial.js";

/** x or 1 − x. */
export function literalPolynomial(literal: Literal): Polynomial {
  if (literal > 0) return Polynomial.variable(literal);
  return new Polynomial([...Polynomial.ONE.monomials, { coefficient: -1n, variables: [-literal] }]);
}

/** 0 where the clause holds, and 1 elsewhere: (1 − x)·y·(1 − z) for x ∨ ¬y ∨ z. */
export function clausePolynomial(clause: Clause): Polynomial {
  // These make one monomial, so they go first, while the product is small.
  const variables = clause.filter((literal) => literal < 0).map((literal) => -literal);
  return clause
    .filter((literal) => literal > 0)
    .reduce(
      (product, x) => product.times(literalPolynomial(-x)),
      new Polynomial([{ coefficient: 1n, variables }]),
    );
}

/** At least 0 where the clause holds, and −1 elsewhere: x − y + z for x ∨ ¬y ∨ z. */
export function clauseInequality(clause: Clause): Polynomial {
  return Polynomial.sum([...clause.map(literalPolynomial), Polynomial.constant(-1n)]);
}

/** x² − x. */
export function booleanAxiom(variable: number): Polynomial {
  const x = Polynomial.variable(variable);
  return x.times(x).minus(x);
}

/** The h_x that make p + Σ h_x·(x² − x) multilinear. No product has a higher degree than p. */
export function booleanMultipliers(p: Polynomial): [variable: number, multiplier: Polynomial][] {
  const multipliers = new Map<number, Monomial[]>();
  for (const { coefficient, variables } of p.monomials) {
    const left = [...variables];
    for (let i = left.length - 1; i > 0; i--) {
      if (left[i] !== left[i - 1]) continue;
      const [x] = left.splice(i, 1);
      const monomials = multipliers.get(x) ?? [];
      monomials.push({ coefficient: -coefficient, variables: left.toSpliced(i - 1, 1) });
      multipliers.set(x, monomials);
    }
  }
  return [...multipliers].map(([x, monomials]) => [x, new Polynomial(monomials)]);
}
