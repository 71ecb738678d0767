/** The orders in which a stretch can propagate, the most promising first. */
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { ascending } from "../../cdcl-model/view.js";
import type { PrintedPropagation } from "../../systems/cdcl/formats/steps/printed.js";
import type { Board } from "./board.js";
import type { Cut } from "./cut.js";
import { type PutsOff, routeTo } from "./route.js";

/** A point in a stretch. */
export interface Point {
  /** How many of the printed propagations are made. */
  readonly printed: number;
  /** The reasons that lead on to the next goal, from index `along`. */
  readonly route?: readonly ClauseId[];
  readonly along?: number;
}

/** A propagation, and the point after it. */
export interface Choice extends Point {
  readonly reason: ClauseId;
  readonly step?: PrintedPropagation;
}

/**
 * Heads for one goal after another: each printed propagation, and then, if a clause is to be
 * learned, its UIP and a conflict that it covers.
 */
export class Orders {
  private readonly board: Board;
  private readonly printed: readonly PrintedPropagation[];
  private readonly banned: ReadonlySet<ClauseId>;
  private readonly cut: Cut | undefined;
  /** The variables that only their printed step may assign. */
  private readonly reserved = new Set<number>();

  constructor(
    board: Board,
    printed: readonly PrintedPropagation[],
    banned: ReadonlySet<ClauseId>,
    cut?: Cut,
  ) {
    this.board = board;
    this.printed = printed;
    this.banned = banned;
    this.cut = cut;
    for (const { literal } of printed) this.reserved.add(Math.abs(literal));
  }

  /** The propagations worth trying at a point without a conflict. The board is there for each. */
  *choicesAt({ printed, route, along = 0 }: Point, putsOff?: PutsOff): Generator<Choice> {
    const { board, cut } = this;
    const step = this.printed.at(printed);
    const ready = step ? this.readyReasons(step) : [];
    for (const reason of ready) yield { reason, step, printed: printed + 1 };
    // What could go before a printed step can go after it, unless that step causes the conflict or
    // needs another reason for the sake of the cut.
    const orderMatters = cut && (printed === this.printed.length - 1 || !step?.reason);
    if (ready.length > 0 && !orderMatters) return;

    let first: ClauseId | undefined;
    if (ready.length === 0) {
      if (!route || along === route.length) [route, along] = [this.routeFrom(step, putsOff), 0];
      if (!route) return;
      first = route.at(along);
      if (first && this.isOption(first)) yield { reason: first, printed, route, along: along + 1 };
    }
    const onlyCovered = cut && board.isTrue(cut.uip) && (!step || ready.length > 0);
    for (const reason of board.waiting().toSorted(ascending)) {
      if (reason === first || !this.isOption(reason)) continue;
      const isCovered = (literal: Literal): boolean =>
        !board.entryOf(literal) || cut?.covers(-literal) === true;
      if (!onlyCovered || board.clause(reason).every(isCovered)) yield { reason, printed };
    }
  }

  private readyReasons({ literal, reason }: PrintedPropagation): ClauseId[] {
    const { board } = this;
    const ids = reason ? [board.idOf(reason) ?? 0] : board.watching(literal).sort(ascending);
    return ids.filter(
      (id) => id && board.forcedBy(id) === literal && (reason || !this.banned.has(id)),
    );
  }

  private isOption(id: ClauseId): boolean {
    const literal = this.board.forcedBy(id);
    return literal !== 0 && this.mayOmit(literal, id);
  }

  private readonly mayOmit = (literal: Literal, reason: ClauseId): boolean =>
    !this.board.entryOf(literal) &&
    !this.reserved.has(Math.abs(literal)) &&
    !this.banned.has(reason);

  private routeFrom(step?: PrintedPropagation, putsOff?: PutsOff): ClauseId[] | undefined {
    const { board, mayOmit } = this;
    const terrain = { start: board.waiting(), given: board.isTrue, may: mayOmit, putsOff };
    if (step) {
      const { literal, reason } = step;
      if (board.entryOf(literal)) return undefined;
      if (!reason) {
        const may = (each: Literal, id: ClauseId): boolean =>
          each === literal ? !this.banned.has(id) : mayOmit(each, id);
        return routeTo(board, { ...terrain, may }, [literal])?.slice(0, -1);
      }
      if (board.idOf(reason) === undefined || !reason.includes(literal)) return undefined;
      const falsifying = reason.filter((each) => each !== literal).map((each) => -each);
      return routeTo(board, terrain, falsifying);
    }
    const { uip, covers, coversNarrowly } = this.cut as Cut;
    if (!board.isTrue(uip)) return routeTo(board, terrain, [uip]);
    return (
      routeTo(board, { ...terrain, given: coversNarrowly }) ??
      routeTo(board, { ...terrain, given: covers })
    );
  }
}
