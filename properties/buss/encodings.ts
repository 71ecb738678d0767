/** Buss, Proof Complexity (slides, 2021), part II: clauses as polynomials. */
import fc from "fast-check";
import type { Clause } from "../../src/cdcl-model/formula.js";
import { clauseInequality, clausePolynomial } from "../../src/systems/algebra/axioms.js";
import { Polynomial } from "../../src/systems/algebra/polynomial.js";
import { type Claim, cover, defineClaim, ensure } from "../claim.js";
import { tested } from "../saboteur.js";

const [x, y, z] = [1, 2, 3].map(Polynomial.variable);
const EXAMPLE: Clause = [1, -2, 3];
const points = fc.array(fc.nat(1), { minLength: 3, maxLength: 3 });

function valueAt({ monomials }: Polynomial, point: readonly number[]): bigint {
  return monomials
    .filter(({ variables }) => variables.every((v) => point[v - 1] === 1))
    .reduce((total, { coefficient }) => total + coefficient, 0n);
}

function holds(clause: Clause, point: readonly number[], truth: 0 | 1): boolean {
  return clause.some((literal) => (point[Math.abs(literal) - 1] === truth) === literal > 0);
}

function asPrinted(name: string, text: string, isMet: (point: number[]) => boolean): Claim {
  return defineClaim({
    id: `buss-clause-${name}-as-printed`,
    place: `Buss's slides, the clause as ${name === "polynomial" ? "a" : "an"} ${name}`,
    statement: `With 0 for true, x ∨ ¬y ∨ z holds exactly if ${text}.`,
    kind: "false statement",
    instances: points,
    check(point) {
      const truth = holds(EXAMPLE, point, 0);
      ensure(isMet(point) === truth, `the clause is ${truth}, but ${text} is ${!truth}`);
    },
    witness: (point) => ({ description: `(x, y, z) = (${point.join(", ")})` }),
  });
}

const product = Polynomial.product([Polynomial.ONE.minus(x), y, Polynomial.ONE.minus(z)]);
const sum = x.minus(y).plus(z);

const repaired = defineClaim({
  id: "buss-clause-encodings",
  place: "Buss's slides, both encodings of a clause",
  statement:
    "With 1 for true, a clause holds exactly if its polynomial is 0, and exactly if its " +
    "inequality holds. For x ∨ ¬y ∨ z these are (1 − x)·y·(1 − z) and x − y + z ≥ 0.",
  instances: fc.record({ clause: fc.subarray([1, -1, 2, -2, 3, -3]), point: points }),
  covers: { "a false clause": 0.08, "a true clause": 0.3 },
  check({ clause, point }) {
    const [equation, inequality] = [clausePolynomial, clauseInequality].map(tested);
    const truth = holds(clause, point, 1);
    cover(`a ${truth} clause`);
    ensure((valueAt(equation(clause), point) === 0n) === truth, "the polynomial disagrees");
    ensure(valueAt(inequality(clause), point) >= 0n === truth, "the inequality disagrees");
    ensure(equation(EXAMPLE).equals(product), "the example has another polynomial");
    ensure(inequality(EXAMPLE).equals(sum), "the example has another inequality");
  },
});

export const claims: readonly Claim[] = [
  asPrinted("polynomial", "(1 − x)·y·(1 − z) = 0", (point) => valueAt(product, point) === 0n),
  asPrinted("inequality", "x − y + z ≥ 0", (point) => valueAt(sum, point) >= 0n),
  repaired,
];
