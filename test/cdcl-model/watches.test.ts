/** The interpreter's work, counted and not timed. */
import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { Formula } from "../../src/cdcl-model/formula.js";
import { elementCount } from "../../src/cdcl-model/measures.js";
import { initialState } from "../../src/cdcl-model/state.js";
import { stream } from "../../src/cdcl-model/trace.js";
import { Interpreter } from "../../src/systems/cdcl/interpreter.js";
import { check } from "../../src/systems/cdcl/replay.js";
import { bySteps, decide, learn, outcomeOf, propagate, range, restart } from "./support.js";

/**
 * A hub occurs in n clauses that level 1 satisfies. The trace decides it n times, each time on the
 * way to a conflict that undoes it. The variable b, on which they all end, occurs in 2n clauses.
 */
function visitsPerElement(n) {
  const [root, hub, b] = [1, 2, 3];
  const satisfied = range(4, n + 3);
  const formula = new Formula(2 * n + 4, [
    ...satisfied.map((s) => [-root, s]),
    ...satisfied.map((s) => [-hub, s]),
    ...satisfied.flatMap((s) => [b, -b].map((either) => [-(s + n), either, -root])),
  ]);
  const interpreter = new Interpreter(formula);
  interpreter.decide(root);
  for (const [index, s] of satisfied.entries()) interpreter.propagate(s, index + 1);
  for (const [index, s] of satisfied.entries()) {
    const [reason, id] = [2 * (n + index) + 1, 4 * n + index + 1];
    interpreter.decide(hub);
    interpreter.decide(s + n);
    interpreter.propagate(b, reason);
    interpreter.learn(id, [-(s + n), -root], [reason + 1, reason]);
    interpreter.propagate(-(s + n), id);
  }
  return interpreter.watchVisits / elementCount(interpreter.view.measures);
}

test("visits per element do not grow with the number of clauses that a variable occurs in", () => {
  const [few, many] = [10, 1000].map(visitsPerElement);
  expect(few).toBeGreaterThan(0.5);
  expect(many).toBeLessThan(1.05 * few);
});

test("a watch that is parked on level 0 returns with a restart", () => {
  const formula = new Formula(4, [[1], [1, -2], [2, 3], [2, -3]]);
  const parking = [propagate(1, 1), decide(2), restart];
  const learning = [propagate(1, 1), decide(-2), propagate(3, 3), learn(5, [2], [4, 3])];
  const interpreter = new Interpreter(formula);
  stream([...parking, ...learning, propagate(2, 5), restart, propagate(2, 5)], interpreter);
  expect(interpreter.view.unitClauses()).toEqual([1, 2]);
});

test("falsifying a long clause reads a linear number of literals", () => {
  const n = 300;
  const interpreter = new Interpreter(new Formula(n, [range(1, n)]));
  const { trail } = interpreter.view;
  let reads = 0;
  trail.positions = new Proxy(trail.positions, { get: (array, at) => ++reads && array[at] });
  for (const x of range(1, n - 1)) interpreter.decide(-x);
  expect(interpreter.view.unitClauses()).toEqual([1]);
  expect(reads).toBeLessThan(6 * n);
});

test("the unit clauses of earlier levels are not kept", () => {
  const interpreter = new Interpreter(new Formula(3, [[1]]));
  stream([propagate(1, 1), decide(2)], interpreter);
  expect(interpreter.view.watches.units.length).toBe(0);
});

test("a clause propagates only its one open literal, whichever of its literals are watched", () => {
  const formula = new Formula(4, [[1, 2, 3]]);
  const values = [-1, 0, 1];
  for (const signs of values.flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, c])))) {
    for (const order of [
      [1, 2, 3],
      [3, 2, 1],
      [2, 3, 1],
      [2, 1, 3],
    ]) {
      const decisions = order.filter((x) => signs[x - 1]).map((x) => decide(x * signs[x - 1]));
      for (const x of order) {
        const trace = [...decisions, propagate(x, 1)];
        deepStrictEqual(outcomeOf(check(formula, trace)), bySteps(initialState(formula), trace));
      }
    }
  }
});

test("a reason cannot propagate its literal a second time", () => {
  for (const x of [1, 2]) {
    const trace = [decide(x - 3), propagate(x, 1), propagate(x, 1)];
    expect(check(new Formula(3, [[1, 2]]), trace).error.rule).toBe("reason-not-unit");
  }
});
