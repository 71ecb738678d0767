/** V8 trusts bytecode, so the bundle must not give it any that is stale, damaged or another Node's. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { MAIN, workspace } from "../support/cli.js";

const built = (name) => readFileSync(join(dirname(MAIN), name), "latin1");

const SPY = `const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    console.error(this.cachedDataRejected === false ? "bytecode" : "source");
  }
};`;

/** Checks a trace with a copy of the command, in which one file is changed. */
function checkWith(name, change) {
  const files = ["start.cjs", "bundle.scripts"].map((each) => [
    each,
    Buffer.from(each === name ? change(built(each)) : built(each), "latin1"),
  ]);
  const { folder } = workspace({
    ...Object.fromEntries(files),
    "spy.cjs": SPY,
    cnf: "p cnf 1 2\n1 0\n-1 0\n",
    trace: "p trace 1\nu 1 1\n",
  });
  const args = ["-r", "./spy.cjs", "start.cjs", "check", "cnf", "trace"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return [stdout.split("\n")[0], stderr.includes("source") ? "source" : stderr.split("\n")[0]];
}

const REFUTED = "UNSAT: a legal CDCL refutation";

test("a check of a trace starts from bytecode alone", () => {
  expect(checkWith()).toEqual([REFUTED, "bytecode"]);
});

test("an edit of the same length is run", () => {
  const edited = (text) => text.replace("legal CDCL refutation", "legal CDCL REFUTATION");
  expect(checkWith("bundle.scripts", edited)).toEqual([edited(REFUTED), "source"]);
});

test("damaged bytecode is not run", () => {
  const damaged = (text) => {
    const at = text.indexOf("\0", text.indexOf("legal CDCL refutation")) + 1000;
    return text.slice(0, at) + "\xff".repeat(5000) + text.slice(at + 5000);
  };
  expect(checkWith("bundle.scripts", damaged)).toEqual([REFUTED, "source"]);
});

test("another Node compiles the source", () => {
  const other = (text) => text.replace(process.version, "v1.0.0");
  expect(checkWith("start.cjs", other)).toEqual([REFUTED, "source"]);
});
