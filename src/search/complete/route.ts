import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Board } from "./board.js";

/** True leaves a clause for later, so as to find another route than the shortest. */
export type PutsOff = () => boolean;

interface Terrain {
  /** The clauses to look at first. */
  readonly start: Iterable<ClauseId>;
  /** Whether a literal is true from the outset, and may be built on. */
  given(literal: Literal): boolean;
  may(literal: Literal, reason: ClauseId): boolean;
  /** The clauses to look at once a literal is reached. Needed if it may be on the trail. */
  affectedBy?(literal: Literal): Iterable<ClauseId>;
  readonly putsOff?: PutsOff;
}

/**
 * Reasons that lead by unit propagation to all of `goal`, or without one to a falsified clause, in
 * order and with none to spare. It goes on past other conflicts, so a route may prove impassable;
 * but where it finds none, there is none.
 */
export function routeTo(
  board: Board,
  { start, given, may, affectedBy = board.lookahead(), putsOff }: Terrain,
  goal?: readonly Literal[],
): ClauseId[] | undefined {
  const reasons = new Map<Literal, ClauseId>();
  const missing = goal && new Set(goal.filter((literal) => !given(literal)));
  const holds = (literal: Literal): boolean => given(literal) || reasons.has(literal);
  const queue: (Iterable<ClauseId> | Literal)[] = [start];
  for (const next of queue) {
    for (const id of typeof next === "number" ? affectedBy(next) : next) {
      const clause = board.clause(id);
      const open = board.onlyOpen(id, holds);
      if (open === undefined) continue;
      if (putsOff?.()) {
        queue.push([id]);
        continue;
      }
      if (open === 0 && !goal)
        return ancestry(
          board,
          reasons,
          clause.map((literal) => -literal),
        );
      for (const literal of open === 0 ? clause : [open]) {
        if (reasons.has(literal) || !may(literal, id)) continue;
        reasons.set(literal, id);
        missing?.delete(literal);
        queue.push(literal);
      }
      if (goal && missing?.size === 0) return ancestry(board, reasons, goal);
    }
  }
  return undefined;
}

/** The reasons on which `ends` rest, in the order in which they were found. */
function ancestry(
  board: Board,
  reasons: ReadonlyMap<Literal, ClauseId>,
  ends: readonly Literal[],
): ClauseId[] {
  const needed = new Set(ends.filter((literal) => reasons.has(literal)));
  for (const literal of needed) {
    for (const other of board.clause(reasons.get(literal) as ClauseId)) {
      if (other !== literal && reasons.has(-other)) needed.add(-other);
    }
  }
  const route: ClauseId[] = [];
  for (const [literal, reason] of reasons) if (needed.has(literal)) route.push(reason);
  return route;
}
