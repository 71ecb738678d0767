import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "../test/support/cli.js";

const MODULE = readFileSync(join(ROOT, "examples/tree-like.ts"), "utf8");

test("a user's simulation runs in an empty folder, under every command", () => {
  const { json, run } = workspace({ "mine.ts": MODULE });
  const proved = json("prove mine.ts pyramid:2 --cnf f.cnf -o f.tracecheck");
  expect(proved).toMatchObject({ exit: 0, verdict: "UNSAT" });
  expect(proved.blowUp).toBe(proved.length / proved.simulated.length);
  expect(proved.blowUp).toBeGreaterThan(1);
  expect(json("analyze f.cnf f.tracecheck").treeLike.holds).toBe(true);

  run("solve f.cnf --trace f.trace");
  const exported = json("export f.cnf f.trace --via mine.ts --to tracecheck -o g.tracecheck");
  expect(exported).toMatchObject({ exit: 0, length: proved.length });

  const { rows } = json("sweep pyramid:1..2 --run mine.ts");
  expect(rows[1]).toMatchObject({
    length: proved.length,
    blowUp: expect.closeTo(proved.blowUp, 2),
  });
  expect(json("claims mine.ts").claims).toMatchObject([
    { id: "unfolding-is-linear", status: "refuted" },
    { id: "unfolding-keeps-width", status: "holds" },
  ]);
});

test("a simulation that skips a step is not believed", () => {
  const { json } = workspace({
    "mine.ts": MODULE.replace("copy(proof.root as ResolutionStep)", "copy(proof.left(proof.root))"),
  });
  expect(json("prove mine.ts pyramid:2")).toMatchObject({ exit: 1, verdict: null });
});

test("a module's countermodel is checked against its sequent", () => {
  const entry = (product) => `import { readSequent } from "pebbletrace";
    export default { takes: "text", makes: "sequent", build: (text) => (${product}) };`;
  const { run, json } = workspace({
    "bare.mjs": entry("{ proof: [] }"),
    "none.mjs": entry("{ ...readSequent(text), proof: [] }"),
    "ones.mjs": entry("{ ...readSequent(text), proof: readSequent(text).goal.left }"),
  });
  expect(run("prove bare.mjs p->p")).toMatchObject({ status: 2, stdout: "" });
  expect(json("prove none.mjs ~p->p").error.rule).toBe("countermodel");
  expect(json("prove ones.mjs p->p").error.rule).toBe("countermodel");
  expect(json("prove ones.mjs p->~p")).toMatchObject({ valid: false, countermodel: { p: true } });
});
