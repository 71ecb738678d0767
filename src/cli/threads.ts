import type { Piscina } from "piscina";
import { addressSpaceIsCapped } from "./two-cores/channel.js";

type PoolOptions = ConstructorParameters<typeof Piscina>[0];

/** Worker threads, or `undefined` where Node's permissions or the system's limits allow none. */
export async function threadPool<Task, Result>(
  worker: URL,
  options: PoolOptions,
): Promise<Piscina<Task, Result> | undefined> {
  if (process.permission?.has("worker") === false || addressSpaceIsCapped()) return undefined;
  const { Piscina } = await import("piscina");
  return new Piscina<Task, Result>({ ...options, filename: worker.href });
}
