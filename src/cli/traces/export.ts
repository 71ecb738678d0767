/** `export` to the formats of a trace, which is replayed and written in one pass. */
import { cdcl } from "../../catalogue/systems.js";
import type { Format, ProofSystem, Proofs } from "../../entries/system.js";
import { printable } from "../../figures/scene/label.js";
import type { Output } from "../../io/byte-writer.js";
import { provenance } from "../arguments/options.js";
import { EXPORTERS } from "../export/exporters.js";
import { OutputFile } from "../files/files.js";
import type { Streaming } from "./open.js";

interface Writing {
  /** Those of the system, and the target if it is a format of its proofs. */
  formatsOf(system: ProofSystem): ProofSystem["formats"];
  /** If a trace can be written in that format as it is read. */
  readonly streaming?: Streaming;
}

export async function writingTo(options: { to: string; output: string }): Promise<Writing> {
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
  const replay: Streaming["replay"] = (formula, trace) => {
    const file = new OutputFile(options.output);
    const output = signed(file.write, exporter.comment);
    const report = write(formula, trace, output, options);
    const { needsRefutation, showsIllegal } = exporter;
    if (report.legal ? report.verdict === "UNSAT" || !needsRefutation : showsIllegal) {
      // A listing of no lines is signed too.
      output(new Uint8Array());
      file.commit();
    }
    return report;
  };
  const ofTrace = { ...cdcl.formats, [options.to]: format };
  return {
    formatsOf: (system) => (system === cdcl ? ofTrace : system.formats),
    streaming: { replay, isFast: exporter.needsRefutation === true },
  };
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
