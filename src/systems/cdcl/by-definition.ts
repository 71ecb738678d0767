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
  const definition = new Definition(initialState(formula, options));
  const observer = judged(options.observer, definition);
  const report = check(formula, trace, { ...options, observer });
  definition.confirm(report);
  return report;
}

class Definition {
  private state: State;
  /** What `step` makes of the element that the interpreter is looking at. */
  private pending: State | IllegalTrace | undefined = undefined;

  constructor(start: State) {
    this.state = start;
  }

  before(element: Element): void {
    this.pending = attempt(this.state, element);
  }

  after(_: Element, view: SolverView): void {
    if (this.pending instanceof IllegalTrace) this.agree(this.pending.rejection, "legal");
    this.state = this.pending as State;
    this.pending = undefined;
    this.agree(answersOf(viewOf(this.state)), answersOf(view));
  }

  confirm(report: Report): void {
    const { pending, state } = this;
    if (report.legal) {
      const { refutation: _, assignment: __, ...outcome } = report;
      const verdict = verdictOf(viewOf(state));
      this.agree({ legal: true, verdict, scheme: state.scheme, ...state.measures }, outcome);
    } else if (pending) {
      const rejection: Rejection = { ...report.error, line: null };
      this.agree(pending instanceof IllegalTrace ? pending.rejection : "legal", rejection);
    }
  }

  private agree(byStep: unknown, byInterpreter: unknown): void {
    const [one, other] = [byStep, byInterpreter].map((answer) => JSON.stringify(answer));
    if (one === other) return;
    const place = `after ${elementCount(this.state.measures)} elements`;
    throw new Error(`${place}, the definition says ${one}, but the interpreter says ${other}`);
  }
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
