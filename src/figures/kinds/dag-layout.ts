/** Places for the vertices and edges of a DAG: its family's own, or else layers. */

import type { AnyDag, Vertex } from "../../pebbling/dag.js";
import { type Interval, isIn, numbersIn } from "../interval.js";
import {
  distance,
  type Frame,
  type Point,
  pointsAlong,
  rim,
  type Size,
  towards,
} from "../scene/geometry.js";
import { words } from "../scene/label.js";
import { bottomUp, type Layout, type Link, leftToRight } from "../scene/layered.js";
import { arrowKey, type Key } from "../scene/legend.js";
import { arrow, smooth } from "../scene/routes.js";
import type { Shape } from "../scene/shapes.js";
import { atPoints, GAP } from "./natural-layout.js";
import { badgeFrames, vertexName, vertexSize } from "./pebble-marks.js";

/** It has a frame and a badge for each vertex of the part. */
export interface DagLayout extends Layout {
  readonly badges: readonly Frame[];
  /** A source whose edges would cover the picture, such as * in r(G). They are drawn as stubs. */
  readonly hub?: Vertex;
  /** The edges and the stubs, and the key to the latter. */
  readonly arrows: readonly Shape[];
  readonly keys: readonly Key[];
}

const STUB = 10;
const STUB_PAINT = { stroke: "green", weight: 0.45 } as const;
const DIRECTIONS = 16;

const latest = new WeakMap<AnyDag, { part: Interval; layout: DagLayout }>();

/** It does not depend on the state, so one who steps through a trace pays for it once. */
export function dagLayout(dag: AnyDag, part: Interval): DagLayout {
  const known = latest.get(dag);
  if (known?.part.from === part.from && known.part.to === part.to) return known.layout;
  const layout = layOut(dag, part);
  latest.set(dag, { part, layout });
  return layout;
}

function layOut(dag: AnyDag, part: Interval): DagLayout {
  const vertices = numbersIn(part);
  const sizes = vertices.map((v) => vertexSize(vertexName(dag, v)));
  const fed = vertices.filter((v) => dag.predecessors(v).includes(1));
  const hub = fed.length > Math.max(3, vertices.length / 3) ? 1 : undefined;
  const arcs = vertices.flatMap((v) =>
    dag
      .predecessors(v)
      .filter((u) => isIn(part, u) && u !== hub)
      .map((u) => ({ from: u - part.from, to: v - part.from })),
  );
  const { position } = dag.labels;
  const points = position && vertices.map(position).map(([x, y]) => ({ x, y: -y }));
  const { frames, edges } =
    (points && atPoints(points, sizes, arcs, hub === part.from)) ?? inLayers(sizes, arcs);
  const badges = badgeFrames(
    frames,
    edges.map((points) => pointsAlong(smooth(points))),
  );
  const stubs = hub ? fed.map((v) => stubInto(v - part.from, { frames, badges, edges }, arcs)) : [];
  const arrows = [
    ...edges.flatMap((points) => arrow(points, { stroke: "muted" })),
    ...stubs.flatMap((points) => arrow(points, STUB_PAINT)),
  ];
  const meaning = hub && [words("short arrow: edge from "), ...vertexName(dag, hub)];
  const keys = meaning ? [arrowKey(STUB_PAINT, meaning)] : [];
  return { frames, badges, edges, hub, arrows, keys };
}

/** From the bottom up, but a graph that is a path lies on its side. */
function inLayers(sizes: readonly Size[], arcs: readonly Link[]): Layout {
  const isPath = new Set(arcs.map(({ to }) => to)).size === arcs.length;
  // Many edges make a wide graph, in which they would run nearly level between close layers.
  const ranksep = Math.min(GAP.x + 0.7 * Math.max(arcs.length - sizes.length, 0), 56);
  return (isPath ? leftToRight : bottomUp)(sizes, arcs, { nodesep: GAP.x, edgesep: 9, ranksep });
}

/** A short arrow from the direction that is farthest from the vertex's edges and its badge. */
function stubInto(
  index: number,
  { frames, badges, edges }: Pick<DagLayout, "frames" | "badges" | "edges">,
  arcs: readonly Link[],
): Point[] {
  const frame = frames[index];
  const taken = arcs.flatMap(({ from, to }, i) => {
    if (from === index) return [edges[i][0]];
    return to === index ? [edges[i][edges[i].length - 1]] : [];
  });
  taken.push(rim(frame, badges[index]));
  const tips = Array.from({ length: DIRECTIONS }, (_, i) => {
    const [angle, far] = [(2 * Math.PI * i) / DIRECTIONS, frame.width];
    return rim(frame, { x: frame.x + far * Math.cos(angle), y: frame.y + far * Math.sin(angle) });
  });
  const room = (tip: Point): number => Math.min(...taken.map((point) => distance(point, tip)));
  const tip = tips.reduce((best, next) => (room(next) > room(best) + 0.01 ? next : best));
  return [towards(tip, frame, -STUB), tip];
}
