/**
 * Every order of propagation reaches the same stable state, but for the reasons. So a stretch can
 * fail through an earlier one only if a reason was chosen there that is now in the way.
 */
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Stretch } from "../../systems/cdcl/formats/steps/printed.js";
import type { Board, Move } from "./board.js";
import type { Budget } from "./budget.js";
import { Cut } from "./cut.js";
import { propagateAll, reachPrinted } from "./fill.js";

/**
 * For a stretch that cannot be filled: assignments of which every completion gives one another
 * reason, in the order of the trail.
 */
export function suspectsOf(
  board: Board,
  { propagations, closing }: Stretch,
  budget: Budget,
  banned: ReadonlySet<ClauseId>,
): Move[] {
  if (closing?.kind === "learn") {
    const { covers } = new Cut(board, closing.clause);
    const named = closing.derivation?.map((clause) => board.idOf(clause));
    return board.trail.filter((entry) =>
      named
        ? otherReasons(board, entry).some((id) => named.includes(id))
        : !covers(entry.literal) && otherReasons(board, entry, covers).length > 0,
    );
  }
  const id = closing?.kind === "delete" ? board.idOf(closing.clause) : undefined;
  if (id === undefined || board.formula.isAxiom(id)) return [];

  // The clause may have become a reason in this very stretch.
  const start = board.now;
  if (!reachPrinted(board, propagations, budget, banned)) board.goTo(start);
  propagateAll(board, banned);
  const entry = board.propagatedBy(id);
  const isAvoidable = entry && otherReasons(board, entry).length > 0;
  board.goTo(start);
  return isAvoidable ? [entry] : [];
}

/**
 * The other clauses that might have propagated the same literal, from true literals that `suit`.
 * There are none for a decision, or where the reason is printed.
 */
export function otherReasons(
  board: Board,
  { literal, reason, level, step }: Move,
  suit: (literal: Literal) => boolean = board.isTrue,
): ClauseId[] {
  if (reason === null || (step?.kind === "propagate" && step.reason)) return [];
  const fits = (each: Literal): boolean =>
    each === literal || (suit(-each) && (board.entryOf(each) as Move).level <= level);
  return board.watching(literal).filter((id) => id !== reason && board.clause(id).every(fits));
}
