import { InputError } from "../../../cdcl-model/errors.js";
import { Formula } from "../../../cdcl-model/formula.js";
import type { Restrictions } from "../../../cdcl-model/rules.js";
import { stream, type Trace } from "../../../cdcl-model/trace.js";
import { LEARNING_SCHEMES } from "../../../engine/driver/analysis.js";
import type { Construction } from "../../../engine/driver/construction.js";
import { ORDERS } from "../../../engine/driver/order.js";
import { type ProveOptions, prove } from "../../../engine/driver/prove.js";
import type { ProofSystem } from "../../../entries/system.js";
import { concatenated } from "../../../io/input.js";
import { resolutionOfTrace } from "../../resolution/from-trace.js";
import { readTrace } from "../formats/trace-reader.js";
import { writeTrace } from "../formats/trace-writer.js";
import { check } from "../replay.js";
import { outcomeOfReport, outcomeOfRun, type Player } from "./outcome.js";

declare module "../../../entries/system.js" {
  interface Proofs {
    cdcl: { readonly formula: Formula; readonly trace: Trace };
  }
  interface Substitutes {
    cdcl: Construction & {
      /** About how many clauses the run will learn, for the progress bar. */
      readonly conflicts?: number;
    };
  }
}

type Run = { readonly formula: Formula; readonly trace: Trace } | Construction;

/** The choices that `prove` and `solve` leave to the solver. */
export const ADVERSARY = {
  learn: {
    type: "choice",
    help: "how the solver learns",
    choices: LEARNING_SCHEMES,
    default: "1uip",
  },
  order: {
    type: "choice",
    help: "which unit or falsified clause it takes: by id, or the oldest",
    choices: ORDERS,
    default: "first",
  },
  seed: { type: "number", help: "for the random schemes and order", default: 0 },
} as const;

function playerOf(run: Construction, options: ProveOptions): Player {
  const { learn, order, seed, reduce, timeLimit, maxConflicts, scheme, restarts } = options;
  return (sink) =>
    prove(run, { learn, order, seed, reduce, timeLimit, maxConflicts, scheme, restarts, sink });
}

/** The trace of a construction is made anew each time that it is read, so it is never held. */
function traceOf(run: Construction, options: ProveOptions = {}): Trace {
  return (sink) => void playerOf(run, options)(sink);
}

export const cdcl: ProofSystem<Run> = {
  name: "cdcl",
  summary: "a run of the solver, as a trace",
  measures: { time: "time", space: "space", restarts: "restarts" },
  options: {
    scheme: { type: "text", help: "hold every learned clause to this scheme" },
    restarts: { type: "flag", default: true, help: "allow no restart" },
  },
  choices: {
    ...ADVERSARY,
    reduce: {
      type: "choice",
      help: "none ignores the construction's deletions",
      choices: ["none"],
    },
  },
  formats: {
    trace: {
      summary: "the run, one line for each element",
      write: (run, output, { comments }) =>
        writeTrace("trace" in run ? run.trace : traceOf(run), output, { comments }),
    },
  },
  recognises: (line) => /^p\s+trace\b/.test(line),
  read(formula, file) {
    // It is read again for a simulation or a writer. `check` on `readTrace` holds nothing.
    const chunks = Array.from(file, (chunk) => concatenated([chunk]));
    return { formula, trace: (sink) => stream(readTrace(chunks), sink) };
  },
  expect({ formula, schedule }) {
    if (formula instanceof Formula && typeof schedule === "function") return;
    throw new InputError("the entry must build a construction, with a formula and a schedule");
  },
  check(run, options) {
    if ("schedule" in run) return outcomeOfRun(run.formula, playerOf(run, options), options);
    const { scheme, restarts }: Restrictions = options;
    return outcomeOfReport(check(run.formula, run.trace, { scheme, restarts }));
  },
  // `check` judges the schedule, so a trace that comes beside one must not be passed on.
  adopt: (run, options) => ("schedule" in run ? { ...run, trace: traceOf(run, options) } : run),
  asResolution(formula, file, options) {
    const { report, proof } = resolutionOfTrace(formula, readTrace(file), options);
    const about = { format: "trace", binary: false };
    if (!report.legal) return { ...report, ...about };
    const { verdict, time, space, scheme } = report;
    return { legal: true, verdict, proof, source: { time, space, scheme }, ...about };
  },
};
