import type { Formula } from "../cdcl-model/formula.js";
import type { TraceSink } from "../cdcl-model/trace.js";
import type { Output } from "../io/byte-writer.js";
import { writeDimacs } from "../io/dimacs.js";
import { concatenated } from "../io/input.js";
import { TraceWriter } from "../systems/cdcl/formats/trace-writer.js";
import { Tee } from "../systems/cdcl/replay.js";
import { checkPageSize } from "./contents.js";

export interface TraceFiles {
  readonly cnf: Uint8Array;
  readonly trace: Uint8Array;
}

/** Hears how many elements a run has made so far. */
export type Progress = (elements: number) => void;

/** Refuses a trace as soon as it is too long for a page. */
export function counter(progress?: Progress): TraceSink {
  let count = 0;
  const next = (): void => {
    checkPageSize(++count);
    progress?.(count);
  };
  return { decide: next, propagate: next, learn: next, delete: next, restart: next, borrows: true };
}

/** Keeps a trace as it streams by, with its formula, as the two files that a page opens. */
export class Recorder {
  readonly sink: TraceSink;
  private readonly formula: Formula;
  private readonly trace: Uint8Array[] = [];
  private readonly writer = new TraceWriter((bytes) => this.trace.push(bytes));

  constructor(formula: Formula, progress?: Progress) {
    this.formula = formula;
    this.sink = new Tee(counter(progress), this.writer);
  }

  files(): TraceFiles {
    this.writer.flush();
    return { cnf: dimacsOf(this.formula), trace: concatenated(this.trace) };
  }
}

export function dimacsOf(formula: Formula, comments?: readonly string[]): Uint8Array {
  return bytesFrom((output) => writeDimacs(formula, output, comments));
}

export function bytesFrom(write: (output: Output) => void): Uint8Array {
  const chunks: Uint8Array[] = [];
  write((bytes) => chunks.push(bytes));
  return concatenated(chunks);
}
