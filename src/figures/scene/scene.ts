/** What a figure is before it is SVG or TikZ. Lengths are in points, and y grows downwards. */
import { LimitError } from "../../cdcl-model/errors.js";
import { type Content, type Label, labelOf } from "./label.js";
import { widthOf } from "./metrics.js";
import type { Colour } from "./palette.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, by its centre. */
export interface Frame extends Point, Size {}

export interface Paint {
  readonly fill?: Colour;
  readonly stroke?: Colour;
  /** The width of the stroke. Default: `THIN`. */
  readonly weight?: number;
  readonly dashed?: boolean;
}

export interface Box extends Frame, Paint {
  readonly kind: "box";
  /** Of the corners. Half the side of a square makes a circle. */
  readonly radius: number;
}

/** A line to a point, or a cubic curve by two control points. */
export type Segment = readonly [to: Point] | readonly [first: Point, second: Point, to: Point];

export interface Route {
  readonly start: Point;
  readonly segments: readonly Segment[];
}

/** A filled path is closed. */
export interface Path extends Route, Paint {
  readonly kind: "path";
}

/** `y` is the middle of the line: the baseline lies `BASELINE` em below it. */
export interface Text extends Point {
  readonly kind: "text";
  readonly label: Label;
  readonly size: number;
  readonly anchor: "start" | "middle" | "end";
  readonly colour: Colour;
}

export type Shape = (Box | Path | Text) & {
  /** @internal Names the caption or the key of the legend that it is part of, for the page. */
  readonly aside?: string;
};

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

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

export const NORMAL = 10;
export const SMALL = 8;
export const TINY = 7;
export const THIN = 0.6;
export const THICK = 1.3;
export const DASH: readonly [on: number, off: number] = [3, 2];
export const BASELINE = 0.28;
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

export function text(
  at: Point,
  content: Content,
  style: Partial<Pick<Text, "size" | "anchor" | "colour">> = {},
): Text {
  const { size = NORMAL, anchor = "middle", colour = "ink" } = style;
  return { kind: "text", x: at.x, y: at.y, label: labelOf(content), size, anchor, colour };
}

export function box({ x, y, width, height }: Frame, radius: number, paint: Paint): Box {
  const corner = Math.min(radius, width / 2, height / 2);
  return { kind: "box", x, y, width, height, radius: corner, ...paint };
}

/** A box whose shorter sides are half circles. */
export function pill(frame: Frame, paint: Paint): Box {
  return box(frame, Number.POSITIVE_INFINITY, paint);
}

export function path(route: Route, paint: Paint): Path {
  return { kind: "path", ...route, ...paint };
}

export function grown(frame: Frame, by: number): Frame {
  return { x: frame.x, y: frame.y, width: frame.width + 2 * by, height: frame.height + 2 * by };
}

export function frameOf({ left, top, right, bottom }: Bounds): Frame {
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}

/** Where a text starts and ends, and how high it stands. */
export function textFrame({ x, y, label, size, anchor }: Text): Frame {
  const width = widthOf(label, size);
  const shift = { start: width / 2, middle: 0, end: -width / 2 }[anchor];
  return { x: x + shift, y, width, height: size };
}

export function boundsOf(shapes: readonly Shape[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of shapes.flatMap(framesOf)) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }
  return { left, top, right, bottom };
}

function framesOf(shape: Shape): Frame[] {
  if (shape.kind === "box") return [shape];
  if (shape.kind === "text") return [textFrame(shape)];
  return pointsAlong(shape).map((point) => ({ ...point, width: 0, height: 0 }));
}

/** The corners of a route, and points at short intervals on its curves. */
export function pointsAlong({ start, segments }: Route): Point[] {
  const points = [start];
  for (const segment of segments) {
    const from = points[points.length - 1];
    if (segment.length === 1) points.push(segment[0]);
    else for (let i = 1; i <= SAMPLES; i++) points.push(onCurve([from, ...segment], i / SAMPLES));
  }
  return points;
}

const SAMPLES = 16;

function onCurve([a, b, c, d]: readonly Point[], t: number): Point {
  const s = 1 - t;
  const at = (axis: "x" | "y"): number =>
    s * s * s * a[axis] + 3 * s * t * (s * b[axis] + t * c[axis]) + t * t * t * d[axis];
  return { x: at("x"), y: at("y") };
}

/** A length as both renderers print it. */
export function rounded(length: number): number {
  return Math.round(length * 100) / 100 + 0;
}
