/** Says which step of a stretch cannot be made legal, and why. */

import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import { feed, type TraceSink } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { showAssignment, showClause, showLiteral } from "../../io/notation.js";
import { IllegalTrace, rejectionAt } from "../../systems/cdcl/explain.js";
import type {
  PrintedLearning,
  PrintedStep,
  Stretch,
} from "../../systems/cdcl/formats/steps/printed.js";
import type { Board } from "./board.js";
import type { Budget } from "./budget.js";
import { Cut } from "./cut.js";
import { propagateAll, reachPrinted } from "./fill.js";

/** Propagates up to the first step of a stretch that no choice makes legal, and gives that. */
export function culpritOf(
  board: Board,
  { propagations: printed, closing }: Stretch,
  budget: Budget,
): PrintedStep {
  const start = board.now;
  let [reachable, unreachable, furthest] = [0, printed.length + 1, start];
  while (unreachable - reachable > 1) {
    const count = (reachable + unreachable) >> 1;
    board.goTo(start);
    if (!reachPrinted(board, printed.slice(0, count), budget)) unreachable = count;
    else [reachable, furthest] = [count, board.now];
  }
  board.goTo(furthest);
  if (reachable < printed.length) return printed[reachable];
  propagateAll(board);
  return closing as PrintedStep;
}

/** The interpreter, in the same state as the board. */
export interface Bench {
  readonly board: Board;
  readonly sink: TraceSink;
  readonly view: SolverView;
}

/** Where the step can be put to the interpreter, it is, and the refusal is in its words. */
export function refuse(bench: Bench, step: PrintedStep): never {
  const { board, sink, view } = bench;
  if (step.kind === "verdict") sink.conclude?.(step.verdict);
  else if (step.kind === "learn") refuseLearning(bench, step);
  else if (step.kind === "analyse")
    fail(view, "no-conflict", "cannot learn: no clause is falsified");
  else if (step.kind === "delete") sink.delete(idFor(bench, "delete", step.clause));
  else if (step.kind !== "propagate") feed(sink, step);
  else {
    const attempt = `propagate ${showAssignment(board.formula, step.literal)}`;
    if (step.reason) sink.propagate(step.literal, idFor(bench, attempt, step.reason));
    else fail(view, "reason-not-unit", `cannot ${attempt}: no clause comes to force it`);
  }
  throw new Error(`complete found no way to the step on line ${step.line}, but it is legal`);
}

function refuseLearning(bench: Bench, { clause, derivation }: PrintedLearning): void {
  const { board, sink, view } = bench;
  const { formula } = board;
  const attempt = `learn ${showClause(formula, clause)}`;
  if (derivation || view.mode !== "CONFLICT") {
    const chain = (derivation ?? []).map((each) => idFor(bench, attempt, each));
    sink.learn(board.lastId + 1, clause, chain);
    return;
  }
  const [rule, cause] = objectionTo(board, clause);
  fail(view, rule, `cannot ${attempt}: ${cause}`, clause);
}

/** In a conflict, about a clause that is known not to follow from it. */
export function objectionTo(board: Board, clause: Clause): [rule: string, cause: string] {
  const show = (literal: Literal): string => showLiteral(board.formula, literal);
  const { late } = new Cut(board, clause);
  const open = late.find((literal) => !board.isTrue(-literal));
  if (open !== undefined) {
    return ["clause-not-falsified", `the trail must falsify it, but ${show(open)} is not false`];
  }
  if (late.length !== 1) {
    const listed = late.map(show).join(", ") || "none";
    return [
      "clause-not-asserting",
      `it needs one literal of the conflict level, but has ${listed}`,
    ];
  }
  return [
    "no-derivation",
    "no order of propagation leads to a conflict from which it can be derived",
  ];
}

function idFor({ board, view }: Bench, attempt: string, clause: Clause): ClauseId {
  const cause = `the database has no clause ${showClause(board.formula, clause)}`;
  return board.idOf(clause) ?? fail(view, "unknown-clause", `cannot ${attempt}: ${cause}`, clause);
}

function fail(view: SolverView, rule: string, message: string, clause?: Clause): never {
  throw new IllegalTrace(rejectionAt(view, rule, message, clause));
}
