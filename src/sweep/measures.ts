/** The measures in a row. Their names and meanings come from the list of proof systems. */

import { SYSTEMS } from "../catalogue/systems.js";
import { oneOf } from "../cdcl-model/errors.js";
import type { Outcome } from "../entries/outcome.js";
import { type ProofSystem, SYSTEM_OF } from "../entries/system.js";
import { analyzeResolution } from "../systems/resolution/analysis.js";
import type { ResolutionProof } from "../systems/resolution/proof.js";
import type { Method } from "./methods.js";
import { ANALYSIS, COLUMNS, KINDS, type Row, sourceColumn } from "./rows.js";

/** That of a row which names none. */
export const USUAL_SYSTEM = SYSTEM_OF.trace;

const MEASURES = COLUMNS.slice(COLUMNS.indexOf("variables")).filter(
  (column) => KINDS[column] === "count" || KINDS[column] === "fraction",
);

const MEANINGS = new Map([
  ["time", "time (elements and derivations)"],
  ["space", "space (learned clauses)"],
  ["length", "length of the resolution refutation"],
  ["blowUp", "blow-up (size over that of the source)"],
]);

export function checkMeasures(names: readonly string[] = []): void {
  for (const name of names) oneOf("a measure", name, MEASURES);
}

export function measureOf(row: Row, name: string): number | undefined {
  return Reflect.get(row, name);
}

/** Those that are fitted, tabled and drawn unless others are asked for. */
export function mainMeasuresOf(row: Row): string[] {
  const names = [...namesIn(row.system ?? USUAL_SYSTEM).slice(0, 2), ...MEANINGS.keys()];
  return names.filter((name) => measureOf(row, name) !== undefined);
}

/** The measures of a system. The first is the size. A stored row may name a system that is gone. */
export function namesIn(system: string | undefined): string[] {
  return Object.keys(systemCalled(system)?.measures ?? {});
}

/** For an axis. */
export function meaningOf(measure: string, system?: string): string {
  const own = systemCalled(system)?.measures[measure];
  if (own === undefined) return MEANINGS.get(measure) ?? measure;
  return own.includes(measure) ? own : `${measure} (${own})`;
}

function systemCalled(name: string | undefined): ProofSystem | undefined {
  return SYSTEMS.find((system) => system.name === name);
}

/** The columns that the checkers will fill for a method, beyond those of every file. */
export function columnsFor({ system, entry }: Method): string[] {
  const from = entry?.simulation?.from;
  return [
    ...(system.name === USUAL_SYSTEM ? [] : ["system", ...namesIn(system.name)]),
    ...(from ? ["source", ...namesIn(from).map(sourceColumn), "blowUp"] : []),
  ];
}

/** What the checker counted, as far as rows have columns for it. */
export function measureCells({ measures }: Outcome): Record<string, number> {
  return Object.fromEntries(Object.entries(measures).filter(([name]) => MEASURES.includes(name)));
}

/** For the result of a simulation from the system `from`. */
export function sourceCells(from: string, source: Outcome, size: number | undefined): Partial<Row> {
  const names = namesIn(from);
  const blowUp = (size ?? Number.NaN) / source.measures[names[0]];
  return {
    source: from,
    ...Object.fromEntries(names.map((name) => [sourceColumn(name), source.measures[name]])),
    ...(Number.isFinite(blowUp) && { blowUp }),
  };
}

export function analysisCells(proof: ResolutionProof): Record<string, number> {
  const analysis = analyzeResolution(proof);
  return Object.fromEntries(Object.entries(ANALYSIS).map(([name, of]) => [name, of(analysis)]));
}
