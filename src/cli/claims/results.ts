import { isatty } from "node:tty";
import type { Claim } from "../../../properties/claim.js";
import type { ClaimResult } from "../../../properties/claim-result.js";
import type { ClaimOptions } from "../../../properties/run-claim.js";
import { type Findings, partsOf, resultOf } from "../../../properties/runner/exhaust.js";
import { InputError } from "../../cdcl-model/errors.js";
import type { Shard } from "../../sweep/sweep.js";
import { warn } from "../files/files.js";
import { threadPool } from "../threads.js";
import { type Outcome, perform, type Task } from "./task.js";
import type { Order, Reply } from "./thread.js";

export interface SearchOptions extends ClaimOptions {
  readonly jobs: number;
  readonly shard?: Shard;
}

interface Runner {
  run<T extends Task>(claim: Claim, task: T): Promise<Outcome<T>>;
  close?(): Promise<void>;
}

const HERE: Runner = { run: async (claim, task) => perform(claim, task) };

/** A search that ends sooner shows no progress. */
const QUIET_MILLISECONDS = 2000;
/** The exhaustive adversary makes many states that die young. */
const YOUNG_MEGABYTES = 192;

/** The result of each claim, in their order. @param names the arguments that selected them */
export async function* resultsOf(
  claims: readonly Claim[],
  names: readonly string[],
  options: SearchOptions,
): AsyncGenerator<ClaimResult> {
  const { exhaustive, jobs, runs, seed, work } = options;
  // A few sampled claims are done before a thread has started.
  const isLong = exhaustive !== undefined || names.length === 0;
  // In an exhaustive search this thread takes a part too, which saves loading the claims once more.
  const workers = exhaustive === undefined ? jobs : jobs - 1;
  const pool = jobs > 1 && isLong ? await threads(names, workers) : undefined;
  const runner = pool ?? HERE;
  const start = (claim: Claim): Promise<ClaimResult> =>
    exhaustive === undefined
      ? runner.run(claim, { sample: { runs, seed, work } })
      : exhaust(claim, exhaustive, runner, options);
  try {
    const queued = pool && exhaustive === undefined ? claims.map(start) : [];
    // Each failure is met in its turn below, and only the first is reported.
    void Promise.allSettled(queued);
    for (const [index, claim] of claims.entries()) yield await (queued[index] ?? start(claim));
  } finally {
    await runner.close?.();
  }
}

async function exhaust(
  claim: Claim,
  largest: number,
  runner: Runner,
  { jobs, shard }: SearchOptions,
): Promise<ClaimResult> {
  const start = performance.now();
  const parts: Findings[] = [];
  for (let size = 1; size <= largest && !parts.some((each) => each.counterexample); size++) {
    if (isatty(2) && performance.now() - start > QUIET_MILLISECONDS) {
      warn(`${claim.id}: no counterexample below size ${size}`);
    }
    const running = partsOf(size, jobs, shard).map((part, job) => {
      // The last, so that the others have been sent before this thread is busy.
      return (job === jobs - 1 ? HERE : runner).run(claim, { part });
    });
    parts.push(...(await Promise.all(running)));
  }
  return resultOf(claim, parts, shard);
}

/** `undefined` where Node's permissions or the system's limits allow no thread. */
async function threads(names: readonly string[], jobs: number): Promise<Runner | undefined> {
  const pool = await threadPool<Order, Reply>(new URL("thread.js", import.meta.url), {
    minThreads: jobs,
    maxThreads: jobs,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
  });
  if (!pool) return undefined;
  return {
    async run<T extends Task>({ id }: Claim, task: T): Promise<Outcome<T>> {
      const reply = await pool.run({ names, id, task });
      if ("refusal" in reply) throw new InputError(reply.refusal);
      return reply.outcome as Outcome<T>;
    },
    close: () => pool.destroy(),
  };
}
