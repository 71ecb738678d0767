/** One conflict of the resolution DAG: its trail in a box, and its derivation below it. */
import type { Clause, ClauseId, Formula } from "../../cdcl-model/formula.js";
import { assignmentLabel, clauseLabel, trailLabel } from "../notation.js";
import { type Frame, frameOf, type Point } from "../scene/geometry.js";
import { type Label, symbol, words } from "../scene/label.js";
import { widthOf } from "../scene/metrics.js";
import { arrow } from "../scene/routes.js";
import { boundsOf, box, type Paint, type Shape, SMALL, TINY, text } from "../scene/shapes.js";
import type { AnalysedConflict, Premise, TrailRow } from "./analysed-conflict.js";

export const CLAUSES = {
  axiom: { fill: "blue" },
  learned: { fill: "greenFill", stroke: "ink", weight: 1.1 },
  auxiliary: { fill: "greenWash", stroke: "rule", weight: 0.4 },
} as const satisfies Record<string, Paint>;
export const STEP = { stroke: "ink" } as const;
export const REASON = { stroke: "muted", dashed: true } as const;
export const CORNER = 4;
export const LANE = 5;

const ROW = 10.5;
const HEIGHT = 13;
const PITCH = 22;
const PADDING = 4;
/** The resolvents are joined by a line this far from their left ends, and premises stand beyond it. */
const SPINE = 8;
const INDENT = 16;

/** Where an edge from the clause of an earlier panel must end, on the left side of this one. */
export interface Inlet {
  readonly id: ClauseId;
  readonly at: Point;
  readonly isReason: boolean;
}

export interface Panel {
  readonly shapes: Shape[];
  readonly inlets: Inlet[];
  /** The lower end of the last clause. */
  readonly outlet: Point;
}

export function trailHeight({ trail }: AnalysedConflict): number {
  return Math.max(trail.length, 1) * ROW + PADDING;
}

/** The clauses that this panel takes from earlier ones, once for each edge. */
export function importsOf(
  { premises, trail }: AnalysedConflict,
  earlier: ReadonlySet<ClauseId>,
): ClauseId[] {
  return [...premises, ...trail.map(reasonOf)].flatMap((used) =>
    used && earlier.has(used.id) ? [used.id] : [],
  );
}

/**
 * @param origin the left end of the line that divides trail and derivation
 * @param earlier the learned clauses that earlier panels show
 */
export function panelOf(
  formula: Formula,
  conflict: AnalysedConflict,
  origin: Point,
  earlier: ReadonlySet<ClauseId>,
): Panel {
  const { shapes, inlets, outlet, premiseFrames } = derivationOf(
    formula,
    conflict,
    origin,
    earlier,
  );
  const { trail } = conflict;
  const isDrawn = ({ id }: Premise): boolean => earlier.has(id) || premiseFrames.has(id);
  const labels = trail.map((row) => rowLabel(formula, row, isDrawn));
  const width = Math.max(40, ...labels.map((label) => widthOf(label, SMALL))) + 2 * PADDING;
  const top = origin.y - trailHeight(conflict);
  const yOf = (row: number): number => top + PADDING / 2 + (row + 0.5) * ROW;
  const frame = frameOf({ left: origin.x, right: origin.x + width, top, bottom: origin.y });
  shapes.push(
    box(frame, 2, { fill: "wash", stroke: "rule" }),
    ...labels.map((label, row) =>
      text({ x: origin.x + PADDING, y: yOf(row) }, label, { size: SMALL, anchor: "start" }),
    ),
    text({ x: origin.x, y: top - 6 }, `after element ${conflict.after}`, {
      size: TINY,
      anchor: "start",
      colour: "muted",
    }),
  );

  // From the end of the trail backwards, as the analysis goes, so that the edges nest.
  let lane = boundsOf(shapes).right + 3;
  for (const [row, entry] of [...trail.entries()].reverse()) {
    const id = reasonOf(entry)?.id ?? 0;
    const [from, y] = [premiseFrames.get(id), yOf(row)];
    if (earlier.has(id)) inlets.push({ id, at: { x: origin.x, y }, isReason: true });
    else if (from) {
      lane += LANE;
      const start = { x: from.x + from.width / 2, y: from.y };
      const points = [start, { x: lane, y: from.y }, { x: lane, y }, { x: origin.x + width, y }];
      shapes.push(...arrow(points, REASON, CORNER));
    }
  }
  return { shapes, inlets, outlet };
}

function reasonOf(row: TrailRow): Premise | null {
  return typeof row === "number" ? null : row.reason;
}

/** A reason that the figure shows elsewhere gets an edge. Any other is written out. */
function rowLabel(formula: Formula, row: TrailRow, isDrawn: (reason: Premise) => boolean): Label {
  if (typeof row === "number") return [symbol("⋯"), words(` ${row} more`)];
  const { literal, reason } = row;
  if (reason && isDrawn(reason)) return assignmentLabel(formula, literal);
  return trailLabel(formula, literal, reason?.clause ?? null);
}

/** Draws a trivial derivation from the top down. */
function derivationOf(
  formula: Formula,
  { premises, resolvents, learned }: AnalysedConflict,
  origin: Point,
  earlier: ReadonlySet<ClauseId>,
): Panel & { premiseFrames: ReadonlyMap<ClauseId, Frame> } {
  const shapes: Shape[] = [];
  const inlets: Inlet[] = [];
  const premiseFrames = new Map<ClauseId, Frame>();
  let y = origin.y - 4;
  const place = (clause: Clause, role: keyof typeof CLAUSES, indent = 0): Frame => {
    const label = clauseLabel(formula, clause);
    const width = Math.max(widthOf(label, SMALL) + 2 * PADDING, INDENT + 2 * SPINE);
    // A premise beside the spine needs no room for an arrow above it.
    y += indent > 0 ? HEIGHT + 4 : PITCH;
    const frame = { x: origin.x + indent + width / 2, y, width, height: HEIGHT };
    const colour = role === "axiom" ? "paper" : "ink";
    shapes.push(box(frame, 3, CLAUSES[role]), text(frame, label, { size: SMALL, colour }));
    return frame;
  };
  /** Gives its frame, or its id if an earlier panel shows it. */
  const placePremise = ({ id, clause }: Premise, indent = 0): Frame | ClauseId => {
    if (earlier.has(id)) return id;
    const frame = place(clause, formula.isAxiom(id) ? "axiom" : "learned", indent);
    premiseFrames.set(id, frame);
    return frame;
  };
  const join = (from: Frame | ClauseId, to: Frame, offset: number, shift: number): void => {
    if (typeof from === "number") {
      inlets.push({ id: from, at: { x: origin.x, y: to.y + shift }, isReason: false });
    } else {
      const x = origin.x + offset;
      const ends = [from.y + HEIGHT / 2, to.y - HEIGHT / 2].map((end) => ({ x, y: end }));
      shapes.push(...arrow(ends, STEP));
    }
  };

  const last = resolvents.at(-1) ?? premises[0].clause;
  const isWeakened = learned && learned.clause.length > last.length;
  let previous = placePremise(premises[0]);
  resolvents.forEach((clause, step) => {
    const reason = placePremise(premises[step + 1], INDENT);
    const isLearned = learned && !isWeakened && clause === last;
    const resolvent = place(clause, isLearned ? "learned" : "auxiliary");
    const both = typeof previous === "number" && typeof reason === "number";
    join(previous, resolvent, SPINE, both ? -3 : 0);
    join(reason, resolvent, INDENT + SPINE, both ? 3 : 0);
    previous = resolvent;
  });
  if (isWeakened) join(previous, place(learned.clause, "learned"), SPINE, 0);
  return { shapes, inlets, premiseFrames, outlet: { x: origin.x + SPINE, y: y + HEIGHT / 2 } };
}
