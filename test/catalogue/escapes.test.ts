/** What is reported must be of the proof that was checked, under all that was asked of it. */
import { expect, test } from "vitest";
import * as pt from "../../src/index.js";

const formula = pt.readFormula("p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
const trace = pt.written((output) =>
  pt.writeTrace((sink) => void pt.solve(formula, { sink }), output),
);
const source = pt.checkProof(formula, trace);

test("a resolution proof cannot borrow the formula that is given beside it", () => {
  const proof = new pt.ResolutionProof(new pt.Formula(0, [[]]));
  proof.axiom(1);
  const swapping = { from: "cdcl", to: "resolution", build: () => ({ formula, proof }) };
  expect(pt.simulate(swapping, source).outcome.error.rule).toBe("other-formula");
  expect(pt.judge("resolution", { formula, proof }).outcome.error.rule).toBe("other-formula");
  expect(pt.judge("resolution", { formula: proof.formula, proof }).outcome.verdict).toBe("UNSAT");
});

test("a tree is held both to its own restrictions and to those that are asked", async () => {
  const pigeons = pt.pigeonholeFormula(4);
  const run = (sink) => void pt.solve(pigeons, { sink });
  const { proof } = await pt.translate(
    pt.judge("cdcl", { formula: pigeons, trace: run }),
    "lemma-tree",
  );
  const rule = (restrictions, asked) =>
    pt.judge("lemma-tree", { ...proof, restrictions }, asked).outcome.error?.rule;
  const [loose, strict] = [{ system: "rtl" }, { system: "cl" }];
  expect(rule(loose, {})).toBeUndefined();
  expect(rule(loose, strict)).toMatch(/greedy|unit-propagation/);
  expect(rule(strict, loose)).toMatch(/greedy|unit-propagation/);
});

test("a bound that is given as text is not joined to another", () => {
  const satisfiable = new pt.Formula(1, [[1]]);
  const operations = [
    { kind: "inequality", id: 1 },
    { kind: "inequality", id: 2 },
    { kind: "add" },
  ];
  const lines = [{ propagated: { terms: [], bound: "0" } }, { operations }, { contradiction: 3 }];
  const proof = { system: "cutting-planes", lines };
  const { outcome } = pt.judge("cutting-planes", { formula: satisfiable, proof });
  expect(outcome.error.rule).toBe("no-contradiction");
});

test("the trace of a simulation's result is that of the schedule that was checked", () => {
  function* schedule() {
    yield pt.restart();
    yield pt.decide(1);
    yield pt.settle();
  }
  const result = pt.simulate(
    { from: "cdcl", to: "cdcl", build: (run) => ({ ...run, schedule }) },
    source,
  );
  const written = pt.written((output) => pt.writeProof(result, output));
  expect(result.outcome.measures.restarts).toBe(1);
  expect(pt.checkProof(formula, written).outcome.measures).toEqual(result.outcome.measures);
});

test("a trace may come in chunks that share a buffer", () => {
  function* chunks() {
    const buffer = new Uint8Array(1);
    for (const byte of Buffer.from(
      `p trace 1\nc ${"x".repeat(300)}\n${trace.replace(/^p .*/m, "")}`,
    ))
      yield buffer.fill(byte);
  }
  expect(pt.checkProof(formula, chunks()).outcome.measures).toEqual(source.outcome.measures);
});

test("an option that nothing on the way takes is refused", async () => {
  await expect(pt.translate(source, "lemma-tree", { regular: true })).rejects.toThrow("regular");
  await expect(pt.translate(source, "cdcl", { restarts: false })).rejects.toThrow("restarts");
  const { outcome } = await pt.translate(source, "polynomial-calculus", { modulus: 3 });
  expect(outcome.headline).toContain("modulo 3");
});

test("a simulation that makes every choice refuses a scheme or an order that it would ignore", () => {
  const copy = {
    from: "cdcl",
    to: "cdcl",
    makesEveryChoice: true,
    build: () => pt.trim(formula, source.proof.trace),
  };
  expect(pt.simulate(copy, source, { learn: "1uip", order: "first" }).outcome.verdict).toBe(
    "UNSAT",
  );
  expect(() => pt.simulate(copy, source, { order: "last" })).toThrow("under --order last");
  expect(() => pt.simulate(copy, source, { learn: "decision" })).toThrow("under --learn decision");
});
