/** A simulation as `prove`, `sweep` and the page run it: on a formula, and a proof of it. */

import { cdcl, resolution, systemNamed } from "../catalogue/systems.js";
import type { Formula } from "../cdcl-model/formula.js";
import type { Trace } from "../cdcl-model/trace.js";
import type { Adversary } from "../engine/driver/driver.js";
import { writeTrace } from "../systems/cdcl/formats/trace-writer.js";
import { along, chainTo, finished, mainMeasuresOf, resultOf } from "./chain.js";
import type { Entry, Simulation } from "./entry.js";
import type { Files } from "./files.js";
import { type Notes, together } from "./notes.js";
import type { Settings } from "./options.js";
import { type Judged, judgeFile, judging, recognised } from "./proofs.js";
import { faultIn, refutationIn, solved } from "./subjects/refutation.js";
import type { Makes, Product, ProofSystem } from "./system.js";

const PROOF = {
  type: "file",
  help: "a proof that check reads, which is carried into the right system (default: that of solve)",
} as const;

export function entryOfSimulation(simulation: Simulation): Entry {
  const { from, to, summary, theorem, example = "pigeonhole:2", name, paper, system } = simulation;
  return {
    ...{ name, paper, system, example, simulation, takes: "formula", makes: to },
    summary: `${summary ?? `from ${from}`}${theorem ? ` (${theorem})` : ""}`,
    options: { proof: PROOF, ...simulation.options },
    async build(formula, options: Settings, files) {
      const { proof: file, learn, order, seed } = options as Adversary & { proof?: string };
      const adversary = { learn, order, seed };
      const given =
        file === undefined
          ? await found(formula as Formula, from, adversary)
          : proofIn(formula as Formula, file, files, from);
      const source = along(given, await chainTo(given, from), adversary, files).at(-1) ?? given;
      // A run that copies the run of `solve` has the scheme and the order that were asked for.
      const isAsAsked = file === undefined && source.system.choices;
      const told = isAsAsked ? { ...simulation, makesEveryChoice: false } : simulation;
      return withBlowUp(resultOf(told, finished(source), options, files), systemNamed(to), source);
    },
  };
}

/** The product with the measures of its source, and the ratio of their sizes, as notes. */
function withBlowUp(product: Product<Makes>, target: ProofSystem, source: Judged): Product<Makes> {
  const { measures } = source.outcome;
  const [[size], [sourceSize]] = [target, source.system].map((each) => Object.keys(each.measures));
  const simulated = { ...measures, ...Object(product.notes?.json).simulated };
  const notes = together({ rows: [["simulated", mainMeasuresOf(source)]] }, product.notes, {
    json: { simulated },
  });
  const notesOn = (result: object): Notes => {
    // A run that stopped short has no size to compare.
    const { [size]: reached, verdict } = Object(result);
    const blowUp = verdict === null ? Number.NaN : reached / measures[sourceSize];
    const text = `${blowUp.toFixed(2)} (${size} over ${sourceSize})`;
    return together(
      product.notesOn?.(result),
      Number.isFinite(blowUp) ? { json: { blowUp }, rows: [["blow-up", text]] } : {},
    );
  };
  return { ...product, source: source.outcome, notes, notesOn };
}

/** The run of `solve`. If it is wanted as a run, it learns and propagates as the result is to. */
async function found(
  formula: Formula,
  wanted: string,
  { learn, order, seed }: Adversary,
): Promise<Judged> {
  if (wanted !== cdcl.name) {
    const proof = await solved(formula);
    return judging(resolution, () => ({ proof }));
  }
  const { solve } = await import("../engine/heuristics/solve.js");
  const file: Uint8Array[] = [];
  const run: Trace = (sink) => void solve(formula, { learn, order, seed, sink });
  writeTrace(run, (bytes) => file.push(bytes.slice()));
  return judgeFile(cdcl, formula, file, {});
}

/** @throws InvalidProof, naming the file, if the proof is wrong or unfinished */
function proofIn(formula: Formula, file: string, files: Files, wanted: string): Judged {
  return files.read(file, (input) => {
    const [system = resolution, chunks] = recognised(input);
    // One pass over a trace both checks it and gives its steps.
    if (system.asResolution && (system === resolution || system.name !== wanted)) {
      const proof = refutationIn(formula, chunks, file, files);
      return judging(resolution, () => ({ proof }));
    }
    const judged = judgeFile(system, formula, chunks, {});
    const { finished, error, headline } = judged.outcome;
    if (finished) return judged;
    throw faultIn(file, error ?? { rule: "unfinished", message: headline, line: null });
  });
}
