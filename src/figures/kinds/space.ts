/** Space over time. */
import { counted } from "../../io/counted.js";
import type { Point } from "../scene/geometry.js";
import { type Scene, sceneOf } from "../scene/scene.js";
import { horizontal, pill, polyline, type Shape, SMALL, text, vertical } from "../scene/shapes.js";
import type { SpaceSample } from "./space-series.js";

export interface SpaceOptions {
  /** Of the area inside the axes, in points. */
  readonly width?: number;
  readonly height?: number;
  /** A moment to mark. */
  readonly cursor?: SpaceSample;
  /** The samples are a part of the run, so their peak need not be its space. */
  readonly isWindow?: boolean;
}

const ORIGIN = { x: 0, y: 0 };
const CURSOR = { stroke: "red", weight: 0.9, dashed: true } as const;
const NOTE = { size: SMALL, colour: "muted" } as const;

/** @param samples at least one, from a `SpaceSeries` */
export function spaceScene(
  samples: readonly SpaceSample[],
  options: SpaceOptions = {},
): Scene & { timeAt(x: number): number } {
  const { width = 320, height = 110, cursor, isWindow } = options;
  const [start, end] = [samples[0].time, samples[samples.length - 1].time];
  const duration = Math.max(end - start, 1);
  const peak = samples.reduce((best, sample) => (sample.space > best.space ? sample : best));
  const xOf = (time: number): number => ((time - start) / duration) * width;
  const yOf = (space: number): number => (-space / Math.max(peak.space, 1)) * height;
  const at = ({ time, space }: SpaceSample): Point => ({ x: xOf(time), y: yOf(space) });

  const name = isWindow ? "window's peak" : "space";
  const record = `${name} ${grouped(peak.space)}, first at element ${grouped(peak.element)}`;
  const curve = staircase(samples.map(at));
  const spaces = ticks(0, peak.space, Math.max(height / 22, 2));
  const times = ticks(start, end, width / Math.max(45, 7 * String(end).length));
  const shapes = [
    polyline([...curve, { x: xOf(end), y: 0 }, ORIGIN], { fill: "blueWash" }),
    ...spaces.flatMap((space) => [
      horizontal(yOf(space), -3, width, { stroke: "rule", weight: 0.3 }),
      text({ x: -5, y: yOf(space) }, grouped(space), { ...NOTE, anchor: "end" }),
    ]),
    ...times.flatMap((time) => [
      vertical(xOf(time), 0, 3, { stroke: "ink" }),
      text({ x: xOf(time), y: 10 }, grouped(time), NOTE),
    ]),
    polyline(curve, { stroke: "blue", weight: curve.length > 600 ? 0.45 : 0.9 }),
    polyline([{ x: 0, y: -height }, ORIGIN, { x: width, y: 0 }], { stroke: "ink" }),
    text({ x: width / 2, y: 22 }, "time", { size: SMALL }),
    text({ x: 0, y: -height - 12 }, "learned clauses", { size: SMALL, anchor: "start" }),
    dot(at(peak), "blue"),
    text({ x: width, y: -height - 12 }, record, { ...NOTE, anchor: "end" }),
    ...(cursor ? [vertical(xOf(cursor.time), 0, -height, CURSOR), dot(at(cursor), "red")] : []),
  ];
  const title = `Space over time: at most ${counted(peak.space, "learned clause")} from time ${start} to ${end}`;
  const timeAt = (x: number): number => Math.min(start + Math.max(x / width, 0) * duration, end);
  return { ...sceneOf(title, shapes), timeAt };
}

/** Space keeps its value until it changes. */
function staircase(points: readonly Point[]): Point[] {
  const corners = [points[0]];
  points.forEach((point, index) => {
    const { y } = corners[corners.length - 1];
    if (point.y !== y) corners.push({ x: point.x, y }, point);
    else if (index === points.length - 1) corners.push(point);
  });
  return corners;
}

/** Round whole numbers between two others, in at most about `count` steps. */
function ticks(from: number, to: number, count: number): number[] {
  const least = Math.max((to - from) / Math.max(count, 1), 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

function dot(at: Point, fill: "blue" | "red"): Shape {
  return pill({ ...at, width: 4.5, height: 4.5 }, { fill, stroke: "paper" });
}

function grouped(value: number): string {
  return value.toLocaleString("en-US");
}
