/** Robust trees (Definition 5.10), and how to make any tree robust (Lemma 5.13). */
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { STAR, Subdivision } from "./robust-dag.js";
import { type TreeNode, TreePebbling } from "./tree-pebbling.js";

export { robustDag } from "./robust-dag.js";

export interface RobustnessFault {
  /** Of Definition 5.10. */
  readonly condition: 1 | 2 | 3;
  /** The inner node p at which it fails. */
  readonly node: TreeNode;
  readonly message: string;
}

/** r(T), a robust tree pebbling of r(G) with fewer than 4·|T| nodes. */
export function robustTree(tree: TreePebbling): TreePebbling {
  const subdivision = new Subdivision(tree.dag);
  const postfix = new IntBuffer();
  for (let p = 1; p <= tree.order; p++) {
    const v = tree.label(p);
    if (!tree.isLeaf(p) && !tree.right(p)) postfix.push(-STAR);
    postfix.push(tree.isLeaf(p) ? -subdivision.vertex(v) : subdivision.vertex(v));
    if (p === tree.root) break;
    postfix.push(-STAR);
    postfix.push(subdivision.edge(v, tree.label(tree.parent(p))));
  }
  return new TreePebbling(subdivision.dag, postfix.view());
}

/** Why the tree is not robust, at the earliest node that shows it. `undefined` if it is robust. */
export function robustnessFault(tree: TreePebbling): RobustnessFault | undefined {
  const { dag } = tree;
  const at = (p: TreeNode): string => `node ${p} (vertex ${dag.nameOf(tree.label(p))})`;
  const fault = (condition: 1 | 2 | 3, node: TreeNode, reason: string): RobustnessFault => {
    return { condition, node, message: `condition ${condition} fails at ${at(node)}: ${reason}` };
  };
  // The right subtree of p is the nodes between its left child and p, so the latest node tells all.
  const lastMention = new Int32Array(dag.size + 1);
  const lastCachedLeaf = new Int32Array(tree.order + 1);
  for (let p = 1; p <= tree.order; p++) {
    const l = tree.left(p);
    if (l) {
      if (!tree.right(p)) return fault(1, p, "it has only one child");
      const u = tree.label(l);
      const mention = lastMention[u];
      if (mention > l) {
        const role = tree.label(mention) === u ? "the label" : "a predecessor";
        const where = `${role} of ${at(mention)} in its right subtree`;
        return fault(2, p, `vertex ${dag.nameOf(u)} of its left child is ${where}`);
      }
      const q = tree.right(l);
      if (q && lastCachedLeaf[q] > l) {
        const where = `the cache node of leaf ${lastCachedLeaf[q]} in its right subtree`;
        return fault(3, p, `${at(q)}, the right child of its left child, is ${where}`);
      }
    }
    const v = tree.label(p);
    lastMention[v] = p;
    for (let i = 0; i < dag.inDegreeOf(v); i++) lastMention[dag.predecessor(v, i)] = p;
    lastCachedLeaf[tree.cacheNode(p)] = p;
  }
  return undefined;
}
