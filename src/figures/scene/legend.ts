import type { Frame, Point } from "./geometry.js";
import { type Content, labelOf } from "./label.js";
import { widthOf } from "./metrics.js";
import { arrow } from "./routes.js";
import { boundsOf, type Paint, polyline, type Shape, SMALL, text } from "./shapes.js";

/** A sample, drawn into the frame that it is given, and what it means. */
export type Key = readonly [sample: (frame: Frame) => Shape[], meaning: Content];

const SAMPLE = { width: 14, height: 9 };
const LEAST_WIDTH = 270;
const LINE = 13;
const AFTER_SAMPLE = 4;
const BETWEEN_KEYS = 11;

/** The drawing, with centred lines of keys below it. */
export function withLegend(drawing: readonly Shape[], keys: readonly Key[]): Shape[] {
  const { left, right, bottom } = boundsOf(drawing);
  const shapes = [...drawing];
  evenLines(keys, Math.max(right - left, LEAST_WIDTH)).forEach((line, index) => {
    const y = bottom + 16 + index * LINE;
    let x = (left + right - lineWidth(line)) / 2;
    for (const key of line) {
      const [sample, meaning] = key;
      const at = { x: x + SAMPLE.width + AFTER_SAMPLE, y };
      const parts = [
        ...sample({ x: x + SAMPLE.width / 2, y, ...SAMPLE }),
        text(at, meaning, { size: SMALL, anchor: "start", colour: "muted" }),
      ];
      shapes.push(...parts.map((part) => ({ ...part, aside: `key ${keys.indexOf(key)}` })));
      x += lineWidth([key]) + BETWEEN_KEYS;
    }
  });
  return shapes;
}

export function arrowKey(paint: Paint, meaning: Content): Key {
  return [(frame) => arrow(endsOf(frame), paint), meaning];
}

export function lineKey(paint: Paint, meaning: string): Key {
  return [(frame) => [polyline(endsOf(frame), paint)], meaning];
}

function endsOf({ x, y, width }: Frame): Point[] {
  return [-0.5, 0.5].map((side) => ({ x: x + side * width, y }));
}

/** As few lines as the width allows, and of about one length. */
function evenLines(keys: readonly Key[], width: number): Key[][] {
  const fewest = linesOf(keys, width).length;
  let narrowest = width;
  while (narrowest > 10 && linesOf(keys, narrowest - 10).length === fewest) narrowest -= 10;
  return linesOf(keys, narrowest);
}

function linesOf(keys: readonly Key[], width: number): Key[][] {
  const lines: Key[][] = [];
  for (const key of keys) {
    const line = lines.at(-1);
    if (line && lineWidth([...line, key]) <= width) line.push(key);
    else lines.push([key]);
  }
  return lines;
}

function lineWidth(line: readonly Key[]): number {
  const meanings = widthOf(
    line.flatMap(([, meaning]) => labelOf(meaning)),
    SMALL,
  );
  return meanings + line.length * (SAMPLE.width + AFTER_SAMPLE + BETWEEN_KEYS) - BETWEEN_KEYS;
}
