/** How the vertices and edges of a conflict graph look. */
import type { Formula, Literal } from "../../cdcl-model/formula.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { literalSpan } from "../notation.js";
import { type Frame, grown, type Point, type Size, touches } from "../scene/geometry.js";
import { type Label, symbol, words } from "../scene/label.js";
import type { Key } from "../scene/legend.js";
import { widthOf } from "../scene/metrics.js";
import { arrow } from "../scene/routes.js";
import {
  type Box,
  box,
  NORMAL,
  type Paint,
  pill,
  type Shape,
  type Text,
  THICK,
  TINY,
  text,
  textFrame,
} from "../scene/shapes.js";
import { allVertices, type ConflictGraph, type ConflictVertex, FALSUM } from "./conflict-graph.js";

export const DECISION_CORNER = 1.5;
/** How far the second outline of a UIP stands off, and how much room its name takes above or below it. */
export const UIP_RING = 2.2;
export const UIP_TAG = 11;
const PADDING = 6;
const BEFORE_LEVEL = 2;

export function vertexSize(formula: Formula, { literal, level }: ConflictVertex): Size {
  const name = widthOf([literalSpan(formula, literal)], NORMAL);
  return {
    width: name + BEFORE_LEVEL + widthOf(levelLabel(level), TINY) + 2 * PADDING,
    height: 18,
  };
}

/** Where the vertices and the edges are. ⊥ is drawn if it has a frame. */
export interface Placement {
  readonly frames: ReadonlyMap<Literal, Frame>;
  readonly edges: readonly { from: Literal; to: Literal; points: readonly Point[] }[];
}

export const EDGE: Paint = { stroke: "muted" };
export const CUT_EDGE: Paint = { stroke: "red", weight: 1 };

/**
 * @param edgePaint an edge without one is left out
 * @param emphasisOf what sets a vertex off from the others
 */
export function graphShapes(
  view: SolverView,
  graph: ConflictGraph,
  placement: Placement,
  edgePaint: (from: Literal, to: Literal) => Paint | undefined = () => EDGE,
  emphasisOf: (literal: Literal) => Paint = () => ({}),
): Shape[] {
  const arrows = placement.edges.flatMap(({ from, to, points }) => {
    const paint = edgePaint(from, to);
    return paint ? arrow(points, paint) : [];
  });
  const vertices = allVertices(graph).flatMap((vertex) =>
    vertexShapes(view, graph, placement, vertex, emphasisOf(vertex.literal)),
  );
  const end = placement.frames.get(FALSUM);
  const falsum = end && [pill(end, { fill: "red" }), text(end, [symbol("⊥")], { colour: "paper" })];
  return [...arrows, ...vertices, ...(falsum ?? [])];
}

function vertexShapes(
  view: SolverView,
  { uips }: ConflictGraph,
  { frames, edges }: Placement,
  vertex: ConflictVertex,
  emphasis: Paint,
): Shape[] {
  const frame = frames.get(vertex.literal) as Frame;
  const { x, y, width, height } = frame;
  const { literal, level } = vertex;
  const body = { ...outline(frame, { ...vertex, isCurrent: level === view.level }), ...emphasis };
  const shapes: Shape[] = [
    body,
    text({ x: x - width / 2 + PADDING, y }, [literalSpan(view.formula, literal)], {
      anchor: "start",
    }),
    text({ x: x + width / 2 - PADDING, y: y + 0.84 }, levelLabel(level), {
      size: TINY,
      anchor: "end",
      colour: body.fill === "blueFill" ? "ink" : "muted",
    }),
  ];
  if (!uips.includes(literal)) return shapes;
  const name = literal === uips[0] ? "1UIP" : "UIP";
  const tags = [-1, 1].map((side) =>
    text({ x, y: y + side * (height / 2 + 7.5) }, name, { size: TINY, colour: "blue" }),
  );
  const isClear = (tag: Text): boolean =>
    !edges.some(({ points }) => touches(points, grown(textFrame(tag), -1), 0));
  return [
    box(grown(frame, UIP_RING), body.radius + UIP_RING, { fill: "paper", stroke: "blue" }),
    ...shapes,
    tags.find(isClear) ?? tags[0],
  ];
}

/** @param shaded what the last level is called */
export function vertexKeys(view: SolverView, graph: ConflictGraph, shaded: string): Key[] {
  const key = (look: Look, meaning: string): Key => [(frame) => [outline(frame, look)], meaning];
  const keyIfAny = (mark: "isDecision" | "pruned", meaning: string): Key[] =>
    allVertices(graph).some((vertex) => vertex[mark]) ? [key({ [mark]: true }, meaning)] : [];
  return [
    ...keyIfAny("isDecision", "decision"),
    key({}, "propagation"),
    ...keyIfAny("pruned", "causes not shown"),
    [(frame) => [text(frame, levelLabel(view.level), { size: TINY, colour: "muted" })], "level"],
    key({ isCurrent: true }, shaded),
  ];
}

interface Look {
  readonly isDecision?: boolean;
  readonly isCurrent?: boolean;
  readonly pruned?: boolean;
}

function outline(frame: Frame, { isDecision, isCurrent, pruned }: Look): Box {
  const paint = { fill: isCurrent ? "blueWash" : "paper", stroke: "ink" } as const;
  if (isDecision) return box(frame, DECISION_CORNER, { ...paint, weight: THICK });
  return pill(frame, { ...paint, dashed: pruned });
}

function levelLabel(level: number): Label {
  return [words(`@${level}`)];
}
