import type { ClauseId, Literal } from "../../../cdcl-model/formula.js";
import { Line } from "../../../cdcl-model/records.js";
import {
  type Ints,
  stream,
  type Trace,
  type TraceSink,
  type Verdict,
} from "../../../cdcl-model/trace.js";
import { ByteWriter, type Output, oneLine } from "../../../io/byte-writer.js";

const SPACE = 0x20;
const LINE_FEED = 0x0a;

export interface TraceWriterOptions {
  /** Lines of prose for the top of the file. */
  readonly comments?: readonly string[];
  /** `false` leaves out the procedure stack and the annotations. */
  readonly commentary?: boolean;
}

/** A sink that writes the trace format, version 1. Call `flush` at the end. */
export class TraceWriter implements TraceSink {
  /** @internal */
  readonly borrows = true;
  readonly enter?: (procedure: string) => void;
  readonly leave?: () => void;
  readonly annotate?: (key: string, value: string) => void;
  private readonly writer: ByteWriter;

  constructor(output: Output, { comments = [], commentary = true }: TraceWriterOptions = {}) {
    const writer = new ByteWriter(output);
    this.writer = writer;
    writer.text("p trace 1\n");
    for (const comment of comments) writer.text(`c ${oneLine(comment)}\n`);
    if (!commentary) return;
    this.enter = (procedure) => {
      writer.inline("c @enter ");
      writer.inline(procedure);
      writer.byte(LINE_FEED);
    };
    this.leave = () => {
      writer.inline("c @leave");
      writer.byte(LINE_FEED);
    };
    this.annotate = (key, value) => writer.text(`c @${oneLine(`${key} ${value}`)}\n`);
  }

  decide(literal: Literal): void {
    this.writer.line(Line.Decide, literal);
  }

  propagate(literal: Literal, reason: ClauseId): void {
    this.writer.line(Line.Propagate, literal, reason);
  }

  learn(id: ClauseId, literals: Ints, chain: Ints): void {
    const { writer } = this;
    writer.byte(Line.Learn);
    writer.byte(SPACE);
    writer.word(id, SPACE);
    writer.integersAndZero(literals);
    writer.byte(SPACE);
    writer.integersAndZero(chain);
    writer.byte(LINE_FEED);
  }

  delete(id: ClauseId): void {
    this.writer.line(Line.Delete, id);
  }

  restart(): void {
    this.writer.byte(Line.Restart);
    this.writer.byte(LINE_FEED);
  }

  conclude(verdict: Verdict): void {
    this.writer.text(`s ${verdict}\n`);
  }

  flush(): void {
    this.writer.flush();
  }
}

/** Writes a whole trace in the format `p trace 1`. It does not check the trace. */
export function writeTrace(trace: Trace, output: Output, options?: TraceWriterOptions): void {
  const writer = new TraceWriter(output, options);
  stream(trace, writer);
  writer.flush();
}
