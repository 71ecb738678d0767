/** The fastest refutations within each space, by exhaustive search. */
import type { ClauseId } from "../../../cdcl-model/formula.js";
import type { Element } from "../../../cdcl-model/trace.js";
import type { Front } from "../front.js";
import { automorphisms, identity } from "../masks/automorphisms.js";
import { anyPath, cheapestPath, type Path, type Puzzle } from "../masks/cheapest-path.js";
import { axiomsOf, literalsOf, type Mask } from "../masks/masks.js";
import { Symmetry } from "../masks/symmetry.js";
import type { Job } from "../race.js";
import { Estimate, NO_BOUND } from "./estimate.js";
import { backjumped } from "./lessons.js";
import { type Move, Moves, type Progress, type Pruning, type Rules } from "./moves.js";
import { idsOf, originOf } from "./origin.js";
import type { Trail } from "./trail.js";

/**
 * One job rises in space until a refutation fits. The other finds the least times in all spaces.
 * @param front of an unsatisfiable formula that has no empty clause
 */
export function exactJobs(front: Front, without: readonly Pruning[] = []): Job[] {
  const search = new Search(front, without);
  let isRising = true;

  function* rising(): Job {
    try {
      for (let space = front.spaceAtLeast; space <= front.maxSpace; space++) {
        if (!(yield* search.isTooSmall(space, "space"))) return;
        front.raiseFloor(space, Infinity);
        yield 0;
      }
    } finally {
      isRising = false;
    }
  }

  /** Starts from the least space that a run is known to fit in, and again whenever that falls. */
  function* fastest(): Job {
    for (let least = front.maxSpace + 1; isRising || front.leastSpace < least; yield 0) {
      if (front.leastSpace >= least) continue;
      least = front.leastSpace;
      for (const bytes of search.leastTimes(least)) {
        yield bytes;
        if (front.leastSpace < least) break;
      }
    }
  }
  return [rising(), fastest()];
}

/**
 * Looks for runs in ever less space among those that keep only reasons. They are far fewer than
 * all runs, and often enough. That it finds none proves nothing.
 */
export function* forgetfulJob(front: Front): Job {
  const search = new Search(front, []);
  while (front.leastSpace > front.spaceAtLeast) {
    if (yield* search.isTooSmall(front.leastSpace - 1, "forgetful")) return;
  }
}

/** The exhaustive searches on one formula, which report to its front. */
class Search {
  private readonly front: Front;
  private readonly rules: Omit<Rules, "leastSpace" | "mostSpace" | "aim">;
  private readonly symmetry: Symmetry;
  private readonly estimate: Pick<Estimate, "after">;

  constructor(front: Front, without: readonly Pruning[]) {
    const { formula, restrictions } = front;
    const { variables } = formula;
    const axioms = axiomsOf(formula);
    this.front = front;
    this.rules = { ...restrictions, variables, axioms, without, origin: originOf(front.origin) };
    this.symmetry = new Symmetry(
      without.includes("symmetry") ? [identity(variables)] : automorphisms(variables, axioms),
    );
    this.estimate = without.includes("estimate")
      ? { after: () => NO_BOUND }
      : new Estimate(variables, axioms);
  }

  /** Ends early, with `false`, once the front has a run that fits. */
  isTooSmall(space: number, aim: "space" | "forgetful"): Generator<number, boolean> {
    const moves = new Moves({ ...this.rules, leastSpace: space, mostSpace: space, aim });
    const puzzle = this.puzzleOf(moves);
    return anyPath(puzzle, this.symmetry, this.found, () => this.front.leastSpace > space);
  }

  /** One search for all spaces from this one on, as their runs begin alike. */
  leastTimes(leastSpace: number): Job {
    const { front, estimate } = this;
    const before = front.origin.measures.time;
    const moves = new Moves({ ...this.rules, leastSpace, mostSpace: front.maxSpace, aim: "time" });
    const puzzle = this.puzzleOf(moves, (move, spent) => {
      const { time, timeAndSpace } = estimate.after(move);
      const past = before + spent + move.cost;
      return past + time < front.ceiling(move.space, past + timeAndSpace);
    });
    return cheapestPath(puzzle, this.symmetry, {
      ceiling: (space) => front.ceiling(Math.max(space, leastSpace)) - before,
      found: this.found,
      proved: (floor) => front.raiseFloorsFrom(leastSpace, before + floor),
    });
  }

  private readonly found = (path: Path<Move>): void => this.front.add(traceOf(this.front, path));

  private puzzleOf(
    moves: Moves,
    isWanted?: (move: Progress, spent: number) => boolean,
  ): Puzzle<Move> {
    return {
      moves: (from, visit, spent = -Infinity) =>
        moves.from(from, visit, (move) => isWanted?.(move, spent) ?? true),
      after: (move) => moves.after(move),
      cost: ({ cost }) => cost,
      isLast: ({ mode }) => mode === "UNSAT",
      estimate: (move) => this.estimate.after(move).time,
    };
  }
}

function traceOf({ prefix, origin }: Front, path: Path<Move>): Element[] {
  const ids = idsOf(origin);
  const trace = [...prefix];
  let { lastId } = origin;
  // No restart may follow a deletion. It can wait, as the restart brings back the same level 0.
  const deletions: Element[] = [];

  for (const [{ opening, lessons, trail }, back] of path) {
    const idOf = (clause: Mask): ClauseId => ids.get(back(clause)) as ClauseId;
    const assign = (from: Trail, to: Trail): void => {
      if (to === from) return;
      assign(from, to.before as Trail);
      const [literal] = literalsOf(back(to.literal));
      if (to.reason === 0) trace.push(...deletions.splice(0), { kind: "decide", literal });
      else trace.push({ kind: "propagate", literal, reason: idOf(to.reason) });
    };

    if (opening.restart) trace.push({ kind: "restart" });
    for (const clause of opening.deleted) deletions.push({ kind: "delete", id: idOf(clause) });
    let from = opening.trail;
    for (const lesson of lessons) {
      assign(from, lesson.trail);
      const chain = [idOf(lesson.conflict)];
      for (let at = lesson.trail; at.before; at = at.before) {
        if (lesson.pivots & at.literal) chain.push(idOf(at.reason));
      }
      ids.set(back(lesson.clause), ++lastId);
      trace.push({ kind: "learn", id: lastId, literals: literalsOf(back(lesson.clause)), chain });
      from = backjumped(lesson);
    }
    assign(from, trail);
  }
  return trace;
}
