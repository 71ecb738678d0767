import { expect, test } from "vitest";
import { seededChoice } from "../../../src/engine/driver/random.js";
import { FileIds } from "../../../src/systems/resolution/file-ids.js";

test("ids are found as in a Map, also once the array has grown past those that skipped ahead", () => {
  const [ids, map, choose] = [new FileIds(20), new Map(), seededChoice(1)];
  for (let round = 1; round <= 2000; round++) {
    const [id, clause] = [1 + choose(500), choose(3) && round];
    ids.set(id, clause);
    if (clause) map.set(id, clause);
    else map.delete(id);
    const asked = choose(510) - 5;
    expect(ids.get(asked)).toBe(map.get(asked) ?? 0);
  }
  expect(new Set(ids.keys())).toEqual(new Set(map.keys()));
});
