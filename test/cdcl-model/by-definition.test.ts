import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import { legalTraces } from "../../properties/generators/traces.js";
import { Kernel } from "../../src/cdcl-model/kernel.js";
import { refuse } from "../../src/cdcl-model/rules.js";
import { stream } from "../../src/cdcl-model/trace.js";
import { Watches } from "../../src/cdcl-model/watches.js";
import { checkByDefinition } from "../../src/systems/cdcl/by-definition.js";
import { IllegalTrace, rejectionAt } from "../../src/systems/cdcl/explain.js";
import { Interpreter } from "../../src/systems/cdcl/interpreter.js";
import { check } from "../../src/systems/cdcl/replay.js";
import { mutant, mutations } from "./mutants.js";
import { decide, forAll, restart, square } from "./support.js";

test("it reports as the interpreter does, on legal traces and on mutants", () => {
  forAll(60, legalTraces(), mutations, (trace, recipe) => {
    const { formula, elements } = trace;
    const { at, tail } = mutant(trace, recipe) ?? { at: 0, tail: [] };
    for (const each of [elements, [...elements.slice(0, at), ...tail]]) {
      deepStrictEqual(checkByDefinition(formula, each), check(formula, each));
    }
  });
});

test("restrictions, observers and stated verdicts still hold", () => {
  const { formula, elements } = square();
  const ruleOf = (trace, options) => checkByDefinition(formula, trace, options).error.rule;
  const object = (_, view) => {
    throw new IllegalTrace(rejectionAt(view, "policy", "no"));
  };
  const lying = (sink) => {
    stream(elements, sink);
    sink.conclude("SAT");
  };
  expect(ruleOf([restart], { restarts: false })).toBe("restarts-forbidden");
  expect(ruleOf(elements, { observer: { before: object } })).toBe("policy");
  expect(ruleOf(elements, { observer: { after: object } })).toBe("policy");
  expect(ruleOf(lying)).toBe("false-verdict");
});

const { report } = Interpreter.prototype;
function flattering() {
  return { ...report.call(this), time: 7 };
}

test.each([
  ["accepts too much", Kernel, "needsStable", () => undefined, [decide(1), restart], 1],
  ["refuses too much", Kernel, "restart", () => refuse("halted"), [restart], 0],
  ["names another rule", Kernel, "needsStable", () => refuse("halted"), [decide(3)], 0],
  ["misses a unit clause", Watches, "unitIds", () => [], [decide(1)], 1],
  ["reports another time", Interpreter, "report", flattering, square().elements, 5],
])("it stops an interpreter that %s", (_, { prototype }, method, faulty, trace, count) => {
  const sound = prototype[method];
  prototype[method] = faulty;
  try {
    const message = new RegExp(`^after ${count} elements, the definition says .*, but the interp`);
    expect(() => checkByDefinition(square().formula, trace)).toThrow(message);
  } finally {
    prototype[method] = sound;
  }
});

test("an observer that is an instance of a class hears of the end", () => {
  class Ending {
    end({ mode }) {
      this.mode = mode;
    }
  }
  const observer = new Ending();
  checkByDefinition(square().formula, square().elements, { observer });
  expect(observer.mode).toBe("UNSAT");
});
