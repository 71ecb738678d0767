import { argumentsOf } from "../catalogue/instances.js";
import { InputError } from "../cdcl-model/errors.js";
import type { Formula } from "../cdcl-model/formula.js";
import type { Limits, Stop } from "../engine/heuristics/budget.js";
import { solve } from "../engine/heuristics/solve.js";
import type { Files } from "../entries/files.js";
import type { Outcome } from "../entries/outcome.js";
import { formulaIn, productOf } from "../entries/product.js";
import { judging } from "../entries/proofs.js";
import type { Remarks } from "../entries/system.js";
import type { TreeLimit } from "../pebbling/trees/size.js";
import { outcomeOfRun, type Player } from "../systems/cdcl/entries/outcome.js";
import { Inputs, type Sources } from "./inputs.js";
import { formulaNamed } from "./instances.js";
import { analysisCells, measureCells, namesIn, sourceCells, USUAL_SYSTEM } from "./measures.js";
import { FORMULA_OF, type Method, settingsIn } from "./methods.js";
import type { Point, Row, Status } from "./rows.js";

/** What every point of a sweep may cost. */
export interface PointLimits extends Limits, TreeLimit {}

/** What a point is run with, in whichever thread. */
export interface Workbench extends Sources {
  readonly files: Files;
  readonly limits: PointLimits;
  /** The message for a row. Default: the error's own. */
  explain?(error: unknown, method: string): Promise<string>;
}

const STATUS_OF_LIMIT: Record<Stop["limit"], Status> = {
  conflicts: "conflict-limit",
  time: "time-limit",
  space: "space-limit",
};

/** Runs one point. Whatever goes wrong is told in the row, and not thrown. */
export async function runPoint(point: Point, bench: Workbench): Promise<Row> {
  const start = performance.now();
  const inputs = new Inputs(point, bench);
  const row = (cells: Cells): Row => {
    const seconds = Math.round(performance.now() - start) / 1000;
    return rowOf(point, bench.limits, { ...cells, seconds, inputs: String(inputs) });
  };
  try {
    const watched = { ...bench, files: inputs.watching(bench.files) };
    return row(await measured(point, watched));
  } catch (error) {
    const message = (await bench.explain?.(error, point.method)) ?? (error as Error).message;
    return row({ status: error instanceof InputError ? "refused" : "failed", message });
  }
}

type Cells = Omit<Row, keyof Point>;

export function rowOf(point: Point, { maxConflicts, timeLimit }: Limits, cells: Cells): Row {
  return { ...point, maxConflicts, timeLimit, ...cells };
}

function methodIn({ methods }: Sources, name: string): Method {
  return methods.find((method) => method.name === name) as Method;
}

async function formulaAt(point: Point, bench: Workbench): Promise<Formula> {
  const source = new URLSearchParams(point.options).get(FORMULA_OF);
  if (source === null) return formulaNamed(point, bench.files);
  const formula = formulaIn(await productAt(point, methodIn(bench, source), bench));
  if (!formula) throw new InputError(`${source} has no formula that ${point.method} could refute`);
  return formula;
}

/** What a method builds at the point. For `solve`, that is only the formula. */
async function productAt(point: Point, method: Method, bench: Workbench): Promise<object> {
  const { entry } = method;
  const formula = (): Promise<Formula> => formulaAt(point, bench);
  if (!entry) return { formula: await formula() };
  const { tree, budget, learn, order, seed, maxSpace } = point;
  const { maxConflicts, ...limits } = bench.limits;
  // A low limit stops a trace, which shows how far it got. Only a hopeless one is refused.
  const least = method.system.choices ? Number(method.options.maxConflicts?.default ?? 0) : 0;
  const settings = {
    ...{ tree, budget, learn, order, seed, maxSpace, ...limits },
    robust: point.robust && !entry.robust,
    ...(maxConflicts !== undefined && { maxConflicts: Math.max(maxConflicts, least) }),
    ...settingsIn(point.options, method.options),
  };
  return productOf(entry, await argumentsOf(entry, point.instance, settings, bench.files, formula));
}

async function measured(point: Point, bench: Workbench): Promise<Cells> {
  const method = methodIn(bench, point.method);
  const { entry, system } = method;
  const product: Remarks = await productAt(point, method, bench);
  const formula = formulaIn(product);
  const options = { ...point, ...bench.limits };
  const { reduce } = settingsIn(point.options, method.options);
  const solving: Player = (sink) =>
    solve(formula as Formula, { ...options, restarts: point.restartPolicy, sink });
  const run = entry
    ? judging(system, () => product, { ...options, reduce }).outcome
    : outcomeOfRun(formula as Formula, solving, point);
  const { counts, source } = product;
  const from = entry?.simulation?.from;
  const size = run.measures[namesIn(system.name)[0]];
  return {
    variables: formula?.variables,
    clauses: formula?.clauseCount,
    ...(system.name !== USUAL_SYSTEM && { system: system.name }),
    ...(counts && { decisions: counts.decisions, learned: counts.conflicts }),
    ...(run.resolution && point.levelZero && analysisCells(run.resolution)),
    ...measureCells(run),
    ...(from && source && run.finished && sourceCells(from, source, size)),
    ...endingOf(run),
  };
}

function endingOf({ finished, verdict, error, headline, stopped }: Outcome): Cells {
  if (finished) return { status: "finished", verdict: verdict ?? undefined };
  if (error || !stopped) return { status: "failed", message: error?.message ?? headline };
  return { status: STATUS_OF_LIMIT[stopped.limit], message: stopped.message };
}
