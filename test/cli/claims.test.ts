/** Each start loads the whole ledger, so the command's other tests are in `e2e`. */
import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";

test("the printed command replays a saved counterexample", () => {
  const { json } = workspace();
  const { exit, claims } = json("claims lemma-5.3-as-printed --seed 3 --save out");
  expect(exit).toBe(0);
  expect(claims).toMatchObject([{ id: "lemma-5.3-as-printed", status: "refuted" }]);
  const { space, pebbling } = json(claims[0].counterexample.command);
  expect(space).toBeGreaterThan(2 * pebbling.space + 3);
});
