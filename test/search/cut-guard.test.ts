import { expect, test } from "vitest";
import { Formula } from "../../src/cdcl-model/formula.js";
import { ask, decide, learn, propagate, propagated } from "../../src/engine/driver/commands.js";
import { prove } from "../../src/engine/driver/prove.js";
import { seededChoice } from "../../src/engine/driver/random.js";
import { anyCutPebble } from "../../src/pebbling/binary-pebble/any-cut.js";
import { binaryPebble } from "../../src/pebbling/binary-pebble.js";
import { path } from "../../src/pebbling/families/path.js";
import { pyramidTree } from "../../src/pebbling/families/pyramid.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import { explore } from "../../src/search/explore/explore.js";

const everyCut = (construction, ignoresCuts, maxStates = 2000) =>
  explore(() => ({ ...construction, ignoresCuts }), { learn: "random-cut", maxStates });

/** One random run on a random formula, as a schedule that asks nothing. */
function recordedRun(seed) {
  const choose = seededChoice(seed);
  const literal = () => (1 + choose(7)) * (choose(2) ? 1 : -1);
  const clauses = Array.from({ length: 20 }, () => Array.from({ length: 2 + choose(2) }, literal));
  const commands = [];
  const base = { formula: new Formula(7, clauses), forgetsEagerly: choose(8) > 0 };
  function* schedule() {
    for (;;) {
      yield propagate();
      const [mode, x] = [yield* ask((view) => view.mode), literal()];
      if (mode === "SAT" || mode === "UNSAT") return;
      if (mode !== "CONFLICT" && (yield* ask((view) => view.positionOf(x)))) continue;
      commands.push(mode === "CONFLICT" ? learn(choose(8) ? {} : { keepAs: 0 }) : decide(x));
      yield commands.at(-1);
    }
  }
  prove({ ...base, schedule });
  return { ...base, schedule: () => [...commands, propagate()].values() };
}

test("merging cuts gives the verdict and the space of following each, and bounds the time", () => {
  const seen = { merged: 0, deeper: 0, failing: 0 };
  for (let seed = 0; seed < 100; seed++) {
    const construction = recordedRun(seed);
    const [merged, exact] = [true, false].map((merges) => everyCut(construction, merges, 1e5));
    expect(merged.worst?.space, `seed ${seed}`).toBe(exact.worst?.space);
    expect(merged.worst?.time ?? 0).toBeGreaterThanOrEqual(exact.worst?.time ?? 0);
    if (merged.mergedCuts) seen[merged.states < exact.states ? "deeper" : "merged"]++;
    if (!exact.worst) seen.failing++;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1);
});

test("the procedure for any cut passes, where following each cut is past the budget", () => {
  const construction = anyCutPebble(pyramidTree(1));
  expect(everyCut(construction, true)).toMatchObject({ mergedCuts: true, worst: { space: 6 } });
  expect(() => everyCut(construction, false, 500)).toThrow("past its budget");
});

test("a construction is not taken at its word", () => {
  const papers = binaryPebble(robustTree(depthFirstTree(path(2))));
  expect(everyCut(papers, true, 1e5)).toMatchObject({ worst: null, report: { legal: false } });
});

test("nor where a spent clause propagates again, which a deeper cut of it would not", () => {
  const [a, b, x, y, z] = [1, 2, 3, 4, 5];
  const bothWays = (clause, last) => [last, -last].map((literal) => [...clause, literal]);
  const clauses = [...bothWays([b], a), ...bothWays([-b, -x], y), ...bothWays([-a, x], z)];
  const commands = [decide(a), decide(x), learn(), learn(), propagated(-x), decide(y), decide(z)];
  const construction = { formula: new Formula(5, clauses), schedule: () => commands.values() };
  expect(explore(construction, { learn: "random-uip" }).worst).not.toBeNull();
  expect(everyCut(construction, true).worst).toBeNull();
});
