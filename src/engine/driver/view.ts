import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import type { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Measures } from "../../cdcl-model/measures.js";
import type { Scheme } from "../../cdcl-model/rules.js";
import type { Mode, SolverView } from "../../cdcl-model/view.js";
import { decisionsOf } from "./analysis.js";

/**
 * What `ask` and `expectThat` see of the solver. It is live: a view that is kept shows the state at
 * the time of each read. Every list that it gives is a copy.
 *
 * The exhaustive adversary follows each result of each read separately. So it has the least to do if
 * a schedule reads no more than it needs: `truthOf(x)`, say, and not the sign of `positionOf(x)`.
 */
export class ScheduleView implements SolverView {
  /** The formula that is being solved. Its clauses are the axioms, with the ids from 1. */
  readonly formula: Formula;
  readonly #state: SolverView;

  /** @internal */
  constructor(state: SolverView) {
    this.formula = state.formula;
    this.#state = state;
  }

  /** What the solver must do next, or its verdict if it has halted. */
  get mode(): Mode {
    return this.#state.mode;
  }

  /** The number of decisions on the trail. */
  get level(): number {
    return this.#state.level;
  }

  /** The number of assigned variables. */
  get trailLength(): number {
    return this.#state.trailLength;
  }

  /** The largest id that any clause has had. The next learned clause gets the one after it. */
  get lastId(): ClauseId {
    return this.#state.lastId;
  }

  /** The time, the space and the counts of the run so far. */
  get measures(): Readonly<Measures> {
    return { ...this.#state.measures };
  }

  /** The narrowest scheme that every clause learned so far follows. */
  get scheme(): Scheme {
    return this.#state.scheme;
  }

  /** Whether the literal is true or false, or `undefined` if it is unassigned. */
  truthOf(literal: Literal): boolean | undefined {
    const position = this.#state.positionOf(literal);
    return position === 0 ? undefined : position > 0;
  }

  /** The level at which the literal's variable was assigned, or `undefined` if it is unassigned. */
  levelOf(literal: Literal): number | undefined {
    const position = Math.abs(this.#state.positionOf(literal));
    return position === 0 ? undefined : this.#state.levelAt(position);
  }

  /**
   * The clause that propagated the literal's variable. It is `null` for a decision, and `undefined`
   * if the variable is unassigned.
   */
  reasonOf(literal: Literal): ClauseId | null | undefined {
    const position = Math.abs(this.#state.positionOf(literal));
    return position === 0 ? undefined : this.#state.reasonAt(position);
  }

  /** Whether the clause is a reason on the trail, and so cannot be deleted. */
  isReason(id: ClauseId): boolean {
    return this.#state.propagatedBy(id) > 0;
  }

  /** The decided literals, oldest first. */
  decisions(): Literal[] {
    return decisionsOf(this.#state);
  }

  /**
   * Where the literal is on the trail, from 1 to `trailLength`. It is minus the position of its
   * negation if it is false, and 0 if it is unassigned.
   */
  positionOf(literal: Literal): number {
    return this.#state.positionOf(literal);
  }

  /** The literal that was made true at this position, or 0 if the trail has no such position. */
  literalAt(position: number): Literal {
    return this.#has(position) ? this.#state.literalAt(position) : 0;
  }

  /** The reason at this position. It is `null` for a decision, or if there is no such position. */
  reasonAt(position: number): ClauseId | null {
    return this.#has(position) ? this.#state.reasonAt(position) : null;
  }

  /** The level of this position, or 0 if the trail has no such position. */
  levelAt(position: number): number {
    return this.#has(position) ? this.#state.levelAt(position) : 0;
  }

  /** The position of the literal that this clause propagated, or 0 if it is no reason. */
  propagatedBy(id: ClauseId): number {
    return this.#state.propagatedBy(id);
  }

  /**
   * The clause with this id, or `undefined` if it was deleted or never existed. An axiom has its
   * literals as written, and a learned clause has them in order of variables.
   */
  clause(id: ClauseId): Literal[] | undefined {
    return this.#state.clause(id);
  }

  /** The ids of the learned clauses that have not been deleted, ascending. */
  learnedClauses(): ClauseId[] {
    return this.#state.learnedClauses();
  }

  /** The ids of the clauses with one unassigned literal and all others false, ascending. */
  unitClauses(): ClauseId[] {
    return this.#state.unitClauses();
  }

  /** The ids of the clauses whose literals are all false, ascending. */
  falsifiedClauses(): ClauseId[] {
    return this.#state.falsifiedClauses();
  }

  /** @internal */
  copyClause(id: ClauseId, into: IntBuffer): void {
    this.#state.copyClause(id, into);
  }

  #has(position: number): boolean {
    return Number.isInteger(position) && position >= 1 && position <= this.#state.trailLength;
  }
}
