import { type Claim, Counterexample } from "../claim.js";
import { during } from "../trial.js";
import { NoVerdict } from "./counterexample.js";

export interface Approach {
  readonly value: number;
  readonly bound: number;
}

/** What a check reported of an instance that passed. */
export interface Attempt {
  readonly cases: ReadonlySet<string>;
  /** For each name, the value that came closest to its bound. */
  readonly bounds: ReadonlyMap<string, Approach>;
  /** What it passed to `spend`, and its largest bounded value. */
  readonly spent: number;
  readonly largest: number;
}

/** Every mode of the runner checks an instance through this. It throws unless the check passes. */
export function attempt<Instance>(claim: Claim<Instance>, instance: Instance): Attempt {
  const cases = new Set<string>();
  const bounds = new Map<string, Approach>();
  let [spent, largest] = [0, 0];
  const outcome: unknown = during(
    {
      cover: (name, met) => met && cases.add(name),
      bound(name, value, bound) {
        largest = Math.max(largest, value);
        if (bound < Infinity) keepCloser(bounds, name, { value, bound });
      },
      spend(work) {
        spent += work;
      },
    },
    () => claim.check(instance),
  );
  if (outcome === false) throw new Counterexample("the check returns false");
  if (outcome !== undefined && outcome !== true) throw noVerdict(outcome);
  return { cases, bounds, spent, largest };
}

function noVerdict(outcome: unknown): NoVerdict {
  if (outcome instanceof Promise) {
    outcome.catch(() => {});
    return new NoVerdict("cannot be async");
  }
  if (/Generator/.test(Object.prototype.toString.call(outcome))) {
    return new NoVerdict("cannot be a generator");
  }
  const kind = outcome === null ? "null" : `a value of type ${typeof outcome}`;
  return new NoVerdict(`must return nothing or a boolean, but returns ${kind}`);
}

/** The share of the bound that is used. Meeting a bound of 0 says nothing about its constant. */
export function tightness({ value, bound }: Approach): number {
  return bound > 0 ? value / bound : 0;
}

/** Of two that are as close, the larger instance says more. */
export function keepCloser<T extends Approach>(
  closest: Map<string, T>,
  name: string,
  next: T,
): void {
  const best = closest.get(name);
  if (!best || (tightness(next) - tightness(best) || next.bound - best.bound) > 0) {
    closest.set(name, next);
  }
}
