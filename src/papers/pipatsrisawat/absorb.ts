/**
 * CDCL with restarts simulates resolution (Pipatsrisawat and Darwiche; Atserias, Fichte and
 * Thurley), after Buss's account. The database absorbs C at x ∈ C if making the rest of C false
 * propagates x or ⊥. It then propagates all that C would, though C may never be learned.
 */
import { InputError } from "../../cdcl-model/errors.js";
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import {
  ask,
  decide,
  inspect,
  learn,
  procedure,
  propagate,
  refuted,
  restart,
  type Schedule,
} from "../../engine/driver/commands.js";
import type { Construction } from "../../engine/driver/construction.js";
import { modeAfterPropagation } from "../../engine/driver/idioms.js";
import type { ScheduleView } from "../../engine/driver/view.js";
import type { ResolutionProof } from "../../systems/resolution/proof.js";
import { lemmasOf } from "./lemmas.js";
import { Supports } from "./supports.js";
import { subsumption, witnessOf } from "./witness.js";

export interface AbsorbOptions {
  /** `false` keeps every learned clause, as the theorem's proof does. */
  readonly forget?: boolean;
}

/** The work on one clause of the refutation. */
interface Goal {
  readonly clause: readonly Literal[];
  /** The literals at which it is not known to be absorbed, in its order. */
  pending: readonly Literal[];
  /** The learned clauses that absorb it at the others. */
  support: Set<ClauseId>;
  /** Deletion waits for the first decision. After that the database must only grow. */
  mayForget: boolean;
  readonly supports: Supports;
}

/**
 * Turns a resolution refutation into a CDCL refutation with restarts, under any asserting scheme.
 * Each literal of a lemma costs at most n conflicts and one restart.
 * @throws InputError if the proof has no empty clause
 */
export function absorb(
  proof: ResolutionProof,
  { forget = true }: AbsorbOptions = {},
): Construction {
  if (proof.root === undefined) throw new InputError("the proof does not reach the empty clause");
  const lemmas = lemmasOf(proof);
  return {
    formula: proof.formula,
    forgetsEagerly: true,
    *schedule(): Schedule {
      const supports = new Supports();
      for (const { step, lastToUse } of lemmas) {
        const clause = proof.clause(step);
        // The clause is in order of variables. A tautology is absorbed from the start.
        const pending = clause.some((literal, i) => literal === -clause[i + 1]) ? [] : clause;
        const goal: Goal = { clause, pending, support: new Set(), mayForget: forget, supports };
        yield absorbClause(step, goal);
        if (yield* ask((view) => view.mode === "UNSAT")) return;
        supports.add(step, goal.support);
        for (const spent of lastToUse) supports.drop(spent);
      }
      yield refuted();
    },
  };
}

/** Lemma 2 of the slides: unit propagation refutes ¬C, and so C can be absorbed. */
const absorbClause = procedure("Absorb", function* (_step: number, goal: Goal): Schedule {
  while (goal.pending.length > 0) yield absorbAt(goal.pending[goal.pending.length - 1], goal);
});

/**
 * Decides against the rest of C, and then against x, again and again. Each conflict asserts one
 * more literal that the rest of C did not propagate before, so x or ⊥ is soon among them.
 */
const absorbAt = procedure("AbsorbAt", function* (x: Literal, goal: Goal): Schedule {
  const rest = restOf(goal);
  if (yield* inspect((view) => hasDecisionOutside(view, rest))) yield restart();

  let next = 0;
  while (goal.pending.length > 0) {
    yield propagate();
    const status = yield* inspect((view) => statusOf(view, rest, next, x));
    if (status === "refuted") goal.pending = [];
    else if (status === "absorbed") return yield* conclude(goal);
    else {
      if (goal.mayForget) yield* goal.supports.releaseIdle(goal.support);
      goal.mayForget = false;
      yield decide(-(rest[status] ?? x));
      if (status === rest.length) yield* learnFor(goal);
      next = status < rest.length ? status + 1 : 0;
    }
  }
  yield* settleFor(goal);
});

/** C less its last pending literal. The others come last, so that the witness may do without them. */
function restOf({ clause, pending }: Goal): Literal[] {
  const rest: Literal[] = [];
  let met = 0;
  for (const literal of clause) {
    if (met < pending.length && literal === pending[met]) met++;
    else rest.push(literal);
  }
  for (let i = 0; i < pending.length - 1; i++) rest.push(pending[i]);
  return rest;
}

function hasDecisionOutside(view: ScheduleView, literals: readonly Literal[]): boolean {
  const isInside = (each: Literal): boolean => !view.truthOf(each) && view.reasonOf(each) === null;
  return literals.filter(isInside).length < view.level;
}

/** A number is the index of the literal to decide against. That of x is past the rest. */
type Status = "refuted" | "absorbed" | number;

/** @param from the literals of the rest before this index are false */
function statusOf(view: ScheduleView, rest: readonly Literal[], from: number, x: Literal): Status {
  const { mode } = view;
  if (mode === "UNSAT") return "refuted";
  if (mode === "CONFLICT" || view.truthOf(x)) return "absorbed";
  let next = from;
  while (next < rest.length && view.truthOf(rest[next]) === false) next++;
  return next < rest.length && view.truthOf(rest[next]) ? "absorbed" : next;
}

/** The witness shows C to be absorbed at every literal that it does not assume. */
function* conclude(goal: Goal): Schedule {
  const { learned, assumed } = yield* inspect((view) => witnessOf(view, goal.clause));
  for (const id of learned) goal.support.add(id);
  goal.pending = goal.pending.filter((literal) => assumed.includes(literal));
  yield* settleFor(goal);
}

/** States a conflict. A clause that subsumes C absorbs it at every literal. */
function* learnFor(goal: Goal): Schedule {
  const id = (yield* ask((view) => view.lastId)) + 1;
  yield learn({ keepAs: id });
  goal.supports.learned(id);
  const witness = yield* inspect((view) => subsumption(view, goal.clause));
  if (!witness) return;
  goal.pending = [];
  goal.support = new Set(witness.learned);
}

function* settleFor(goal: Goal): Schedule {
  while ((yield* modeAfterPropagation()) === "CONFLICT") yield* learnFor(goal);
}
