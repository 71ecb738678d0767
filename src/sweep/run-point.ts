import { InputError } from "../cdcl-model/errors.js";
import type { Formula } from "../cdcl-model/formula.js";
import type { Limits, Stop } from "../engine/heuristics/budget.js";
import { solve } from "../engine/heuristics/solve.js";
import type { Outcome } from "../entries/outcome.js";
import { formulaIn } from "../entries/product.js";
import { judging } from "../entries/proofs.js";
import type { Remarks } from "../entries/system.js";
import { outcomeOfRun, type Player } from "../systems/cdcl/entries/outcome.js";
import { formulaAt, methodIn, productAt, type Workbench } from "./build.js";
import { Inputs } from "./inputs.js";
import { analysisCells, measureCells, namesIn, sourceCells, USUAL_SYSTEM } from "./measures.js";
import { type Method, settingsIn } from "./methods.js";
import type { Point, Row, Status } from "./rows.js";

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
    return row(await measured(point, methodIn(bench, point.method), watched));
  } catch (error) {
    const message = (await bench.explain?.(error, point.method)) ?? (error as Error).message;
    return row({ status: error instanceof InputError ? "refused" : "failed", message });
  }
}

type Cells = Omit<Row, keyof Point>;

export function rowOf(point: Point, { maxConflicts, timeLimit }: Limits, cells: Cells): Row {
  return { ...point, maxConflicts, timeLimit, ...cells };
}

async function measured(point: Point, method: Method, bench: Workbench): Promise<Cells> {
  const { entry, system } = method;
  const product: Remarks = entry
    ? await productAt(point, method.name, bench)
    : ({ formula: await formulaAt(point, bench) } as Remarks);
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
