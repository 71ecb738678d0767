/** Points, rectangles and curves. Lengths are in points, and y grows downwards. */

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, by its centre. */
export interface Frame extends Point, Size {}

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A line to a point, or a cubic curve by two control points. */
export type Segment = readonly [to: Point] | readonly [first: Point, second: Point, to: Point];

export interface Route {
  readonly start: Point;
  readonly segments: readonly Segment[];
}

export function grown(frame: Frame, by: number): Frame {
  return { x: frame.x, y: frame.y, width: frame.width + 2 * by, height: frame.height + 2 * by };
}

export function frameOf({ left, top, right, bottom }: Bounds): Frame {
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}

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

const SAMPLES = 16;

/** The corners of a route, and points at short intervals on its curves. */
export function pointsAlong({ start, segments }: Route): Point[] {
  const points = [start];
  for (const segment of segments) {
    const from = points[points.length - 1];
    if (segment.length === 1) points.push(segment[0]);
    else for (let i = 1; i <= SAMPLES; i++) points.push(onCurve([from, ...segment], i / SAMPLES));
  }
  return points;
}

function onCurve([a, b, c, d]: readonly Point[], t: number): Point {
  const s = 1 - t;
  const at = (axis: "x" | "y"): number =>
    s * s * s * a[axis] + 3 * s * t * (s * b[axis] + t * c[axis]) + t * t * t * d[axis];
  return { x: at("x"), y: at("y") };
}

/** A length as both renderers print it. */
export function rounded(length: number): number {
  return Math.round(length * 100) / 100 + 0;
}
