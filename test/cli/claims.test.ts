/** Each start loads the whole ledger, so the command's other tests are in `e2e`. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, workspace } from "../support/cli.js";

test("the printed command replays a saved counterexample", () => {
  const { json } = workspace();
  const { exit, claims } = json("claims lemma-5.3-as-printed --seed 3 --save out");
  expect(exit).toBe(0);
  expect(claims).toMatchObject([{ id: "lemma-5.3-as-printed", status: "refuted" }]);
  const { space, pebbling } = json(claims[0].counterexample.command);
  expect(space).toBeGreaterThan(2 * pebbling.space + 3);
});

test.runIf(process.features.require_module)(
  "the ledger starts from the bundle, not from its modules",
  () => {
    const loadsModules = (...words) => {
      const args = [join(ROOT, "dist/src/cli/start.cjs"), "claims", "--list", ...words];
      const options = { env: { NODE_DEBUG: "esm" }, maxBuffer: 2 ** 28 };
      const { status, stderr } = spawnSync(process.execPath, args, options);
      expect(status).toBe(0);
      return stderr.includes("properties/ledger.js");
    };
    expect(loadsModules("lemma-5.3")).toBe(false);
    expect(loadsModules(join(ROOT, "dist/properties/jia/claims.js"))).toBe(true);
  },
);
