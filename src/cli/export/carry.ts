/** `export` of a proof that is held whole, along a chain of simulations. */
import { InputError } from "../../cdcl-model/errors.js";
import { along, chainTo, mainMeasuresOf, simulationNamed, takersIn } from "../../entries/chain.js";
import type { Simulation } from "../../entries/entry.js";
import type { Notes } from "../../entries/notes.js";
import type { Settings } from "../../entries/options.js";
import { noted } from "../../entries/outcome.js";
import { type Judged, refuseStrayOptions } from "../../entries/proofs.js";
import type { ProofSystem } from "../../entries/system.js";
import { disk } from "../files/disk.js";
import { entryOfModule, isModule, locatingErrors } from "../modules/constructions.js";

/** The last result on the way through `via` to `to`, with the measures of each proof before it. */
export async function carried(
  source: Judged,
  { via = [], to }: { readonly via?: readonly string[]; readonly to: string },
  settings: Settings,
  formatsOf: (system: ProofSystem) => object,
): Promise<Judged> {
  const chain = await chainTo(source, to, await Promise.all(via.map(simulationIn)), formatsOf);
  refuseStrayOptions(settings, [source.system, ...takersIn(chain)]);
  const results = await locatingErrors(via.find(isModule), async () =>
    along(source, chain, settings, disk),
  );
  const last = results.at(-1) ?? source;
  return { ...last, outcome: noted(last.outcome, notesOn([source, ...results].slice(0, -1))) };
}

async function simulationIn(name: string): Promise<Simulation> {
  if (!isModule(name)) return simulationNamed(name);
  const { simulation } = await entryOfModule(name);
  if (!simulation) throw new InputError(`${name} is a construction, but --via takes simulations`);
  return simulation;
}

function notesOn(earlier: readonly Judged[]): Notes {
  const chain = earlier.map(({ outcome }) => ({ system: outcome.system, ...outcome.measures }));
  const rows = earlier.map((each) => [`as ${each.outcome.system}`, mainMeasuresOf(each)] as const);
  return { json: { chain }, rows };
}
