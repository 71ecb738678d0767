import { InputError, oneOf } from "../../cdcl-model/errors.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import type { Report } from "../../systems/cdcl/interpreter.js";
import { Budget, type Limits, type Stop } from "../heuristics/budget.js";
import type { Tag } from "./commands.js";
import { advised, annotate, type Construction } from "./construction.js";
import { type DriveOptions, type Driver, drive } from "./driver.js";
import { Memory } from "./memory.js";
import { advance, type Stage } from "./perform.js";
import { type Instruction, Program } from "./program.js";
import { noteDerailment } from "./recording.js";
import { ScheduleView } from "./view.js";

/** Whether a run makes the deletions that its construction asks for. */
export interface Deletions {
  /** `none` ignores the construction's deletions. */
  readonly reduce?: "none";
}

/** The solver to run a construction on, who listens to the run, and when to give up. */
export interface ProveOptions extends DriveOptions, Deletions, Limits {
  /** Hears of what is legal, but likely a slip. */
  readonly warn?: (message: string) => void;
}

/** The interpreter's report. If a limit has cut the run short, `stopped` says which. */
export type ProveReport = Report & { readonly stopped?: Stop };

export function deletes({ reduce }: Deletions): boolean {
  if (reduce !== undefined) oneOf("reduce", reduce, ["none"]);
  return reduce === undefined;
}

/**
 * Runs a construction, replays its trace as it is made, and reports on the replay. If the solver
 * does not do what the construction states, the report's error has the procedure stack. At a
 * limit the report is legal, has no verdict, and gives the measures so far.
 */
export function prove(construction: Construction, options: ProveOptions = {}): ProveReport {
  if (typeof construction.schedule !== "function") {
    throw new InputError("prove takes a construction, such as pebble(dag)");
  }
  let stopped: Stop | undefined;
  const report = drive(construction.formula, optionsFor(construction, options), (solver) => {
    stopped = play(construction, solver, options) ?? construction.stopped;
  });
  return stopped && report.legal && !report.verdict ? { ...report, stopped } : report;
}

export function optionsFor(construction: Construction, options: DriveOptions): DriveOptions {
  return { ...options, restarts: construction.restarts === false ? false : options.restarts };
}

/** Takes the solver through the schedule, or up to a limit. */
export function play(
  construction: Construction,
  solver: Driver,
  options: ProveOptions,
): Stop | undefined {
  const { commentary } = solver;
  const { learn = "1uip", timeLimit, maxConflicts } = options;
  const budget = (timeLimit ?? maxConflicts) === undefined ? undefined : new Budget(options);
  const view = new ScheduleView(solver.view);
  annotate(construction, commentary);
  const memory = new Memory(options.warn !== undefined);
  const stage: Stage = {
    solver,
    view,
    memory,
    forgetsEagerly: construction.forgetsEagerly === true,
    deletes: deletes(options),
    firstUip: learn === "1uip",
  };
  const program = new Program(construction.schedule(), commentary);
  try {
    for (let next = program.next(); next; ) {
      const stop = budget && limitBefore(next, solver.view, budget);
      if (stop) return stop;
      if (!advance(stage, next)) continue;
      next = program.next(
        next.kind === "ask" || next.kind === "inspect" ? next.subject(view) : undefined,
      );
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof IllegalTrace)) throw error;
    const rejection = {
      ...advised(construction, learn, error.rejection),
      procedures: program.stack(),
    };
    noteDerailment(commentary, rejection);
    throw new IllegalTrace(rejection);
  } finally {
    const { strays } = memory;
    if (strays.length > 0) options.warn?.(warningOn(strays));
  }
}

function limitBefore({ kind }: Instruction, view: SolverView, budget: Budget): Stop | undefined {
  const learns = kind === "learn" || kind === "settle" || kind === "take";
  const stop = learns ? budget.outOfConflicts(view.measures.learned) : undefined;
  return stop && view.mode === "CONFLICT" ? stop : budget.outOfTime();
}

function warningOn(strays: readonly Tag[]): string {
  const tag = JSON.stringify(strays[0]);
  const others = strays.length > 1 ? `, nor as ${strays.length - 1} other released tags` : "";
  return `release(${tag}) does nothing: no clause is kept as ${tag}${others}`;
}
