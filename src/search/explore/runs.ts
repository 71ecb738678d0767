import { LimitError } from "../../cdcl-model/errors.js";
import { elementCount } from "../../cdcl-model/measures.js";
import { Rank } from "../../cdcl-model/rules.js";
import { verdictOf } from "../../cdcl-model/view.js";
import { StateTable } from "../../collections/state-table.js";
import type { LearningScheme } from "../../engine/driver/analysis.js";
import type { Construction } from "../../engine/driver/construction.js";
import { Odometer } from "../../engine/driver/odometer.js";
import { advance, type Stage } from "../../engine/driver/perform.js";
import type { Instruction } from "../../engine/driver/program.js";
import type { Budget } from "../../engine/heuristics/budget.js";
import { IllegalTrace, type Rejection } from "../../systems/cdcl/explain.js";
import { guardAfter } from "./cut-guard.js";
import { keyOf } from "./key.js";
import { Detail, type Guard, merged, type Run, timeOf } from "./run.js";
import { RunSolver } from "./run-solver.js";
import type { Frontier, Line } from "./transcript.js";
import { GuardedView, type Question } from "./views.js";

/** A run that derails, or that is unfinished at the end of the schedule. */
export interface Failure {
  readonly run: Run;
  readonly rejection?: Rejection;
}

export interface Settings {
  /** Decides which run stands for equal ones. Only the second goes on after a failure. */
  readonly goal: "slowest run" | "shortest failure";
  readonly learn: LearningScheme;
  readonly maxStates: number;
  readonly budget: Budget;
  readonly deletes: boolean;
  readonly guard?: Guard;
}

const MAX_STALE_KEYS = 1 << 14;

/** Takes sets of runs through instructions in every way, merges equal ones, and keeps the worst. */
export class Runs {
  states = 0;
  worstSpace = 0;
  widestScheme = Rank.FirstUip;
  slowest: Run | undefined;
  failure: Failure | undefined;
  /** What keeps runs apart, beside their implication graphs and clauses. */
  details = Detail.None;
  readonly solver: RunSolver;
  private readonly settings: Settings;
  private readonly odometer = new Odometer();
  private readonly stage: Stage;
  private readonly guarded: GuardedView;
  /** Numbers the keys, which are only compared within one instruction. */
  private keys = new StateTable();
  private isRedoing = false;

  constructor({ formula, restarts, forgetsEagerly }: Construction, settings: Settings) {
    const { learn, deletes } = settings;
    const solver = new RunSolver(formula, restarts !== false, learn, this.odometer.choose);
    const firstUip = learn === "1uip";
    this.settings = settings;
    this.solver = solver;
    this.guarded = new GuardedView(solver.view, solver.start);
    this.stage = {
      solver,
      view: this.guarded.view,
      memory: solver,
      forgetsEagerly: forgetsEagerly === true,
      deletes,
      firstUip,
    };
  }

  /** No run is worth following any further. */
  get isDone(): boolean {
    return this.failure !== undefined && this.settings.goal === "slowest run";
  }

  start(): Frontier {
    const frontier: Frontier = new Map();
    const [{ start }, { guard }] = [this.solver, this.settings];
    this.merge(frontier, guard ? { ...start, guard } : start, true);
    return frontier;
  }

  /** The runs that these lines have led to, made again so that they are kept apart by `details`. */
  redo(lines: readonly Line[], details: Detail): Frontier {
    this.details |= details;
    this.isRedoing = true;
    const redone = lines.reduce((runs, { effect }) => effect?.(runs) ?? runs, this.start());
    this.isRedoing = false;
    return redone;
  }

  /** Takes every run through one instruction, in every way. */
  perform(frontier: Frontier, instruction: Instruction): Frontier {
    if (this.keys.size > MAX_STALE_KEYS) this.keys = new StateTable();
    const done: Frontier = new Map();
    for (let moving = frontier; moving.size > 0; ) {
      const stillMoving: Frontier = new Map();
      for (const run of moving.values()) {
        if (this.isDone) return new Map();
        if (!this.isRedoing && !this.isShortest(run)) continue;
        do this.move(run, instruction, done, stillMoving);
        while (this.odometer.turn());
      }
      moving = stillMoving;
    }
    return this.isDone ? new Map() : done;
  }

  /**
   * The runs by their answer, in JSON. `missed` is set if some run stands for runs that may answer
   * differently, and the groups are then of no use.
   */
  group(frontier: Frontier, question: Question): { groups: Map<string, Frontier>; missed: Detail } {
    const { guarded } = this;
    const groups = new Map<string, Frontier>();
    guarded.missed = Detail.None;
    for (const [key, run] of frontier) {
      this.solver.resume(run);
      guarded.run = run;
      const answer = JSON.stringify(question(guarded.view)) ?? "";
      groups.set(answer, (groups.get(answer) ?? new Map()).set(key, run));
    }
    return { groups, missed: guarded.missed };
  }

  /** For the runs that reach the end of the schedule. */
  finish(frontier: Frontier): void {
    for (const run of frontier.values()) {
      this.solver.resume(run);
      if (!verdictOf(this.solver.view)) this.fail({ run });
      else if (!this.slowest || this.prefers(run, this.slowest)) this.slowest = run;
    }
  }

  /** One step by the odometer's choices, and those after it that leave no choice. */
  private move(run: Run, instruction: Instruction, done: Frontier, stillMoving: Frontier): void {
    const { solver } = this;
    const stop = this.settings.budget.outOfTime();
    if (stop) throw new LimitError(stop.message);
    solver.resume(run);
    let isDone: boolean;
    try {
      // The guard looks at each step.
      do isDone = advance(this.stage, instruction);
      while (!isDone && !run.guard && solver.hasNoChoice());
    } catch (error) {
      if (!(error instanceof IllegalTrace)) throw error;
      this.fail({ run: solver.runAfter(run), rejection: error.rejection });
      return;
    }
    let after = solver.runAfter(run);
    if (run.guard) after = { ...after, guard: guardAfter(run.guard, run, after, solver) };
    this.merge(isDone ? done : stillMoving, after, after.history !== run.history);
  }

  private merge(frontier: Frontier, run: Run, hasMoved: boolean): void {
    const key = this.keys.nodeOf(keyOf(run, this.details));
    const rival = frontier.get(key);
    this.worstSpace = Math.max(this.worstSpace, run.measures.space);
    this.widestScheme = Math.min(this.widestScheme, run.scheme);
    if (rival)
      frontier.set(key, this.prefers(run, rival) ? merged(run, rival) : merged(rival, run));
    else frontier.set(key, run);
    if (!rival && hasMoved && ++this.states > this.settings.maxStates) {
      throw new LimitError(`the search is past its budget of ${this.settings.maxStates} states`);
    }
  }

  private fail(failure: Failure): void {
    if (!this.isRedoing && this.isShortest(failure.run)) this.failure = failure;
  }

  /** Whether it is shorter than every run that has failed. */
  private isShortest(run: Run): boolean {
    return !this.failure || lengthOf(run) < lengthOf(this.failure.run);
  }

  private prefers(run: Run, rival: Run): boolean {
    if (this.settings.goal === "shortest failure") return lengthOf(run) < lengthOf(rival);
    return timeOf(run) > timeOf(rival);
  }
}

function lengthOf({ measures }: Run): number {
  return elementCount(measures);
}
