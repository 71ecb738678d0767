/** A copy of the project gets a new proof system, as one folder and its lines in the catalogue. */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "../test/support/cli.js";

/** In preorder: a query of a variable, false first, or minus the id of a falsified clause. */
const SYSTEM = `
import { InputError } from "../../../cdcl-model/errors.js";
import type { Formula } from "../../../cdcl-model/formula.js";
import { defineSimulation } from "../../../entries/entry.js";
import { accepted } from "../../../entries/outcome.js";
import type { ProofSystem, Proofs } from "../../../entries/system.js";
import { textOf } from "../../../io/input.js";
import { InvalidProof } from "../../resolution/invalid-proof.js";

declare module "../../../entries/system.js" {
  interface Proofs {
    "decision-tree": { readonly formula: Formula; readonly nodes: readonly number[] };
  }
}

export const decisionTree: ProofSystem<Proofs["decision-tree"]> = {
  name: "decision-tree",
  summary: "queries that end in falsified clauses",
  measures: { leaves: "leaves", height: "height" },
  options: { maxHeight: { type: "number", help: "no path is longer", default: 100 } },
  formats: {
    dt: {
      summary: "the nodes in preorder",
      write: ({ nodes }, output) => output(new TextEncoder().encode(["p dt", ...nodes].join("\\n"))),
    },
  },
  recognises: (line) => line.startsWith("p dt"),
  read: (formula, file) => ({ formula, nodes: textOf(file).split("\\n").slice(1).map(Number) }),
  expect({ nodes }) {
    if (!Array.isArray(nodes)) throw new InputError("the entry must build nodes");
  },
  check({ formula, nodes }, { maxHeight }) {
    const clauses = [...formula.clauses()];
    let [at, leaves, height] = [0, 0, 0];
    const walk = (path: number[]): void => {
      if (!(path.length <= Number(maxHeight))) throw new InvalidProof("height", "too high");
      const node = nodes[at++];
      if (node > 0) for (const literal of [-node, node]) walk([...path, literal]);
      else if (clauses[-node - 1]?.every((literal) => path.includes(-literal))) {
        [leaves, height] = [leaves + 1, Math.max(height, path.length)];
      } else throw new InvalidProof("leaf", "the clause is not falsified");
    };
    walk([]);
    const measures = { leaves, height };
    const rows = Object.entries(measures);
    return accepted("decision-tree", "UNSAT", { headline: "UNSAT: a decision tree", measures, rows });
  },
};

export const unfolding = defineSimulation({
  summary: "query the pivots",
  from: "resolution",
  to: "decision-tree",
  build({ proof }) {
    const below = (step: number): number[] => {
      if (proof.isAxiom(step)) return [-proof.axiomId(step)];
      const [left, right, pivot] = [proof.left(step), proof.right(step), proof.pivot(step)];
      const sides = proof.contains(left, Math.abs(pivot)) ? [left, right] : [right, left];
      return [Math.abs(pivot), ...sides.flatMap(below)];
    };
    return { formula: proof.formula, nodes: below(proof.root ?? 0) };
  },
});
`;

function extendedProject() {
  const { folder, path, read } = workspace();
  for (const name of ["src", "properties", "scripts", "package.json", "tsconfig.json"]) {
    cpSync(join(ROOT, name), path(name), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), path("node_modules"));
  mkdirSync(path("src/systems/decision-trees/entries"), { recursive: true });
  writeFileSync(path("src/systems/decision-trees/entries/system.ts"), SYSTEM);
  const module = '"../systems/decision-trees/entries/system.js"';
  const addLine = (name, line, before = "") =>
    writeFileSync(path(name), before + read(name).replace(/^(?=\];|\};)/m, `${line}\n`));
  addLine("src/catalogue/systems.ts", "decisionTree,", `import { decisionTree } from ${module};\n`);
  addLine("src/catalogue/simulations.ts", `unfolding: from(() => import(${module}), "unfolding"),`);
  execFileSync(process.execPath, ["scripts/build.js"], { cwd: folder });
  return (line) => {
    const args = ["dist/src/cli/start.cjs", ...line.split(" ")];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    return stdout + stderr;
  };
}

test("every command takes a new system, and a simulation into it", () => {
  const run = extendedProject();
  const json = (line) => JSON.parse(run(`${line} --json`));
  run("solve pigeonhole:3 --trace f.trace");

  const exported = json("export pigeonhole:3 f.trace --to decision-tree -o f.dt");
  expect(exported).toMatchObject({ verdict: "UNSAT", system: "decision-tree" });
  const { leaves, height } = exported;
  expect(json("check pigeonhole:3 f.dt")).toMatchObject({ verdict: "UNSAT", leaves });
  expect(json("check pigeonhole:3,3 f.dt").error.rule).toBe("leaf");
  expect(json("check pigeonhole:3 f.dt --max-height 2").error.rule).toBe("height");
  expect(run("check pigeonhole:3 f.trace --max-height 2")).toContain("is for decision-tree");
  expect(json("check pigeonhole:3 f.trace --learn 1uip").verdict).toBe("UNSAT");
  expect(json("prove unfolding pigeonhole:3")).toMatchObject({ leaves });

  run("sweep pigeonhole:2..5 --run unfolding -j 1 -o rows.csv");
  const { rows, fits } = json("sweep --from rows.csv --fit");
  expect(rows[1]).toMatchObject({ system: "decision-tree", leaves, height });
  expect(fits.map(({ measure }) => measure)).toEqual(expect.arrayContaining(["leaves", "blowUp"]));

  expect(run("check --help")).toContain("--max-height");
  expect(run("export --help")).toMatch(/the nodes in preorder.*queries that end in.*unfolding/s);
  expect(run("prove --help")).toContain("decision-tree: query the pivots");
});
