/** Fills in one stretch: its omitted propagations, and the derivation of the clause that ends it. */
import type { ClauseId } from "../../cdcl-model/formula.js";
import { type Scheme, wider } from "../../cdcl-model/rules.js";
import type { Element } from "../../cdcl-model/trace.js";
import { Heap } from "../../collections/heap.js";
import type { Derivation } from "../../engine/driver/analysis.js";
import type {
  Closing,
  PrintedLearning,
  PrintedPropagation,
  Stretch,
} from "../../systems/cdcl/formats/steps/printed.js";
import type { Board } from "./board.js";
import type { Budget } from "./budget.js";
import { Cut } from "./cut.js";
import { Orders } from "./orders.js";
import { search } from "./search.js";

export const NO_BANS: ReadonlySet<ClauseId> = new Set();
/** Once a derivation is found, so many more choices go to finding one of a narrower scheme. */
const RETRIES_FOR_NARROWER = 1000;

/**
 * Plays moves that make a stretch legal, as far as the board can tell.
 * @param banned clauses that may be reasons only where they are printed
 * @returns the scheme that the moves need. If there are none, the board is left as it was
 */
export function fill(
  board: Board,
  { propagations, closing }: Stretch,
  budget: Budget,
  banned: ReadonlySet<ClauseId> = NO_BANS,
): Scheme | undefined {
  if (closing?.kind === "learn") return fillConflict(board, propagations, closing, budget);
  // Only the interpreter's state can be analysed.
  if (closing?.kind === "analyse") return undefined;
  const start = board.now;
  if (reachPrinted(board, propagations, budget, banned) && close(board, closing, banned)) {
    return "1uip";
  }
  board.goTo(start);
  return undefined;
}

/** Propagates up to the last of the printed steps. If it cannot, the board may be anywhere. */
export function reachPrinted(
  board: Board,
  printed: readonly PrintedPropagation[],
  budget: Budget,
  banned: ReadonlySet<ClauseId> = NO_BANS,
): boolean {
  const start = board.now;
  // What could go before a printed step can go after it, so one that is ready needs no search.
  const isMade = (step: PrintedPropagation): boolean => {
    const id = step.reason && !board.inConflict && board.idOf(step.reason);
    const isReady = id && board.forcedBy(id) === step.literal;
    if (isReady) board.propagate(id, step);
    return Boolean(isReady);
  };
  if (printed.every(isMade)) return true;
  board.goTo(start);
  let isReached = false;
  search(board, new Orders(board, printed, banned), {
    mayRetry: () => budget.spend(),
    visit(made) {
      isReached = made === printed.length;
      return isReached;
    },
  });
  return isReached;
}

/** Propagates, lowest id first, up to a conflict or a stable state. Any order ends in the same. */
export function propagateAll(board: Board, banned: ReadonlySet<ClauseId> = NO_BANS): void {
  let units = board.waiting();
  if (units.length === 0) return;
  const agenda = new Heap();
  while (!board.inConflict) {
    for (const id of units) if (!banned.has(id)) agenda.push(id, id);
    if (agenda.isEmpty) break;
    const reason = agenda.pop();
    const isUnit = board.forcedBy(reason) !== 0;
    if (isUnit) board.propagate(reason);
    units = isUnit ? board.now.units : [];
  }
}

/** Propagates all that is left, and takes a step that learns nothing. False if that is illegal. */
function close(board: Board, step: Closing | undefined, banned: ReadonlySet<ClauseId>): boolean {
  const lastPrinted = board.now;
  propagateAll(board, banned);
  const halts = board.inConflict
    ? board.level === 0
    : board.trail.length === board.formula.variables;
  // Steps that just stop are taken on to a halt, if one is that near.
  if (!step && !halts) board.goTo(lastPrinted);
  if (!step || step.kind === "verdict") return !step || halts;
  const element = !board.inConflict && board.waiting().length === 0 && elementOf(board, step);
  if (element) board.play(element, step);
  return Boolean(element);
}

function fillConflict(
  board: Board,
  printed: readonly PrintedPropagation[],
  step: PrintedLearning,
  budget: Budget,
): Scheme | undefined {
  const cut = new Cut(board, step.clause);
  if (board.level === 0 || cut.late.length !== 1) return undefined;
  const start = board.now;
  const named = step.derivation?.map((clause) => board.idOf(clause) ?? 0);
  let best: Derivation | undefined;
  let conflict = start;
  let retries = RETRIES_FOR_NARROWER;
  let isWithinReach: boolean | undefined;
  search(board, new Orders(board, printed, NO_BANS, cut), {
    mayRetry() {
      if (best) return retries-- > 0;
      isWithinReach ??= cut.isWithinReach();
      return isWithinReach && budget.spend();
    },
    visit(made) {
      if (made < printed.length || !board.inConflict || !board.isTrue(cut.uip)) return false;
      for (const id of board.now.falsified) {
        const derivation = named ? chainFrom(board, id, named) : board.derive(id, cut.literals);
        if (!derivation || (best && !isWider(best.scheme, derivation.scheme))) continue;
        best = derivation;
        conflict = board.now;
      }
      if (!best) return false;
      // Steps that are legal as they stand get nothing added for the sake of a scheme.
      const addsNothing = conflict.depth - start.depth === printed.length;
      return addsNothing || !isWider(best.scheme, budget.scheme);
    },
  });
  board.goTo(conflict);
  if (!best) return undefined;
  board.learn(step.clause, best.chain, step);
  return best.scheme;
}

/** The interpreter judges a printed chain. No other is wanted, so it ranks with the narrowest. */
function chainFrom(board: Board, conflict: ClauseId, chain: ClauseId[]): Derivation | undefined {
  const fits = chain[0] === conflict && chain.slice(1).every((id) => id && board.propagatedBy(id));
  return fits ? { chain, scheme: "1uip" } : undefined;
}

function isWider(a: Scheme, b: Scheme): boolean {
  return wider(a, b) !== b;
}

/** In a stable state. */
function elementOf(board: Board, step: Closing): Element | undefined {
  if (step.kind === "restart") return step;
  if (step.kind === "decide") return board.entryOf(step.literal) ? undefined : step;
  const id = step.kind === "delete" ? board.idOf(step.clause) : undefined;
  if (id === undefined || board.formula.isAxiom(id) || board.propagatedBy(id)) return undefined;
  return { kind: "delete", id };
}
