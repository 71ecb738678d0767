import type { Formula } from "../../cdcl-model/formula.js";
import { elementCount } from "../../cdcl-model/measures.js";
import { initialState, type State, viewOf } from "../../cdcl-model/state.js";
import type { Element, Trace } from "../../cdcl-model/trace.js";
import { clauseOf, type SolverView, trailOf, verdictOf } from "../../cdcl-model/view.js";
import { IllegalTrace, type Rejection } from "./explain.js";
import type { Report } from "./interpreter.js";
import { type CheckOptions, check, judged, replayOptionsOf } from "./replay.js";
import { step } from "./step.js";

/**
 * `check`, with `step` beside the interpreter, so that the report rests on the definition alone.
 * Each element takes time linear in the database.
 * @throws Error at the first difference between the two, which is a fault of this package
 */
export function checkByDefinition(
  formula: Formula,
  trace: Trace,
  given: CheckOptions = {},
): Report {
  const options = replayOptionsOf(given);
  let state = initialState(formula, options);
  /** What `step` makes of the element that the interpreter is looking at. */
  let pending: State | IllegalTrace | undefined;

  function agree(byStep: unknown, byInterpreter: unknown): void {
    const [one, other] = [byStep, byInterpreter].map((answer) => JSON.stringify(answer));
    if (one === other) return;
    const place = `after ${elementCount(state.measures)} elements`;
    throw new Error(`${place}, the definition says ${one}, but the interpreter says ${other}`);
  }

  const observer = judged(options.observer, {
    before(element) {
      pending = attempt(state, element);
    },
    after(_, view) {
      if (pending instanceof IllegalTrace) agree(pending.rejection, "legal");
      state = pending as State;
      pending = undefined;
      agree(answersOf(viewOf(state)), answersOf(view));
    },
  });
  const report = check(formula, trace, { ...options, observer });
  if (report.legal) {
    const { refutation: _, assignment: __, ...outcome } = report;
    const verdict = verdictOf(viewOf(state));
    agree({ legal: true, verdict, scheme: state.scheme, ...state.measures }, outcome);
  } else if (pending) {
    const rejection: Rejection = { ...report.error, line: null };
    agree(pending instanceof IllegalTrace ? pending.rejection : "legal", rejection);
  }
  return report;
}

function attempt(state: State, element: Element): State | IllegalTrace {
  try {
    return step(state, element);
  } catch (error) {
    if (error instanceof IllegalTrace) return error;
    throw error;
  }
}

function answersOf(view: SolverView): object {
  const { mode, scheme, measures } = view;
  const learned = view.learnedClauses().map((id) => [id, clauseOf(view, id)]);
  const [unit, falsified] = [view.unitClauses(), view.falsifiedClauses()];
  return { mode, scheme, measures, trail: trailOf(view), learned, unit, falsified };
}
