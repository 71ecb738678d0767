/** A binary tree pebbling with its cache links. Each node shows the state of its vertex. */

import type { SolverView } from "../../cdcl-model/view.js";
import { nodeOfCall } from "../../pebbling/binary-pebble/xor-node.js";
import type { TreeNode, TreePebbling } from "../../pebbling/trees/tree-pebbling.js";
import { type Interval, isIn, numbersIn, partOf } from "../interval.js";
import { arrowKey, lineKey } from "../scene/legend.js";
import { arrow } from "../scene/routes.js";
import { polyline } from "../scene/shapes.js";
import {
  type VertexLook,
  vertexKeys,
  vertexName,
  vertexShapes,
  vertexStates,
} from "./pebble-marks.js";
import { type StateScene, stateScene } from "./state-scene.js";
import { treeLayout } from "./tree-layout.js";

const MAX_NODES = 200;
const BRANCH = { stroke: "muted" } as const;
const VISIT = { stroke: "ink", weight: 2 } as const;
const CACHE_LINK = { stroke: "blue", weight: 0.8, dashed: true } as const;

/**
 * @param visited the node whose path to the root is marked
 * @param part the nodes to draw, in left postfix order. Default: all.
 */
export function treeScene(
  view: SolverView,
  tree: TreePebbling,
  visited?: TreeNode,
  part?: Interval,
): StateScene {
  const shown = partOf({ from: 1, to: tree.order }, MAX_NODES, "nodes", part);
  const nodes = numbersIn(shown);
  const { frames, badges, branches, links } = treeLayout(tree, shown);
  const looks = nodes.map(looksIn(view, tree, shown));
  const marked = new Set<TreeNode>();
  for (let p = visited; p; p = tree.parent(p)) marked.add(p);
  const shapes = [
    ...[...branches].map(([p, points]) => polyline(points, marked.has(p) ? VISIT : BRANCH)),
    ...links.flatMap((points) => arrow(points, CACHE_LINK)),
    ...nodes.flatMap((p, i) =>
      vertexShapes(frames[i], badges[i], vertexName(tree.dag, tree.label(p)), looks[i]),
    ),
  ];
  const keys = vertexKeys(looks);
  if (links.length > 0) keys.push(arrowKey(CACHE_LINK, "to the cache node"));
  if ([...marked].some((p) => branches.has(p))) keys.push(lineKey(VISIT, "being visited"));
  const places = new Map(nodes.map((p, i) => [p, frames[i]]));
  return stateScene("The tree pebbling", view, shapes, keys, places);
}

function looksIn(
  view: SolverView,
  tree: TreePebbling,
  part: Interval,
): (p: TreeNode) => VertexLook {
  const stateOf = vertexStates(view);
  const isAssigned = (p: TreeNode): boolean =>
    stateOf(tree.label(p)).values.some((value) => value !== undefined);
  return (p) => {
    const { halves, values } = stateOf(tree.label(p));
    const isSource = tree.dag.isSource(tree.label(p));
    // A source labels many leaves. Its values matter where its parent has some too.
    const matters = !isSource || p === tree.root || isAssigned(tree.parent(p));
    const isCutOff = [tree.parent(p), tree.left(p), tree.cacheNode(p)].some(
      (q) => q > 0 && !isIn(part, q),
    );
    return { halves, values: matters ? values : [], isSource, isCutOff };
  };
}

/** The innermost node that a procedure of BinaryPebble names, in a stack with the outermost first. */
export function visitedNode(tree: TreePebbling, stack: readonly string[]): TreeNode | undefined {
  return stack.flatMap((call) => nodeOfCall(call) ?? []).findLast((node) => node <= tree.order);
}
