/** Columns for a conflict graph, chosen so that a cut is a straight line between two of them. */
import type { Formula, Literal } from "../../cdcl-model/formula.js";
import type { Frame } from "../scene/geometry.js";
import { leftToRight, type Spacing } from "../scene/layered.js";
import { allVertices, type ConflictGraph, type ConflictVertex, FALSUM } from "./conflict-graph.js";
import {
  DECISION_CORNER,
  type Placement,
  UIP_RING,
  UIP_TAG,
  vertexSize,
} from "./conflict-vertex.js";

export interface ConflictLayout extends Placement {
  /** The x of a line with just these vertices of the conflict graph to its right, if there is one. */
  cutBefore(conflictSide: ReadonlySet<Literal>): number | undefined;
}

export interface LayoutOptions extends Partial<Spacing> {
  /** Leaves room for the cut after each pivot, not only after the last. */
  readonly everyStep?: boolean;
}

export function conflictLayout(
  formula: Formula,
  graph: ConflictGraph,
  pivots: readonly Literal[] = [],
  { everyStep = false, ...spacing }: LayoutOptions = {},
): ConflictLayout {
  const { uips, bystanders = [] } = graph;
  const vertices = allVertices(graph);
  const opposite = graph.vertices.at(-1)?.literal;
  const literals = vertices.map(({ literal }) => literal);
  const sizes = vertices.map((vertex) => vertexSize(formula, vertex));
  const arcs = vertices.flatMap(({ literal, causes }) => causes.map((from) => [from, literal]));
  if (opposite) {
    literals.push(FALSUM);
    sizes.push({ width: 18, height: 18 });
    arcs.push([-opposite, FALSUM], [opposite, FALSUM]);
  }
  const nodes = sizes.map(({ width, height }, i) => {
    const ring = uips.includes(literals[i]) ? UIP_RING : 0;
    const outline = { width: width + 2 * ring + 1, height: height + 2 * ring + 1 };
    const corner = vertices[i]?.isDecision ? DECISION_CORNER + ring : Infinity;
    return { width: outline.width, height: height + (ring && 2 * UIP_TAG), outline, corner };
  });

  const column = opposite ? columnsOf(graph, pivots, everyStep) : new Map<Literal, number>();
  const leftmost = Math.max(0, ...column.values());
  // Each bystander stands just right of its causes, and so moves no vertex of the conflict.
  for (const { literal, causes } of bystanders) {
    const columns = causes.map((cause) => (column.get(cause) as number) - 1);
    column.set(literal, Math.min(leftmost, ...columns));
  }
  const links = arcs.map(([from, to]) => ({
    from: literals.indexOf(from),
    to: literals.indexOf(to),
    span: opposite ? (column.get(from) as number) - (column.get(to) as number) : 1,
  }));
  const fanIn = Math.max(...vertices.map(({ causes }) => causes.length));
  // Many edges make a tall graph, whose columns must stand apart for the edges to be told apart.
  const ranksep = Math.min(Math.max(26, 8 * fanIn, 2 * arcs.length - 14), 70);
  const layout = leftToRight(nodes, links, { nodesep: 10, edgesep: 7, ranksep, ...spacing });
  const frames = new Map(layout.frames.map(({ x, y }, i) => [literals[i], { x, y, ...sizes[i] }]));
  const edges = arcs.map(([from, to], i) => ({ from, to, points: layout.edges[i] }));
  const inConflict = new Map(frames);
  for (const { literal } of bystanders) inConflict.delete(literal);
  return { frames, edges, cutBefore: (conflictSide) => lineBetween(inConflict, conflictSide) };
}

/** Counted from the right. Each vertex stands as far right as its successors and the cuts allow. */
function columnsOf(
  { vertices }: ConflictGraph,
  pivots: readonly Literal[],
  everyStep: boolean,
): Map<Literal, number> {
  const [opposite, ...rest] = vertices.toReversed();
  const byLiteral = new Map(rest.map((vertex) => [vertex.literal, vertex]));
  const resolved = pivots.flatMap((pivot) => byLiteral.get(pivot) ?? []);
  const isCut = resolved.every(
    ({ causes }, i) => !causes.some((cause) => pivots.slice(0, i).includes(cause)),
  );
  const column = new Map([
    [FALSUM, 0],
    [-opposite.literal, 1],
  ]);
  let leftmost = 1;
  const place = ({ literal, causes }: ConflictVertex, least: number): void => {
    const own = Math.max(column.get(literal) ?? 0, least);
    column.set(literal, own);
    for (const cause of causes) column.set(cause, Math.max(column.get(cause) ?? 0, own + 1));
    leftmost = Math.max(leftmost, own);
  };
  place(opposite, 1);
  if (isCut) for (const vertex of resolved) place(vertex, everyStep ? leftmost + 1 : 1);
  const beyondCut = isCut ? leftmost + 1 : 1;
  // A resolved cause of an unresolved vertex moves left with it, and so must its own causes.
  for (const vertex of rest) place(vertex, resolved.includes(vertex) ? 1 : beyondCut);
  return column;
}

function lineBetween(
  frames: ReadonlyMap<Literal, Frame>,
  conflictSide: ReadonlySet<Literal>,
): number | undefined {
  let [left, right] = [-Infinity, Infinity];
  for (const [literal, { x, width }] of frames) {
    if (conflictSide.has(literal)) right = Math.min(right, x - width / 2);
    else left = Math.max(left, x + width / 2);
  }
  if (left >= right) return undefined;
  return Math.max((left + right) / 2, right - 16);
}
