import type { TraceSink } from "../../cdcl-model/trace.js";
import { Tee } from "../../systems/cdcl/replay.js";
import { barOf, statusLine } from "./status.js";

export interface Progress {
  /** A sink that counts the conflicts, and passes everything on to `sink`. */
  beside(sink: TraceSink | undefined): TraceSink | undefined;
  stop(): void;
}

const CONFLICTS_PER_UPDATE = 2048;

/** A count of conflicts on standard error, if that is a terminal. With a total, it has a bar. */
export function progressOf(total?: number): Progress {
  const show = statusLine();
  if (!show) return { beside: (sink) => sink, stop: () => {} };
  let conflicts = 0;
  const learn = (): void => {
    if (++conflicts % CONFLICTS_PER_UPDATE > 0) return;
    show(`${total ? `${barOf(conflicts / total)}, ` : ""}${conflicts} conflicts`);
  };
  const counter = { borrows: true, learn, decide() {}, propagate() {}, delete() {}, restart() {} };
  return { beside: (sink) => (sink ? new Tee(sink, counter) : counter), stop: () => show() };
}
