/** What is known about the least time in each space: runs from above, and floors from below. */
import type { Formula } from "../../cdcl-model/formula.js";
import type { Restrictions } from "../../cdcl-model/rules.js";
import type { Element } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import { check } from "../../systems/cdcl/replay.js";

/** A refutation, with the measures that the interpreter gave it. */
export interface Point {
  readonly space: number;
  readonly time: number;
  readonly trace: readonly Element[];
}

/** The spaces up to `end` in which the best known time is the same. It may be infinite. */
interface Step {
  readonly end: number;
  readonly time: number;
}

export class Front {
  readonly formula: Formula;
  readonly restrictions: Required<Restrictions>;
  readonly maxSpace: number;
  /** Every run starts with these elements, and every floor is for such runs only. */
  readonly prefix: readonly Element[];
  /** The state after the prefix. */
  readonly origin: SolverView;
  /** By rising space and falling time. Those past `maxSpace` serve as starts. */
  points: readonly Point[] = [];
  /** No refutation fits in less. */
  spaceAtLeast: number;
  /** Where the floor has not met the runs. */
  private open: readonly Step[];
  /** By space: no refutation within it takes less time. */
  private readonly floors = new Map<number, number>();

  /** @throws IllegalTrace if the prefix is illegal */
  constructor(
    formula: Formula,
    restrictions: Required<Restrictions>,
    maxSpace: number,
    prefix: readonly Element[] = [],
  ) {
    let origin!: SolverView;
    const report = check(formula, prefix, {
      ...restrictions,
      observer: { end: (view) => (origin = view) },
    });
    if (!report.legal) throw new IllegalTrace(report.error);
    this.prefix = prefix;
    this.origin = origin;
    this.spaceAtLeast = report.space;
    this.formula = formula;
    this.restrictions = restrictions;
    this.maxSpace = maxSpace;
    this.open = this.findOpenSteps();
  }

  /** Replays a refutation, and keeps it unless another is as good in both measures. */
  add(trace: readonly Element[]): void {
    const report = check(this.formula, trace, this.restrictions);
    if (!report.legal || report.verdict !== "UNSAT") {
      const fault = report.legal ? "it is no refutation" : report.error.message;
      throw new Error(`the interpreter refuses a run that the search found: ${fault}`);
    }
    const { space, time } = report;
    if (time < this.floorAt(space)) {
      throw new Error(`a run of time ${time} in space ${space} beats a bound that the search gave`);
    }
    if (time >= this.timeWithin(space)) return;
    const others = this.points.filter((each) => each.space < space || each.time < time);
    this.points = [...others, { space, time, trace }].sort((a, b) => a.space - b.space);
    this.open = this.findOpenSteps();
  }

  get leastSpace(): number {
    return this.points[0]?.space ?? Infinity;
  }

  fastestWithin(space: number): Point | undefined {
    return this.points.findLast((each) => each.space <= space);
  }

  timeWithin(space: number): number {
    return this.fastestWithin(space)?.time ?? Infinity;
  }

  raiseFloor(space: number, time: number): void {
    if (time > this.timeWithin(space)) {
      throw new Error(`the search gives a bound of ${time} in space ${space}, which a run beats`);
    }
    if (time === Infinity) this.spaceAtLeast = Math.max(this.spaceAtLeast, space + 1);
    else if (time > this.floorAt(space)) this.floors.set(space, time);
    this.open = this.findOpenSteps();
  }

  /** A floor holds in all smaller spaces too. */
  floorAt(space: number): number {
    let floor = space < this.spaceAtLeast ? Infinity : 0;
    for (const [within, time] of this.floors) if (within >= space) floor = Math.max(floor, time);
    return floor;
  }

  /** A run within these lower bounds would be new only if it took less time than this. */
  ceiling(space: number, timeAndSpace = 0): number {
    let ceiling = 0;
    for (const { end, time } of this.open) {
      if (end >= space && timeAndSpace < time + end) ceiling = Math.max(ceiling, time);
    }
    return ceiling;
  }

  /** In this space and all larger ones, no run that would be new takes less time than `floor`. */
  raiseFloorsFrom(space: number, floor: number): void {
    for (const { end, time } of this.open) {
      if (end >= space) this.raiseFloor(end, Math.min(floor, time));
    }
  }

  get isProved(): boolean {
    return this.open.length === 0;
  }

  private findOpenSteps(): Step[] {
    const ends = this.points.map(({ space }) => Math.min(space - 1, this.maxSpace));
    return [...ends, this.maxSpace]
      .map((end) => ({ end, time: this.timeWithin(end) }))
      .filter(({ end, time }) => this.floorAt(end) < time);
  }
}
