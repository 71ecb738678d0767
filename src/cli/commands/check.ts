import type { Command } from "commander";
import { FORMULA_HELP } from "../arguments/formula.js";
import { withSystemOptions } from "../arguments/systems.js";
import { printOutcome } from "../output/result.js";
import { withTraceFlags } from "../traces/check.js";
import { heldSystems, openProof } from "../traces/open.js";

export default function define(command: Command, words?: string[]): void {
  command
    .description("check a trace or a proof of any system against a formula, and measure it")
    .usage("[options] [cnf] <proof>")
    .argument("<cnf>", `${FORMULA_HELP}; a sequent proof needs none`)
    .argument("[proof]", "a trace or a proof, whose system is told by its content");
  const streaming = withTraceFlags(command);
  // The other systems take time to load, and only the help or a flag of theirs needs them here.
  const known = ["-", "--json", ...command.options.map(({ long }) => long)];
  const isBare = words?.every((word) => !word.startsWith("-") || known.includes(word));
  const settings = withSystemOptions(command, isBare ? [] : heldSystems());
  command.optionsGroup("Options:").action(async () => {
    const { outcome } = await openProof(command.args, settings(), await streaming());
    printOutcome(outcome, command.opts());
  });
}
