/**
 * The practical algebraic calculus. It writes the single file of Pacheck 3, which states its field
 * and its axioms. It also reads the proofs of Pacheck 2, in which the clauses are the lines 1…m.
 */
import type { Formula } from "../../../cdcl-model/formula.js";
import type { Input } from "../../../io/input.js";
import { axiomIndex } from "../../resolution/clause-index.js";
import { booleanAxiom, booleanMultipliers, clausePolynomial } from "../axioms.js";
import { Polynomial } from "../polynomial.js";
import { type CalculusProof, type Deletion, type Inference, powerOf } from "../proofs.js";
import { dataLinesOf, Parser } from "./expressions.js";

/** Above every id of a file. */
const SHIFT = 1e15;

export function readPac(formula: Formula, input: Input): CalculusProof {
  const parser = new Parser(dataLinesOf(input), { x: { offset: 0, count: formula.variables } });
  const statesAxioms = parser.take("m");
  const modulus = (statesAxioms && parser.natural("the modulus")) || undefined;
  if (statesAxioms) parser.take(";");
  /** In a proof the clauses have their ids in the formula, whatever ids the file gives them. */
  const renamed = new Map<number, number>();
  const idOf = (id: number): number => renamed.get(id) ?? id;
  const clauseWith = clauseFinder(formula, modulus);
  const lines: (Inference | Deletion)[] = [];
  const add = (id: number, inference: Omit<Inference, "id">): void => {
    renamed.delete(id);
    if (statesAxioms && id <= formula.clauseCount) renamed.set(id, id + SHIFT);
    lines.push({ id: idOf(id), ...inference });
    parser.count(inference.conclusion.size);
  };

  while (!parser.is("")) {
    const { line } = parser;
    const id = parser.natural("the id of a line");
    if (parser.take("d")) {
      lines.push({ deleted: idOf(id), line });
      parser.count(1);
    } else if (statesAxioms && parser.take("a")) {
      const conclusion = parser.sum();
      const clause = clauseWith(conclusion, id);
      // The checker takes x² − x for 0, so it accepts a Boolean axiom without premises.
      if (clause === undefined) add(id, { premises: [], conclusion, line });
      else renamed.set(id, clause);
    } else {
      parser.expect(
        "%",
        '"%" or "d" (polynomial calculus has no extension rule, and no branching)',
      );
      const premises: Inference["premises"][number][] = [];
      do {
        const id = idOf(parser.natural("the id of a premise"));
        const multiplier = parser.take("*") ? powerOf(parser.factor()) : Polynomial.ONE;
        premises.push({ id, multiplier });
        parser.count(multiplier.size);
      } while (parser.take("+"));
      parser.expect(",", '"+" or the "," before the conclusion');
      add(id, { premises, conclusion: parser.sum(), line });
    }
    // Pacheck 3 lets the end of the line stand for it.
    if (!parser.take(";") && (!statesAxioms || parser.isOn(line))) {
      parser.expected('";"');
    }
  }
  return { system: "polynomial-calculus", lines, ...(modulus && { modulus }) };
}

/** Finds the clause that has a polynomial, and prefers the one with the given id. */
function clauseFinder(
  formula: Formula,
  modulus: number | undefined,
): (polynomial: Polynomial, id: number) => number | undefined {
  const field = modulus === undefined ? undefined : BigInt(modulus);
  let index: ReturnType<typeof axiomIndex> | undefined;
  return (polynomial, id) => {
    // Each monomial has the variables of the negative literals, and the longest has all.
    const { monomials, size } = polynomial;
    const negative = new Set(monomials[0]?.variables);
    const literals = (monomials.at(-1)?.variables ?? []).map((x, i, all) =>
      negative.has(x) && x !== all[i - 1] ? -x : x,
    );
    const fits = (each: number | undefined): boolean => {
      const clause = each !== undefined && formula.isAxiom(each) && formula.clause(each);
      if (!clause || 2 ** clause.filter((literal) => literal > 0).length !== size) return false;
      return clausePolynomial(clause).modulo(field).equals(polynomial.modulo(field));
    };
    if (fits(id)) return id;
    index ??= axiomIndex(formula);
    return [index.find(literals)].find(fits);
  };
}

/**
 * Pacheck 3 does not take x² for x, so each line names the Boolean axioms that it needs. An axiom is
 * stated before its first use, and a clause keeps its id.
 */
export function* pacLines(formula: Formula, { lines, modulus }: CalculusProof): Generator<string> {
  const stated = new Map<number, { id: number; value: Polynomial }>();
  const booleans = new Map<number, number>();
  let lastId = formula.clauseCount;
  yield `m ${modulus ?? 0};`;
  for (const line of lines) {
    if ("deleted" in line) {
      const earlier = stated.get(line.deleted);
      if (earlier) yield `${earlier.id} d;`;
      stated.delete(line.deleted);
      continue;
    }
    const [terms, products]: [string[], Polynomial[]] = [[], []];
    for (const { id, multiplier } of line.premises) {
      let premise = stated.get(id);
      if (!premise) {
        premise = { id, value: clausePolynomial(formula.clause(id)) };
        stated.set(id, premise);
        yield `${id} a ${premise.value};`;
      }
      terms.push(`${premise.id} *(${multiplier})`);
      const variables = variablesOf(multiplier);
      // A multiplier may hold only variables that some axiom has.
      yield* booleanAxioms(variables);
      const hasSquares = [...variablesOf(premise.value)].some((x) => variables.has(x));
      if (hasSquares || !multiplier.isMultilinear || !premise.value.isMultilinear) {
        products.push(premise.value.times(multiplier));
      }
    }
    for (const [x, multiplier] of booleanMultipliers(Polynomial.sum(products))) {
      if (multiplier.size === 0) continue;
      yield* booleanAxioms([x]);
      terms.push(`${booleans.get(x)} *(${multiplier})`);
    }
    const value = terms.length === 0 ? line.conclusion : line.conclusion.multilinear();
    stated.set(line.id, { id: ++lastId, value });
    yield terms.length === 0
      ? `${lastId} a ${value};`
      : `${lastId} % ${terms.join(" + ")}, ${value};`;
  }

  function* booleanAxioms(variables: Iterable<number>): Generator<string> {
    for (const x of variables) {
      if (booleans.has(x)) continue;
      booleans.set(x, ++lastId);
      yield `${lastId} a ${booleanAxiom(x)};`;
    }
  }
}

function variablesOf({ monomials }: Polynomial): Set<number> {
  const all = new Set<number>();
  for (const { variables } of monomials) for (const x of variables) all.add(x);
  return all;
}

/** The file of axioms that Pacheck 2 reads before a proof. */
export function* pacAxiomLines(formula: Formula): Generator<string> {
  for (let id = 1; id <= formula.clauseCount; id++) {
    yield `${id} ${clausePolynomial(formula.clause(id))};`;
  }
}
