/** A clause on a slide: satisfied, unit or falsified, and each literal true, false or open. */
import type { Clause } from "../../cdcl-model/formula.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { clauseLabel } from "../notation.js";
import type { Frame, Point } from "../scene/geometry.js";
import { widthOf } from "../scene/metrics.js";
import type { Colour } from "../scene/palette.js";
import { box, horizontal, polyline, type Shape, text } from "../scene/shapes.js";

/** Each has a colour, and a mark that says the same without it: a tick, an arrow and a cross. */
export const STATUSES = {
  satisfied: { fill: "greenWash", stroke: "green", mark: [[-3, 0, -1, 2.5, 3, -2.5]] },
  unit: {
    fill: "blueWash",
    stroke: "blue",
    mark: [
      [-3, 0, 3, 0],
      [0.5, -2.5, 3, 0, 0.5, 2.5],
    ],
  },
  falsified: {
    fill: "redWash",
    stroke: "red",
    mark: [
      [-2.5, -2.5, 2.5, 2.5],
      [-2.5, 2.5, 2.5, -2.5],
    ],
  },
} as const;
export type Status = keyof typeof STATUSES;

/** What a clause takes beside its literals: the mark on the left, and a margin on the right. */
export const AROUND_CLAUSE = 16;
const MARK = 13;

export interface ClauseLook {
  readonly size: number;
  readonly inFocus: boolean;
  readonly deleted: boolean;
}

export function statusOf(view: SolverView, clause: Clause): Status | undefined {
  if (clause.some((literal) => view.positionOf(literal) > 0)) return "satisfied";
  const open = clause.filter((literal) => view.positionOf(literal) === 0);
  return (["falsified", "unit"] as const)[new Set(open).size];
}

export function markShapes({ x, y }: Point, status: Status): Shape[] {
  const { mark, stroke } = STATUSES[status];
  return mark.map((line: readonly number[]) => {
    const points = line.flatMap((dx, i) => (i % 2 ? [] : [{ x: x + dx, y: y + line[i + 1] }]));
    return polyline(points, { stroke, weight: 0.9 });
  });
}

export function clauseShapes(
  view: SolverView,
  clause: Clause,
  frame: Frame,
  { size, inFocus, deleted }: ClauseLook,
): Shape[] {
  const { y } = frame;
  const left = frame.x - frame.width / 2;
  const status = statusOf(view, clause);
  const fill = status ? STATUSES[status].fill : "wash";
  const label = clauseLabel(view.formula, clause);
  const pieces = label.map((span, i) => {
    const x = left + MARK + widthOf(label.slice(0, i), size) + widthOf([span], size) / 2;
    const colour = i % 2 ? "muted" : colourOf(view.positionOf(clause[i / 2] ?? 0));
    return text({ x, y }, [span], { size, colour });
  });
  return [
    box(frame, 2, { fill, stroke: inFocus ? "ink" : undefined }),
    ...(status ? markShapes({ x: left + MARK / 2, y }, status) : []),
    ...pieces,
    ...(deleted ? [horizontal(y, left + MARK - 2, left + frame.width - 2, { stroke: "red" })] : []),
  ];
}

function colourOf(position: number): Colour {
  if (position === 0) return "ink";
  return position > 0 ? "green" : "red";
}
