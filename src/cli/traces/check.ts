/** `check` of a trace, with the flags that hold it to a scheme or a policy. */
import type { Command, Option } from "commander";
import type { HeldPolicies } from "../../engine/heuristics/policy-observer.js";
import { HELD_SCHEMES, type HeldScheme } from "../../systems/cdcl/learning.js";
import { check, type Observer, replayOptionsOf } from "../../systems/cdcl/replay.js";
import { type PolicyOptions, policiesOf, withPolicyOptions } from "../arguments/policies.js";
import { withOptions } from "../arguments/specs.js";
import type { Streaming } from "./open.js";

interface Options extends PolicyOptions, Pick<HeldPolicies, "order" | "phaseSaving"> {
  readonly learn?: HeldScheme;
  readonly byDefinition?: boolean;
}

const HOLDING = {
  learn: {
    type: "choice",
    help: "hold every learned clause to this scheme",
    choices: HELD_SCHEMES,
  },
  order: {
    type: "choice",
    help: "hold unit and falsified clauses to this order",
    choices: ["first", "last", "fifo"],
  },
  phaseSaving: { type: "flag", help: "hold each decision to the last value of its variable" },
  byDefinition: {
    type: "flag",
    help: "replay with step beside the interpreter, and stop if they differ (slow)",
  },
} as const;

/** Adds the flags, and returns a function that reads them once they are parsed. */
export function withTraceFlags(command: Command): () => Promise<Streaming> {
  command
    .optionsGroup("For a trace:")
    .addHelpText("after", "\nA trace is held to each policy that is named. The others are free.");
  const flags = [...withPolicyOptions(withOptions(command, HOLDING)).options];
  const isGiven = (flag: Option): boolean =>
    command.getOptionValueSource(flag.attributeName()) === "cli" &&
    flag.negate === (command.getOptionValue(flag.attributeName()) === false);
  return async () => {
    const options = command.opts<Options>();
    const restrictions = replayOptionsOf({
      learn: options.learn,
      restarts: policiesOf(options).restarts !== "none",
      observer: await observerOf(options),
    });
    const replay = options.byDefinition
      ? (await import("../../systems/cdcl/by-definition.js")).checkByDefinition
      : check;
    return {
      replay: (formula, trace) => replay(formula, trace, restrictions),
      isFast: !restrictions.observer && !options.byDefinition,
      flag: flags.find(isGiven)?.long,
    };
  };
}

/** A plain check runs the trusted model alone, and does not even load the heuristics. */
async function observerOf(options: Options): Promise<Observer | undefined> {
  const { like, decide, restarts, reduce, minimize, maxSpace, order, phaseSaving } = options;
  const named = like ?? decide ?? reduce ?? minimize ?? maxSpace ?? order ?? phaseSaving;
  if (named === undefined && !restarts) return undefined;
  const { policyObserver } = await import("../../engine/heuristics/policy-observer.js");
  return policyObserver({ ...policiesOf(options), order, phaseSaving });
}
