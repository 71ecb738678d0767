import type { Piscina } from "piscina";
import { memoized } from "../../collections/memoized.js";
import { Inputs, type Sources } from "../../sweep/inputs.js";
import type { Method } from "../../sweep/methods.js";
import type { Point, Row } from "../../sweep/rows.js";
import { type PointLimits, rowOf } from "../../sweep/run-point.js";
import type { Runner } from "../../sweep/sweep.js";
import { publishedWord } from "../files/published.js";
import { threadPool } from "../threads.js";
import type { Names } from "./names.js";
import { digestOf } from "./sources.js";
import work, { type Task } from "./worker.js";

/** A run stops itself at its time limit. This is for one that is stuck elsewhere, such as in a search for a tree. */
const GRACE = { factor: 1.5, seconds: 5 };
const LONGEST_TIMER = 2 ** 31 - 1;

/** Worker threads, or this thread where there can be none. One that dies or hangs costs its point. */
export function poolOf(
  jobs: number,
  methods: readonly Method[],
  limits: PointLimits,
  names: Names,
): Runner & { close(): Promise<void> } {
  // Many rows ask for the same file.
  const sources: Sources = { methods, digestOf: memoized(digestOf), nameOf: publishedWord };
  let started: Promise<Piscina<Task, Row> | undefined> | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  async function measure(point: Point): Promise<Row> {
    const options = { minThreads: 0, maxThreads: jobs, idleTimeout: 1000 };
    started ??= threadPool(new URL("worker.js", import.meta.url), options);
    const threads = await started;
    if (!threads) {
      const row = turn.then(() => work({ point, limits }));
      turn = row;
      return row;
    }
    const inputs = String(new Inputs(point, sources));
    const seconds = GRACE.factor * (limits.timeLimit ?? Infinity) + GRACE.seconds;
    const signal = AbortSignal.timeout(Math.min(Math.ceil(1000 * seconds), LONGEST_TIMER));
    try {
      return await threads.run({ point, limits }, { signal });
    } catch (error) {
      const cells = signal.aborted
        ? ({ status: "time-limit", seconds, message: "its worker had to be stopped" } as const)
        : ({ status: "failed", message: (error as Error).message } as const);
      return rowOf(point, limits, { ...cells, inputs });
    }
  }

  async function run(point: Point): Promise<Row> {
    const row = await measure(point);
    return row.message ? { ...row, message: names.inMessage(row.message) } : row;
  }

  return { ...sources, jobs, run, close: async () => (await started)?.destroy() };
}
