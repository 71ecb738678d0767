import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { ENTRIES } from "../../catalogue/list.js";
import { LEARNING_SCHEMES } from "../../engine/driver/analysis.js";
import { ORDERS } from "../../engine/driver/order.js";
import * as policies from "../../engine/heuristics/settings.js";
import { parseChoice } from "../../entries/options.js";
import { TABLE_FORMATS } from "../../sweep/layout.js";
import { LEVEL_ZERO_MODES } from "../../systems/resolution/level-zero.js";
import { forCommander, wholeNumber } from "../arguments/options.js";
import { exponent, seconds } from "../arguments/policies.js";
import { filesLike, listOf, optionLists, shard } from "../sweep/lists.js";
import type { Options } from "../sweep/run.js";

const TIME_LIMIT = 60;
const EXAMPLES = `
A list is separated by commas. In an instance or a list, a number may be a range:
2..5, 10..50+10 in steps, or '4..64*2' by a factor.

Examples:
  pebbletrace sweep pyramid:2..9 --run pebble --fit --table laws.tex --growth laws.svg
  pebbletrace sweep grid:2x8 --max-space same,40..80+20 --plot grid.svg
  pebbletrace sweep pyramid:2..12 --seed 0..2 -o rows.csv --growth growth.tex
  pebbletrace sweep 3..12 --run mine.ts,solve --option as-printed=false,true
  pebbletrace sweep *.cnf --restarts none,luby,lbd --shard 2/8 -o part-2.csv
  pebbletrace sweep --from part-*.csv -o all.csv --plot all.svg

The exit status is 1 if a point failed. One that reached a limit has not failed.`;

const plotFiles = filesLike(/\.(svg|tex)$/i, "It must end in .svg, or in .tex for pgfplots.");
const tableFiles = filesLike(/\.(tex|md)$/i, "It must end in .tex or .md. Rows as CSV go to -o.");

export default function define(command: Command): void {
  const choices = (name: string, values: readonly string[], help = ""): Command => {
    const parse = forCommander((text) => parseChoice(text, values));
    return command.option(`--${name} <list>`, `${help}${values.join(", ")}`, listOf(parse));
  };
  const numbers = (name: string, least: number, help: string): Command =>
    command.option(`--${name} <list>`, help, listOf(wholeNumber(least)));

  command
    .description(
      "measure constructions and heuristics over many instances, and fit and draw the results",
    )
    .argument("[instance...]", "a graph family, grid:WxL, a formula family, a number, or a file")
    .addHelpText("after", EXAMPLES)
    .optionsGroup("What runs (every combination; the defaults are those of prove and solve):");
  const methods = ["solve", ...Object.keys(ENTRIES)].join(", ");
  command
    .option(
      "--run <list>",
      `default: solve, and the constructions without restarts; a module, or any of ${methods}`,
      (text, earlier: string[] = []) => [...new Set([...earlier, ...text.split(/\s*,\s*/)])],
    )
    .option(
      "--option <name=list>",
      "for the methods that have it in prove; repeatable",
      optionLists,
    );
  choices("tree", ["time", "space"], "for the pebbling constructions: ");
  numbers("budget", 1, "for the pebbling constructions: the space of the tree");
  command.option("--robust", "take the formula of r(G) for a DAG G; binary-pebble implies it");
  command.option("--substitute <list>", "for a DAG, as in formula pebbling", listOf(String));
  choices("learn", LEARNING_SCHEMES);
  choices("order", ORDERS);
  numbers("seed", 0, "for the runs that depend on one");
  command.option("--analyze", "add the measures of analyze for each refutation");
  choices("level-zero", LEVEL_ZERO_MODES, "as in analyze, which it implies: ");

  command.option(
    "--max-space <list>",
    "for solve, and the methods that have it in prove: numbers, none, or same: each space that a construction takes",
    listOf((item) => (item === "none" || item === "same" ? item : wholeNumber()(item))),
  );

  command.optionsGroup("For solve:");
  choices("like", policies.SOLVER_NAMES, "as in solve: ");
  choices("decide", policies.DECISION_POLICIES);
  choices("restarts", policies.RESTART_POLICIES);
  command.option("--no-restarts", "the same as --restarts none");
  choices("reduce", policies.REDUCTION_POLICIES);
  choices("minimize", policies.MINIMIZATIONS);
  numbers("luby-unit", 1, "as in solve");
  numbers("reduce-base", 1, "as in solve");
  command.option("--reduce-growth <list>", "as in solve", listOf(exponent));

  withRunOptions(command).action(async (instances: string[], options: Options) => {
    const { runSweep } = await import("../sweep/run.js");
    await runSweep(instances, options);
  });
}

function withRunOptions(command: Command): Command {
  return command
    .optionsGroup("How it runs:")
    .option("--time-limit <seconds>", "for each point", seconds, TIME_LIMIT)
    .option("--max-conflicts <n>", "for each point; the same on every machine", wholeNumber())
    .option("--max-nodes <n>", "refuse a tree pebbling with more nodes", wholeNumber(1))
    .option("-j, --jobs <n>", "worker threads", wholeNumber(1), availableParallelism())
    .option("--shard <i/n>", "run only part i of n, from 1", shard)
    .option("--retry", "run the failed and refused points of the result file again")
    .optionsGroup("Results:")
    .option("-o, --output <file>", "add the rows to this file, and skip the points that it has")
    .addOption(
      new Option("--format <format>", "default: by the file's name").choices(TABLE_FORMATS),
    )
    .option("--from <file...>", "take in the rows of these result files")
    .optionsGroup("Laws, tables and plots:")
    .option("--fit", "print the law by which each measure grows: a fit, and no proof")
    .option("--table <file>", "write the measures and laws, as .tex or .md; repeatable", tableFiles)
    .option("--growth <file>", "draw them against size, as .svg or .tex; repeatable", plotFiles)
    .option(
      "--measure <list>",
      "for these three: columns of the rows (default: time and space)",
      listOf(String),
    )
    .option("--plot <file>", "draw time against space, as .svg or .tex; repeatable", plotFiles)
    .option(
      "--exact-limit <seconds>",
      "for --plot: search each formula of up to 15 variables for its exact front",
      seconds,
    )
    .option("--title <text>", "of each table and plot")
    .option("--x-label <text>", "of each plot")
    .option(
      "--y-label <text>",
      "of each plot; repeat it for the next measure",
      (text, earlier: string[] = []) => [...earlier, text],
    );
}
