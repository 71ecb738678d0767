/** Binary tree pebblings and the robust transform: Section 5.3, and Lemma 5.21. */

import fc from "fast-check";
import { upTo } from "../../src/collections/ranges.js";
import type { Dag } from "../../src/pebbling/dag.js";
import { binaryTree } from "../../src/pebbling/families/binary-tree.js";
import { bitReversal } from "../../src/pebbling/families/bit-reversal.js";
import { path } from "../../src/pebbling/families/path.js";
import {
  type Cost,
  checkBlackWhitePebbling,
  checkPebbling,
  IllegalMove,
  type Move,
  type Pebbling,
  signedOf,
} from "../../src/pebbling/game.js";
import { blackPebblingOf } from "../../src/pebbling/trees/black-pebbling.js";
import { cacheFreeTree } from "../../src/pebbling/trees/cache-free.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { leavesLast } from "../../src/pebbling/trees/leaves-last.js";
import { robustDag, robustnessFault, robustTree } from "../../src/pebbling/trees/robust.js";
import * as translate from "../../src/pebbling/trees/robust-pebblings.js";
import type { TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { EVERY_UIP, flagsOf, type Opponent } from "../generators/adversaries.js";
import { dags, pebbledLadders, sharesInnerVertex } from "../generators/dags.js";
import { editDag, editTree, editTreeOf } from "../generators/edits.js";
import { ALL_DAGS, ALL_TREES, against } from "../generators/enumerations.js";
import { GRAPHS, paired, TREES_AND_COMBS } from "../generators/families.js";
import { completePebbling, walks } from "../generators/games.js";
import { combs, twicePebbledTrees } from "../generators/special-trees.js";
import { treePebblings } from "../generators/trees.js";
import { ensureBuilt } from "../proofs.js";
import { ensureCost } from "../reports.js";
import { tested } from "../saboteur.js";
import { beside, graphWitness, pebblingWitness, treeWitness } from "../witnesses.js";
import {
  brokenCondition,
  caches,
  cdclBound,
  coverTree,
  refute,
  TREE_CASES,
} from "./tree-bounds.js";

const anyTrees = fc.oneof(
  { arbitrary: treePebblings(), weight: 2 },
  { arbitrary: twicePebbledTrees(), weight: 2 },
  { arbitrary: combs(), weight: 1 },
);
/** Every inner node has two children, so Definition 5.10 gets as far as its second condition. */
const binaryTrees = pebbledLadders(7).chain(({ dag }) =>
  fc.constantFrom(cacheFreeTree(dag), depthFirstTree(dag)),
);
/** Those that take polynomial time without caching. */
const SHALLOW = { paths: path, "binary trees": binaryTree, "bit reversal": bitReversal };
const SHARING = "an inner vertex with two successors";
const WAITING = "ten cached leaves left of inner nodes";

export const claims: readonly Claim[] = [
  defineClaim({
    id: "proposition-5.5",
    statement: "the depth-first tree has time ≤ |V| + |E|, and indeed ≤ |E| + 1",
    instances: dags({ maxVertices: 30 }),
    exhaustive: ALL_DAGS,
    covers: { [SHARING]: 0.15 },
    grown: GRAPHS,
    work: 15_000,
    edit: editDag,
    check(dag) {
      const tree = treeOf(dag, depthFirstTree);
      const { time } = tree;
      // The repaired Lemma 5.13 asks for this.
      ensure(`${leavesLast(tree)}` === `${tree}`, "a cached leaf is left of an inner node");
      ensureAtMost("the time, by the paper's bound", time, dag.size + dag.edgeCount);
      ensureAtMost("the time", time, dag.edgeCount + 1);
    },
    witness: (dag) => graphWitness(dag, "pebbling", " --tree time"),
  }),
  defineClaim({
    id: "proposition-5.8",
    statement: "a tree T gives a black pebbling of time ≤ 2|T| and space ≤ space(T)",
    instances: anyTrees,
    exhaustive: ALL_TREES,
    covers: TREE_CASES,
    grown: TREES_AND_COMBS,
    work: 20_000,
    edit: editTree,
    check(tree) {
      const cost = legal(() => checkPebbling(tree.dag, tested(blackPebblingOf)(tree)));
      ensureCost("the pebbling", cost, { time: 2 * tree.time, space: tree.space });
      spend(tree.order);
      coverTree(tree);
    },
    witness: (tree) => treeWitness(tree, "pebbling"),
  }),
  defineClaim({
    id: "proposition-5.8-as-printed",
    statement: "removing the pebble on ℓ(p) whenever the lifespan of a node p ends is legal",
    kind: "gap in a proof",
    instances: treePebblings(),
    exhaustive: ALL_TREES,
    check: (tree) => void legal(() => checkPebbling(tree.dag, printedPebbling(tree))),
    witness(tree) {
      const moves = pebblingWitness({ dag: tree.dag, pebbling: printedPebbling(tree) }, "pebbling");
      return beside(moves, "from the tree", "nodes.tree", String(tree));
    },
  }),
  defineClaim({
    id: "proposition-5.9",
    statement: "at depth d, a tree with only source leaves has time ≤ 2^(d+1) − 1, space ≤ d + 2",
    instances: dags({ maxVertices: 14 }),
    exhaustive: ALL_DAGS,
    covers: { [SHARING]: 0.1 },
    grown: SHALLOW,
    work: 2000,
    check(dag) {
      const tree = treeOf(dag, cacheFreeTree);
      const d = depthOf(dag);
      ensureCost("the tree", tree, { time: 2 ** (d + 1) - 1, space: d + 2 });
      ensure(!caches(tree), "a leaf is no source");
      ensureAtMost(
        "the space, by the best order of children",
        tree.space,
        leastSpace(dag, dag.sink),
      );
    },
    witness: (dag) => graphWitness(dag, "pebbling", " --tree space"),
  }),
  translations("black", 1, {
    play: (dag, walk): Pebbling => completePebbling(dag, walk, ["black"]).map(signedOf),
    measure: checkPebbling,
    to: translate.pebblingToRobust,
    from: translate.pebblingFromRobust,
  }),
  translations<readonly Move[]>("black-white", 2, {
    play: (dag, walk) => completePebbling(dag, walk, ["black", "white"]),
    measure: checkBlackWhitePebbling,
    to: translate.blackWhiteToRobust,
    from: translate.blackWhiteFromRobust,
    hasWhite: (moves) => moves.some(({ colour }) => colour === "white"),
  }),
  defineClaim({
    id: "lemma-5.13",
    statement: "r(T) is robust, with time ≤ 4|T|; with cached leaves last, space ≤ 2·space(T) + 1",
    instances: fc.oneof({ arbitrary: anyTrees, weight: 5 }, binaryTrees),
    exhaustive: ALL_TREES,
    covers: { ...TREE_CASES, [WAITING]: 0.04, "a tree that first breaks condition 2": 0.02 },
    runs: 300,
    witness: (tree) => treeWitness(tree, "pebbling", " --leaves-last"),
    grown: TREES_AND_COMBS,
    work: 15_000,
    edit: editTree,
    check(tree) {
      const [printed, repaired] = [robustTree(tree), robustTree(rearranged(tree))];
      ensure(`${printed.dag}` === `${robustDag(tree.dag)}`, "r(T) is no tree of r(G)");
      const fault = robustnessFault(printed) ?? robustnessFault(repaired);
      ensure(!fault, `r(T) is not robust: ${fault?.message}`);
      const [said, broken] = [robustnessFault(tree)?.condition, brokenCondition(tree)];
      ensure(said === broken, `T is said to break condition ${said}, and not ${broken}`);
      cover("a tree that first breaks condition 2", broken === 2);
      ensureCost("r(T)", repaired, { time: 4 * tree.time, space: 2 * tree.space + 1 });
    },
  }),
  defineClaim({
    id: "lemma-5.13-as-printed",
    statement: "r(T) has space ≤ 2·space(T) + 3 (any other constants fail too)",
    kind: "gap in a proof",
    instances: combs(),
    check: (tree) => ensureCost("r(T)", robustTree(tree), { space: 2 * tree.space + 3 }),
    witness: (tree) => treeWitness(tree, "pebbling"),
  }),
  defineClaim<[TreePebbling, Opponent]>({
    id: "lemma-5.21",
    place: "Lemma 5.21(1)",
    statement: "T, with cached leaves last, gives CDCL time ≤ 280|T| and space ≤ 6·space(T) + 6",
    ...against(EVERY_UIP, anyTrees, ALL_TREES),
    covers: { ...TREE_CASES, [WAITING]: 0.01 },
    runs: 40,
    grown: paired(TREES_AND_COMBS, { learn: "last-uip" }),
    edit: editTreeOf,
    check: ([tree, opponent]) =>
      ensureCost("the refutation", refute(rearranged(tree), opponent), cdclBound(tree)),
    witness: ([tree, opponent]) =>
      treeWitness(tree, "prove binary-pebble", ` --leaves-last${flagsOf(opponent)}`),
  }),
  defineClaim({
    id: "lemma-5.21-as-printed",
    place: "Lemma 5.21(1)",
    statement: "BinaryPebble on r(T) has space ≤ 6·space(T) + 6 (any other constants fail too)",
    kind: "gap in a proof",
    instances: combs(),
    check: (tree) => ensureCost("the refutation", refute(tree), cdclBound(tree)),
    witness: (tree) => treeWitness(tree, "prove binary-pebble"),
  }),
];

function treeOf(dag: Dag, strategy: (dag: Dag) => TreePebbling): TreePebbling {
  const tree = tested(strategy)(dag);
  ensure(tree.dag === dag, "the tree is of another graph");
  cover(SHARING, sharesInnerVertex(dag));
  spend(tree.order);
  return tree;
}

/** With cached leaves last, and as many nodes. */
function rearranged(tree: TreePebbling): TreePebbling {
  const waits = (p: number): boolean =>
    tree.cacheNode(tree.left(p)) > 0 && !tree.isLeaf(tree.right(p));
  cover(WAITING, upTo(tree.order).filter(waits).length >= 10);
  coverTree(tree);
  const result = tested(leavesLast)(tree);
  ensure(result.order === tree.order, "moving the leaves changes the number of nodes");
  spend(tree.order);
  return result;
}

interface Game<Moves> {
  play(dag: Dag, walk: readonly number[]): Moves;
  measure(dag: Dag, moves: Moves): Cost;
  to(dag: Dag, moves: Moves): Moves;
  from(dag: Dag, moves: Moves): Moves;
  hasWhite?(moves: Moves): boolean;
}

/** Proposition 5.12 for one game. @param slowdown the factor on the time, on the way back */
function translations<Moves>(name: string, slowdown: number, game: Game<Moves>): Claim {
  const { play, measure, to, from, hasWhite } = game;
  const longWalk = upTo(20).map((i) => 37 * i * i);
  return defineClaim<[Dag, walk: number[]]>({
    id: `proposition-5.12-${name}`,
    statement: `${name} pebblings go to r(G) in time 7τ and space s + 2, and back in ${slowdown > 1 ? slowdown : ""}τ and s`,
    instances: fc.tuple(dags({ maxVertices: 7 }), walks),
    covers: { [SHARING]: 0.03, ...(hasWhite && { "a white pebble": 0.25 }) },
    grown: paired(SHALLOW, longWalk),
    work: 5000,
    check([dag, walk]) {
      const [robust, moves] = [robustDag(dag), play(dag, walk)];
      const { time, space } = measure(dag, moves);
      const lifted = to(dag, moves);
      const cost = legal(() => measure(robust, lifted));
      ensureCost("the pebbling of r(G)", cost, { time: 7 * time, space: space + 2 });
      for (const each of [lifted, play(robust, walk)]) {
        const { time, space } = measure(robust, each);
        const back = legal(() => measure(dag, from(dag, each)));
        ensureCost("the pebbling of G", back, { time: slowdown * time, space });
      }
      spend(robust.size + time);
      cover(SHARING, sharesInnerVertex(dag));
      cover("a white pebble", hasWhite?.(moves) ?? false);
    },
    witness: ([dag, walk]) =>
      beside(graphWitness(dag, "pebbling"), "choices", "choices.txt", `[${walk.join(" ")}]`),
  });
}

/** The moves in the proof of Proposition 5.8, without those that would change nothing. */
function printedPebbling(tree: TreePebbling): Pebbling {
  const moves: number[] = [];
  const pebbled = new Set<number>();
  for (let p = 1; p <= tree.order; p++) {
    const v = tree.label(p);
    if (tree.lifespanEnd(p) && !pebbled.has(v)) {
      pebbled.add(v);
      moves.push(v);
    }
    for (const q of tree.endingAt(p)) if (pebbled.delete(tree.label(q))) moves.push(-tree.label(q));
  }
  return moves;
}

function legal(measure: () => Cost): Cost {
  return ensureBuilt(measure, IllegalMove);
}

/** Of a cache-free tree for v, over both orders at each node. */
function leastSpace(dag: Dag, v: number): number {
  const spaces = dag.predecessors(v).map((u) => leastSpace(dag, u));
  const inOrder = (each: number[]): number =>
    Math.max(each.length + 1, ...each.map((space, waiting) => space + waiting));
  return Math.min(inOrder(spaces), inOrder(spaces.toReversed()));
}

function depthOf(dag: Dag): number {
  const depths = [0];
  for (const v of dag.vertices())
    depths.push(Math.max(0, ...dag.predecessors(v).map((u) => depths[u] + 1)));
  return depths[dag.sink];
}
