import fc, { type Arbitrary } from "fast-check";
import { type Clause, Formula, type Literal } from "../../src/cdcl-model/formula.js";
import { seededChoice } from "../../src/engine/driver/random.js";
import { orderingFormula } from "../../src/formulas/ordering.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { pebblingFormula } from "../../src/pebbling/formula.js";
import { assignmentsOf } from "../clauses.js";
import { dags } from "./dags.js";

/** Limits on random formulas. */
export interface FormulaConstraints {
  /** Default: 6. Keep it small for `unsatisfiableFormulas`, which tries every assignment. */
  readonly maxVariables?: number;
}

/** Small CNFs, mostly of width 2 and 3, with a few unit clauses, tautologies and repeats. */
export function formulas(constraints: FormulaConstraints = {}): Arbitrary<Formula> {
  return clauseLists(constraints).map(([variables, clauses]) => new Formula(variables, clauses));
}

/** The same, with a clause added against each assignment that is left. */
export function unsatisfiableFormulas(constraints: FormulaConstraints = {}): Arbitrary<Formula> {
  return clauseLists(constraints).map(([variables, given]) => {
    const clauses = [...given];
    for (const truths of assignmentsOf(variables)) {
      const isTrue = (literal: Literal): boolean => truths[Math.abs(literal) - 1] === literal;
      if (!clauses.every((clause) => clause.some(isTrue))) continue;
      const against = truths.map((literal) => -literal);
      const from = clauses.length % variables;
      clauses.push([...against.slice(from), ...against.slice(0, from)].slice(0, 4));
    }
    return new Formula(variables, clauses);
  });
}

/** The same with the empty clause, on which most constructions have a case of their own. */
export function withEmptyClause(constraints: FormulaConstraints = {}): Arbitrary<Formula> {
  return clauseLists(constraints).map(([n, clauses]) => new Formula(n, [...clauses, []]));
}

function clauseLists({ maxVariables = 6 }: FormulaConstraints): Arbitrary<[number, Clause[]]> {
  const literal = fc.tuple(fc.nat(8 * maxVariables), fc.boolean());
  const clause = fc.oneof(
    { weight: 1, arbitrary: fc.array(literal, { minLength: 1, maxLength: 5 }) },
    { weight: 4, arbitrary: fc.array(literal, { minLength: 2, maxLength: 3 }) },
    { weight: 5, arbitrary: fc.array(literal, { minLength: 3, maxLength: 4 }) },
  );
  const clauses = fc.array(clause, { maxLength: 6 * maxVariables, size: "max" });
  return fc
    .tuple(fc.noBias(fc.integer({ min: 1, max: maxVariables })), fc.noBias(clauses))
    .map(([variables, list]) => [
      variables,
      list.map((each) =>
        each.map(([pick, negated]) => (negated ? -1 : 1) * (1 + (pick % variables))),
      ),
    ]);
}

/** The formula on later variables, so that the first `idle` are in no clause. */
export function behind(idle: number, formula: Formula): Formula {
  const clauses = [...formula.clauses()].map((each) => each.map((x) => x + Math.sign(x) * idle));
  return new Formula(idle + formula.variables, clauses);
}

/** Random 3-CNFs with this many clauses for each variable. From 7 on, few are satisfiable. */
export function randomCnfs(
  maxVariables: number,
  density: number,
  minVariables = 3,
): Arbitrary<Formula> {
  const parameters = fc.tuple(fc.integer({ min: minVariables, max: maxVariables }), fc.nat(99_999));
  return fc.noBias(parameters).map(([n, seed]) => randomCnf(n, density, seed));
}

export function randomCnf(n: number, density: number, seed: number): Formula {
  const choose = seededChoice(seed);
  const clause = (): number[] => {
    const variables = new Set<number>();
    while (variables.size < 3) variables.add(1 + choose(n));
    return [...variables].map((x) => (choose(2) === 0 ? x : -x));
  };
  return new Formula(n, Array.from({ length: density * n }, clause));
}

/** Formulas that take a solver several levels and many conflicts. Most are unsatisfiable. */
export function hardFormulas(): Arbitrary<Formula> {
  return fc.noBias(
    fc.oneof(
      { weight: 5, arbitrary: randomCnfs(14, 6) },
      { weight: 1, arbitrary: fc.integer({ min: 3, max: 5 }).map((n) => pigeonholeFormula(n)) },
      { weight: 1, arbitrary: fc.integer({ min: 3, max: 5 }).map(orderingFormula) },
      { weight: 2, arbitrary: dags({ maxVertices: 6 }).map((dag) => pebblingFormula(dag)) },
    ),
  );
}

/** All 2ⁿ clauses on n variables: nothing propagates until one variable is left. */
export function completeFormula(n: number): Formula {
  return new Formula(
    n,
    assignmentsOf(n).map((truths) => truths.map((literal) => -literal)),
  );
}

/** A partial assignment of the formula, from a sign or 0 for each of its first variables. */
export function literalsOf(signs: readonly number[], { variables }: Formula): Literal[] {
  return signs.slice(0, variables).flatMap((sign, i) => sign * (i + 1) || []);
}
