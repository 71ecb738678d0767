import fc from "fast-check";
import { expect, test } from "vitest";
import { ensureAtMost, spend } from "../../properties/claim.js";
import { runClaim } from "../../properties/run-claim.js";
import { LimitError } from "../../src/cdcl-model/errors.js";
import { linesUnder } from "../../src/cli/claims/text.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";

const follow = (value, bound, more = {}) =>
  runClaim({
    id: "law",
    statement: "",
    instances: fc.integer({ min: 1, max: 8 }),
    grown: (size) => size,
    check(n) {
      spend(n);
      ensureAtMost("the time", value(n), bound(n));
    },
    ...more,
  });

test.each([
  ["a square", (n) => n * n, (n) => 100 * n, 101],
  ["a square that crosses beyond the first budget", (n) => n * n, (n) => 700 * n, 701],
  ["a small square term", (n) => 50 * n + Math.floor((n * n) / 500), (n) => 60 * n, 5001],
  ["a logarithmic factor", (n) => n * Math.log2(n), (n) => 13 * n, 8193],
  ["an exponential", (n) => 2 ** n, (n) => 100 * n ** 3, 20],
])("%s is refuted at the least size", (_, value, bound, size) => {
  expect(follow(value, bound)).toMatchObject({
    status: "refuted",
    grown: [{ size, refuted: true }],
    counterexample: { description: String(size) },
  });
});

test.each([
  ["a square", (n) => n * n, (n) => 1e6 * n, 1e6],
  ["a logarithmic factor", (n) => n * Math.log2(n), (n) => 30 * n, 2 ** 30],
  ["a constant that is too small", (n) => 2 * n, (n) => n + 1e9, 1e9],
])("%s that crosses out of reach is inconclusive, and says where", (_, value, bound, size) => {
  const { status, grown } = follow(value, bound);
  expect([status, grown[0].crossing.name]).toEqual(["inconclusive", "the time"]);
  expect(Math.log(grown[0].crossing.size)).toBeCloseTo(Math.log(size), -0.5);
});

test.each([
  ["an equality", (n) => n * n, (n) => n * n],
  ["a bound that is approached for ever", (n) => n * n + n, (n) => n * n + 30 * n + 50],
  ["a share that levels off slowly", (n) => 9 * n - 8 * Math.sqrt(n), (n) => 10 * n],
  [
    "a share that levels off as a logarithm",
    (n) => 9 * Math.log2(n),
    (n) => 10 * Math.log2(n) + 200,
  ],
  ["a staircase", (n) => n * Math.floor(Math.log2(n)), (n) => n * Math.ceil(Math.log2(n + 1))],
  ["noise", (n) => n * (5 + ((n * 7919) % 13) / 13), (n) => 7 * n],
  ["a slower growth", (n) => n, (n) => n * n],
])("%s holds, up to a size that is named", (_, value, bound) => {
  const { status, grown } = follow(value, bound);
  expect(status).toBe("holds");
  expect(grown[0].size).toBeGreaterThan(100);
});

test.each([
  ["linear", (n) => 100 * n],
  ["cubic", (n) => n ** 3],
  ["exponential", (n) => 3 ** n],
])("%s work fills the budget, and stays within it", (_, cost) => {
  let spent = 0;
  const check = (n) => {
    spent += cost(n);
    spend(cost(n));
  };
  follow(null, null, { instances: fc.constant(0), runs: 1, work: 1e6, check });
  expect(spent).toBeGreaterThan(1e6 / 4);
  expect(spent).toBeLessThan(1.1e6);
});

test("a value that gains on its bound at the only three sizes in reach is inconclusive", () => {
  const check = (n) => {
    spend(1000 ** n / 1000);
    ensureAtMost("the time", n * n, 100 * n);
  };
  expect(follow(null, null, { work: 20_000, check })).toMatchObject({
    status: "inconclusive",
    grown: [{ size: 3 }],
  });
});

test("a check that reports no work is taken to be quadratic", () => {
  expect(follow(null, null, { work: 10_000, check() {} }).grown).toEqual([{ size: 64 }]);
});

test("families are named, skip what misses a precondition, and end at a limit", () => {
  const limited = (n) => {
    if (n > 20) throw new LimitError("too large");
    return n;
  };
  const check = (n) => {
    fc.pre(n > 2);
    ensureAtMost("n", n, 1000);
  };
  const { grown } = follow(null, null, { grown: { limited, tens: (n) => 10 * n }, check });
  expect(grown).toEqual([
    {
      family: "limited",
      size: 20,
      limit: "size 40 of limited: too large",
      crossing: { name: "n", size: 1001 },
    },
    { family: "tens", size: 101, refuted: true },
  ]);
});

test("a family that crashes, or that is no function, is an error", () => {
  const run = (grown) => () => follow(Number, Number, { grown });
  expect(run((n) => (n > 3 ? n.missing.key : n))).toThrow(/crashed on size \d: TypeError/);
  expect(run(5)).toThrow("grown of law must be a function");
});

test.each([
  ["ignores its size", () => 3],
  ["makes a new copy each time", () => pyramid(3)],
  ["caps its size", (size) => Math.min(size, 8)],
])("a family that %s leaves the claim inconclusive, and is named", (_, stuck) => {
  for (const check of [() => {}, (each) => ensureAtMost("the size", each.size ?? each, 1e9)]) {
    const result = follow(null, null, {
      grown: { sound: (n) => n % 97, stuck },
      work: 2000,
      check,
    });
    const [sound, { size, sameAt }] = result.grown;
    expect([result.status, sound.sameAt]).toEqual(["inconclusive", undefined]);
    expect(linesUnder(result)).toContain(
      `    does not grow: stuck gives the same instance at sizes ${sameAt} and ${size}`,
    );
  }
});

test("a family may grow in steps, and leave every measure as it is", () => {
  const grown = (size) => pyramid(1 + Math.floor(Math.log2(size)));
  expect(follow(null, null, { grown, check: () => spend(1) }).status).toBe("holds");
});
