/** Claims 5.15 to 5.20. They see the replayed state and the node of each call, no more. */

import { clauseOf, type SolverView, trailOf } from "../../src/cdcl-model/view.js";
import { upTo } from "../../src/collections/ranges.js";
import type { Call } from "../../src/engine/driver/commands.js";
import { showClause } from "../../src/io/notation.js";
import { nodeOfCall, type XorNode } from "../../src/pebbling/binary-pebble/xor-node.js";
import type { Vertex } from "../../src/pebbling/dag.js";
import { vertexOf } from "../../src/pebbling/formula.js";
import type { TreeNode, TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import type { Observer } from "../../src/systems/cdcl/replay.js";
import type { Checkpoints } from "../checkpoints.js";
import { cover, ensure, ensureAtMost } from "../claim.js";
import { pebbledIn, repebbles } from "./tree-bounds.js";

export type Invariant = (tree: TreePebbling) => Checkpoints;

function nodeOf({ args }: Call): TreeNode {
  return (args[0] as XorNode).time;
}

/** A check at each call whose name ends in `procedure`. */
function at(
  procedure: string,
  check: (p: TreeNode, view: SolverView) => void,
): Checkpoints["before"] {
  return (call) =>
    call.name.endsWith(procedure) ? (view) => check(nodeOf(call), view) : undefined;
}

/** What the repair promises, and the bound on time rests on: one DeepVisit for each inner node. */
export const everyInnerNodeIsVisited: Invariant = (tree) => {
  const due = upTo(tree.order).filter((p) => !tree.isLeaf(p));
  let done = 0;
  return {
    before: at("DeepVisit", (p, view) => {
      const r = tree.right(p);
      const isPebbled = !tree.isLeaf(r) && pebbledIn(view, tree.dag)(tree.label(r));
      cover("a right child pebbled on arrival", isPebbled);
    }),
    after(call) {
      if (call.name === "DeepVisit") {
        const [p, next] = [nodeOf(call), due[done++]];
        return () => ensure(p === next, `DeepVisit finishes node ${p} where node ${next} is due`);
      }
      if (call.name !== "BinaryPebble") return undefined;
      return () => ensure(done === due.length, `node ${due[done]} is never visited`);
    },
  };
};

export const childrenArePebbled: Invariant = (tree) => ({
  after: at("DeepVisit", (p, view) => {
    const isPebbled = pebbledIn(view, tree.dag);
    const has = (q: TreeNode): boolean => isPebbled(tree.label(q));
    const [l, r] = tree.children(p);
    ensure(has(l), `after DeepVisit of node ${p}, its left child has no pebble`);
    const below = !tree.isLeaf(r) && tree.children(r).every(has);
    ensure(has(r) || below, `after DeepVisit of node ${p}, its right child has no scaffolding`);
    cover("r is not pebbled", !has(r));
  }),
});

/**
 * The repair removes a pebble while its vertex is visited again, and older scaffolding then reaches
 * further down. So with repebbling, only what the proof takes from Claim 5.16 is asked for.
 */
export const scaffoldingIsSmall: Invariant = (tree) => {
  const { dag } = tree;
  const nodes = upTo(tree.order);
  const inner = [...dag.vertices()].filter((v) => !dag.isSource(v));
  const withChildren = (some: TreeNode[]): TreeNode[] =>
    some.flatMap((q) => [q, ...tree.children(q)]);
  const isExact = !repebbles(tree);
  return {
    after: at("Cleanup", (j, view) => {
      const isPebbled = pebbledIn(view, dag);
      const third = tree.right(tree.right(tree.right(j)));
      cover("a Cleanup above three inner right children", third > 0 && !tree.isLeaf(third));
      const alive = nodes.filter((q) => q <= j && j <= tree.lifespanEnd(q));
      const near = withChildren(withChildren(alive)).map((q) => tree.label(q));
      const stray = inner.find((v) => isPebbled(v) && !near.includes(v));
      ensure(!stray, `vertex ${stray} has a pebble, but is near no node that is alive`);
      ensureAtMost("the number of pebbles", inner.filter(isPebbled).length, 3 * alive.length);
      if (!isExact) return;
      cover("a Cleanup without repebbling");
      const sizeOf = (q: TreeNode): number =>
        isPebbled(tree.label(q)) ? 1 : tree.children(q).reduce((sum, c) => sum + sizeOf(c), 0);
      for (const q of alive) ensureAtMost("the scaffolding", sizeOf(q), 3, `node ${q} alive`);
    }),
  };
};

export const trailFollowsPath: Invariant = (tree) => ({
  before: at("Visit", (p, view) => {
    const parityOf = (q: TreeNode): number | undefined => {
      const [first, second] = [1, 0].map((i) => Math.sign(view.positionOf(2 * tree.label(q) - i)));
      return first && second ? Number(first !== second) : undefined;
    };
    const explained = new Set<Vertex>();
    for (let q = p; q; q = tree.parent(q)) {
      ensure(parityOf(q) === 0, `at the visit of node ${p}, node ${q} on its path is not even`);
      explained.add(tree.label(q));
      const sibling = q === tree.root ? q : tree.left(tree.parent(q));
      if (sibling === q || parityOf(sibling) !== 1) continue;
      explained.add(tree.label(sibling));
      cover("an odd left sibling");
    }
    const stray = trailOf(view).find(({ literal }) => !explained.has(vertexOf(literal)));
    ensure(!stray, `at the visit of node ${p}, variable ${stray?.literal} is assigned`);
  }),
});

export const subtreeIsUnassigned: Invariant = (tree) => ({
  before: at("Visit", (p, view) => {
    cover("a visit below the root", p !== tree.root);
    const assigned = new Set(trailOf(view).map(({ literal }) => vertexOf(literal)));
    const open = tree.children(p);
    for (let q = open.pop(); q; q = open.pop()) {
      ensure(!assigned.has(tree.label(q)), `at the visit of node ${p}, node ${q} is assigned`);
      open.push(...tree.children(q));
    }
  }),
});

/** A visit asks about a child when it decides on it. */
export const leavesArePebbled: Invariant = (tree) => ({
  afterDecision(literal, call) {
    const v = vertexOf(literal);
    const children = call ? tree.children(nodeOf(call)) : [];
    const leaf = children.find((q) => tree.cacheNode(q) && tree.label(q) === v);
    if (!leaf) return undefined;
    cover("a decision on a cached leaf");
    return (view) =>
      ensure(pebbledIn(view, tree.dag)(v), `the leaf at node ${leaf} is not pebbled`);
  },
});

/**
 * A unit or falsified clause is an axiom or a pebble clause on a visited node and its children, or
 * else has just been learned. A visit's last conflict comes after it has returned.
 */
export function nothingElsePropagates(tree: TreePebbling): Observer {
  const stack: TreeNode[] = [];
  let returned: TreeNode[] = [];
  return {
    enter: (procedure) => stack.push(nodeOfCall(procedure) ?? 0),
    leave: () => returned.push(...stack.splice(-1)),
    after(element, view) {
      const justLearned = element.kind === "learn" ? element.id : 0;
      if (justLearned) returned = [];
      const visited = [...returned, ...stack.slice(-1)];
      for (const id of [...view.unitClauses(), ...view.falsifiedClauses()]) {
        if (id === justLearned) continue;
        const clause = clauseOf(view, id);
        const vertices = new Set(clause.map(vertexOf));
        const isAround = (p: TreeNode): boolean => {
          const family = [p, ...tree.children(p)].map((q) => tree.label(q));
          return [...vertices].every((v) => family.includes(v));
        };
        if ((view.formula.isAxiom(id) || vertices.size === 1) && visited.some(isAround)) continue;
        ensure(false, `${showClause(view.formula, clause)} propagates or conflicts out of turn`);
      }
    },
  };
}
