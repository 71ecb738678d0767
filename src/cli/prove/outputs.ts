import { InputError } from "../../cdcl-model/errors.js";
import type { Formula } from "../../cdcl-model/formula.js";
import type { TraceSink } from "../../cdcl-model/trace.js";
import { writeDimacs } from "../../io/dimacs.js";
import type { Report } from "../../systems/cdcl/interpreter.js";
import { Tee } from "../../systems/cdcl/replay.js";
import { provenance } from "../arguments/options.js";
import { OutputFile, STANDARD } from "../files/files.js";
import { TraceFile, type TraceFileOptions } from "../files/trace-file.js";

export interface OutputOptions extends TraceFileOptions {
  readonly cnf?: string;
  readonly view?: boolean;
}

/** What a run of `prove` leaves beside its report. */
export interface Outputs {
  /** For the trace, if anything is made of it. */
  readonly sink: TraceSink | undefined;
  /** Keeps the files. */
  commit(): void;
  /** Opens the page if one is asked for, and gives its path. */
  show(report: Report): string | undefined;
}

export async function outputsOf(formula: Formula, options: OutputOptions): Promise<Outputs> {
  if (options.cnf === STANDARD && options.trace === STANDARD) {
    throw new InputError("only one file can go to standard output");
  }
  const cnf = options.cnf === undefined ? undefined : new OutputFile(options.cnf);
  const writeCnf = (file: OutputFile): void => writeDimacs(formula, file.write, [provenance()]);
  // First and whole, for a checker that reads both files from pipes.
  if (cnf?.isPipe) {
    writeCnf(cnf);
    cnf.commit();
  }
  const trace = TraceFile.of(options);
  const view = options.view ? await import("../page/view.js") : undefined;
  const page = view && new view.Recorder(formula);
  return {
    sink: trace && page ? new Tee(trace.sink, page.sink) : (trace ?? page)?.sink,
    commit() {
      // Last, when a long trace has the second core ready to print.
      if (cnf && !cnf.isPipe) writeCnf(cnf);
      trace?.commit();
      if (!cnf?.isPipe) cnf?.commit();
    },
    show: (report) => page && view.showPage(page.files(), report),
  };
}
