/** Opens the files of a job, as `check` or `complete` would. */
import type { Formula } from "../../cdcl-model/formula.js";
import { stream } from "../../cdcl-model/trace.js";
import { noteDerailment } from "../../engine/driver/recording.js";
import { checkProof } from "../../entries/proofs.js";
import { readFormula } from "../../io/formula.js";
import { complete } from "../../search/complete/complete.js";
import { readSteps } from "../../systems/cdcl/formats/steps/reader.js";
import { readTrace } from "../../systems/cdcl/formats/trace-reader.js";
import { within } from "../problem.js";
import { counter, dimacsOf, type Progress, Recorder } from "../recorder.js";
import { filesIn, LENT } from "./dropped.js";
import { type Job, type Judged, judged, type MadeRun } from "./job.js";

export function runDropped(job: Job, progress?: Progress): MadeRun | Judged {
  const files = filesIn(job);
  const cnf = files.find(({ role }) => role === "formula");
  const proof = files.find((file) => file !== cnf);
  const names = files.map(({ name }) => name);
  const title = names.filter((name) => name !== LENT).join(", ");
  const heading = { title, command: `in a page, from ${names.join(" and ")}` };
  const formula = cnf && within(cnf.name, () => readFormula(cnf.bytes));
  if (!proof) return { ...heading, files: new Recorder(formula as Formula).files() };
  return within(proof.name, () => {
    if (!formula || proof.role === "proof" || proof.role === "claim") {
      return judged(checkProof(formula, proof.bytes).outcome, title);
    }
    if (proof.role === "steps") return { ...heading, ...completed(formula, proof.bytes, progress) };
    // The page gets the file as it is, for its line numbers, but only if it can be read.
    stream(readTrace(proof.bytes), counter());
    return { ...heading, files: { cnf: dimacsOf(formula), trace: proof.bytes } };
  });
}

/** Steps that state no learned clause get those of 1UIP. Any others must hold as they stand. */
function completed(
  formula: Formula,
  bytes: Uint8Array,
  progress?: Progress,
): Pick<MadeRun, "files" | "line" | "remarks"> {
  const steps = [...readSteps(bytes, formula)];
  const has = (wanted: string): boolean => steps.some(({ kind }) => kind === wanted);
  const learn = has("analyse") || !has("learn") ? "1uip" : undefined;
  const recorder = new Recorder(formula, progress);
  const report = complete(formula, steps, { learn, sink: recorder.sink });
  if (!report.legal) noteDerailment(recorder.sink, report.error);
  const isFilledIn = learn && report.legal && report.learned > 0;
  return {
    files: recorder.files(),
    line: report.legal ? undefined : report.error.line,
    remarks: isFilledIn ? ["The clauses that the steps leave open are learned by 1UIP."] : [],
  };
}
