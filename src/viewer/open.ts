import { readFormula } from "../io/formula.js";
import { readTrace } from "../systems/cdcl/formats/trace-reader.js";
import type { Contents } from "./contents.js";
import { Bench } from "./hand/bench.js";
import { readSolver, solverText, USUAL_SOLVER } from "./hand/move.js";
import { unpacked } from "./packing.js";
import { Timeline } from "./timeline.js";
import type { Job, MadeRun, RunHeading } from "./workbench/job.js";

export interface Opened extends RunHeading {
  readonly bench: Bench;
}

export function openContents({ title, command, files }: Contents): Opened | undefined {
  if (!files) return undefined;
  const [cnf, trace] = [files.cnf, files.trace].map(unpacked);
  return openRun({ options: {} }, { title, command, line: files.line, files: { cnf, trace } });
}

export function openRun({ options }: Pick<Job, "options">, { files, ...run }: MadeRun): Opened {
  const timeline = new Timeline(readFormula(files.cnf), readTrace(files.trace));
  const solver = readSolver(solverText({ ...USUAL_SOLVER, ...options })) ?? USUAL_SOLVER;
  return { line: timeline.failure?.line, ...run, bench: new Bench(timeline, solver) };
}
