/** Places for the nodes, branches and cache links of a tree pebbling. */
import type { TreeNode, TreePebbling } from "../../pebbling/trees/tree-pebbling.js";
import { type Interval, isIn, numbersIn } from "../interval.js";
import { type Frame, type Point, pointsAlong } from "../scene/geometry.js";
import { edge, edgeAround, smooth } from "../scene/routes.js";
import { badgeFrames, vertexName, vertexSize } from "./pebble-marks.js";

export interface TreeLayout {
  /** One for each node of the part. */
  readonly frames: readonly Frame[];
  readonly badges: readonly Frame[];
  /** From each node to its parent. */
  readonly branches: ReadonlyMap<TreeNode, readonly Point[]>;
  readonly links: readonly (readonly Point[])[];
}

/** How far a subtree reaches to the left and to the right of its root, at each depth. */
type Contour = (readonly [left: number, right: number])[];

const LAYER = 33;
/** Between two nodes side by side, with room for a badge. */
const GAP = 19;

export function treeLayout(tree: TreePebbling, part: Interval): TreeLayout {
  const nodes = numbersIn(part);
  const frames = tidyFrames(tree, part);
  const frameOf = (p: TreeNode): Frame => frames[p - part.from];
  const children = nodes.filter((p) => isIn(part, tree.parent(p)));
  const branches = new Map(children.map((p) => [p, edge(frameOf(p), [], frameOf(tree.parent(p)))]));
  const links = nodes
    .filter((p) => isIn(part, tree.cacheNode(p)))
    .map((p) => edgeAround(frameOf(p), frameOf(tree.cacheNode(p)), frames, true).points);
  const lines = [...branches.values(), ...links.map((points) => pointsAlong(smooth(points)))];
  return { frames, badges: badgeFrames(frames, lines), branches, links };
}

/** Reingold and Tilford's layout: subtrees are pushed together until their contours touch. */
function tidyFrames(tree: TreePebbling, part: Interval): Frame[] {
  const nodes = numbersIn(part);
  const sizes = nodes.map((p) => vertexSize(vertexName(tree.dag, tree.label(p))));
  const offsets = new Map<TreeNode, number>();
  const contours = new Map<TreeNode, Contour>();
  const joined = (roots: readonly TreeNode[]): Contour => {
    const { shifts, contour } = sideBySide(roots.map((p) => contours.get(p) as Contour));
    for (const [i, p] of roots.entries()) offsets.set(p, shifts[i]);
    return contour;
  };
  nodes.forEach((p, i) => {
    const below = joined(tree.children(p).filter((child) => isIn(part, child)));
    contours.set(p, [[-sizes[i].width / 2, sizes[i].width / 2], ...below]);
  });
  joined(nodes.filter((p) => !isIn(part, tree.parent(p))));

  const frames: Frame[] = [];
  for (const p of nodes.toReversed()) {
    const { x, y } = isIn(part, tree.parent(p))
      ? frames[tree.parent(p) - part.from]
      : { x: 0, y: 0 };
    frames[p - part.from] = {
      x: x + (offsets.get(p) as number),
      y: y + LAYER,
      ...sizes[p - part.from],
    };
  }
  return frames;
}

/** Where the roots of subtrees go, around 0, and their joint contour. */
function sideBySide(subtrees: readonly Contour[]): { shifts: number[]; contour: Contour } {
  const joint: Contour = [];
  const places = subtrees.map((next) => {
    const needed = next.slice(0, joint.length).map(([left], depth) => joint[depth][1] + GAP - left);
    const place = Math.max(0, ...needed);
    next.forEach(([left, right], depth) => {
      joint[depth] = [joint[depth]?.[0] ?? left + place, right + place];
    });
    return place;
  });
  const middle = (places.at(-1) ?? 0) / 2;
  const contour = joint.map(([left, right]) => [left - middle, right - middle] as const);
  return { shifts: places.map((place) => place - middle), contour };
}
