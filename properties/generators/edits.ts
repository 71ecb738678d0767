/** Small random changes to graphs and trees, for a claim's `edit`. */
import { upTo } from "../../src/collections/ranges.js";
import type { Choose } from "../../src/engine/driver/random.js";
import type { Dag, Vertex } from "../../src/pebbling/dag.js";
import { TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { unfold } from "../../src/pebbling/trees/unfold.js";
import { leadingToLast, listsOf } from "./dags.js";

/** Adds a vertex, or adds, moves, drops or swaps the edges into one. What no longer leads to the sink goes. */
export function editDag(dag: Dag, choose: Choose): Dag {
  return rewired(dag, choose).dag;
}

/** With the number that each vertex had before, or 0 for a new one. */
function rewired(dag: Dag, choose: Choose): { dag: Dag; before: Vertex[] } {
  let lists = listsOf(dag);
  const before = upTo(dag.size);
  const some = (below: Vertex): Vertex[] => (below > 1 ? [1 + choose(below - 1)] : []);
  const v = 1 + choose(dag.size);
  const [kept, other] = choose(2) === 0 ? lists[v - 1] : lists[v - 1].toReversed();
  const rest = kept ? [kept] : [];
  const kind = choose(6);
  if (kind < 3) {
    // A new vertex takes the number v, and stands on an edge into the old one.
    lists = lists.map((list) => list.map((u) => (u >= v ? u + 1 : u)));
    const inputs = [...(other ? [other] : rest), ...(kind > 0 ? some(v) : [])];
    lists.splice(v - 1, 1, [...new Set(inputs)], [...rest, v]);
    before.splice(v - 1, 0, 0);
  } else if (kind < 5) lists[v - 1] = [...new Set([...rest, ...some(v)])];
  else lists[v - 1] = choose(2) === 0 ? rest : lists[v - 1].toReversed();
  const part = leadingToLast(lists);
  return { dag: part.dag, before: part.kept.map((u) => before[u - 1]) };
}

/** Edits the graph, or one node: it swaps the children, or changes between caching and repebbling. */
export function editTree(tree: TreePebbling, choose: Choose): TreePebbling {
  const changed = choose(2) === 0 ? 1 + choose(tree.order) : 0;
  const swaps = choose(2) === 0 && !tree.isLeaf(changed);
  // For each vertex, what its nodes do, in the order of their visits.
  const visits = upTo(tree.dag.size + 1).map((): { isLeaf: boolean; isSwapped: boolean }[] => []);
  for (const p of upTo(tree.order)) {
    const isSwapped = tree.label(tree.left(p)) !== tree.dag.predecessors(tree.label(p))[0];
    visits[tree.label(p)].push({
      isLeaf: tree.isLeaf(p) !== (p === changed && !swaps),
      isSwapped: isSwapped !== (p === changed && swaps),
    });
  }
  const same = { dag: tree.dag, before: upTo(tree.dag.size) };
  const { dag, before } = changed ? same : rewired(tree.dag, choose);
  const cached = new Set<Vertex>();
  const postfix = unfold(dag.sink, (v) => {
    const { isLeaf = true, isSwapped = false } = visits[before[v - 1]].shift() ?? {};
    if (isLeaf && cached.has(v)) return [];
    cached.add(v);
    return isSwapped ? dag.predecessors(v).reverse() : dag.predecessors(v);
  });
  return new TreePebbling(dag, postfix);
}

/** For an instance that is a tree beside something else, such as a solver. */
export function editTreeOf<T>([tree, other]: [TreePebbling, T], choose: Choose): [TreePebbling, T] {
  return [editTree(tree, choose), other];
}
