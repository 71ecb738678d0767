/** Lemma 6.4, in its full generality: any subgrid, any reasons on its border, any decisions inside. */
import fc from "fast-check";
import { type Clause, Formula, type Literal } from "../../src/cdcl-model/formula.js";
import { byVariable } from "../../src/cdcl-model/view.js";
import { type Driver, drive } from "../../src/engine/driver/driver.js";
import { ORDERS } from "../../src/engine/driver/order.js";
import { type Choose, seededChoice } from "../../src/engine/driver/random.js";
import { showClause } from "../../src/io/notation.js";
import { tseitinFormula } from "../../src/tseitin/formula.js";
import { Grid } from "../../src/tseitin/grid.js";
import { type Claim, cover, defineClaim, ensure } from "../claim.js";
import { ensureLegal } from "../reports.js";
import { cnfFile } from "../witnesses.js";

/** A state that meets the lemma's hypotheses, and the clause that the lemma promises. */
interface Setting {
  readonly formula: Formula;
  readonly decisions: readonly Literal[];
  /** E_[l,r] */
  readonly inner: readonly number[];
  readonly clause: Clause;
}

/** The R_i are drawn from so many variables outside the grid. */
const OUTSIDE = 3;

const lemma64 = defineClaim({
  id: "lemma-6.4",
  statement:
    "For w ≥ 2, let the borders of a subgrid be assigned with odd charge, ℓ₀ … ℓ_{2w−1} last, and " +
    "ℓ_k be the last decision. Whatever is decided inside, the first conflict that backtracks from " +
    "ℓ_k teaches 1UIP the clause ¬ℓ₀ ∨ … ∨ ¬ℓ_k ∨ ⋁_{i>k} R_i ∨ ⋁ ¬B.",
  instances: fc.record({
    rows: fc.integer({ min: 2, max: 3 }),
    columns: fc.integer({ min: 2, max: 4 }),
    order: fc.constantFrom(...ORDERS),
    seed: fc.noBias(fc.nat(9999)),
  }),
  covers: {
    "B is not empty": 0.05,
    "a propagation after ℓ_k": 0.2,
    "an R_i that is not empty": 0.1,
  },
  check({ rows, columns, order, seed }) {
    const choose = seededChoice(seed);
    const setting = randomSetting(new Grid(rows, columns), choose);
    const { formula } = setting;
    const show = (clause: Clause): string => showClause(formula, [...clause].sort(byVariable));
    const report = drive(formula, { order, seed }, (solver) => {
      const [actual, expected] = [
        show(refuteInside(solver, setting, choose)),
        show(setting.clause),
      ];
      ensure(actual === expected, `the solver learns ${actual}, not ${expected}`);
    });
    ensureLegal(report);
  },
  witness({ rows, columns, order, seed }) {
    const { formula, decisions } = randomSetting(new Grid(rows, columns), seededChoice(seed));
    return {
      description: `grid:${rows}x${columns}, decisions ${decisions.join(" ")}, order ${order}, seed ${seed}`,
      files: cnfFile(formula),
    };
  },
});

function randomSetting(grid: Grid, choose: Choose): Setting {
  const l = choose(grid.columns);
  const r = l + choose(Math.min(l === 0 ? grid.columns - 1 : grid.columns - l, 5 - grid.rows));
  const signed = (edges: number[]): Literal[] => edges.map((edge) => (choose(2) ? edge : -edge));
  const cuts = [grid.cut(l - 1), grid.cut(r)].filter((cut) => cut.length > 0).map(signed);
  const [last, others = []] = choose(2) ? cuts : cuts.reverse();
  const ones = [...last, ...others].filter((literal) => literal > 0).length;
  if ((ones + (l === 0 ? 1 : 0)) % 2 === 0) last[0] = -last[0];

  // An ℓ_i is made a propagation by an extra clause, which holds ¬ℓ_{i−1} to keep the order.
  const outside = Array.from({ length: OUTSIDE }, (_, i) => grid.variables + i + 1);
  const reasons = last.map((literal, i) => {
    if (i === 0 || choose(2) === 0) return undefined;
    const earlier = [...outside, ...others, ...last.slice(0, i - 1)].filter(() => choose(3) === 0);
    return [literal, -last[i - 1], ...earlier.map((each) => -each)];
  });
  const k = reasons.lastIndexOf(undefined);
  const rest = reasons.slice(k + 1).flatMap((reason) => reason ?? []);
  const fromOutside = rest.filter((literal) => outside.includes(-literal));
  const extra = reasons.filter((reason) => reason !== undefined);
  cover("B is not empty", others.length > 0);
  cover("a propagation after ℓ_k", rest.length > 0);
  cover("an R_i that is not empty", fromOutside.length > 0);
  return {
    formula: new Formula(grid.variables + OUTSIDE, [...tseitinFormula(grid).clauses(), ...extra]),
    decisions: [...outside, ...others, ...last.filter((_, i) => !reasons[i])],
    inner: grid.subgrid(l, r),
    clause: [
      ...new Set([...[...last.slice(0, k + 1), ...others].map((each) => -each), ...fromOutside]),
    ],
  };
}

/** Decides at random inside, and gives the first clause that backtracks from ℓ_k. */
function refuteInside(solver: Driver, { decisions, inner }: Setting, choose: Choose): Clause {
  const { view } = solver;
  for (;;) {
    if (view.mode === "UNIT") solver.propagate();
    else if (view.mode === "CONFLICT") {
      const id = solver.learn(solver.analyse());
      if (view.level < decisions.length) return view.clause(id) ?? [];
    } else if (view.level < decisions.length) solver.decide(decisions[view.level]);
    else {
      const open = inner.filter((edge) => view.positionOf(edge) === 0);
      ensure(open.length > 0, "the subgrid is satisfied");
      solver.decide(open[choose(open.length)] * (choose(2) ? 1 : -1));
    }
  }
}

export const claims: readonly Claim[] = [lemma64];
