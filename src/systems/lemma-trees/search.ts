/** What PoolRes and Algorithm 1 share: a backtracking search that writes its tree. */
import {
  type Clause,
  type ClauseId,
  type Formula,
  isLiteral,
  type Literal,
} from "../../cdcl-model/formula.js";
import { type Recursion, runRecursion } from "../../collections/recursion.js";
import { showClause, showLiteral } from "../../io/notation.js";
import { InvalidProof } from "../resolution/invalid-proof.js";
import { Branch } from "./branch.js";
import { TreeBuilder } from "./builder.js";
import type { LemmaTree } from "./lemma-tree.js";

/** What a choice may look at. A pool is the negation of the assignment. */
export interface SearchPosition
  extends Pick<
    Branch,
    "formula" | "assignment" | "isTrue" | "isAssigned" | "conflict" | "unit" | "reasonFor"
  > {
  /** The id of an axiom or a learned clause with these literals, if there is one. */
  idOf(clause: Clause): ClauseId | undefined;
}

/** Search with `literal` true, then with it false, and resolve the two results. */
export interface SearchSplit {
  readonly literal: Literal;
  readonly first: SearchChoice;
  readonly second: SearchChoice;
  /** Whether the resolvent is learned. Default: as the search is set. */
  readonly learn?: boolean;
}

/** The choices of one call: the id of a falsified clause to return, or a split. */
export type SearchChoice = (at: SearchPosition) => ClauseId | SearchSplit;

export interface SearchOptions {
  /** Whether a resolvent is learned where its split does not say. Default: true. */
  readonly learn?: boolean;
  /** The most nodes, past which a `LimitError` is thrown. */
  readonly maxNodes?: number;
}

/** A derivation, or else a partial assignment that satisfies every clause. */
export type SearchResult =
  | { readonly tree: LemmaTree; readonly assignment?: undefined }
  | { readonly assignment: readonly Literal[]; readonly tree?: undefined };

export const SAT: unique symbol = Symbol("SAT");
export type Call = Recursion<Clause | typeof SAT>;

export class Search extends Branch implements SearchPosition {
  private readonly builder: TreeBuilder;
  private readonly learnsByDefault: boolean;
  /** For each variable, whether a leaf has had it since it was last assigned. */
  private readonly isInLeaf: Uint8Array;

  constructor(formula: Formula, options: SearchOptions) {
    super(formula);
    this.builder = new TreeBuilder(formula, options.maxNodes);
    this.learnsByDefault = options.learn ?? true;
    this.isInLeaf = new Uint8Array(formula.variables + 1);
  }

  run(main: Call): SearchResult {
    const isSatisfied = runRecursion(main) === SAT;
    return isSatisfied ? { assignment: this.assignment } : { tree: this.builder.tree };
  }

  idOf(clause: Clause): ClauseId | undefined {
    return this.builder.idOf(clause);
  }

  /** Ends the path with a falsified clause. */
  accept(id: ClauseId): Clause {
    if (!Number.isInteger(id) || id < 1 || id > this.clauseCount) {
      throw new InvalidProof("choice", `the search has no clause ${id} to accept`);
    }
    const clause = this.builder.leaf(id);
    for (const literal of clause) this.isInLeaf[Math.abs(literal)] = 1;
    if (clause.every((literal) => this.isTrue(-literal))) return clause;
    const shown = showClause(this.formula, clause);
    throw new InvalidProof("choice", `the search cannot accept ${shown}, which is not falsified`);
  }

  /** Runs `call` with `literal` true. After SAT the assignment stays, as the answer. */
  *assuming(literal: Literal, call: Call): Call {
    if (!isLiteral(literal, this.formula.variables) || this.isAssigned(literal)) {
      const shown = showLiteral(this.formula, literal);
      throw new InvalidProof(
        "choice",
        `the search cannot branch on ${shown}: it is no open literal`,
      );
    }
    this.assign(literal);
    this.isInLeaf[Math.abs(literal)] = 0;
    const result = yield call;
    if (result !== SAT) this.unassign();
    return result;
  }

  /** Resolves the results of the two calls of a split. */
  resolve(split: SearchSplit, first: Clause, second: Clause): Clause {
    const clause = this.builder.resolve(first, second, split.literal);
    if (split.learn ?? this.learnsByDefault) {
      this.builder.keep();
      this.learn(clause);
    }
    return clause;
  }

  /**
   * Returns the result of a split's first call, which does not need the literal. The tree omits the
   * split, unless a premise that was discarded on the way needs it to be falsified. Then it shows a
   * degenerate step, with the result once more as its right premise.
   */
  passOn({ literal }: SearchSplit, first: Clause): Clause {
    if (!this.isInLeaf[Math.abs(literal)]) return first;
    const id = this.builder.keep();
    this.skipTo(id);
    return this.builder.resolve(first, this.builder.leaf(id), literal);
  }
}

/** The tree of a search that is meant to refute its formula. */
export function refutationOf({ tree }: SearchResult): LemmaTree {
  if (tree) return tree;
  throw new InvalidProof("choice", "the search has satisfied the formula that it was to refute");
}
