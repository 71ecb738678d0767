import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Board, Move } from "./board.js";
import { routeTo } from "./route.js";

/**
 * A clause that is to be learned on the board's level, seen as a cut through the implication graph.
 * It covers an assignment that it negates, and one whose reason rests on covered assignments only.
 * It can be derived from a falsified clause exactly if it covers all that falsifies that clause.
 */
export class Cut {
  /** The literals of the clause that no lower level falsifies. It asserts if there is just one. */
  readonly late: readonly Literal[];
  private readonly board: Board;
  readonly literals: ReadonlySet<Literal>;
  private readonly level: number;

  constructor(board: Board, clause: Clause) {
    this.board = board;
    this.literals = new Set(clause);
    this.level = board.level;
    const late = clause.filter((each) => !board.isTrue(-each) || !this.isEarly(each));
    this.late = late.length > 1 ? [...new Set(late)] : late;
  }

  /** The assignment of the conflict level that the clause negates. */
  get uip(): Literal {
    return -this.late[0];
  }

  /** Whether `literal` is true and covered. */
  readonly covers = (literal: Literal): boolean => {
    const { board } = this;
    if (!board.isTrue(literal)) return false;
    if (this.literals.has(-literal)) return true;
    const root = board.entryOf(literal) as Move;
    for (const stack = [root]; root.askedBy !== this; ) {
      const entry = stack[stack.length - 1];
      const cause = this.causeInDoubt(entry);
      if (cause && cause.askedBy !== this) stack.push(cause);
      else {
        entry.askedBy = this;
        entry.isCovered = !cause && entry.reason !== null;
        stack.pop();
      }
    }
    return root.isCovered;
  };

  /** `covers`, for a derivation that resolves nothing of a lower level away. */
  readonly coversNarrowly = (literal: Literal): boolean =>
    this.board.isTrue(literal) &&
    (this.literals.has(-literal) || (!this.isEarly(literal) && this.covers(literal)));

  /** False if no propagations on this level, in any order, lead to a conflict that gives the clause. */
  isWithinReach(): boolean {
    const { board, uip } = this;
    const given = (literal: Literal): boolean =>
      literal === uip || (this.isEarly(literal) && this.covers(literal));
    const may = (literal: Literal): boolean => !this.isEarly(literal) && literal !== uip;
    const affectedBy = (literal: Literal): Iterable<ClauseId> => board.clausesWith(-literal);
    return routeTo(board, { start: affectedBy(uip), given, may, affectedBy }) !== undefined;
  }

  private isEarly(literal: Literal): boolean {
    return (this.board.entryOf(literal)?.level ?? this.level) < this.level;
  }

  /** An assignment on which the reason rests, and which is not known to be covered. */
  private causeInDoubt({ literal, reason }: Move): Move | undefined {
    if (reason === null) return undefined;
    for (const other of this.board.clause(reason)) {
      if (other === literal || this.literals.has(other)) continue;
      const cause = this.board.entryOf(other) as Move;
      if (cause.askedBy !== this || !cause.isCovered) return cause;
    }
    return undefined;
  }
}
