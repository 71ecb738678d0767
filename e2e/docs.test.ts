import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { ROOT, workspace } from "../test/support/cli.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

/** An empty project with the package and its examples in it. */
function project() {
  const { folder, path } = workspace();
  mkdirSync(path("node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, path("node_modules/pebbletrace"));
  symlinkSync(join(ROOT, "node_modules/fast-check"), path("node_modules/fast-check"));
  symlinkSync(join(ROOT, "dist/src/cli/start.cjs"), path("node_modules/.bin/pebbletrace"));
  cpSync(join(ROOT, "examples"), path("examples"), { recursive: true });
  const env = { ...process.env, PATH: `${path("node_modules/.bin")}:${process.env.PATH}` };
  const run = (program, ...args) =>
    spawnSync(program, args, { cwd: folder, env, encoding: "utf8" });
  return { path, run };
}

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, kind, code]) => ({
    kind,
    code,
  }));

  test("its links lead somewhere", () => {
    const targets = [...text.matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });

  test("its examples run, in order", () => {
    const { path, run } = project();
    for (const { kind, code } of blocks) {
      if (kind === "sh" && !/^npm /m.test(code)) {
        // `solve` tells its verdict by the exit status 10 or 20.
        const script = code.replace(/^pebbletrace solve .*/gm, "$& || [[ $? == [12]0 ]]");
        const { status, stderr } = run("bash", "-ec", script);
        expect(status, `${code}\n${stderr}`).toBe(0);
      } else if (kind === "js" || kind === "ts") {
        writeFileSync(path("example.mjs"), transformSync(code, { loader: kind }).code);
        const { status, stderr } = run(process.execPath, "example.mjs");
        expect(status, `${code}\n${stderr}`).toBe(0);
      }
    }
  });
});
