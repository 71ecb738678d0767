import type { Claim } from "../claim.js";
import { type Approach, type Attempt, attempt, keepCloser } from "./attempt.js";
import { descriptionOf } from "./counterexample.js";

/** The instance that came closest to a bound. */
export interface Closest extends Approach {
  readonly name: string;
  readonly instance: string;
}

export interface Coverage {
  readonly name: string;
  /** Of the instances that passed, from 0 to 1. */
  readonly share: number;
  readonly least: number;
}

export interface Reached<Instance> extends Approach {
  readonly instance: Instance;
  /** In place of the instance's description. */
  readonly label?: string;
}

/** Checks the instances of a claim, and keeps count of their cases and of how close they come to the bounds. */
export class Tally<Instance> {
  readonly claim: Claim<Instance>;
  passed = 0;
  readonly closest: Map<string, Reached<Instance>> = new Map();
  private readonly counts = new Map<string, number>();

  constructor(claim: Claim<Instance>) {
    this.claim = claim;
  }

  /** For an instance that was drawn or enumerated. Only these count towards the cases. */
  count(instance: Instance): void {
    const { cases } = this.measure(instance);
    this.passed++;
    for (const name of cases) this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  /** Throws unless the check passes. */
  measure(instance: Instance, label?: string): Attempt {
    const found = attempt(this.claim, instance);
    for (const [name, each] of found.bounds)
      keepCloser(this.closest, name, { ...each, instance, label });
    return found;
  }

  /** The cases that the claim asks for, and then any other that was met. */
  private coverage(): Coverage[] {
    const asked = new Map(Object.entries(this.claim.covers ?? {}));
    return [...new Set([...asked.keys(), ...this.counts.keys()])].map((name) => ({
      name,
      share: (this.counts.get(name) ?? 0) / Math.max(1, this.passed),
      least: asked.get(name) ?? 0,
    }));
  }

  get isCovered(): boolean {
    return this.coverage().every(({ share, least }) => share >= least);
  }

  summary(): { bounds: Closest[]; coverage: Coverage[] } {
    const bounds = [...this.closest].map(([name, { value, bound, instance, label }]) => {
      return { name, value, bound, instance: label ?? descriptionOf(this.claim, instance) };
    });
    return { bounds, coverage: this.coverage() };
  }
}
