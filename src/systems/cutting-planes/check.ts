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
import type { CuttingPlanesProof, Operation, Rule } from "./proof.js";
import { ClausePropagation } from "./propagation.js";

/** Returns whether the proof names a contradiction. */
export function checkCuttingPlanes(audit: Audit, { lines }: CuttingPlanesProof): boolean {
  const checker = new Checker(audit);
  for (const rule of lines) checker.follow(rule);
  return checker.isRefuted;
}

/** Every inequality in `lines` follows from the formula. Deleting one cannot change that. */
class Checker {
  isRefuted = false;
  private readonly audit: Audit;
  private readonly lines: Inequalities;
  /** From the first `rup` line on. */
  private propagation: ClausePropagation | undefined = undefined;

  constructor(audit: Audit) {
    this.audit = audit;
    this.lines = new Inequalities(audit.formula);
  }

  follow(rule: Rule): void {
    if ("operations" in rule) {
      const result = this.evaluate(rule.operations, rule);
      this.lines.add(result);
      this.propagation?.add(result);
    } else if ("propagated" in rule) this.lines.add(this.propagate(rule.propagated, rule));
    else if ("equals" in rule) {
      const [actual, claimed] = [this.lines.get(rule.id, rule), rule.equals];
      if (equal(actual, claimed)) return;
      refuse("not-equal", `${rule.id} is ${stated(actual)}, not ${stated(claimed)}`, rule);
    } else if ("deleted" in rule) {
      const inequality = this.lines.delete(rule.deleted, rule);
      this.propagation?.delete(inequality);
    } else this.conclude(rule.contradiction, rule);
  }

  private evaluate(operations: readonly Operation[], place: Located): Inequality {
    const stack: Inequality[] = [];
    for (const operation of operations) {
      stack.push(this.measure(this.apply(operation, stack, place)));
    }
    if (stack.length === 1) return stack[0];
    refuse("operands", `the line leaves ${stack.length} inequalities, not one`, place);
  }

  private apply(operation: Operation, stack: Inequality[], place: Located): Inequality {
    const pop = (): Inequality =>
      stack.pop() ?? refuse("operands", `too few inequalities to ${operation.kind}`, place);
    switch (operation.kind) {
      case "inequality":
        return this.lines.get(operation.id, place);
      case "bound":
        return {
          terms: [{ coefficient: 1n, literal: this.known(operation.literal, place) }],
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

  private propagate({ terms, bound }: Inequality, place: Located): Inequality {
    // A program may give its numbers as text, which `+` would join.
    const copies = terms.map(({ coefficient, literal }) => ({
      coefficient: BigInt(coefficient),
      literal: this.known(literal, place),
    }));
    const goal = normalized(copies, BigInt(bound));
    if (!this.propagation) {
      this.propagation = new ClausePropagation(this.audit.formula.variables, this.measure);
      for (const inequality of this.lines.values()) this.propagation.add(inequality);
    }
    if (this.propagation.derive(goal)) return this.measure(goal);
    const fault = `${stated(goal)} does not follow by unit propagation`;
    if (!this.propagation.isPartial) refuse("not-implied", fault, place);
    throw new InputError(
      `${fault} on clauses, and rup is checked on no other inequality`,
      place.line,
    );
  }

  private conclude(id: number | "any", place: Located): void {
    const named = id === "any" ? undefined : this.lines.get(id, place);
    for (const inequality of named ? [named] : this.lines.values()) {
      this.isRefuted = isContradiction(inequality);
      if (this.isRefuted) return;
    }
    refuse(
      "no-contradiction",
      `${named ? stated(named) : "each inequality"} has a solution`,
      place,
    );
  }

  private known(literal: Literal, place: Located): Literal {
    if (isLiteral(literal, this.audit.formula.variables)) return literal;
    refuse("not-an-axiom", `the formula has no variable ${Math.abs(literal)}`, place);
  }

  /** Counts the monomials of the linear polynomial, as the other systems do. */
  private readonly measure = (inequality: Inequality): Inequality => {
    const { length } = inequality.terms;
    this.audit.size += length + Number(boundOverVariables(inequality) !== 0n);
    if (length > 0) this.audit.degree = 1;
    return inequality;
  };
}

function stated(inequality: Inequality): string {
  return `${shown(sumOverVariables(inequality))} >= ${boundOverVariables(inequality)}`;
}
