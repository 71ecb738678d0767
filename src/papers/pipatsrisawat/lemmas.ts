/** Which clauses of a refutation have to be absorbed, and for how long. */
import { resolventsOf } from "../../systems/resolution/measures.js";
import type { ResolutionProof, Step } from "../../systems/resolution/proof.js";

export interface Lemma {
  readonly step: Step;
  /** The earlier lemmas that are needed for this one, and for none after it. */
  readonly lastToUse: readonly Step[];
}

/**
 * The used resolvents in order, without those in the middle of a chain. Unit propagation refutes
 * the negation of a chain's last clause once its side clauses are absorbed, so a RUP lemma is
 * absorbed whole. A chain ends after n steps, which keeps few lemmas waiting for it.
 */
export function lemmasOf(proof: ResolutionProof): Lemma[] {
  const resolvents = resolventsOf(proof);
  const uses = new Int32Array(proof.length + 1);
  for (const step of resolvents) {
    uses[proof.left(step)]++;
    uses[proof.right(step)]++;
  }

  // From the root down, so the first lemma that is seen to need a premise may not be its last.
  const chainEnd = new Int32Array(proof.length + 1);
  const chainLength = new Int32Array(proof.length + 1);
  const lastUser = new Int32Array(proof.length + 1);
  for (const step of resolvents.toReversed()) {
    chainEnd[step] ||= step;
    const end = chainEnd[step];
    let goesOn = ++chainLength[end] < proof.formula.variables;
    for (const premise of [proof.left(step), proof.right(step)]) {
      if (goesOn && uses[premise] === 1 && !proof.isAxiom(premise)) {
        chainEnd[premise] = end;
        goesOn = false;
      } else lastUser[premise] = Math.max(lastUser[premise], end);
    }
  }

  const lemmas = new Map<Step, { step: Step; lastToUse: Step[] }>();
  for (const step of resolvents)
    if (chainEnd[step] === step) lemmas.set(step, { step, lastToUse: [] });
  for (const step of lemmas.keys()) lemmas.get(lastUser[step])?.lastToUse.push(step);
  return [...lemmas.values()];
}
