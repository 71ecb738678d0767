/** `pebbling --from-proof`. */

import { InputError, LimitError } from "../../cdcl-model/errors.js";
import { describeCost } from "../../entries/notes.js";
import { readProof } from "../../entries/proofs.js";
import { binaryDagFor } from "../../entries/subjects/dag.js";
import { Rewindable } from "../../io/rewindable.js";
import { checkExtractable, extractPebbling } from "../../papers/ben-sasson-nordstrom/extraction.js";
import { type AnyDag, type Dag, excessOf } from "../../pebbling/dag.js";
import { pebblingFormula } from "../../pebbling/formula.js";
import { checkBlackWhitePebbling, signedOf } from "../../pebbling/game.js";
import { Substitution, XOR } from "../../pebbling/substitution.js";
import { robustDag } from "../../pebbling/trees/robust-dag.js";
import { blackWhiteFromRobust } from "../../pebbling/trees/robust-pebblings.js";
import type { ProofReport } from "../../systems/resolution/formats/read-proof.js";
import {
  describeMeasures,
  measureResolution,
  usedSteps,
} from "../../systems/resolution/measures.js";
import { readFile } from "../files/files.js";
import { describeRejection } from "../output/report.js";
import { Exit, type JsonOption, printResult, type Row, table } from "../output/result.js";
import { type OutputOptions, savePebbling } from "./outputs.js";

export interface FromProofOptions extends JsonOption, OutputOptions {
  readonly robust?: boolean;
  readonly substitute?: string;
}

/** The file as a proof of one graph's formula. */
interface Reading {
  readonly graph: AnyDag;
  /** G, if the graph is r(G). */
  readonly original?: Dag;
  readonly result: ProofReport | InputError;
}

export async function showExtraction(
  dag: AnyDag,
  path: string,
  options: FromProofOptions,
): Promise<void> {
  const f = options.substitute === undefined ? XOR : Substitution.parse(options.substitute);
  checkExtractable(f);
  const binary = options.robust || !excessOf(dag) ? binaryDagFor("r(G)", dag) : undefined;
  const { graph, original, report } = readFile(path, (input) => {
    const file = new Rewindable(input);
    const plain = options.robust ? undefined : readingOf(dag, f, file.look());
    const readings = plain ? [plain] : [];
    if (binary && (!plain || reachOf(plain) < Infinity)) {
      readings.push({ ...readingOf(robustDag(binary), f, file.read()), original: binary });
    }
    // The formula on which the file gets further is the one that it was meant for.
    const best = readings.reduce((a, b) => (reachOf(a) >= reachOf(b) ? a : b));
    if (best.result instanceof InputError) throw best.result;
    return { ...best, report: best.result };
  });
  const robust = original !== undefined;
  const formula = `the ${f} formula of ${robust ? "r(G)" : "the graph"}`;
  if (!report.legal || report.verdict !== "UNSAT") {
    const json = { ...report, proof: undefined, robust };
    const hint = options.substitute === undefined ? " (--substitute names another function)" : "";
    printResult(options, json, `no refutation of ${formula}${hint}\n${faultIn(report)}`);
    process.exitCode = Exit.Failure;
    return;
  }

  const { proof, ...about } = report;
  const extracted = extractPebbling(graph, proof, f);
  const moves = original ? blackWhiteFromRobust(original, extracted) : extracted;
  const json = {
    ...about,
    robust,
    resolution: measureResolution(proof, usedSteps(proof)),
    robustBlackWhite: original && checkBlackWhitePebbling(graph, extracted),
    blackWhite: checkBlackWhitePebbling(dag, moves),
  };
  await savePebbling(dag, moves.map(signedOf), options);
  const { time, space } = about.source ?? {};
  const rows: Row[] = [
    ["read as", time === undefined ? about.format : `trace: time ${time}, space ${space}`],
    ["resolution", describeMeasures(json.resolution)],
  ];
  if (json.robustBlackWhite) rows.push(["pebbling of r(G)", describeCost(json.robustBlackWhite)]);
  rows.push(["pebbling", describeCost(json.blackWhite)]);
  const headline = `a complete black-white pebbling, from a refutation of ${formula}`;
  printResult(options, json, table(headline, rows));
}

/** A proof of the other formula may be unreadable as well as illegal, for its variables. */
function readingOf(graph: AnyDag, f: Substitution, input: Iterable<Uint8Array>): Reading {
  try {
    return { graph, result: readProof(pebblingFormula(graph, f), input) };
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LimitError) throw error;
    return { graph, result: error };
  }
}

/** The line of the first fault. */
function reachOf({ result }: Reading): number {
  if (result instanceof InputError) return result.line ?? 0;
  if (!result.legal) return result.error.line ?? 0;
  return result.verdict === "UNSAT" ? Infinity : Number.MAX_SAFE_INTEGER;
}

function faultIn(report: ProofReport): string {
  if (report.legal) return "unfinished: the file ends before the empty clause";
  const { error } = report;
  if ("element" in error) return describeRejection(error);
  return table(`invalid at line ${error.line}: ${error.message}`, [["rule", error.rule]]);
}
