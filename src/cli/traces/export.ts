/** `export` to the formats of a trace, which is replayed and written in one pass. */
import { cdcl } from "../../catalogue/systems.js";
import type { Format, ProofSystem, Proofs } from "../../entries/system.js";
import { printable } from "../../figures/scene/label.js";
import type { Output } from "../../io/byte-writer.js";
import { provenance } from "../arguments/options.js";
import { EXPORTERS } from "../export/exporters.js";
import { OutputFile, warn } from "../files/files.js";
import { printReport } from "../output/report.js";
import { Exit, type JsonOption } from "../output/result.js";
import type { Streaming } from "./open.js";

export interface Target extends JsonOption {
  readonly to: string;
  readonly output: string;
}

interface Writing {
  /** Those of the system, and the target if it is a format of its proofs. */
  formatsOf(system: ProofSystem): ProofSystem["formats"];
  /** If a trace can be written in that format as it is read. */
  readonly streaming?: Streaming;
}

export async function writingTo(options: Target): Promise<Writing> {
  const exporter = EXPORTERS.get(options.to);
  if (!exporter) return { formatsOf: ({ formats }) => formats };
  const write = await exporter.load();
  const format: Format<Proofs["cdcl"]> = {
    summary: exporter.summary,
    // Its flags are among the options, and the command has refused any others.
    takes: Object.keys(options),
    write: ({ formula, trace }, output) =>
      write(formula, trace, signed(output, exporter.comment), options),
  };
  const run: Streaming["run"] = (formula, trace) => {
    const file = new OutputFile(options.output);
    const output = signed(file.write, exporter.comment);
    const report = write(formula, trace, output, options);
    const isLacking = report.legal && exporter.needsRefutation && report.verdict !== "UNSAT";
    if (report.legal ? !isLacking : exporter.showsIllegal) {
      // A listing of no lines is signed too.
      output(new Uint8Array());
      file.commit();
    }
    if (options.json || !report.legal) printReport(report, options);
    if (isLacking) needsRefutation(options.to, report.verdict);
    else if (report.legal) process.exitCode = Exit.Success;
  };
  return {
    formatsOf: (system) => ({
      ...system.formats,
      ...(system === cdcl && { [options.to]: format }),
    }),
    streaming: { run, isFast: exporter.needsRefutation === true },
  };
}

export function needsRefutation(to: string, verdict: string | null): void {
  const state = verdict ? "satisfies the formula" : "is legal, but unfinished";
  warn(`pebbletrace: ${to} needs a refutation, and the trace ${state}`);
  process.exitCode = Exit.Failure;
}

/** Puts the command line before the first bytes, so that a refusal still prints nothing. */
function signed(output: Output, comment: string | undefined): Output {
  if (!comment) return output;
  let line = `${comment} ${printable(provenance())}\n`;
  return (bytes) => {
    if (line) output(Buffer.from(line));
    line = "";
    output(bytes);
  };
}
