import { InputError, LimitError, oneOf } from "../../cdcl-model/errors.js";
import type { Formula } from "../../cdcl-model/formula.js";
import { SCHEMES, type Scheme } from "../../cdcl-model/rules.js";
import type { Element } from "../../cdcl-model/trace.js";
import { LEARNING_SCHEMES, type LearningScheme } from "../../engine/driver/analysis.js";
import { advised, type Construction } from "../../engine/driver/construction.js";
import { type Deletions, deletes } from "../../engine/driver/prove.js";
import { Budget, type Limits } from "../../engine/heuristics/budget.js";
import type { Report } from "../../systems/cdcl/interpreter.js";
import { check } from "../../systems/cdcl/replay.js";
import { CutsMatter, FIRST_GUARD } from "./cut-guard.js";
import { type Run, timeOf, traceOf } from "./run.js";
import type { Failure, Runs, Settings } from "./runs.js";
import { Search } from "./search.js";
import { notRepeated } from "./transcript.js";

/** What the exhaustive adversary may choose, and when it gives up. */
export interface ExploreOptions extends Deletions, Pick<Limits, "timeLimit"> {
  /** `random-cut` follows every cut, and `random-uip` every UIP. Default: `1uip`. */
  readonly learn?: LearningScheme;
  /** The most states to visit. Default: 1,000,000. */
  readonly maxStates?: number;
}

/** What holds of all the runs of a construction. */
export interface Exploration {
  /** The states that were visited, after merging. */
  readonly states: number;
  /** The most that any run takes of each. `null` if some run fails. */
  readonly worst: { readonly time: number; readonly space: number } | null;
  /** If no run fails: the narrowest scheme that they all follow. */
  readonly scheme?: Scheme;
  /** The cuts of each UIP were merged. The worst time and the scheme are then upper bounds. */
  readonly mergedCuts?: true;
  /** A slowest run, or else a shortest that fails, up to the point where it does. */
  readonly trace: readonly Element[];
  /** A run fails, but the search for the shortest such run met a limit. */
  readonly mayBeShorter?: true;
  /** The replay of that trace, or why it derails. */
  readonly report: Report;
}

export const DEFAULT_MAX_STATES = 1_000_000;
const OPTIONS = ["learn", "reduce", "maxStates", "timeLimit"];

/**
 * The exhaustive adversary: runs a construction under every choice of unit clause, of falsified
 * clause and of learned clause that the schedule and the scheme leave open. The schedule is started
 * again for each result that a read of its view can have.
 * @param source a construction, or a function that builds it anew for each of those starts. An
 * object is enough unless the schedule reads different results in different runs, or it has
 * `ignoresCuts` and the cuts turn out to matter
 * @throws LimitError at a limit, which shows nothing about the construction
 * @throws InputError if the schedule does not repeat itself when it is started again, or if no run
 * fails but an object had to serve for several starts
 */
export function explore(
  source: Construction | (() => Construction),
  options: ExploreOptions = {},
): Exploration {
  const build = typeof source === "function" ? source : () => source;
  const steps = exploring(build(), options);
  let starts = 1;
  let step = steps.next();
  for (; !step.done; starts++) step = steps.next(build());
  // What one start leaves in the object can hide a failure from the next, and nothing would show it.
  if (build !== source && starts > 1 && step.value.worst) {
    throw new InputError(
      "the schedule had to be started again, and an object may remember its earlier starts. " +
        "Give explore a function that builds the construction anew: explore(() => build())",
    );
  }
  return step.value;
}

/** `explore`, for a caller that may have to wait. It yields when it needs a fresh construction. */
export function* exploring(
  first: Construction,
  options: ExploreOptions,
): Generator<void, Exploration, Construction> {
  const { learn = "1uip", maxStates = DEFAULT_MAX_STATES, timeLimit } = options;
  // Such as `scheme` or `observer`, to which the runs would not be held.
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new InputError(`explore takes ${OPTIONS.join(", ")}, not ${unknown}`);
  oneOf("learn", learn, LEARNING_SCHEMES);
  const budget = new Budget({ timeLimit });
  const settings: Settings = {
    goal: "slowest run",
    learn,
    maxStates,
    budget,
    deletes: deletes(options),
  };

  let isFirst = true;
  function* complete(search: Search): Generator<void, Runs, Construction> {
    for (; !search.isDone; isFirst = false) search.follow(isFirst ? first : alike(first, yield));
    return search.runs;
  }

  if (learn === "random-cut" && first.ignoresCuts) {
    try {
      const guarded: Settings = { ...settings, learn: "random-uip", guard: FIRST_GUARD };
      const runs = yield* complete(new Search(first, guarded));
      if (!runs.failure) return { ...success(first, runs), mergedCuts: true };
    } catch (error) {
      if (!(error instanceof CutsMatter)) throw error;
      isFirst = false;
    }
  }
  const runs = yield* complete(new Search(first, settings));
  return runs.failure ? shortestFailure(first, settings, runs.failure) : success(first, runs);
}

function success(construction: Construction, runs: Runs): Exploration {
  const slowest = runs.slowest as Run;
  const worst = { time: timeOf(slowest), space: runs.worstSpace };
  const hasDeeperCuts = Boolean(slowest.guard);
  const scheme = hasDeeperCuts ? "cutting" : SCHEMES[runs.widestScheme];
  return { states: runs.states, worst, scheme, ...replay(construction, slowest) };
}

/** Any failure is real, so this search needs no fresh construction. */
function shortestFailure(
  construction: Construction,
  settings: Settings,
  known: Failure,
): Exploration {
  const search = new Search(construction, { ...settings, goal: "shortest failure" });
  search.runs.failure = known;
  try {
    while (!search.isDone) search.follow(construction);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ...failing(construction, settings, search.runs), mayBeShorter: true };
  }
  return failing(construction, settings, search.runs);
}

function failing(
  construction: Construction,
  { learn }: Settings,
  { states, failure }: Runs,
): Exploration {
  const { run, rejection } = failure as Failure;
  const { trace, report } = replay(construction, run);
  return {
    states,
    worst: null,
    trace,
    report: rejection ? { legal: false, error: advised(construction, learn, rejection) } : report,
  };
}

function replay(
  { formula, restarts }: Construction,
  run: Run,
): Pick<Exploration, "trace" | "report"> {
  const trace = traceOf(run);
  return { trace, report: check(formula, trace, { restarts }) };
}

/** @throws InputError if `fresh` is not the same construction, as far as that shows without a run */
function alike(first: Construction, fresh: Construction): Construction {
  const flags = ["restarts", "forgetsEagerly", "ignoresCuts"] as const;
  const textOf = (formula: Formula): string =>
    `${formula.variables};${[...formula.clauses()].join(";")}`;
  const isSame = first.formula === fresh.formula || textOf(first.formula) === textOf(fresh.formula);
  const changed = isSame ? flags.find((flag) => first[flag] !== fresh[flag]) : "formula";
  if (changed) throw notRepeated(`when it was built again, its ${changed} had changed`);
  return fresh;
}
