import { type Command, learn, release, type Schedule } from "../../engine/driver/commands.js";
import type { Vertex } from "../dag.js";
import { STAR } from "../trees/robust-dag.js";
import type { TreePebbling } from "../trees/tree-pebbling.js";
import type { Bit, XorVertex } from "../xor-vertex.js";
import { cachedLeavesOf } from "./scaffolding.js";
import { XorNode } from "./xor-node.js";

/**
 * The pebble clauses that are kept on the way through r(T). A node of T needs its clauses until its
 * parent in T has both, and those of a cache node also wait for the parents of its leaves.
 */
export class Halves {
  private readonly tree: TreePebbling;
  /** By node. */
  private readonly cachedLeaves: Int32Array;
  // The rest are by vertex.
  private readonly isEdge: Uint8Array;
  private readonly counts: Uint8Array;
  /** The nodes with this label whose parent does not have both halves yet. */
  private readonly waiting: Int32Array;
  /** The inner nodes with this label that were visited since it last had both halves. */
  private readonly unsettled: Uint8Array;

  constructor(tree: TreePebbling) {
    const { dag } = tree;
    this.tree = tree;
    this.cachedLeaves = cachedLeavesOf(tree);
    this.isEdge = new Uint8Array(dag.size + 1);
    for (const v of dag.vertices())
      if (!dag.isSource(v)) this.isEdge[v] = 1 - this.isEdge[dag.predecessors(v)[0]];
    this.counts = new Uint8Array(dag.size + 1);
    this.waiting = new Int32Array(dag.size + 1);
    this.unsettled = new Uint8Array(dag.size + 1);
  }

  /** The half for 0 comes first. A source has both as axioms. */
  count({ dag, vertex }: XorVertex): number {
    return dag.isSource(vertex) ? 2 : this.counts[vertex];
  }

  /** Lets a vertex with a pebble be even. Its visit gives the half back before anyone needs it. */
  reopen({ vertex }: XorVertex): Command {
    return release(tagOf(vertex, 0));
  }

  /** Learns the clause against the decisions v₁ = v₂ = b, and lets go of what that makes needless. */
  *learn(v: XorVertex, b: Bit): Schedule {
    const { vertex } = v;
    const half = { clause: v.pebbleClause(b), asserts: -v.second(b) };
    yield learn(this.isEdge[vertex] ? half : { ...half, keepAs: tagOf(vertex, b) });
    if (this.isEdge[vertex]) return;
    if (v instanceof XorNode && !v.isLeaf) {
      this.waiting[vertex] += 1 + this.cachedLeaves[v.time];
      this.unsettled[vertex]++;
    }
    this.counts[vertex] = Math.min(2, this.counts[vertex] + 1);
    if (this.counts[vertex] === 2) yield* this.settle(vertex);
  }

  private *settle(v: Vertex): Schedule {
    const { dag } = this.tree;
    for (const edge of dag.predecessors(v)) {
      if (edge === STAR) continue;
      const [u] = dag.predecessors(edge);
      if (dag.isSource(u)) continue;
      this.waiting[u] -= this.unsettled[v];
      if (this.waiting[u] > 0) continue;
      this.counts[u] = 0;
      yield release(tagOf(u, 0));
      yield release(tagOf(u, 1));
    }
    this.unsettled[v] = 0;
  }
}

function tagOf(v: Vertex, b: Bit): number {
  return b ? -v : v;
}
