import { type Command, Option } from "commander";
import type { Notes } from "../../entries/entry.js";
import { readProof } from "../../entries/proofs.js";
import type { LemmaTreeOptions } from "../../systems/lemma-trees/check.js";
import {
  lemmaTree,
  lemmaTreeRows,
  restrictionsIn,
} from "../../systems/lemma-trees/entries/system.js";
import { type AnalysisOptions, analyzeResolution } from "../../systems/resolution/analysis.js";
import { resolution } from "../../systems/resolution/entries/system.js";
import {
  CLAUSAL_FORMATS,
  describeLeftOut,
  type ProofReport,
  type ReadProofOptions,
  type ValidProof,
} from "../../systems/resolution/formats/read-proof.js";
import { LEVEL_ZERO_MODES } from "../../systems/resolution/level-zero.js";
import { describeMeasures, measureResolution } from "../../systems/resolution/measures.js";
import type { ResolutionProof } from "../../systems/resolution/proof.js";
import { REGULARITY_LIMIT } from "../../systems/resolution/shape/regularity.js";
import { FORMULA_HELP, loadFormula } from "../arguments/formula.js";
import { wholeNumber } from "../arguments/options.js";
import { withSystemOptions } from "../arguments/systems.js";
import { disk } from "../files/disk.js";
import { readFile } from "../files/files.js";
import { type ProofFileOptions, proofFiles, withProofFileOptions } from "../files/proof-file.js";
import { analysisRows } from "../output/analysis.js";
import { describeRejection } from "../output/report.js";
import { Exit, type JsonOption, printResult, type Row, table } from "../output/result.js";

interface Options
  extends JsonOption,
    Omit<ReadProofOptions, "format">,
    AnalysisOptions,
    ProofFileOptions,
    LemmaTreeOptions {
  /** Solvers and `export` say DRAT, also of a proof with no RAT step. */
  readonly format?: ReadProofOptions["format"] | "drat";
  readonly blocks?: string;
}

const LEVEL_ZERO_HELP = `
Literals that are false at level 0:
  as-written  follow each derivation as the file has it
  keep        leave them in, and remove them at the final conflict (Lindblad's mode 0)
  resolve     resolve with the unit clause whenever one enters (mode 1)
  strip       remove them from a premise once, and reuse the result (mode 2)`;

export default function define(command: Command): void {
  command
    .description("check a trace or a proof as resolution, and measure its size and shape")
    .argument("<cnf>", FORMULA_HELP)
    .argument("<proof>", "a trace or a proof, as text or binary")
    .addOption(
      new Option("--format <format>", "what the proof is (default: told by its content)").choices([
        "trace",
        ...CLAUSAL_FORMATS,
        "rtl",
        "drat",
      ]),
    )
    .addOption(
      new Option("--level-zero <mode>", "how to treat literals that are false at level 0")
        .choices(LEVEL_ZERO_MODES)
        .default("as-written"),
    )
    .option(
      "--regularity-limit <steps>",
      "the most steps that the test of regularity may visit",
      wholeNumber(),
      REGULARITY_LIMIT,
    )
    .option("--blocks <file>", "measure by these blocks of variables, one on each line")
    .addHelpText("after", LEVEL_ZERO_HELP);
  withSystemOptions(command, [lemmaTree]);
  withProofFileOptions(
    command,
    resolution,
    "the resolution steps, to which the report refers",
  ).action(analyze);
}

async function analyze(cnf: string, path: string, options: Options): Promise<void> {
  const formula = await loadFormula(cnf);
  const format = options.format === "drat" ? "drup" : options.format;
  const report = readFile(path, (input) =>
    readProof(formula, input, { ...options, format, lemmaTree: restrictionsIn(options) }),
  );
  if (report.legal && report.verdict === "UNSAT") await printAnalysis(report, options);
  else if (report.legal) printNoRefutation(report, options);
  else {
    const { error } = report;
    const fault = /^(rat|pr)-step$/.test(error.rule) ? "stopped" : "invalid";
    const text =
      "element" in error
        ? describeRejection(error)
        : table(`${fault} at line ${error.line}: ${error.message}`, [
            ["rule", error.rule],
            ...sourceRows(report),
          ]);
    printResult(options, report, text);
  }
  process.exitCode = report.legal && report.verdict === "UNSAT" ? Exit.Success : Exit.Failure;
}

async function printAnalysis(report: ProofReport & ValidProof, options: Options): Promise<void> {
  const { proof, ...about } = report;
  const analysis = analyzeResolution(proof, options);
  // A string, as it soon outgrows the numbers of JSON.
  const treeLike = {
    ...analysis.treeLike,
    copyCost: analysis.treeLike.copyCost?.toString() ?? null,
  };
  const rows = [...sourceRows(report), ...analysisRows(proof, analysis)];
  if (report.leftOut) rows.push(["left out", describeLeftOut(report.leftOut)]);
  const byBlocks = await blockNotesOn(proof, options.blocks);
  rows.push(...(byBlocks.rows ?? []));
  proofFiles(resolution, options)(undefined, { proof });
  printResult(
    options,
    { ...about, levelZero: options.levelZero, ...analysis, treeLike, ...byBlocks.json },
    table("UNSAT: a valid resolution refutation", rows),
  );
}

/** A formula such as Ref(F) has its blocks in the names of its variables. */
async function blockNotesOn(proof: ResolutionProof, file: string | undefined): Promise<Notes> {
  const { formula } = proof;
  if (file === undefined && !formula.givenName(1)?.includes(".")) return {};
  const { blockNotes, blocksOf } = await import("../../papers/bell/entries/shared.js");
  return blockNotes(proof, blocksOf(formula, file, disk));
}

function printNoRefutation(report: ProofReport & ValidProof, options: Options): void {
  const { proof, ...about } = report;
  const whole = measureResolution(proof);
  const headline =
    report.verdict === "SAT"
      ? "SAT: the trace satisfies the formula, so there is no refutation"
      : "unfinished: every step is valid, but the file ends before the empty clause";
  const rows: Row[] = [...sourceRows(report), ["so far", describeMeasures(whole)]];
  printResult(options, { ...about, whole }, table(headline, rows));
}

function sourceRows(report: ProofReport): Row[] {
  const source = Object.entries((report.legal && report.source) || {});
  const facts = source.map(([key, value]) => `${key} ${value}`).join(", ");
  const format = `${report.binary ? "binary " : ""}${report.format}`;
  const tree = report.legal && report.lemmaTree ? lemmaTreeRows(report.lemmaTree) : [];
  return [["read as", facts ? `${format}: ${facts}` : format], ...tree];
}
