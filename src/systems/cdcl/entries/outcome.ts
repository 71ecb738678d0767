/** The interpreter's report in words. */

import type { Formula } from "../../../cdcl-model/formula.js";
import { type Measures, noMeasures } from "../../../cdcl-model/measures.js";
import type { TraceSink } from "../../../cdcl-model/trace.js";
import type { ProveReport } from "../../../engine/driver/prove.js";
import { modelRows, type Notes, type Rows } from "../../../entries/notes.js";
import { accepted, noted, type Outcome, refused } from "../../../entries/outcome.js";
import { resolutionOfTrace } from "../../resolution/from-trace.js";
import type { TranslationOptions } from "../../resolution/level-zero.js";
import type { Rejection } from "../explain.js";
import type { LegalReport, Report } from "../interpreter.js";

const MEASURES = Object.keys(noMeasures()) as (keyof Measures)[];

/** @param notes come after the measures, and before a long assignment */
export function outcomeOfReport(report: Report, notes?: Notes): Outcome {
  if (!report.legal) return noted(outcomeOfRejection(report.error), notes);
  const measures = Object.fromEntries(MEASURES.map((name) => [name, report[name]]));
  const json = { ...report, refutation: undefined };
  const told = { headline: headlineOf(report), rows: measureRows(report), measures, json };
  return noted(noted(accepted("cdcl", report.verdict, told), notes), { rows: modelRows(report) });
}

/** Runs the solver through the interpreter, and gives the trace to `sink`. */
export type Player = (sink?: TraceSink) => ProveReport;

/** Judges a run as it is made. With `levelZero`, a refutation comes with its resolution steps. */
export function outcomeOfRun(formula: Formula, play: Player, options: TranslationOptions): Outcome {
  let report!: ProveReport;
  const trace = (sink?: TraceSink): void => {
    report = play(sink);
  };
  const proof = options.levelZero ? resolutionOfTrace(formula, trace, options).proof : void trace();
  const outcome = outcomeOfReport(report);
  const resolution = outcome.verdict === "UNSAT" ? proof : undefined;
  return { ...outcome, resolution, stopped: report.stopped };
}

function headlineOf({ verdict }: LegalReport): string {
  if (verdict === "UNSAT") return "UNSAT: a legal CDCL refutation";
  if (verdict === "SAT") return "SAT: a legal CDCL run that satisfies the formula";
  return "unfinished: every element is legal, but the solver has not halted";
}

export function measureRows(report: LegalReport): Rows {
  const [time, space, ...counts] = MEASURES;
  return [time, space, "scheme" as const, ...counts].map((name) => [name, report[name]]);
}

export function outcomeOfRejection(error: Rejection): Outcome {
  const place = error.line === null ? `element ${error.element}` : `line ${error.line}`;
  const rows: [string, string | null | undefined][] = [
    ["rule", error.rule],
    ["within", error.procedures?.join("\n")],
    ["expected", error.expected],
    ["actual", error.actual],
    ["mode", error.mode],
    ["trail", error.trail.join("\n") || "empty"],
    ["clause", error.clause],
    ["allowed", error.allowed],
  ];
  const known = rows.filter((row): row is [string, string] => Boolean(row[1]));
  const headline = `${error.procedures ? "derailed" : "illegal"} at ${place}: ${error.message}`;
  return refused("cdcl", error, { headline, rows: known });
}
