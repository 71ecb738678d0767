import type { Outcome } from "../../entries/outcome.js";
import type { TraceFiles } from "../recorder.js";

/** A run as the form holds it: all of it text, so that an address can hold it too. */
export interface Job {
  /** A construction of the catalogue, `TYPED` or `DROPPED`. */
  readonly entry: string;
  readonly instance: string;
  /** The contents of a file that stands for the instance, if not empty. */
  readonly file: string;
  /** Those that differ from their defaults. For a file, its contents. */
  readonly options: Readonly<Record<string, string>>;
  /** For `DROPPED`: each file as its packed contents, a colon and its name. */
  readonly dropped?: readonly string[];
}

/** The entry for a formula and decisions of the visitor's own. */
export const TYPED = "formula";
/** The entry for files that were dropped or chosen. */
export const DROPPED = "files";
/** The name under which entries read a job's `file`. */
export const TYPED_FILE = "typed.txt";

/** A trace, which the page checks and measures by itself. */
export interface MadeRun {
  readonly files: TraceFiles;
  readonly title: string;
  readonly command: string;
  readonly rows?: Outcome["rows"];
  readonly remarks?: readonly string[];
  /** Of the step that is illegal, if the trace was made from another file. */
  readonly line?: number | null;
}

/** What its checker says of a proof that is no trace. */
export interface Judged {
  readonly outcome: Pick<Outcome, "finished" | "headline" | "rows">;
  readonly title: string;
}

/** Leaves out the proof, which a worker could not send. */
export function judged({ finished, headline, rows }: Outcome, title: string): Judged {
  return { outcome: { finished, headline, rows }, title };
}

/** Hears how many elements a run has made so far. */
export type Progress = (elements: number) => void;
