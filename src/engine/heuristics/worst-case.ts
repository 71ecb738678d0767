/** The worst case: any formula in linear space, whatever the solver chooses (Section 4). */
import { InputError, oneOf } from "../../cdcl-model/errors.js";
import { type Formula, isLiteral, type Literal } from "../../cdcl-model/formula.js";
import { verdictOf } from "../../cdcl-model/view.js";
import { ask, type Command, decide, type Schedule, settle } from "../driver/commands.js";
import type { Construction } from "../driver/construction.js";
import { type Choose, seededChoice } from "../driver/random.js";

/** `fixed` sets the lowest unassigned variable to 0, and `random` any one to any value. */
export const WORST_CASE_DECISIONS = ["fixed", "random"] as const;

export interface WorstCaseOptions {
  /** Literals to decide first, in turn. One whose variable is assigned at its turn is skipped. */
  readonly decisions?: readonly Literal[];
  /** How to decide after those. Default: `fixed`. */
  readonly decide?: (typeof WORST_CASE_DECISIONS)[number];
  /** For `random`. Default: 0. */
  readonly seed?: number;
}

/**
 * Solves any formula without restarts, and before each decision deletes every learned clause that is
 * not a reason. A refutation takes time O(n·2ⁿ) and space at most n − 1 (Theorem 4.1).
 */
export function worstCase(formula: Formula, options: WorstCaseOptions = {}): Construction {
  const { decisions = [], decide: rule = "fixed", seed = 0 } = options;
  const { variables } = formula;
  oneOf("decide", rule, WORST_CASE_DECISIONS);
  for (const literal of decisions) {
    if (isLiteral(literal, variables)) continue;
    throw new InputError(`cannot decide ${literal} in a formula with ${variables} variables`);
  }
  return {
    formula,
    restarts: false,
    forgetsEagerly: true,
    *schedule(): Schedule {
      for (const literal of decisions) {
        if ((yield* settledLevel()) === HALTED) return;
        if (yield* isOpen(literal)) yield decide(literal);
      }
      yield* decideTheRest(variables, rule === "random" ? seededChoice(seed) : () => 0);
    },
  };
}

/** Draws from the variables as Fisher and Yates do. Always choosing 0 keeps them in order. */
function* decideTheRest(variables: number, choose: Choose): Schedule {
  const pool = Int32Array.from({ length: variables }, (_, i) => i + 1);
  // By level: so many at the front of the pool are assigned, so a backjump needs no rescan.
  const drawnAt: number[] = [];
  for (let level = yield* settledLevel(); level !== HALTED; level = yield* settledLevel()) {
    let drawn = drawnAt[level] ?? 0;
    for (; ; drawn++) {
      const pick = drawn + choose(variables - drawn);
      [pool[drawn], pool[pick]] = [pool[pick], pool[drawn]];
      if (yield* isOpen(pool[drawn])) break;
    }
    drawnAt[level] = drawn;
    drawnAt[level + 1] = drawn + 1;
    yield decide(choose(2) === 0 ? -pool[drawn] : pool[drawn]);
  }
}

const HALTED = -1;

function* settledLevel(): Generator<Command, number, unknown> {
  yield settle();
  return yield* ask((view) => (verdictOf(view) ? HALTED : view.level));
}

function isOpen(literal: Literal): Generator<Command, boolean, unknown> {
  return ask((view) => view.truthOf(literal) === undefined);
}
