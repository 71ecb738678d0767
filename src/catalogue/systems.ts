/** The one list of proof systems. A file belongs to the first that recognises it. */
import { oneOf } from "../cdcl-model/errors.js";
import type { ProofSystem } from "../entries/system.js";
import { ALGEBRAIC_SYSTEMS } from "../systems/algebra/entries/systems.js";
import { cdcl } from "../systems/cdcl/entries/system.js";
import { cuttingPlanes } from "../systems/cutting-planes/entries/system.js";
import { lemmaTree } from "../systems/lemma-trees/entries/system.js";
import { resolution } from "../systems/resolution/entries/system.js";
import { SEQUENT_SYSTEMS } from "../systems/sequents/entries/systems.js";

/** Every proof system that `checkProof` reads and `translate` can reach. */
export const SYSTEMS: readonly ProofSystem[] = [
  cdcl,
  resolution,
  lemmaTree,
  ...ALGEBRAIC_SYSTEMS,
  cuttingPlanes,
  ...SEQUENT_SYSTEMS,
];

/** The systems by their own types, which also brings each one's line of `Proofs` to a program. */
export { ALGEBRAIC_SYSTEMS, cdcl, cuttingPlanes, lemmaTree, resolution, SEQUENT_SYSTEMS };

export function systemNamed(name: string): ProofSystem {
  const names = SYSTEMS.map((each) => each.name);
  return SYSTEMS[names.indexOf(oneOf("a system", name, names))];
}
