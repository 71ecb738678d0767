import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MAIN = join(ROOT, "dist/src/cli/start.cjs");

/** An empty folder with `files` in it, in which to run the built command. It lasts for one test. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "pebbletrace-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) writeFileSync(path(name), contents);

  /** `line` is split at spaces, unless it is an array. */
  const run = (line, input?) => {
    const args = Array.isArray(line) ? line : line.split(" ");
    const options = { cwd: folder, input, encoding: "utf8", maxBuffer: 1 << 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], options);
    return { status, stdout, stderr };
  };
  const json = (line, input?) => {
    const { status, stdout } = run(`${line} --json`, input);
    return { exit: status, ...JSON.parse(stdout) };
  };
  return { folder, path, run, json, read: (name) => readFileSync(path(name), "utf8") };
}

/** Runs a line of sh in which `pebbletrace` is the built command. */
export function shell(folder, line) {
  const define = `pebbletrace() { "${process.execPath}" "${MAIN}" "$@"; }`;
  return spawnSync("sh", ["-c", `${define}; ${line}`], { cwd: folder, encoding: "utf8" });
}
