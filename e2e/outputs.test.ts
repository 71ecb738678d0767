/** Outputs under the redirections, links, devices and signals of a real system. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { MAIN, shell, workspace } from "../test/support/cli.js";

const FILES = {
  "f.cnf": "p cnf 1 2\n1 0\n-1 0\n",
  t: "p trace 1\nu 1 1\n",
  illegal: "p trace 1\nd 1\n",
  log: "earlier\n",
};

function expectUntouched({ folder, read }) {
  expect(readdirSync(folder).sort()).toEqual(Object.keys(FILES).sort());
  for (const [name, contents] of Object.entries(FILES)) expect(read(name)).toBe(contents);
}

test.each([
  ["export f.cnf /dev/stdin --to lrat -o t < t", "cannot write t: it is an input"],
  ["export f.cnf t --to lrat >> t", "standard output: it is an input"],
  ["check f.cnf t --json >> f.cnf", "standard output: it is an input"],
  ["export f.cnf t --to lrat -o /dev/fd/3 3>> t", "it is an input"],
  ["sweep f.cnf -o f.cnf", "not a result file"],
  ["prove pebble path:2 --cnf x --trace /proc/self/cwd/x", "it is another output, x"],
  ["prove pebble path:2 --cnf - --trace /dev/stdout", "only one file can go to standard output"],
  ["check f.cnf t --json > /dev/full", "the disk is full"],
  ["check f.cnf illegal > /dev/full", "the disk is full"],
  ["check f.cnf absent --json > /dev/full", "absent"],
  ["prove pebble path:2 --trace /dev/full", "the disk is full"],
  ["export f.cnf t --to lrat --json 2> /dev/full", ""],
  ["--help > /dev/full", "the disk is full"],
  ["2> /dev/full", ""],
])("%s is 2, and harms no file", (line, message) => {
  const space = workspace(FILES);
  const { status, stderr } = shell(space.folder, `pebbletrace ${line}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^ +at /m);
  expectUntouched(space);
});

test("a file that outgrows its limit is 2, and the old one stays", () => {
  const space = workspace(FILES);
  const result = shell(space.folder, "ulimit -f 1; pebbletrace formula pigeonhole 9 -o log");
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("limit") });
  expectUntouched(space);
});

/** Long enough to be printed on the second core. */
const LONG_RUN = "pebbletrace prove binary-pebble pyramid:120";
const withoutProvenance = (file) => `grep -v "^c made by" ${file} | cksum`;

test.each([
  ["as it is", ""],
  ["where no thread can be had", "ulimit -v 64000000;"],
])("a long run's files are what it prints to a pipe, and keep their mode: %s", (_, setUp) => {
  const { folder } = workspace(FILES);
  const out = (line) => shell(folder, line).stdout;
  expect(out(`chmod 640 t; ${setUp} ${LONG_RUN} --cnf f.cnf --trace t`)).toMatch(/^UNSAT/);
  expect(out("stat -c %a t")).toBe("640\n");
  expect(readdirSync(folder).sort()).toEqual(Object.keys(FILES).sort());
  expect(out(withoutProvenance("t"))).toBe(out(`${LONG_RUN} --trace - | ${withoutProvenance("")}`));
  const formula = out(`${LONG_RUN} --max-conflicts 1 --cnf - | ${withoutProvenance("")}`);
  expect(out(withoutProvenance("f.cnf"))).toBe(formula);
});

test("a write that fails on the second core is 2, and both old files stay", () => {
  const space = workspace(FILES);
  const result = shell(space.folder, `ulimit -f 56000; ${LONG_RUN} --cnf f.cnf --trace t`);
  const stderr = expect.stringMatching(/cannot write t: .* limit/);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr });
  expectUntouched(space);
});

test.each(["/dev/stdout >> log", "/dev/stderr 2>> log", "/dev/fd/3 3>> log", "log >> log"])(
  "-o %s appends",
  (output) => {
    const { folder, read } = workspace(FILES);
    expect(shell(folder, `pebbletrace formula pigeonhole 2 -o ${output}`).status).toBe(0);
    expect(read("log")).toMatch(/^earlier\n.*p cnf/s);
  },
);

test("a trace to /dev/stdout has no report in it", () => {
  const line = "prove pebble pyramid:2 --trace /dev/stdout | pebbletrace check pyramid:2 -";
  expect(shell(workspace().folder, `pebbletrace ${line}`).status).toBe(0);
});

test("links are written through, even if they dangle, and a file keeps its mode", () => {
  const { folder, read } = workspace(FILES);
  const setUp = "chmod 640 t; ln -s new dangling; ln -s t link";
  const run = "pebbletrace prove pebble path:2 --cnf dangling --trace link > /dev/null";
  const { stdout } = shell(folder, `${setUp}; ${run}; readlink dangling link; stat -c %a t`);
  expect(stdout).toBe("new\nt\n640\n");
  expect(read("new")).toContain("p cnf");
  expect(read("t")).toContain("s UNSAT");
});

test.each(["SIGINT", "SIGTERM", "SIGKILL"])("%s leaves no partial file", async (signal) => {
  const space = workspace(FILES);
  const args = [MAIN, ..."export f.cnf - --to drat -o log".split(" ")];
  const child = spawn(process.execPath, args, { cwd: space.folder });
  // Once more is taken than a pipe holds, the output has been opened.
  await new Promise((taken) => child.stdin.write("c\n".repeat(1 << 20), taken));
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([null, signal]);
  expectUntouched(space);
});
