/** What a proof system is. Each has its file in `systems/…/entries`, and a line in the catalogue. */
import type { Formula } from "../cdcl-model/formula.js";
import type { Output } from "../io/byte-writer.js";
import type { ProofReport, ReadProofOptions } from "../systems/resolution/formats/read-proof.js";
import type { Notes } from "./notes.js";
import type { OptionSpecs, Settings } from "./options.js";
import type { Outcome } from "./outcome.js";

/** By system, a proof with its formula, as a simulation gets it. Each system adds its own line. */
// biome-ignore lint/suspicious/noEmptyInterface: the systems fill it in
export interface Proofs {}

/** By system, what a construction may give in place of a proof. */
// biome-ignore lint/suspicious/noEmptyInterface: the systems fill it in
export interface Substitutes {}

export type SystemName = keyof Proofs;

/** The words for what most constructions make, with the systems that judge it. */
export const SYSTEM_OF = { trace: "cdcl", tree: "lemma-tree", proof: "resolution" } as const;

/** One of those words, or the name of a system. */
export type Makes = keyof typeof SYSTEM_OF | SystemName;

/** What a construction builds for the checker of a system. */
export type Product<M extends Makes> = M extends keyof typeof SYSTEM_OF
  ? Product<(typeof SYSTEM_OF)[M]>
  : (M extends keyof Substitutes ? Substitutes[M] : Proofs[M & SystemName]) & Remarks;

/** What any product may carry beside its proof. */
export interface Remarks {
  readonly notes?: Notes;
  /** More notes, from the checker's measures of a legal proof. */
  notesOn?(measures: object): Notes;
  /** Of the search that found it, for the rows of a sweep. */
  readonly counts?: { readonly decisions: number; readonly conflicts: number };
  /** If a simulation made it: what the checker said of the proof that it simulates. */
  readonly source?: Outcome;
}

/** A way to write the proofs of a system. */
export interface Format<Proof> {
  /** A few words for the help. */
  readonly summary: string;
  /** The options of `WriteOptions` that it takes. */
  readonly takes?: readonly string[];
  write(proof: Proof, output: Output, options: WriteOptions): void;
}

export interface WriteOptions {
  readonly binary?: boolean;
  /** Lines of prose for the top of the file, if the format has room for them. */
  readonly comments?: readonly string[];
}

/** A checker, with the formats of its proofs. Nothing outside its folder knows what a proof is. */
export interface ProofSystem<Proof = object> {
  readonly name: string;
  /** A few words for the help. */
  readonly summary: string;
  /** The main counts, with their names in prose. The first is the size, by which blow-up is taken. */
  readonly measures: Readonly<Record<string, string>>;
  /** What a proof can be held to, or checked over. */
  readonly options?: OptionSpecs;
  /**
   * Only if its proofs are runs of the solver: what a construction leaves open. `check` makes these
   * choices as it runs one, and stops at `timeLimit` or `maxConflicts`.
   */
  readonly choices?: OptionSpecs;
  /** The first is the one that is written by default. */
  readonly formats: Readonly<Record<string, Format<Proof>>>;
  /** Ways to write the formula alone, for an outside checker. */
  readonly formulaFormats?: Readonly<Record<string, Format<Formula>>>;
  /** The flag by which `prove` writes a proof. Default: `output`. */
  readonly flag?: string;
  /** A proof states what it proves, so it can be checked without a formula. */
  readonly standsAlone?: boolean;
  /** Whether a file is in one of its formats, by the first line that is no comment. */
  recognises(line: string): boolean;
  /** @throws InputError if the file is malformed, and perhaps InvalidProof if it is wrong */
  read(formula: Formula, file: Iterable<Uint8Array>): Proof;
  /**
   * What a user's module built, if it has all the parts.
   * @throws InputError otherwise
   */
  expect(built: Record<string, unknown>): void;
  /** Trusts nothing. It may refuse a proof by its outcome, or by throwing `InvalidProof`. */
  check(proof: Proof, options: Settings): Outcome;
  /** Whether every proof in the other system is one in this. */
  includes?(other: string): boolean;
  /** The proof, for a substitute or for a proof in a system that it includes. */
  adopt?(proof: Proof, options: Settings): Proof;
  /** Checks a file and gives its resolution steps in one pass, if its proofs have such steps. */
  asResolution?(
    formula: Formula,
    file: Iterable<Uint8Array>,
    options: ReadProofOptions,
  ): ProofReport;
}
