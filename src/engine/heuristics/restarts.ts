/** Restart policies. */
import type { RestartPolicy } from "./settings.js";

export interface Restarts {
  readonly isDue: boolean;
  learned(lbd: number): void;
  restarted(): void;
}

export function restartsOf(policy: RestartPolicy, lubyUnit: number): Restarts {
  if (policy === "lbd") return new AdaptiveRestarts();
  if (policy === "luby") return new CountedRestarts((round) => lubyUnit * luby(round));
  return new CountedRestarts(() => (policy === "always" ? 1 : Number.POSITIVE_INFINITY));
}

/** Term `index`, from 1, of 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman). */
export function luby(index: number): number {
  for (let rest = index; ; ) {
    const half = 2 ** (31 - Math.clz32(rest));
    if (rest === 2 * half - 1) return half;
    rest -= half - 1;
  }
}

class CountedRestarts implements Restarts {
  private readonly conflictsIn: (round: number) => number;
  private round = 1;
  private conflictsLeft: number;

  constructor(conflictsIn: (round: number) => number) {
    this.conflictsIn = conflictsIn;
    this.conflictsLeft = conflictsIn(1);
  }

  get isDue(): boolean {
    return this.conflictsLeft <= 0;
  }

  learned(): void {
    this.conflictsLeft--;
  }

  restarted(): void {
    this.conflictsLeft = this.conflictsIn(++this.round);
  }
}

const WINDOW = 50;
const MARGIN = 0.8;

/** Glucose's test, without its blocking: are the latest clauses clearly worse than the average? */
class AdaptiveRestarts implements Restarts {
  private readonly recent = new Int32Array(WINDOW);
  private recentSum = 0;
  private sinceRestart = 0;
  private sum = 0;
  private conflicts = 0;

  get isDue(): boolean {
    if (this.sinceRestart < WINDOW) return false;
    return (MARGIN * this.recentSum) / WINDOW > this.sum / this.conflicts;
  }

  learned(lbd: number): void {
    const slot = this.conflicts++ % WINDOW;
    this.recentSum += lbd - this.recent[slot];
    this.recent[slot] = lbd;
    this.sum += lbd;
    this.sinceRestart++;
  }

  restarted(): void {
    this.sinceRestart = 0;
  }
}
