import { type State, stateOf, viewOf } from "../cdcl-model/state.js";
import type { Element } from "../cdcl-model/trace.js";
import { byVariable, type SolverView } from "../cdcl-model/view.js";

const LEAST_SPACING = 2048;
/** So that the checkpoints take less memory than the elements do. */
const ELEMENTS_PER_ENTRY = 4;

/**
 * Every state of a replay, without a second replay: copies of the interpreter's state at intervals,
 * and what it said after each element. Nothing here judges an element.
 */
export class Checkpoints {
  private readonly kept: { readonly moment: number; readonly state: State }[] = [];
  private due = 0;
  /** By moment. */
  private readonly trailLengths: number[] = [];
  readonly times: number[] = [];
  /** The number of learned clauses in the database. */
  readonly sizes: number[] = [];

  /** Call it for the first state, and after each element. */
  record(view: SolverView): void {
    const { time, learned, deletions } = view.measures;
    const moment = this.trailLengths.push(view.trailLength) - 1;
    this.times.push(time);
    this.sizes.push(learned - deletions);
    if (moment < this.due && view.scheme === this.kept.at(-1)?.state.scheme) return;
    this.kept.push({ moment, state: stateOf(view) });
    const entries = view.trailLength + learned - deletions;
    this.due = moment + Math.max(LEAST_SPACING, ELEMENTS_PER_ENTRY * entries);
  }

  /** @param elements those of the replay */
  viewAt(moment: number, elements: readonly Element[]): SolverView {
    const from = this.kept.findLast((each) => each.moment <= moment) ?? this.kept[0];
    const trail = [...from.state.trail];
    const learned = new Map(from.state.learned.map((clause) => [clause.id, clause]));
    const measures = { ...from.state.measures, time: this.times[moment] };
    let { lastId } = from.state;
    for (let at = from.moment; at < moment; at++) {
      const element = elements[at];
      const level = trail.at(-1)?.level ?? 0;
      measures[COUNTS[element.kind]]++;
      if (element.kind === "decide") {
        trail.push({ literal: element.literal, reason: null, level: level + 1 });
      } else if (element.kind === "propagate") {
        trail.push({ literal: element.literal, reason: element.reason, level });
      } else if (element.kind === "delete") {
        learned.delete(element.id);
      } else if (element.kind === "learn") {
        lastId = element.id;
        learned.set(lastId, {
          id: lastId,
          literals: [...new Set(element.literals)].sort(byVariable),
        });
        measures.resolutions += element.chain.length - 1;
        measures.space = Math.max(measures.space, learned.size);
      }
      trail.length = this.trailLengths[at + 1];
    }
    const reducing = elements[moment - 1]?.kind === "delete";
    return viewOf({
      ...from.state,
      trail,
      learned: [...learned.values()],
      reducing,
      lastId,
      measures,
    });
  }
}

const COUNTS = {
  decide: "decisions",
  propagate: "propagations",
  learn: "learned",
  delete: "deletions",
  restart: "restarts",
} as const;
