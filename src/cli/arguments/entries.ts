/** Makes a subcommand of each entry of a list in the catalogue, or of a user's module. */

import { Command } from "commander";
import { type Arguments, argumentsOf } from "../../catalogue/instances.js";
import { ENTRIES, entriesOf, entryIn, type List } from "../../catalogue/list.js";
import { InputError } from "../../cdcl-model/errors.js";
import type { Described, Entry } from "../../entries/entry.js";
import { optionsOf, subjectOf } from "../../entries/kinds.js";
import type { Settings } from "../../entries/options.js";
import { failed } from "../../entries/outcome.js";
import { systemOf } from "../../entries/product.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import { disk } from "../files/disk.js";
import { entryOfModule, isModule, locatingErrors } from "../modules/constructions.js";
import { type JsonOption, printOutcome } from "../output/result.js";
import { statusLine } from "../output/status.js";
import { wholeNumber } from "./options.js";
import { withOptions } from "./specs.js";

/** The one entry that the first word names, or else all, for the help. */
export async function entriesFor<T>(
  list: List<T>,
  words: readonly string[] | undefined,
): Promise<Map<T, string[]>> {
  if (!words) return new Map();
  const named = await entryIn(list, words[0]);
  return named ? new Map([[named, [words[0]]]]) : entriesOf(list);
}

/** The same for constructions, where the first word may also be a user's module. */
export async function constructionsFor(words?: string[]): Promise<Map<Entry, string[]>> {
  if (!words || !isModule(words[0])) return entriesFor(ENTRIES, words);
  return new Map([[await entryOfModule(words[0]), [words[0]]]]);
}

/** What a command does with any entry. */
export interface Use<Options> {
  withOptions(command: Command): unknown;
  run(args: Arguments, options: Options): Promise<void>;
}

/** An entry's own seed or limit serves for the command too. */
const SHARED = ["seed", "timeLimit", "maxConflicts"];

/** Adds a subcommand, with the entry's arguments and options, and those of its use. */
export async function addEntry<Options>(
  parent: Command,
  [name, ...aliases]: readonly string[],
  entry: Described,
  use: Use<Options>,
): Promise<Command> {
  const command = new Command(name).copyInheritedSettings(parent).aliases(aliases);
  parent.addCommand(command.description(entry.summary ?? ""));
  for (const { name, help, optional, least } of (await subjectOf(entry)).parameters) {
    const argument = command.createArgument(optional ? `[${name}]` : `<${name}>`, help);
    command.addArgument(least === undefined ? argument : argument.argParser(wholeNumber(least)));
  }
  const specs = await optionsOf(entry);
  const common = new Command();
  use.withOptions(common);
  const taken = ["json", ...common.options.map((option) => option.attributeName())];
  const clash = taken.find((each) => Object.hasOwn(specs, each) && !SHARED.includes(each));
  if (clash) throw new InputError(`${name} cannot have an option ${clash}: the command has one`);
  withOptions(command, specs);
  for (const option of common.options) {
    if (!Object.hasOwn(specs, option.attributeName())) command.addOption(option);
  }
  return command.action(() => locatingErrors(name, () => run(command, entry, use)));
}

/** Reads the instance and hands it on. A proof that is wrong, or a step that is, is the result. */
async function run<Options>(command: Command, entry: Described, use: Use<Options>): Promise<void> {
  const options = command.opts<Settings & JsonOption & Options>();
  const files = { ...disk, progress: statusLine() };
  try {
    await use.run(await argumentsOf(entry, command.args.join(","), options, files), options);
  } catch (error) {
    if (!(error instanceof InvalidProof)) throw error;
    printOutcome(failed(systemOf(entry as Entry).name, error), options);
  }
}
