/** The least length and the least clause space of any resolution refutation (Section 2.1). */
import { InputError, LimitError } from "../../../cdcl-model/errors.js";
import type { Formula } from "../../../cdcl-model/formula.js";
import type { Trace } from "../../../cdcl-model/trace.js";
import { resolutionOfTrace } from "../../../systems/resolution/from-trace.js";
import { measureResolution } from "../../../systems/resolution/measures.js";
import type { ResolutionProof } from "../../../systems/resolution/proof.js";
import { solved } from "../first-runs.js";
import { automorphisms } from "../masks/automorphisms.js";
import { anyPath, cheapestPath, type Path } from "../masks/cheapest-path.js";
import { axiomsOf, MAX_EXACT_VARIABLES, within } from "../masks/masks.js";
import { Symmetry } from "../masks/symmetry.js";
import { type Job, type Limit, Race, resultOf, type Search, type SearchLimits } from "../race.js";
import { lengthPuzzle } from "./length.js";
import { spacePuzzle } from "./space.js";
import { type Inference, proofOf, tidied } from "./steps.js";

/** One measure: the best refutation found, its value, and the value that none can beat. */
export interface Least {
  readonly value: number;
  readonly atLeast: number;
  readonly proof: ResolutionProof;
}

export interface LeastResolution {
  /** Both values are the least. Otherwise `stopped` says why not. */
  readonly proved: boolean;
  /** The number of clauses, axioms included. */
  readonly length: Least;
  readonly space: Least;
  readonly stopped?: Limit;
}

/**
 * The least length and the least clause space, each on its own and with a checked refutation. The
 * search takes up to 15 variables. At a limit the values are upper bounds.
 * @throws InputError if the formula is satisfiable
 */
export function leastResolution(formula: Formula, limits: SearchLimits = {}): LeastResolution {
  return resultOf(searchResolution(formula, limits));
}

/** @param runs CDCL refutations, for the first upper bounds */
export function* searchResolution(
  formula: Formula,
  limits: SearchLimits,
  runs: readonly Trace[] = [],
): Search<LeastResolution> {
  const race = new Race(limits);
  const best = { length: new Best("length"), space: new Best("space") };
  const add = (proof: ResolutionProof): void => {
    best.length.add(tidied(proof, "once"));
    best.space.add(tidied(proof, "anew"));
  };
  for (const run of runs.length > 0 ? runs : [firstRun(formula, race)]) {
    add(resolutionOfTrace(formula, run).proof);
  }

  const isProved = (): boolean => best.length.isProved && best.space.isProved;
  const isSmall = formula.variables <= MAX_EXACT_VARIABLES;
  const jobs = isSmall && !isProved() ? jobsOf(formula, best.length, best.space, add) : [];
  const stopped = yield* race.run(jobs, [], isProved);
  return { proved: !stopped, length: best.length, space: best.space, ...(stopped && { stopped }) };
}

function firstRun(formula: Formula, race: Race): Trace {
  const [run, verdict] = solved(formula, { timeLimit: race.secondsLeft });
  if (verdict === "SAT") throw new InputError("the formula is satisfiable");
  if (verdict === null) throw new LimitError("no refutation is found within the time limit");
  return run;
}

function jobsOf(
  formula: Formula,
  length: Best,
  space: Best,
  add: (proof: ResolutionProof) => void,
): Job[] {
  const all = axiomsOf(formula);
  const axioms = all.filter((axiom) => !all.some((each) => each !== axiom && within(each, axiom)));
  const symmetry = new Symmetry(automorphisms(formula.variables, axioms));
  const found = (path: Path<Inference>): void => add(proofOf(formula, path));

  function* smallest(): Job {
    while (!space.isProved) {
      const room = space.atLeast;
      const isWanted = (): boolean => space.value > room;
      const puzzle = spacePuzzle(axioms, room);
      if (yield* anyPath(puzzle, symmetry, found, isWanted)) space.raiseFloor(room + 1);
    }
  }
  const shortest = cheapestPath(lengthPuzzle(formula.variables, axioms), symmetry, {
    ceiling: () => length.value,
    found,
    proved: (floor) => length.raiseFloor(Math.min(floor, length.value)),
  });
  return [smallest(), shortest];
}

class Best implements Least {
  value = Infinity;
  /** Two premises and a resolvent, unless the empty clause is an axiom. */
  atLeast = 3;
  proof!: ResolutionProof;
  readonly #measure: "length" | "space";

  constructor(measure: "length" | "space") {
    this.#measure = measure;
  }

  get isProved(): boolean {
    return this.value === this.atLeast;
  }

  add(proof: ResolutionProof): void {
    if (proof.root === undefined) throw new Error("the search found a proof that is no refutation");
    const value = measureResolution(proof)[this.#measure];
    if (value < this.value) [this.value, this.proof] = [value, proof];
    this.raiseFloor(this.atLeast);
  }

  raiseFloor(floor: number): void {
    this.atLeast = this.value === 1 ? 1 : Math.max(this.atLeast, floor);
    if (this.value >= this.atLeast) return;
    throw new Error(`a proof of ${this.#measure} ${this.value} beats a bound that the search gave`);
  }
}
