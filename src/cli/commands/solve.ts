import type { Command } from "commander";
import type { Literal } from "../../cdcl-model/formula.js";
import type { Adversary } from "../../engine/driver/driver.js";
import type { Limits, Stop } from "../../engine/heuristics/budget.js";
import { SOLVERS } from "../../engine/heuristics/settings.js";
import { solve } from "../../engine/heuristics/solve.js";
import { ADVERSARY } from "../../systems/cdcl/entries/system.js";
import type { LegalReport } from "../../systems/cdcl/interpreter.js";
import { FORMULA_HELP, loadFormula } from "../arguments/formula.js";
import { wholeNumber } from "../arguments/options.js";
import {
  type PolicyOptions,
  policiesOf,
  seconds,
  withPolicyOptions,
} from "../arguments/policies.js";
import { withOptions } from "../arguments/specs.js";
import { TraceFile, type TraceFileOptions } from "../files/trace-file.js";
import { progressOf } from "../output/progress.js";
import { jsonOf, measureRows, printReport } from "../output/report.js";
import { Exit, type JsonOption, printResult, table } from "../output/result.js";

interface Options extends JsonOption, PolicyOptions, Adversary, Limits, TraceFileOptions {}

const ANSWERS = {
  SAT: { line: "s SATISFIABLE", exit: 10 },
  UNSAT: { line: "s UNSATISFIABLE", exit: 20 },
};
/** As many values as fit into 78 columns. */
const LINE = /(.{1,76})(?: |$)/g;
const SOLVERS_HELP = Object.entries(SOLVERS)
  .map(([name, policies]) => {
    const flags = Object.entries(policies).map(([flag, value]) => `--${flag} ${value}`);
    return `\n--like ${name} is:\n  ${flags.join(" ")}`;
  })
  .join("");
const EXIT_STATUS = `

Exit status:
  10  satisfiable
  20  unsatisfiable
   0  unknown: --time-limit or --max-conflicts is reached
   2  --max-space cannot be kept, bad usage or unreadable input`;

export default function define(command: Command): void {
  command
    .description("decide a formula with the usual heuristics, as a legal and measured trace")
    .argument("<cnf>", FORMULA_HELP)
    .option("--trace <file>", "write the trace, even of a run that stops at a limit")
    .option("--no-comments", "leave the command line out of the trace")
    .option("--time-limit <seconds>", "give up after this long", seconds)
    .option("--max-conflicts <n>", "give up after this many conflicts", wholeNumber())
    .addHelpText("after", SOLVERS_HELP + EXIT_STATUS);
  const { learn, order } = ADVERSARY;
  withOptions(withPolicyOptions(command), { learn, order }).action(
    (cnf: string, options: Options) => {
      // The default of --order must not stand against that of --like.
      const isNamed = command.getOptionValueSource("order") === "cli";
      return run(cnf, { ...options, order: isNamed ? options.order : undefined });
    },
  );
}

async function run(cnf: string, options: Options): Promise<void> {
  const formula = await loadFormula(cnf);
  const trace = TraceFile.of(options);
  const progress = progressOf(options.maxConflicts);
  const report = solve(formula, { ...policiesOf(options), sink: progress.beside(trace?.sink) });
  progress.stop();
  if (!report.legal) return printReport(report, options);
  trace?.commit();
  printResult(options, jsonOf(report), competitionOutput(report, report.stopped));
  if (report.verdict) process.exitCode = ANSWERS[report.verdict].exit;
  else if (report.stopped?.limit === "space") process.exitCode = Exit.Unusable;
}

function competitionOutput(report: LegalReport, stopped: Stop | undefined): string {
  const headline = stopped ? `unfinished: ${stopped.message}` : "a legal CDCL run";
  const comments = table(headline, measureRows(report)).replace(/^/gm, "c ");
  const answer = report.verdict ? ANSWERS[report.verdict].line : "s UNKNOWN";
  return [comments, answer, ...(report.assignment ? valueLines(report.assignment) : [])].join("\n");
}

function valueLines(assignment: readonly Literal[]): string[] {
  return Array.from([...assignment, 0].join(" ").matchAll(LINE), ([, values]) => `v ${values}`);
}
