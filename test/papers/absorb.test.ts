import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { Formula } from "../../src/cdcl-model/formula.js";
import { LEARNING_SCHEMES } from "../../src/engine/driver/analysis.js";
import { prove } from "../../src/engine/driver/prove.js";
import { readProof } from "../../src/entries/proofs.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { written } from "../../src/io/byte-writer.js";
import { writeDimacs } from "../../src/io/dimacs.js";
import { absorb } from "../../src/papers/pipatsrisawat/absorb.js";
import { lemmasOf } from "../../src/papers/pipatsrisawat/lemmas.js";
import { explore } from "../../src/search/explore/explore.js";
import { resolutionOfTrace } from "../../src/systems/resolution/from-trace.js";
import { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { tseitinFormula } from "../../src/tseitin/formula.js";
import { Grid } from "../../src/tseitin/grid.js";
import { solveDp } from "../../src/tseitin/solve-dp.js";

function proofOfPath(length) {
  const construction = solveDp(new Grid(1, length));
  return resolutionOfTrace(construction.formula, (sink) => prove(construction, { sink })).proof;
}

describe("absorb", () => {
  test("a refutation of constant space gives a trace of constant space", () => {
    const spaces = (options) => [12, 48].map((l) => prove(absorb(proofOfPath(l), options)).space);
    const [short, long] = spaces({});
    expect(long).toBe(short);
    const [shortKept, longKept] = spaces({ forget: false });
    expect(longKept).toBeGreaterThan(3 * shortKept);
  });

  test("it stands against every order and every cut", () => {
    const { report, worst } = explore(() => absorb(proofOfPath(4)), { learn: "random-cut" });
    expect(report.verdict).toBe("UNSAT");
    expect(worst).toBeDefined();
  });

  test("a trivial derivation is one lemma, and an unfinished proof is refused", () => {
    const proof = new ResolutionProof(new Formula(3, [[1, 2, 3], [-1], [-2], [-3]]));
    const partial = proof.resolve(proof.resolve(proof.axiom(1), proof.axiom(2)), proof.axiom(3));
    expect(() => absorb(proof)).toThrow("does not reach the empty clause");
    const root = proof.resolve(proof.axiom(4), partial);
    expect(lemmasOf(proof)).toEqual([{ step: root, lastToUse: [] }]);
  });

  test.skipIf(spawnSync("cadical", ["--version"]).error).each([
    ["pigeonhole", pigeonholeFormula(5)],
    ["Tseitin", tseitinFormula(new Grid(2, 3))],
  ])("it takes cadical's proof of a %s formula, under every scheme", (_, formula) => {
    const input = written((output) => writeDimacs(formula, output));
    const flags = ["-q", "--plain", "--no-binary", "-", "-"];
    const { stdout } = spawnSync("cadical", flags, { input, encoding: "utf8" });
    const { proof } = readProof(formula, stdout.replace("s UNSATISFIABLE\n", ""));
    for (const learn of LEARNING_SCHEMES) {
      expect(prove(absorb(proof), { learn, order: "random" }).verdict).toBe("UNSAT");
    }
  });
});
