/** Section 6: the upper bounds of Theorem 6.3, and the lemmas on its two procedures. */

import type { SolverView } from "../../src/cdcl-model/view.js";
import type { Construction } from "../../src/engine/driver/construction.js";
import type { Cost } from "../../src/pebbling/game.js";
import { tseitinFormula } from "../../src/tseitin/formula.js";
import { Grid } from "../../src/tseitin/grid.js";
import { solveDp, solveDpConflicts } from "../../src/tseitin/solve-dp.js";
import { solveTreelike, solveTreelikeConflicts } from "../../src/tseitin/solve-treelike.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { EVERY_UIP, FOUR_SOLVERS, flagsOf, type Opponent } from "../generators/adversaries.js";
import { ALL_GRIDS, against, derived } from "../generators/enumerations.js";
import { GRIDS, paired } from "../generators/families.js";
import { grids, gridsWith } from "../generators/grids.js";
import { ensureCost, runWithoutRestarts, worstRun } from "../reports.js";
import { tested } from "../saboteur.js";
import { clausesOf, familyWitness, type Witness } from "../witnesses.js";
import { type Contract, holdTo } from "./procedure-contract.js";

type Instance = [grid: Grid, opponent: Opponent];

const WIDE = { minRows: 2, minColumns: 2 };
/** On these a procedure recurses deeper. */
const LONG = [new Grid(2, 8), new Grid(3, 4)];
const ALL_WIDE = derived(
  ALL_GRIDS,
  (grid) => (grid.rows >= 2 && grid.columns >= 2 ? [grid] : []),
  (scope) => `${scope} with w, ℓ ≥ 2`,
);

function witness(command: string, flags = ""): (instance: Instance) => Witness {
  return ([grid, opponent]) => familyWitness(grid, `prove ${command}`, flags + flagsOf(opponent));
}

function spaceOfSolveDp({ rows: w }: Grid): number {
  return 2 ** (2 * w) + 5 * w;
}

function checkTheorem([grid, opponent]: Instance, asPrinted: boolean): void {
  const { rows: w, columns: l } = grid;
  const depth = Math.ceil(Math.log2(l));
  const clauses = clausesOf(tseitinFormula(grid));
  const run = (name: string, construction: Construction, conflicts: number, bound: Cost): void => {
    ensure(clausesOf(construction.formula) === clauses, `${name} refutes another formula`);
    const report = runWithoutRestarts(construction, opponent);
    const found = report.learned + 1;
    ensure(found === conflicts, `${name} has ${found} conflicts, not ${conflicts}`);
    ensureCost(name, report, bound);
  };
  const short = { time: 2 * 2 ** (5 * w) * l, space: spaceOfSolveDp(grid) };
  const small = { time: 8 * 2 ** (w + 2 * w * depth), space: 2 * w * (depth + 1) };
  run("SolveDP", tested(solveDp)(grid, { asPrinted }), solveDpConflicts(grid), short);
  const conflicts = solveTreelikeConflicts(grid);
  run("SolveTreelike", tested(solveTreelike)(grid, { asPrinted }), conflicts, small);
  cover("one row of four columns or more", w === 1 && l >= 4);
  cover("one column", l === 1);
  cover("a recursion with w ≥ 2", w >= 2 && l >= 3);
}

const theorem63 = defineClaim<Instance>({
  id: "theorem-6.3",
  statement:
    "Under every UIP scheme and without restarts, SolveDP refutes the w × ℓ grid in time at most " +
    "2·2^(5w)·ℓ and space at most 2^(2w) + 5w, and SolveTreelike in time at most " +
    "8·2^(w + 2w⌈log₂ ℓ⌉) and space at most 2w·(⌈log₂ ℓ⌉ + 1). At w = 1 they take the columns in twos.",
  runs: 24,
  ...against(EVERY_UIP, grids(), ALL_GRIDS),
  covers: {
    "one row of four columns or more": 0.06,
    "one column": 0.06,
    "a recursion with w ≥ 2": 0.04,
  },
  grown: paired(GRIDS, {}),
  work: 600_000,
  check: (instance) => checkTheorem(instance, false),
  witness: witness("solve-dp"),
});

const theorem63AsPrinted = defineClaim<Instance>({
  id: "theorem-6.3-as-printed",
  statement: "The printed SolveDP and SolveTreelike refute every grid, within the same bounds.",
  kind: "gap in a proof",
  ...against(EVERY_UIP, grids(), ALL_GRIDS),
  check: (instance) => checkTheorem(instance, true),
  witness: witness("solve-dp", " --as-printed"),
});

const lemma65 = defineClaim<Instance>({
  id: "lemma-6.5",
  statement:
    "For w ≥ 2, each call SolveDP(j) meets the lemma's preconditions, takes time at most " +
    "2·2^(5w)·(j + 1) and space at most 2^(2w) + 5w, keeps all of L_j, and ends in UNSAT or in " +
    "learning ⋁EH_{j+1}, which flips the last decision and changes nothing else on the trail.",
  runs: 12,
  ...against(FOUR_SOLVERS, gridsWith(LONG, WIDE), ALL_WIDE),
  covers: { "an L_j to forget": 0.15, "a recursion with w ≥ 3": 0.06 },
  grown: (size) => [new Grid(2, size + 1), { learn: "last-uip" }],
  check([grid, opponent]) {
    const observer = holdTo("SolveDP", ([j], view) => solveDpContract(grid, j, view));
    worstRun(tested(solveDp)(grid), opponent, observer);
  },
  witness: witness("solve-dp"),
});

function solveDpContract(grid: Grid, j: number, entry: SolverView): Contract {
  const border = grid.cut(j + 1);
  const before = literalsOn(entry);
  const start = entry.measures.time;
  ensure(entry.level === before.length, "the trail has a propagation");
  const zeroes = border.map((edge) => -edge);
  ensure(
    `${before.slice(-2 * grid.rows)}` === `${zeroes}`,
    "the trail does not end in EH_{j+1} = 0",
  );
  return {
    atFirstDecision: (view) => ensureUntouched(view, grid.subgrid(0, j + 1)),
    afterLastConflict(view) {
      ensureAtMost("the time", view.measures.time - start, 2 * 2 ** (5 * grid.rows) * (j + 1));
      ensureAtMost("the space", view.measures.space, spaceOfSolveDp(grid));
      cover("an L_j to forget", j >= 2);
      cover("a recursion with w ≥ 3", j >= 1 && grid.rows >= 3);
      const cut = grid.cut(j);
      const known = view.learnedClauses().map((id) => view.clause(id) ?? []);
      const ofL = known.filter(
        (clause) => `${clause.map(Math.abs)}` === `${cut}` && isEven(clause),
      );
      ensure(new Set(ofL.map(String)).size === 2 ** (cut.length - 1), "a clause of L_j is missing");
      ensure((view.mode === "UNSAT") === (j === grid.columns - 2), `the mode is ${view.mode}`);
      if (view.mode === "UNSAT") return;
      ensure(`${view.clause(view.lastId)}` === `${border}`, "the last clause is not ⋁EH_{j+1}");
      const flipped = [...before.slice(0, -1), border[border.length - 1]];
      ensure(`${literalsOn(view)}` === `${flipped}`, "more than the last decision has changed");
    },
  };
}

const lemma66 = defineClaim<Instance>({
  id: "lemma-6.6",
  statement:
    "For w ≥ 2, each call SolveTreelike(l, r) meets the lemma's preconditions, and ends in UNSAT " +
    "or in a conflict that backtracks beyond every assignment to E_[l,r].",
  runs: 8,
  ...against(FOUR_SOLVERS, gridsWith([new Grid(2, 4)], WIDE), ALL_WIDE),
  covers: { "a subgrid with two borders": 0.2 },
  check([grid, opponent]) {
    const observer = holdTo("SolveTreelike", ([l, r]) => solveTreelikeContract(grid, l, r));
    worstRun(tested(solveTreelike)(grid), opponent, observer);
  },
  witness: witness("solve-treelike"),
});

function solveTreelikeContract(grid: Grid, l: number, r: number): Contract {
  const inner = grid.subgrid(l, r);
  cover("a subgrid with two borders", l > 0 && r < grid.columns - 1);
  return {
    atFirstDecision(view) {
      ensureUntouched(view, inner);
      const [left, right] = [l - 1, r].map((j) =>
        grid.cut(j).map((edge) => view.positionOf(-edge)),
      );
      ensure(![...left, ...right].includes(0), "a border is not assigned");
      ensure(isEven(left) === (l === 0) && isEven(right), "the odd charge is not in column l");
    },
    afterLastConflict(view) {
      const isUndone = inner.every((edge) => view.positionOf(edge) === 0);
      ensure(view.mode === "UNSAT" || isUndone, "an edge of E_[l,r] is still assigned");
    },
  };
}

function ensureUntouched(view: SolverView, edges: readonly number[]): void {
  const learned = view.learnedClauses().flatMap((id) => view.clause(id) ?? []);
  const used = new Set([...literalsOn(view), ...learned].map(Math.abs));
  ensure(
    !edges.some((edge) => used.has(edge)),
    "an edge of the subgrid is assigned or learned about",
  );
}

function literalsOn(view: SolverView): number[] {
  return Array.from({ length: view.trailLength }, (_, i) => view.literalAt(i + 1));
}

/** Whether an even number of them are negative. */
function isEven(numbers: readonly number[]): boolean {
  return numbers.filter((each) => each < 0).length % 2 === 0;
}

export const claims: readonly Claim[] = [theorem63, theorem63AsPrinted, lemma65, lemma66];
