/**
 * The separations rest on `optimum`, which prunes its search. A wrong pruning seldom changes a
 * front, so each argument is also tested move by move.
 */
import fc from "fast-check";
import type { Formula } from "../../src/cdcl-model/formula.js";
import { SCHEMES } from "../../src/cdcl-model/rules.js";
import { seededChoice } from "../../src/engine/driver/random.js";
import { exactJobs } from "../../src/search/optimum/exact/fastest.js";
import {
  type Move,
  Moves,
  type Pruning,
  type Rules,
} from "../../src/search/optimum/exact/moves.js";
import { Front } from "../../src/search/optimum/front.js";
import type { Parts } from "../../src/search/optimum/masks/cheapest-path.js";
import { axiomsOf } from "../../src/search/optimum/masks/masks.js";
import { Race, resultOf } from "../../src/search/optimum/race.js";
import { type Claim, defineClaim, ensure } from "../claim.js";
import { between } from "../generators/numbers.js";
import { someMinimalFormulas } from "./small-formulas.js";

const restrictions = fc.noBias(
  fc.record({ scheme: fc.constantFrom(...SCHEMES), restarts: fc.boolean() }),
);

function movesFrom(state: Parts | undefined, rules: Rules): (Move & { to: Parts; end: string })[] {
  const found: (Move & { to: Parts; end: string })[] = [];
  const moves = new Moves(rules);
  moves.from(state, (move) => {
    const to = moves.after(move);
    const [, decisions, reasons] = to;
    const end = move.mode === "UNSAT" ? "UNSAT" : `${decisions}|${[...reasons].sort()}`;
    found.push({ ...move, to, end });
  });
  return found;
}

/** It can delete its other clauses later, at no more cost in all. */
function isAsGood(kept: Move, pruned: Move): boolean {
  if (kept.space > pruned.space) return false;
  if (kept.mode === "UNSAT") return kept.cost <= pruned.cost;
  const cost = kept.cost + kept.learned.length - pruned.learned.length;
  return cost <= pruned.cost && pruned.learned.every((each) => kept.learned.includes(each));
}

const moves = defineClaim({
  id: "optimum-moves",
  place: "Ours",
  statement:
    "For each move that the exact search prunes, it keeps one that ends on the same trail and is as good.",
  runs: 40,
  instances: fc.tuple(someMinimalFormulas(5), restrictions, between(2, 6), fc.nat()),
  check([formula, solver, space, seed]) {
    const rules = {
      ...solver,
      variables: formula.variables,
      axioms: axiomsOf(formula),
      leastSpace: space - 1,
      mostSpace: space,
      aim: "time",
    } as const;
    const choose = seededChoice(seed);
    let state: Parts | undefined;
    for (let length = 0; length < 15; length++) {
      const kept = movesFrom(state, { ...rules, without: [] });
      const all = movesFrom(state, { ...rules, without: ["lateDeletion", "oneOrder", "cheapest"] });
      const lost = all.find((move) => !kept.some((k) => k.end === move.end && isAsGood(k, move)));
      ensure(!lost, `after ${length} moves, one of cost ${lost?.cost} is lost`);
      const open = kept.flatMap((move) => (move.mode === "UNSAT" ? [] : [move.to]));
      state = open.length > 0 ? open[choose(open.length)] : undefined;
    }
  },
});

/** By the exhaustive search alone, so that no run from elsewhere hides one that it misses. */
function exactFront(
  formula: Formula,
  solver: Pick<Rules, "scheme" | "restarts">,
  without: readonly Pruning[],
): string {
  const front = new Front(formula, solver, Infinity);
  resultOf(new Race({}).run(exactJobs(front, without), [], () => front.isProved));
  return front.points.map(({ space, time }) => `${space}:${time}`).join(" ");
}

const fronts = defineClaim({
  id: "optimum-fronts",
  place: "Ours",
  statement:
    "The exact search finds the same front without its symmetries, its estimate, early deletion, early restart and replay.",
  runs: 40,
  instances: fc.tuple(someMinimalFormulas(), restrictions),
  check([formula, solver]) {
    const pruned = exactFront(formula, solver, []);
    const plain = exactFront(formula, solver, [
      "symmetry",
      "estimate",
      "earlyDeletion",
      "earlyRestart",
      "replay",
    ]);
    ensure(pruned === plain, `the front is ${pruned}, and without them ${plain}`);
  },
});

export const claims: readonly Claim[] = [moves, fronts];
