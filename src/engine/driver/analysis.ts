/** Conflict analysis (Section 2.4): one walk back along the trail, and the schemes that steer it. */

import { Cell } from "../../cdcl-model/clause-arena.js";
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { MachineView } from "../../cdcl-model/machine-view.js";
import type { Scheme } from "../../cdcl-model/rules.js";
import { copyOf, type Ints } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { PositionSet } from "../../collections/position-set.js";
import type { Choose } from "./random.js";

export const LEARNING_SCHEMES = [
  "1uip",
  "last-uip",
  "decision",
  "all-decisions",
  "random-uip",
  "random-cut",
] as const;

/** Which clause the solver learns from a conflict, where the schedule leaves that open. */
export type LearningScheme = (typeof LEARNING_SCHEMES)[number];

/** A clause to learn, with its derivation. The asserting literal comes last. */
export interface Analysis {
  readonly literals: Ints;
  readonly chain: Ints;
}

/** A chain that gives a wanted clause, and the narrowest scheme that it follows. */
export interface Derivation {
  readonly chain: readonly ClauseId[];
  readonly scheme: Scheme;
}

/** A trail with its reasons: all that an analysis needs of a solver. */
export type ImplicationGraph = Pick<
  SolverView,
  "literalAt" | "reasonAt" | "positionOf" | "copyClause"
>;

/**
 * Says whether to resolve on a propagated literal that could also stay in the clause. That is a UIP,
 * or else a literal below the conflict level.
 */
export type GoesOn = (atUip: boolean, position: number) => boolean;

const always: GoesOn = () => true;

/** Finds cuts. It resolves in reverse trail order, so no resolved variable can return. */
export class Cutter {
  /** The narrowest scheme that the last cut follows. */
  private scheme: Scheme = "1uip";
  /** The positions of the resolvent's literals that are still to be kept or resolved. */
  private readonly pending: PositionSet;
  /** Positions below it are left out of the resolvent. */
  private floor = 1;
  private readonly clause = new IntBuffer();
  private readonly literals = new IntBuffer();
  private readonly chain = new IntBuffer();
  private readonly resolved = new IntBuffer();

  constructor(variables: number) {
    this.pending = new PositionSet(variables);
  }

  /** The literals of the trail that the last cut resolved on, in the order of its chain. */
  get pivots(): Ints {
    return this.resolved.view();
  }

  /**
   * The cut that `goesOn` picks, or else that of the first UIP, in trail order. The result is valid until the next call.
   * @param start the position of the decision that opened the conflict level
   */
  readonly cut = (
    graph: ImplicationGraph,
    conflict: ClauseId,
    start: number,
    goesOn?: GoesOn,
  ): Analysis => {
    const { pending, literals, chain, resolved } = this;
    resolved.clear();
    literals.clear();
    chain.clear();
    this.scheme = "1uip";
    let atConflictLevel = this.resolveWith(graph, conflict, 0, start);
    while (goesOn ? !pending.isEmpty : atConflictLevel > 1) {
      const position = pending.takeLatest();
      const reason = graph.reasonAt(position);
      const literal = graph.literalAt(position);
      const mayStay = atConflictLevel <= 1;
      if (atConflictLevel > 0) atConflictLevel--;
      if (reason === null || (mayStay && !goesOn?.(position >= start, position))) {
        literals.push(-literal);
        continue;
      }
      if (mayStay) this.scheme = position >= start ? "uip" : "cutting";
      resolved.push(literal);
      atConflictLevel += this.resolveWith(graph, reason, position, start);
    }
    while (!pending.isEmpty) literals.push(-graph.literalAt(pending.takeLatest()));
    // `reverse` would leave the compiled code, which costs more than a short clause does.
    for (let i = 0, j = literals.length - 1, { data } = literals; i < j; i++, j--) {
      const literal = data[i];
      data[i] = data[j];
      data[j] = literal;
    }
    return { literals: literals.view(), chain: chain.view() };
  };

  /** The propagated literals from position `from` on that a conflict depends on, latest first. */
  causes(graph: ImplicationGraph, conflict: ClauseId, from = 1): Ints {
    this.floor = from;
    this.cut(graph, conflict, from, always);
    this.floor = 1;
    return this.pivots;
  }

  /**
   * Derives an asserting clause by resolving on all that it does not hold. Where that fails, no
   * chain from this falsified clause gives it.
   */
  derive(
    graph: ImplicationGraph,
    conflict: ClauseId,
    start: number,
    clause: ReadonlySet<Literal>,
  ): Derivation | undefined {
    const isOutside: GoesOn = (_, position) => !clause.has(-graph.literalAt(position));
    const { literals, chain } = this.cut(graph, conflict, start, isOutside);
    if (!literals.every((literal) => clause.has(literal))) return undefined;
    const isWeakened = literals.length < clause.size;
    return { chain: copyOf(chain), scheme: isWeakened ? "asserting" : this.scheme };
  }

  /**
   * Returns the number of new literals of the conflict level.
   * @param pivot the position that the clause propagated, or 0 for the falsified clause
   */
  private readonly resolveWith = (
    graph: ImplicationGraph,
    id: ClauseId,
    pivot: number,
    start: number,
  ): number => {
    let added = 0;
    this.chain.push(id);
    if (graph instanceof MachineView) {
      // The trail knows where its reasons lie, which spares a look-up and a copy for each.
      const { arena, trail } = graph;
      const { cells } = arena;
      const { positions, falsum } = trail;
      const address = pivot === 0 ? arena.addressOf(id) : trail.reasons[pivot];
      const end = address + Cell.Literals + cells[address + Cell.Size];
      for (let at = address + Cell.Literals; at < end; at++) {
        added += this.meet(positions[falsum - cells[at]], start);
      }
    } else {
      graph.copyClause(id, this.clause);
      const { data, length } = this.clause;
      for (let i = 0; i < length; i++) added += this.meet(-graph.positionOf(data[i]), start);
    }
    return added;
  };

  /** Returns 1 for a new literal of the conflict level. */
  private meet(position: number, start: number): number {
    if (position < this.floor || this.pending.has(position)) return 0;
    this.pending.add(position);
    return position >= start ? 1 : 0;
  }
}

/** Learns by a scheme. The random ones can reach every cut of their kind. */
export class Analyser extends Cutter {
  private readonly goesOn: GoesOn | undefined;
  private readonly takesAllDecisions: boolean;

  constructor(variables: number, scheme: LearningScheme, choose: Choose) {
    super(variables);
    const rules: Record<LearningScheme, GoesOn | undefined> = {
      "1uip": undefined,
      "last-uip": (atUip) => atUip,
      decision: always,
      "all-decisions": always,
      "random-uip": (atUip) => atUip && choose(2) === 1,
      "random-cut": () => choose(2) === 1,
    };
    this.goesOn = rules[scheme];
    this.takesAllDecisions = scheme === "all-decisions";
  }

  /** For a clause that is falsified above level 0. The result is valid until the next call. */
  analyse(view: SolverView, conflict: ClauseId): Analysis {
    const cut = this.cut(view, conflict, lastDecisionAt(view), this.goesOn);
    if (!this.takesAllDecisions) return cut;
    return { literals: decisionsOf(view).map((literal) => -literal), chain: cut.chain };
  }
}

/** The position of the last decision, for a state above level 0. */
export function lastDecisionAt(view: SolverView): number {
  const { level } = view;
  let position = view.trailLength;
  while (position > 1 && view.levelAt(position - 1) === level) position--;
  return position;
}

/** The decisions on the trail, in order. */
export function decisionsOf(view: SolverView): Literal[] {
  const decisions: Literal[] = [];
  for (let position = 1; position <= view.trailLength; position++) {
    if (view.reasonAt(position) === null) decisions.push(view.literalAt(position));
  }
  return decisions;
}

/** Where the false literals of a clause were assigned. */
export function copyFalsePositions(view: SolverView, id: ClauseId, into: IntBuffer): void {
  view.copyClause(id, into);
  const { data, length } = into;
  let kept = 0;
  for (let i = 0; i < length; i++) {
    const position = -view.positionOf(data[i]);
    if (position > 0) data[kept++] = position;
  }
  into.length = kept;
}
