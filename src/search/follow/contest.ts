/** Tries rules against each other on one proof, and keeps the best run. */
import type { Clause } from "../../cdcl-model/formula.js";
import { elementCount } from "../../cdcl-model/measures.js";
import { type Element, elementsOf, type TraceSink } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { drive } from "../../engine/driver/driver.js";
import { type Choose, seededChoice } from "../../engine/driver/random.js";
import { Budget, type Limits, type Stop } from "../../engine/heuristics/budget.js";
import type { Report } from "../../systems/cdcl/interpreter.js";
import { Board, renumbered } from "./board.js";
import { Follower } from "./follower.js";
import type { Guide } from "./guide.js";
import { firstRules, KEEPINGS, type Rule, varied } from "./rule.js";
import { Slice } from "./slice.js";

/** How a search for a run stands. */
export interface FollowProgress {
  /** The runs that have been tried. */
  readonly runs: number;
  /** The share of the effort that is spent. The first few runs are tried even past 1. */
  readonly spent: number;
  /** The measures of the best run so far. */
  readonly best?: { readonly time: number; readonly space: number };
}

export interface Terms extends Limits {
  readonly maxSpace: number;
  readonly effort: number;
  readonly seed: number;
  readonly onProgress?: (progress: FollowProgress) => void;
}

/** The legal start of a run, and the stable state in which it ends. */
export interface Opening {
  readonly elements: readonly Element[];
  readonly view: SolverView;
}

/** The best run, or the start of one with the limit that stopped it. */
export interface Finding {
  readonly elements: readonly Element[];
  readonly runs: number;
  readonly stopped?: Stop;
}

interface Entrant {
  readonly rule: Rule;
  /** Of the draft, before it was sliced. */
  readonly draftTime: number;
  readonly time: number;
  readonly space: number;
  readonly slice: Slice;
}

/** What one unit of effort buys, whichever is spent first. */
const WORK_PER_EFFORT = 1_000_000;
const RUNS_PER_EFFORT = 20;
const RUNS_PER_EFFORT_FOR_SPACE = 160;
/** A run is held in memory. */
const MAX_ELEMENTS = 5_000_000;
/** A draft is given up once it is this much longer than that of the best run. */
const PATIENCE = 1.25;
/** While the best run does not fit, it grows up to this: less space may take far more time. */
const PATIENCE_FOR_SPACE = 32;
/** Without a bound on space, twice the space must save 4% of the time. */
const SPACE_EXPONENT = 1 / 16;
const STEPS_PER_REPORT = 4096;

export class Contest {
  private best: Entrant | undefined = undefined;
  private runs = 0;
  /** The limit that was met last. */
  private stopped: Stop | undefined = undefined;
  /** The start of a run that met a limit, for when none ends. */
  private unfinished: readonly Element[] = [];
  private readonly guide: Guide;
  private readonly opening: Opening;
  private readonly terms: Terms;
  private readonly axioms: readonly Clause[];
  private readonly budget: Budget;
  private readonly choose: Choose;
  private readonly first: readonly Rule[];
  private work = 0;

  constructor(guide: Guide, opening: Opening, terms: Terms) {
    this.guide = guide;
    this.opening = opening;
    this.terms = terms;
    this.axioms = Board.axiomsOf(opening.view.formula);
    this.budget = new Budget(terms);
    this.choose = seededChoice(terms.seed);
    this.first = firstRules(guide.widths);
  }

  hold(): Finding {
    // A rule may blow up, so all get the same allowance, which grows until one of them ends.
    let open = this.first;
    for (let allowance = 8 * this.guide.length; !this.best; allowance *= 4) {
      if (open.length === 0) {
        const elements = this.opening.elements.concat(this.unfinished);
        return { elements, runs: this.runs, stopped: this.stopped };
      }
      open = open.filter((rule) => this.enter(rule, allowance) === undefined);
    }
    while (this.spent < 1 && this.stopped?.limit !== "time") this.enter(this.rival(this.best));
    const { slice } = this.best;
    return { elements: elementsOf((sink) => void this.play(slice, sink)), runs: this.runs };
  }

  private get spent(): number {
    const { effort } = this.terms;
    const runs = this.runs / (this.fits ? RUNS_PER_EFFORT : RUNS_PER_EFFORT_FOR_SPACE);
    return effort > 0 ? Math.max(this.work / WORK_PER_EFFORT, runs) / effort : 1;
  }

  private get fits(): boolean {
    return this.best !== undefined && this.best.space <= this.terms.maxSpace;
  }

  /** A variant of the best rule. Or of a first one, as few changes seldom lead from one to another. */
  private rival({ rule, space }: Entrant): Rule {
    const { choose, first } = this;
    const { maxSpace } = this.terms;
    const parent = choose(3) > 0 ? rule : first[choose(first.length)];
    let { most, keep } = rule;
    if (maxSpace < Infinity && (!this.fits || choose(4) === 0)) {
      // Slicing frees more than a rule does, so the rule's own bound may be above the aim.
      most = Math.round((choose(3) === 0 ? maxSpace : space) * 2 ** ((choose(9) - 6) / 8));
      keep = KEEPINGS[choose(KEEPINGS.length)];
    }
    return { ...varied(parent, this.guide.widths, choose), most, keep };
  }

  /** @returns the limit that the run met, if it did: a larger allowance would not help it */
  private enter(rule: Rule, allowance = Infinity): Stop | undefined {
    if (this.stopped?.limit === "time") return this.stopped;
    const { best, opening, guide } = this;
    const patience = this.fits ? PATIENCE : 2 * (PATIENCE_FOR_SPACE / 2) ** Math.min(1, this.spent);
    const maxTime = best ? patience * best.draftTime : allowance;
    const follower = new Follower(guide, this.axioms, opening.view, rule);
    const workBefore = this.work + (opening.view.formula.literalCount + guide.length) / 8;
    let stop: Stop | undefined;
    this.runs++;
    for (let steps = 1; !follower.isDone && follower.time <= maxTime; steps++) {
      stop = this.limitOn(follower);
      if (stop) break;
      follower.step();
      this.work = workBefore + follower.work;
      if (steps % STEPS_PER_REPORT === 0) this.report();
    }
    if (follower.isDone) this.judge(rule, follower);
    else if (stop) {
      this.stopped = stop;
      if (!best && follower.log.length > this.unfinished.length)
        this.unfinished = renumbered(follower.log, opening.view);
    }
    this.report();
    return stop;
  }

  private limitOn({ log, jumps, board: { conflict } }: Follower): Stop | undefined {
    if (log.length > MAX_ELEMENTS) return TOO_LONG;
    const learned = this.opening.view.measures.learned + jumps.length;
    return this.budget.outOfTime() ?? (conflict ? this.budget.outOfConflicts(learned) : undefined);
  }

  /** Has the interpreter measure the sliced run, unless that cannot be the best. */
  private judge(rule: Rule, follower: Follower): void {
    const { best, opening } = this;
    const slice = new Slice(follower, opening.view);
    if (best && this.fits && opening.view.measures.time + slice.timeAtLeast > best.time) return;
    const report = this.play(slice);
    if (!report.legal || report.verdict !== "UNSAT") {
      const fault = report.legal ? "it is no refutation" : report.error.message;
      throw new Error(`the interpreter refuses a run that follows the proof: ${fault}`);
    }
    this.work += 2 * elementCount(report);
    const { time, space } = report;
    const entrant = { rule, draftTime: follower.time, time, space, slice };
    if (!best || !this.beats(best, entrant)) this.best = entrant;
  }

  private play(slice: Slice, sink?: TraceSink): Report {
    return drive(this.opening.view.formula, { sink }, (solver) => {
      for (const element of this.opening.elements) solver.take(element);
      slice.play(solver);
    });
  }

  private beats(a: Entrant, b: Entrant): boolean {
    const { maxSpace } = this.terms;
    const excess = ({ space }: Entrant): number => Math.max(0, space - maxSpace);
    const cost = ({ time, space }: Entrant): number =>
      maxSpace < Infinity ? time : time * space ** SPACE_EXPONENT;
    return (excess(a) - excess(b) || cost(a) - cost(b)) < 0;
  }

  private report(): void {
    const { runs, spent, best } = this;
    this.terms.onProgress?.({ runs, spent, best: best && { time: best.time, space: best.space } });
  }
}

const TOO_LONG: Stop = {
  limit: "conflicts",
  message: `every run that was tried passes the limit of ${MAX_ELEMENTS} elements`,
};
