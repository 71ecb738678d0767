import type { Kind, Status } from "./claim.js";
import type { Refutation } from "./runner/counterexample.js";
import type { Growth } from "./runner/growth.js";
import type { Closest, Coverage } from "./runner/tally.js";

/** What `runClaim` found. */
export interface ClaimResult {
  readonly id: string;
  readonly status: Status;
  readonly recorded: Status;
  /** Of a claim that is refuted, if it is on record. */
  readonly kind?: Kind;
  /** The random or enumerated instances that were tried, before any shrinking. */
  readonly runs: number;
  /** The instances that the climb tried. */
  readonly edits?: number;
  readonly seed: number;
  readonly bounds: readonly Closest[];
  readonly coverage: readonly Coverage[];
  readonly counterexample?: Refutation;
  /** How far each family of `grown` was followed. */
  readonly grown?: readonly Growth[];
  /** Of a claim with a probability: how many of the runs passed, and the terms of the test. */
  readonly probability?: {
    readonly passed: number;
    readonly least: number;
    readonly error: number;
  };
  /** Of a search through all instances. */
  readonly exhaustive?: {
    /** The size that was asked for, or that of the counterexample. */
    readonly size: number;
    readonly scope: string;
    /** The claim holds for the whole scope. One shard of several proves nothing. */
    readonly proved: boolean;
    /** Of the whole enumeration. Shards belong together only if they agree on it. */
    readonly digest?: string;
  };
}

/** A counterexample may be larger than any instance of an exhaustive search. */
export function isAsRecorded({ status, recorded, exhaustive }: ClaimResult): boolean {
  return status === recorded || (status === "holds" && exhaustive !== undefined);
}
