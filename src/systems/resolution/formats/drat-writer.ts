import type { ClauseId, Formula } from "../../../cdcl-model/formula.js";
import type { Ints, Trace } from "../../../cdcl-model/trace.js";
import { ByteWriter, type Output } from "../../../io/byte-writer.js";
import { LINE_FEED } from "../../../io/text.js";
import type { Report } from "../../cdcl/interpreter.js";
import type { LemmaSink } from "../lemma-sink.js";
import type { ResolutionProof } from "../proof.js";
import { streamSteps } from "../step-lemmas.js";
import { streamTraceLemmas } from "../trace-lemmas.js";
import { ADD, DELETE, type ProofWriterOptions, writeVarintsAndZero } from "./binary.js";

/** Replays a trace and streams it as DRAT. Only a refutation ends with the empty clause. */
export function writeDrat(
  formula: Formula,
  trace: Trace,
  output: Output,
  options: ProofWriterOptions = {},
): Report {
  const writer = new DratWriter(output, options);
  const report = streamTraceLemmas(formula, trace, writer);
  writer.flush();
  return report;
}

/** Writes the resolvents that a refutation uses. Each follows by unit propagation. */
export function writeResolutionDrat(
  proof: ResolutionProof,
  output: Output,
  options: ProofWriterOptions = {},
): void {
  const writer = new DratWriter(output, options);
  streamSteps(proof, writer);
  writer.flush();
}

class DratWriter extends ByteWriter implements LemmaSink {
  private readonly binary: boolean;

  constructor(output: Output, { binary = false }: ProofWriterOptions) {
    super(output);
    this.binary = binary;
  }

  add(_id: ClauseId, literals: Ints): void {
    if (this.binary) this.byte(ADD);
    this.clause(literals);
  }

  delete(_id: ClauseId, literals: Ints): void {
    if (this.binary) this.byte(DELETE);
    else this.text("d ");
    this.clause(literals);
  }

  private clause(literals: Ints): void {
    if (this.binary) writeVarintsAndZero(this, literals);
    else {
      this.integersAndZero(literals);
      this.byte(LINE_FEED);
    }
  }
}
