/** What a state says of each vertex of a pebbling formula, and how a vertex shows it. */
import type { Clause, Literal } from "../../cdcl-model/formula.js";
import { byVariable, clauseOf, levelOf, type SolverView } from "../../cdcl-model/view.js";
import type { AnyDag, Vertex } from "../../pebbling/dag.js";
import { type Substitution, XOR } from "../../pebbling/substitution.js";
import type { Bit } from "../../pebbling/xor-vertex.js";
import { nameSpan } from "../notation.js";
import { type Frame, grown, type Point, type Size, touches } from "../scene/geometry.js";
import { type Label, symbol } from "../scene/label.js";
import type { Key } from "../scene/legend.js";
import { widthOf } from "../scene/metrics.js";
import { box, type Path, path, pill, type Shape, text } from "../scene/shapes.js";

export interface VertexState {
  /** Which of two pebble clauses are learned. Of any other number: whether some are, and all. */
  readonly halves: readonly [boolean, boolean];
  /** Of v₁, …, v_k. */
  readonly values: readonly (Bit | undefined)[];
  /** Default: XOR of two. */
  readonly f?: Substitution;
}

export interface VertexLook extends VertexState {
  readonly isSource?: boolean;
  /** It has a neighbour outside the part that is drawn. */
  readonly isCutOff?: boolean;
}

type Truth = "true" | "false" | "open";
type Entry = [Key, occurs: (look: VertexLook) => boolean | undefined];

/** With more variables, a badge shows only the value of f. */
const MOST_DIGITS = 4;
const NAME_SIZE = 9;
const DIAMETER = 19;
const BADGE = { width: 15.5, height: 8.5 };
const BADGE_PLACES = [
  [1, 0],
  [1, -1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [0, 1],
  [1, 1],
  [-1, 1],
];
const BARE: VertexState = { halves: [false, false], values: [undefined, undefined] };

/** Reads the pebbles off the database, and the values off the trail. */
export function vertexStates(view: SolverView, f: Substitution = XOR): (v: Vertex) => VertexState {
  const keyOf = (clause: Clause): string => clause.toSorted(byVariable).join();
  // Where f has a unit clause, a pebble clause may come with literals of other vertices at level 0.
  const isSettled = (x: Literal): boolean =>
    f.hasUnitClause && view.positionOf(x) < 0 && levelOf(view, x) === 0;
  const learned = new Set(
    view.learnedClauses().map((id) => keyOf(clauseOf(view, id).filter((x) => !isSettled(x)))),
  );
  return (v) => {
    const known = f.trueAt(v).map((clause) => learned.has(keyOf(clause)));
    return {
      halves:
        known.length === 2 ? [known[0], known[1]] : [known.some(Boolean), known.every(Boolean)],
      values: f.variablesAt(v).map((variable) => bitOf(view, variable)),
      f,
    };
  };
}

export function bitOf(view: SolverView, variable: number): Bit | undefined {
  const position = view.positionOf(variable);
  if (position === 0) return undefined;
  return position > 0 ? 1 : 0;
}

export function vertexName(dag: AnyDag, v: Vertex): Label {
  const name = dag.nameOf(v);
  return [name === "star" ? symbol("∗") : nameSpan(name)];
}

export function vertexSize(name: Label): Size {
  return { width: Math.max(DIAMETER, widthOf(name, NAME_SIZE) + 7), height: DIAMETER };
}

export function vertexShapes(
  frame: Frame,
  badgeFrame: Frame,
  name: Label,
  look: VertexLook,
): Shape[] {
  return [...disc(frame, look), text(frame, name, { size: NAME_SIZE }), ...badge(badgeFrame, look)];
}

/** For each vertex, the first place on its outline where a badge covers least. */
export function badgeFrames(
  frames: readonly Frame[],
  lines: readonly (readonly Point[])[],
): Frame[] {
  const badges: Frame[] = [];
  for (const frame of frames) {
    const near = lines.filter((line) => touches(line, grown(frame, BADGE.width + 2), 0));
    const places = BADGE_PLACES.map(([right, down]) => ({
      x: frame.x + right * (frame.width / 2 + (down === 0 ? 6.5 : 2.5)),
      y: frame.y + down * (frame.height / 2 + (right === 0 ? 3 : 0)),
      ...BADGE,
    }));
    const costs = places.map(
      (place) =>
        near.filter((line) => touches(line, grown(place, -1), 0)).length +
        3 *
          [...frames, ...badges].filter((other) => other !== frame && overlap(place, other)).length,
    );
    badges.push(places[costs.indexOf(Math.min(...costs))]);
  }
  return badges;
}

function overlap(a: Frame, b: Frame): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width + 4 && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

/** The keys to the marks that occur. */
export function vertexKeys(looks: readonly VertexLook[]): Key[] {
  const discKey = (look: Partial<VertexLook>, meaning: string): Key => [
    (frame) => disc({ ...frame, width: frame.height }, { ...BARE, ...look }),
    meaning,
  ];
  const isXor = looks.every(({ f = XOR }) => String(f) === String(XOR));
  const badgeKey = (truth: Truth, values: VertexState["values"], meaning: string): Entry => {
    const occurs = (look: VertexLook): boolean => truthOf(look) === truth;
    const sample = (!isXor && looks.find(occurs)) || { ...BARE, values };
    return [[(frame) => badge({ ...frame, ...BADGE }, sample), meaning], occurs];
  };
  const part = isXor ? "half pebble" : "part of a pebble";
  const keys: Entry[] = [
    [discKey({ halves: [true, true] }, "pebble"), ({ halves }) => halves[0] && halves[1]],
    [discKey({ halves: [true, false] }, part), ({ halves }) => halves[0] !== halves[1]],
    [discKey({ isSource: true }, "source"), ({ isSource }) => isSource],
    [discKey({ isCutOff: true }, "neighbour not shown"), ({ isCutOff }) => isCutOff],
    badgeKey("true", [0, 1], isXor ? "odd" : "true"),
    badgeKey("false", [0, 0], isXor ? "even" : "false"),
    badgeKey("open", [0, undefined], "partly assigned"),
  ];
  return keys.filter(([, occurs]) => looks.some(occurs)).map(([key]) => key);
}

function disc(frame: Frame, { halves, isSource, isCutOff }: VertexLook): Shape[] {
  const outline = { stroke: "ink", dashed: isCutOff } as const;
  const empty = isSource ? "wash" : "paper";
  const weight = isSource ? 1.3 : undefined;
  if (halves[0] === halves[1])
    return [pill(frame, { ...outline, weight, fill: halves[0] ? "blueFill" : empty })];
  return [
    pill(frame, { fill: empty }),
    half(frame, halves[0] ? -1 : 1),
    pill(frame, { ...outline, weight }),
  ];
}

/** The left (−1) or right (1) half of a pill. */
function half({ x, y, width, height }: Frame, side: -1 | 1): Path {
  const radius = height / 2;
  // The control points of a quarter circle lie this far along its tangents.
  const k = 0.5523;
  const at = (dx: number, dy: number) => ({
    x: x + side * (width / 2 - radius + dx * radius),
    y: y + dy * radius,
  });
  const segments = [
    [at(0, -1)],
    [at(k, -1), at(1, -k), at(1, 0)],
    [at(1, k), at(k, 1), at(0, 1)],
    [{ x, y: y + radius }],
  ] as const;
  return path({ start: { x, y: y - radius }, segments }, { fill: "blueFill" });
}

function badge(frame: Frame, look: VertexState): Shape[] {
  const truth = truthOf(look);
  if (!truth) return [];
  const [fill, stroke, colour, value] = (
    {
      false: ["red", "red", "paper", "0"],
      true: ["greenWash", "green", "ink", "1"],
      open: ["paper", "muted", "ink", "–"],
    } as const
  )[truth];
  const digits = look.values.map((bit) => bit ?? "–");
  const label = digits.length > MOST_DIGITS ? value : digits.join(digits.length > 2 ? "" : " ");
  const size = digits.length === MOST_DIGITS ? 6 : 7;
  return [box(frame, 1.5, { fill, stroke }), text(frame, label, { size, colour })];
}

/** The value of f, as far as the variables settle it. `undefined` if none is assigned. */
function truthOf({ values, f = XOR }: VertexState): Truth | undefined {
  if (values.every((bit) => bit === undefined)) return undefined;
  const isFalse = (x: Literal): boolean => values[Math.abs(x) - 1] === (x > 0 ? 0 : 1);
  const fails = (cnf: readonly Clause[]): boolean => cnf.some((clause) => clause.every(isFalse));
  if (fails(f.whenTrue)) return "false";
  return fails(f.whenFalse) ? "true" : "open";
}
