/** The writers' fast paths give the same bytes as the plain ways. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { legalTraces } from "../../properties/generators/traces.js";
import { ByteWriter, written } from "../../src/io/byte-writer.js";
import { readDimacs } from "../../src/io/dimacs.js";
import { recordsTo, scanTrace } from "../../src/systems/cdcl/formats/trace-reader.js";
import { writeTrace } from "../../src/systems/cdcl/formats/trace-writer.js";
import { writeLrat } from "../../src/systems/resolution/formats/lrat-writer.js";
import { forAll, range, tally } from "../cdcl-model/support.js";

const writtenBy = (write) =>
  written((output) => {
    const writer = new ByteWriter(output);
    write(writer);
    writer.flush();
  });

test("integers of every length are printed as JavaScript prints them, also across buffers", () => {
  const edges = range(0, 9).flatMap((power) => [-1, 0, 1].map((by) => 10 ** power + by));
  const sizes = [
    ...edges,
    2 ** 31 - 1,
    100_010_001,
    ...fc.sample(fc.nat(), { numRuns: 40_000, seed: 1 }),
  ];
  const values = sizes.flatMap((size) => [size, 0 - size]);
  expect(writtenBy((writer) => writer.integersAndZero(values))).toBe(`${values.join(" ")} 0`);
  const words = writtenBy((writer) => values.map((value) => writer.word(value, 10)));
  expect(words).toBe(`${values.join("\n")}\n`);
});

test("text stays on its line, whatever its length and letters", () => {
  const texts = ["a\r\nb\tc", "é¬\n", "x".repeat(70_000), "y".repeat(65_000), "z".repeat(999)];
  const all = writtenBy((writer) => texts.map((text) => writer.inline(text)));
  expect(all).toBe(texts.join("").replace(/[\r\n]/g, " "));
});

test("any mix of writes gives the plain text, also across buffers", () => {
  const integer = fc.oneof(fc.integer(), fc.integer({ min: -20_000, max: 20_000 }));
  const text = fc.string({ unit: fc.constantFrom(..."ab \n\r\té¬😀") });
  const times = fc.constantFrom(0, 1, 1, 1, 4000, 22_000);
  const ways = {
    byte: (writer) => [writer.byte(0x61), "a"],
    text: (writer, { text }) => [writer.text(text), text],
    inline: (writer, { text }) => [writer.inline(text), text.replace(/[\r\n]/g, " ")],
    integer: (writer, { a }) => [writer.integer(a), `${a}`],
    one: (writer, { a }) => [writer.line(0x78, a), `x ${a}\n`],
    two: (writer, { a, b }) => [writer.line(0x75, a, b), `u ${a} ${b}\n`],
    part: (writer, { a, b }) => [writer.integersAndZero([7, a, b, 7], 1, 3), `${a} ${b} 0`],
    none: (writer) => [writer.integersAndZero([]), "0"],
  };
  const way = fc.constantFrom(...Object.values(ways));
  forAll(40, fc.array(fc.record({ way, times, text, a: integer, b: integer })), (steps) => {
    let expected = "";
    const actual = writtenBy((writer) => {
      for (const step of steps) {
        for (let i = 0; i < step.times; i++) expected += step.way(writer, step)[1];
      }
    });
    expect(actual === expected).toBe(true);
  });
});

test("LRAT has no gaps in its ids and no repeated literal, wherever the trace has its first", () => {
  const formula = readDimacs(
    "p cnf 3 6\n1 2 3 0\n1 2 -3 0\n1 -2 3 0\n1 -2 -3 0\n-1 2 0\n-1 -2 0\n",
  );
  const traceWith = (a, b) =>
    `p trace 1\n\nd -1\nd -2\nu 3 1\na ${a} 1 2 1 0 2 1 0\nu 2 ${a}\nu 3 3\n` +
    `a ${b} 1 0 4 3 ${a} 0\nu 1 ${b}\nu 2 5\n`;
  const lrats = [traceWith(7, 8), traceWith(7, 20), traceWith(8, 9)].map((text) =>
    written((output) => writeLrat(formula, (sink) => scanTrace(text, recordsTo(sink)), output)),
  );
  expect([...new Set(lrats)]).toEqual(["7 1 2 0 1 2 0\n8 1 0 7 3 4 0\n9 0 8 5 6 0\n"]);
});

test("LRAT is the same from the compiled kernel, also if a weakened clause stops it", () => {
  const seen = tally();
  forAll(150, legalTraces(), ({ formula, elements }) => {
    const text = written((output) => writeTrace(elements, output));
    const [plain, fast] = [elements, (sink) => scanTrace(text, recordsTo(sink))].map((trace) =>
      written((output) => seen.count(writeLrat(formula, trace, output).scheme)),
    );
    expect(fast).toBe(plain);
  });
  expect(seen.rare(["asserting", "1uip"], 6)).toEqual([]);
});
