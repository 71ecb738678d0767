import fc, { type Arbitrary } from "fast-check";
import type { ClauseId, Formula, Literal } from "../../src/cdcl-model/formula.js";
import type { SolverView } from "../../src/cdcl-model/view.js";
import { upTo } from "../../src/collections/ranges.js";
import { ask, decide, learn, restart, type Schedule } from "../../src/engine/driver/commands.js";
import type { Construction } from "../../src/engine/driver/construction.js";
import { modeAfterPropagation } from "../../src/engine/driver/idioms.js";
import { seededChoice } from "../../src/engine/driver/random.js";
import { decider } from "../../src/systems/lemma-trees/choices.js";
import type { SearchChoice } from "../../src/systems/lemma-trees/search.js";

export interface RandomSearchOptions {
  readonly seed?: number;
  /** It restarts as soon after each conflict as the model allows. Default: never. */
  readonly restarts?: boolean;
  readonly maxConflicts?: number;
}

/** A solver that picks each decision's variable and value at random, and never forgets. */
export function randomSearch(formula: Formula, options: RandomSearchOptions): Construction {
  const { seed, restarts = false, maxConflicts = Infinity } = options;
  function* schedule(): Schedule {
    const pick = decider({ branch: "random", seed });
    const decision = (view: SolverView): Literal =>
      pick({ isAssigned: (x) => view.positionOf(x) !== 0 }, formula.variables);
    for (let conflicts = 0, isDue = false; ; ) {
      const mode = yield* modeAfterPropagation();
      if (mode === "SAT" || mode === "UNSAT") return;
      if (mode !== "CONFLICT") yield isDue ? restart() : decide(yield* ask(decision));
      else if (conflicts++ < maxConflicts) yield learn();
      else return;
      isDue = restarts && mode === "CONFLICT";
    }
  }
  return { formula, schedule };
}

export const choiceSeeds: Arbitrary<number> = fc.nat(9999);

/** Any legal choices: they may branch past a conflict or a unit clause, and learn what they like. */
export function randomChoices(seed: number): SearchChoice {
  const choose = seededChoice(seed);
  const choice: SearchChoice = (at) => {
    const open = upTo(at.formula.variables).filter((x) => !at.isAssigned(x));
    const conflict = at.conflict();
    if (open.length === 0 || (conflict !== undefined && choose(4) > 0)) return conflict as ClauseId;
    const literal = open[choose(open.length)] * (choose(2) === 0 ? 1 : -1);
    return { literal, first: choice, second: choice, learn: choose(4) > 0 };
  };
  return choice;
}
