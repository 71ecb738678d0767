/** What a checker reports, as the verdict of a check. */
import type { Construction } from "../src/engine/driver/construction.js";
import { prove } from "../src/engine/driver/prove.js";
import type { Judged } from "../src/entries/proofs.js";
import type { Cost } from "../src/pebbling/game.js";
import { explore } from "../src/search/explore/explore.js";
import type { LegalReport, Report } from "../src/systems/cdcl/interpreter.js";
import type { Observer } from "../src/systems/cdcl/replay.js";
import { Counterexample, ensure, ensureAtMost, spend } from "./claim.js";
import type { Opponent } from "./generators/adversaries.js";

/** Refutes the claim unless the trace is legal. */
export function ensureLegal(report: Report): LegalReport {
  if (report.legal) {
    spend(report.time);
    return report;
  }
  const { message, procedures } = report.error;
  throw new Counterexample(procedures?.length ? `in ${procedures.at(-1)}: ${message}` : message);
}

/** Refutes the claim unless the trace is legal and ends in UNSAT. */
export function ensureRefutation(report: Report): LegalReport {
  const legal = ensureLegal(report);
  ensure(legal.verdict === "UNSAT", `the trace ends ${legal.verdict ?? "unfinished"}, not UNSAT`);
  return legal;
}

/**
 * Refutes the claim unless the checker accepts the proof as finished, and not as a model.
 * @param judged what `judge` or `simulate` gives, for a proof in any system
 * @returns the checker's measures
 */
export function ensureProof({ system, outcome }: Judged): Readonly<Record<string, number>> {
  ensure(outcome.finished && outcome.verdict !== "SAT", outcome.headline);
  spend(outcome.measures[Object.keys(system.measures)[0]] ?? 0);
  return outcome.measures;
}

/**
 * Ensures that the opponent's run is a refutation, or every run if it is exhaustive. The time and
 * the space are then the worst of any run, and the other measures those of the slowest.
 */
export function worstRun(
  construction: Construction,
  opponent: Opponent,
  observer?: Observer,
): LegalReport {
  if (!opponent.exhaustive) return ensureRefutation(prove(construction, { ...opponent, observer }));
  if (observer) throw new TypeError("an observer follows one run only");
  // The papers' constructions keep their state in their generators.
  const { report, worst } = explore(() => construction, { learn: opponent.learn });
  const slowest = ensureRefutation(report);
  ensure(worst, "some run fails");
  return { ...slowest, ...worst };
}

export function runWithoutRestarts(...run: Parameters<typeof worstRun>): LegalReport {
  const report = worstRun(...run);
  ensure(report.restarts === 0, "the refutation restarts");
  return report;
}

export function ensureCost(what: string, cost: Cost, { time, space }: Partial<Cost>): void {
  if (time !== undefined) ensureAtMost(`the time of ${what}`, cost.time, time);
  if (space !== undefined) ensureAtMost(`the space of ${what}`, cost.space, space);
}
