import type { Command } from "commander";
import { productOf, systemOf } from "../../entries/product.js";
import { commandOf, runEntry, withCommonOptions } from "../arguments/entries.js";
import { shellWord } from "../arguments/options.js";
import {
  constructionsFor,
  entryOfModule,
  isModule,
  locatingErrors,
  MODULE_HELP,
} from "../modules/constructions.js";
import { proverFor } from "../prove/proof.js";
import { prover as runProver } from "../prove/trace.js";

export default async function define(parent: Command, words?: string[]): Promise<void> {
  parent
    .description("run a construction or a simulation, and check and measure what it makes")
    .addHelpText("after", MODULE_HELP);
  for (const [entry, names] of await constructionsFor(words)) {
    const { summary, paper, example } = entry;
    const system = systemOf(entry);
    // A run is checked as it is made, against an adversary. Any other proof is built, then checked.
    const prover = system.choices ? runProver : proverFor(system);
    const command = await commandOf(parent, names, entry);
    withCommonOptions(command, prover.withOptions);
    if (example) {
      const instance = entry.takes === "text" ? shellWord(example) : example;
      command.addHelpText("after", `\nExample: pebbletrace prove ${names[0]} ${instance}`);
    }
    command
      .summary(`${entry.system ?? system.name}: ${summary}`)
      .helpGroup(`${paper ?? "Others"}:`);
    command.action(() =>
      locatingErrors(names[0], () =>
        runEntry(command, entry, (args) => {
          const rebuild = async (): Promise<never> =>
            productOf(await entryOfModule(names[0], true), args) as never;
          const build = (): never => productOf(entry, args) as never;
          return prover.run(build, command.opts(), isModule(names[0]) ? rebuild : undefined);
        }),
      ),
    );
  }
}
