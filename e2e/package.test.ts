/** What `npm pack` would publish, and what the command writes for others to read. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "../test/support/cli.js";

test("the package holds no path of its builder", () => {
  const pack = ["pack", "--dry-run", "--json", "--ignore-scripts"];
  const listing = String(execFileSync("npm", pack, { cwd: ROOT }));
  const paths = JSON.parse(listing)[0].files.map(({ path }) => path);
  expect(paths).toContain("dist/src/cli/bundle.scripts");
  const forms = [Buffer.from(resolve(ROOT)), Buffer.from(resolve(ROOT), "utf16le")];
  const isMarked = (path) => {
    const contents = Buffer.concat([Buffer.from(path), readFileSync(join(ROOT, path))]);
    return forms.some((form) => contents.includes(form));
  };
  expect(paths.filter(isMarked)).toEqual([]);
});

test("no output names the folder of an input that lies outside the working one", () => {
  const away = workspace({
    "g.dot": "digraph { a -> c; b -> c }",
    "m.mjs": 'import * as pt from "pebbletrace";\nexport default pt.pebble(pt.path(2));',
  });
  away.run("prove pebble g.dot --cnf f.cnf --trace f.trace");
  const { folder, run, read } = workspace();
  const exports = ["html", "svg", "tikz", "latex", "beamer", "steps", "dot", "lrat"];
  for (const line of [
    "prove pebble @g.dot --cnf=@out.cnf --trace a.trace",
    "prove @m.mjs --cnf b.cnf",
    "formula xorify @f.cnf -o c.cnf",
    "solve xorify:@f.cnf --trace d.trace",
    "sweep @g.dot @f.cnf --max-space same --plot plot.svg -o a.csv",
    "sweep --run @m.mjs,solve -o b.jsonl",
    "sweep @f.cnf --run absorb --option proof=@f.trace,@missing.drat -o c.csv",
    ...exports.map((format) => `export @f.cnf @f.trace --to ${format} -o out.${format}`),
  ]) {
    const { status, stderr } = run(line.replaceAll("@", `${away.folder}/`));
    expect([0, 20], `${line}\n${stderr}`).toContain(status);
  }
  const names = readdirSync(folder);
  expect(names.length).toBeGreaterThan(12);
  expect(names.filter((name) => read(name).includes(basename(away.folder)))).toEqual([]);
});
