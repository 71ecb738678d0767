/** A wrong pruning seldom changes a front, so these tests look at every state of small searches. */
import { expect, test } from "vitest";
import { Formula } from "../../../src/cdcl-model/formula.js";
import { Estimate } from "../../../src/search/optimum/exact/estimate.js";
import { backjumped } from "../../../src/search/optimum/exact/lessons.js";
import { Moves } from "../../../src/search/optimum/exact/moves.js";
import { EMPTY } from "../../../src/search/optimum/exact/trail.js";
import { axiomsOf, literalsOf, totalAssignments } from "../../../src/search/optimum/masks/masks.js";
import { ALL_RESTRICTIONS, formulaNamed, randomFormula } from "./support.js";

/** How many random formulas each test gets. */
const FORMULAS = Number(process.env.FORMULAS ?? 10);
const END = "refuted";

const nameOf = (lists) => lists.map((list) => [...list].sort()).join("|");

/** Every state by its name, with the moves out of it. */
function graphOf(formula, rules) {
  const moves = new Moves({ variables: formula.variables, axioms: axiomsOf(formula), ...rules });
  const graph = new Map([["start", { edges: [] }]]);
  for (const { state, edges } of graph.values()) {
    moves.from(state, (move) => {
      const [learned, decisions, reasons, space] = moves.after(move);
      const to =
        move.mode === "UNSAT" ? END : `${nameOf([learned, reasons])} ${decisions} ${space}`;
      edges.push({ to, move });
      if (to === END || graph.has(to)) return;
      graph.set(to, { state: moves.after(move), edges: [] });
    });
  }
  return graph;
}

/** For each state, the least time to a refutation within this space. */
function timesOf(graph, maxSpace) {
  const times = new Map([[END, 0]]);
  const backwards = [...graph].reverse();
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const [name, { edges }] of backwards) {
      for (const { to, move } of edges) {
        const time = move.space <= maxSpace ? move.cost + (times.get(to) ?? Infinity) : Infinity;
        if (time >= (times.get(name) ?? Infinity)) continue;
        times.set(name, time);
        hasChanged = true;
      }
    }
  }
  return times;
}

const cases = (variables, widths) =>
  Array.from({ length: FORMULAS }, (_, seed) => ({
    seed,
    formula: randomFormula(variables, widths, seed),
    ...ALL_RESTRICTIONS[seed % ALL_RESTRICTIONS.length],
  }));

/** Formulas whose axioms have a load, and on which it matters which clause is deleted. */
const DENSE = [
  new Formula(3, totalAssignments(3).map(literalsOf)),
  await formulaNamed("path:2"),
].map((formula, seed) => ({ seed, formula, scheme: "1uip", restarts: seed === 0 }));

/** The state after a move and after its last backjump, each with the rest of the move's cost. */
function pointsOf(move) {
  const last = move.lessons.slice(-1).map((lesson) => {
    return [{ ...move, mode: "UNIT", trail: backjumped(lesson) }, move.cost - lesson.time];
  });
  return move.mode === "UNSAT" ? last : [[move, 0], ...last];
}

test("no state has a faster finish than its estimate, and some have one that fast", () => {
  const tight = { time: 0, timeAndSpace: 0 };
  for (const { formula, seed, ...solver } of [...DENSE, ...cases(3, [2, 3, 3, 3])]) {
    const rules = { ...solver, leastSpace: 3, mostSpace: 3, aim: "time", without: [] };
    const graph = graphOf(formula, rules);
    const times = timesOf(graph, 3);
    const estimate = new Estimate(formula.variables, axiomsOf(formula));
    for (const { to, move } of [...graph.values()].flatMap(({ edges }) => edges)) {
      for (const [point, rest] of times.has(to) ? pointsOf(move) : []) {
        const bound = estimate.after(point);
        const time = rest + times.get(to);
        for (const [name, least] of Object.entries({ time, timeAndSpace: time + 3 })) {
          if (bound[name] > least)
            expect.fail(`seed ${seed}: ${name} ${least}, not ${bound[name]}`);
          if (bound[name] === least) tight[name]++;
        }
      }
    }
  }
  expect(Math.min(tight.time, tight.timeAndSpace)).toBeGreaterThan(50);
});

test("with early and late deletion, each state has as fast a finish in each space", () => {
  for (const { formula, seed, ...solver } of [...DENSE, ...cases(4, [2, 3, 3, 4, 4, 4])]) {
    const rules = { ...solver, leastSpace: 1, mostSpace: 3, aim: "time" };
    const pruned = graphOf(formula, { ...rules, without: [] });
    const plain = graphOf(formula, { ...rules, without: ["earlyDeletion", "lateDeletion"] });
    for (const space of [1, 2, 3]) {
      const [times, expected] = [timesOf(pruned, space), timesOf(plain, space)];
      const names = [...pruned.keys()].filter((name) => plain.has(name));
      expect(
        names.filter((name) => times.get(name) !== expected.get(name)),
        `seed ${seed}`,
      ).toEqual([]);
    }
  }
});

test("with replay and early restart, the search reaches the same sets of learned clauses", () => {
  for (const { formula, seed, scheme } of cases(5, [2, 3, 3, 4])) {
    const space = scheme === "asserting" ? 1 : 2;
    const rules = { scheme, restarts: true, aim: "space", leastSpace: space, mostSpace: space };
    const statesFrom = (origin, without) =>
      [...graphOf(formula, { ...rules, origin, without }).values()].flatMap(({ state }) =>
        state ? [state] : [],
      );
    // A prefix that has just deleted a clause, so that no restart can come next.
    const [learned] =
      statesFrom(undefined, []).findLast((state) => !(state[1][0] || state[2][0])) ?? [];
    const afterDeletion = learned && { trail: EMPTY, learned, falsified: [], hasDeleted: true };
    for (const origin of [undefined, afterDeletion]) {
      const [pruned, plain] = [[], ["replay", "earlyRestart"]].map(
        (without) => new Set(statesFrom(origin, without).map(([clauses]) => nameOf([clauses]))),
      );
      expect(pruned, `seed ${seed}`).toEqual(plain);
    }
  }
});
