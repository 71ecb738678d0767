/** A referee's questions: does a run keep to an order of propagation, and to its saved phases? */

import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import type { Element } from "../../cdcl-model/trace.js";
import { clauseOf, type SolverView } from "../../cdcl-model/view.js";
import { showAssignment, showClause } from "../../io/notation.js";
import { type Rejection, rejectionAt } from "../../systems/cdcl/explain.js";
import type { Observer } from "../../systems/cdcl/replay.js";
import type { FixedOrder } from "../driver/order.js";

/** By the definition of each order, and on purpose not by the driver's agenda. */
export function orderObjection(
  order: FixedOrder,
  element: Element,
  view: SolverView,
): Rejection | undefined {
  if (element.kind !== "propagate" && element.kind !== "learn") return undefined;
  const [taken, rivals, state] =
    element.kind === "propagate"
      ? [element.reason, view.unitClauses(), "unit"]
      : [element.chain[0], view.falsifiedClauses(), "falsified"];
  if (rivals.length === 1 || !rivals.includes(taken)) return undefined;
  const since = (id: ClauseId): number =>
    clauseOf(view, id).reduce((latest, literal) => Math.max(latest, -view.positionOf(literal)), 0);
  const rank = { first: (id: ClauseId) => id, last: (id: ClauseId) => -id, fifo: since }[order];
  const due = rivals.reduce((best, id) => (rank(id) < rank(best) ? id : best));
  if (due === taken) return undefined;
  const show = (id: ClauseId): string =>
    `${showClause(view.formula, clauseOf(view, id))} (clause ${id})`;
  const message = `cannot take ${show(taken)}: the order ${order} first takes ${show(due)}`;
  return { ...rejectionAt(view, "policy-order", message), allowed: `the ${state} clause ${due}` };
}

/** The value that each variable had last. One that never had any may be decided either way. */
export class SavedPhases {
  private readonly saved: Int8Array;

  constructor(formula: Formula) {
    this.saved = new Int8Array(formula.variables + 1);
  }

  /** Notes the element. Returns its literal if it is a decision against the saved phase. */
  against(element: Element): Literal | undefined {
    if (element.kind !== "decide" && element.kind !== "propagate") return undefined;
    const { literal } = element;
    const flips = this.saved[Math.abs(literal)] * literal < 0;
    this.saved[Math.abs(literal)] = Math.sign(literal);
    return flips && element.kind === "decide" ? literal : undefined;
  }
}

export function phaseObjection(literal: Literal, view: SolverView): Rejection {
  const [made, due] = [literal, -literal].map((each) => showAssignment(view.formula, each));
  const message = `cannot decide ${made}: its saved phase is ${due}`;
  return { ...rejectionAt(view, "policy-phase-saving", message), allowed: `the decision ${due}` };
}

export interface PhaseReport {
  /** The decisions that go against the saved phase. */
  against: number;
  first: { element: number; literal: Literal; decision: string; procedures: string[] } | null;
}

/** An observer for one run, which refuses nothing and fills in `report`. */
export function phaseCounter(formula: Formula): Observer & { readonly report: PhaseReport } {
  const phases = new SavedPhases(formula);
  const report: PhaseReport = { against: 0, first: null };
  const stack: string[] = [];
  let elements = 0;
  return {
    report,
    enter: (procedure) => stack.push(procedure),
    leave: () => stack.pop(),
    after(element) {
      const literal = phases.against(element);
      elements++;
      if (literal === undefined || report.against++ > 0) return;
      const decision = showAssignment(formula, literal);
      report.first = { element: elements, literal, decision, procedures: [...stack] };
    },
  };
}
