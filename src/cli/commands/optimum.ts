import { type Command, Option } from "commander";
import { SCHEMES } from "../../cdcl-model/rules.js";
import { failed } from "../../entries/outcome.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import { FORMULA_HELP } from "../arguments/formula.js";
import { wholeNumber } from "../arguments/options.js";
import { seconds } from "../arguments/policies.js";
import type { Options } from "../optimum/run.js";
import { printReport } from "../output/report.js";
import { Exit, printOutcome } from "../output/result.js";

const NOTES = `
Up to 15 variables the search is exhaustive, and on a larger formula it only improves runs. It stops
after a minute, or at another limit or Ctrl-C, and then prints the best runs found and the bounds
proved so far. Only a result that is headed "proved" is known to be the least.

Examples:
  pebbletrace optimum path:3 --no-restarts --resolution
  pebbletrace optimum pyramid:2 --start pebble --time-limit 10 --trace best.trace

Exit status:
  0  a refutation is found, whether or not it is proved to be the best
  1  no refutation fits, or the start is no refutation
  2  a limit is reached before either is known, bad usage or unreadable input`;

export default function define(command: Command): void {
  const witness = (flag: string, measure: string): Option =>
    new Option(`${flag} <file>`, `write the proof of least ${measure}, in TraceCheck`).implies({
      resolution: true,
    });
  command
    .description("search for the least time in each space, and prove it on a small formula")
    .argument("<cnf>", FORMULA_HELP)
    .addOption(
      new Option("--learn <scheme>", "the clauses that may be learned")
        .choices(SCHEMES)
        .default("1uip"),
    )
    .option("--no-restarts", "forbid restarts")
    .option("--max-space <n>", "consider only runs within this space", wholeNumber());
  command
    .option("--trace <file>", "write the fastest run")
    .option(
      "--start <proof>",
      "improve on a trace, a resolution proof, or a construction or module run on <cnf>",
    )
    .option("--seed <n>", "for the local search", wholeNumber(), 0)
    .option("--time-limit <seconds>", "stop after this long (default: 60)", seconds)
    .option("--memory-limit <megabytes>", "of stored states (default: 2000)", wholeNumber(1))
    .option("--resolution", "also find the least length and clause space of resolution")
    .addOption(witness("--shortest", "length"))
    .addOption(witness("--smallest", "clause space"))
    .addHelpText("after", NOTES)
    .action(async (cnf: string, options: Options) => {
      try {
        await (await import("../optimum/run.js")).run(cnf, options);
      } catch (error) {
        if (error instanceof IllegalTrace)
          printReport({ legal: false, error: error.rejection }, options);
        else if (error instanceof InvalidProof) printOutcome(failed("resolution", error), options);
        else throw error;
        process.exitCode = Exit.Failure;
      }
    });
}
