/** The first pass of the checker: in post-order, all that a node and its subtree decide. */
import type { Clause, ClauseId, Formula } from "../../cdcl-model/formula.js";
import { showClause, showLiteral } from "../../io/notation.js";
import { ClauseList } from "../resolution/clause-list.js";
import { FileIds } from "../resolution/file-ids.js";
import { type InferenceChecker, inferenceChecker } from "./inference.js";
import type { LemmaTree, LemmaTreeLeaf, LemmaTreeStep } from "./lemma-tree.js";
import { type Breaches, InvalidNode } from "./restrictions.js";

interface Subtree {
  readonly clause: Clause;
  /** The index of its first node. */
  readonly start: number;
  readonly depth: number;
  /** Every step in it has a leaf as a premise. */
  readonly isInput: boolean;
}

export class NodeChecker {
  /** The subtrees that have no parent yet. */
  readonly open: Subtree[] = [];
  /** For each node, the index of the first node of its subtree. */
  readonly starts: Int32Array;
  readonly counts = { steps: 0, kept: 0, lemmas: 0, lemmaWidth: 0, depth: 0 };
  private readonly formula: Formula;
  private readonly breaches: Breaches;
  private readonly maxLemmaWidth: number;
  private readonly infer: InferenceChecker;
  private readonly kept = new ClauseList();
  /** For the id of a kept clause, its number in `kept`. */
  private readonly places: FileIds;
  /** By that number, whether its subtree is input. */
  private readonly isInput = [false];
  private lastId: ClauseId;
  /** For each variable, the last node that eliminates it. */
  private readonly eliminated: Int32Array;

  constructor(formula: Formula, tree: LemmaTree, breaches: Breaches, maxLemmaWidth: number) {
    this.formula = formula;
    this.breaches = breaches;
    this.maxLemmaWidth = maxLemmaWidth;
    this.infer = inferenceChecker(formula, breaches);
    this.places = new FileIds(formula.clauseCount);
    this.lastId = formula.clauseCount;
    this.eliminated = new Int32Array(formula.variables + 1).fill(-1);
    this.starts = new Int32Array(tree.size);
    for (let index = 0; index < tree.size; index++) {
      const node = tree.node(index);
      const subtree = node.kind === "step" ? this.step(index, node) : this.leaf(index, node);
      this.open.push(subtree);
      this.starts[index] = subtree.start;
      this.counts.depth = Math.max(this.counts.depth, subtree.depth);
    }
  }

  /** An axiom, or a clause that has been kept. */
  clause(id: ClauseId): Clause {
    const place = this.places.get(id);
    return place ? this.kept.copy(place) : this.formula.clause(id);
  }

  private leaf(index: number, { kind, id }: LemmaTreeLeaf): Subtree {
    if (kind === "axiom" && !this.formula.isAxiom(id)) {
      throw new InvalidNode(index, "not-an-axiom", `the formula has no clause ${id}`);
    }
    const clause = kind === "axiom" ? this.clause(id) : this.lemma(index, id);
    return { clause, start: index, depth: 0, isInput: true };
  }

  private lemma(index: number, id: ClauseId): Clause {
    const { breaches, counts, maxLemmaWidth } = this;
    const place = this.places.get(id);
    if (!place) throw new InvalidNode(index, "unknown-lemma", `no earlier clause is kept as ${id}`);
    const clause = this.clause(id);
    const lemma = (): string => `the lemma ${showClause(this.formula, clause)}`;
    if (clause.length > maxLemmaWidth) {
      const explain = (): string => `${lemma()} has width ${clause.length}, above ${maxLemmaWidth}`;
      breaches.note("lemma-width", index, explain);
    }
    if (!this.isInput[place]) {
      breaches.note("input-lemmas", index, () => `${lemma()} is not derived by input resolution`);
    }
    counts.lemmas++;
    counts.lemmaWidth = Math.max(counts.lemmaWidth, clause.length);
    return clause;
  }

  private step(index: number, step: LemmaTreeStep): Subtree {
    const right = this.open.pop();
    const left = this.open.pop();
    if (!left || !right) throw new InvalidNode(index, "premises", "a step needs two subtrees");
    const clause = this.infer(index, step, left.clause, right.clause);
    const variable = Math.abs(step.pivot);
    if (this.eliminated[variable] >= left.start) {
      const name = showLiteral(this.formula, variable);
      this.breaches.note("regular-tree", index, () => `${name} is eliminated twice on a path`);
    }
    this.eliminated[variable] = index;
    this.counts.steps++;

    const isInput = (left.depth === 0 && right.isInput) || (right.depth === 0 && left.isInput);
    if (step.keptAs !== undefined) this.keep(index, step.keptAs, clause, isInput);
    return { clause, start: left.start, depth: 1 + Math.max(left.depth, right.depth), isInput };
  }

  private keep(index: number, id: ClauseId, clause: Clause, isInput: boolean): void {
    if (id <= this.lastId) {
      const message = `a clause is kept as ${id}, but its id must be above ${this.lastId}`;
      throw new InvalidNode(index, "id-order", message);
    }
    this.lastId = id;
    this.counts.kept = this.kept.add(clause);
    this.places.set(id, this.counts.kept);
    this.isInput.push(isInput);
  }
}
