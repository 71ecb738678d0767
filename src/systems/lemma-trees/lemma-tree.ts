import { InputError, LimitError } from "../../cdcl-model/errors.js";
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { ClauseList } from "../resolution/clause-list.js";

/** A leaf: an axiom by its id, or a lemma by the id under which it was kept. */
export interface LemmaTreeLeaf {
  readonly kind: "axiom" | "lemma";
  readonly id: ClauseId;
}

/** An inner node. Its premises are the roots of the last two subtrees before it. */
export interface LemmaTreeStep {
  readonly kind: "step";
  /** The literal resolved on, as the right premise has it. A search makes it true first. */
  readonly pivot: Literal;
  readonly clause: Ints;
  /** The id under which the clause is learned. Without one, no leaf can use it. */
  readonly keptAs?: ClauseId | undefined;
}

export type LemmaTreeNode = LemmaTreeLeaf | LemmaTreeStep;

export const MAX_TREE_SIZE: number = 2 ** 24;
const KINDS = ["axiom", "lemma", "step"] as const;

/**
 * A resolution tree with lemmas, as its nodes in post-order, counted from 0. It holds whatever it is
 * given: `checkLemmaTree` judges it.
 */
export class LemmaTree {
  private readonly kinds = new IntBuffer();
  private readonly ids = new IntBuffer();
  private readonly pivots = new IntBuffer();
  private readonly lines = new IntBuffer();
  private readonly clauses = new ClauseList();

  constructor(nodes: Iterable<LemmaTreeNode> = []) {
    for (const node of nodes) this.add(node);
  }

  /** The number of nodes, leaves included. */
  get size(): number {
    return this.kinds.length;
  }

  /** @param line where the node stands in its file, for messages */
  add(node: LemmaTreeNode, line = 0): void {
    checkTreeSize(this.size + 1);
    const isStep = node.kind === "step";
    const id = isStep ? (node.keptAs ?? 0) : node.id;
    const pivot = isStep ? node.pivot : 0;
    const clause = isStep ? node.clause : [];
    if (!isInteger(id) || !isInteger(pivot) || !clause.every(isInteger)) {
      throw new InputError("the ids and literals of a tree are integers of 32 bits");
    }
    this.clauses.add(clause);
    this.kinds.push(KINDS.indexOf(node.kind));
    this.ids.push(id);
    this.pivots.push(pivot);
    this.lines.push(line);
  }

  /** @internal Keeps the clause of the last node, which must be a step. */
  keepLast(id: ClauseId): void {
    this.ids.data[this.size - 1] = id;
  }

  node(index: number): LemmaTreeNode {
    if (!(index >= 0 && index < this.size)) throw new RangeError(`the tree has no node ${index}`);
    const kind = KINDS[this.kinds.data[index]];
    const id = this.ids.data[index];
    if (kind !== "step") return { kind, id };
    const clause = this.clauses.copy(index + 1);
    return { kind, pivot: this.pivots.data[index], clause, keptAs: id === 0 ? undefined : id };
  }

  *nodes(): Generator<LemmaTreeNode> {
    for (let index = 0; index < this.size; index++) yield this.node(index);
  }

  /** The line of a node, if the tree comes from a file. */
  lineOf(index: number): number | null {
    return this.lines.data[index] || null;
  }
}

/** Call before building a tree of this size. */
export function checkTreeSize(size: number, limit: number = MAX_TREE_SIZE): void {
  if (size > limit) throw new LimitError(`the tree needs more than the limit of ${limit} nodes`);
}

function isInteger(value: number): boolean {
  return (value | 0) === value;
}
