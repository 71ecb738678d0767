/** A formula that the visitor types, with the decisions to make on it. */

import type { Formula, Literal } from "../../cdcl-model/formula.js";
import { verdictOf } from "../../cdcl-model/view.js";
import { type DriveOptions, drive } from "../../engine/driver/driver.js";
import { showLiteral } from "../../io/notation.js";
import { ADVERSARY } from "../../systems/cdcl/entries/system.js";
import { TYPED } from "./job.js";

const EXAMPLE = `~a | x
~b | ~x | y
~b | z
~x | ~y | ~z
`;

export const TYPED_ITEM = {
  group: "",
  summary: "CDCL: type a formula and some decisions, and the solver does the rest",
  options: {
    decisions: {
      type: "text",
      help: "literals to decide in turn, such as a ~b; leave it empty to make every move by hand",
    },
    finish: {
      type: "flag",
      help: "then set the lowest open variable to 0, until the solver halts",
    },
    ...ADVERSARY,
  },
  example: { entry: TYPED, instance: "", file: EXAMPLE, options: { decisions: "a b" } },
} as const;

/** Gives a remark on each decision that could not be made when its turn came. */
export function runTyped(
  formula: Formula,
  decisions: readonly Literal[],
  options: DriveOptions & { readonly finish?: boolean },
): string[] {
  const remarks: string[] = [];
  drive(formula, options, (driver) => {
    const { view } = driver;
    const obstacleTo = (literal: Literal): string | undefined => {
      const variable = Math.abs(literal);
      const position = view.positionOf(variable);
      if (position !== 0) return `${formula.nameOf(variable)} is already ${Number(position > 0)}`;
      return verdictOf(view) ? "the solver has halted" : undefined;
    };
    const decide = (literal: Literal): void => {
      driver.decide(literal);
      driver.settle();
    };
    driver.settle();
    for (const literal of decisions) {
      const obstacle = obstacleTo(literal);
      if (obstacle)
        remarks.push(`The decision ${showLiteral(formula, literal)} is skipped: ${obstacle}.`);
      else decide(literal);
    }
    while (options.finish && !verdictOf(view)) {
      let variable = 1;
      while (view.positionOf(variable) !== 0) variable++;
      decide(-variable);
    }
  });
  return remarks;
}
