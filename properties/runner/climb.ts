import fc from "fast-check";
import { InputError } from "../../src/cdcl-model/errors.js";
import { type Choose, seededChoice } from "../../src/engine/driver/random.js";
import type { Claim } from "../claim.js";
import { tightness } from "./attempt.js";
import { descriptionOf, isLimit } from "./counterexample.js";
import type { Tally } from "./tally.js";

export interface Climb<Instance> {
  readonly edits: number;
  /** The instance on which the check failed, and what it threw. */
  readonly failure?: { readonly instance: Instance; readonly error: unknown };
}

/**
 * Edits the instance that is closest to each bound in turn. An edit stays if it is no worse, so that
 * the search can cross a plateau.
 */
export function climb<Instance>(
  tally: Tally<Instance>,
  steps: number,
  seed: number,
): Climb<Instance> {
  const { claim } = tally;
  const choose = seededChoice(seed);
  const best = new Map(tally.closest);
  if (!claim.edit || best.size === 0) return { edits: 0 };
  for (let edits = 1; edits <= steps; edits++) {
    const instance = edited(claim, [...best.values()][edits % best.size].instance, choose);
    try {
      for (const [name, approach] of tally.measure(instance).bounds) {
        const isNoWorse = tightness(approach) >= tightness(best.get(name) ?? approach);
        if (isNoWorse) best.set(name, { ...approach, instance });
      }
    } catch (error) {
      if (fc.PreconditionFailure.isFailure(error) || isLimit(error)) continue;
      return { edits, failure: { instance, error } };
    }
  }
  return { edits: steps };
}

function edited<Instance>(claim: Claim<Instance>, instance: Instance, choose: Choose): Instance {
  try {
    return claim.edit?.(instance, choose) as Instance;
  } catch (error) {
    throw new InputError(
      `the edit of ${claim.id} crashed on ${descriptionOf(claim, instance)}: ${error}`,
    );
  }
}
