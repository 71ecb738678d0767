/** The exhaustive adversary on schedules that do all that a user can. */
import { describe, expect, test } from "vitest";
import { Formula } from "../../src/cdcl-model/formula.js";
import * as c from "../../src/engine/driver/commands.js";
import { prove } from "../../src/engine/driver/prove.js";
import { explore } from "../../src/search/explore/explore.js";
import { everyRun } from "./every-run.js";
import { compareOnRandomSchedules, READS, reading } from "./random-schedules.js";

test("on random schedules it finds what a search that merges nothing finds", () => {
  compareOnRandomSchedules(300, 100_000);
});

test.each(READS)("after runs have merged, the schedule meets every result of %s", (name) => {
  const eitherWay = (clause, last) => [last, -last].map((literal) => [...clause, literal]);
  const clauses = [
    [-1, 3],
    ...eitherWay([-3], 2),
    ...eitherWay([-5, -1], 2),
    ...eitherWay([1, -5], 4),
  ];
  const formula = new Formula(9, [
    ...clauses.map((clause) => [-9, ...clause]),
    ...eitherWay([-6, -7], 2),
    [-8, 6],
    [-8, 7],
  ]);
  // Deciding 5 and 1 costs one conflict or two, so the next clause has one of two ids. It is a
  // reason, then unit, and then falsified.
  const stages = [
    [c.decide(9), c.decide(5), c.decide(1), c.settle(), c.restart(), c.forgetSpent()],
    [c.decide(6), c.decide(7), c.learn({ keepAs: 0 })],
    [c.restart(), c.decide(6)],
    [
      c.restart(),
      c.decide(8),
      c.propagate({ choose: 6 }),
      c.propagate({ choose: 7, reason: [-8, 7] }),
    ],
  ];
  for (const argument of [2, 7, formula.clauseCount + 2]) {
    const construction = (histories) => ({
      formula,
      *schedule() {
        const history = [];
        for (const stage of stages) {
          yield* stage;
          history.push(yield* c.ask(reading(name, argument)));
        }
        histories.add(JSON.stringify(history));
        yield* [
          c.learn({ choose: [-8] }),
          ...[-9, -5, -1, -3, -6, 7, 2, 4].map(c.decide),
          c.propagate(),
        ];
      },
    });
    const [possible, met] = [new Set(), new Set()];
    const { failures, time, space } = everyRun(() => construction(possible), "random-uip", 1000);
    expect(failures).toBe(0);
    expect(explore(() => construction(met), { learn: "random-uip" }).worst).toEqual({
      time,
      space,
    });
    expect(met).toEqual(possible);
  }
});

/** Deciding 1 gives 2 and 3 in either order, and 3 for either of two reasons. 4 is open. */
const formula = new Formula(4, [
  [-1, 3],
  [-1, -2, 3],
  [-1, 2],
]);
const afterOne = (rest) => ({
  formula,
  *schedule() {
    yield* [c.decide(1), c.propagate()];
    yield* rest();
  },
});

describe("a schedule that does not repeat itself is refused", () => {
  test("if it counts its starts", () => {
    let starts = 0;
    const construction = afterOne(() => [c.decide(starts++ === 0 ? 4 : -4)]);
    expect(() => explore(construction)).toThrow("it came to decide(4), and now to decide(-4)");
  });

  test.each([1, 2])("if only its first start looks out for reason %i", (reason) => {
    const build = () => {
      let starts = 0;
      return afterOne(function* () {
        const isFirst = starts++ === 0;
        yield c.decide((yield* c.ask((view) => view.reasonOf(3))) === reason && isFirst ? 3 : 4);
      });
    };
    expect(() => explore(build)).toThrow("does not repeat itself");
    // One of the two reasons comes in a later start, where the object no longer looks out for it.
    expect(() => explore(build())).toThrow(/does not repeat itself|builds the construction anew/);
  });

  test("if its formula changes", () => {
    let builds = 0;
    const build = () => ({
      ...afterOne(function* () {
        yield* c.ask((view) => view.reasonOf(3));
        yield c.decide(4);
      }),
      formula: new Formula(4, [...formula.clauses(), ...(builds++ ? [[4]] : [])]),
    });
    expect(() => explore(build)).toThrow("its formula had changed");
  });
});

test("an object shows a failure, but not that every start is legal", () => {
  const deciding = (literalFor) =>
    afterOne(function* () {
      yield c.decide(literalFor(yield* c.ask((view) => view.reasonOf(3))));
    });
  expect(explore(deciding((reason) => (reason === 1 ? 4 : 3))).worst).toBeNull();
  expect(() => explore(deciding(() => 4))).toThrow("builds the construction anew");
  expect(explore(() => deciding(() => 4)).worst).toEqual({ time: 4, space: 0 });
});

test("a schedule cannot swallow a limit, and the limit names the read that cost so much", () => {
  const construction = afterOne(function* () {
    yield* c.ask((view) => {
      try {
        return view.positionOf(2);
      } catch {
        return 0;
      }
    });
    yield c.decide(4);
  });
  expect(() => explore(construction, { maxStates: 7 })).toThrow("view.positionOf(2) tells apart");
});

test("what the runs would not be held to is refused", () => {
  const construction = afterOne(() => [c.decide(4)]);
  expect(() => explore(construction, { observer: {} })).toThrow("not observer");
  expect(() => explore(afterOne(() => [c.release({})]))).toThrow("a tag is a string");
  expect(() => prove(afterOne(() => [c.expectThat(() => true)]))).toThrow("as a string");
});
