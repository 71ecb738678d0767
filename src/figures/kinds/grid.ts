/** The grid of a Tseitin formula, with its assigned edges. */

import type { SolverView } from "../../cdcl-model/view.js";
import type { Grid } from "../../tseitin/grid.js";
import { type Interval, numbersIn, partOf } from "../interval.js";
import { beside, between, type Frame, type Point } from "../scene/geometry.js";
import { type Key, lineKey } from "../scene/legend.js";
import { smooth } from "../scene/routes.js";
import { checkSize } from "../scene/scene.js";
import { box, type Paint, path, pill, type Shape, SMALL, TINY, text } from "../scene/shapes.js";
import { bitOf } from "./pebble-marks.js";
import { type StateScene, stateScene } from "./state-scene.js";

const MAX_SIDE = 32;
const CELL = 44;
/** How far the control point of each edge of a pair lies from the straight line. */
const BOW = 12;
const VALUE = { width: 9, height: 9 };
const INDEX = { size: SMALL, colour: "muted" } as const;
const EDGES = {
  open: { stroke: "rule" },
  0: { stroke: "ink", dashed: true },
  1: { stroke: "blue", weight: 1.8 },
} as const satisfies Record<string, Paint>;

type Parity = "open" | "met" | "violated";

/**
 * Row 0 is at the top. Of a pair, the primed edge is the lower one or the right one.
 * @param part the columns to draw, from 0. Default: all.
 */
export function gridScene(view: SolverView, grid: Grid, part?: Interval): StateScene {
  const shown = partOf({ from: 0, to: grid.columns - 1 }, MAX_SIDE, "columns", part);
  checkSize(grid.rows, MAX_SIDE, "rows");
  const [rows, columns] = [numbersIn({ from: 0, to: grid.rows - 1 }), numbersIn(shown)];
  const at = (row: number, column: number): Point => ({
    x: CELL * (column - shown.from),
    y: CELL * row,
  });
  const cells = columns.flatMap((column) => rows.map((row) => [row, column] as const));

  const variables = new Set(cells.flatMap(([row, column]) => edgesAt(grid, row, column)));
  const places = new Map<number, Frame>();
  const edges = [...variables].flatMap((variable) => {
    const { kind, row, column, primed } = grid.edge(variable);
    const to = kind === "ev" ? at(row + 1, column) : at(row, column + 1);
    const bow = primed === (kind === "eh") ? BOW : -BOW;
    places.set(variable, { ...between(at(row, column), to, 0.5), ...VALUE });
    return edgeShapes(view, variable, at(row, column), to, bow);
  });
  const parities = cells.map(([row, column]) => parityAt(view, grid, row, column));
  const left = shown.from > 0 ? -CELL - 10 : -22;
  const shapes = [
    ...edges,
    ...cells.flatMap(([row, column], i) =>
      vertexShapes(at(row, column), parities[i], chargeAt(row, column)),
    ),
    ...rows.map((row) => text({ x: left, y: CELL * row }, row, INDEX)),
    ...columns.map((column) => text({ x: at(0, column).x, y: -19 }, column, INDEX)),
  ];
  const keys = keysOf(parities, shown.from === 0);
  return stateScene(`The ${grid.rows} × ${grid.columns} grid`, view, shapes, keys, places);
}

function chargeAt(row: number, column: number): number {
  return row === 0 && column === 0 ? 1 : 0;
}

function edgesAt(grid: Grid, row: number, column: number): number[] {
  const pairs = [
    row > 0 && grid.ev(row - 1, column),
    row < grid.rows - 1 && grid.ev(row, column),
    column > 0 && grid.eh(row, column - 1),
    column < grid.columns - 1 && grid.eh(row, column),
  ];
  return pairs.flatMap((first) => (first ? [first, first + 1] : []));
}

function parityAt(view: SolverView, grid: Grid, row: number, column: number): Parity {
  const values = edgesAt(grid, row, column).map((variable) => bitOf(view, variable));
  if (values.includes(undefined)) return "open";
  return values.filter(Boolean).length % 2 === chargeAt(row, column) ? "met" : "violated";
}

function edgeShapes(
  view: SolverView,
  variable: number,
  from: Point,
  to: Point,
  bow: number,
): Shape[] {
  const value = bitOf(view, variable);
  const middle = between(from, to, 0.5);
  const line = path(smooth([from, beside(middle, to, bow), to]), EDGES[value ?? "open"]);
  if (value === undefined) return [line];
  const isDecision = view.reasonAt(Math.abs(view.positionOf(variable))) === null;
  return [line, ...valueShapes(beside(middle, to, bow / 2), value, isDecision)];
}

function valueShapes(at: Point, value: number, isDecision: boolean): Shape[] {
  const frame = { ...at, ...VALUE };
  const outline = isDecision
    ? box(frame, 1, { fill: "ink" })
    : pill(frame, { fill: "paper", stroke: "muted" });
  return [outline, text(at, value, { size: TINY, colour: isDecision ? "paper" : "ink" })];
}

function vertexShapes(at: Point, parity: Parity, charge: number): Shape[] {
  const fill = ({ open: "paper", met: "greenFill", violated: "red" } as const)[parity];
  const ring = charge
    ? [pill({ ...at, width: 13.5, height: 13.5 }, { fill: "paper", stroke: "ink" })]
    : [];
  return [...ring, pill({ ...at, width: 9.5, height: 9.5 }, { fill, stroke: "ink" })];
}

function keysOf(parities: readonly Parity[], showsCharge: boolean): Key[] {
  const keys: Key[] = [
    lineKey(EDGES[1], "true"),
    lineKey(EDGES[0], "false"),
    [(at) => valueShapes(at, 0, true), "decided"],
    [(at) => valueShapes(at, 0, false), "propagated"],
  ];
  if (showsCharge) keys.push([(at) => vertexShapes(at, "open", 1), "odd charge"]);
  for (const parity of ["met", "violated"] as const) {
    if (parities.includes(parity))
      keys.push([(at) => vertexShapes(at, parity, 0), `parity ${parity}`]);
  }
  return keys;
}
