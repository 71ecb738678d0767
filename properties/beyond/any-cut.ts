/** Lemma 5.21 for every cutting scheme, by a procedure other than the paper's. */

import fc from "fast-check";
import { anyCutPebble } from "../../src/pebbling/binary-pebble/any-cut.js";
import { binaryTree } from "../../src/pebbling/families/binary-tree.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import type { TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { withEveryPropagationListed } from "../checkpoints.js";
import { type Claim, cover, defineClaim, ensureAtMost } from "../claim.js";
import { ANY_CUT, coverTree, TREE_CASES } from "../elffers/tree-bounds.js";
import { EVERY_CUT, flagsOf, type Opponent } from "../generators/adversaries.js";
import { editTreeOf } from "../generators/edits.js";
import { ALL_TREES_AND_ORDERS, against } from "../generators/enumerations.js";
import { paired, TREES } from "../generators/families.js";
import { twicePebbledTrees } from "../generators/special-trees.js";
import { treePebblings } from "../generators/trees.js";
import { runWithoutRestarts } from "../reports.js";
import { tested } from "../saboteur.js";
import { treeWitness } from "../witnesses.js";

/** A complete binary tree is the dearest in both time and space. */
const complete = fc.integer({ min: 1, max: 5 }).map((h) => depthFirstTree(binaryTree(h)));
const trees = fc.oneof(
  { arbitrary: treePebblings(), weight: 4 },
  { arbitrary: twicePebbledTrees(), weight: 5 },
  complete,
);

export const claims: readonly Claim[] = [
  defineClaim<[TreePebbling, Opponent]>({
    id: "lemma-5.21-any-cut",
    statement: `our procedure on r(T) takes time ≤ ${ANY_CUT.time}|r(T)|, space ≤ ${ANY_CUT.space}·space(r(T)), under any cut`,
    ...against(EVERY_CUT, trees, ALL_TREES_AND_ORDERS),
    runs: 60,
    covers: { ...TREE_CASES, "a cut that is not at a UIP": 0.1 },
    grown: paired(TREES, { learn: "decision" }),
    work: 400_000,
    edit: editTreeOf,
    check([tree, opponent]) {
      const robust = robustTree(tree);
      const plain = tested(anyCutPebble)(tree);
      // A schedule that looks at the state keeps the exhaustive adversary from merging cuts.
      const construction = opponent.exhaustive ? plain : withEveryPropagationListed(plain);
      const { time, space, scheme } = runWithoutRestarts(construction, opponent);
      ensureAtMost("the time", time, ANY_CUT.time * robust.time);
      ensureAtMost("the space", space, ANY_CUT.space * robust.space);
      coverTree(tree);
      cover("a cut that is not at a UIP", scheme === "cutting");
    },
    witness: ([tree, opponent]) =>
      treeWitness(tree, "prove binary-pebble", ` --any-cut${flagsOf(opponent)}`),
  }),
];
