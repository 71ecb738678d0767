import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Board, Entry } from "./board.js";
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
  private readonly covered = new WeakMap<Entry, boolean>();

  constructor(board: Board, clause: Clause) {
    this.board = board;
    this.literals = new Set(clause);
    this.level = board.level;
    this.late = [...this.literals].filter((each) => !board.isTrue(-each) || !this.isEarly(each));
  }

  /** The assignment of the conflict level that the clause negates. */
  get uip(): Literal {
    return -this.late[0];
  }

  /** Whether `literal` is true and covered. */
  readonly covers = (literal: Literal): boolean => {
    const { board, covered } = this;
    if (!board.isTrue(literal)) return false;
    const stack = [board.entryOf(literal) as Entry];
    const [root] = stack;
    while (stack.length > 0) {
      const entry = stack[stack.length - 1];
      const negated = this.literals.has(-entry.literal);
      const causes = negated || covered.has(entry) ? [] : this.causesOf(entry);
      const blocked = causes.some((cause) => covered.get(cause) === false);
      const unknown = blocked ? undefined : causes.find((cause) => !covered.has(cause));
      if (unknown) stack.push(unknown);
      else {
        if (!covered.has(entry)) covered.set(entry, negated || (entry.reason !== null && !blocked));
        stack.pop();
      }
    }
    return covered.get(root) === true;
  };

  /** `covers`, for a derivation that resolves nothing of a lower level away. */
  readonly coversNarrowly = (literal: Literal): boolean =>
    (this.literals.has(-literal) || !this.isEarly(literal)) && this.covers(literal);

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

  private causesOf({ literal, reason }: Entry): Entry[] {
    const { board } = this;
    const others = reason === null ? [] : board.clause(reason).filter((each) => each !== literal);
    return others.map((each) => board.entryOf(each) as Entry);
  }
}
