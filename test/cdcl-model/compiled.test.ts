/** The kernel in WebAssembly, held to `step` and to the interpreter. e2e runs more of each. */
import { deepStrictEqual } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { legalTraces } from "../../properties/generators/traces.js";
import { CompiledKernel } from "../../src/cdcl-model/compiled.js";
import { LimitError } from "../../src/cdcl-model/errors.js";
import { Formula } from "../../src/cdcl-model/formula.js";
import { CODE_BITS, Code, RecordWriter } from "../../src/cdcl-model/records.js";
import { Rank, RULES, SCHEMES } from "../../src/cdcl-model/rules.js";
import { initialState, viewOf } from "../../src/cdcl-model/state.js";
import { elementSink, elementsOf, feed, stream } from "../../src/cdcl-model/trace.js";
import { verdictOf } from "../../src/cdcl-model/view.js";
import { solve } from "../../src/engine/heuristics/solve.js";
import { readDimacs } from "../../src/io/dimacs.js";
import { readTrace, recordsTo } from "../../src/systems/cdcl/formats/trace-reader.js";
import { Interpreter } from "../../src/systems/cdcl/interpreter.js";
import { check } from "../../src/systems/cdcl/replay.js";
import { step } from "../../src/systems/cdcl/step.js";
import { mutant, mutations } from "./mutants.js";
import { answersOf, bySteps, forAll, pigeonhole, range, square } from "./support.js";

const RUNS = Number(process.env.COMPILED_RUNS ?? 12);

/** Element number i stands on line i. */
function writeRecords(elements, output, verdict) {
  const source = { line: 1 };
  const writer = new RecordWriter(output, source);
  for (const element of elements) {
    feed(writer, element);
    source.line++;
  }
  if (verdict) writer.conclude(verdict);
  writer.flush();
}

function recordsOf(elements, verdict) {
  let all = new Int32Array();
  writeRecords(elements, (records) => (all = records.slice()), verdict);
  return all;
}

const asRecords = (elements, verdict) => (sink) => writeRecords(elements, recordsTo(sink), verdict);

/** What the compiled kernel says by itself, in the terms of `bySteps`. */
function byCompiled(formula, records, { scheme = "asserting", restarts = true }) {
  const kernel = CompiledKernel.start(formula, SCHEMES.indexOf(scheme), restarts);
  const { place, rule } = kernel.replay(records);
  if (rule) return { rule, element: 1 + (records[place] >> CODE_BITS) };
  expect(place).toBe(records.length);
  return { legal: true, verdict: verdictOf(kernel), scheme: kernel.scheme, ...kernel.measures };
}

/** Returns the rule that the trace breaks, or its verdict. */
function agree(formula, elements, held = {}) {
  const expected = bySteps(initialState(formula, held), elements);
  const { rule, element } = expected.error ?? {};
  const said = byCompiled(formula, recordsOf(elements), held);
  deepStrictEqual(said, rule ? { rule, element } : expected);
  const report = check(formula, elements, held);
  if (rule) report.error.line = element;
  deepStrictEqual(check(formula, asRecords(elements), held), report);
  return rule ?? expected.verdict;
}

test("it measures as step does, and stops at the same element for the same rule", () => {
  const restrictions = fc.record({ scheme: fc.constantFrom(...SCHEMES), restarts: fc.boolean() });
  const recipes = fc.array(mutations, { minLength: 8, maxLength: 8 });
  forAll(RUNS, legalTraces(), restrictions, recipes, (trace, held, list) => {
    const { formula, elements } = trace;
    agree(formula, elements);
    agree(formula, elements, held);
    for (const { at, tail } of list.flatMap((recipe) => mutant(trace, recipe) ?? [])) {
      agree(formula, [...elements.slice(0, at), ...tail]);
    }
  });
});

test("it names each rule, on that rule's fixtures", () => {
  const folder = new URL("../fixtures/illegal/", import.meta.url);
  const read = (name) => readFileSync(new URL(name, folder));
  const rules = readdirSync(folder)
    .filter((name) => name.endsWith(".cnf") && !name.startsWith("false-verdict"))
    .map((name) => {
      const elements = elementsOf(readTrace(read(name.replace(/cnf$/, "trace"))));
      const restarts = !name.startsWith("restarts-forbidden");
      const scheme = /^scheme-(\w+)/.exec(name)?.[1];
      return agree(readDimacs(read(name)), elements, { scheme, restarts });
    });
  expect(new Set([...rules, "false-verdict"])).toEqual(new Set(RULES));
});

test("it judges a stated verdict", () => {
  const { formula, elements } = square();
  for (const [count, verdict, rule] of [
    [5, "UNSAT", undefined],
    [5, "SAT", "false-verdict"],
    [2, "UNSAT", "false-verdict"],
  ]) {
    const some = elements.slice(0, count);
    expect(byCompiled(formula, recordsOf(some, verdict), {}).rule).toBe(rule);
    expect(check(formula, asRecords(some, verdict)).error?.rule).toBe(rule);
  }
  const satisfying = asRecords([{ kind: "decide", literal: -1 }], "SAT");
  expect(check(new Formula(1, []), satisfying).assignment).toEqual([-1]);
});

test("the state that it hands over after any element is that of step, and the run goes on", () => {
  forAll(3 * RUNS, legalTraces(), fc.noBias(fc.nat(9999)), ({ formula, elements }, pick) => {
    const count = pick % (elements.length + 1);
    const records = recordsOf(elements.slice(0, count));
    const interpreter = new Interpreter(formula).accelerate();
    expect(interpreter.takeRecords(records)).toBe(records.length);
    const state = elements.slice(0, count).reduce(step, initialState(formula));
    const ids = range(0, Math.min(state.lastId + 1, 200));
    deepStrictEqual(answersOf(interpreter.view, ids), answersOf(viewOf(state), ids));
    asRecords(elements.slice(count))(interpreter);
    deepStrictEqual(interpreter.report(), check(formula, elements));
  });
});

test("its tables grow with a long run, over many blocks of records", () => {
  const [formula, elements] = [pigeonhole(6), []];
  const sink = elementSink((element) => elements.push(element));
  const report = solve(formula, { sink, reduceBase: 300 });
  expect(report.deletions).toBeGreaterThan(100);
  const interpreter = new Interpreter(formula).accelerate();
  for (let at = 0; at < elements.length; at += 1000) {
    const records = recordsOf(elements.slice(at, at + 1000));
    expect(interpreter.takeRecords(records)).toBe(records.length);
  }
  expect(report).toMatchObject(interpreter.report());
});

test("it takes the axioms of a formula of many batches", () => {
  const n = 9000;
  const formula = new Formula(n, [[1], ...range(2, n).map((x) => [1 - x, x]), [-n]]);
  const elements = range(1, n).map((x) => ({ kind: "propagate", literal: x, reason: x }));
  expect(byCompiled(formula, recordsOf(elements), {})).toMatchObject({ verdict: "UNSAT", time: n });
});

test("records keep their lines past the end of a block, and past a long gap", () => {
  const { formula, elements } = square();
  const trace = (sink) => {
    const source = { line: 1 };
    const writer = new RecordWriter(recordsTo(sink), source);
    for (const element of [...elements, elements[0]]) {
      source.line += 2 ** 30;
      feed(writer, element);
    }
    writer.flush();
  };
  expect(check(formula, trace).error).toMatchObject({ rule: "halted", line: 1 + 6 * 2 ** 30 });
});

test("it takes no records unless it is asked to, nor after an element or a refusal", () => {
  const { formula, elements } = square();
  const records = recordsOf(elements);
  expect(new Interpreter(formula).takeRecords(records)).toBe(0);
  const begun = new Interpreter(formula).accelerate();
  begun.decide(1);
  expect(begun.takeRecords(records)).toBe(0);
  const refused = new Interpreter(formula).accelerate();
  expect(() => refused.delete(1)).toThrow("is an axiom");
  expect(refused.takeRecords(records)).toBe(0);
});

test("held to a narrower scheme than the trace, it stops where the interpreter goes on", () => {
  const formula = new Formula(3, [...square().formula.clauses()]);
  const [, propagation, learning] = square().elements;
  const decisions = [3, 1].map((literal) => ({ kind: "decide", literal }));
  const before = [...decisions, propagation];
  const weakened = [...before, { ...learning, literals: [-1, -3] }];
  const interpreter = new Interpreter(formula).accelerate(Rank.Cutting);
  expect(interpreter.takeRecords(recordsOf(weakened))).toBe(recordsOf(before).length);
  stream(weakened.slice(3), interpreter);
  expect(interpreter.report()).toMatchObject({ legal: true, scheme: "asserting" });
});

test("a formula or a block that could fill its memory is left to the interpreter", () => {
  const { formula, elements } = square();
  const wide = (variables) => new Formula(variables, [...formula.clauses()]);
  expect(CompiledKernel.start(wide(2 ** 25), Rank.Asserting, true)).toBeUndefined();
  const nearlyFull = CompiledKernel.start(wide(22_300_000), Rank.Asserting, true);
  expect(nearlyFull.replay(recordsOf(elements))).toEqual({ place: 0 });
  for (const variables of [22_300_000, 2 ** 25]) {
    expect(check(wide(variables), asRecords(elements)).verdict).toBe("UNSAT");
  }
  for (const [clauseCount, literalCount] of [
    [2 ** 25, 0],
    [1, 2 ** 28],
  ]) {
    const huge = { variables: 1, clauseCount, literalCount, batches: () => [] };
    expect(CompiledKernel.start(huge, Rank.Asserting, true)).toBeUndefined();
  }
  const restarts = new Int32Array(2 ** 22 + 1).fill(Code.Restart);
  expect(CompiledKernel.start(formula, Rank.Asserting, true).replay(restarts).place).toBe(0);
});

test("after a trap there is no report", () => {
  const interpreter = new Interpreter(square().formula).accelerate();
  const overlong = Int32Array.of(Code.Learn, 5, 1000);
  expect(() => interpreter.takeRecords(overlong)).toThrow("no more memory");
  expect(interpreter.takeRecords(recordsOf(square().elements))).toBe(0);
  expect(() => interpreter.report()).toThrow(LimitError);
  expect(() => interpreter.decide(1)).toThrow(LimitError);
});

test("a report leaves the state in the compiled kernel", () => {
  const { formula, elements } = square();
  const interpreter = new Interpreter(formula).accelerate();
  for (const [count, element] of elements.entries()) {
    const records = recordsOf([element]);
    expect(interpreter.takeRecords(records)).toBe(records.length);
    expect(interpreter.report().verdict).toBe(count === 4 ? "UNSAT" : null);
  }
});
