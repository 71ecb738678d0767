/** What no run on a chart's formula can beat. */

import { InputError } from "../../cdcl-model/errors.js";
import type { Formula } from "../../cdcl-model/formula.js";
import type { Files } from "../../entries/files.js";
import { DAG_FORMULA_OPTIONS, loadDag, SUBSTITUTE } from "../../entries/subjects/dag.js";
import { asDag } from "../../pebbling/binarize.js";
import { spaceFloor } from "../../pebbling/black-white/floor.js";
import { Substitution } from "../../pebbling/substitution.js";
import { robustDag } from "../../pebbling/trees/robust-dag.js";
import { MAX_EXACT_VARIABLES } from "../../search/optimum/masks/masks.js";
import {
  type Optimum,
  type OptimumOptions,
  optimum,
  searchOptimum,
} from "../../search/optimum/optimum.js";
import { formulaNamed } from "../instances.js";
import { FORMULA_OF, settingsIn } from "../methods.js";
import type { Row } from "../rows.js";
import type { Bounds } from "./chart.js";
import { byFormula } from "./charts.js";

/** A plot waits for an exact front on formulas up to this size, and this many turns in all. */
const QUICK = { variables: 8, turns: 80 };

type Prover = (formula: Formula, options: OptimumOptions) => Optimum | undefined;

/**
 * The bounds for each title of `tradeOffCharts`.
 * @param timeLimit for each exact front. Default: about a second of work for all, the smallest
 * formulas first. That is not counted by the clock, so the picture is the same on every machine
 */
export async function boundsOf(
  rows: readonly Row[],
  files: Files,
  timeLimit?: number,
): Promise<Map<string, Bounds>> {
  const charts = [...byFormula(rows.filter(({ time }) => time !== undefined))];
  const size = ([, [first]]: [string, Row[]]): number => first.variables ?? 0;
  const bounds = new Map<string, Bounds>();
  const prover: Prover =
    timeLimit === undefined
      ? quickProver()
      : (formula, options) => optimum(formula, { ...options, timeLimit });
  for (const [title, runs] of charts.sort((a, b) => size(a) - size(b))) {
    try {
      const formula = await sharedFormula(runs, files);
      if (!formula) continue;
      const floor = await floorOf(runs[0], files);
      bounds.set(title, { floor, exact: exactFront(formula, runs, prover) });
    } catch (error) {
      // Rows from elsewhere may name a file that is not here.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return bounds;
}

/** The instance's formula, unless options vary it, or a method has refuted one of its own making. */
async function sharedFormula(runs: readonly Row[], files: Files): Promise<Formula | undefined> {
  const [first] = runs;
  const mayHaveBounds = first.robust !== undefined || (first.variables ?? 0) <= MAX_EXACT_VARIABLES;
  const choices = new Set(runs.map((run) => JSON.stringify(formulaOptionsOf(run))));
  const isBorrowed = runs.some(({ options }) => new URLSearchParams(options).has(FORMULA_OF));
  if (!mayHaveBounds || choices.size > 1 || isBorrowed) return undefined;
  const formula = await formulaNamed(first, files);
  const fits = ({ variables, clauses }: Row): boolean =>
    variables === formula.variables && clauses === formula.clauseCount;
  return runs.every(fits) ? formula : undefined;
}

function formulaOptionsOf({ options }: Row): { binarize?: boolean; substitute?: string } {
  return settingsIn(options, DAG_FORMULA_OPTIONS);
}

/** Only the rows on a DAG say whether they are robust. */
async function floorOf(run: Row, files: Files): Promise<number | undefined> {
  const { binarize, substitute = SUBSTITUTE.default } = formulaOptionsOf(run);
  if (run.robust === undefined || Substitution.parse(substitute).hasUnitClause) return undefined;
  const dag = await loadDag(run.instance, files, { binarize });
  const floor = spaceFloor(dag);
  return run.robust ? Math.max(floor, spaceFloor(robustDag(asDag(dag, "r(G)")))) : floor;
}

/** Over a class of runs that holds all those of the chart. A narrow one is searched faster. */
function exactFront(formula: Formula, runs: readonly Row[], prover: Prover): Bounds["exact"] {
  if (formula.variables > MAX_EXACT_VARIABLES) return undefined;
  const isFirstUip = runs.every(
    ({ learn, minimize = "none" }) => learn === "1uip" && minimize === "none",
  );
  const restarts = runs.some((run) => run.restarts !== 0);
  const scheme = isFirstUip ? "1uip" : "asserting";
  const { proved, front = [] } = prover(formula, { scheme, restarts }) ?? {};
  if (!proved || front.length === 0) return undefined;
  const kind = `${isFirstUip ? "1UIP run" : "run"}${restarts ? "" : " without restarts"}`;
  return {
    label: `exact: the least time of any ${kind}`,
    front: front.map(({ space, time }) => ({ x: space, y: time })),
  };
}

function quickProver(): Prover {
  let turns = QUICK.turns;
  return (formula, options) => {
    if (formula.variables > QUICK.variables) return undefined;
    for (const search = searchOptimum(formula, options); turns > 0; turns--) {
      const turn = search.next();
      if (turn.done) return turn.value;
    }
    return undefined;
  };
}
