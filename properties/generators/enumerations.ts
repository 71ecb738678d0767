/**
 * Every graph, tree pebbling and grid of a size, each once up to the numbering of its vertices.
 * Vertices are numbered as a depth-first search from the sink finishes them, which is canonical.
 */

import fc, { type Arbitrary } from "fast-check";
import { Dag, type Vertex } from "../../src/pebbling/dag.js";
import { TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { Grid } from "../../src/tseitin/grid.js";
import type { Claim, Enumerator } from "../claim.js";
import type { Opponent, Opposition } from "./adversaries.js";
import { type PebbledDag, withDefaultPebbling } from "./dags.js";
import { postfixOf } from "./trees.js";

export const ALL_DAGS: Enumerator<Dag> = {
  instances: allDags,
  scope: (size) => `all graphs of at most ${size} vertices`,
};

export const ALL_PEBBLED_DAGS: Enumerator<PebbledDag> = derived(
  ALL_DAGS,
  (dag) => [withDefaultPebbling(dag)],
  (scope) => `${scope} with their default pebblings`,
);

export const ALL_TREES: Enumerator<TreePebbling> = {
  instances: allTreePebblings,
  scope: (size) => `all trees of at most ${size} nodes`,
};

/** For a procedure that follows the graph's order of predecessors as well as the tree's of children. */
export const ALL_TREES_AND_ORDERS: Enumerator<TreePebbling> = derived(ALL_TREES, inEveryOrder);

export const ALL_GRIDS: Enumerator<Grid> = {
  *instances(size) {
    for (let rows = 1; rows <= size; rows++)
      if (size % rows === 0) yield new Grid(rows, size / rows);
  },
  scope: (size) => `all grids of at most ${size} vertices`,
};

/** The instances that `expand` makes of each. `scope` rewords what is proved. */
export function derived<From, To>(
  all: Enumerator<From>,
  expand: (instance: From) => Iterable<To>,
  scope: (words: string) => string = (words) => words,
): Enumerator<To> {
  return {
    *instances(size) {
      for (const instance of all.instances(size)) yield* expand(instance);
    },
    scope: (size) => scope(all.scope(size)),
  };
}

/** The random and the enumerated instances of a claim, each beside an opponent. */
export function against<Instance>(
  { drawn, opponents, words }: Opposition,
  some: Arbitrary<Instance>,
  all: Enumerator<Instance>,
): Pick<Claim<[Instance, Opponent]>, "instances" | "exhaustive"> {
  const exhaustive = derived(
    all,
    (instance) => opponents.map((opponent): [Instance, Opponent] => [instance, opponent]),
    (scope) => `${scope}, ${words}`,
  );
  return { instances: fc.tuple(some, drawn), exhaustive };
}

/** The predecessors of each vertex that is finished so far. */
type Lists = readonly (readonly Vertex[])[];

/** The procedures tell a first predecessor from a second, so both orders count as graphs. */
export function* allDags(vertices: number): Generator<Dag> {
  for (const [lists] of searches([], vertices)) yield new Dag(lists);
}

/** Each way for the search to reach a vertex and finish so many new ones. */
function* searches(lists: Lists, fresh: number): Generator<[Lists, Vertex]> {
  if (fresh === 0) {
    for (let v = 1; v <= lists.length; v++) yield [lists, v];
    return;
  }
  if (fresh === 1) yield [[...lists, []], lists.length + 1];
  for (let left = fresh - 1; left >= 0; left--) {
    for (const [some, u] of searches(lists, left)) {
      if (left === fresh - 1) yield [[...some, [u]], some.length + 1];
      for (const [more, v] of searches(some, fresh - 1 - left)) {
        if (u !== v) yield [[...more, [u, v]], more.length + 1];
      }
    }
  }
}

/**
 * The trees of all graphs: with any caching, any repebbling and any order of children. A graph lists
 * the predecessors of a vertex in the order of its first node.
 */
export function* allTreePebblings(nodes: number): Generator<TreePebbling> {
  for (const [lists, postfix] of subtrees([], nodes)) {
    yield new TreePebbling(new Dag(lists), postfix);
  }
}

/** Subtrees in postfix form, each with the graph as far as it is known after them. */
function* subtrees(lists: Lists, nodes: number): Generator<[Lists, number[]]> {
  for (let v = 1; v <= lists.length; v++) {
    for (const postfix of revisits(lists, v, nodes)) yield [lists, postfix];
  }
  const over = (known: Lists, ...children: number[][]): [Lists, number[]] => [
    [...known, children.map(rootOf)],
    [...children.flat(), (children.length > 0 ? 1 : -1) * (known.length + 1)],
  ];
  if (nodes === 1) yield over(lists);
  for (let size = nodes - 1; size >= 1; size--) {
    for (const [some, left] of subtrees(lists, size)) {
      if (size === nodes - 1) yield over(some, left);
      for (const [more, right] of subtrees(some, nodes - 1 - size)) {
        if (rootOf(left) !== rootOf(right)) yield over(more, left, right);
      }
    }
  }
}

/** The subtrees for a vertex that has been pebbled before. */
function* revisits(lists: Lists, v: Vertex, nodes: number): Generator<number[]> {
  if (nodes === 1) yield [-v];
  if (nodes <= 1) return;
  const [a, b] = lists[v - 1];
  if (a && !b) for (const child of revisits(lists, a, nodes - 1)) yield [...child, v];
  for (const [l, r] of b ? [lists[v - 1], [b, a]] : []) {
    for (let size = 1; size < nodes - 1; size++) {
      for (const left of revisits(lists, l, size)) {
        for (const right of revisits(lists, r, nodes - 1 - size)) yield [...left, ...right, v];
      }
    }
  }
}

function rootOf(postfix: readonly number[]): Vertex {
  return Math.abs(postfix[postfix.length - 1]);
}

/** The same tree, over its graph with each order of predecessors. */
function inEveryOrder(tree: TreePebbling): TreePebbling[] {
  let graphs: Lists[] = [[]];
  for (const v of tree.dag.vertices()) {
    const list = tree.dag.predecessors(v);
    const orders = list.length === 2 ? [list, list.toReversed()] : [list];
    graphs = graphs.flatMap((lists) => orders.map((order) => [...lists, order]));
  }
  return graphs.map((lists) => new TreePebbling(new Dag(lists), postfixOf(tree)));
}
