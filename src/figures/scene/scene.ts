/** What a figure is before it is SVG or TikZ, and how large it may be. */
import { LimitError } from "../../cdcl-model/errors.js";
import type { Bounds } from "./geometry.js";
import { boundsOf, type Shape } from "./shapes.js";

export interface Scene {
  /** What the figure shows, in a sentence of plain text. */
  readonly title: string;
  /** They hold every shape, with a margin. */
  readonly bounds: Bounds;
  /** From back to front. */
  readonly shapes: readonly Shape[];
}

/** A figure that nobody could read. The message says what there is too much of. */
export class FigureTooLarge extends LimitError {}

const MARGIN = 6;
/** A metre. TeX cannot measure much more than five. */
const MAX_SIDE = 3000;

export function sceneOf(title: string, shapes: readonly Shape[]): Scene {
  const { left, top, right, bottom } = boundsOf(shapes);
  checkSize(Math.ceil(Math.max(right - left, bottom - top)), MAX_SIDE, "points on a side");
  const bounds = {
    left: Math.floor(left - MARGIN),
    top: Math.floor(top - MARGIN),
    right: Math.ceil(right + MARGIN),
    bottom: Math.ceil(bottom + MARGIN),
  };
  return { title, bounds, shapes };
}

export function checkSize(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new FigureTooLarge(`the figure would have ${count} ${what}, and the limit is ${limit}`);
}
