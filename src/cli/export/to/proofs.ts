/** A trace as the proof that another tool reads. */
import type { Command } from "commander";
import type { ProofWriterOptions } from "../../../systems/resolution/formats/binary.js";
import type { Exporter } from "../exporter.js";

function addBinaryOption(command: Command): void {
  command.option("--binary", "drat and lrat: write the binary encoding");
}

export const drat: Exporter<ProofWriterOptions> = {
  summary: "a clausal proof, for drat-trim",
  addOptions: [addBinaryOption],
  needsRefutation: true,
  load: async () => (await import("../../../systems/resolution/formats/drat-writer.js")).writeDrat,
};

export const lrat: Exporter<ProofWriterOptions> = {
  summary: "a clausal proof with hints, for cake_lpr and lrat-trim",
  addOptions: [addBinaryOption],
  needsRefutation: true,
  load: async () => (await import("../../../systems/resolution/formats/lrat-writer.js")).writeLrat,
};

export const dot: Exporter = {
  summary: "the resolution DAG, for Graphviz",
  comment: "//",
  async load() {
    const { writeProofDot } = await import("../../../systems/resolution/formats/dot-writer.js");
    const { resolutionOfTrace } = await import("../../../systems/resolution/from-trace.js");
    return (formula, trace, output) => {
      const { report, proof } = resolutionOfTrace(formula, trace);
      if (report.legal) writeProofDot(proof, output);
      return report;
    };
  },
};
