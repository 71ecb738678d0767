/** The search through the orders of propagation within one stretch. */
import type { ClauseId } from "../../cdcl-model/formula.js";
import { scrambled } from "../../collections/hash.js";
import { seededChoice } from "../../engine/driver/random.js";
import type { Board, Move } from "./board.js";
import type { Choice, Orders, Point } from "./orders.js";
import type { PutsOff } from "./route.js";

interface Visitor {
  /** Looks at the board, on which so many of the printed steps are made. True ends the search. */
  visit(printed: number): boolean;
  /** Asked before each choice but the first at its point. False ends the search. */
  mayRetry(): boolean;
}

interface Frame {
  readonly move: Move;
  readonly choices: Iterator<Choice> | undefined;
  /** Stands for the set of reasons on the path, which fixes all that matters of the state. */
  readonly key: number;
  tried: boolean;
}

/** So many retries settle a small stretch. */
const SHORT_SEARCH = 16;
const DETOURS = 500;

/**
 * Tries every order that can matter, unless the visitor ends it sooner, and leaves the board where it
 * stops. Depth first is slow to mend an early mistake, so fresh starts on other routes go before it.
 */
export function search(board: Board, orders: Orders, visitor: Visitor): void {
  const start = board.now;
  if (explore(SHORT_SEARCH)) return;
  const choose = seededChoice(0);
  for (let detour = 0; detour < DETOURS; detour++) {
    if (!visitor.mayRetry() || explore(0, () => choose(4) > 0)) return;
  }
  explore(Infinity);

  /** Depth first, and never twice through one state. False if it needs more than `retries`. */
  function explore(retries: number, putsOff?: PutsOff): boolean {
    let retried = 0;
    const frames: Frame[] = [];
    const left = new Set<number>();
    const arrive = (point: Point, key: number): boolean => {
      const choices = board.inConflict ? undefined : orders.choicesAt(point, putsOff);
      frames.push({ move: board.now, choices, key, tried: false });
      return visitor.visit(point.printed);
    };

    board.goTo(start);
    for (let done = arrive({ printed: 0 }, 0); !done && frames.length > 0; ) {
      const frame = frames[frames.length - 1];
      board.goTo(frame.move);
      const choice: Choice | undefined = frame.choices?.next().value;
      if (!choice) {
        left.add(frame.key);
        frames.pop();
        continue;
      }
      const key = (frame.key + fingerprintOf(choice.reason)) % 2 ** 52;
      if (left.has(key)) continue;
      if (frame.tried && (++retried > retries || !visitor.mayRetry())) break;
      frame.tried = true;
      board.propagate(choice.reason, choice.step);
      done = arrive(choice, key);
    }
    return retried <= retries;
  }
}

/** 52 scrambled bits. A clash of two sums could hide a completion, but never make one up. */
function fingerprintOf(id: ClauseId): number {
  const low = scrambled(id) >>> 0;
  return (scrambled(low ^ 0x9e3779b9) >>> 12) * 2 ** 32 + low;
}
