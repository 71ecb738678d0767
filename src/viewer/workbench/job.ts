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

/** What is said of a run beside its trace. */
export interface RunHeading {
  readonly title: string;
  /** For the files that are saved from it. */
  readonly command: string;
  /** What the entry adds to the measures. */
  readonly rows?: Outcome["rows"];
  /** What the visitor should know at once. */
  readonly remarks?: readonly string[];
  /** The line of the illegal element, in the file that the visitor knows. */
  readonly line?: number | null;
}

/** A trace, which the page checks and measures by itself. */
export interface MadeRun extends RunHeading {
  readonly files: TraceFiles;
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
