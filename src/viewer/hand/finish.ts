/** The searches that complete a run. They are not trusted: the page replays what they find. */

import { InputError, LimitError } from "../../cdcl-model/errors.js";
import type { Formula } from "../../cdcl-model/formula.js";
import { wider } from "../../cdcl-model/rules.js";
import { type Element, elementSink, stream, type TraceSink } from "../../cdcl-model/trace.js";
import { prove } from "../../engine/driver/prove.js";
import { solve } from "../../engine/heuristics/solve.js";
import { filesOf } from "../../entries/files.js";
import { refutationIn, solved } from "../../entries/subjects/refutation.js";
import { readFormula } from "../../io/formula.js";
import { follow } from "../../search/follow/follow.js";
import { MAX_EXACT_VARIABLES } from "../../search/optimum/masks/masks.js";
import { optimum } from "../../search/optimum/optimum.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import { writeTrace } from "../../systems/cdcl/formats/trace-writer.js";
import type { LegalReport } from "../../systems/cdcl/interpreter.js";
import { heldTo } from "../../systems/cdcl/learning.js";
import { check, Tee } from "../../systems/cdcl/replay.js";
import { packed } from "../packing.js";
import { bytesFrom, counter, type Progress } from "../recorder.js";
import type { Solver } from "./move.js";

export const DEFAULT_SECONDS = 10;
/** A few tenths of a second, where the command takes several seconds. */
const EFFORT = 2;

export type Method = keyof typeof METHODS;

interface FinishRequest {
  readonly method: Method;
  readonly cnf: Uint8Array;
  /** The run so far. */
  readonly prefix: readonly Element[];
  readonly solver: Solver;
  readonly maxSpace?: number;
  readonly seconds?: number;
  /** A file with the refutation to follow. Default: the one that `solve` finds. */
  readonly proof?: Uint8Array;
}

export interface Finished {
  /** The elements after the prefix, packed. */
  readonly trace: string;
  /** How good they are known to be. */
  readonly remark: string;
}

interface Search extends FinishRequest {
  readonly formula: Formula;
  /** The measures of the prefix. */
  readonly begun: LegalReport;
  readonly timeLimit: number;
  /** For the whole run, with its prefix. */
  readonly sink: TraceSink;
}

export const METHODS = {
  solve: {
    label: "Solve",
    use: "The usual heuristics go on, with your scheme and order.",
    async search({ formula, prefix, solver, maxSpace, timeLimit, sink }: Search) {
      const { stopped } = solve(formula, { ...solver, prefix, maxSpace, timeLimit, sink });
      if (stopped) throw new InputError(`the solver has not finished: ${stopped.message}`);
      return "Finished by the solver. A faster run may exist.";
    },
  },
  follow: {
    label: "Follow a proof",
    use: "Learns what a resolution proof derives, by 1UIP and with no further restart.",
    async search({ formula, prefix, proof, maxSpace, timeLimit, sink }: Search) {
      const guide = await (proof
        ? refutationIn(formula, proof, "the proof", filesOf())
        : solved(formula));
      const run = follow(guide, { prefix, maxSpace, timeLimit, effort: EFFORT });
      if (run.stopped) throw new InputError(`the proof was not followed: ${run.stopped.message}`);
      prove(run, { sink });
      return "Finished by following a proof. A faster run may exist.";
    },
  },
  optimum: {
    label: "Best completion",
    use: `The least time, by a search of all runs. It takes up to ${MAX_EXACT_VARIABLES} variables.`,
    async search({ formula, prefix, begun, solver, maxSpace, timeLimit, sink }: Search) {
      if (formula.variables > MAX_EXACT_VARIABLES) {
        throw new LimitError(
          `the formula has ${formula.variables} variables: follow a proof instead`,
        );
      }
      const scheme = wider(begun.scheme, heldTo(solver.learn).scheme);
      const limits = { prefix, scheme, maxSpace, timeLimit };
      const { front, proved, satisfiable } = optimum(formula, limits);
      const best = front.at(-1);
      if (satisfiable) throw new InputError("the formula is satisfiable: let the solver finish");
      const within = maxSpace === undefined ? "" : ` within space ${maxSpace}`;
      if (!best) {
        const none = proved ? "exists" : `was found in ${timeLimit} s`;
        throw new InputError(`no ${scheme} completion${within} ${none}`);
      }
      stream(best.trace, sink);
      const others = front
        .slice(0, -1)
        .map(({ space, time }) => ` Space ${space} allows time ${time}.`);
      const claim = proved
        ? `no ${scheme} completion${within} is faster`
        : `a faster run may exist, as the search was cut short`;
      return `Finished in time ${best.time}: ${claim}.${others.join("")}`;
    },
  },
} as const;

/** @throws InputError if no way to finish is found within the limits */
export async function finish(request: FinishRequest, progress?: Progress): Promise<Finished> {
  const { method, cnf, prefix, seconds: timeLimit = DEFAULT_SECONDS } = request;
  const elements: Element[] = [];
  const keeper = elementSink((element) => elements.push(element));
  const sink = new Tee(counter(progress), keeper);
  const formula = readFormula(cnf);
  const begun = check(formula, prefix);
  if (!begun.legal) throw new IllegalTrace(begun.error);
  if (begun.space > (request.maxSpace ?? Infinity)) {
    throw new InputError(`the run has taken space ${begun.space} already`);
  }
  const remark = await METHODS[method].search({ ...request, formula, begun, timeLimit, sink });
  const trace = bytesFrom((output) => writeTrace(elements.slice(prefix.length), output));
  return { trace: packed(trace), remark };
}
