import type { Claim } from "../claim.js";
import { type Approach, type Attempt, keepCloser } from "./attempt.js";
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

/** Keeps count of the cases that checks meet, and of how close they come to their bounds. */
export class Tally<Instance> {
  passed = 0;
  readonly closest: Map<string, Reached<Instance>> = new Map();
  private readonly claim: Claim<Instance>;
  private readonly counts = new Map<string, number>();

  constructor(claim: Claim<Instance>) {
    this.claim = claim;
  }

  /** For an instance that was drawn or enumerated. Only these count towards the cases. */
  count(instance: Instance, attempt: Attempt): void {
    this.passed++;
    for (const name of attempt.cases) this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    this.measure(instance, attempt);
  }

  measure(instance: Instance, { bounds }: Attempt, label?: string): void {
    for (const [name, each] of bounds) keepCloser(this.closest, name, { ...each, instance, label });
  }

  /** The cases that the claim asks for, and then any other that was met. */
  coverage(): Coverage[] {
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

  bounds(): Closest[] {
    return [...this.closest].map(([name, { value, bound, instance, label }]) => {
      return { name, value, bound, instance: label ?? descriptionOf(this.claim, instance) };
    });
  }
}
