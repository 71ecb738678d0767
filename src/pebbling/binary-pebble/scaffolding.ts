/** Which pebbles Cleanup removes: those in the scaffolding of no node that is alive. */
import type { Vertex } from "../dag.js";
import type { TreePebbling } from "../trees/tree-pebbling.js";
import type { Pebbles } from "./pebbles.js";
import { XorNode } from "./xor-node.js";

/** The vertices whose pebbles are not needed once p has been visited. Asked in order of time. */
export type SpareAfter = (p: XorNode) => Vertex[];

/** By the definition in Section 5.4, which looks at every node that is alive. */
export function definedScaffolding(pebbles: Pebbles): SpareAfter {
  let alive: number[] = [];
  let now = 0;
  return ({ tree, time }) => {
    while (now < time) alive.push(++now);
    alive = alive.filter((q) => tree.lifespanEnd(q) >= time);
    const needed = new Set<Vertex>();
    const open = alive.map((q) => new XorNode(tree, q));
    for (let q = open.pop(); q; q = open.pop()) {
      if (pebbles.has(q)) needed.add(q.vertex);
      else open.push(...q.children());
    }
    return [...pebbles.vertices].filter((vertex) => !needed.has(vertex));
  };
}

/**
 * In constant time, for a procedure that visits every inner node. A node needs its pebble until its
 * parent has one, so it is enough to count, for each vertex, the nodes that still wait for that.
 */
export function countedScaffolding(tree: TreePebbling): SpareAfter {
  const cachedLeaves = cachedLeavesOf(tree);
  const waiting = new Int32Array(tree.dag.size + 1);
  return ({ time: p, vertex }) => {
    waiting[vertex] += 1 + cachedLeaves[p];
    const spare: Vertex[] = [];
    const hasPebble = (q: number): void => {
      if (tree.isLeaf(q)) return;
      for (const child of [tree.label(tree.left(q)), tree.label(tree.right(q))]) {
        if (!tree.dag.isSource(child) && --waiting[child] === 0) spare.push(child);
      }
    };
    // The visit of p has pebbled its left child, and the right child of each child.
    const [l, r] = [tree.left(p), tree.right(p)];
    hasPebble(l);
    if (!tree.isLeaf(l)) hasPebble(tree.right(l));
    if (!tree.isLeaf(r)) hasPebble(tree.right(r));
    return spare;
  };
}

/** By node: how many leaves have it as their cache node. */
export function cachedLeavesOf(tree: TreePebbling): Int32Array {
  const counts = new Int32Array(tree.order + 1);
  for (let p = 1; p <= tree.order; p++) if (tree.isLeaf(p)) counts[tree.cacheNode(p)]++;
  return counts;
}
