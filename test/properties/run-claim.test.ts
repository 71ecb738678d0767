import assert from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cover, ensure, ensureAtMost } from "../../properties/claim.js";
import { dags } from "../../properties/generators/dags.js";
import { editDag, editTree } from "../../properties/generators/edits.js";
import { chainRefutation } from "../../properties/generators/families.js";
import { treePebblings } from "../../properties/generators/trees.js";
import { ensureProof } from "../../properties/reports.js";
import { runClaim } from "../../properties/run-claim.js";
import { atMost, binomialTest } from "../../properties/runner/binomial.js";
import { Formula } from "../../src/cdcl-model/formula.js";
import { judge } from "../../src/entries/proofs.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { ResolutionProof } from "../../src/systems/resolution/proof.js";

const run = (check) => runClaim({ id: "small", statement: "", instances: fc.nat(), check });

test.each([
  ["ensure", (n) => ensureAtMost("n", n, 9)],
  ["an assertion", (n) => assert(n <= 9)],
  ["false", (n) => n <= 9],
])("%s refutes a claim, with the smallest instance", (_, check) => {
  expect(run(check)).toMatchObject({ status: "refuted", counterexample: { description: "10" } });
});

test("a misspelt part is refused, where the claim would hold without it", () => {
  const claim = { id: "small", statement: "", instances: fc.constant(1), check: (n) => n <= 9 };
  expect(runClaim({ ...claim, grown: (size) => size }).status).toBe("refuted");
  expect(() => runClaim({ ...claim, grow: (size) => size })).toThrow(/has "grow", .* grown, /);
});

test("a crash shows the stack of the check, and not that of the runner", () => {
  const crash = () => run((n) => n.missing.key);
  expect(crash).toThrow(/TypeError.*\n.*run-claim\.test\.ts.*$/);
});

const NO_VERDICTS = [
  ["crashed on", (n) => n.missing.key],
  ["cannot be async", async () => assert(false)],
  ["cannot be a generator", function* () {}],
  ["cannot be a generator", async function* () {}],
  ["returns null", () => null],
  ["type number", () => 0],
  ["type string", () => ""],
  ["type object", () => ({ legal: false })],
  ["type function", () => () => false],
  ["must be numbers, not null and 1", () => ensureAtMost("the time", null, 1)],
  ["must be numbers, not 1 and NaN", () => ensureAtMost("the time", 1, Number.NaN)],
  ["not a function or a promise", () => ensure(Promise.resolve(false), "")],
];

test.each(NO_VERDICTS)("a check gives no verdict in any mode: %s", (message, faulty) => {
  const check = (n) => (n === 0 ? ensureAtMost("n", n, 1) : faulty(n));
  const claim = { id: "small", statement: "", instances: fc.constant(0), check };
  const exhaustive = { instances: (n) => [n], scope: String };
  for (const [more, options] of [
    [{ instances: fc.nat() }],
    [{ instances: fc.nat(), probability: 0.001 }],
    [{ grown: (n) => n }],
    [{ edit: (n) => n + 1 }],
    [{ exhaustive }, { exhaustive: 2 }],
    [{ check() {}, exhaustive: { ...exhaustive, check } }, { exhaustive: 2 }],
  ]) {
    expect(() => runClaim({ ...claim, ...more }, options)).toThrow(message);
  }
});

test("the binomial tail is exact, also where its terms underflow", () => {
  expect(atMost(2, 10, 0.5)).toBeCloseTo(56 / 1024, 14);
  expect(atMost(1, 4, 0.25)).toBeCloseTo(189 / 256, 14);
  expect(atMost(5000, 10_001, 0.5)).toBeCloseTo(0.5, 8);
  // 2⁻¹⁰ is below 0.001, and 2⁻⁹ is not.
  const verdicts = [binomialTest(10, 10, 0.5, 0.001), binomialTest(9, 9, 0.5, 0.001)];
  expect(verdicts).toEqual(["holds", "inconclusive"]);
});

test.each([
  [0.5, "holds"],
  [0.75, "inconclusive"],
  [0.9, "refuted"],
])("a check that passes three times in four, against probability %s: %s", (probability, status) => {
  // With fast-check's bias towards the ends of a range, the share would be another.
  const [instances, check] = [fc.nat(3999), (n) => n >= 500 && n < 3500];
  const result = runClaim({ id: "most", statement: "", instances, probability, check });
  expect([result.status, !!result.counterexample]).toEqual([status, status === "refuted"]);
});

test.each([
  [{ probability: 50 }, {}, "between 0 and 1"],
  [{ probability: 0.5, grown: Number }, {}, "no one instance"],
  [{ probability: 0.5 }, { exhaustive: 1 }, "only its random instances"],
  [{ runs: 0 }, {}, "the runs of odd"],
  [{ work: "much" }, {}, "the work of odd"],
  [{ edit: editDag, check: (n) => ensureAtMost("n", n, n) }, {}, "the edit of odd crashed"],
])("a claim with %o is refused", (more, options, message) => {
  const claim = { id: "odd", statement: "", instances: fc.nat(), check() {}, ...more };
  expect(() => runClaim(claim, options)).toThrow(message);
});

test.each([
  ["graphs", dags(), editDag, (dag) => depthFirstTree(dag).space],
  ["trees", treePebblings(), editTree, (tree) => tree.space],
])("edits of %s climb to what random instances miss", (_, instances, edit, spaceOf) => {
  const check = (instance) => ensureAtMost("the space", spaceOf(instance), 9);
  const claim = { id: "space", statement: "", runs: 1000, instances, check };
  expect(runClaim(claim).status).toBe("holds");
  expect(runClaim({ ...claim, edit }).counterexample.reason).toContain("the space is 10");
});

test("a proof in any system is measured if it is finished, and refutes the claim if not", () => {
  const verdict = (proof) =>
    run(() => ensureAtMost("length", ensureProof(judge("resolution", { proof })).length, 7));
  expect(verdict(chainRefutation(3))).toMatchObject({ status: "holds", bounds: [{ value: 7 }] });
  const unfinished = new ResolutionProof(new Formula(1, [[1], [-1]]));
  unfinished.axiom(1);
  expect(verdict(unfinished).status).toBe("refuted");
});

test("a claim whose instances miss a case is inconclusive", () => {
  const claim = (least) => ({
    id: "even",
    statement: "",
    instances: fc.noBias(fc.nat(999)),
    covers: { even: least },
    check: (n) => cover("even", n % 2 === 0),
  });
  expect(runClaim(claim(0.3))).toMatchObject({ status: "holds", runs: 100 });
  expect(runClaim(claim(0.7))).toMatchObject({ status: "inconclusive", runs: 400 });
  expect(runClaim(claim(0.7), { runs: 200 })).toMatchObject({ status: "inconclusive", runs: 200 });
});

test("a bound keeps the instance that came closest, through another copy of the package", async () => {
  const copy = await import("../../properties/claim.js?copy");
  expect(copy.ensureAtMost).not.toBe(ensureAtMost);
  const check = (n) => copy.ensureAtMost("the residue", n % 7, 10 + (n % 2));
  const { bounds } = runClaim({ id: "residue", statement: "", instances: fc.nat(13), check });
  expect(bounds).toEqual([{ name: "the residue", value: 6, bound: 10, instance: "6" }]);
});

test("a formula in a counterexample is shown as clauses, and saved", () => {
  const instances = fc.record({ formula: fc.constant(new Formula(2, [[1, -2], [2]])) });
  const { counterexample } = runClaim({ id: "f", statement: "", instances, check: () => false });
  expect(counterexample).toMatchObject({
    description: '{"formula":(1 -2) (2)}',
    files: { "f.cnf": "p cnf 2 2\n1 -2 0\n2 0\n" },
  });
});
