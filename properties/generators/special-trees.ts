/** Trees of the shapes that `treePebblings` seldom draws. */
import fc, { type Arbitrary } from "fast-check";
import { upTo } from "../../src/collections/ranges.js";
import { Dag, type Vertex } from "../../src/pebbling/dag.js";
import { robustnessFault } from "../../src/pebbling/trees/robust.js";
import { TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { unfold } from "../../src/pebbling/trees/unfold.js";
import { type DagConstraints, dagOfDistances, dags, listsOf, sharesInnerVertex } from "./dags.js";
import { postfixOf, treePebblings } from "./trees.js";

/** Trees that are robust as they stand. Unlike those of the form r(T), they reuse right children. */
export function robustTreePebblings(constraints: DagConstraints = {}): Arbitrary<TreePebbling> {
  const coins = fc.array(fc.boolean(), { maxLength: 40, size: "max" });
  return fc
    .noBias(fc.tuple(dags(constraints), coins))
    .map(([dag, coins]) => treeOf(withTwoPredecessors(dag), coins))
    .filter((tree) => !robustnessFault(tree));
}

/**
 * Those that come to some inner vertex twice, as a cached leaf or to pebble it again. Few of the above do.
 */
export function cachingRobustTrees(): Arbitrary<TreePebbling> {
  const picks = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 3, maxLength: 7 });
  const coins = fc.array(fc.boolean(), { minLength: 30, maxLength: 30 });
  return fc
    .noBias(fc.tuple(picks, coins))
    .map(([picks, coins]) => treeOf(withTwoPredecessors(dagOfDistances(picks)), coins))
    .filter((tree) => sharesInnerVertex(tree.dag) && !robustnessFault(tree));
}

/** Gives a new source to each vertex that has one predecessor. */
function withTwoPredecessors(dag: Dag): Dag {
  const lists = listsOf(dag);
  const added = lists.filter((list) => list.length === 1).map((): Vertex[] => []);
  let source = 0;
  const shifted = lists.map((list) => list.map((u) => u + added.length));
  return new Dag([
    ...added,
    ...shifted.map((list) => (list.length === 1 ? [++source, ...list] : list)),
  ]);
}

function treeOf(dag: Dag, coins: readonly boolean[]): TreePebbling {
  const reaches = (u: Vertex, v: Vertex): boolean =>
    u === v || (u < v && dag.predecessors(v).some((w) => reaches(u, w)));
  const visited = new Set<Vertex>();
  let tosses = 0;
  const postfix = unfold(dag.sink, (v) => {
    if (dag.isSource(v) || (visited.has(v) && !coins[tosses++])) return [];
    visited.add(v);
    // A left child must not turn up below its sibling.
    const [early, late] = dag.predecessors(v);
    return !reaches(early, late) && coins[tosses++] ? [early, late] : [late, early];
  });
  return new TreePebbling(dag, postfix);
}

/**
 * Trees of space 3 such as `5(2(1),4(2,3(2)))`, in which any number of left leaves wait on one cache
 * node. Random trees seldom have more than a few.
 */
export function combs(): Arbitrary<TreePebbling> {
  return fc.integer({ min: 1, max: 40 }).map(comb);
}

export function comb(teeth: number): TreePebbling {
  const spine = Array.from({ length: teeth }, (_, i) => i + 4);
  const dag = new Dag([[], [1], [2], ...spine.map((v) => [2, v - 1])]);
  return new TreePebbling(dag, [-1, 2, ...spine.map(() => -2), 3, ...spine]);
}

/**
 * Trees `z(t(B), m(t(B), x))` for a random tree B, where the leaf x has its cache node in the second
 * copy of B. A procedure that passes over the second t, as it has a pebble, never pebbles x. Among
 * random trees, that shows on one in hundreds.
 */
export function twicePebbledTrees(): Arbitrary<TreePebbling> {
  const bases = treePebblings({ maxVertices: 5, maxRepebblings: 2 }).filter((b) => b.order > 1);
  return fc.tuple(bases, fc.nat(4)).map(([base, pick]) => {
    const { dag } = base;
    const inner = upTo(dag.size).filter((v) => !dag.isSource(v));
    const x = inner[pick % inner.length];
    const [t, m, z] = [1, 2, 3].map((more) => dag.size + more);
    const lists = [...listsOf(dag), [dag.sink], [x, t], [t, m]];
    const copy = postfixOf(base);
    return new TreePebbling(new Dag(lists), [...copy, t, ...copy, t, -x, m, z]);
  });
}
