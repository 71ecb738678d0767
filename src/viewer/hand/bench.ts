/** Making, undoing and redoing moves. Each gives a new place, and changes nothing. */
import type { Clause, ClauseId } from "../../cdcl-model/formula.js";
import { ascending, clauseOf, type SolverView } from "../../cdcl-model/view.js";
import type { Place } from "../address.js";
import type { Failure } from "../derailment.js";
import type { Timeline } from "../timeline.js";
import type { Action, Move, Solver } from "./move.js";
import { movesInForce, runOf } from "./run.js";

export class Bench {
  /** The run before any move. */
  readonly opened: Timeline;
  private readonly openedBy: Solver;
  private last: { moves: readonly Move[]; run: Timeline } | undefined;

  /** @param solver the one that made the run, which goes on until the visitor chooses another */
  constructor(opened: Timeline, solver: Solver) {
    this.opened = opened;
    this.openedBy = solver;
  }

  runAt({ moves }: Pick<Place, "moves">): Timeline {
    if (this.last?.moves !== moves) this.last = { moves, run: runOf(this.opened, moves) };
    return this.last.run;
  }

  /** A run opens at its start, unless it has failed or was made by hand. */
  momentAt(place: Place): number {
    const run = this.runAt(place);
    return run.clamped(place.moment ?? (run.failure || run !== this.opened ? run.end : 0));
  }

  solverAt(place: Place): Solver {
    return place.solver ?? this.openedBy;
  }

  /** Acts in turn from the visitor's moment. It stops before an illegal move, and gives its fault. */
  make(from: Place, ...actions: Action[]): [reached: Place, failure?: Failure] {
    let place = from;
    for (const action of actions) {
      const move = { moment: this.momentAt(place), action, solver: this.solverAt(place) };
      const moves = [...place.moves, move];
      const run = runOf(this.opened, moves);
      if (run !== this.opened && run.failure) return [place, run.failure];
      this.last = { moves, run };
      place = this.afterLastMove({ ...place, moves, undone: [] });
    }
    return [place];
  }

  /** Goes back to where the last move was made. */
  undo(place: Place): Place {
    const move = place.moves.at(-1);
    if (!move) return place;
    const [moves, undone] = [place.moves.slice(0, -1), [move, ...place.undone]];
    return { ...place, moves, undone, moment: move.moment, resolutions: undefined };
  }

  redo(place: Place): Place {
    const [move, ...undone] = place.undone;
    return move ? this.afterLastMove({ ...place, moves: [...place.moves, move], undone }) : place;
  }

  /** Who has picked a unit or a cut may want to pick the next one, so the page stops there. */
  private afterLastMove(place: Place): Place {
    const run = this.runAt(place);
    const { moment, action } = place.moves[place.moves.length - 1];
    const stops: Partial<Record<Action["kind"], number>> = {
      propagate: moment + 1,
      learn: run.conflictFrom(moment, 1),
      reset: movesInForce(place.moves.slice(0, -1))[0]?.moment,
    };
    return { ...place, moment: stops[action.kind] ?? run.end, resolutions: undefined };
  }
}

/** A clause is kept by its literals, as an undone move frees its id for another. */
export function keyOf(clause: Clause): string {
  return clause.toSorted(ascending).join();
}

/** As in a construction: the learned clauses that are neither kept nor reasons. */
export function spentClauses(view: SolverView, kept: readonly string[]): ClauseId[] {
  const free = view.learnedClauses().filter((id) => view.propagatedBy(id) === 0);
  return kept.length === 0 ? free : free.filter((id) => !kept.includes(keyOf(clauseOf(view, id))));
}
