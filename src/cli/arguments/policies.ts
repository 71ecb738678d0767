/** The flags that name policies, which `solve` runs and `check` holds a trace to. */
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  DECISION_POLICIES,
  DEFAULT_POLICIES,
  MINIMIZATIONS,
  type Policies,
  REDUCTION_POLICIES,
  RESTART_POLICIES,
  type RestartPolicy,
  SOLVER_NAMES,
} from "../../engine/heuristics/settings.js";
import { wholeNumber } from "./options.js";

export interface PolicyOptions extends Omit<Policies, "restarts"> {
  /** `false` is `--no-restarts`. */
  readonly restarts?: RestartPolicy | false;
}

export function withPolicyOptions(command: Command): Command {
  const named = (name: keyof Policies, help: string, choices: readonly string[]): Option =>
    new Option(`--${name} <policy>`, help).choices(choices);
  const { lubyUnit, reduceBase, reduceGrowth, seed } = DEFAULT_POLICIES;
  return command
    .addOption(
      new Option("--like <solver>", "its policies and order, where no flag names another").choices(
        SOLVER_NAMES,
      ),
    )
    .addOption(named("decide", "how to pick decisions", DECISION_POLICIES))
    .addOption(named("restarts", "when to restart", RESTART_POLICIES))
    .option("--no-restarts", "never restart")
    .addOption(
      named("reduce", "which clauses to delete; all is all but reasons", REDUCTION_POLICIES),
    )
    .addOption(named("minimize", "how to shorten learned clauses", MINIMIZATIONS))
    .option("--max-space <n>", "the most learned clauses at once", wholeNumber())
    .option("--luby-unit <n>", "conflicts for a 1 in Luby's sequence", wholeNumber(1), lubyUnit)
    .option(
      "--reduce-base <n>",
      "clauses that lbd and activity allow after 2n conflicts",
      wholeNumber(1),
      reduceBase,
    )
    .option("--reduce-growth <e>", "the allowance grows as conflicts^e", exponent, reduceGrowth)
    .option(
      "--seed <n>",
      "for random choices, and the order that VSIDS starts from",
      wholeNumber(),
      seed,
    );
}

export function policiesOf<Options extends PolicyOptions>(
  options: Options,
): Omit<Options, "restarts"> & Policies {
  return { ...options, restarts: options.restarts === false ? "none" : options.restarts };
}

export function exponent(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0 to 1.");
}

export function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds, above 0.");
}
