/**
 * The moves of the model from one stable state to the next: a restart, deletions, or deletions and a
 * decision, with the propagations and conflicts that follow. The solver has no other say in between.
 */
import type { Scheme } from "../../../cdcl-model/rules.js";
import type { Parts } from "../masks/cheapest-path.js";
import { allLiterals, lowest, type Mask, negated } from "../masks/masks.js";
import { backjumped, type Lesson } from "./lessons.js";
import { BEGINNING, type Origin } from "./origin.js";
import { type Finish, Propagation } from "./propagation.js";
import { EMPTY, extended, splitTrail, type Trail, trailWith } from "./trail.js";

/** The ways in which the search saves work. Each can be switched off, for the tests. */
export const PRUNINGS = [
  "symmetry",
  "estimate",
  "earlyDeletion",
  "lateDeletion",
  "earlyRestart",
  "replay",
  "oneOrder",
  "cheapest",
] as const;
export type Pruning = (typeof PRUNINGS)[number];

export interface Rules {
  readonly variables: number;
  readonly axioms: readonly Mask[];
  readonly scheme: Scheme;
  readonly restarts: boolean;
  /** A run that takes less space counts as taking this much. */
  readonly leastSpace: number;
  readonly mostSpace: number;
  /** `space` asks for any run that fits. `forgetful` too, but keeps only reasons: that is not exhaustive. */
  readonly aim: "time" | "space" | "forgetful";
  readonly without: readonly Pruning[];
  /** Default: the empty state. */
  readonly origin?: Origin;
}

/** Where a move has got to, and at what cost. */
export interface Progress {
  readonly cost: number;
  /** `UNIT` in the middle of a move. */
  readonly mode: "DEFAULT" | "UNSAT" | "UNIT";
  readonly trail: Trail;
  readonly learned: readonly Mask[];
  /** The run takes at least this space. */
  readonly space: number;
}

export interface Move extends Progress {
  readonly opening: Opening;
  readonly lessons: readonly Lesson[];
}

interface Opening {
  readonly restart: boolean;
  readonly deleted: readonly Mask[];
  /** The trail before the move's first assignment. */
  readonly trail: Trail;
}

const RESTART: Opening = { restart: true, deleted: [], trail: EMPTY };

export class Moves {
  private readonly rules: Rules;
  private readonly earlyDeletion: boolean;
  private readonly lateDeletion: boolean;
  private readonly earlyRestart: boolean;
  private readonly replay: boolean;
  /** With this many clauses, a trail counts only by its assignment. */
  private readonly orderlessFrom: number;
  private readonly propagation: Propagation;
  // The call at hand.
  private visit: (move: Move) => void = () => {};
  private isWanted: (progress: Progress) => boolean = () => true;
  private space = 0;
  /** The decision at hand has led to a lesson for which `space` has no room. */
  private overflowed = false;

  constructor(rules: Rules) {
    const { axioms, scheme, restarts, aim, without, origin = BEGINNING } = rules;
    this.rules = rules;
    this.earlyDeletion = !without.includes("earlyDeletion");
    this.lateDeletion = !without.includes("lateDeletion");
    const isFresh = origin.trail === EMPTY && !origin.hasDeleted;
    this.earlyRestart = !without.includes("earlyRestart") && isFresh;
    this.replay = !without.includes("replay") && restarts && aim !== "time";
    const isOrderless = this.replay && aim === "space" && (scheme === "1uip" || scheme === "uip");
    this.orderlessFrom = isOrderless ? rules.mostSpace - 1 : Infinity;
    this.propagation = new Propagation(axioms, scheme, without);
  }

  /**
   * Under replay, with room for only one more lesson, one trail for each assignment is enough. A UIP
   * clause is also learned by deciding just against its literals, the asserting one last. The
   * backjump from there leaves no more of the trail than any other way does, so it leads to a further
   * conflict only if they all do.
   */
  after({ trail, learned, space }: Move): Parts {
    const isOrderless = learned.length >= this.orderlessFrom && trail.level > 0;
    const [decisions, reasons] = isOrderless ? [[trail.falses], []] : splitTrail(trail);
    return [learned, decisions, reasons, space];
  }

  /**
   * Early deletion. If the space is full, a run either takes more, or deletes a clause before its
   * next conflict. Unless it restarts first, that clause is no reason from now until then. So it may
   * as well go now, and the states that differ only in it become one.
   *
   * Replay. If time does not count, deletions at level 0 are enough. A run can restart, delete, and
   * build its trail again, since each of its levels is stable.
   * @param isWanted may refuse a move or its beginning, if it would also refuse it with fewer clauses
   */
  from(
    state: Parts | undefined,
    visit: (move: Move) => void,
    isWanted: (progress: Progress) => boolean = () => true,
  ): void {
    const { restarts, aim, mostSpace, origin = BEGINNING } = this.rules;
    this.visit = visit;
    this.isWanted = isWanted;
    this.propagation.trails = 0;
    if (!state) {
      this.begin(origin);
      return;
    }
    const [learned, decisions, reasons, space] = state;
    const isOrderless = learned.length >= this.orderlessFrom && decisions.length > 0;
    const trail = isOrderless
      ? this.propagation.trailTo(decisions[0], learned)
      : trailWith(decisions, reasons);
    const spare = apartFrom(reasons, learned);
    this.space = space;
    const mayRestart = restarts && (isOrderless || this.mayRestart(trail, learned));
    if (mayRestart) this.propagate(RESTART, [], EMPTY, learned, 1);
    if (aim === "forgetful" && spare.length > 0) {
      this.delete(spare, trail, learned);
      return;
    }
    const isFull = this.earlyDeletion && learned.length === space;
    if (this.replay ? trail.level === 0 : isFull) {
      for (const clause of spare) this.delete([clause], trail, learned);
    }
    if (isFull && ++this.space > mostSpace) return;
    const opening = isOrderless ? RESTART : { restart: false, deleted: [], trail };
    this.decideAny(opening, trail, learned, this.replay ? [] : spare);
  }

  /**
   * Early restart. A restart may as well come before any decisions that have led to no conflict. So,
   * unless a prefix stands in the way, it comes after a lesson, which is then a reason on the last level.
   */
  private mayRestart(trail: Trail, learned: readonly Mask[]): boolean {
    for (let at = trail; at.before && at.reason !== 0; at = at.before) {
      if (learned.includes(at.reason)) return true;
    }
    return !this.earlyRestart;
  }

  private begin({ trail, learned, falsified, hasDeleted }: Origin): void {
    this.space = this.rules.leastSpace;
    const opening = { restart: false, deleted: [], trail };
    const [, reasons] = splitTrail(trail);
    if (hasDeleted) this.decideAny(opening, trail, learned, apartFrom(reasons, learned));
    else this.propagate(opening, [], trail, learned, 0, falsified);
  }

  private delete(deleted: readonly Mask[], trail: Trail, learned: readonly Mask[]): void {
    const opening = { restart: false, deleted, trail };
    this.propagate(opening, [], trail, apartFrom(deleted, learned), deleted.length);
  }

  private decideAny(
    opening: Opening,
    trail: Trail,
    learned: readonly Mask[],
    spare: readonly Mask[],
  ): void {
    const open = allLiterals(this.rules.variables) & ~trail.falses & ~negated(trail.falses);
    for (let rest = open; rest !== 0; rest &= rest - 1) {
      this.decide(opening, extended(trail, lowest(rest), 0), learned, spare);
    }
  }

  /**
   * Late deletion. A learned clause can do harm, as it forces propagations and conflicts. But if a
   * move is legal with the clause kept, and takes no more space, the clause is no reason after it.
   * Its deletion can then wait for the next decision at the same cost. A restart in between is no
   * obstacle, as it brings back the same literals at level 0. So only a clause that was in the way
   * is deleted, or any if space ran out.
   */
  private decide(
    opening: Opening,
    trail: Trail,
    learned: readonly Mask[],
    spare: readonly Mask[],
  ): void {
    const obstacles: Mask[] = [];
    this.propagation.obstacles = obstacles;
    this.overflowed = !this.lateDeletion;
    this.propagate(opening, [], trail, learned, opening.deleted.length + 1);

    const { overflowed } = this;
    let others = spare;
    for (const clause of spare) {
      if (!overflowed && !obstacles.includes(clause)) continue;
      others = apartFrom([clause], others);
      const deleted = [...opening.deleted, clause];
      this.decide({ ...opening, deleted }, trail, apartFrom([clause], learned), others);
    }
  }

  /** Follows every way to a stable state or a refutation, through any number of conflicts. */
  private propagate(
    opening: Opening,
    lessons: readonly Lesson[],
    start: Trail,
    learned: readonly Mask[],
    since: number,
    falsified?: readonly Mask[],
  ): void {
    const space = Math.max(this.space, learned.length);
    const finish: Finish = (trail, cost, mode) => {
      if (!this.isWanted({ cost, mode, trail, learned, space })) return;
      this.visit({ cost, mode, trail, learned, space, opening, lessons });
    };
    for (const lesson of this.propagation.follow(start, learned, since, finish, falsified)) {
      const [trail, more, cost] = [backjumped(lesson), added(learned, lesson.clause), lesson.time];
      // After a deletion, the same lesson may keep to the space of the state.
      if (!this.isWanted({ cost, mode: "UNIT", trail, learned: more, space: this.space })) continue;
      this.overflowed ||= learned.length >= this.space;
      if (learned.length >= this.rules.mostSpace) return;
      this.propagate(opening, [...lessons, lesson], trail, more, cost);
    }
  }
}

/** A spread would reserve room for 16 more. */
function added(clauses: readonly Mask[], clause: Mask): Mask[] {
  const more = new Array<Mask>(clauses.length + 1);
  for (let i = 0; i < clauses.length; i++) more[i] = clauses[i];
  more[clauses.length] = clause;
  return more;
}

function apartFrom(some: readonly Mask[], all: readonly Mask[]): Mask[] {
  return all.filter((clause) => !some.includes(clause));
}
