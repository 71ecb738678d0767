/** A graph at the positions that its family gives to its vertices. */

import { type Frame, frameOf, type Point, type Size } from "../scene/geometry.js";
import type { Layout, Link } from "../scene/layered.js";
import { edgeAround } from "../scene/routes.js";
import { boundsOf, pill } from "../scene/shapes.js";

/** The least room between two vertices, for an arrow and a badge. */
export const GAP = { x: 24, y: 17 };
/** Of the height against the width, and of both. */
const STRETCHES = [1, 1.5, 2.2, 3.2];
const ZOOMS = [1, 1.3];
const LONGEST_SIDE = 2500;

/**
 * The given points in about the least area in which no edge runs through a vertex, where it would
 * read as two other edges. `undefined` if there is none.
 */
export function atPoints(
  points: readonly Point[],
  sizes: readonly Size[],
  arcs: readonly Link[],
  hasHub: boolean,
): Layout | undefined {
  const tries = STRETCHES.flatMap((stretch) => {
    const stretched = points.map(({ x, y }) => ({
      x: x - points[0].x,
      y: stretch * (y - points[0].y),
    }));
    const least = leastScale(stretched, sizes);
    return ZOOMS.map((zoom) => {
      const frames = stretched.map(({ x, y }, i) => ({
        x: zoom * least * x,
        y: zoom * least * y,
        ...sizes[i],
      }));
      if (hasHub) frames[0] = drawnIn(frames[0], frames.slice(1));
      const { width, height } = frameOf(boundsOf(frames.map((frame) => pill(frame, {}))));
      return { frames, side: Math.max(width, height), cost: width * height * Math.sqrt(stretch) };
    });
  });
  for (const { frames } of tries
    .filter(({ side }) => side < LONGEST_SIDE)
    .sort((a, b) => a.cost - b.cost)) {
    const edges = clearEdges(frames, arcs);
    if (edges) return { frames, edges };
  }
  return undefined;
}

/** By how much the points must be spread for the vertices to stand apart. */
function leastScale(points: readonly Point[], sizes: readonly Size[]): number {
  let scale = 0;
  points.forEach((a, i) => {
    points.slice(0, i).forEach((b, j) => {
      const across = ((sizes[i].width + sizes[j].width) / 2 + GAP.x) / Math.abs(a.x - b.x);
      scale = Math.max(scale, Math.min(across, (sizes[i].height + GAP.y) / Math.abs(a.y - b.y)));
    });
  });
  return scale;
}

/** A hub has no edges to make room for, so it need not stand far to the left of the rest. */
function drawnIn(hub: Frame, others: readonly Frame[]): Frame {
  const left = Math.min(...others.map(({ x, width }) => x - width / 2));
  return { ...hub, x: Math.max(hub.x, left - 1.5 * GAP.x - hub.width / 2) };
}

function clearEdges(frames: readonly Frame[], arcs: readonly Link[]): Point[][] | undefined {
  const edges: Point[][] = [];
  for (const { from, to } of arcs) {
    const { points, touched } = edgeAround(frames[from], frames[to], frames);
    if (touched > 0) return undefined;
    edges.push(points);
  }
  return edges;
}
