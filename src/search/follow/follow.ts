/** From a resolution refutation to a run without restarts on the same formula. */
import { InputError } from "../../cdcl-model/errors.js";
import type { Formula } from "../../cdcl-model/formula.js";
import { type Element, elementSink, elementsOf, type Trace } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { take } from "../../engine/driver/commands.js";
import type { Construction } from "../../engine/driver/construction.js";
import { drive } from "../../engine/driver/driver.js";
import type { Limits, Stop } from "../../engine/heuristics/budget.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import type { ResolutionProof } from "../../systems/resolution/proof.js";
import { bestRun, type Finding, type FollowProgress, type Opening } from "./contest.js";
import { Guide } from "./guide.js";

export interface FollowOptions extends Limits {
  /** The most learned clauses that the run may hold at once. */
  readonly maxSpace?: number;
  /** How long to look for a better run, in millions of steps of work. Default: 10. */
  readonly effort?: number;
  /** Default: 0. */
  readonly seed?: number;
  /** The legal start of a run. It may end in any state, and need not keep to 1UIP. */
  readonly prefix?: Trace;
  /** Is called many times a second. */
  readonly onProgress?: (progress: FollowProgress) => void;
}

/** A run that follows a proof. Give it to `prove`, which checks and measures it. */
export interface Following extends Construction {
  /** The number of runs that were tried. */
  readonly runs: number;
  /** Why the run is no refutation, if it is none. It then ends where it met the limit. */
  readonly stopped?: Stop;
}

export const DEFAULT_EFFORT = 10;

/**
 * Finds a refutation of the proof's formula that learns by 1UIP and never restarts. It tries many
 * ways to follow the proof and keeps the fastest run, without the steps and clauses that this does
 * not need. No bound on its time is promised. The same options give the same run, unless
 * `timeLimit` cuts the search short.
 *
 * @throws InvalidProof if the proof does not reach the empty clause
 * @throws IllegalTrace if `prefix` is illegal
 * @example
 * const { time, space } = prove(follow(proof, { maxSpace: 40 }));
 */
export function follow(proof: ResolutionProof, options: FollowOptions = {}): Following {
  const { maxSpace = Infinity, effort = DEFAULT_EFFORT, seed = 0, prefix = [] } = options;
  for (const [name, value] of Object.entries({ maxSpace, effort })) {
    if (!(value >= 0)) throw new InputError(`${name} is a number from 0, not ${value}`);
  }
  const { formula, root } = proof;
  if (root === undefined) {
    throw new InvalidProof("unfinished", "the proof does not reach the empty clause");
  }
  const opening = openingOf(formula, prefix);
  const terms = { ...options, maxSpace, effort, seed };
  const found: Finding =
    opening.view.mode === "UNSAT"
      ? { elements: opening.elements, runs: 0 }
      : bestRun(new Guide(proof, root), opening, terms);
  const { elements, runs, stopped } = within(maxSpace, found);
  return {
    formula,
    restarts: opening.view.measures.restarts > 0 ? undefined : false,
    runs,
    stopped,
    *schedule() {
      for (const element of elements) yield take(element);
    },
  };
}

/** The prefix, and the moves that are due after it. */
function openingOf(formula: Formula, prefix: Trace): Opening {
  const elements: Element[] = [];
  let view!: SolverView;
  const report = drive(formula, { sink: elementSink((each) => elements.push(each)) }, (solver) => {
    view = solver.view;
    for (const element of elementsOf(prefix)) solver.take(element);
    solver.settle();
  });
  if (!report.legal) throw new IllegalTrace(report.error);
  return { elements, view };
}

/** A run that is too large ends before the first clause for which there is no room. */
function within(maxSpace: number, found: Finding): Finding {
  let [held, space, end] = [0, 0, 0];
  for (const { kind } of found.elements) {
    held += Number(kind === "learn") - Number(kind === "delete");
    space = Math.max(space, held);
    if (space <= maxSpace) end++;
  }
  if (space <= maxSpace) return found;
  const message = `no run within space ${maxSpace} was found; the smallest has space ${space}`;
  const stopped = found.stopped ?? { limit: "space", message };
  return { ...found, elements: found.elements.slice(0, end), stopped };
}
