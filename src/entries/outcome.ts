/** What a checker says of a proof, in one form for every system. */

import type { Formula, Literal } from "../cdcl-model/formula.js";
import type { Stop } from "../engine/heuristics/budget.js";
import { showClause } from "../io/notation.js";
import {
  InvalidProof,
  NoRefutation,
  type ProofFault,
} from "../systems/resolution/invalid-proof.js";
import type { ResolutionProof } from "../systems/resolution/proof.js";
import { modelRows, type Notes, type Rows, withNotes } from "./notes.js";

export interface Outcome {
  /** The system that the proof is in. */
  readonly system: string;
  /** No step breaks a rule. */
  readonly legal: boolean;
  /** It is legal, and shows what it is meant to show. */
  readonly finished: boolean;
  /** What it shows of its formula, if it has one and is finished. */
  readonly verdict: "SAT" | "UNSAT" | null;
  /** The checker's own counts, such as `time` and `space`, or `degree` and `size`. */
  readonly measures: Readonly<Record<string, number>>;
  /** Why it is not legal. */
  readonly error?: ProofFault;
  /** The limit that has cut a run short. */
  readonly stopped?: Stop;
  /** The same refutation as checked resolution steps, if the checker has made them. */
  readonly resolution?: ResolutionProof;
  /** The report as `check` prints it: one line, and then labelled values. */
  readonly headline: string;
  readonly rows: Rows;
  /** The report as `check --json` prints it. */
  readonly json: object;
}

type Told = Pick<Outcome, "headline"> & Partial<Pick<Outcome, "rows" | "json" | "measures">>;

/** For a proof with no wrong step. It is finished if it has a verdict. */
export function accepted(system: string, verdict: Outcome["verdict"], told: Told): Outcome {
  const { headline, rows = [], measures = {} } = told;
  const json = { legal: true, verdict, system, ...measures, ...told.json };
  const finished = verdict !== null;
  return { system, legal: true, finished, verdict, measures, headline, rows, json };
}

export function refused(system: string, error: ProofFault, told?: Told): Outcome {
  const place = error.line === null ? "" : ` at line ${error.line}`;
  return {
    ...{ system, legal: false, finished: false, verdict: null, measures: {}, error },
    headline: told?.headline ?? `invalid in ${system}${place}: ${error.message}`,
    rows: told?.rows ?? [["rule", error.rule]],
    json: { legal: false, system, error },
  };
}

/** For a construction that failed while it built its proof, or had none to start from. */
export function failed(system: string, error: InvalidProof): Outcome {
  const what = error instanceof NoRefutation ? "no refutation" : "derailed";
  return refused(system, error.fault, { headline: `${what}: ${error.message}` });
}

/**
 * For a search that has found a model in place of a refutation.
 * @throws InvalidProof if it is no model
 */
export function satisfied(
  system: string,
  formula: Formula,
  assignment: readonly Literal[],
): Outcome {
  const literals = new Set(assignment);
  const holds = (literal: Literal): boolean => literals.has(literal) && !literals.has(-literal);
  for (const clause of formula.clauses()) {
    if (clause.some((literal) => holds(literal) || clause.includes(-literal))) continue;
    throw new InvalidProof("false-verdict", `the assignment misses ${showClause(formula, clause)}`);
  }
  const headline = "SAT: the formula has no refutation";
  return accepted(system, "SAT", {
    headline,
    rows: modelRows({ assignment }),
    json: { assignment },
  });
}

/** The outcome with more said. Notes cannot replace what the checker says. */
export function noted(outcome: Outcome, notes: Notes | undefined): Outcome {
  const rows = outcome.legal ? [...outcome.rows, ...(notes?.rows ?? [])] : outcome.rows;
  return { ...outcome, rows, json: withNotes(outcome.json, notes) };
}
