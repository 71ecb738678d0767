/** BinaryPebble: Lemma 5.14 and Claims 5.15 to 5.20. */

import fc, { type Arbitrary } from "fast-check";
import { type BinaryPebbleOptions, binaryPebble } from "../../src/pebbling/binary-pebble.js";
import { binaryTree } from "../../src/pebbling/families/binary-tree.js";
import { bitReversalTree } from "../../src/pebbling/families/bit-reversal.js";
import {
  carlsonSavageSpaceTree,
  carlsonSavageTimeTree,
} from "../../src/pebbling/families/carlson-savage.js";
import { pyramidTree } from "../../src/pebbling/families/pyramid.js";
import { cacheFreeTree } from "../../src/pebbling/trees/cache-free.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { robustnessFault, robustTree } from "../../src/pebbling/trees/robust.js";
import type { TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { withCheckpoints, withEveryPropagationListed } from "../checkpoints.js";
import { type Claim, defineClaim, type Enumerator, ensureAtMost } from "../claim.js";
import {
  EVERY_CUT,
  EVERY_UIP,
  FOUR_SOLVERS,
  flagsOf,
  type Opponent,
  type Opposition,
} from "../generators/adversaries.js";
import { dags } from "../generators/dags.js";
import { ALL_TREES, against, derived } from "../generators/enumerations.js";
import { type Families, grownFrom, mixedTree, paired, TREES } from "../generators/families.js";
import {
  cachingRobustTrees,
  robustTreePebblings,
  twicePebbledTrees,
} from "../generators/special-trees.js";
import { treePebblings } from "../generators/trees.js";
import { runWithoutRestarts } from "../reports.js";
import { tested } from "../saboteur.js";
import { treeWitness } from "../witnesses.js";
import { caches, coverTree, repebbles, TREE_CASES } from "./tree-bounds.js";
import * as invariants from "./visit-invariants.js";

interface Instance {
  readonly tree: TreePebbling;
  /** The run is on r(T), not on T. */
  readonly transform: boolean;
}

type Heading = Pick<Claim, "id" | "statement" | "runs" | "work" | "kind" | "covers">;

interface Entry extends BinaryPebbleOptions, Heading {
  readonly trees?: Arbitrary<Instance>;
  /** Default: r(T) of mixed trees, for a claim that holds. */
  readonly families?: Families<Instance>;
  readonly all?: Enumerator<Instance>;
  /** Default: `TREE_CASES`. */
  readonly treeCases?: Claim["covers"];
  readonly opposition?: Opposition;
  readonly invariant?: invariants.Invariant;
  /** For an invariant that must see every element. */
  readonly observer?: typeof invariants.nothingElsePropagates;
  /** The factors on the time and the space of the robust tree. */
  readonly within?: { readonly time: number; readonly space: number };
}

const toTransform = (tree: TreePebbling): Instance => ({ tree, transform: true });
const asItIs = (tree: TreePebbling): Instance => ({ tree, transform: false });

const transformed = fc.oneof(treePebblings(), twicePebbledTrees()).map(toTransform);
/** In r(T) no right child has an inner right child, so it takes these to try that part of Cleanup. */
const complete = fc
  .noBias(fc.integer({ min: 3, max: 5 }))
  .map((h) => depthFirstTree(binaryTree(h)));
const robust = fc
  .oneof(
    { arbitrary: robustTreePebblings(), weight: 1 },
    { arbitrary: cachingRobustTrees(), weight: 3 },
    { arbitrary: twicePebbledTrees().map(robustTree), weight: 3 },
    { arbitrary: complete, weight: 1 },
  )
  .map(asItIs);
/** No node of these is passed over, so the fault in Claim 5.19 does not show on them. */
const fullyCached = dags().map((dag) => toTransform(depthFirstTree(dag)));

/** Those that only cache or only repebble, and those of Section 5.5, some of which do both. */
const harmless = fc
  .oneof(
    dags({ maxVertices: 14 }).map(depthFirstTree),
    dags({ maxVertices: 7 }).map(cacheFreeTree),
    fc
      .constantFrom(
        () => carlsonSavageTimeTree(2, 2),
        () => carlsonSavageTimeTree(1, 3),
        () => carlsonSavageSpaceTree(1, 3),
        () => bitReversalTree(4, 3),
        () => pyramidTree(6),
      )
      .map((build) => build()),
  )
  .map(toTransform);

const ALL_TRANSFORMED = derived(
  ALL_TREES,
  (tree) => [toTransform(tree)],
  (scope) => `r(T) of ${scope}`,
);
const ALL_ROBUST = derived(
  ALL_TREES,
  (tree) => (robustnessFault(tree) ? [] : [asItIs(tree)]),
  (scope) => scope.replace("trees", "robust trees"),
);

const ALL_UNMIXED = derived(
  ALL_TREES,
  (tree) => (repebbles(tree) && caches(tree) ? [] : [toTransform(tree)]),
  (scope) => `r(T) of ${scope} that do not both cache and repebble`,
);

const MIXED = grownFrom({ "mixed trees": mixedTree }, toTransform);

const ENTRIES: readonly Entry[] = [
  {
    id: "lemma-5.14",
    statement:
      "BinaryPebble on r(T) takes time ≤ 70|r(T)|, space ≤ 3·space(r(T)) + 3, under any UIP",
    trees: transformed,
    families: grownFrom(TREES, toTransform),
    work: 200_000,
    invariant: invariants.everyInnerNodeIsVisited,
    within: { time: 70, space: 3 },
    runs: 80,
  },
  {
    id: "lemma-5.14-robust",
    statement:
      "BinaryPebble on any robust T takes time ≤ 110|T|, space ≤ 7·space(T) + 3, under any UIP",
    trees: robust,
    families: { "binary trees": (h) => asItIs(depthFirstTree(binaryTree(h))) },
    work: 200_000,
    all: ALL_ROBUST,
    invariant: invariants.everyInnerNodeIsVisited,
    covers: { "a right child pebbled on arrival": 0.01 },
    within: { time: 110, space: 7 },
    runs: 120,
  },
  {
    id: "lemma-5.14-as-printed",
    statement: "BinaryPebble is a refutation under any cutting scheme",
    kind: "false statement",
    trees: fullyCached,
    opposition: EVERY_CUT,
    asPrinted: true,
  },
  {
    id: "lemma-5.14-unrepaired",
    statement:
      "the printed BinaryPebble meets the bounds of lemma-5.14 if T only caches, only repebbles, or is of Section 5.5",
    trees: harmless,
    families: { pyramids: (h) => toTransform(pyramidTree(h)) },
    all: ALL_UNMIXED,
    invariant: invariants.leavesArePebbled,
    treeCases: { "a cached leaf": 0.15 },
    within: { time: 70, space: 3 },
    runs: 20,
    asPrinted: true,
  },
  {
    id: "claim-5.15",
    statement: "after DeepVisit, l is pebbled, and so is r or both of its children",
    invariant: invariants.childrenArePebbled,
    covers: { "r is not pebbled": 0.4 },
  },
  {
    id: "claim-5.16",
    statement:
      "Cleanup leaves ≤ 3 pebbles a live node; without repebbling, each scaffolding is ≤ 3",
    trees: fc.oneof(transformed, transformed, robust, robust, complete.map(asItIs)),
    invariant: invariants.scaffoldingIsSmall,
    covers: {
      "a Cleanup without repebbling": 0.1,
      "a Cleanup above three inner right children": 0.02,
    },
  },
  {
    id: "claim-5.17",
    statement:
      "at a visit the path is even, left siblings may be odd, and nothing else is assigned",
    invariant: invariants.trailFollowsPath,
    covers: { "an odd left sibling": 0.4 },
  },
  {
    id: "claim-5.18",
    statement: "at a visit, no vertex below the visited node is assigned",
    invariant: invariants.subtreeIsUnassigned,
    covers: { "a visit below the root": 0.4 },
  },
  {
    id: "claim-5.19",
    statement: "a leaf is pebbled whenever a visit decides on it",
    invariant: invariants.leavesArePebbled,
    covers: { "a decision on a cached leaf": 0.3 },
  },
  {
    id: "claim-5.19-as-printed",
    statement: "a leaf is pebbled whenever the printed DeepVisit decides on it",
    kind: "false statement",
    trees: twicePebbledTrees().map(toTransform),
    invariant: invariants.leavesArePebbled,
    asPrinted: true,
  },
  {
    id: "claim-5.20",
    statement: "only the clauses that the visits list are ever unit or falsified",
    observer: invariants.nothingElsePropagates,
  },
  {
    id: "claim-5.20-as-printed",
    statement: "only the listed clauses are unit or falsified, with erasure only in Cleanup",
    kind: "open choice",
    trees: fullyCached,
    observer: invariants.nothingElsePropagates,
    asPrinted: true,
    cleanupOnly: true,
  },
];

function claimOf(entry: Entry): Claim {
  const { id, statement, kind, asPrinted, cleanupOnly, invariant, observer, within } = entry;
  const { trees = fc.oneof(transformed, robust), opposition = EVERY_UIP } = entry;
  return defineClaim<[Instance, Opponent]>({
    id,
    statement,
    kind,
    runs: entry.runs ?? (kind ? undefined : 40),
    ...against(observer ? FOUR_SOLVERS : opposition, trees, entry.all ?? ALL_TRANSFORMED),
    covers: kind ? undefined : { ...(entry.treeCases ?? TREE_CASES), ...entry.covers },
    grown: kind ? undefined : paired(entry.families ?? MIXED, {}),
    work: entry.work ?? 100_000,
    check([instance, opponent]) {
      const tree = instance.transform ? robustTree(instance.tree) : instance.tree;
      const plain = tested(binaryPebble)(tree, { asPrinted, cleanupOnly });
      const listed = observer ? withEveryPropagationListed(plain) : plain;
      const construction = invariant ? withCheckpoints(listed, () => invariant(tree)) : listed;
      const { time, space } = runWithoutRestarts(construction, opponent, observer?.(tree));
      coverTree(tree);
      if (!within) return;
      ensureAtMost("the time", time, within.time * tree.time);
      ensureAtMost("the space", space, within.space * tree.space + 3);
    },
    witness([{ tree, transform }, opponent]) {
      const flags = [
        !transform && " --no-transform",
        asPrinted && " --as-printed",
        cleanupOnly && " --cleanup-only",
        flagsOf(opponent),
      ];
      return treeWitness(tree, "prove binary-pebble", flags.filter(Boolean).join(""));
    },
  });
}

export const claims: readonly Claim[] = ENTRIES.map(claimOf);
