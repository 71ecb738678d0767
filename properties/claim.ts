import type { Arbitrary } from "fast-check";
import type { Choose } from "../src/engine/driver/random.js";
import { currentTrial } from "./trial.js";
import type { Witness } from "./witnesses.js";

/**
 * A claim is `inconclusive` if nothing refutes it, but its instances miss a case that they must
 * cover, a value outgrows its bound, a family stops growing, or the sample does not decide its
 * probability.
 */
export type Status = "holds" | "refuted" | "inconclusive";

/**
 * What a refutation says about the paper.
 * - `false statement`: something that it prints is false as it stands.
 * - `gap in a proof`: a step or a procedure fails, and the result survives a repair.
 * - `open choice`: it leaves a choice open, and one way of making it fails.
 * - `possible extraction damage`: the fault may lie in the text that was extracted from the PDF.
 */
export type Kind =
  "false statement" | "gap in a proof" | "open choice" | "possible extraction damage";

/** A statement that runs can test. */
export interface Claim<Instance = unknown> {
  /** Such as `lemma-5.3`. */
  readonly id: string;
  /** Where it is stated, such as `Elffers et al., Lemma 5.3`. */
  readonly place?: string;
  /** What is checked, with explicit constants. */
  readonly statement: string;
  /** The status on record. Default: `holds`. */
  readonly recorded?: Status;
  /** For a claim that is recorded as refuted. */
  readonly kind?: Kind;
  /** How many instances to try unless told. Default: 100, or 5,000 to find a refutation. */
  readonly runs?: number;
  /** The random instances, as an arbitrary of fast-check. */
  readonly instances: Arbitrary<Instance>;
  /**
   * The cases that `check` must meet and report by `cover`, each with the least share of the
   * instances, such as `{ "a restart": 0.2 }`. Ask for about half of the share that you see.
   */
  readonly covers?: Readonly<Record<string, number>>;
  /**
   * An instance for every size from 1, or several such families by name. The bounds of
   * `ensureAtMost` are followed up each family, and further if a value gains on its bound.
   */
  readonly grown?: Family<Instance> | Readonly<Record<string, Family<Instance>>>;
  /**
   * The work to spend on each family of `grown`. The work of a check is the time of the traces that
   * it passes to `ensureLegal` or `ensureRefutation`, the size of the proofs that it passes to
   * `ensureProof`, and what it passes to `spend`. Without these it is the square of the size. Its
   * largest bounded value counts if that is more. Default: 200,000.
   */
  readonly work?: number;
  /**
   * A small random change, such as `editDag`. From the instance that came closest to each bound, the
   * search climbs by the changes that bring it closer. The claim must speak of all that they reach.
   */
  edit?(instance: Instance, choose: Choose): Instance;
  /** The check passes on at least this share of the instances. Without it, on all of them. */
  readonly probability?: number;
  /** With `probability`: the most chance of a wrong `holds`, or of a wrong `refuted`. Default: 0.001. */
  readonly error?: number;
  /** All instances by size, for `claims --exhaustive`. */
  readonly exhaustive?: Enumerator<Instance>;
  /**
   * Refutes the claim by `ensure` and its kin, by an assertion, or by returning `false`. Any other
   * error is a bug in the check, and so is any result but nothing or a boolean.
   */
  check(instance: Instance): void;
  /** How to show a counterexample. Default: as fast-check prints it, with formulas as clauses. */
  witness?(instance: Instance): Witness;
}

/** An instance for every size from 1. It must be the same each time. */
export type Family<Instance> = (size: number) => Instance;

/** All the instances of a claim, size by size. */
export interface Enumerator<Instance> {
  /** Every instance of exactly this size, which counts from 1, in the same order each time. */
  instances(size: number): Iterable<Instance>;
  /** What is proved once all up to `size` pass, such as `all graphs of at most 6 vertices`. */
  scope(size: number): string;
  /** In place of the claim's own check, for example to call `explore` where that calls `prove`. */
  check?(instance: Instance): void;
}

/** Lets the type of the instances flow into `check`, and records a claim with a `kind` as refuted. */
export function defineClaim<Instance>(claim: Claim<Instance>): Claim<Instance> {
  return claim.kind ? { recorded: "refuted", ...claim } : claim;
}

/** The instance at hand refutes the claim. */
export class Counterexample extends Error {
  override readonly name: string = "Counterexample";
}

/** Refutes the claim with the reason `otherwise`, unless the condition is true. */
export function ensure(condition: unknown, otherwise: string): asserts condition {
  if (typeof condition === "function" || condition instanceof Promise) {
    throw new TypeError("ensure takes a condition, not a function or a promise");
  }
  if (!condition) throw new Counterexample(otherwise);
}

/**
 * Checks a bound. The result of the claim has, under each `name`, the instance that came closest.
 * @param name the same for every instance, such as `the space`
 * @param given what the bound was computed from, such as `s = 3`, for the message
 */
export function ensureAtMost(name: string, value: number, bound: number, given?: string): void {
  if ([value, bound].some((each) => typeof each !== "number" || Number.isNaN(each))) {
    throw new TypeError(`${name} and its bound must be numbers, not ${value} and ${bound}`);
  }
  currentTrial()?.bound(name, value, bound);
  if (value <= bound) return;
  const prefix = given ? `with ${given}, ` : "";
  throw new Counterexample(`${prefix}${name} is ${value}, above the bound of ${bound}`);
}

/** Reports that the instance at hand meets a case of the claim's `covers`, if `met` is true. */
export function cover(name: string, met = true): void {
  currentTrial()?.cover(name, met);
}

/** Reports work that the runner cannot see, so that `grown` stops in time. A unit is a trace's step. */
export function spend(work: number): void {
  if (!(work >= 0)) throw new TypeError(`work is a number from 0, not ${work}`);
  currentTrial()?.spend(work);
}
