import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Formula } from "../../../src/cdcl-model/formula.js";

import { seededChoice } from "../../../src/engine/driver/random.js";

import { readProof } from "../../../src/entries/proofs.js";

import { measureResolution } from "../../../src/systems/resolution/measures.js";

const FULL = new Formula(3, [
  [1, 2],
  [-1, 2],
  [1, -2],
  [-1, -2],
]);
const lines = (text) => `${text.replaceAll("|", "\n")}\n`;
const bytes = (text) =>
  Uint8Array.from(text.split(" "), (word) => (/\d/.test(word) ? +word : word.charCodeAt(0)));
const lemmasOf = ({ proof }) => [...proof.lemmas()].map((step) => proof.clause(step));

describe.each([
  ["drup", "2 0|0"],
  ["drup", "c a comment|d 3 0|2 2 0 1 -1 0|d 2 0|d|1 2 0|0"],
  ["drup", "%RUPD32 3 4|2 0|0"],
  ["drup", "o proof DRUP|2 0"],
  ["drup", "c solving|2 0 c a unit|c }|0|s UNSATISFIABLE|c exit 20"],
  ["drup", "2 99 0|d 2 99 0|2 0|0"],
  ["frat", "o 1 1 2 0|o 2 2 -1 0|a 5 2 0 l 2 1 0|r 5 9 0|t 1 0|d 1 1 2 0|a 6 0|f 9 2 0|f 6 0"],
  ["frat", "o 11 1 2 0|a 5 2 0 l 77 1c the log cuts in|c |s UNSATISFIABLE|1 0|a 6 0 l 5 0"],
  ["lrat", "5 2 0 1 2 0|6 0 5 3 4 0"],
  ["lrat", "5 2 9 0 1 2 0 c a new variable|6 0 5 3 4 0|s UNSATISFIABLE"],
  ["tracecheck", "11 1 2 0 0|12 2 -1 0 0|13 1 -2 0 0|14 -1 -2 0 0|15 2 0 11 12 0|16 0 14 13 15 0"],
  ["lrat", "4 d 0|c a comment|50 2 2 0 1 2 0|50 d 1 2 0|70 3 -3 0 0|99 0 50 70 3 4 0|99 d 50 0"],
  ["tracecheck", "1 1 2 0 0|2 2 -1 0 0|3 1 -2 0 0|4 -1 -2 0 0|5 2 0 1 2 0|6 0 4 3 5 0"],
  ["tracecheck", "6 * 4 7 5 0|5 * 1 2 0|7 1 -2 0 0|1 -1 2 0 0|2 2 1 1 0 0|4 -1 -2 0 0"],
  ["trace", "p trace 1|d -2|u 1 1|a 5 2 0 2 1 0|u 2 5|u 1 3"],
])("%s: %s", (format, text) => {
  const file = lines(text);
  const utf8 = new TextEncoder().encode(file);
  test("is recognised and read, however the file was saved", () => {
    const utf16 = Buffer.from(`\ufeff${file}`, "utf16le");
    const oneByOne = Array.from(utf8, (byte) => Uint8Array.of(byte));
    const commented = `c ${"1 0 ".repeat(20_000)}\n${file.trimEnd()}`;
    const crlf = `\ufeff${file.replaceAll("\n", "\r\n")}`;
    for (const input of [file, crlf, utf16, gzipSync(utf8), oneByOne, commented]) {
      const report = readProof(FULL, input);
      expect(report).toMatchObject({ legal: true, verdict: "UNSAT", format, binary: false });
      expect(lemmasOf(report)).toContainEqual([2]);
    }
  });
});

test.each([
  ["drup", "a 4 0 a 0"],
  ["drup", "d 6 0 a 4 0 d 2 4 0 a 0"],
  ["drup", "c 32 a 10 a 4 0 c 10 s 32 U 10 a 0"],
  ["frat", "o 1 2 4 0 o 2 3 4 0 c x 0 a 5 4 0 l 4 2 0 r 5 9 0 d 1 2 4 0 a 6 0 f 6 0"],
  ["lrat", "a 10 4 0 2 4 0 a 12 0 10 6 8 0"],
  ["lrat", "d 0 a 100 4 0 2 4 0 d 2 0 a 200 1 0 100 6 8 0"],
])("binary %s: %s", (format, text) => {
  const whole = bytes(text);
  expect(readProof(FULL, whole)).toMatchObject({ verdict: "UNSAT", format, binary: true });
  expect(() => readProof(FULL, whole.subarray(0, -1))).toThrow("cut off");
});

test("binary LRAT whose first hint is the letter d is still LRAT", () => {
  const formula = new Formula(1, [...Array(50).fill([1]), [-1]]);
  expect(readProof(formula, bytes("a 104 2 0 100 0 a 106 0 104 102 0")).format).toBe("lrat");
});

test.each([
  ["0", 1, "not-implied"],
  ["3 0", 1, "rat-step"],
  ["3 0|s UNSATISFIABLE|0", 3, "not-implied"],
  ["o 1 1 2 0|o 2 1 0", 2, "not-an-axiom"],
  ["o 1 1 2c cut|s UNSATISFIABLE| 0|a 5 0 l 1 0|f 1 1 2 0", 4, "not-implied"],
  ["5 1 0 1 99 0|6 0 5 3 4 0", 1, "unknown-clause"],
  ["11 1 2 0 0|12 2 -1 0 0|15 2 0 11 12 0|16 0 15 0", 4, "not-implied"],
  ["d 1 2 0|c|2 0", 3, "not-implied"],
  ["5 0 0", 1, "not-implied"],
  ["5 2 0 1 0", 1, "not-implied"],
  ["5 2 0 1 2 0|6 0 3 5 4 0", 2, "hint-not-unit"],
  ["5 2 0 1 2 0|5 d 5 0|6 0 5 3 4 0", 3, "unknown-clause"],
  ["5 2 0 1 2 0|6 0 6 0", 2, "unknown-clause"],
  ["5 2 0 1 2 0|5 0 5 3 4 0", 2, "id-in-use"],
  ["5 2 0 1 2 0|6 0 5 3 4 0|7 1 0 1 0", 3, "not-implied"],
  ["5 1 0 -2 1 -4 3 0", 1, "rat-step"],
  ["5 1 0 -2 1 0", 1, "not-implied"],
  ["5 3 0 0", 1, "rat-step"],
  ["1 1 2 0 0|2 1 0 0", 2, "not-an-axiom"],
  ["1 1 2 0 0|1 -1 2 0 0", 2, "id-in-use"],
  ["1 1 2 0 0|5 2 0 1 6 0|6 2 0 5 0|7 0 6 0", 3, "cycle"],
  ["1 1 2 0 0|2 -1 -2 0 0|3 * 1 2 0", 3, "not-implied"],
  ["p trace 1|d 1|d 2", 3, "propagation-first"],
])("%s is refused at line %i: %s", (text, line, rule) => {
  const { legal, error } = readProof(FULL, lines(text));
  expect({ legal, ...error }).toMatchObject({ legal: false, line, rule });
  expect(error.message.includes("--plain")).toBe(rule === "rat-step");
});

test.each([
  ["5 2 0 1 2 0|6 0 5 3", "the end of the line"],
  ["5 2 0 1 2|6 0 5 3 4 0", "the end of the line"],
  ["2 0|1", "cut off"],
  ["o 1 1 2 0|x 2 1 0", "a step, which starts with"],
  ["5 2 0 1 2 0|-6 0 5 0", "positive"],
  ["hello", "no proof"],
  ["p cnf 1 1", "a formula"],
  ["p other 1", "the format is one of"],
])("%s cannot be read", (text, message) => {
  expect(() => readProof(FULL, lines(text))).toThrow(message);
});

test("a proof without the empty clause is unfinished", () => {
  for (const text of [
    "",
    "s UNSATISFIABLE",
    "2 3 0|s UNSATISFIABLE",
    "5 2 0 1 2 0",
    "1 1 2 0 0",
    "p trace 1|d 1",
  ]) {
    expect(readProof(FULL, lines(text))).toMatchObject({ legal: true, verdict: null });
  }
});

test("a file that fails in two formats is blamed in the one that got further", () => {
  expect(readProof(FULL, lines("5 1 0 1 99 0|6 0 5 3 4 0")).error.message).toContain("clause 99");
  const backwards = "6 0 5 3 4 0|5 2 0 1 2 0|1 1 2 0 0|2 -1 2 0 0|3 1 -2 0 0";
  expect(readProof(FULL, lines(backwards))).toMatchObject({
    format: "tracecheck",
    error: { message: expect.stringContaining("clause 4") },
  });
});

describe("RAT steps", () => {
  /** All eight clauses over three variables. Clause 1 + 4a + 2b + c negates those that are 1. */
  const CUBE = new Formula(
    3,
    [1, -1].flatMap((a) => [2, -2].flatMap((b) => [3, -3].map((c) => [a, b, c]))),
  );
  const LRAT = "20 1 2 0 1 2 0|21 1 0 20 3 4 0|22 2 0 21 5 6 0|23 0 21 22 7 8 0";
  const fresh = Array.from({ length: 40 }, (_, i) => `${2e9 + i} 1 0|`).join("");

  test.each([
    ["9 0|1 2 0|1 0|2 0|0", 1, 1],
    ["1 2 0|9 3 0|-9 3 1 0|3 1 0|1 0|2 0|0", 1, 2],
    [`${fresh}1 2 0|1 0|2 0`, 40, 1],
    [`9 7 0 0|10 7 1 0 9 0|${LRAT}`, 2, 1],
    ["o 1 1 2 3 0|a 9 7 0 l -1 0|a 10 1 2 0 l 9 1 0|a 11 1 0|a 12 2 0|a 13 0", 1, 2],
  ])("are left out of %s", (text, lemmas, line) => {
    const report = readProof(CUBE, lines(text));
    expect(report).toMatchObject({ verdict: "UNSAT", leftOut: { lemmas, line } });
    expect(lemmasOf(report)).toContainEqual([1, 2]);
  });

  test.each([
    ["9 0|1 0|2 0|0", 2, "rat-step"],
    [`9 0|1 0|${fresh}2 0|0`, 2, "rat-step"],
    ["9 0|d 1 2 3 0|1 0|1 2 0", 3, "not-implied"],
    ["9 0|-9 0", 2, "not-implied"],
    ["9 7 0 0|21 1 0 -5 1 -6 2 -7 3 -8 4 0|22 2 0 21 5 6 0|23 0 21 22 7 8 0", 2, "rat-step"],
    [`9 7 0 0|10 -7 0 -9 0|${LRAT}`, 2, "not-implied"],
  ])("do not save %s", (text, line, rule) => {
    expect(readProof(CUBE, lines(text)).error).toMatchObject({ line, rule });
  });
});

describe("a proof that needs a RAT or PR step", () => {
  const cube = (...extra) =>
    [1, -1].flatMap((a) => [2, -2].flatMap((b) => [3, -3].map((c) => [a, b, c, ...extra])));
  /** Setting 1 alone breaks the last clause, so the clause 1 needs the witness 1, 4. */
  const GUARDED = new Formula(5, [...cube(), [-1, 4, 5]]);
  const GROUPS = "-5 1 -6 2 -7 3 -8 4";

  test.each([
    ["1 0|2 0|0", "DRAT", "rat-step", new Formula(3, cube())],
    [
      `9 1 0 ${GROUPS} 0|10 2 0 9 5 6 0|11 0 9 10 7 8 0`,
      "LRAT",
      "rat-step",
      new Formula(3, cube()),
    ],
    ["1 1 4 0|2 0|0", "DPR", "pr-step", GUARDED],
    ["1 -4 1 4 0|d 1 -4 0|1 1 4 0|2 0|0", "DPR", "pr-step", GUARDED],
    [`10 1 1 4 0 ${GROUPS} 0|11 2 0 10 5 6 0|12 0 10 11 7 8 0`, "LPR", "pr-step", GUARDED],
  ])("%s is valid %s", (text, format, rule, formula) => {
    const { error } = readProof(formula, lines(text));
    expect(error.rule).toBe(rule);
    expect(error.message).toContain(`valid ${format}, but not resolution`);
    expect(error.message.includes("--factor=false")).toBe(rule === "rat-step");
  });

  test.each(["1 0|2 0|0", "1 1 -4 0|2 0|0", "1 1 4 -4 0|2 0|0", `10 1 1 4 0 -5 1 0`])(
    "%s is wrong",
    (text) => expect(readProof(GUARDED, lines(text)).error.rule).toBe("not-implied"),
  );

  test.each([
    ["1 0|2 0|0", [[1, -1, 4]], "not-implied"],
    ["1 -1 4 0|1 0|2 0|0", [], "not-implied"],
    ["1 -1 1 0|d 1 -1 0|1 0|2 0|0", [], "rat-step"],
    ["-1 4 -4 0|1 0|2 0|0", [], "rat-step"],
  ])("%s needs the resolvent with a tautology too, beside %j", (text, more, rule) => {
    expect(readProof(new Formula(4, [...cube(), ...more]), lines(text)).error.rule).toBe(rule);
  });

  test("is not called valid if it is unfinished, or if a later lemma is wrong", () => {
    expect(readProof(GUARDED, lines("1 1 4 0")).error.message).not.toContain("valid");
    expect(readProof(GUARDED, lines("1 1 4 0|0")).error).toMatchObject({ line: 2 });
  });

  test("is not called valid for a lemma that only a shortened clause gives", () => {
    const text = "1 2 9 0|d 1 2 0|d 1 2 9 0|-1 0|-2 0|1 2 0|0";
    const { error } = readProof(new Formula(2, [[1, 2]]), lines(text));
    expect(error.message).not.toContain("valid");
  });

  test.each(["drup", "lrat"])("in %s is valid only of an unsatisfiable formula", (format) => {
    const choose = seededChoice(1);
    const some = (count, make) => Array.from({ length: count }, make);
    const literal = (variables) => (1 + choose(variables)) * (choose(2) ? 1 : -1);
    const isSatisfiable = (clauses) =>
      some(16, (_, bits) => bits).some((bits) =>
        clauses.every((c) => c.some((l) => ((bits >> (Math.abs(l) - 1)) & 1) === Number(l > 0))),
      );
    let admitted = 0;
    for (let round = 0; round < 60; round++) {
      const clauses = some(5, () => some(2, () => literal(4)));
      if (!isSatisfiable(clauses)) continue;
      const formula = new Formula(4, clauses);
      // A proof grows by each random step that is accepted. All of them together must keep a model.
      let text = "";
      for (let tries = 0; tries < 40; tries++) {
        const clause = some(1 + choose(2), () => literal(4));
        const witness = choose(2) ? [clause[0], literal(4)] : [];
        const ids = some(clauses.length, (_, i) => i + 1);
        const hints = ids.flatMap((id) => [-id, ...some(choose(2), () => 1 + choose(ids.length))]);
        const words = [...clause, ...witness, 0];
        const step = (format === "lrat" ? [ids.length + 1, ...words, ...hints, 0] : words).join(
          " ",
        );
        const report = readProof(formula, `${text}${step}\n`, { format });
        if (report.error?.rule === "not-implied") continue;
        expect(report.error?.message ?? "").not.toContain("valid");
        text += `${step}\n`;
        clauses.push([...clause, ...witness]);
        admitted += Number(report.error?.rule === "pr-step");
        expect(isSatisfiable(clauses)).toBe(true);
      }
    }
    expect(admitted).toBeGreaterThan(50);
  });
});

test("FRAT's hints choose the chain", () => {
  const twice = new Formula(3, [...FULL.clauses(), [2, 3], [2, -3]]);
  const pivotOf = (hints) => {
    const { proof } = readProof(twice, lines(`o 5 2 3 0|o 6 2 -3 0|a 7 2 0 ${hints}`));
    return Math.abs(proof.pivot([...proof.lemmas()][0]));
  };
  expect([pivotOf(""), pivotOf("l 6 5 0")]).toEqual([1, 3]);
});

test("a clause that DRUP deletes is gone, however many others come and go", () => {
  const churn = "1 2 3 0|d 1 2 3 0|".repeat(20);
  expect(readProof(FULL, lines(`${churn}2 0|0`)).verdict).toBe("UNSAT");
  for (const deletion of [`d -1 2 0|${churn}`, `${churn}d -1 2 0|`]) {
    expect(readProof(FULL, lines(`${deletion}2 0|0`))).toMatchObject({ error: { line: 42 } });
  }
});

test("the smallest formulas", () => {
  expect(readProof(new Formula(1, [[1]]), "2 0 0\n").legal).toBe(false);
  expect(readProof(new Formula(1, [[1]]), "0\n").legal).toBe(false);
  const units = new Formula(1, [[1], [-1]]);
  expect(readProof(units, "0\n")).toMatchObject({ verdict: "UNSAT", format: "drup" });
  for (const text of ["", "0\n", "2 0 1 0\n", "1 0 0\n", "p trace 1\n"]) {
    const { verdict, proof } = readProof(new Formula(1, [[]]), text);
    expect([verdict, measureResolution(proof).length]).toEqual(["UNSAT", 1]);
  }
});
