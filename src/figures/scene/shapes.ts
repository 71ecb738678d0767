/** What a figure is made of. */
import { type Bounds, type Frame, type Point, pointsAlong, type Route } from "./geometry.js";
import { type Content, type Label, labelOf } from "./label.js";
import { widthOf } from "./metrics.js";
import type { Colour } from "./palette.js";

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

export const NORMAL = 10;
export const SMALL = 8;
export const TINY = 7;
export const THIN = 0.6;
export const THICK = 1.3;
export const DASH: readonly [on: number, off: number] = [3, 2];
export const BASELINE = 0.28;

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

export function polyline([start, ...rest]: readonly Point[], paint: Paint): Path {
  return path({ start, segments: rest.map((point) => [point]) }, paint);
}

export function horizontal(y: number, from: number, to: number, paint: Paint): Path {
  return path({ start: { x: from, y }, segments: [[{ x: to, y }]] }, paint);
}

export function vertical(x: number, from: number, to: number, paint: Paint): Path {
  return path({ start: { x, y: from }, segments: [[{ x, y: to }]] }, paint);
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
