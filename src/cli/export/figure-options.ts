/** What the exporters of listings, slides and figures share. */
import { type Command, InvalidArgumentError } from "commander";
import type { Interval } from "../../figures/interval.js";
import { FigureTooLarge } from "../../figures/scene/scene.js";
import { wholeNumber } from "../arguments/options.js";

export const RANGE_ADVICE = "choose the elements with --range A-B";

export function addRangeOption(command: Command): void {
  command.option(
    "--range <a-b>",
    "beamer, latex, tikz, svg: only the elements A to B",
    interval(1),
  );
}

export function addStandaloneOption(command: Command): void {
  command.option("--standalone", "beamer, latex, tikz: a whole document, not a fragment");
}

/** Adds to the refusal of a large figure what to do about it. */
export function advising<T>(advice: string, draw: () => T): T {
  try {
    return draw();
  } catch (error) {
    if (error instanceof FigureTooLarge) error.message += `: ${advice}`;
    throw error;
  }
}

/** A parser for `5-20`, `5-`, `-20` and `5`. */
export function interval(least: number): (text: string) => Interval {
  const number = wholeNumber(least);
  return (text) => {
    const ends = text.split(/-|\.\./);
    const [first, last = first] = ends;
    const [from, to] = [first ? number(first) : least, last ? number(last) : Infinity];
    if (ends.length <= 2 && from <= to && (first || last)) return { from, to };
    throw new InvalidArgumentError("It must be like 5-20, 5-, -20 or 5, the smaller number first.");
  };
}
