import type { TraceSink } from "../../cdcl-model/trace.js";
import { Tee } from "../../systems/cdcl/replay.js";
import { isWatched } from "./status.js";

export interface Progress {
  /** A sink that moves the bar, and passes everything on to `sink`. */
  beside(sink: TraceSink | undefined): TraceSink | undefined;
  stop(): void;
}

/** A run that ends sooner shows nothing. */
const QUIET_MILLISECONDS = 500;
const CONFLICTS_PER_UPDATE = 2048;

/** A count of conflicts on standard error, if that is a terminal. With a total, it is a bar. */
export async function progressOf(total?: number): Promise<Progress> {
  if (!isWatched()) return { beside: (sink) => sink, stop: () => {} };
  const { SingleBar } = await import("cli-progress");
  const format = total ? "{bar} {percentage}%, {value} conflicts" : "{value} conflicts";
  // The terminal's line wrapping is left alone, as an interrupt would not restore it.
  const bar = new SingleBar({ format, clearOnComplete: true, linewrap: true });
  const start = performance.now();
  let conflicts = 0;
  const ignore = (): void => {};
  const learn = (): void => {
    if (++conflicts % CONFLICTS_PER_UPDATE > 0) return;
    if (bar.isActive) bar.update(conflicts);
    else if (performance.now() - start > QUIET_MILLISECONDS) bar.start(total ?? 0, conflicts);
  };
  const counter = {
    borrows: true,
    decide: ignore,
    propagate: ignore,
    learn,
    delete: ignore,
    restart: ignore,
  };
  return { beside: (sink) => (sink ? new Tee(sink, counter) : counter), stop: () => bar.stop() };
}
