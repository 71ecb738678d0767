/** What the catalogue holds. A user's module exports the same as a built-in file does. */
import type { Formula } from "../cdcl-model/formula.js";
import type { Adversary } from "../engine/driver/driver.js";
import type { ResolutionProof } from "../systems/resolution/proof.js";
import type { Files } from "./files.js";
import type { InstanceOf, Takes } from "./kinds.js";
import type { Notes } from "./notes.js";
import type { OptionSpecs, OptionsOf } from "./options.js";
import type { Makes, Product, Proofs, SystemName } from "./system.js";

export type { Notes, Product };

type Builder<T extends Takes, O extends OptionSpecs, Result> = {
  // A method, so that an entry with its own types is still an `Entry`.
  build(
    instance: InstanceOf<T>,
    options: OptionsOf<O> & Omit<Adversary, keyof O>,
    files: Files,
  ): Result | Promise<Result>;
}["build"];

/** What constructions and families of formulas have in common. */
export interface Described<T extends Takes = Takes, O extends OptionSpecs = OptionSpecs> {
  /** One line for the help. */
  readonly summary?: string;
  /** The kind of instance, which may bring options of its own. */
  readonly takes: T;
  readonly options?: O;
}

/** A construction, as `prove`, `sweep`, `compare`, the adversary, the help and the page see it. */
export interface Entry<
  T extends Takes = Takes,
  O extends OptionSpecs = OptionSpecs,
  M extends Makes = Makes,
> extends Described<T, O> {
  /** What a sweep in a program calls it. */
  readonly name?: string;
  /** The help groups entries by this. */
  readonly paper?: string;
  /** What the help calls its proofs, such as `pool resolution`. Default: their system's name. */
  readonly system?: string;
  /** The system whose checker judges what it builds. Default: `trace`. */
  readonly makes?: M;
  /** An instance that runs at once, for the help and the page. */
  readonly example?: string;
  /** It refutes the formula of r(G), so a sweep gives that formula to the other methods too. */
  readonly robust?: boolean;
  readonly build: Builder<T, O, Product<M>>;
  /** If the entry runs a simulation on the proof that `--proof` names. */
  readonly simulation?: Simulation;
  /** The resolution refutation that it simulates, for `compare`. */
  readonly direct?: Builder<T, O, ResolutionProof>;
}

/** A way from the proofs of one system to those of another. Its result is always checked again. */
export interface Simulation<
  From extends SystemName = SystemName,
  To extends SystemName = SystemName,
  O extends OptionSpecs = OptionSpecs,
> extends Pick<Entry<Takes, O>, "name" | "summary" | "options" | "paper" | "system" | "example"> {
  readonly from: From;
  readonly to: To;
  /** Where the paper states it, such as `Theorem 3.9`. */
  readonly theorem?: string;
  /** It also takes the first of these narrower systems to the second. */
  readonly narrower?: readonly [from: SystemName, to: SystemName];
  /** Its result refutes another formula than its source does, so no chain uses it unasked. */
  readonly changesFormula?: boolean;
  /** Its run leaves the solver no choice, so another scheme or order is refused, and not ignored. */
  readonly makesEveryChoice?: boolean;
  /** @param source has passed its checker */
  build(
    source: Proofs[From],
    options: OptionsOf<O> & Omit<Adversary, keyof O>,
    files: Files,
  ): Product<To>;
}

/** A family of formulas, for `formula` and wherever a formula is named as `NAME:INSTANCE`. */
export interface Family<T extends Takes = Takes, O extends OptionSpecs = OptionSpecs>
  extends Described<T, O> {
  readonly build: Builder<T, O, Formula>;
}

/** Returns its argument. It lets the types of the instance and the options flow into `build`. */
export function defineConstruction<
  const T extends Takes,
  const O extends OptionSpecs = Record<never, never>,
  M extends Makes = "trace",
>(entry: Entry<T, O, M>): Entry<T, O, M> {
  return entry;
}

/** Returns its argument. It lets the types of the proof and the options flow into `build`. */
export function defineSimulation<
  const From extends SystemName,
  const To extends SystemName,
  const O extends OptionSpecs = Record<never, never>,
>(simulation: Simulation<From, To, O>): Simulation<From, To, O> {
  return simulation;
}

export function defineFamily<
  const T extends Takes,
  const O extends OptionSpecs = Record<never, never>,
>(family: Family<T, O>): Family<T, O> {
  return family;
}
