import type { Command } from "commander";
import type { Arguments } from "../../catalogue/instances.js";
import { resolution as system } from "../../catalogue/systems.js";
import { InputError, LimitError } from "../../cdcl-model/errors.js";
import { prove } from "../../engine/driver/prove.js";
import type { Limits } from "../../engine/heuristics/budget.js";
import type { Entry, Product } from "../../entries/entry.js";
import { describeCost } from "../../entries/notes.js";
import { productOf, systemOf } from "../../entries/product.js";
import { sameClauses } from "../../formulas/same-clauses.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import { describeMeasures, measureResolution } from "../../systems/resolution/measures.js";
import { addEntry, constructionsFor } from "../arguments/entries.js";
import { type ProofFileOptions, proofFiles, withProofFileOptions } from "../files/proof-file.js";
import { progressOf } from "../output/progress.js";
import { jsonOf, printReport } from "../output/report.js";
import { type JsonOption, printResult, type Row, table } from "../output/result.js";

interface Options extends ProofFileOptions, JsonOption, Limits {}

export default async function define(parent: Command, words?: string[]): Promise<void> {
  parent.description("measure a construction beside the resolution refutation that it simulates");
  for (const [entry, names] of await constructionsFor(words)) {
    if (!entry.direct || !systemOf(entry).choices) {
      if (names[0] !== words?.[0]) continue;
      throw new InputError(`${names[0]} has no direct refutation to compare a trace with`);
    }
    await addEntry(parent, names, entry, {
      withOptions: (command) =>
        withProofFileOptions(
          command.option("--cnf <file>", "write the formula"),
          system,
          "the resolution refutation",
        ),
      run: (args, options: Options) => compare(entry, args, options),
    });
  }
}

/** Replays a construction with the first UIP, and prints its cost beside its direct refutation's. */
async function compare(entry: Entry, args: Arguments, options: Options): Promise<void> {
  const construction = (await productOf(entry, args)) as Product<"trace">;
  const proof = await entry.direct?.(...args);
  if (proof?.root === undefined) {
    throw new InvalidProof("unfinished", "the direct derivation has no empty clause");
  }
  if (!sameClauses(construction.formula, proof.formula)) {
    throw new InputError("the direct refutation is of another formula than the construction's");
  }
  const { maxConflicts } = options;
  const progress = progressOf();
  const report = prove(construction, { sink: progress.beside(undefined), maxConflicts });
  progress.stop();
  if (report.stopped) throw new LimitError(report.stopped.message);
  if (!report.legal || report.verdict !== "UNSAT") return printReport(report, options);

  proofFiles(system, options)(proof.formula, { proof });
  const resolution = measureResolution(proof);
  const ratio = (a: number, b: number): string => `${(a / b).toFixed(2)} times`;
  const rows: Row[] = [
    ["resolution", describeMeasures(resolution)],
    ["CDCL", describeCost(report)],
    [
      "CDCL pays",
      `${ratio(report.time, resolution.length)} the length, ${ratio(report.space, resolution.space)} the space`,
    ],
  ];
  const text = table("UNSAT: refuted in resolution and by CDCL", rows);
  printResult(options, { resolution, cdcl: jsonOf(report) }, text);
}
