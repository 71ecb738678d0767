/** The three rules by which a step may follow from its premises. */
import { type Clause, type Formula, isLiteral, type Literal } from "../../cdcl-model/formula.js";
import { showClause, showLiteral } from "../../io/notation.js";
import { LiteralSet } from "../resolution/literal-set.js";
import type { LemmaTreeStep } from "./lemma-tree.js";
import { type Breaches, InvalidNode, type StepRule } from "./restrictions.js";

/** Checks a step, and gives its clause. Neither that nor a premise repeats a literal. */
export type InferenceChecker = (
  index: number,
  step: LemmaTreeStep,
  left: Clause,
  right: Clause,
) => Clause;

export function inferenceChecker(formula: Formula, breaches: Breaches): InferenceChecker {
  const stated = new LiteralSet(formula.variables);
  const joined = new LiteralSet(formula.variables);
  return (index, step, left, right) => {
    const { pivot } = step;
    const isStray = (literal: Literal): boolean => !isLiteral(literal, formula.variables);
    const stray = isStray(pivot) ? pivot : step.clause.find(isStray);
    if (stray !== undefined) {
      throw new InvalidNode(index, "not-a-literal", `${stray} is not a literal of the formula`);
    }
    const show = (clause: Iterable<Literal>): string => showClause(formula, clause);
    const inference = (): string =>
      `${show(step.clause)} from ${show(left)} and ${show(right)} on ${showLiteral(formula, pivot)}`;
    if (left.includes(pivot) || right.includes(-pivot)) {
      const sides = "the pivot belongs in the right premise only, and its negation in the left";
      throw new InvalidNode(index, "pivot-side", `${inference()}: ${sides}`);
    }

    stated.assign(step.clause);
    joined.assign(left);
    for (const literal of right) joined.add(literal);
    const isStandard = joined.has(pivot) && joined.has(-pivot);
    if (joined.has(pivot)) joined.delete(pivot);
    if (joined.has(-pivot)) joined.delete(-pivot);
    const passedOn = isStandard ? [] : degenerateResults(left, right, pivot);
    const isWResolvent = stated.equals(joined.view());
    const isPassedOn = passedOn.some((clause) => stated.equals(clause));

    if (!isWResolvent && !isPassedOn) {
      const results = new Set([joined.view(), ...passedOn].map(show));
      const message = `${inference()} does not follow: the step gives ${[...results].join(", or ")}`;
      throw new InvalidNode(index, "wrong-resolvent", message);
    }
    const note = (rule: StepRule, fault: string): void =>
      breaches.note(`${rule}-steps`, index, () => `${inference()}${fault}`);
    if (!isStandard) {
      note("standard", ": a premise lacks the variable");
      if (!isWResolvent) note("w-resolution", " drops literals of a premise");
      if (!isPassedOn) note("degenerate", " is not the premise that a degenerate step passes on");
    }
    return step.clause.length === stated.size ? [...step.clause] : Array.from(stated.view());
  };
}

/** The premise that lacks the variable. If both do, the shorter, or either of two equally long. */
function degenerateResults(left: Clause, right: Clause, pivot: Literal): Clause[] {
  const lacking = [left, right].filter((clause, side) => !clause.includes(side ? pivot : -pivot));
  return lacking.filter((clause) => lacking.every((other) => clause.length <= other.length));
}
