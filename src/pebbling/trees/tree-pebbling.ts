/** Binary tree pebblings (Definitions 5.4 to 5.7). */
import { InputError } from "../../cdcl-model/errors.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { ByteWriter, written } from "../../io/byte-writer.js";
import { byteOf } from "../../io/scanner.js";
import type { Dag, Vertex } from "../dag.js";

/** Nodes count from 1, in left postfix order, so a node is also a time. 0 is no node. */
export type TreeNode = number;

/** A tree that breaks Definition 5.4. */
export class InvalidTree extends InputError {
  override readonly name: string = "InvalidTree";
  readonly node: TreeNode;

  constructor(node: TreeNode, message: string) {
    super(`node ${node} ${message}`);
    this.node = node;
  }
}

const [OPEN, COMMA, CLOSE] = [..."(,)"].map(byteOf);

/** A valid binary tree pebbling of a DAG. Its root is labelled by the sink. */
export class TreePebbling {
  readonly dag: Dag;
  /** The number of nodes. */
  readonly order: number;
  /** The last node. */
  readonly root: TreeNode;
  /** The order (Definition 5.4). */
  readonly time: number;
  /** The most nodes that are alive at once (Definition 5.7). */
  readonly space: number;
  private readonly labels: Int32Array;
  /** The left child of an inner node, and minus the cache node of a leaf. */
  private readonly links: Int32Array;
  private readonly parents: Int32Array;
  private readonly ends: Int32Array;

  /**
   * @param postfix the nodes in left postfix order: `-v` is a leaf labelled v, and `v` is an inner
   * node, over as many of the preceding subtrees as v has predecessors
   * @throws InvalidTree
   */
  constructor(dag: Dag, postfix: ArrayLike<number>) {
    if (postfix.length === 0) throw new InputError("the tree has no node");
    this.dag = dag;
    this.order = this.root = this.time = postfix.length;
    this.labels = new Int32Array(this.order + 1);
    this.links = new Int32Array(this.order + 1);
    this.parents = new Int32Array(this.order + 1);
    this.ends = new Int32Array(this.order + 1);
    this.link(postfix);
    this.space = this.mostAlive();
  }

  label(p: TreeNode): Vertex {
    return this.labels[p];
  }

  /** 0 for a leaf. A single child is the left child. */
  left(p: TreeNode): TreeNode {
    return Math.max(this.links[p], 0);
  }

  /** 0 if p has fewer than two children. */
  right(p: TreeNode): TreeNode {
    return this.isLeaf(p) || this.links[p] === p - 1 ? 0 : p - 1;
  }

  /** From left to right. */
  children(p: TreeNode): TreeNode[] {
    if (this.isLeaf(p)) return [];
    return this.right(p) ? [this.left(p), p - 1] : [p - 1];
  }

  /** 0 for the root. */
  parent(p: TreeNode): TreeNode {
    return this.parents[p];
  }

  isLeaf(p: TreeNode): boolean {
    return this.links[p] <= 0;
  }

  /** For a leaf that is no source, the latest inner node before it with its label. Otherwise 0. */
  cacheNode(p: TreeNode): TreeNode {
    return this.links[p] < 0 ? -this.links[p] : 0;
  }

  /** The lifespan of p is [p, lifespanEnd(p)] (Definition 5.6). 0 if it is empty. */
  lifespanEnd(p: TreeNode): TreeNode {
    return this.ends[p];
  }

  /** The earlier nodes whose lifespans end at p. */
  endingAt(p: TreeNode): TreeNode[] {
    const used = this.children(p).map((child) => this.cacheNode(child) || child);
    return used.filter((q) => this.ends[q] === p);
  }

  /** The tree in the file format: `4(2(1),3(2))`. */
  toString(wordOf?: (v: Vertex) => string): string {
    return written((output) => {
      const writer = new ByteWriter(output);
      // A negative entry is a mark to write.
      const pending = [this.root];
      for (let p = pending.pop(); p !== undefined; p = pending.pop()) {
        if (p < 0) writer.byte(-p);
        else if (wordOf) writer.text(wordOf(this.label(p)));
        else writer.integer(this.label(p));
        if (p < 0 || this.isLeaf(p)) continue;
        pending.push(-CLOSE);
        if (this.right(p)) pending.push(this.right(p), -COMMA);
        pending.push(this.left(p), -OPEN);
      }
      writer.flush();
    });
  }

  private link(postfix: ArrayLike<number>): void {
    const { dag, root } = this;
    const latestInner = new Int32Array(dag.size + 1);
    const orphans = new IntBuffer();
    for (let p = 1; p <= root; p++) {
      const v = Math.abs(postfix[p - 1]);
      if (!dag.has(v)) {
        throw new InvalidTree(p, `is labelled ${v}, but the vertices are 1 to ${dag.size}`);
      }
      this.labels[p] = v;
      if (postfix[p - 1] > 0) {
        this.adopt(p, orphans);
        latestInner[v] = p;
      } else if (dag.isSource(v) || latestInner[v]) this.links[p] = -latestInner[v];
      else this.refuse(p, "is a leaf, but is no source and has no earlier inner node as its cache");
      orphans.push(p);
    }
    if (orphans.length > 1) this.refuse(orphans.data[0], "has no parent");
    if (this.label(root) !== dag.sink)
      this.refuse(root, `is the root, but the sink is ${dag.nameOf(dag.sink)}`);
    this.ends[root] = root;
  }

  /** Makes the last orphans the children of p. */
  private adopt(p: TreeNode, orphans: IntBuffer): void {
    const { dag, labels } = this;
    const count = dag.inDegreeOf(labels[p]);
    if (count === 0) this.refuse(p, "is a source, and can have no children");
    if (count > orphans.length) this.refuse(p, "has too few children");
    orphans.length -= count;
    const left = orphans.data[orphans.length];
    this.links[p] = left;
    for (let i = 0; i < count; i++) {
      const u = dag.predecessor(labels[p], i);
      if (u !== labels[left] && u !== labels[p - 1]) this.refuseChildren(p);
      const child = orphans.data[orphans.length + i];
      this.parents[child] = p;
      this.ends[this.cacheNode(child) || child] = p;
    }
  }

  private mostAlive(): number {
    const { ends, order } = this;
    const endingCounts = new Uint8Array(order + 1);
    let alive = 0;
    let most = 0;
    for (let p = 1; p <= order; p++) {
      if (ends[p]) most = Math.max(most, ++alive);
      endingCounts[ends[p]]++;
      alive -= endingCounts[p];
    }
    return most;
  }

  private refuseChildren(p: TreeNode): never {
    const list = (vertices: Vertex[]): string =>
      vertices.map((v) => this.dag.nameOf(v)).join(" and ");
    const labels = list(this.children(p).map((child) => this.label(child)));
    const predecessors = list(this.dag.predecessors(this.label(p)));
    this.refuse(p, `has ${labels} as children, but ${predecessors} as predecessors`);
  }

  private refuse(p: TreeNode, reason: string): never {
    throw new InvalidTree(p, `(vertex ${this.dag.nameOf(this.label(p))}) ${reason}`);
  }
}
