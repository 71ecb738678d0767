/** What the page says when it cannot do something. */
import { InputError } from "../cdcl-model/errors.js";
import { InvalidProof } from "../systems/resolution/invalid-proof.js";

export interface Problem {
  readonly problem: string;
  readonly file?: string;
  readonly line?: number;
}

export function problemOf(error: unknown): Problem {
  if (error instanceof InvalidProof) return { problem: `no refutation: ${error.message}` };
  if (!(error instanceof InputError)) return { problem: String(error) };
  return { problem: error.message, file: error.file, line: error.line };
}

/** The result, or the reason why the input gives none. */
export function orReason<T extends object>(make: () => T): T | string {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Lets an error name the file that was being read. */
export function within<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) error.file ??= name;
    throw error;
  }
}
