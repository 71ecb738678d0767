/**
 * Restart elimination: a run on F with restarts becomes a run on F ∧ Gₙ without.
 *
 * A restart of the model empties level 0, and a backjump does not. The original then propagates
 * the same literals again, but perhaps by other reasons. So the copy skips those propagations,
 * never resolves on a literal of level 0, and cannot delete its own reasons there. Its clauses
 * differ from the original's only in literals that are false for good.
 */
import { InputError } from "../../cdcl-model/errors.js";
import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import {
  type Element,
  elementSink,
  feed,
  type Learning,
  type Trace,
} from "../../cdcl-model/trace.js";
import { clauseOf } from "../../cdcl-model/view.js";
import { procedure, type Schedule, take } from "../../engine/driver/commands.js";
import type { Construction } from "../../engine/driver/construction.js";
import type { Cost } from "../../pebbling/game.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import { Interpreter } from "../../systems/cdcl/interpreter.js";
import { check } from "../../systems/cdcl/replay.js";
import { bitsFor, Counter, padded } from "./padding.js";

/**
 * A refutation in time T and space S with R restarts becomes one in time T + 8R + (z + 1)·k and
 * space S + k + z, where k = ⌈log₂(R + 1)⌉, and z ≤ n literals are assigned at level 0. It keeps
 * to the original's learning scheme.
 * @throws IllegalTrace if the trace is illegal, and InputError if it is no refutation
 */
export function restartFree(
  formula: Formula,
  trace: Trace,
): Construction & { readonly original: Cost & { readonly restarts: number } } {
  const elements: Element[] = [];
  const report = check(formula, trace, { sink: elementSink((each) => elements.push(each)) });
  if (!report.legal) throw new IllegalTrace(report.error);
  if (report.verdict !== "UNSAT") throw new InputError("the trace is no refutation");
  const { time, space, restarts } = report;
  const bits = bitsFor(formula, restarts);
  const both = padded(formula);
  return {
    formula: both,
    restarts: false,
    schedule: () => follow(formula, elements, new Counter(formula, bits), both.clauseCount),
    original: { time, space, restarts },
  };
}

function* takeAll(elements: Iterable<Element>): Schedule {
  for (const element of elements) yield take(element);
}

const standIn = procedure("Restart", takeAll);

function* follow(
  formula: Formula,
  elements: readonly Element[],
  counter: Counter,
  lastId: ClauseId,
): Schedule {
  const original = new Interpreter(formula);
  const { view } = original;
  // The copies of the learned clauses, by the ids of their originals, and the copy's level 0.
  const copies = new Map<ClauseId, Learning>();
  const levelZero = new Set<Literal>();
  const levelZeroReasons = new Set<ClauseId>();
  const idOf = (id: ClauseId): ClauseId => copies.get(id)?.id ?? id;
  const isFixed = (literal: Literal): boolean => levelZero.has(-literal);

  function copyOf(element: Learning, id: ClauseId): Learning {
    const chain = element.chain.filter(
      (each, at) => at === 0 || view.levelAt(view.propagatedBy(each)) > 0,
    );
    const fixed = chain
      .flatMap((each) => copies.get(each)?.literals ?? clauseOf(view, each))
      .filter(isFixed);
    const literals = [...new Set(fixed), ...element.literals.filter((each) => !isFixed(each))];
    return { kind: "learn", id, literals, chain: chain.map(idOf) };
  }

  for (const element of elements) {
    if (element.kind === "decide") {
      yield* takeAll(counter.rewind());
      yield take(element);
    } else if (element.kind === "restart") {
      if (view.level > 0) yield standIn([...counter.step(++lastId)]);
    } else if (element.kind === "learn") {
      const copy = copyOf(element, ++lastId);
      copies.set(element.id, copy);
      yield take(copy);
    } else if (element.kind === "delete") {
      const id = idOf(element.id);
      copies.delete(element.id);
      if (!levelZeroReasons.has(id)) yield take({ kind: "delete", id });
    } else if (!levelZero.has(element.literal)) {
      const { literal } = element;
      const reason = idOf(element.reason);
      if (view.level === 0) {
        levelZero.add(literal);
        levelZeroReasons.add(reason);
      }
      yield take({ kind: "propagate", literal, reason });
    }
    feed(original, element);
    if (element.kind === "learn" && view.level === 0) counter.reset();
  }
}
