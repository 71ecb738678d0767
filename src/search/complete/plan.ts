/**
 * Fills in one stretch after another, and goes back on reasons that get in the way. Every order of
 * propagation reaches the same stable state, but for the reasons. So a stretch can fail through an
 * earlier one only if a reason was chosen there that is now in the way.
 */
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Stretch } from "../../systems/cdcl/formats/steps/printed.js";
import type { Board, Move } from "./board.js";
import type { Budget } from "./budget.js";
import { Cut } from "./cut.js";
import { fill, NO_BANS, propagateAll, reachPrinted } from "./fill.js";

/** In the stretch of this index, this clause is not to be chosen as a reason. */
interface Ban {
  readonly stretch: number;
  readonly reason: ClauseId;
}

/** The fewest stretches between two looks at whether the plan is final. */
const BATCH = 64;

/** Holds stretches for as long as a later one may change them. The plan is the board's moves. */
export class Planner {
  private readonly board: Board;
  private readonly budget: Budget;
  private readonly held: Stretch[] = [];
  /** For each stretch that is on the board or being filled: the last move before it. */
  private readonly starts: Move[] = [];
  private nextLook = BATCH;
  private bans: readonly Ban[] = [];
  /** The sets of bans that are still to be tried, and the keys of all that ever were. */
  private readonly untried: (readonly Ban[])[] = [];
  private readonly seen = new Set<string>();

  constructor(board: Board, budget: Budget) {
    this.board = board;
    this.budget = budget;
  }

  /** False if no choice of reasons gets through. The board is then as it was, and the planner spent. */
  add(stretch: Stretch): boolean {
    const { board, held, budget, starts } = this;
    const before = board.now;
    const last = held.push(stretch) - 1;
    while (starts.length === last || budget.spend()) {
      const index = starts.push(board.now) - 1;
      const banned = this.bannedIn(index);
      const scheme = fill(board, held[index], budget, banned);
      if (scheme && index === last) {
        budget.refill(scheme);
        return true;
      }
      if (scheme) continue;
      if (budget.exceeded || !this.retry(suspectsOf(board, held[index], budget, banned))) break;
    }
    board.goTo(before);
    return false;
  }

  /**
   * True only if nothing to come can change the plan. Choices outlast their stretch only as reasons
   * on the trail, so that is when none of those has an alternative.
   */
  isFinal(): boolean {
    const { board, held, starts } = this;
    if (held.length < this.nextLook && board.trail.length > 0) return false;
    const older = board.trail.findLastIndex(({ depth }) => depth <= starts[0].depth);
    const recent = board.trail.slice(older + 1);
    this.nextLook = held.length + Math.max(BATCH, recent.length);
    return recent.every((entry) => otherReasons(board, entry).length === 0);
  }

  private bannedIn(index: number): ReadonlySet<ClauseId> {
    if (this.bans.length === 0) return NO_BANS;
    return new Set(this.bans.filter(({ stretch }) => stretch === index).map((ban) => ban.reason));
  }

  /** Moves on to the next set of bans, and back to the first stretch that it changes. */
  private retry(suspects: readonly Move[]): boolean {
    const { starts } = this;
    for (const { depth, reason } of suspects) {
      const stretch = starts.findLastIndex((start) => start.depth < depth);
      if (stretch < 0) continue;
      const bans = [...this.bans, { stretch, reason: reason as ClauseId }];
      const key = bans
        .map(({ stretch, reason }) => `${stretch}:${reason}`)
        .sort()
        .join();
      if (!this.seen.has(key)) this.untried.push(bans);
      this.seen.add(key);
    }
    const bans = this.untried.pop();
    if (!bans || !this.budget.spend()) return false;
    const differing = bans.findIndex((ban, index) => ban !== this.bans[index]);
    const changed = [...bans.slice(differing), ...this.bans.slice(differing)];
    const first = Math.min(starts.length - 1, ...changed.map(({ stretch }) => stretch));
    this.board.goTo(starts[first]);
    starts.length = first;
    this.bans = bans;
    return true;
  }
}

/**
 * For a stretch that cannot be filled: assignments of which every completion gives one another
 * reason, in the order of the trail.
 */
function suspectsOf(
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
function otherReasons(
  board: Board,
  { literal, reason, level, step }: Move,
  suit: (literal: Literal) => boolean = board.isTrue,
): ClauseId[] {
  if (reason === null || (step?.kind === "propagate" && step.reason)) return [];
  const fits = (each: Literal): boolean =>
    each === literal || (suit(-each) && (board.entryOf(each) as Move).level <= level);
  return board.watching(literal).filter((id) => id !== reason && board.clause(id).every(fits));
}
