/** Tries rules against each other on one proof, and keeps the best run. */
import { elementCount } from "../../cdcl-model/measures.js";
import { type Element, elementsOf, type TraceSink } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { drive } from "../../engine/driver/driver.js";
import { seededChoice } from "../../engine/driver/random.js";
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
const TOO_LONG: Stop = {
  limit: "conflicts",
  message: `every run that was tried passes the limit of ${MAX_ELEMENTS} elements`,
};
/** A draft is given up once it is this much longer than that of the best run. */
const PATIENCE = 1.25;
/** While the best run does not fit, it grows up to this: less space may take far more time. */
const PATIENCE_FOR_SPACE = 32;
/** Without a bound on space, twice the space must save 4% of the time. */
const SPACE_EXPONENT = 1 / 16;
const STEPS_PER_REPORT = 4096;

export function bestRun(guide: Guide, opening: Opening, terms: Terms): Finding {
  const { maxSpace, effort } = terms;
  const axioms = Board.axiomsOf(opening.view.formula);
  const budget = new Budget(terms);
  const choose = seededChoice(terms.seed);
  const first = firstRules(guide.widths);
  let best: Entrant | undefined;
  let runs = 0;
  let work = 0;
  /** The limit that was met last. */
  let stopped: Stop | undefined;
  /** The start of a run that met a limit, for when none ends. */
  let unfinished: readonly Element[] = [];

  // A rule may blow up, so all get the same allowance, which grows until one of them ends.
  let open = first;
  for (let allowance = 8 * guide.length; !best; allowance *= 4) {
    if (open.length === 0) return { elements: opening.elements.concat(unfinished), runs, stopped };
    open = open.filter((rule) => enter(rule, allowance) === undefined);
  }
  while (spent() < 1 && stopped?.limit !== "time") enter(rival(best));
  const { slice } = best;
  return { elements: elementsOf((sink) => void play(slice, sink)), runs };

  function spent(): number {
    const byRuns = runs / (fits() ? RUNS_PER_EFFORT : RUNS_PER_EFFORT_FOR_SPACE);
    return effort > 0 ? Math.max(work / WORK_PER_EFFORT, byRuns) / effort : 1;
  }

  function fits(): boolean {
    return best !== undefined && best.space <= maxSpace;
  }

  /** A variant of the best rule. Or of a first one, as few changes seldom lead from one to another. */
  function rival({ rule, space }: Entrant): Rule {
    const parent = choose(3) > 0 ? rule : first[choose(first.length)];
    let { most, keep } = rule;
    if (maxSpace < Infinity && (!fits() || choose(4) === 0)) {
      // Slicing frees more than a rule does, so the rule's own bound may be above the aim.
      most = Math.round((choose(3) === 0 ? maxSpace : space) * 2 ** ((choose(9) - 6) / 8));
      keep = KEEPINGS[choose(KEEPINGS.length)];
    }
    return { ...varied(parent, guide.widths, choose), most, keep };
  }

  /** @returns the limit that the run met, if it did: a larger allowance would not help it */
  function enter(rule: Rule, allowance = Infinity): Stop | undefined {
    if (stopped?.limit === "time") return stopped;
    const patience = fits() ? PATIENCE : 2 * (PATIENCE_FOR_SPACE / 2) ** Math.min(1, spent());
    const maxTime = best ? patience * best.draftTime : allowance;
    const follower = new Follower(guide, axioms, opening.view, rule);
    const workBefore = work + (opening.view.formula.literalCount + guide.length) / 8;
    let stop: Stop | undefined;
    runs++;
    for (let steps = 1; !follower.isDone && follower.time <= maxTime; steps++) {
      stop = limitOn(follower);
      if (stop) break;
      follower.step();
      work = workBefore + follower.work;
      if (steps % STEPS_PER_REPORT === 0) report();
    }
    if (follower.isDone) judge(rule, follower);
    else if (stop) {
      stopped = stop;
      if (!best && follower.log.length > unfinished.length)
        unfinished = renumbered(follower.log, opening.view);
    }
    report();
    return stop;
  }

  function limitOn({ log, jumps, board: { conflict } }: Follower): Stop | undefined {
    if (log.length > MAX_ELEMENTS) return TOO_LONG;
    const learned = opening.view.measures.learned + jumps.length;
    return budget.outOfTime() ?? (conflict ? budget.outOfConflicts(learned) : undefined);
  }

  /** Has the interpreter measure the sliced run, unless that cannot be the best. */
  function judge(rule: Rule, follower: Follower): void {
    const slice = new Slice(follower, opening.view);
    if (best && fits() && opening.view.measures.time + slice.timeAtLeast > best.time) return;
    const replay = play(slice);
    if (!replay.legal || replay.verdict !== "UNSAT") {
      const fault = replay.legal ? "it is no refutation" : replay.error.message;
      throw new Error(`the interpreter refuses a run that follows the proof: ${fault}`);
    }
    work += 2 * elementCount(replay);
    const { time, space } = replay;
    const entrant = { rule, draftTime: follower.time, time, space, slice };
    if (!best || !beats(best, entrant)) best = entrant;
  }

  function play(slice: Slice, sink?: TraceSink): Report {
    return drive(opening.view.formula, { sink }, (solver) => {
      for (const element of opening.elements) solver.take(element);
      slice.play(solver);
    });
  }

  function beats(a: Entrant, b: Entrant): boolean {
    const excess = ({ space }: Entrant): number => Math.max(0, space - maxSpace);
    const cost = ({ time, space }: Entrant): number =>
      maxSpace < Infinity ? time : time * space ** SPACE_EXPONENT;
    return (excess(a) - excess(b) || cost(a) - cost(b)) < 0;
  }

  function report(): void {
    const measures = best && { time: best.time, space: best.space };
    terms.onProgress?.({ runs, spent: spent(), best: measures });
  }
}
