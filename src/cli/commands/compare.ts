import type { Command } from "commander";
import { InputError } from "../../cdcl-model/errors.js";
import { systemOf } from "../../entries/product.js";
import { commandOf, runEntry, withCommonOptions } from "../arguments/entries.js";
import { constructionsFor, locatingErrors } from "../modules/constructions.js";
import { compare, withCompareOptions } from "../prove/compare.js";

export default async function define(parent: Command, words?: string[]): Promise<void> {
  parent.description("measure a construction beside the resolution refutation that it simulates");
  for (const [entry, names] of await constructionsFor(words)) {
    if (!entry.direct || !systemOf(entry).choices) {
      if (names[0] !== words?.[0]) continue;
      throw new InputError(`${names[0]} has no direct refutation to compare a trace with`);
    }
    const command = await commandOf(parent, names, entry);
    withCommonOptions(command, withCompareOptions);
    command.action(() =>
      locatingErrors(names[0], () =>
        runEntry(command, entry, (args) => compare(entry, args, command.opts())),
      ),
    );
  }
}
