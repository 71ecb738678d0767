/** A lower bound on the time from a state to a refutation. */
import { hashOfSet } from "../../../collections/hash.js";
import { type Mask, satisfies, within } from "../masks/masks.js";
import { type Need, needsOf } from "../masks/needs.js";
import { Load } from "./load.js";
import type { Progress } from "./moves.js";

/** Both also hold with any of the learned clauses deleted, if the deletions are counted. */
export interface Bound {
  readonly time: number;
  /** Their sum. Each clause, of today or to come, takes a place or has to be deleted. */
  readonly timeAndSpace: number;
}

export const NO_BOUND: Bound = { time: 0, timeAndSpace: 0 };

/** What the rest of a refutation must use, given the learned clauses. */
interface Demand {
  readonly learned: readonly Mask[];
  /** It uses at least this many of today's clauses, beside any that are `idle`. */
  readonly count: number;
  readonly idle: readonly Mask[];
  /** The least time of its lessons with their derivations, if each takes 0, 1 or 2 units more. */
  readonly lessonTimes: readonly number[];
}

/** A decision, a propagation, a learned clause with one resolution, and two more propagations. */
const LEAST_ENDING = 8;
const CACHED_DEMANDS = 1 << 12;

export class Estimate {
  private readonly variables: number;
  /** The axioms in no need. */
  private readonly spare: readonly Mask[];
  private readonly needs: readonly Need[];
  private readonly load: Load;
  /** Recent ones, by the hash of their clauses. */
  private readonly demands = new Array<Demand | undefined>(CACHED_DEMANDS);

  constructor(variables: number, axioms: readonly Mask[]) {
    this.variables = variables;
    this.needs = needsOf(variables, axioms);
    this.spare = axioms.filter((each) => !this.needs.some((need) => need.axioms.includes(each)));
    this.load = new Load(variables, this.needs);
  }

  /**
   * The final conflict rests on `count` of today's clauses and on `lessons` new ones. Each costs a
   * propagation, unless it is a reason now or one of the `lessons` + 1 falsified clauses. Each lesson
   * erases a decision, which may be on the trail already, and takes a place or a deletion.
   */
  after({ mode, trail, learned }: Progress): Bound {
    if (mode === "UNSAT") return NO_BOUND;
    const slot = hashOfSet(learned) & (CACHED_DEMANDS - 1);
    let demand = this.demands[slot];
    if (!demand || !isSame(demand.learned, learned)) demand = this.demandWith(learned);
    this.demands[slot] = demand;
    const { count, idle, lessonTimes } = demand;
    let propagations = count - 1;
    for (let at = trail; at.before; at = at.before) {
      if (at.reason !== 0 && !idle.includes(at.reason)) propagations--;
    }
    // In a stable state, a decision must still come.
    const next = mode === "DEFAULT" ? 1 : 0;
    const time = propagations + Math.max(lessonTimes[0] + next, lessonTimes[1] - trail.level);
    const deleting = propagations + Math.max(lessonTimes[1] + next, lessonTimes[2] - trail.level);
    return { time: Math.max(next * LEAST_ENDING, time), timeAndSpace: deleting + learned.length };
  }

  /**
   * Every assignment falsifies a clause that is used, so disjoint such sets count one each. A need
   * that no learned clause meets takes an axiom. With k such needs in a clique there are k
   * conflicts, and all but the last give a lesson.
   */
  private demandWith(learned: readonly Mask[]): Demand {
    const cliques = this.needs.map(() => 0);
    const taken: Mask[] = [];
    const idle = [...this.spare];
    let count = 0;
    let together = 0;
    let lessons = 0;
    for (const { axioms, assignments, clique } of this.needs) {
      if (assignments.some((falses) => satisfies(falses, learned))) {
        lessons = Math.max(lessons, cliques[clique]);
        if (cliques[clique]++ === 0) together++;
      } else {
        const falses = assignments.find((each) => satisfies(each, taken));
        if (falses === undefined) {
          idle.push(...axioms);
          continue;
        }
        for (const clause of learned) if (within(clause, falses)) taken.push(clause);
        together++;
      }
      count++;
    }
    for (const clause of learned) if (!taken.includes(clause)) idle.push(clause);
    return {
      learned,
      count,
      idle,
      lessonTimes: this.lessonTimes(count, together, lessons, this.load.after(learned)),
    };
  }

  /**
   * Two bounds. Each clause that is used costs 2 in a derivation, unless it is in the final conflict,
   * which has at most n + 1 clauses, and at most `together` of today's. More lessons cost no less.
   * Or else by the load: a lesson with k resolutions takes 2k + 2 + e, which is (2k + 5) / 7 times
   * 1.4 (2 + e), plus k times 0.4 (3 − e).
   */
  private lessonTimes(count: number, together: number, lessons: number, load: number): number[] {
    const derivations = 2 * (count + lessons - Math.min(this.variables + 1, together + lessons));
    const resolutions = Math.max(load, count - this.variables - 1);
    return [0, 1, 2].map((e) => {
      const byLoad = 1.4 * (2 + e) * load + 0.4 * (3 - e) * resolutions;
      // The load is a sum of fractions, which may come out a little too high.
      return Math.max(derivations + e * lessons, Math.ceil(byLoad - 1e-6));
    });
  }
}

function isSame(one: readonly Mask[], other: readonly Mask[]): boolean {
  return (
    one === other || (one.length === other.length && one.every((each, i) => each === other[i]))
  );
}
