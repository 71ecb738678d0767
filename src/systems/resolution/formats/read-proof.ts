import { InputError, LimitError } from "../../../cdcl-model/errors.js";
import type { Formula } from "../../../cdcl-model/formula.js";
import type { Verdict } from "../../../cdcl-model/trace.js";
import { bytesOf, type Input } from "../../../io/input.js";
import { Rewindable } from "../../../io/rewindable.js";
import { quoted } from "../../../io/scanner.js";
import type { Rejection } from "../../cdcl/explain.js";
import type { LemmaTreeMeasures, LemmaTreeOptions } from "../../lemma-trees/check.js";
import { InvalidProof, type ProofFault } from "../invalid-proof.js";
import type { TranslationOptions } from "../level-zero.js";
import type { ResolutionProof } from "../proof.js";
import { ProofBuilder } from "../proof-builder.js";
import type { LeftOut } from "../rup/redundancy.js";
import { type Reader, readDrup, readFrat, readLrat } from "./readers.js";
import { binaryFormatsOf, isBinary, textFormatsOf } from "./recognise.js";
import { readTraceCheck } from "./tracecheck-reader.js";

/** A file in which every step is right. It is a refutation only if the verdict is UNSAT. */
export interface ValidProof {
  readonly legal: true;
  /** `null` if the file ends before the empty clause. Only a trace can say SAT. */
  readonly verdict: Verdict | null;
  /**
   * The file as resolution steps. `proof.lemmas()` are the steps that stand for the file's lemmas
   * before the empty clause: each is the lemma, or the part of it that its derivation gives.
   */
  readonly proof: ResolutionProof;
  /** What the file measures in its own proof system, such as the time and space of a trace. */
  readonly source?: Readonly<Record<string, string | number | boolean>>;
  /** The lemmas that are no part of `proof`, as they need a RAT or PR step. */
  readonly leftOut?: LeftOut;
  /** For a resolution tree with lemmas, its own measures. */
  readonly lemmaTree?: LemmaTreeMeasures;
}

/** A file with a step that is wrong, or that is no resolution. */
export interface RefusedProof {
  readonly legal: false;
  /** The first such step. */
  readonly error: ProofFault | Rejection;
}

/** What `readProof` says of a file. Test `legal` first. */
export type ProofReport = (ValidProof | RefusedProof) & {
  /** The format in which the file was read. */
  readonly format: string;
  /** Whether the file is in the binary encoding of that format. */
  readonly binary: boolean;
};

/** How `readProof` reads a file. */
export interface ReadProofOptions extends TranslationOptions {
  /** `trace`, `rtl`, `drup`, `lrat`, `frat` or `tracecheck`. Default: recognised by content. */
  readonly format?: string;
  /** What to hold a resolution tree with lemmas to. With these, any other format is refused. */
  readonly lemmaTree?: LemmaTreeOptions;
}

const READERS = new Map<string, Reader>([
  ["drup", readDrup],
  ["lrat", readLrat],
  ["frat", readFrat],
  ["tracecheck", readTraceCheck],
]);

export const CLAUSAL_FORMATS: readonly string[] = [...READERS.keys()];

/**
 * Reads a proof in DRUP, LRAT, FRAT or TraceCheck, as text or binary, into a checked
 * resolution proof. A proof that is wrong gives a report with `legal: false`.
 * @throws InputError if the file cannot be read
 */
export function readClausalProof(
  formula: Formula,
  input: Input,
  options: ReadProofOptions = {},
): ProofReport {
  const file = new Rewindable(bytesOf(input));
  const binary = isBinary(file.look());
  const recognise = binary ? binaryFormatsOf : textFormatsOf;
  const formats = options.format ? [options.format] : recognise(file.look(), formula.clauseCount);
  // Of the formats that the file may be in, the first that works, or else the one that got furthest.
  let best = attempt(formula, file, formats[0], binary, options);
  if (formats.length > 1 && !works(best.result) && file.isRewindable) {
    const other = attempt(formula, file, formats[1], binary, options);
    if (works(other.result) || other.steps > best.steps) best = other;
  }
  if (best.result instanceof InputError) throw best.result;
  return best.result;
}

function works(result: ProofReport | InputError): boolean {
  return !(result instanceof InputError) && result.legal && result.verdict !== null;
}

function attempt(
  formula: Formula,
  file: Rewindable,
  format: string,
  binary: boolean,
  options: ReadProofOptions,
): { result: ProofReport | InputError; steps: number } {
  const read = READERS.get(format);
  if (format === "cnf") throw new InputError("this is a formula, not a proof");
  if (!read) {
    throw new InputError(
      `the format is one of ${CLAUSAL_FORMATS.join(", ")}, not ${quoted(format)}`,
    );
  }
  const builder = new ProofBuilder(formula, options);
  const { proof } = builder;
  let result: ProofReport | InputError;
  try {
    const leftOut = read(formula, file.read(), builder, binary);
    // The verdict is that of the resolution steps, whatever the check of the lemmas has found.
    const verdict = proof.root === undefined ? null : "UNSAT";
    result = { legal: true, verdict, proof, ...(leftOut && { leftOut }), format, binary };
  } catch (error) {
    if (error instanceof InvalidProof)
      result = { legal: false, error: error.fault, format, binary };
    else if (error instanceof InputError && !(error instanceof LimitError)) result = error;
    else throw error;
  }
  return { result, steps: proof.length };
}

export function describeLeftOut({ lemmas, line, rule }: LeftOut): string {
  if (lemmas === 1) return `the ${rule} step at line ${line}, which the refutation does not need`;
  return `${lemmas} lemmas that need a ${rule} step, from line ${line}: the refutation needs none of them`;
}
