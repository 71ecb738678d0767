/** The geometry of edges. Arrowheads are shapes of the scene, so no renderer has its own. */
import {
  type Frame,
  type Paint,
  type Path,
  type Point,
  path,
  pointsAlong,
  type Route,
  type Segment,
  THIN,
} from "./scene.js";

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/** The point at `length` from `from`, in the direction of `to`. */
export function towards(from: Point, to: Point, length: number): Point {
  return between(from, to, length / (distance(from, to) || 1));
}

/** The point at `length` from `at`, to the right of one who walks from there towards `to`. */
export function beside(at: Point, to: Point, length: number): Point {
  const ahead = towards(at, to, length);
  return { x: at.x - (ahead.y - at.y), y: at.y + (ahead.x - at.x) };
}

/** How far a point lies outside a frame with round corners. It is negative inside. */
export function clearance(point: Point, frame: Frame, radius = Infinity): number {
  const corner = Math.min(radius, frame.width / 2, frame.height / 2);
  const dx = Math.abs(point.x - frame.x) - frame.width / 2 + corner;
  const dy = Math.abs(point.y - frame.y) - frame.height / 2 + corner;
  return Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(Math.max(dx, dy), 0) - corner;
}

/** Where the line from the centre of a frame to a point outside crosses its outline. */
export function rim(frame: Frame, to: Point, radius = Infinity): Point {
  let [inside, outside] = [0, 1];
  for (let round = 0; round < 16; round++) {
    const share = (inside + outside) / 2;
    if (clearance(between(frame, to, share), frame, radius) < 0) inside = share;
    else outside = share;
  }
  return between(frame, to, outside);
}

export function polyline([start, ...rest]: readonly Point[], paint: Paint): Path {
  return path({ start, segments: rest.map((point) => [point]) }, paint);
}

export function horizontal(y: number, from: number, to: number, paint: Paint): Path {
  return path({ start: { x: from, y }, segments: [[{ x: to, y }]] }, paint);
}

export function vertical(x: number, from: number, to: number, paint: Paint): Path {
  return path({ start: { x, y: from }, segments: [[{ x, y: to }]] }, paint);
}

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

/** Whether a polyline comes within two points of a frame with round corners. */
export function touches(points: readonly Point[], frame: Frame, radius = Infinity): boolean {
  const [left, right] = [frame.x - frame.width / 2 - 2, frame.x + frame.width / 2 + 2];
  const [top, bottom] = [frame.y - frame.height / 2 - 2, frame.y + frame.height / 2 + 2];
  return points.some((b, i) => {
    const a = points[Math.max(i - 1, 0)];
    if (Math.max(a.x, b.x) < left || Math.min(a.x, b.x) > right) return false;
    if (Math.max(a.y, b.y) < top || Math.min(a.y, b.y) > bottom) return false;
    const length = distance(a, b);
    // Nothing can be met within the clearance of a point, so the walk may stride that far.
    for (let walked = 0; walked <= length; ) {
      const room = clearance(towards(a, b, walked), frame, radius);
      if (room < 2) return true;
      walked += room - 1;
    }
    return false;
  });
}
