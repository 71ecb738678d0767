/** Reads and judges a proof of any system. */
import { cdcl, resolution, SYSTEMS, systemNamed } from "../catalogue/systems.js";
import { InputError, LimitError, oneOf } from "../cdcl-model/errors.js";
import type { Formula } from "../cdcl-model/formula.js";
import type { Output } from "../io/byte-writer.js";
import { bytesOf, type Input } from "../io/input.js";
import { Rewindable } from "../io/rewindable.js";
import { Scanner } from "../io/scanner.js";
import type { ProofReport, ReadProofOptions } from "../systems/resolution/formats/read-proof.js";
import { isBinary } from "../systems/resolution/formats/recognise.js";
import { InvalidProof } from "../systems/resolution/invalid-proof.js";
import { together } from "./notes.js";
import { flagOf, type Settings, withDefaults } from "./options.js";
import { noted, type Outcome, refused } from "./outcome.js";
import type { Product, ProofSystem, Proofs, Remarks, SystemName } from "./system.js";

/** A proof, and what the checker of its system says of it. */
export interface Judged {
  readonly system: ProofSystem;
  /** As `Proofs` has it for that system. A file that is wrong may not have got so far. */
  readonly proof?: object;
  readonly outcome: Outcome;
}

/** A comment in any format, or a line of a solver's log. */
const COMMENT = /^(?:[c#%*]|\/\/|[sv]\s|o proof)/;

/** The system of the proof in a file, if any recognises it, and the file again from its start. */
export function recognised(input: Input): [ProofSystem | undefined, Iterable<Uint8Array>] {
  const file = new Rewindable(bytesOf(input));
  if (isBinary(file.look())) return [resolution, file.read()];
  const scanner = new Scanner(file.look());
  while (scanner.nextLine()) {
    const line = scanner.comment();
    if (COMMENT.test(line)) continue;
    // The command loads the other systems only when it first asks for the list.
    const system = cdcl.recognises(line) ? cdcl : SYSTEMS.find((each) => each.recognises(line));
    return [system, file.read()];
  }
  return [undefined, file.read()];
}

/**
 * Checks and measures a proof of any system, which it tells by the contents of the file.
 * @param formula may be left out for a sequent proof
 * @param options what to hold the proof to, such as `scheme`, `lemmaWidth` or `modulus`
 * @throws InputError if the file cannot be read, or its system takes no such option
 */
export function checkProof(
  formula: Formula | undefined,
  input: Input,
  options: Settings = {},
): Judged {
  // The reader of traces has the best advice for a file that is nothing.
  const [system = cdcl, file] = recognised(input);
  return judgeFile(system, formula, file, options);
}

export function judgeFile(
  system: ProofSystem,
  formula: Formula | undefined,
  file: Iterable<Uint8Array>,
  options: Settings,
): Judged {
  refuseStrayOptions(options, [system]);
  if (!formula && !system.standsAlone) {
    throw new InputError("give a formula and then its proof: only a sequent proof stands alone");
  }
  return judging(system, () => system.read(formula as Formula, file), options);
}

/** Checks and measures a proof that is in memory, such as `judge("resolution", { proof })`. */
export function judge<S extends SystemName>(
  system: S,
  proof: Product<S> | Proofs[S],
  options: Settings = {},
): Judged {
  const checker = systemNamed(system);
  refuseStrayOptions(options, [checker]);
  return judging(checker, () => checker.adopt?.(proof, options) ?? proof, options);
}

/** Writes a proof in a format of its system. Default: the first, which `checkProof` reads back. */
export function writeProof(
  { system, proof, outcome }: Judged,
  output: Output,
  format = Object.keys(system.formats)[0],
): void {
  if (!proof) throw new InputError(`there is no proof to write: ${outcome.headline}`);
  oneOf("the format", format, Object.keys(system.formats));
  system.formats[format].write(proof, output, {});
}

/** Checks what `make` gives. A fault that is found while it is made is an outcome too. */
export function judging(system: ProofSystem, make: () => object, options: Settings = {}): Judged {
  try {
    const proof: Remarks = make();
    const outcome = system.check(proof, withDefaults(system.options ?? {}, options));
    if (!outcome.legal) return { system, proof, outcome };
    const notes = together(
      proof.notes,
      outcome.finished ? proof.notesOn?.(outcome.measures) : undefined,
    );
    return { system, proof, outcome: noted(outcome, notes) };
  } catch (error) {
    if (error instanceof InvalidProof)
      return { system, outcome: refused(system.name, error.fault) };
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    throw new LimitError("the formulas or inferences are nested too deeply");
  }
}

/** @throws InputError for an option that none of `takers` has, as it would hold the proof to nothing */
export function refuseStrayOptions(options: Settings, takers: readonly Taker[]): void {
  for (const [name, value] of Object.entries(options)) {
    const takes = (each: Taker): boolean => Object.hasOwn(each.options ?? {}, name);
    if (value === undefined || takers.some(takes)) continue;
    const [others, own] = [SYSTEMS.filter(takes), takers].map((some) =>
      some.flatMap((each) => each.name ?? []).join(", "),
    );
    if (!others) throw new InputError(`no checker or simulation here has an option ${name}`);
    const here = own ? `not for ${own}` : "but no proof is checked here";
    throw new InputError(`${flagOf(name)} is for ${others}, ${here}`);
  }
}

/** A system or a simulation. */
type Taker = Partial<Pick<ProofSystem, "name" | "options">>;

/**
 * Reads a trace, a tree with lemmas, or a proof in DRUP, LRAT, FRAT or TraceCheck, as text or
 * binary, into a checked resolution proof. A proof that is wrong gives a report with `legal: false`.
 * @throws InputError if the file cannot be read, or its proof has no resolution steps
 */
export function readProof(
  formula: Formula,
  input: Input,
  options: ReadProofOptions = {},
): ProofReport {
  const { format } = options;
  const [system = resolution, file] = format
    ? [SYSTEMS.find((each) => each.asResolution && format in each.formats), bytesOf(input)]
    : recognised(input);
  if (!system.asResolution) {
    throw new InputError(
      `this is a ${system.name} proof, which has no resolution steps: check measures it`,
    );
  }
  if (options.lemmaTree && !system.options?.lemmaWidth) {
    throw new InputError(`the restrictions are for a tree with lemmas, but this is ${system.name}`);
  }
  return system.asResolution(formula, file, options);
}
