import type { Command } from "commander";
import { systemOf } from "../../entries/product.js";
import { addEntry, constructionsFor } from "../arguments/entries.js";
import { shellWord } from "../arguments/options.js";
import { proofProver } from "../prove/proof.js";
import { runProver } from "../traces/prove.js";

const MODULE_HELP = `
Your own: pebbletrace prove MODULE [INSTANCE], with a .js, .mjs, .ts or .mts file whose default
export is a construction, a function from the instance's text to one, defineConstruction({…}) or
defineSimulation({…}).
A module is code, and runs with your rights.`;

export default async function define(parent: Command, words?: string[]): Promise<void> {
  parent
    .description("run a construction or a simulation, and check and measure what it makes")
    .addHelpText("after", MODULE_HELP);
  // The list of entries shows none of their flags, which take time to add.
  const isList = words?.every((word) => word.startsWith("-"));
  for (const [entry, names] of await constructionsFor(words)) {
    const { summary, paper, example } = entry;
    const system = systemOf(entry);
    // A run is checked as it is made, against an adversary. Any other proof is built, then checked.
    const prover = system.choices ? runProver(entry, names[0]) : proofProver(entry);
    const use = isList ? { ...prover, withOptions() {} } : prover;
    const command = await addEntry<never>(parent, names, entry, use);
    if (example) {
      const instance = entry.takes === "text" ? shellWord(example) : example;
      command.addHelpText("after", `\nExample: pebbletrace prove ${names[0]} ${instance}`);
    }
    command
      .summary(`${entry.system ?? system.name}: ${summary}`)
      .helpGroup(`${paper ?? "Others"}:`);
  }
}
