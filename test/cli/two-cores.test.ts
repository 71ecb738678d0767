import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { checkOnTwoCores } from "../../dist/src/cli/two-cores/check.js";
import { workspace } from "../support/cli.js";

const FORMULA = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";
/** Past the size from which a file is parsed on another core. */
const PADDING = `c ${"-".repeat(1021)}\n`.repeat(4100);
const ending = (lines) => `p trace 1\nd 1\nu 2 3\n${PADDING}a 5 -1 0 4 3 0\nu -1 5\n${lines}`;
const REFUTATION = ending("u 2 1\ns UNSAT\n");

test.each([
  ["a refutation", REFUTATION, 0],
  ["an illegal trace", ending("u 2 3\n"), 1],
  ["gzip without its trailer", gzipSync(REFUTATION, { level: 0 }).subarray(0, -8), 2],
])("a long file is judged as it is from a pipe, on one core: %s", (_, trace, exit) => {
  const { json } = workspace({ f: FORMULA, t: trace });
  const [fromFile, fromPipe] = [json("check f t"), json("check f -", trace)];
  for (const { error } of [fromFile, fromPipe]) delete error?.file;
  expect(fromFile).toEqual(fromPipe);
  expect(fromFile.exit).toBe(exit);
});

test("the two cores give a report of their own, also from blocks that are used again", async () => {
  const { json, path } = workspace();
  const { exit: _, ...proved } = json("prove solve-dp grid:3x16 --cnf f --trace t");
  expect(await checkOnTwoCores(path("f"), path("t"), {})).toEqual(proved);
  expect(await checkOnTwoCores(path("f"), path("f"), {})).toBeUndefined();
});
