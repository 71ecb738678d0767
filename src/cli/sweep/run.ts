import { statSync } from "node:fs";
import { isatty } from "node:tty";
import { InputError } from "../../cdcl-model/errors.js";
import { counted } from "../../io/counted.js";
import { withoutOutdated } from "../../sweep/inputs.js";
import { groupBy } from "../../sweep/labels.js";
import { columnsIn, jsonLineOf, type TableFormat } from "../../sweep/layout.js";
import { checkMeasures, columnsFor } from "../../sweep/measures.js";
import { UNKNOWN } from "../../sweep/methods.js";
import { type Plan, planOf, type SweepRequest } from "../../sweep/plan.js";
import { ANALYSIS, bestRows, type Row, STATUSES } from "../../sweep/rows.js";
import { checkShard, firstPoints, runPlan, type SweepOptions } from "../../sweep/sweep.js";
import { readTable } from "../../sweep/table.js";
import { disk } from "../files/disk.js";
import { readFile, STANDARD, warn } from "../files/files.js";
import { publishedWord } from "../files/published.js";
import { Exit, type JsonOption, printResult } from "../output/result.js";
import { barOf, statusLine } from "../output/status.js";
import { Names } from "./names.js";
import type { OutputOptions } from "./outputs.js";
import { poolOf } from "./pool.js";
import { openResults, type Results } from "./results-file.js";
import { methodAt } from "./sources.js";

export interface Options
  extends JsonOption,
    OutputOptions,
    Omit<SweepRequest, "instances" | "methods" | "restartPolicy" | "options">,
    Omit<SweepOptions, "known" | "files" | "onRow"> {
  readonly run?: readonly string[];
  readonly option?: SweepRequest["options"];
  readonly substitute?: readonly string[];
  readonly jobs: number;
  /** `false` is `--no-restarts`. */
  readonly restarts?: Plan["restartPolicy"] | false;
  readonly analyze?: boolean;
  readonly fit?: boolean;
  readonly output?: string;
  readonly format?: TableFormat;
  readonly from?: readonly string[];
}

export async function runSweep(args: readonly string[], options: Options): Promise<void> {
  checkMeasures(options.measure);
  if (options.shard) checkShard(options.shard);
  const plan = args.length === 0 && options.from ? undefined : await planFor(args, options);
  const names = plan && new Names(plan);
  const imported = (options.from ?? []).flatMap(rowsIn);
  // A faulty plan is refused before any file is made.
  const columns = [...columnsIn(imported), ...(plan ? columnsAhead(plan) : [])];
  const hasOutputs = options.plot ?? options.growth ?? options.table;
  const isSilent = options.json || options.fit || (!plan && hasOutputs);
  const path = options.output ?? (isSilent ? undefined : STANDARD);
  // Before the plots, which cannot then take its place.
  const results = path === undefined ? undefined : openResults(path, columns, options.format);
  const publish = hasOutputs && (await import("./outputs.js")).openOutputs(options);

  const stored = results?.rows ?? [];
  // Later rows count. A merge brings news to the result file, and a run goes on from it.
  const all = plan ? [...imported, ...stored] : [...stored, ...imported];
  const latest = withoutOutdated(all);
  if (!plan && latest.length < all.length) {
    const count = counted(all.length - latest.length, "row");
    warn(`pebbletrace: left out ${count} from an earlier version of a file or a module`);
  }
  for (const { name, digest } of plan?.methods ?? []) {
    if (digest !== UNKNOWN || !all.some(({ method }) => method === publishedWord(name))) continue;
    warn(
      `pebbletrace: ${name} may read files or the environment by itself, so its points run again`,
    );
  }
  const known = [...bestRows(latest).values()];
  const written = new Set(stored.map(jsonLineOf));
  const isNews = (row: Row): boolean => written.size === 0 || !written.has(jsonLineOf(row));
  results?.append(known.filter(isNews));
  const rows = plan && names ? await runInPool(plan, names, options, known, results) : known;
  await publish?.(rows, names);

  const earlier = new Set(known);
  const ran = rows.filter((row) => !earlier.has(row)).length;
  await report(rows, ran, options);
}

async function planFor(instances: readonly string[], options: Options): Promise<Plan> {
  for (const name of instances) {
    if (name !== STANDARD && !(disk.exists(name) && statSync(name).isFIFO())) continue;
    throw new InputError(`each point reads its instance anew, so ${name} cannot be a pipe`);
  }
  const { run, restarts, substitute } = options;
  const option = { ...options.option, ...(substitute && { substitute }) };
  const restartPolicy = restarts === false ? (["none"] as const) : restarts;
  const levelZero = options.levelZero ?? (options.analyze ? (["as-written"] as const) : undefined);
  return planOf(
    { ...options, instances, methods: run, restartPolicy, levelZero, options: option },
    disk,
    (name) => methodAt(String(name)),
  );
}

function columnsAhead(plan: Plan): string[] {
  // The spaces that `same` stands for are not known yet, so one stands in for them.
  const maxSpace = plan.maxSpace?.map((each) => (each === "same" ? 0 : each));
  const columns = columnsIn(firstPoints({ ...plan, maxSpace }));
  const analysis = columns.includes("levelZero") ? Object.keys(ANALYSIS) : [];
  return [...columns, ...analysis, "inputs", ...plan.methods.flatMap(columnsFor)];
}

function rowsIn(path: string): Row[] {
  const { rows, isCutOff } = readFile(path, readTable);
  if (isCutOff) warn(`${path}: the last row was cut off, and is left out`);
  return rows;
}

async function runInPool(
  plan: Plan,
  names: Names,
  options: Options,
  known: readonly Row[],
  results: Results | undefined,
): Promise<Row[]> {
  const { jobs, maxConflicts, timeLimit, maxNodes } = options;
  const pool = poolOf(jobs, plan.methods, { maxConflicts, timeLimit, maxNodes }, names);
  // Rows on the same terminal are progress enough.
  const show = options.output !== undefined || !isatty(1) ? statusLine() : undefined;
  let done = 0;
  const onRow = (row: Row, left: number): void => {
    results?.append([row]);
    done++;
    show?.(`${barOf(done / (done + left))}, ${done} of ${done + left} points`);
  };
  try {
    return await runPlan(plan, pool, { ...options, known, onRow });
  } finally {
    show?.();
    await pool.close();
  }
}

async function report(rows: readonly Row[], ran: number, options: Options): Promise<void> {
  const groups = groupBy(rows, ({ status }) => status);
  const statuses = Object.fromEntries(
    STATUSES.map((each) => [each, groups.get(each)?.length ?? 0]),
  );
  const told = STATUSES.flatMap((each) => (statuses[each] ? `${statuses[each]} ${each}` : []));
  const text = `${counted(rows.length, "point")}, ${ran} run now${told.length > 0 ? ": " : ""}${told.join(", ")}`;
  for (const status of ["refused", "failed"] as const) {
    const [first] = groups.get(status) ?? [];
    if (first)
      warn(`first ${status} point, ${first.method} on ${first.instance}: ${first.message}`);
  }
  const laws = options.fit
    ? await (await import("../../sweep/laws/report.js")).lawsOf(rows, options.measure)
    : undefined;
  const json = { points: rows.length, ran, statuses, ...laws?.json };
  const all = options.output === undefined ? { ...json, rows } : json;
  printResult(options, all, laws ? `${text}\n\n${laws.text}` : text);
  if (statuses.failed > 0) process.exitCode = Exit.Failure;
}
