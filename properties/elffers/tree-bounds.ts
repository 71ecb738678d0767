/** What the claims about tree pebblings share. */

import type { Literal } from "../../src/cdcl-model/formula.js";
import { clauseOf, type SolverView } from "../../src/cdcl-model/view.js";
import { upTo } from "../../src/collections/ranges.js";
import { anyCutPebble } from "../../src/pebbling/binary-pebble/any-cut.js";
import { binaryPebble } from "../../src/pebbling/binary-pebble.js";
import type { Dag, Vertex } from "../../src/pebbling/dag.js";
import type { Cost } from "../../src/pebbling/game.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import type { TreeNode, TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import type { LegalReport } from "../../src/systems/cdcl/interpreter.js";
import { cover, spend } from "../claim.js";
import { flagsOf, type Opponent, UIP_SCHEMES } from "../generators/adversaries.js";
import { ensureCost, runWithoutRestarts } from "../reports.js";
import { tested } from "../saboteur.js";
import { familyWitness, type Witness } from "../witnesses.js";

/** The replay of BinaryPebble on r(T). */
export function refute(tree: TreePebbling, opponent: Opponent = {}): LegalReport {
  return runWithoutRestarts(tested(binaryPebble)(robustTree(tree)), opponent);
}

/** What Lemma 5.21 gives for a tree of this cost: 70 · 4·time, and 3 · (2·space + 1) + 3. */
export function cdclBound({ time, space }: Cost): Cost {
  return { time: 280 * time, space: 6 * space + 6 };
}

/** The factors on the time and the space of r(T), for our procedure under any cut. */
export const ANY_CUT: Cost = { time: 220, space: 6 };
export const BEYOND_UIP = "CDCL under a scheme that is no UIP";

function isUip({ learn = "1uip" }: Opponent): boolean {
  return UIP_SCHEMES.includes(learn);
}

/** The run that `ensureLemma521` makes. */
export function lemma521Witness(family: string, opponent: Opponent): Witness {
  const flags = `${isUip(opponent) ? "" : " --any-cut"}${flagsOf(opponent)}`;
  return familyWitness(family, "prove binary-pebble", flags);
}

/**
 * The last step of each trade-off theorem: BinaryPebble under a UIP scheme, and our procedure under
 * any other cut. Lemma 5.13 fails on some trees, so r(T) is measured.
 * @returns the refutation, unless the tree has more than `largest` nodes
 */
export function ensureLemma521(
  tree: TreePebbling,
  opponent: Opponent,
  largest: number,
): LegalReport | undefined {
  const robust = { time: 4 * tree.time, space: 2 * tree.space + 1 };
  ensureCost("r(T)", robustTree(tree), robust);
  spend(robust.time);
  if (tree.order > largest) return undefined;
  if (isUip(opponent)) {
    const report = refute(tree, opponent);
    ensureCost("the refutation", report, cdclBound(tree));
    return report;
  }
  const report = runWithoutRestarts(tested(anyCutPebble)(tree), opponent);
  const bound = { time: ANY_CUT.time * robust.time, space: ANY_CUT.space * robust.space };
  ensureCost("the refutation for any cut", report, bound);
  cover(BEYOND_UIP);
  return report;
}

export function caches(tree: TreePebbling): boolean {
  return upTo(tree.order).some((p) => tree.cacheNode(p) > 0);
}

export function repebbles(tree: TreePebbling): boolean {
  return tree.order > tree.dag.edgeCount + 1;
}

/** The last is what tells the printed DeepVisit from the repaired one. */
export const TREE_CASES = {
  "a cached leaf": 0.25,
  "a cache node below a vertex that is pebbled again": 0.15,
};

export function coverTree(tree: TreePebbling): void {
  const firstNodes = new Map<number, TreeNode>();
  for (const p of upTo(tree.order)) {
    if (!firstNodes.has(tree.label(p))) firstNodes.set(tree.label(p), p);
    const cache = tree.cacheNode(p);
    if (!cache) continue;
    cover("a cached leaf");
    for (let q = tree.parent(cache); q && q < p; q = tree.parent(q)) {
      cover(
        "a cache node below a vertex that is pebbled again",
        firstNodes.get(tree.label(q)) !== q,
      );
    }
  }
}

/** Definition 5.10 as it is printed: the condition that fails at the earliest node, if any does. */
export function brokenCondition(tree: TreePebbling): 1 | 2 | 3 | undefined {
  const subtree = (p: TreeNode): TreeNode[] => [p, ...tree.children(p).flatMap(subtree)];
  const around = (q: TreeNode): number[] => [
    tree.label(q),
    ...tree.dag.predecessors(tree.label(q)),
  ];
  for (const p of upTo(tree.order).filter((each) => !tree.isLeaf(each))) {
    const [l, r] = tree.children(p);
    if (!r) return 1;
    const right = subtree(r);
    if (right.flatMap(around).includes(tree.label(l))) return 2;
    if (tree.right(l) && right.some((q) => tree.cacheNode(q) === tree.right(l))) return 3;
  }
  return undefined;
}

/** Whether the database, as it is now, holds both pebble clauses of a vertex. */
export function pebbledIn(view: SolverView, dag: Dag): (v: Vertex) => boolean {
  // The pebble clauses are v₁ ∨ v₂ and ¬v₁ ∨ ¬v₂, so each is known by its first literal.
  const firsts = new Set<Literal>();
  for (const id of view.learnedClauses()) {
    const [x, y, more] = clauseOf(view, id);
    if (x % 2 !== 0 && y === x + Math.sign(x) && !more) firsts.add(x);
  }
  return (v) => dag.isSource(v) || (firsts.has(2 * v - 1) && firsts.has(1 - 2 * v));
}
