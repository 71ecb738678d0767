import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { legalTraces } from "../../properties/generators/traces.js";
import { Formula } from "../../src/cdcl-model/formula.js";
import { prove } from "../../src/engine/driver/prove.js";
import { readDimacs } from "../../src/io/dimacs.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { complete } from "../../src/search/complete/complete.js";
import { Listing } from "../../src/search/complete/listing-lines.js";
import { readSteps } from "../../src/systems/cdcl/formats/steps/reader.js";
import { check } from "../../src/systems/cdcl/replay.js";
import { outcomeOf } from "../cdcl-model/support.js";
import { example, stepsText } from "./support.js";

describe("Figure 8", () => {
  const construction = pebble(pyramid(2), { asPrinted: true });
  const { formula } = construction;
  const trace = (sink) => prove(construction, { sink });

  test("Pebble as printed has its 103 printed elements", () => {
    expect(stepsText(formula, trace)).toBe(example("figure-8.steps"));
    expect(example("figure-8.steps").match(/\n/g)).toHaveLength(103 + 1);
  });

  test("complete brings back its time and space", () => {
    const stored = readDimacs(example("figure-8.cnf"));
    const report = complete(stored, readSteps(example("figure-8.steps"), stored));
    expect(report).toMatchObject({ verdict: "UNSAT", scheme: "1uip", time: 252, space: 11 });
  });

  test("all propagations are 24 more", () => {
    expect(stepsText(formula, trace, { allPropagations: true }).match(/\n/g)).toHaveLength(128);
  });

  test("a listing numbers hidden elements too, and keeps procedures in their place", () => {
    const lines = [];
    prove(construction, { observer: new Listing((line) => lines.push(line)) });
    const brief = (line) => (line.number ? `${line.number}${line.hidden ? "?" : ""}` : line.kind);
    expect(lines.slice(0, 12).map(brief).join(" ")).toBe("enter 1 2 enter 3 4 5 6? 7 8 9? 10");
    expect(lines[8]).toMatchObject({ kind: "learn", level: 4, clause: [7, 8, 1, -2, 3] });
  });
});

test("any legal trace comes back with the same measures, under any names", () => {
  const odd = ["d", "u", "σ", "c", "R", "add", "del", "UNSAT", "⊥", "x2", "2", "#2", "a b", "~a"];
  const name = fc.option(
    fc.oneof(fc.constantFrom(...odd), fc.string({ unit: "binary", maxLength: 2 }), fc.string()),
    { nil: undefined },
  );
  const seen = { derivations: 0, hidden: 0 };
  const names = fc.array(name, { minLength: 9, maxLength: 9 });
  fc.assert(
    fc.property(legalTraces(), names, fc.boolean(), (trace, names, allPropagations) => {
      const { elements } = trace;
      const formula = new Formula(
        trace.formula.variables,
        trace.formula.clauses(),
        (v) => names[v - 1],
      );
      const text = stepsText(formula, elements, { allPropagations });
      const steps = [...readSteps(text, formula)];
      expect(outcomeOf(complete(formula, steps))).toEqual(outcomeOf(check(formula, elements)));
      if (steps.some((step) => step.derivation)) seen.derivations++;
      if (steps.length <= elements.length) seen.hidden++;
    }),
    { numRuns: Number(process.env.RUNS ?? 70) },
  );
  expect(Math.min(seen.derivations, seen.hidden)).toBeGreaterThan(0);
});

describe("the reader", () => {
  const formula = new Formula(4, [], (v) => ["c", "d", "p(1, 2)"][v - 1]);

  test.each([
    ["c=0/d", { kind: "decide", literal: -1 }],
    ["c = 1 / c ∨ ¬d", { kind: "propagate", literal: 1, reason: [1, -2] }],
    ['d = 1 / "d"', { kind: "propagate", literal: 2, reason: [2] }],
    ["x4 = 1 / u", { kind: "propagate", literal: 4 }],
    ['6 add ~"p(1, 2)" | -4 | !#1 / σ', { kind: "learn", clause: [-3, -4, -1] }],
    ["add c / c | d ; ~d", { kind: "learn", clause: [1], derivation: [[1, 2], [-2]] }],
    ["12. del c|d", { kind: "delete", clause: [1, 2] }],
    ["add ⊥", { kind: "verdict", verdict: "UNSAT" }],
    ["⊥", { kind: "verdict", verdict: "UNSAT" }],
  ])("reads %s", (text, step) => {
    expect([...readSteps(`c === a comment\n${text}`, formula)]).toEqual([{ ...step, line: 2 }]);
  });

  test("reads single spaces as it reads tabs", () => {
    const named = new Formula(5, [], ["c", "d", "add", "a'"]);
    const outcome = (text) => {
      try {
        return [...readSteps(text, named)];
      } catch (error) {
        return [error.line, error.message];
      }
    };
    const start = fc.constantFrom(
      "add",
      "del",
      "c = 1 /",
      "add = 0 /",
      "4 = 1 /",
      "y = 1 /",
      "del =",
    );
    const word = fc.constantFrom("c", "~d", "d", "u", "-3", "a'", "x5", "y", "0", "1", "σ", "~");
    const mark = fc.constantFrom("|", "|", "|", "/", "//", ";", "=");
    const property = fc.property(
      start,
      word,
      fc.array(fc.tuple(mark, word), { maxLength: 2 }),
      (...parts) => {
        const text = parts.flat(2).join(" ");
        expect(outcome(text)).toEqual(outcome(text.replaceAll(" ", "\t")));
      },
    );
    fc.assert(property, { numRuns: 1000 });
  });
});
