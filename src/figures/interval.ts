import { InputError } from "../cdcl-model/errors.js";
import { elementCount } from "../cdcl-model/measures.js";
import type { SolverView } from "../cdcl-model/view.js";
import { checkSize } from "./scene/scene.js";

/** Both ends belong to it. `to` may lie past the end of what it selects from. */
export interface Interval {
  readonly from: number;
  readonly to: number;
}

export const ALL: Interval = { from: 1, to: Number.POSITIVE_INFINITY };

/** The part of a whole that a figure shows. @throws InputError if it is empty, or over the limit */
export function partOf(whole: Interval, limit: number, what: string, part = whole): Interval {
  const [from, to] = [Math.max(part.from, whole.from), Math.min(part.to, whole.to)];
  if (from > to) throw new InputError(`the ${what} are numbered ${whole.from} to ${whole.to}`);
  checkSize(to - from + 1, limit, what);
  return { from, to };
}

export function numbersIn({ from, to }: Interval): number[] {
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}

export function isIn({ from, to }: Interval, number: number): boolean {
  return number >= from && number <= to;
}

/** Refuses the number of an element that lies past the end of a trace. */
export function checkElement(element: number | undefined, last: SolverView): void {
  const count = elementCount(last.measures);
  if (element === undefined || element <= count) return;
  throw new InputError(`there is no element ${element}: the trace has ${count}`);
}
