/** `prove` for an entry that makes a CDCL trace. */
import { type Command, Option } from "commander";
import { InputError } from "../../cdcl-model/errors.js";
import { stream } from "../../cdcl-model/trace.js";
import { annotate } from "../../engine/driver/construction.js";
import type { Adversary } from "../../engine/driver/driver.js";
import { prove } from "../../engine/driver/prove.js";
import { noteDerailment } from "../../engine/driver/recording.js";
import type { Limits } from "../../engine/heuristics/budget.js";
import type { PhaseReport } from "../../engine/heuristics/referee.js";
import type { Entry, Notes, Product } from "../../entries/entry.js";
import { together } from "../../entries/notes.js";
import { productOf, systemOf } from "../../entries/product.js";
import { outcomeOfReport } from "../../systems/cdcl/entries/outcome.js";
import type { Use } from "../arguments/entries.js";
import { wholeNumber } from "../arguments/options.js";
import { seconds } from "../arguments/policies.js";
import { withOptions } from "../arguments/specs.js";
import { warn } from "../files/files.js";
import { withTraceOptions } from "../files/trace-file.js";
import { entryOfModule, isModule } from "../modules/constructions.js";
import { progressOf } from "../output/progress.js";
import { Exit, printOutcome } from "../output/result.js";
import type { ExhaustiveOptions, Rebuild } from "../prove/explore.js";
import { type OutputOptions, outputsOf } from "../prove/outputs.js";

interface ProveOptions extends ExhaustiveOptions, Adversary, Limits, OutputOptions {
  readonly partial?: boolean;
  readonly phaseSaving?: boolean;
}

/** @param name a user's module is loaded again by it, for each start of an exploration */
export function runProver(entry: Entry, name: string): Use<ProveOptions> {
  return {
    withOptions: (command) => withRunOptions(withOptions(command, systemOf(entry).choices ?? {})),
    async run(args, options) {
      const build = (from: Entry) => productOf(from, args) as Promise<Product<"trace">>;
      const rebuild: Rebuild = async () => build(await entryOfModule(name, true));
      await runConstruction(await build(entry), options, isModule(name) ? rebuild : undefined);
    },
  };
}

function withRunOptions(command: Command): Command {
  return withTraceOptions(command.option("--cnf <file>", "write the formula"))
    .option("--partial", "if the construction derails, keep the files up to that point")
    .option("--view", "open the run in a browser, as a page to step through")
    .option("--time-limit <seconds>", "stop after this long, with the measures so far", seconds)
    .option("--max-conflicts <n>", "stop likewise after this many conflicts", wholeNumber())
    .option("--phase-saving", "report the decisions that go against the saved phase")
    .addOption(exhaustive("--all-orders", "follow every choice of unit and of falsified clause"))
    .addOption(exhaustive("--all-uips", "as --all-orders, and every UIP", "learn", "allCuts"))
    .addOption(exhaustive("--all-cuts", "as --all-orders, and every cut", "learn"))
    .option("--max-states <n>", "the budget of --all-orders (default: 1000000)", wholeNumber(1));
}

function exhaustive(flag: string, description: string, ...rivals: string[]): Option {
  return new Option(flag, description)
    .conflicts(["order", "seed", "phaseSaving", "maxConflicts", ...rivals])
    .implies({ allOrders: true });
}

/** Runs a construction as the options say, writes its files and prints the report. */
async function runConstruction(
  construction: Product<"trace">,
  options: ProveOptions,
  rebuild: Rebuild | undefined,
): Promise<void> {
  if (options.maxStates !== undefined && !options.allOrders) {
    throw new InputError("--max-states goes with --all-orders, --all-uips or --all-cuts");
  }
  const { formula, notes } = construction;
  const outputs = await outputsOf(formula, options);
  if (options.allOrders) {
    const { exploreAsTold, printExploration } = await import("../prove/explore.js");
    const exploration = await exploreAsTold(construction, options, rebuild);
    const { report } = exploration;
    if (outputs.sink) {
      annotate(construction, outputs.sink);
      stream(exploration.trace, outputs.sink);
      if (!report.legal) noteDerailment(outputs.sink, report.error);
    }
    outputs.commit();
    const view = { json: { view: outputs.show(report) } };
    return printExploration(exploration, options, together(notes, view));
  }
  const progress = progressOf(construction.conflicts);
  const phases = options.phaseSaving
    ? (await import("../../engine/heuristics/referee.js")).phaseCounter(formula)
    : undefined;
  const { learn, order, seed, reduce, timeLimit, maxConflicts } = options;
  const report = prove(construction, {
    learn,
    order,
    seed,
    reduce,
    timeLimit,
    maxConflicts,
    observer: phases,
    sink: progress.beside(outputs.sink),
    warn: (message) => warn(`pebbletrace: ${message}`),
  });
  progress.stop();
  if (report.legal || options.partial) outputs.commit();
  const more = report.legal && !report.stopped ? construction.notesOn?.(report) : undefined;
  const view = { json: { view: outputs.show(report) } };
  const all = together(notes, more, phases && phaseNotes(phases.report), view);
  const outcome = outcomeOfReport(report, all);
  if (!report.stopped) return printOutcome(outcome, options);
  printOutcome({ ...outcome, headline: `unfinished: ${report.stopped.message}` }, options);
  process.exitCode = Exit.Unusable;
}

function phaseNotes(phaseSaving: PhaseReport): Notes {
  const { against, first } = phaseSaving;
  const within = first?.procedures.length ? `, in ${first.procedures.at(-1)}` : "";
  const told = first
    ? `${against} of the decisions go against it\nthe first is ${first.decision}, element ${first.element}${within}`
    : "every decision keeps to it";
  return { json: { phaseSaving }, rows: [["saved phase", told]] };
}
