/** Instances for every size, on which claims follow their bounds. Each family stresses another part. */
import { Formula } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { seededChoice } from "../../src/engine/driver/random.js";
import { regularGtRefutation } from "../../src/papers/van-gelder/regular-refutations.js";
import { Dag, type Vertex } from "../../src/pebbling/dag.js";
import { binaryTree } from "../../src/pebbling/families/binary-tree.js";
import { bitReversalTree } from "../../src/pebbling/families/bit-reversal.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { randomDag } from "../../src/pebbling/families/random.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { blackPebblingOf } from "../../src/pebbling/trees/black-pebbling.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import type { TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { Grid } from "../../src/tseitin/grid.js";
import type { Family } from "../claim.js";
import { type PebbledDag, withDefaultPebbling } from "./dags.js";
import { comb } from "./special-trees.js";
import { randomTree } from "./trees.js";

export type Families<Instance> = Readonly<Record<string, Family<Instance>>>;

/** The same families, with what `make` makes of each instance. */
export function grownFrom<From, To>(
  families: Families<From>,
  make: (instance: From) => To,
): Families<To> {
  const entries = Object.entries(families);
  return Object.fromEntries(entries.map(([name, at]) => [name, (size) => make(at(size))]));
}

/** Each instance beside the same value, such as one solver. */
export function paired<A, B>(families: Families<A>, other: B): Families<[A, B]> {
  return grownFrom(families, (instance) => [instance, other]);
}

/** d sources, and then vertices that each have the d before them as predecessors. */
export function rungs(count: number, d: number): Vertex[][] {
  return upTo(count + d).map((v) => (v > d ? upTo(d).map((i) => v - d - 1 + i) : []));
}

/** It needs three pebbles at any length, so a clause that is never released shows at once. */
export function ladder(count: number): Dag {
  return new Dag(rungs(count, 2));
}

/** A ladder whose rungs are of uneven length, and in places missing. */
function roughLadder(count: number): Dag {
  const choose = seededChoice(1);
  const predecessors = (v: Vertex): Vertex[] => [v - 2 - choose(3), v - 1].slice(choose(6) ? 0 : 1);
  return new Dag(upTo(count + 1).map((v) => predecessors(v).filter((u) => u > 0)));
}

/** A path whose vertices all hang on its second as well, so that one pebble has very many uses. */
function fan(k: number): Dag {
  return new Dag([[], [1], [2], ...upTo(4 ** k).map((i) => [i + 2, 2])]);
}

export const GRAPHS: Families<Dag> = {
  "rough ladders": roughLadder,
  pyramids: pyramid,
  "random graphs": (size) => randomDag(size, 1),
  fans: fan,
};

export const PEBBLED_DAGS: Families<PebbledDag> = {
  ...grownFrom(GRAPHS, withDefaultPebbling),
  "bit reversal"(k) {
    const tree = bitReversalTree(k, 2 ** (k >> 1));
    return { dag: tree.dag, pebbling: blackPebblingOf(tree) };
  },
};

/** Trees that both cache and repebble, and so reach every branch of the procedures. */
export function mixedTree(size: number): TreePebbling {
  return randomTree(roughLadder(size), seededChoice(2), 1, Infinity);
}

export const TREES: Families<TreePebbling> = {
  "mixed trees": mixedTree,
  pyramids: (h) => depthFirstTree(pyramid(h)),
  "binary trees": (h) => depthFirstTree(binaryTree(h)),
  fans: (k) => depthFirstTree(fan(k)),
};

/** With those in which many cached leaves wait, to be moved last. */
export const TREES_AND_COMBS: Families<TreePebbling> = { ...TREES, combs: comb };

export const GRIDS: Families<Grid> = {
  "one row": (columns) => new Grid(1, columns),
  "two rows": (columns) => new Grid(2, columns),
  "two columns": (rows) => new Grid(rows, 2),
};

/** ¬x₁, x₁ ∨ ¬x₂, …, xₙ. Its refutation has the most variables for its length. */
export function chainFormula(n: number): Formula {
  return new Formula(n, [[-1], ...upTo(n).map((x) => (x < n ? [x, -x - 1] : [x]))]);
}

export function chainRefutation(n: number): ResolutionProof {
  const proof = new ResolutionProof(chainFormula(n));
  upTo(n).reduce((step, x) => proof.resolve(step, proof.axiom(x + 1)), proof.axiom(1));
  return proof;
}

/** Long and narrow ones, and wide ones. */
export const REFUTATIONS: Families<ResolutionProof> = {
  ladders: (size) => pebblingRefutation(ladder(size)),
  orderings: (size) => regularGtRefutation(size + 1),
};
