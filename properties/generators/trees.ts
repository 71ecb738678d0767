import fc, { Arbitrary, type Random, type Stream, Value } from "fast-check";
import { ascending } from "../../src/cdcl-model/view.js";
import { upTo } from "../../src/collections/ranges.js";
import type { Choose } from "../../src/engine/driver/random.js";
import { Dag, type Vertex } from "../../src/pebbling/dag.js";
import { type TreeNode, TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { unfold } from "../../src/pebbling/trees/unfold.js";
import { type DagConstraints, dags } from "./dags.js";

/** Limits on random trees. */
export interface TreeConstraints extends DagConstraints {
  /** The most inner nodes that pebble a vertex again. Default: 30. */
  readonly maxRepebblings?: number;
}

/**
 * Valid trees of random DAGs: cached, cache-free and mixed, with both orders of children. A tree
 * shrinks together with its graph, by edits that keep the rest of its shape.
 */
export function treePebblings(constraints: TreeConstraints = {}): Arbitrary<TreePebbling> {
  return new TreePebblings(constraints);
}

class TreePebblings extends Arbitrary<TreePebbling> {
  private readonly dags: Arbitrary<Dag>;
  private readonly maxRepebblings: number;

  constructor({ maxRepebblings = 30, maxVertices }: TreeConstraints) {
    super();
    this.dags = dags({ maxVertices });
    this.maxRepebblings = maxRepebblings;
  }

  generate(random: Random): Value<TreePebbling> {
    // Of three graphs the largest, as many are cut down to a few vertices.
    const [dag] = [0, 1, 2]
      .map(() => this.dags.generate(random, undefined).value)
      .sort((a, b) => b.size - a.size);
    const choose: Choose = (count) => random.nextInt(0, count - 1);
    const quarters = [0, 1, 2, 2, 2, 3, 4][choose(7)];
    return new Value(randomTree(dag, choose, quarters, this.maxRepebblings), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is TreePebbling {
    return value instanceof TreePebbling;
  }

  shrink(tree: TreePebbling): Stream<Value<TreePebbling>> {
    return fc
      .stream(edits(tree))
      .map((edit) => edited(tree, edit))
      .filter((candidate) => isSmaller(candidate, tree))
      .map((candidate) => new Value(candidate, undefined));
  }
}

/** In so many quarters of the cases, a vertex that comes up again is pebbled again, `most` times in all. */
export function randomTree(dag: Dag, choose: Choose, quarters: number, most: number): TreePebbling {
  const cached = new Set<Vertex>();
  const postfix = unfold(dag.sink, (v) => {
    if (cached.has(v) && !(choose(4) < quarters && most-- > 0)) return [];
    if (!dag.isSource(v)) cached.add(v);
    return choose(2) === 0 ? dag.predecessors(v) : dag.predecessors(v).reverse();
  });
  return new TreePebbling(dag, postfix);
}

interface Edit {
  readonly root?: TreeNode;
  /** An inner node that becomes a leaf, if it has a cache node. */
  readonly pruned?: TreeNode;
  /** The new children of an inner node. Nodes with one label must get children with like labels. */
  readonly rewire?: (p: TreeNode, children: TreeNode[]) => TreeNode[];
}

/** The boldest come first. */
function* edits(tree: TreePebbling): Generator<Edit> {
  const { dag } = tree;
  const inner = upTo(tree.order).filter((p) => !tree.isLeaf(p));
  const labelled = (v: Vertex) => (p: TreeNode) => tree.label(p) === v;
  yield { root: 1 };
  for (const root of inner) yield { root };
  for (const v of dag.vertices()) {
    yield { rewire: (p, children) => (tree.label(p) === v ? [] : children) };
    for (const u of dag.predecessors(v)) {
      const bypass = (p: TreeNode): TreeNode[] =>
        tree.label(p) === v ? tree.children(tree.cacheNode(p) || p).filter(labelled(u)) : [p];
      yield { rewire: (_, children) => children.flatMap(bypass) };
      yield { rewire: (p, children) => children.filter(labelled(v)(p) ? labelled(u) : Boolean) };
    }
  }
  for (const pruned of inner) yield { pruned };
  for (const q of inner) yield { rewire: (p, both) => (p === q ? both.reverse() : both) };
}

/** A leaf that loses its cache node gets a copy of it. The graph is what the labels then show. */
function edited(tree: TreePebbling, { root = tree.root, pruned, rewire }: Edit): TreePebbling {
  const predecessors = new Map<Vertex, Vertex[]>();
  const label = (p: TreeNode): Vertex => tree.label(p);
  const childrenOf = (node: TreeNode): TreeNode[] => {
    if ((tree.isLeaf(node) || node === pruned) && predecessors.has(label(node))) return [];
    const p = tree.cacheNode(node) || node;
    const children = rewire?.(p, tree.children(p)) ?? tree.children(p);
    if (children.length === 2 && label(children[0]) === label(children[1])) children.pop();
    predecessors.set(label(p), children.map(label));
    return children;
  };
  const postfix = unfold(root, childrenOf, label);
  const kept = [...predecessors.keys()].sort(ascending);
  const renumbered = (v: number): number => Math.sign(v) * (kept.indexOf(Math.abs(v)) + 1);
  const dag = new Dag(kept.map((v) => predecessors.get(v)?.map(renumbered).sort(ascending) ?? []));
  return new TreePebbling(dag, postfix.map(renumbered));
}

function isSmaller(a: TreePebbling, b: TreePebbling): boolean {
  const differences = [
    a.dag.size - b.dag.size,
    a.dag.edgeCount - b.dag.edgeCount,
    a.order - b.order,
  ];
  const difference = differences.find((each) => each !== 0);
  return difference === undefined ? String(a) < String(b) : difference < 0;
}

/** As the constructor of a tree takes it. */
export function postfixOf(tree: TreePebbling): number[] {
  return upTo(tree.order).map((p) => (tree.isLeaf(p) ? -tree.label(p) : tree.label(p)));
}
