/** The options that the checkers of the systems take. */
import { Command } from "commander";
import type { Settings } from "../../entries/options.js";
import type { ProofSystem } from "../../entries/system.js";
import { withOptions } from "./specs.js";

/** Adds them to a command, and returns a function that picks those which were given. */
export function withSystemOptions(
  command: Command,
  systems: readonly ProofSystem[],
): () => Settings {
  const specs = Object.assign({}, ...systems.map(({ options }) => options));
  for (const option of withOptions(new Command(), specs).options) {
    const takers = systems.filter(({ options }) => options?.[option.attributeName()]);
    command.addOption(option.helpGroup(`For ${takers.map(({ name }) => name).join(", ")}:`));
  }
  const isGiven = (name: string): boolean =>
    name in specs && command.getOptionValueSource(name) === "cli";
  return () => Object.fromEntries(Object.entries(command.opts()).filter(([name]) => isGiven(name)));
}
