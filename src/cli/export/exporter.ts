import type { Command } from "commander";
import type { Formula } from "../../cdcl-model/formula.js";
import type { Trace } from "../../cdcl-model/trace.js";
import type { Output } from "../../io/byte-writer.js";
import type { Report } from "../../systems/cdcl/interpreter.js";

/** Replays the trace, which can be streamed once, and writes what the format makes of it. */
export type Write<Options = object> = (
  formula: Formula,
  trace: Trace,
  output: Output,
  options: Options,
) => Report;

/** What `export --to FORMAT` runs on a trace. */
export interface Exporter<Options = object> {
  /** A few words for the help text. */
  readonly summary: string;
  /** Adds the format's flags. Formats that share flags share this function, and it runs once. */
  readonly addOptions?: readonly ((command: Command) => void)[];
  /**
   * What starts a comment line. The file then opens with the command that made it. DRAT, LRAT and
   * TraceCheck have none: drat-trim takes such a proof for binary, and cake_lpr refuses it.
   */
  readonly comment?: string;
  /** The file is worth keeping even if the trace is illegal. */
  readonly showsIllegal?: boolean;
  /** The file is a proof, so it is kept only if the trace is a refutation. */
  readonly needsRefutation?: boolean;
  /** Imports what the format needs. Static imports would slow down every other format. */
  load(): Promise<Write<Options>>;
  /** What the format makes of no formula and no trace, if anything. */
  alone?(options: Options): Promise<string>;
}
