/** Layered layout of a DAG, by dagre, with edges that keep clear of the nodes. */
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import { type Frame, type Point, pointsAlong, rim, type Size, touches } from "./geometry.js";
import { smooth } from "./routes.js";

/** The room that a node takes. */
export interface LayeredNode extends Size {
  /** Where its edges end. Default: all of the room. */
  readonly outline?: Size;
  /** The radius of its corners. Default: that of a pill. */
  readonly corner?: number;
}

/** An edge between two indices into the list of nodes. */
export interface Link {
  readonly from: number;
  readonly to: number;
  /** The least number of layers that it goes up. Default: 1. */
  readonly span?: number;
}

export interface Layout {
  readonly frames: readonly Frame[];
  /** For each link, the points for `arrow`, from outline to outline. */
  readonly edges: readonly (readonly Point[])[];
}

export type Spacing = Pick<GraphLabel, "nodesep" | "ranksep" | "edgesep">;
type Placed = LayeredNode & Point;

export function leftToRight(
  nodes: readonly LayeredNode[],
  links: readonly Link[],
  spacing: Spacing,
): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ ...spacing, rankdir: "LR" });
  for (const [i, { width, height }] of nodes.entries()) graph.setNode(`n${i}`, { width, height });
  for (const { from, to, span = 1 } of links) graph.setEdge(`n${from}`, `n${to}`, { minlen: span });
  layout(graph);
  const frames = nodes.map((node, i) => {
    const { x = 0, y = 0 } = graph.node(`n${i}`);
    return { ...node, x, y };
  });
  const edges = links.map(({ from, to }) => {
    const bends = graph.edge(`n${from}`, `n${to}`).points?.slice(1, -1) ?? [];
    return routeOf(frames[from], frames[to], bends, frames);
  });
  return { frames, edges };
}

export function bottomUp(sizes: readonly Size[], links: readonly Link[], spacing: Spacing): Layout {
  const onItsSide = sizes.map(({ width, height }) => ({ width: height, height: width }));
  const { frames, edges } = leftToRight(onItsSide, links, spacing);
  const upright = ({ x, y }: Point): Point => ({ x: y, y: -x });
  return {
    frames: frames.map((frame, i) => ({ ...upright(frame), ...sizes[i] })),
    edges: edges.map((points) => points.map(upright)),
  };
}

/** Dagre's route, or if that touches a node, one that turns only between the columns. */
function routeOf(
  from: Placed,
  to: Placed,
  bends: readonly Point[],
  all: readonly Placed[],
): Point[] {
  const port = (node: Placed, next: Point): Point =>
    rim({ ...node, ...node.outline }, next, node.corner);
  const along = (via: readonly Point[]): Point[] => [
    port(from, via[0] ?? to),
    ...via,
    port(to, via.at(-1) ?? from),
  ];
  const simple = along(bends.length > 1 ? bends : []);
  const samples = pointsAlong(smooth(simple));
  if (!all.some((node) => node !== from && node !== to && touches(samples, node, node.corner)))
    return simple;

  const reach = (x: number): number =>
    Math.max(...all.map((node) => (Math.abs(node.x - x) < 1 ? node.width / 2 + 7 : 0)));
  // Dagre's bends lie in turn between two columns and in one.
  const lanes = bends.filter((_, i) => i % 2 === 1);
  const door = ({ x, y }: Point, side: number, next: Point): Point => ({
    x: x + side * reach(x),
    y: y + 11 * Math.tanh((next.y - y) / 70),
  });
  return along([
    door(from, 1, lanes[0] ?? to),
    ...lanes.flatMap(({ x, y }) => [-1, 1].map((side) => ({ x: x + side * reach(x), y }))),
    door(to, -1, lanes.at(-1) ?? from),
  ]);
}
