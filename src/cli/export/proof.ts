/** `export` of a proof, along a chain of simulations if it is not in the right system yet. */
import type { Option } from "commander";
import { InputError } from "../../cdcl-model/errors.js";
import { along, chainTo, mainMeasuresOf, simulationNamed, takersIn } from "../../entries/chain.js";
import type { Simulation } from "../../entries/entry.js";
import type { Notes } from "../../entries/notes.js";
import type { Settings } from "../../entries/options.js";
import { noted } from "../../entries/outcome.js";
import { type Judged, refuseStrayOptions } from "../../entries/proofs.js";
import { provenance } from "../arguments/options.js";
import { disk } from "../files/disk.js";
import { warn, writeFile } from "../files/files.js";
import { entryOfModule, isModule, locatingErrors } from "../modules/constructions.js";
import { Exit, type JsonOption, printOutcome } from "../output/result.js";
import { writingTo } from "../traces/export.js";
import { forTraces, openProof } from "../traces/open.js";
import { EXPORTERS } from "./exporters.js";

export interface Options extends JsonOption {
  readonly to: string;
  readonly via?: readonly string[];
  readonly output: string;
}

/** @param flags those of the formats that were given */
export async function exportProof(
  args: readonly string[],
  options: Options,
  settings: Settings,
  flags: readonly Option[],
): Promise<void> {
  const { to, via = [] } = options;
  const { formatsOf, streaming } = await writingTo(options);
  const source = await openProof(args, settings, via.length > 0 ? undefined : streaming, true);
  if (!source.proof || !source.outcome.finished || source.outcome.verdict === "SAT") {
    return reportOn(source, options);
  }

  const chain = await chainTo(source, to, await Promise.all(via.map(simulationIn)), formatsOf);
  refuseStrayOptions(settings, [source.system, ...takersIn(chain)]);
  const stages = await locatingErrors(via.find(isModule), async () => [
    source,
    ...along(source, chain, settings, disk),
  ]);
  const { system, proof, outcome } = stages[stages.length - 1];
  if (outcome.finished && proof) {
    const format = formatsOf(system)[to] ?? Object.values(system.formats)[0];
    const stray = flags.find((flag) => !format.takes?.includes(flag.attributeName()));
    if (stray) throw forTraces(`${stray.long}`, system);
    const comments = [provenance()];
    writeFile(options.output, (output) => format.write(proof, output, { ...options, comments }));
  }
  printOutcome(noted(outcome, notesOn(stages.slice(0, -1))), options);
}

/** For a proof that is wrong or no refutation, and for a trace that was written as it was read. */
function reportOn({ proof, outcome }: Judged, options: Options): void {
  const { legal, verdict } = outcome;
  if (options.json || !legal) printOutcome(outcome, options);
  const isLacking = verdict !== "UNSAT" && (proof ?? EXPORTERS.get(options.to)?.needsRefutation);
  if (legal && isLacking) {
    const state = verdict ? "satisfies the formula" : "is legal, but unfinished";
    warn(`pebbletrace: ${options.to} needs a refutation, and the trace ${state}`);
  }
  process.exitCode = legal && !isLacking ? Exit.Success : Exit.Failure;
}

async function simulationIn(name: string): Promise<Simulation> {
  if (!isModule(name)) return simulationNamed(name);
  const { simulation } = await entryOfModule(name);
  if (!simulation) throw new InputError(`${name} is a construction, but --via takes simulations`);
  return simulation;
}

/** The measures of each proof before the last. */
function notesOn(earlier: readonly Judged[]): Notes {
  const chain = earlier.map(({ outcome }) => ({ system: outcome.system, ...outcome.measures }));
  const rows = earlier.map((each) => [`as ${each.outcome.system}`, mainMeasuresOf(each)] as const);
  return { json: { chain }, rows };
}
