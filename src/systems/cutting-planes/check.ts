/** Cutting planes (Lindblad, Section 2.2.2), with VeriPB's saturation and weakening. */
import { InputError } from "../../cdcl-model/errors.js";
import { isLiteral, type Literal } from "../../cdcl-model/formula.js";
import { type Audit, refuse, shown } from "../algebra/checkers/audit.js";
import { checkCoefficient } from "../algebra/polynomial.js";
import type { Located } from "../resolution/invalid-proof.js";
import { Inequalities } from "./inequalities.js";
import {
  boundOverVariables,
  divided,
  equal,
  type Inequality,
  isContradiction,
  multiplied,
  normalized,
  saturated,
  sum,
  sumOverVariables,
  weakened,
} from "./inequality.js";
import type { CuttingPlanesProof, Operation } from "./proof.js";
import { ClausePropagation } from "./propagation.js";

/** Returns whether the proof names a contradiction. */
export function checkCuttingPlanes(audit: Audit, proof: CuttingPlanesProof): boolean {
  /** Every inequality here follows from the formula. Deleting one cannot change that. */
  const lines = new Inequalities(audit.formula);
  /** From the first `rup` line on. */
  let propagation: ClausePropagation | undefined;
  let isRefuted = false;
  for (const rule of proof.lines) {
    if ("operations" in rule) {
      const result = evaluate(rule.operations, rule);
      lines.add(result);
      propagation?.add(result);
    } else if ("propagated" in rule) lines.add(propagate(rule.propagated, rule));
    else if ("equals" in rule) {
      const [actual, claimed] = [lines.get(rule.id, rule), rule.equals];
      if (equal(actual, claimed)) continue;
      refuse("not-equal", `${rule.id} is ${stated(actual)}, not ${stated(claimed)}`, rule);
    } else if ("deleted" in rule) {
      const inequality = lines.delete(rule.deleted, rule);
      propagation?.delete(inequality);
    } else conclude(rule.contradiction, rule);
  }
  return isRefuted;

  function evaluate(operations: readonly Operation[], place: Located): Inequality {
    const stack: Inequality[] = [];
    for (const operation of operations) {
      stack.push(measure(apply(operation, stack, place)));
    }
    if (stack.length === 1) return stack[0];
    refuse("operands", `the line leaves ${stack.length} inequalities, not one`, place);
  }

  function apply(operation: Operation, stack: Inequality[], place: Located): Inequality {
    const pop = (): Inequality =>
      stack.pop() ?? refuse("operands", `too few inequalities to ${operation.kind}`, place);
    switch (operation.kind) {
      case "inequality":
        return lines.get(operation.id, place);
      case "bound":
        return {
          terms: [{ coefficient: 1n, literal: known(operation.literal, place) }],
          bound: 0n,
        };
      case "add":
        return sum(pop(), pop());
      case "saturate":
        return saturated(pop());
      case "weaken":
        return weakened(pop(), operation.variable);
    }
    const { kind, by } = operation;
    if (by < (kind === "divide" ? 1n : 0n))
      refuse("not-positive", `cannot ${kind} by ${by}`, place);
    if (kind === "divide") return divided(pop(), by);
    const product = multiplied(pop(), by);
    for (const { coefficient } of product.terms) checkCoefficient(coefficient);
    checkCoefficient(product.bound);
    return product;
  }

  function propagate({ terms, bound }: Inequality, place: Located): Inequality {
    // A program may give its numbers as text, which `+` would join.
    const copies = terms.map(({ coefficient, literal }) => ({
      coefficient: BigInt(coefficient),
      literal: known(literal, place),
    }));
    const goal = normalized(copies, BigInt(bound));
    if (!propagation) {
      propagation = new ClausePropagation(audit.formula.variables, measure);
      for (const inequality of lines.values()) propagation.add(inequality);
    }
    if (propagation.derive(goal)) return measure(goal);
    const fault = `${stated(goal)} does not follow by unit propagation`;
    if (!propagation.isPartial) refuse("not-implied", fault, place);
    throw new InputError(
      `${fault} on clauses, and rup is checked on no other inequality`,
      place.line,
    );
  }

  function conclude(id: number | "any", place: Located): void {
    const named = id === "any" ? undefined : lines.get(id, place);
    for (const inequality of named ? [named] : lines.values()) {
      isRefuted = isContradiction(inequality);
      if (isRefuted) return;
    }
    refuse(
      "no-contradiction",
      `${named ? stated(named) : "each inequality"} has a solution`,
      place,
    );
  }

  function known(literal: Literal, place: Located): Literal {
    if (isLiteral(literal, audit.formula.variables)) return literal;
    refuse("not-an-axiom", `the formula has no variable ${Math.abs(literal)}`, place);
  }

  /** Counts the monomials of the linear polynomial, as the other systems do. */
  function measure(inequality: Inequality): Inequality {
    const { length } = inequality.terms;
    audit.size += length + Number(boundOverVariables(inequality) !== 0n);
    if (length > 0) audit.degree = 1;
    return inequality;
  }
}

function stated(inequality: Inequality): string {
  return `${shown(sumOverVariables(inequality))} >= ${boundOverVariables(inequality)}`;
}
