/** Atserias, Fichte and Thurley, Clause-Learning Algorithms with Many Restarts and Bounded-Width Resolution. */
import fc from "fast-check";
import { Formula } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { prove } from "../../src/engine/driver/prove.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import type { Observer } from "../../src/systems/cdcl/replay.js";
import { type Claim, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { isPartOf } from "../clauses.js";
import { behind } from "../generators/formulas.js";
import { between } from "../generators/numbers.js";
import { randomSearch } from "../generators/searches.js";
import { ensureLegal } from "../reports.js";
import { tested } from "../saboteur.js";

const seeds = between(0, 2 ** 30);

/** All four clauses on the last two variables, behind pigeons that would keep a solver busy for ever. */
function hidden(pigeons: number): Formula {
  const decoy = pigeonholeFormula(pigeons);
  const core = behind(
    decoy.variables,
    new Formula(2, [
      [1, 2],
      [1, -2],
      [-1, 2],
      [-1, -2],
    ]),
  );
  return new Formula(core.variables, [...decoy.clauses(), ...core.clauses()]);
}

const theorem = defineClaim({
  id: "atserias-theorem-13",
  statement:
    "With random decisions, the decision scheme and a restart after each conflict, a formula on n " +
    "variables with a refutation of width k and length m is refuted within 4m·ln(4m)·n^k " +
    "conflicts, with probability at least 1/2. Here k = 2, m = 7 and n ≥ 134, so the bound is far below 2ⁿ.",
  probability: 1 / 2,
  error: 1e-6,
  runs: 25,
  instances: fc.tuple(between(12, 16), seeds),
  check([pigeons, seed]) {
    const formula = hidden(pigeons);
    const [k, m] = [2, 7];
    const bound = Math.floor(4 * m * Math.log(4 * m) * formula.variables ** k);
    const search = tested(randomSearch)(formula, { seed, restarts: true, maxConflicts: bound });
    const { verdict, learned } = ensureLegal(prove(search, { learn: "decision" }));
    ensure(verdict === "UNSAT", `it is not refuted after ${learned} conflicts`);
    ensureAtMost("the conflicts", learned + 1, bound);
  },
});

const N = 8;
/** x₁ ∨ x₂ follows from the first two clauses. The others lead most rounds to another conflict. */
const ONE_STEP = new Formula(N, [
  [1, 2, 3],
  [1, 2, -3],
  ...upTo(N - 4).flatMap((i) => [
    [i + 4, 4],
    [i + 4, -4],
  ]),
]);

const round = defineClaim({
  id: "atserias-round",
  place: "proof of Theorem 13",
  statement:
    "If the database has both premises of a resolvent, all of width at most k, and does not absorb it, " +
    `one round of random decisions learns a part of it with probability at least 1/(4n^k). Here k = 3 and n = ${N}.`,
  probability: 1 / (4 * N ** 3),
  error: 1e-6,
  runs: 600,
  instances: seeds,
  check(seed) {
    let first: readonly number[] | undefined;
    const observer: Observer = {
      after(element) {
        if (element.kind === "learn") first ??= element.literals;
      },
    };
    const search = tested(randomSearch)(ONE_STEP, { seed, maxConflicts: 1 });
    ensureLegal(prove(search, { learn: "decision", observer }));
    ensure(first && isPartOf(first, [1, 2]), "the round learns no part of x₁ ∨ x₂");
  },
});

export const claims: readonly Claim[] = [theorem, round];
