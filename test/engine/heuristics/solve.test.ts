import { execSync, spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formulas } from "../../../properties/generators/formulas.js";
import { Formula } from "../../../src/cdcl-model/formula.js";
import { seededChoice } from "../../../src/engine/driver/random.js";
import { solve } from "../../../src/engine/heuristics/solve.js";
import { orderingFormula } from "../../../src/formulas/ordering.js";
import { pigeonholeFormula } from "../../../src/formulas/pigeonhole.js";
import { written } from "../../../src/io/byte-writer.js";
import { writeDimacs } from "../../../src/io/dimacs.js";
import { randomDag } from "../../../src/pebbling/families/random.js";
import { pebblingFormula } from "../../../src/pebbling/formula.js";
import { check } from "../../../src/systems/cdcl/replay.js";
import { tseitinFormula } from "../../../src/tseitin/formula.js";
import { Grid } from "../../../src/tseitin/grid.js";
import { workspace } from "../../support/cli.js";
import { policies, random3Cnf, solved, thresholdFormulas } from "./support.js";

const HARD = random3Cnf(70, 1, 5);
const hasCadical = spawnSync("cadical", ["--version"]).status === 0;

const between = (min, max) => fc.integer({ min, max });

/** A structured formula, or the same without one clause, which mostly makes it satisfiable. */
const structured = fc
  .tuple(
    fc.oneof(
      fc.tuple(between(2, 6), fc.nat(99)).map(([n, seed]) => pebblingFormula(randomDag(n, seed))),
      between(2, 3).map((columns) => tseitinFormula(new Grid(2, columns))),
      between(2, 5).map((pigeons) => pigeonholeFormula(pigeons)),
      between(2, 5).map((elements) => orderingFormula(elements)),
    ),
    fc.option(fc.nat(), { freq: 2 }),
  )
  .map(([formula, seed]) => {
    const dropped = seed === null ? -1 : seededChoice(seed)(formula.clauseCount);
    return new Formula(
      formula.variables,
      [...formula.clauses()].filter((_, index) => index !== dropped),
    );
  });

test.runIf(hasCadical)("solve agrees with cadical on 300 formulas, and each trace replays", () => {
  const cases = fc.sample(
    fc.tuple(fc.oneof(formulas(), thresholdFormulas, structured), policies),
    300,
  );
  const files = cases.map(([formula], index) => [
    `${1000 + index}.cnf`,
    written((output) => writeDimacs(formula, output)),
  ]);
  // One shell for all: a fork of this process costs more than cadical does.
  const { folder: cwd } = workspace(Object.fromEntries(files));
  const answers = execSync("for f in *.cnf; do cadical -q -n $f; done; true", {
    cwd,
    encoding: "utf8",
  }).match(/(UN)?SAT/g);

  const verdicts = cases.map(([formula, options]) => {
    const { report, trace } = solved(formula, options);
    const { verdict, time, space } = report;
    expect(check(formula, trace)).toMatchObject({ legal: true, verdict, time, space });
    return verdict;
  });
  expect(verdicts).toEqual(answers);
  for (const verdict of ["SAT", "UNSAT"])
    expect(verdicts.filter((each) => each === verdict).length).toBeGreaterThan(60);
});

test("an assignment satisfies every clause", () => {
  const formula = random3Cnf(60, 2, 3.5);
  const { assignment } = solve(formula);
  for (const clause of formula.clauses())
    expect(clause.some((each) => assignment.includes(each))).toBe(true);
});

test("formulas that need no search", () => {
  expect(solve(new Formula(0, []))).toMatchObject({ verdict: "SAT", assignment: [] });
  expect(solve(new Formula(1, [[]]), { maxSpace: 0 })).toMatchObject({ verdict: "UNSAT", time: 0 });
});

test("a limit on space is kept, and refused only if the last decision left nothing to delete", () => {
  const adversary = fc.record({
    learn: fc.constantFrom("1uip", "last-uip", "decision", "all-decisions"),
    order: fc.constantFrom("first", "last"),
  });
  const outcomes = new Set();
  fc.assert(
    fc.property(
      thresholdFormulas,
      policies,
      adversary,
      fc.nat(10),
      (formula, chosen, schemes, maxSpace) => {
        let deletable = 0;
        const before = (element, view) => {
          if (element.kind !== "decide") return;
          deletable = view.learnedClauses().filter((id) => view.propagatedBy(id) === 0).length;
        };
        const report = solve(formula, {
          ...chosen,
          ...schemes,
          maxSpace,
          maxConflicts: 500,
          observer: { before },
        });
        expect(report.space).toBeLessThanOrEqual(maxSpace);
        if (report.stopped?.limit === "space") expect(deletable).toBe(0);
        else if (report.verdict) expect(report.verdict).toBe(solve(formula).verdict);
        outcomes.add(report.verdict ?? report.stopped.limit);
      },
    ),
    { numRuns: 60 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(["SAT", "UNSAT", "space"]));
});

test("a limit on space is used in full, and changes nothing until it is reached", () => {
  const free = solved(HARD, { reduce: "none" });
  expect(solved(HARD, { reduce: "none", maxSpace: free.report.space }).trace).toEqual(free.trace);
  expect(solve(HARD, { reduce: "none", maxSpace: 25 })).toMatchObject({
    verdict: "UNSAT",
    space: 25,
  });
});

test("a run that reaches a limit is legal and unfinished", () => {
  const unfinished = { legal: true, verdict: null };
  expect(solve(HARD, { maxConflicts: 10 })).toMatchObject({
    ...unfinished,
    learned: 10,
    stopped: { limit: "conflicts" },
  });
  expect(solve(HARD, { timeLimit: 0 })).toMatchObject({
    ...unfinished,
    stopped: { limit: "time" },
  });
  expect(solve(HARD, { maxConflicts: solve(HARD).learned }).verdict).toBe("UNSAT");
});

test.each([
  [{ decide: "vsid" }, "decide is one of vsids, fixed, ordered, random, minisat, not vsid"],
  [{ restarts: false }, "restarts is one of"],
  [{ maxSpace: 1.5 }, "maxSpace is a whole number"],
  [{ lubyUnit: 0 }, "lubyUnit is a whole number from 1"],
  [{ reduceGrowth: 2 }, "from 0 to 1"],
  [{ timeLimit: Number.NaN }, "timeLimit"],
  [{ maxSpace: 9, order: "random" }, "not random"],
])("%j is refused", (options, message) => {
  expect(() => solve(HARD, options)).toThrow(message);
});

test.each(["none", "all", "lbd", "activity", "minisat"])(
  "it goes on from a start that has deleted a clause, with the reduction %s",
  (reduce) => {
    const formula = new Formula(4, [
      [-3, -1, 2],
      [-3, -1, -2],
    ]);
    const prefix = [
      { kind: "decide", literal: 3 },
      { kind: "decide", literal: 1 },
      { kind: "propagate", literal: 2, reason: 1 },
      { kind: "learn", id: 3, literals: [-3, -1], chain: [2, 1] },
      { kind: "propagate", literal: -1, reason: 3 },
      { kind: "restart" },
      { kind: "delete", id: 3 },
    ];
    expect(solve(formula, { prefix, reduce })).toMatchObject({ verdict: "SAT", deletions: 1 });
  },
);
