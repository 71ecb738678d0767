import { describe, expect, test } from "vitest";
import { InputError, LimitError } from "../../../src/cdcl-model/errors.js";
import { Formula } from "../../../src/cdcl-model/formula.js";
import { pigeonholeFormula } from "../../../src/formulas/pigeonhole.js";
import { AlgebraicReport, checkAlgebraic } from "../../../src/systems/algebra/check.js";
import { Polynomial } from "../../../src/systems/algebra/polynomial.js";
import { check, fileOf, read } from "./support.js";

const BOTH = new Formula(1, [[1], [-1]]);
/** Satisfiable, so that a checker without the rule would prove something false. */
const UNIT = new Formula(1, [[1]]);
const [NS, SA, SOS, IPS] = ["nullstellensatz", "sherali-adams", "sum-of-squares", "ips"].map(
  (system) => `p ${system} 1\n`,
);
const CP = "pseudo-Boolean proof version 1.1\nf\n";

test.each([
  [`${NS}f1\nf2`, 1, 3],
  [`${NS}f1 * 2 * (1 - x1)\nf2 * 2\nb1 * -2`, 2, 6],
  [`${SA}f1\nf2`, 1, 3],
  [`${SA}f1 * (1 - x1)\nf2 * x1\nb1 * 2`, 2, 6],
  [`${SOS}f1 * 2\nf2\n1 * (1 - x1)^2\nb1 * -1\nf1\nf2`, 2, 11],
  [`${IPS}g1 = f1 + f2\ng2 = g1^2 + b1 + f1*f2`, 2, 5],
  ["3 % 1 *(1 - x1), 1 - x1;\n1 d;\n1 % 3 + 2, 1;", 2, 9],
  ["m 0\nc Pacheck 3\n2 a 1 - x1 // clause 1\n1 a x1\n3 % 1 * (1) + 2 * (1), 1", 1, 4],
  [`${CP}pol 1 2 + 3 * 2 d\nc 3`, 1, 6],
])("accepts and measures %j", (text, degree, size) => {
  expect(check(BOTH, text)).toMatchObject({ verdict: "UNSAT", degree, size });
});

test.each([
  ["not-an-axiom", 2, `${NS}1`],
  ["not-an-axiom", 2, `${NS}f2`],
  ["not-an-axiom", 2, `${NS}b2`],
  ["not-an-axiom", 2, `${SA}f0`],
  ["wrong-sum", null, NS],
  ["wrong-sum", null, `${NS}f1`],
  ["wrong-sum", null, `${NS}f1 * x1`],
  ["wrong-sum", null, SA],
  ["wrong-sum", null, `${SA}1`],
  ["wrong-sum", null, `${SA}f1`],
  ["wrong-sum", null, `${SOS}1`],
  ["not-a-junta", 2, `${SA}1 * -1`],
  ["not-a-junta", 2, `${SA}1 * -x1\nf1`],
  ["not-a-junta", 2, `${SA}1 * (1 - 2*x1)\nf1 * 2`],
  ["not-a-square", 2, `${SOS}1 * -1`],
  ["not-a-square", 2, `${SOS}1 * (-1)^3`],
  ["not-a-square", 2, `${SOS}1 * -1^2`],
  ["not-a-square", 2, `${SOS}1 * x1`],
  ["not-in-ideal", null, `${IPS}g1 = 1`],
  ["not-in-ideal", null, `${IPS}g1 = f1 + x1`],
  ["wrong-output", null, IPS],
  ["wrong-output", null, `${IPS}g1 = f1`],
  ["unknown-gate", 2, `${IPS}g1 = g1`],
  ["unknown-line", 1, "2 % 2, 1;"],
  ["unknown-line", 1, "2 d;"],
  ["unknown-line", 2, "1 d;\n2 % 1, 1 - x1;"],
  ["id-in-use", 1, "1 % 1, 1 - x1;"],
  ["not-an-axiom", 2, "m 0;\n1 a x1;"],
  ["not-an-axiom", 2, "m 0;\n2 a 1;"],
  ["unknown-line", 4, "m 0;\n7 a 1 - x1;\n7 d;\n8 % 7 *(1), 1 - x1;"],
  ["wrong-conclusion", 1, "2 % 1, 1;"],
  ["unknown-line", 3, `${CP}pol 2`],
  ["unknown-line", 3, `${CP}c 2`],
  ["not-an-axiom", 3, `${CP}pol x2`],
  ["operands", 3, `${CP}pol 1 +`],
  ["operands", 3, `${CP}pol 1 1`],
  ["operands", 3, `${CP}pol`],
  ["not-positive", 3, `${CP}pol x1 -1 * 1 +\nc 2`],
  ["not-positive", 3, `${CP}pol 1 0 d`],
  ["no-contradiction", 4, `${CP}pol 1 2 d\nc 2`],
  ["no-contradiction", 3, `${CP}c 1`],
  ["no-contradiction", 4, `${CP}pol 1 ~x1 +\nc 2`],
])("refuses by %s at line %s: %j", (rule, line, text) => {
  expect(check(UNIT, text)).toMatchObject({ legal: false, error: { rule, line } });
});

test.each(["2 % 1, 1 - x1;", "2 % 1 *(x1), 0;", `${CP}pol 1`])("%j is unfinished", (text) => {
  expect(check(UNIT, text)).toMatchObject({ legal: true, verdict: null });
});

test("only the checker makes a refutation", () => {
  const refutation = checkAlgebraic(BOTH, read(BOTH, `${NS}f1\nf2`));
  expect(refutation).toBeInstanceOf(AlgebraicReport);
  expect([refutation.formula, refutation.verdict]).toEqual([BOTH, "UNSAT"]);
  expect(Object.create(refutation) instanceof AlgebraicReport).toBe(false);
});

describe("finite fields", () => {
  test.each([`${NS}f1\nf2 * -1`, "3 % 1 + 2 *(-1), 1;", `${IPS}g1 = f1 - f2`])("%j", (text) => {
    const verdicts = [2, 3, undefined].map((modulus) => check(BOTH, text, modulus).verdict);
    expect(verdicts).toEqual(["UNSAT", null, null]);
  });

  test("PAC names its field, and keeps it when it is written again", () => {
    const text = "m 2;\n1 a 1 + x1;\n2 a x1;\n3 % 1 *(1) + 2 *(-1), 1;\n";
    expect(check(BOTH, text).headline).toContain("modulo 2");
    expect(check(BOTH, fileOf(BOTH, read(BOTH, text))).headline).toContain("modulo 2");
    expect(check(BOTH, text.replace("m 2", "m 3")).error.rule).toBe("not-an-axiom");
    expect(() => check(BOTH, text, 3)).toThrow("modulo 2, not 3");
    expect(() => check(BOTH, text.replace("m 2", "m 1"))).toThrow("not a prime");
  });

  test("the modulus itself is no contradiction", () => {
    expect(check(BOTH, `${NS}f1 * 2\nf2 * 2`, 2).error.rule).toBe("wrong-sum");
  });

  test("need a prime, and a system without order", () => {
    expect(() => check(BOTH, NS, 9)).toThrow("not a prime");
    for (const text of [SA, SOS, CP]) expect(() => check(BOTH, text, 2)).toThrow("ordered field");
  });
});

describe("Lindblad's refutations", () => {
  test("Section 2.2.2", () => {
    const pairs = ["12", "13", "23"].map((pair) => [...pair].map(Number));
    const formula = new Formula(3, [...pairs, ...pairs.map(([a, b]) => [-a, -b])]);
    const text = `${CP}pol 1 2 + 3 + 2 d 2 *\npol 4 5 + 6 +\npol 7 8 +\n`;
    expect(check(formula, `${text}c 9`).verdict).toBe("UNSAT");
    expect(check(formula, `${text}c 7`).error.message).toMatch("2*x1 + 2*x2 + 2*x3 >= 4");
  });

  test("Appendix A.1, which gives only 0 ≥ 0 without rounding", () => {
    const [pigeons, first, second] = ["1 2 + 3 +", "4 5 + 6 +", "7 8 + 9 +"];
    const sum = (operations) => check(pigeonholeFormula(3), `${CP}pol ${operations} + +\nc 10`);
    expect(sum(`${pigeons} ${first} 2 d ${second} 2 d`).verdict).toBe("UNSAT");
    expect(sum(`${pigeons} 2 * ${first} ${second}`).error.message).toMatch(/^0 >= 0 /);
  });
});

test.each([
  ["c\np ips 2", 2, 'the header "p ips 1"'],
  [`${NS}x1 * f1`, 2, "an axiom such as"],
  [`${NS}f1 * x1 + 1`, 2, "a sum needs parentheses"],
  [`${NS}\nf1 * x2`, 3, 'x1 to x1, a number or "(", but found "x2"'],
  [`${NS}f1 * (1/2)`, 2, "clear fractions"],
  [`${NS}f1 * (x1`, 2, "found nothing more"],
  [`${IPS}g2 = f1`, 2, "the next gate, g1"],
  [`${IPS}g1 = b2`, 2, 'found "b2"'],
  ["2 = x1, 1;", 1, "no extension rule"],
  ["2 % 1,\n1 - x1", 2, 'expected ";"'],
  ["pseudo-Boolean proof version 4.0", 1, "2.0 or 3.0"],
  [CP.replace("f\n", "f 2\n"), 2, "1, the number of clauses"],
  [`${CP}pol 1 t`, 3, 'found "t"'],
  [`${CP}c 1 1`, 3, "the end of the rule"],
])("cannot read %j", (text, line, message) => {
  const error = expect.objectContaining({ line, message: expect.stringContaining(message) });
  expect(() => check(UNIT, text)).toThrow(InputError);
  expect(() => check(UNIT, text)).toThrow(error);
});

test.each([
  ["an exponent", "x1^5000"],
  ["a degree", "(x1^4000)^2"],
  ["a coefficient", "(2^4000)^4000"],
  ["nesting", "(".repeat(300)],
])("limits %s", (_, factor) => {
  expect(() => check(UNIT, `${NS}f1 * ${factor}`)).toThrow(LimitError);
});

test("a file with too many monomials is refused as it is read", () => {
  const wide = new Formula(12, [Array.from({ length: 12 }, (_, i) => i + 1)]);
  const error = expect.objectContaining({ line: 1026, message: expect.stringContaining("limit") });
  expect(() => check(wide, NS + "f1\n".repeat(2000))).toThrow(error);
});

test("PAC is written with its axioms, and with each use of x² − x", () => {
  expect(fileOf(BOTH, read(BOTH, "3 % 1 *(1 - x1) + 2, 1;"))).toBe(`m 0;
1 a 1 - x1;
3 a -x1 + x1*x1;
2 a x1;
4 % 1 *(1 - x1) + 2 *(1) + 3 *(-1), 1;
`);
});

test("no two different monomials are taken for one", () => {
  const all = [
    [],
    [1],
    [2 ** 16],
    [2 ** 16 + 1],
    [2 ** 15],
    [50, 51, 54, 55, 56],
    [49],
    [49, 0xffff],
  ];
  const monomials = all.map((variables) => ({ coefficient: 1n, variables }));
  expect(new Polynomial([...monomials, ...monomials]).size).toBe(all.length);
});
