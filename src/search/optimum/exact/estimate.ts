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
  /** At most this many of them meet in one conflict. */
  readonly together: number;
  /** It learns and uses at least this many clauses. */
  readonly lessons: number;
  /** Those lessons carry at least this load. */
  readonly load: number;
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
   * propagation, unless it is a reason now or one of the `lessons` + 1 falsified clauses. Each costs 2
   * in a derivation, unless it is among the at most n + 1 clauses of the final conflict itself. Each
   * lesson erases a decision. More lessons cost no less.
   *
   * The load gives a second bound. A lesson with k resolutions takes time 2k + 3 with its decision.
   * That is at least 4.2 times its load plus 0.8k. With a deletion it is 5.6 times its load plus 0.4k.
   */
  after({ mode, trail, learned }: Progress): Bound {
    if (mode === "UNSAT") return NO_BOUND;
    const slot = hashOfSet(learned) & (CACHED_DEMANDS - 1);
    let demand = this.demands[slot];
    if (!demand || !isSame(demand.learned, learned)) demand = this.demandWith(learned);
    this.demands[slot] = demand;
    const { count, idle, together, load } = demand;
    // In a stable state, a decision and a lesson must still come.
    const least = mode === "DEFAULT" ? 1 : 0;
    const lessons = Math.max(least, demand.lessons);
    let propagations = count - 1;
    for (let at = trail; at.before; at = at.before) {
      if (at.reason !== 0 && !idle.includes(at.reason)) propagations--;
    }
    const derivations = 2 * (count + lessons - Math.min(this.variables + 1, together + lessons));
    const byCount = derivations + Math.max(least, lessons - trail.level);
    const resolutions = Math.max(load, count - this.variables - 1);
    const byLoad = roundedUp(4.2 * load + 0.8 * resolutions) - trail.level;
    const byLoadDeleting = roundedUp(5.6 * load + 0.4 * resolutions) - trail.level;
    return {
      time: Math.max(least * LEAST_ENDING, propagations + Math.max(byCount, byLoad)),
      timeAndSpace: propagations + Math.max(byCount + lessons, byLoadDeleting) + learned.length,
    };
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
    return { learned, count, idle, together, lessons, load: this.load.after(learned) };
  }
}

/** The load is a sum of fractions, which may come out a little too high. */
function roundedUp(time: number): number {
  return Math.ceil(time - 1e-6);
}

function isSame(one: readonly Mask[], other: readonly Mask[]): boolean {
  return (
    one === other || (one.length === other.length && one.every((each, i) => each === other[i]))
  );
}
