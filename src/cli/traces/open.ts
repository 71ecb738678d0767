/**
 * The `[cnf] <proof>` of `check` and `export`. A trace may be too long to hold, so it streams, and
 * has flags and formats of its own. This folder has those, and the commands know of no system.
 */

import { cdcl, SYSTEMS } from "../../catalogue/systems.js";
import { InputError } from "../../cdcl-model/errors.js";
import type { Formula } from "../../cdcl-model/formula.js";
import type { Trace } from "../../cdcl-model/trace.js";
import type { Settings } from "../../entries/options.js";
import { type Judged, judgeFile, recognised, refuseStrayOptions } from "../../entries/proofs.js";
import type { ProofSystem } from "../../entries/system.js";
import type { Input } from "../../io/input.js";
import { outcomeOfReport } from "../../systems/cdcl/entries/outcome.js";
import { readTrace } from "../../systems/cdcl/formats/trace-reader.js";
import type { Report } from "../../systems/cdcl/interpreter.js";
import { loadFormula } from "../arguments/formula.js";
import { readFile } from "../files/files.js";
import { traceOnSecondCore } from "../two-cores/check.js";

/** What a command does with a trace, in one pass. */
export interface Streaming {
  replay(formula: Formula, trace: Trace): Report;
  /** It is so fast that a second core should scan the file. */
  readonly isFast: boolean;
  /** A flag that was given, and that no other proof takes. */
  readonly flag?: string;
}

/** The systems whose proofs are read whole, and held to the options of their checkers. */
export function heldSystems(): ProofSystem[] {
  return SYSTEMS.filter((system) => system !== cdcl);
}

/**
 * Gives a trace to `streaming`, if there is one. Only another proof is in the result.
 * @param goesOn other checkers will follow, so a setting need not be for this one
 */
export async function openProof(
  args: readonly string[],
  settings: Settings,
  streaming?: Streaming,
  goesOn = false,
): Promise<Judged> {
  const [path, cnf] = args.toReversed() as [string, string?];
  const scanned = cnf !== undefined && streaming?.isFast ? traceOnSecondCore(path) : undefined;
  const formula = cnf === undefined ? undefined : await loadFormula(cnf);
  const open = (input: Input): Judged => {
    const [system = cdcl, file] = recognised(input);
    if (system === cdcl && formula && streaming) {
      refuseStrayOptions(settings, [system]);
      const report = streaming.replay(formula, scanned ?? readTrace(file));
      return { system, outcome: outcomeOfReport(report) };
    }
    if (system !== cdcl && streaming?.flag) throw forTraces(streaming.flag, system);
    const own = Object.entries(settings).filter(([name]) => system.options?.[name]);
    return judgeFile(system, formula, file, goesOn ? Object.fromEntries(own) : settings);
  };
  return readFile(path, open, true);
}

export function forTraces(flag: string, { name }: ProofSystem): InputError {
  return new InputError(`${flag} is for a trace, but this is a ${name} proof`);
}
