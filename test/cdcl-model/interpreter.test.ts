/** What only a caller of the library can try: no file can say these things. */
import { expect, test } from "vitest";
import { Checker } from "../../src/cdcl-model/checker.js";
import { evidence } from "../../src/cdcl-model/evidence.js";
import { Formula, MAX_CLAUSE_ID } from "../../src/cdcl-model/formula.js";
import { initialState } from "../../src/cdcl-model/state.js";
import { feed } from "../../src/cdcl-model/trace.js";
import { IllegalTrace } from "../../src/systems/cdcl/explain.js";
import { Interpreter, Refutation } from "../../src/systems/cdcl/interpreter.js";
import { check } from "../../src/systems/cdcl/replay.js";
import { bySteps, decide, erase, learn, outcomeOf, propagate, restart, square } from "./support.js";

/** The interpreter's report, once `step` is seen to agree. */
function replayed(formula, elements) {
  const report = check(formula, elements);
  expect(bySteps(initialState(formula), elements)).toEqual(outcomeOf(report));
  return report;
}

function after(count) {
  const { formula, elements } = square();
  const interpreter = new Interpreter(formula);
  for (const element of elements.slice(0, count)) feed(interpreter, element);
  return interpreter;
}

// The first four become the right number when they are stored in 32 bits.
test.each([
  ["a fraction", (n) => n + Math.sign(n) / 2],
  ["past 32 bits", (n) => n + 2 ** 32],
  ["a string", String],
  ["a list", (n) => [n]],
  ["NaN", () => Number.NaN],
  ["infinite", () => Number.POSITIVE_INFINITY],
  ["the least integer", () => -(2 ** 31)],
  ["zero", () => 0],
  ["minus zero", () => -0],
  ["null", () => null],
  ["missing", () => undefined],
])("a literal or id that is %s is refused wherever it stands", (_, spoil) => {
  const { formula, elements } = square();
  const ruleAt = (index, element) => replayed(formula, elements.with(index, element)).error.rule;
  expect(ruleAt(0, decide(spoil(1)))).toBe("unknown-variable");
  expect(ruleAt(0, erase(spoil(1)))).toBe("unknown-clause");
  expect(ruleAt(1, propagate(spoil(2), 1))).toBe("unknown-variable");
  expect(ruleAt(1, propagate(2, spoil(1)))).toBe("unknown-clause");
  expect(ruleAt(2, learn(spoil(5), [-1], [2, 1]))).toBe("id-not-increasing");
  expect(ruleAt(2, learn(5, [spoil(-1)], [2, 1]))).toBe("unknown-variable");
  expect(ruleAt(2, learn(5, [-1], [spoil(2), 1]))).toBe("unknown-clause");
  expect(ruleAt(2, learn(5, [-1], [2, spoil(1)]))).toBe("unknown-clause");
  expect(ruleAt(3, propagate(-1, spoil(5)))).toBe("unknown-clause");
});

test("the largest id is legal, and the next is not", () => {
  const { formula, elements } = square();
  const under = (id) => elements.toSpliced(2, 2, learn(id, [-1], [2, 1]), propagate(-1, id));
  expect(replayed(formula, under(2 ** 31 - 1)).verdict).toBe("UNSAT");
  expect(replayed(formula, under(MAX_CLAUSE_ID + 1)).error.rule).toBe("id-not-increasing");
});

test.each([
  ["no variables and no clauses", 0, [], [], "SAT"],
  ["the empty clause", 0, [[]], [], "UNSAT"],
  ["the empty clause beside a unit", 1, [[1], []], [], "UNSAT"],
  ["a tautology, which is never unit", 1, [[1, -1]], [decide(-1)], "SAT"],
  ["a repeated literal, which is unit", 1, [[1, 1], [-1]], [propagate(1, 1)], "UNSAT"],
  ["a variable in no clause", 2, [[1]], [propagate(1, 1)], null],
  [
    "a unit after a restart",
    2,
    [[1]],
    [propagate(1, 1), restart, propagate(1, 1), decide(2)],
    "SAT",
  ],
])("a formula with %s", (_, variables, clauses, elements, verdict) => {
  const report = replayed(new Formula(variables, clauses), elements);
  expect(report).toMatchObject({ legal: true, verdict, scheme: "1uip", time: elements.length });
  expect("refutation" in report).toBe(verdict === "UNSAT");
  expect("assignment" in report).toBe(verdict === "SAT");
});

test("the empty clause is falsified once", () => {
  expect(new Interpreter(new Formula(1, [[1], []])).view.falsifiedClauses()).toEqual([2]);
});

test("no element may follow a verdict", () => {
  const { formula, elements } = square();
  for (const last of [decide(1), propagate(-2, 4), learn(6, [], [4, 3, 5]), erase(5), restart]) {
    expect(replayed(formula, [...elements, last]).error.rule).toBe("halted");
    expect(replayed(new Formula(1, []), [decide(1), last]).error.rule).toBe("halted");
  }
});

test("a refusal stands, though the caller catches it and goes on", () => {
  for (const [count, next] of square().elements.entries()) {
    const interpreter = after(count);
    expect(() => interpreter.delete(9)).toThrow(IllegalTrace);
    const { error } = interpreter.report();
    expect(() => feed(interpreter, next)).toThrow(expect.objectContaining({ rejection: error }));
    expect(() => interpreter.conclude("SAT")).toThrow(error.message);
    expect(interpreter.report()).toEqual({ legal: false, error });
  }
  const halted = after(5);
  halted.conclude("UNSAT");
  expect(() => halted.conclude("SAT")).toThrow(expect.objectContaining({ name: "IllegalTrace" }));
  expect(() => halted.conclude("UNSAT")).toThrow("cannot conclude SAT");
  expect(halted.report().legal).toBe(false);
});

test("it keeps no buffer of the caller's, and lends none of its own", () => {
  const interpreter = after(2);
  const [literals, chain] = [Int32Array.of(-1), Int32Array.of(2, 1)];
  interpreter.learn(5, literals, chain);
  literals[0] = 1;
  interpreter.view.clause(5)[0] = 1;
  interpreter.view.clause(1)[0] = 1;
  expect([5, 1].map((id) => interpreter.view.clause(id))).toEqual([[-1], [-1, 2]]);
  expect(() => interpreter.propagate(1, 5)).toThrow("forces x1 = 0");
});

test("a Refutation carries the formula and the measures of its replay", () => {
  const { formula, elements } = square();
  const { refutation, legal: _l, verdict: _v, scheme, ...measures } = check(formula, elements);
  expect(refutation).toBeInstanceOf(Refutation);
  expect(refutation.formula).toBe(formula);
  expect([refutation.scheme, refutation.measures]).toEqual([scheme, measures]);
  expect(measures).toMatchObject({ time: 8, space: 1, resolutions: 1 });
});

test("a Refutation can be neither forged nor changed", () => {
  const { formula, elements } = square();
  const { refutation } = check(formula, elements);
  const facts = { formula, measures: refutation.measures, scheme: refutation.scheme };
  for (const forged of [facts, evidence().seal(facts), Object.create(refutation), null]) {
    expect(forged instanceof Refutation).toBe(false);
  }
  expect(JSON.stringify(refutation)).toBe("{}");
  expect(() => Object.assign(refutation, { more: 1 })).toThrow(TypeError);
  expect(() => Object.defineProperty(Refutation, Symbol.hasInstance, { value: Boolean })).toThrow();
  expect(() => Object.defineProperty(refutation, "formula", { value: null })).toThrow(TypeError);
  expect(() => Object.assign(refutation.measures, { time: 0 })).toThrow(TypeError);
  expect(() => Object.assign(refutation.formula, { clauseCount: 1 })).toThrow(TypeError);
});

test("the driver hears of each unit clause once, and of the falsified ones", () => {
  const interpreter = after(0);
  const news = () => {
    const units = {};
    interpreter.reportUnits({ add: (id, forced) => Object.assign(units, { [id]: forced }) });
    return units;
  };
  interpreter.decide(1);
  expect([news(), news()]).toEqual([{ 1: 2, 2: -2 }, {}]);
  interpreter.propagate(2, 1);
  expect([...interpreter.falsifiedIds()]).toEqual([2]);
  interpreter.learn(5, [-1], [2, 1]);
  expect(news()).toEqual({ 5: -1 });
});

test("a refusal stands even if its wording fails", () => {
  const checker = new Checker(square().formula, {}, () => {
    throw new RangeError("no words");
  });
  expect(() => checker.delete(1)).toThrow("no words");
  expect(() => checker.decide(1)).toThrow();
  expect(() => checker.vouch()).toThrow("delete-axiom");
  expect(checker.view.trailLength).toBe(0);
});

test("either verdict can be stated, and no other mode", () => {
  expect(() => new Interpreter(new Formula(0, [])).conclude("SAT")).not.toThrow();
  expect(() => after(0).conclude("DEFAULT")).toThrow("cannot conclude DEFAULT");
});
