/** Why a proof is refused. */
export interface ProofFault {
  /** The line in the file, from 1. In a binary file, the line that the step would have as text. */
  readonly line: number | null;
  /** A short name for the rule that is broken, such as `not-implied`. */
  readonly rule: string;
  /** The fault in words. */
  readonly message: string;
}

/** A proof that is well formed, but does not prove what it states. */
export class InvalidProof extends Error {
  override readonly name: string = "InvalidProof";
  /** The rule that is broken, and where. */
  readonly fault: ProofFault;

  constructor(rule: string, message: string, line: number | null = null) {
    super(message);
    this.fault = { line, rule, message };
  }
}

/** The proof that a construction is to start from is wrong or unfinished. */
export class NoRefutation extends InvalidProof {}

/** A part of a proof, which may come from a file. */
export interface Located {
  /** The line in the file, if there is one. */
  readonly line?: number;
}

/** Where a reader is in its file. */
export interface Place {
  readonly line: number;
}
