import { InputError } from "../../../cdcl-model/errors.js";
import type { Formula, Literal } from "../../../cdcl-model/formula.js";
import { accepted, type Outcome, satisfied } from "../../../entries/outcome.js";
import type { ProofSystem, Remarks } from "../../../entries/system.js";
import { sameClauses } from "../../../formulas/same-clauses.js";
import { writeProofDot } from "../formats/dot-writer.js";
import { writeResolutionDrat } from "../formats/drat-writer.js";
import { writeResolutionLrat } from "../formats/lrat-writer.js";
import { describeLeftOut, readClausalProof } from "../formats/read-proof.js";
import { writeTraceCheck } from "../formats/tracecheck-writer.js";
import { InvalidProof } from "../invalid-proof.js";
import { describeMeasures } from "../measures.js";
import { ResolutionProof } from "../proof.js";
import { usedDag } from "../shape/used-dag.js";

interface Refutation {
  /** Each step is checked as it is added. */
  readonly proof: ResolutionProof;
  /** If it is given, the proof must be of this formula. */
  readonly formula?: Formula;
  /** In place of a refutation, if the search found a model. */
  readonly assignment?: readonly Literal[];
  /** The kind of resolution, such as `CL`, if a construction keeps to one. */
  readonly system?: string;
}

declare module "../../../entries/system.js" {
  interface Proofs {
    resolution: Refutation;
  }
}

export const resolution: ProofSystem<Refutation> = {
  name: "resolution",
  summary: "resolution, read from DRUP, LRAT, FRAT or TraceCheck",
  measures: { length: "length", width: "width", space: "clause space" },
  formats: {
    tracecheck: {
      summary: "the resolution proof, one line for each step",
      write: ({ proof }, output) => writeTraceCheck(proof, output),
    },
    lrat: {
      summary: "a clausal proof with hints, for cake_lpr and lrat-trim",
      takes: ["binary"],
      write: ({ proof }, output, options) => writeResolutionLrat(proof, output, options),
    },
    drat: {
      summary: "a clausal proof, for drat-trim",
      takes: ["binary"],
      write: ({ proof }, output, options) => writeResolutionDrat(proof, output, options),
    },
    dot: {
      summary: "the resolution DAG, for Graphviz",
      write: ({ proof }, output) => writeProofDot(proof, output),
    },
  },
  // The lines of a trace that has lost its header start alike, but its first has no 0.
  recognises: (line) => /^(?:[oad]\s[-\d\s]*\s0\b|-?\d+(?:\s+[-\d*d]+)*\s*(?:$|c))/.test(line),
  read(formula, file): Refutation & Remarks {
    const report = readClausalProof(formula, file);
    if (!report.legal)
      throw new InvalidProof(report.error.rule, report.error.message, report.error.line);
    const { proof, format, binary, leftOut } = report;
    const rows: [string, string][] = [["read as", `${binary ? "binary " : ""}${format}`]];
    if (leftOut) rows.push(["left out", describeLeftOut(leftOut)]);
    return { proof, notes: { json: { format, binary, leftOut }, rows } };
  },
  expect({ proof }) {
    if (!(proof instanceof ResolutionProof))
      throw new InputError(
        "the entry must build a proof: return { proof }, with a ResolutionProof",
      );
  },
  check({ formula, proof, assignment, system: kind = "resolution" }) {
    if (formula && !sameClauses(formula, proof.formula)) {
      throw new InvalidProof("other-formula", "the proof is not of the formula that comes with it");
    }
    if (assignment) return labelled(satisfied("resolution", proof.formula, assignment), kind);
    if (proof.root === undefined) {
      const headline =
        "unfinished: every resolution step is valid, but none gives the empty clause";
      return accepted("resolution", null, { headline });
    }
    const measures = { ...usedDag(proof).measures };
    const headline =
      kind === "resolution"
        ? "UNSAT: a valid resolution refutation"
        : `UNSAT: a ${kind} proof, checked as resolution`;
    const told = {
      headline,
      measures,
      rows: [["as resolution", describeMeasures(measures)] as const],
      json: { resolution: measures },
    };
    return labelled({ ...accepted("resolution", "UNSAT", told), resolution: proof }, kind);
  },
  asResolution: readClausalProof,
};

function labelled(outcome: Outcome, system: string): Outcome {
  return { ...outcome, json: { ...outcome.json, system } };
}
