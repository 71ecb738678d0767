/** Section 4. */

import fc from "fast-check";
import { type Formula, isLiteral, type Literal } from "../../src/cdcl-model/formula.js";
import { type SolverView, trailOf } from "../../src/cdcl-model/view.js";
import { prove } from "../../src/engine/driver/prove.js";
import {
  WORST_CASE_DECISIONS,
  type WorstCaseOptions,
  worstCase,
} from "../../src/engine/heuristics/worst-case.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import type { Observer } from "../../src/systems/cdcl/replay.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { adversaries, flagsOf } from "../generators/adversaries.js";
import { grownFrom } from "../generators/families.js";
import { behind, completeFormula, unsatisfiableFormulas } from "../generators/formulas.js";
import { ensureRefutation } from "../reports.js";
import { tested } from "../saboteur.js";
import { clausesOf, cnfFile } from "../witnesses.js";

function decisionsOf(picks: readonly number[], { variables }: Formula): Literal[] {
  return picks.filter((each) => isLiteral(each, variables));
}

/** Any decision scheme is any list of decisions, so the run must follow the list, and then its rule. */
function decisionScheme({ decisions = [], decide }: WorstCaseOptions): (view: SolverView) => void {
  const due = [...decisions];
  return (view) => {
    const literal = view.literalAt(view.trailLength);
    const wasOpen = (each: Literal): boolean =>
      [0, view.trailLength].includes(Math.abs(view.positionOf(each)));
    while (due.length > 0 && !wasOpen(due[0])) due.shift();
    let lowest = 1;
    while (!wasOpen(lowest)) lowest++;
    const given = due.shift();
    const expected = given ?? (decide === "fixed" ? -lowest : literal);
    ensure(literal === expected, `the solver decides ${literal}, not ${expected}`);
    cover("a decision from the list", given !== undefined);
    if (given || decide === "fixed") return;
    cover(`a random decision for ${literal > 0 ? 1 : 0}`);
    cover("a random decision out of order", Math.abs(literal) !== lowest);
  };
}

/** The proof's two steps: only reasons outlast a decision, and the string b(s) only ever rises. */
function proofSteps(afterDecision: (view: SolverView) => void): Observer {
  let last = "";
  return {
    after({ kind }, view) {
      if (kind !== "decide" && kind !== "propagate") return;
      const b = trailOf(view)
        .map(({ reason }) => (reason === null ? 0 : 1))
        .join("");
      ensure(b > last, `b(s) goes from ${last} to ${b}`);
      last = b;
      if (kind === "propagate") return;
      afterDecision(view);
      const spent = view.learnedClauses().find((id) => view.propagatedBy(id) === 0);
      ensure(spent === undefined, `clause ${spent} is no reason, and outlasts a decision`);
    },
  };
}

const theorem41 = defineClaim({
  id: "theorem-4.1",
  statement:
    "With any scheme, order and decisions, a solver that never restarts and keeps only reasons " +
    "refutes a formula on n ≥ 1 variables in space at most n − 1 and time at most (2n + 5)·2ⁿ.",
  runs: 150,
  instances: fc.record({
    formula: fc.oneof(
      { arbitrary: unsatisfiableFormulas({ maxVariables: 8 }), weight: 4 },
      { arbitrary: fc.integer({ min: 1, max: 6 }).map(completeFormula), weight: 1 },
    ),
    picks: fc.array(fc.integer({ min: -8, max: 8 }), { maxLength: 6 }),
    decide: fc.constantFrom(...WORST_CASE_DECISIONS),
    adversary: adversaries(),
  }),
  covers: {
    "a deletion": 0.1,
    "more learned clauses than variables": 0.05,
    "a decision from the list": 0.1,
    "a random decision for 0": 0.04,
    "a random decision for 1": 0.04,
    "a random decision out of order": 0.04,
  },
  grown: grownFrom(
    {
      "all clauses": completeFormula,
      "idle variables": (size) => behind(size, pigeonholeFormula(5)),
    },
    (formula) => ({
      formula,
      picks: [],
      decide: "fixed" as const,
      adversary: { learn: "decision", order: "first", seed: 0 } as const,
    }),
  ),
  work: 12_000,
  check({ formula, picks, decide, adversary }) {
    const n = formula.variables;
    const options = { decisions: decisionsOf(picks, formula), decide, seed: adversary.seed };
    const observer = proofSteps(decisionScheme(options));
    const report = prove(tested(worstCase)(formula, options), { ...adversary, observer });
    const { time, space, learned, deletions } = ensureRefutation(report);
    cover("a deletion", deletions > 0);
    cover("more learned clauses than variables", learned > n);
    ensureAtMost("the space", space, n - 1);
    ensureAtMost("the time", time, (2 * n + 5) * 2 ** n);
  },
  witness: ({ formula, picks, decide, adversary }) => ({
    description: `${formula.variables} variables, clauses ${clausesOf(formula)}`,
    command: `prove worst-case f.cnf --decisions first.txt --decide ${decide}${flagsOf(adversary)}`,
    files: { ...cnfFile(formula), "first.txt": `${decisionsOf(picks, formula).join(" ")}\n` },
  }),
});

export const claims: readonly Claim[] = [theorem41];
