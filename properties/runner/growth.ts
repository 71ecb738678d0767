/** Follows a claim's bounds up a family. Work is counted and not timed, so that a run repeats. */
import fc from "fast-check";
import { InputError } from "../../src/cdcl-model/errors.js";
import type { Claim, Family } from "../claim.js";
import { type Approach, type Attempt, tightness } from "./attempt.js";
import {
  counterexampleOf,
  isLimit,
  isRefuting,
  printed,
  type Refutation,
} from "./counterexample.js";
import type { Tally } from "./tally.js";
import { lastThat, type Point, trendOf } from "./trend.js";

/** How far a family was followed. */
export interface Growth {
  /** Its name, if the claim has several. */
  readonly family?: string;
  /** The largest size that was tried, or that of the counterexample. */
  readonly size: number;
  readonly refuted?: boolean;
  /** The limit that the next size was past, if that ended the ascent. */
  readonly limit?: string;
  /** A value that gains on its bound, and the size at which it would pass it, out of reach. */
  readonly crossing?: Crossing;
  /** A size of at most half the largest, at which the family gave the same instance. */
  readonly sameAt?: number;
}

interface Crossing {
  readonly name: string;
  readonly size: number;
}

interface Pass<Instance> {
  readonly size: number;
  readonly instance: Instance;
  readonly found: Attempt;
  readonly work: number;
}

type Series = readonly (Approach & { readonly size: number })[];

/** While a value gains on its bound, the budget is so many times larger. */
const RESERVE = 50;
/** The next size is at most twice the last, and takes at most so many times its work. */
const STRIDE = 10;
/** A family may miss the precondition below this size, however small the budget. */
const LATEST_START = 64;
/** No crossing is looked for beyond this size. */
const HORIZON = 2 ** 50;
/** A curve that levels off is a rough guess, and a tight bound is approached for ever. */
const MARGIN = 1.1;

export function familiesOf<Instance>({
  id,
  grown = {},
}: Claim<Instance>): [name: string | undefined, family: Family<Instance>][] {
  if (typeof grown === "function") return [[undefined, grown]];
  const families = Object.entries(grown);
  if (typeof grown === "object" && families.every(([, each]) => typeof each === "function")) {
    return families;
  }
  throw new InputError(`grown of ${id} must be a function of the size, or an object of them`);
}

/** One family on its way up. */
export class Ascent<Instance> {
  counterexample: Refutation | undefined;
  private readonly tally: Tally<Instance>;
  private readonly name: string | undefined;
  private readonly family: Family<Instance>;
  private readonly passes: Pass<Instance>[] = [];
  private spent = 0;
  private limit: string | undefined;

  constructor(tally: Tally<Instance>, name: string | undefined, family: Family<Instance>) {
    this.tally = tally;
    this.name = name;
    this.family = family;
  }

  follow(budget: number, shrink: boolean): Growth {
    for (let size = 1, last = 0; size > last; ) {
      last = size;
      const outcome = this.try(size);
      if (outcome === "past a limit") break;
      if (outcome === "refuted") {
        const least = shrink ? this.leastRefuted(size, RESERVE * budget) : size;
        return { family: this.name, size: least, refuted: true };
      }
      const left = (this.crossing ? RESERVE * budget : budget) - this.spent;
      if (outcome === "passed") size = this.next(size, left);
      else if (left > 0 || (this.passed === 0 && size < LATEST_START)) size++;
    }
    if (this.passed === 0)
      throw new InputError(`${this.tally.claim.id}: no size of grown can be checked`);
    const { name: family, passed: size, limit, crossing, sameAt } = this;
    return { family, size, limit, crossing, sameAt };
  }

  /** The last size that passed. */
  private get passed(): number {
    return this.passes.at(-1)?.size ?? 0;
  }

  private try(size: number): "passed" | "refuted" | "skipped" | "past a limit" {
    const label = `size ${size}${this.name ? ` of ${this.name}` : ""}`;
    let instance: Instance | undefined;
    try {
      instance = this.family(size);
      const found = this.tally.measure(instance, label);
      // A check that reports no work may still do much.
      const work = Math.max(found.spent, found.largest, found.spent > 0 ? size : size ** 2);
      this.spent += work;
      this.passes.push({ size, instance, found, work });
      return "passed";
    } catch (error) {
      this.spent += size;
      if (fc.PreconditionFailure.isFailure(error)) return "skipped";
      if (isLimit(error) && this.passed > 0) {
        this.limit = `${label}: ${error.message}`;
        return "past a limit";
      }
      // A large instance is not printed in the message of a crash.
      const isShown = isRefuting(error) && instance !== undefined;
      const { claim } = this.tally;
      const shown = isShown ? claim : { ...claim, witness: () => ({ description: label }) };
      this.counterexample = counterexampleOf(shown, instance as Instance, error);
      return "refuted";
    }
  }

  /** The next size within the work that is left, or `size` itself if none is worth trying. */
  private next(size: number, left: number): number {
    if (size < 4 || this.passes.length < 3) return left > 0 ? size + 1 : size;
    const most = Math.min(left, STRIDE * this.workAt(size));
    const next = Math.max(
      size + 1,
      lastThat(size, 2 * size, (s) => this.workAt(s) <= most),
    );
    // Sizes that lie close together show no trend.
    const isApart = next >= 1.4 * size || this.workAt(next) >= 1.4 * this.workAt(size);
    return isApart && this.workAt(next) <= left ? next : size;
  }

  /** A guess, from a polynomial up to an exponential. */
  private workAt(size: number): number {
    const costs = this.passes.map((pass): Point => [pass.size, Math.log(pass.work)]);
    const last = costs.at(-1)?.[1] ?? 0;
    const guess = costs.length < 3 ? last : trendOf(costs, 0, 1).at(size);
    return Math.max(size, Math.exp(Math.max(last, guess)));
  }

  /** Halves the gap between the last size that passed and one that fails, while the work lasts. */
  private leastRefuted(failed: number, budget: number): number {
    const work = this.workAt(failed);
    for (let low = this.passed, spent = work; failed - low > 1 && spent < budget; spent += work) {
      const middle = Math.floor((low + failed) / 2);
      if (this.try(middle) === "refuted") failed = middle;
      else low = middle;
    }
    return failed;
  }

  /** A family that ignores its size, or caps it, has not been followed as far as it seems. */
  private get sameAt(): number | undefined {
    const last = this.passes[this.passes.length - 1];
    const half = this.passes.findLast(({ size }) => 2 * size <= last.size);
    // To print a large instance takes long, so what the checks reported is compared first.
    if (half?.found.spent !== last.found.spent || half.found.largest !== last.found.largest) {
      return undefined;
    }
    return printed(half.instance) === printed(last.instance) ? half.size : undefined;
  }

  /** The nearest that is foreseen, among the values that the last size still measured. */
  private get crossing(): Crossing | undefined {
    const names = [...(this.passes.at(-1)?.found.bounds.keys() ?? [])];
    const crossings = names.flatMap((name) => {
      const series = this.passes.flatMap(({ size, found }) => {
        const approach = found.bounds.get(name);
        return approach ? [{ ...approach, size }] : [];
      });
      const size = crossingOf(series);
      return size ? [{ name, size }] : [];
    });
    return crossings.sort((a, b) => a.size - b.size)[0];
  }
}

/** The size at which the value will pass its bound, if its share of the bound goes on rising so. */
function crossingOf(series: Series): number | undefined {
  if (series.length < 3) return undefined;
  const last = series.slice(-3);
  const shares = last.map((each): Point => [each.size, tightness(each)]);
  const [[, first], [, second], [size, third]] = shares;
  if (second - first < 1e-9 || third - second < 1e-9) return undefined;
  // A value that takes a steady part of each rise of its bound, and less than all, never passes it.
  const [earlier, later] = [1, 2].map((i) => {
    return (last[i].value - last[i - 1].value) / (last[i].bound - last[i - 1].bound);
  });
  const narrows = last[2].bound - last[2].value < last[1].bound - last[1].value;
  if (!narrows && !(later > earlier + 1e-9)) return undefined;
  const { at, levelsOff } = trendOf(shares, -16, 16);
  if (at(HORIZON) <= (levelsOff && !narrows ? MARGIN : 1)) return undefined;
  return lastThat(size, HORIZON, (s) => at(s) <= 1) + 1;
}
