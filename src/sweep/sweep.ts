import { InputError } from "../cdcl-model/errors.js";
import { ascending } from "../cdcl-model/view.js";
import { filesOf } from "../entries/files.js";
import { DIGEST_LENGTH, isCurrent, named, type Sources } from "./inputs.js";
import { groupBy } from "./labels.js";
import { takesSpace } from "./methods.js";
import { type Plan, planOf, type SweepRequest } from "./plan.js";
import { pointsOn } from "./points.js";
import { checkPointCount } from "./ranges.js";
import { bestRows, keyOf, type Point, type Row } from "./rows.js";
import { type PointLimits, runPoint } from "./run-point.js";

/** Part `index` of `count`, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface SweepOptions extends PointLimits {
  readonly shard?: Shard;
  /**
   * Rows of earlier runs. A point runs again if it stopped at a limit that is higher now, if its
   * files or the release have changed, or if its method is an entry of the program's own.
   */
  readonly known?: Iterable<Row>;
  /** Also runs the known points again that failed or were refused. */
  readonly retry?: boolean;
  /** The contents of the files that instances and options name. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Receives each new row at once, with the number of points that are known to be left. */
  readonly onRow?: (row: Row, left: number) => void;
}

/** How the points are run. */
export interface Runner extends Sources {
  run(point: Point): Promise<Row>;
  /** How many run at once. No more are started, so that no point spends its time in a queue. */
  readonly jobs: number;
}

/** Runs the points that are not known yet, in this thread, and gives the rows of all, in order. */
export async function sweep(request: SweepRequest, options: SweepOptions = {}): Promise<Row[]> {
  const files = filesOf(options.files);
  const plan = await planOf(request, files);
  const digests = new Map<string, string>();
  for (const [name, contents] of Object.entries(options.files ?? {})) {
    digests.set(name, await digestOfContents(contents));
  }
  const { maxConflicts, timeLimit, maxNodes } = options;
  const digestOf = (name: string): string | undefined => digests.get(name);
  const limits = { maxConflicts, timeLimit, maxNodes };
  const bench = { files, limits, methods: plan.methods, digestOf };
  return runPlan(plan, { ...bench, run: (point) => runPoint(point, bench), jobs: 1 }, options);
}

async function digestOfContents(contents: string | Uint8Array): Promise<string> {
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  const hash = new DataView(await crypto.subtle.digest("SHA-256", bytes as BufferSource));
  return hash.getBigUint64(0).toString(16).padStart(DIGEST_LENGTH, "0");
}

export async function runPlan(plan: Plan, runner: Runner, options: SweepOptions): Promise<Row[]> {
  const points = firstPoints(plan, options.shard);
  const known = bestRows(options.known ?? []);
  const keyFor = (point: Point): string => keyOf(named(point, runner));
  const isOpen = (point: Point): boolean => {
    const row = known.get(keyFor(point));
    return !row || !settles(row, options) || !isCurrent(row, point, runner);
  };
  const complete = async (wanted: readonly Point[]): Promise<Row[]> => {
    const open = wanted.filter(isOpen);
    const queue = open.values();
    let left = open.length;
    const lane = async (): Promise<void> => {
      for (const point of queue) {
        const row = named(await runner.run(point), runner);
        known.set(keyOf(row), row);
        options.onRow?.(row, --left);
      }
    };
    await Promise.all(Array.from({ length: Math.min(runner.jobs, left) }, lane));
    return wanted.map((point) => known.get(keyFor(point)) as Row);
  };
  const rows = await complete(points);
  if (!plan.maxSpace?.includes("same")) return rows;
  const runs = rows.map((row, at) => ({ ...row, ...points[at] }));
  const taken = new Set(points.map((point) => keyOf(point)));
  const more = pointsAtSameSpace(plan, runs).filter((point) => !taken.has(keyOf(point)));
  return [...rows, ...(await complete(more))];
}

/** Shards take the points in turn. With `same` they take whole instances, whose points need each other. */
export function firstPoints(plan: Plan, { index, count }: Shard = { index: 1, count: 1 }): Point[] {
  checkShard({ index, count });
  const isOurs = (_: unknown, position: number): boolean => position % count === index - 1;
  const byInstance = plan.maxSpace?.includes("same");
  const instances = [...plan.instances.values()];
  const distinct = new Map<string, Point>();
  for (const instance of byInstance ? instances.filter(isOurs) : instances) {
    for (const point of pointsOn(plan, instance)) distinct.set(keyOf(point), point);
    checkPointCount(distinct.size);
  }
  const points = [...distinct.values()];
  return byInstance ? points : points.filter(isOurs);
}

export function checkShard({ index, count }: Shard): void {
  if ([index, count].every(Number.isInteger) && index >= 1 && index <= count) return;
  throw new InputError(`a shard is i/n with i from 1 to n, not ${index}/${count}`);
}

function pointsAtSameSpace(plan: Plan, rows: readonly Row[]): Point[] {
  const givers = plan.methods.filter((method) => method.system.choices && !takesSpace(method));
  const finished = rows.filter(
    (row) => row.status === "finished" && givers.some(({ name }) => name === row.method),
  );
  const runsOn = groupBy(finished, (row) => row.instance);
  return [...plan.instances.values()].flatMap((instance) => {
    const runs = runsOn.get(instance.name) ?? [];
    const spaces = [...new Set(runs.map(({ space = 0 }) => space))].sort(ascending);
    return pointsOn(plan, instance, spaces).filter(({ maxSpace }) => maxSpace !== undefined);
  });
}

/** Whether another run could get no further than the row has. */
function settles({ status, maxConflicts = 0, timeLimit = 0 }: Row, options: SweepOptions): boolean {
  if (status === "conflict-limit") return (options.maxConflicts ?? Infinity) <= maxConflicts;
  if (status === "time-limit") return (options.timeLimit ?? Infinity) <= timeLimit;
  return !(options.retry && (status === "refused" || status === "failed"));
}
