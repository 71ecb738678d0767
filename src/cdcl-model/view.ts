import type { ClauseId, Formula, Literal } from "./formula.js";
import type { IntBuffer } from "./int-buffer.js";
import type { Measures } from "./measures.js";
import type { Scheme } from "./rules.js";
import type { Verdict } from "./trace.js";

/**
 * The modes of Section 2.2, and the two ways to halt. DEFAULT is a stable state. DECISION is a
 * stable state after a deletion, where it is too late to restart.
 */
export type Mode = "DEFAULT" | "UNIT" | "CONFLICT" | "DECISION" | Verdict;

/** One entry of the trail. */
export interface Assignment {
  /** The literal that was made true. */
  readonly literal: Literal;
  /** The clause that propagated it, or `null` for a decision. */
  readonly reason: ClauseId | null;
  /** The number of decisions up to and including this entry. */
  readonly level: number;
}

/**
 * A read-only look at a CDCL state: the trail, the clause database and the cost so far. `ask`,
 * `expect` and observers are given one. It is live, so copy what you want to keep.
 *
 * The trail is the list of assigned literals, oldest first. Its positions go from 1 to
 * `trailLength`, and a position outside that range gives a meaningless answer.
 */
export interface SolverView {
  /** The formula that is being solved. Its clauses are the axioms, with the ids 1…m. */
  readonly formula: Formula;
  /** What the solver must do next, or the verdict if it has halted. */
  readonly mode: Mode;
  /** The number of decisions on the trail. */
  readonly level: number;
  /** The number of assigned variables. */
  readonly trailLength: number;
  /** The largest id that any clause has had. The next learned clause needs a larger one. */
  readonly lastId: ClauseId;
  /** The time, space and counts of the trace so far. */
  readonly measures: Readonly<Measures>;
  /** The narrowest scheme that every clause learned so far follows. */
  readonly scheme: Scheme;

  /** The literal that was made true at this position of the trail. */
  literalAt(position: number): Literal;
  /** The clause that propagated the literal at this position, or `null` for a decision. */
  reasonAt(position: number): ClauseId | null;
  /** The number of decisions up to and including this position. */
  levelAt(position: number): number;
  /**
   * The value of a literal, and where it was assigned: its position if it is true, minus the
   * position of its negation if it is false, and 0 if it is unassigned.
   */
  positionOf(literal: Literal): number;
  /** The position of the literal that this clause propagated, or 0 if it is no reason on the trail. */
  propagatedBy(id: ClauseId): number;

  /**
   * A copy of the clause with this id, or `undefined` if it was deleted or never existed. An axiom
   * has its literals as written, and a learned clause has them in order of variables.
   */
  clause(id: ClauseId): Literal[] | undefined;
  /** @internal The literals of a clause of the database, in any order, without allocation. */
  copyClause(id: ClauseId, into: IntBuffer): void;
  /** The ids of the learned clauses that have not been deleted, ascending. */
  learnedClauses(): ClauseId[];
  /** The ids of the clauses with one unassigned literal and all others false, ascending. */
  unitClauses(): ClauseId[];
  /** The ids of the clauses whose literals are all false, ascending. */
  falsifiedClauses(): ClauseId[];
}

export function verdictOf({ mode }: Pick<SolverView, "mode">): Verdict | null {
  return mode === "SAT" || mode === "UNSAT" ? mode : null;
}

/** The trail, or its end from position `from`. */
export function trailOf(view: SolverView, from = 1): Assignment[] {
  const trail: Assignment[] = [];
  for (let at = from; at <= view.trailLength; at++) {
    trail.push({ literal: view.literalAt(at), reason: view.reasonAt(at), level: view.levelAt(at) });
  }
  return trail;
}

/** The level of an assigned literal, true or false. */
export function levelOf(view: SolverView, literal: Literal): number {
  return view.levelAt(Math.abs(view.positionOf(literal)));
}

/** The literals of a clause that is known to be in the database. */
export function clauseOf(view: SolverView, id: ClauseId): Literal[] {
  const clause = view.clause(id);
  if (!clause) throw new RangeError(`the database has no clause ${id}`);
  return clause;
}

/** The literals of a clause that the trail does not falsify: for a unit clause, the one it forces. */
export function openLiterals(view: SolverView, id: ClauseId): Literal[] {
  return clauseOf(view, id).filter((literal) => view.positionOf(literal) >= 0);
}

export function byVariable(a: Literal, b: Literal): number {
  return Math.abs(a) - Math.abs(b);
}

export function ascending(a: number, b: number): number {
  return a - b;
}
