/** Edges. Arrowheads are shapes of the scene, so no renderer has its own. */
import {
  beside,
  between,
  clearance,
  distance,
  type Frame,
  type Point,
  pointsAlong,
  type Route,
  rim,
  type Segment,
  touches,
  towards,
} from "./geometry.js";
import { type Paint, type Path, path, polyline, THIN } from "./shapes.js";

/**
 * A polyline with each corner cut by a curve that starts up to `reach` before it.
 * By default a lone corner becomes one bow.
 */
export function smooth(
  points: readonly Point[],
  reach = points.length === 3 ? Infinity : 20,
): Route {
  const segments: Segment[] = [];
  const last = points.length - 1;
  for (let i = 1; i < last; i++) {
    const corner = points[i];
    const [from, to] = [i - 1, i + 1].map((j) => {
      // A side between two corners is shared by their curves.
      const room = distance(corner, points[j]) * (j === 0 || j === last ? 0.95 : 0.5);
      return towards(corner, points[j], Math.min(reach, room));
    });
    segments.push([from], [between(from, corner, 2 / 3), between(to, corner, 2 / 3), to]);
  }
  return { start: points[0], segments: [...segments, [points[last]]] };
}

/** An arrow along `points`, with its corners cut as by `smooth`. */
export function arrow(points: readonly Point[], paint: Paint, reach?: number): Path[] {
  const [before, tip] = points.slice(-2);
  const length = Math.min(3.6 + 1.8 * (paint.weight ?? THIN), 0.9 * distance(before, tip));
  const [base, notch] = [length, 0.78 * length].map((back) => towards(tip, before, back));
  const head = [tip, beside(base, tip, 0.38 * length), notch, beside(base, tip, -0.38 * length)];
  return [
    path(smooth([...points.slice(0, -1), notch], reach), paint),
    polyline(head, { fill: paint.stroke }),
  ];
}

/** The points of an edge from the outline of one pill to that of another. */
export function edge(from: Frame, via: readonly Point[], to: Frame): Point[] {
  return [rim(from, via[0] ?? to), ...via, rim(to, via.at(-1) ?? from)];
}

/** How far to one side the control point of a detour may lie, in the order in which to try them. */
const DETOURS = Array.from({ length: 25 }, (_, i) => 8 * Math.ceil(i / 2) * (i % 2 ? 1 : -1));
const LEAST_BOW = 24;

/**
 * An edge between two pills that bends just enough to pass the others, or as many as it can.
 * @param bent is never straight
 */
export function edgeAround(
  from: Frame,
  to: Frame,
  others: readonly Frame[],
  bent = false,
): { points: Point[]; touched: number } {
  const middle = between(from, to, 0.5);
  const reach = distance(from, to) / 2 + Math.max(...DETOURS) / 2;
  const near = others.filter(
    (other) => other !== from && other !== to && clearance(middle, other) < reach,
  );
  let best = { points: [] as Point[], touched: Infinity };
  for (const offset of DETOURS) {
    if (bent && Math.abs(offset) < LEAST_BOW) continue;
    const points = edge(from, offset === 0 ? [] : [beside(middle, to, offset)], to);
    const samples = pointsAlong(smooth(points));
    const touched = near.filter((other) => touches(samples, other)).length;
    if (touched < best.touched) best = { points, touched };
    if (touched === 0) break;
  }
  return best;
}
