import type { ClauseId, Formula } from "../../../cdcl-model/formula.js";
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { Ints, Trace } from "../../../cdcl-model/trace.js";
import { ByteWriter, type Output } from "../../../io/byte-writer.js";
import { clausesWithRepeats } from "../../../io/dimacs-repeats.js";
import { byteOf } from "../../../io/scanner.js";
import type { Report } from "../../cdcl/interpreter.js";
import type { Chain, LemmaSink } from "../lemma-sink.js";
import type { ResolutionProof } from "../proof.js";
import { streamSteps } from "../step-lemmas.js";
import { streamExactLemmas } from "../trace-lemmas.js";
import {
  ADD,
  DELETE,
  type ProofWriterOptions,
  writeVarint,
  writeVarintsAndZero,
} from "./binary.js";

const SPACE = byteOf(" ");
const LINE_FEED = byteOf("\n");

/**
 * Replays a trace and streams it as LRAT, which for a refutation ends with the empty clause. A
 * clause that the trace weakens is written as it was derived, since `lrat-trim -s` allows no more.
 */
export function writeLrat(
  formula: Formula,
  trace: Trace,
  output: Output,
  options: ProofWriterOptions = {},
): Report {
  const writer = new LratWriter(formula, output, options);
  const report = streamExactLemmas(formula, trace, writer);
  writer.flush();
  return report;
}

/** Writes a refutation as LRAT, with a lemma for each resolution step that it uses. */
export function writeResolutionLrat(
  proof: ResolutionProof,
  output: Output,
  options: ProofWriterOptions = {},
): void {
  const writer = new LratWriter(proof.formula, output, options);
  streamSteps(proof, writer);
  writer.flush();
}

/** Writes for the strictest checker: a step to a line, no comments, and every hint unit in turn. */
class LratWriter implements LemmaSink {
  private readonly writer: ByteWriter;
  private readonly binary: boolean;
  private readonly hints = new IntBuffer();
  /** Deletions in a row share a line. */
  private readonly deleted = new IntBuffer();
  /** Checkers never take an axiom that repeats a literal for unit. Its copy without repeats is. */
  private readonly copies = new Map<ClauseId, ClauseId>();
  private readonly axioms: number;
  private lastId: ClauseId;

  constructor(formula: Formula, output: Output, { binary = false }: ProofWriterOptions) {
    this.writer = new ByteWriter(output);
    this.binary = binary;
    this.axioms = formula.clauseCount;
    this.lastId = formula.clauseCount;
    for (const id of clausesWithRepeats(formula)) {
      const literals = formula.clause(id);
      const isTautology = new Set(literals.map(Math.abs)).size < literals.length;
      if (isTautology) continue;
      this.writeLemma(literals, [id]);
      this.copies.set(id, this.lastId);
    }
  }

  add(_id: ClauseId, literals: Ints, chain: Chain): void {
    const { hints } = this;
    const { data, length } = chain.ids;
    hints.clear();
    for (let i = length - 1; i >= 0; i--) hints.push(this.idInFile(data[i]));
    this.writeDeletions();
    this.writeLemma(literals, hints.view());
  }

  delete(id: ClauseId): void {
    this.deleted.push(this.idInFile(id));
  }

  flush(): void {
    this.writeDeletions();
    this.writer.flush();
  }

  private idInFile(id: ClauseId): ClauseId {
    const { copies } = this;
    if (copies.size === 0) return id;
    return id > this.axioms ? id + copies.size : (copies.get(id) ?? id);
  }

  private writeLemma(literals: Ints, hints: Ints): void {
    const { writer } = this;
    if (this.binary) {
      writer.byte(ADD);
      writeVarint(writer, ++this.lastId);
      writeVarintsAndZero(writer, literals);
      writeVarintsAndZero(writer, hints);
    } else {
      writer.word(++this.lastId, SPACE);
      writer.integersAndZero(literals);
      writer.byte(SPACE);
      writer.integersAndZero(hints);
      writer.byte(LINE_FEED);
    }
  }

  private writeDeletions(): void {
    const { writer, deleted } = this;
    if (deleted.length === 0) return;
    if (this.binary) {
      writer.byte(DELETE);
      writeVarintsAndZero(writer, deleted.view());
    } else {
      writer.word(this.lastId, SPACE);
      writer.byte(DELETE);
      writer.byte(SPACE);
      writer.integersAndZero(deleted.view());
      writer.byte(LINE_FEED);
    }
    deleted.clear();
  }
}
