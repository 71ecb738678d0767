/** The shipped modules check no array bounds, so here they also run in a build that does. */
import { describe } from "vitest";
import { assemble } from "../scripts/build-assembly.js";
import { testCompiled } from "../test/support/compiled.js";

describe.each([false, true])("with bounds checked: %s", async (checksBounds) => {
  testCompiled(
    [await assemble("scan", checksBounds), await assemble("replay", checksBounds)],
    1000,
  );
});
