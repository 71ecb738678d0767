/** The trail on a slide: a row for each level, which starts with its decision. */
import { type Assignment, type SolverView, trailOf } from "../../cdcl-model/view.js";
import { DECISION_CORNER } from "../kinds/conflict-vertex.js";
import { literalSpan } from "../notation.js";
import { symbol } from "../scene/label.js";
import { widthOf } from "../scene/metrics.js";
import { box, type Shape, TINY, text } from "../scene/shapes.js";
import type { Slide } from "./slides.js";

/** The rows of the trail and of the clauses: how many at most, their height and their font size. */
export const ROWS = 5;
export const ROW = 13;
export const FONT = 9;
const INDENT = 17;
const WIDEST = 125;

type Chip = Assignment & { readonly left: number; readonly width: number };

/** Its first row lies at y = 0, and its left edge at x = 0. Early rows give way to late ones. */
export function trailShapes({ view, assigned, cut }: Slide): Shape[] {
  const all = rowsOf(view);
  const rows = all.length > ROWS ? [[], ...all.slice(1 - ROWS)] : all;
  return rows.flatMap((row, index) => {
    const y = index * ROW;
    const style = { size: TINY, anchor: "start", colour: "muted" } as const;
    if (row.length === 0) return [text({ x: 0, y }, [symbol("⋯")], style)];
    const { level } = row[0];
    const continues = rows[index - 1]?.[0]?.level === level;
    const chips = row.flatMap(({ literal, reason, left, width }) => {
      const frame = { x: left + width / 2, y, width, height: ROW - 1.5 };
      const isCut = cut?.resolvent.includes(-literal);
      const fill = literal === assigned ? "blueFill" : isCut ? "redWash" : undefined;
      const paint = { fill, stroke: reason === null ? "ink" : undefined } as const;
      const label = [literalSpan(view.formula, literal)];
      return [
        ...(fill || paint.stroke ? [box(frame, DECISION_CORNER, paint)] : []),
        text(frame, label, { size: FONT, colour: isCut ? "red" : "ink" }),
      ];
    });
    return continues ? chips : [text({ x: 0, y }, `@${level}`, style), ...chips];
  });
}

function rowsOf(view: SolverView): Chip[][] {
  const rows: Chip[][] = [];
  for (const assignment of trailOf(view)) {
    const width = widthOf([literalSpan(view.formula, assignment.literal)], FONT) + 5;
    const last = rows.at(-1)?.at(-1);
    const left = last ? last.left + last.width + 1.5 : INDENT;
    if (last?.level === assignment.level && left + width <= WIDEST) {
      rows[rows.length - 1].push({ ...assignment, left, width });
    } else rows.push([{ ...assignment, left: INDENT, width }]);
  }
  return rows;
}
