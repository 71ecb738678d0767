import { IllegalTrace } from "../../cdcl-model/explain.js";
import type { Formula } from "../../cdcl-model/formula.js";
import type { Trace } from "../../cdcl-model/trace.js";
import type { Adversary } from "../../driver/driver.js";
import { prove } from "../../driver/prove.js";
import { counted } from "../../formats/counted.js";
import { formatOf } from "../../formats/header.js";
import { bytesOf, concatenated } from "../../formats/input.js";
import { readTrace } from "../../formats/trace-reader.js";
import { solve } from "../../heuristics/solve.js";
import { absorb } from "../../simulations/absorb/absorb.js";
import { restartFree } from "../../simulations/beame-sabharwal/restart-free.js";
import { defineConstruction } from "../entry.js";
import { type Files, filesOf } from "../files.js";
import { describeCost } from "../notes.js";
import { BEAME_SABHARWAL } from "../papers.js";
import { faultIn, loadRefutation } from "../subjects/refutation.js";

export default defineConstruction({
  summary: "turn a run with restarts into one without, on the formula with padding",
  paper: BEAME_SABHARWAL,
  takes: "formula",
  example: "pigeonhole:6",
  options: {
    proof: {
      type: "file",
      help: "a trace, or a proof for absorb to make one of (default: the run of solve)",
    },
  },
  build(formula, { proof, learn, order, seed }, files) {
    const adversary = { learn, order, seed };
    const run = (trace: Trace) => {
      const construction = restartFree(formula, trace);
      const { original } = construction;
      const told = `${describeCost(original)}, ${counted(original.restarts, "restart")}`;
      return {
        ...construction,
        notes: { json: { original }, rows: [["original", told] as const] },
      };
    };
    if (proof === undefined) return run((sink) => void solve(formula, { ...adversary, sink }));
    try {
      return withTrace(formula, proof, files, adversary, run);
    } catch (error) {
      throw error instanceof IllegalTrace ? faultIn(proof, error.rejection) : error;
    }
  },
});

function withTrace<T>(
  formula: Formula,
  file: string,
  files: Files,
  adversary: Adversary,
  use: (trace: Trace) => T,
): T {
  return files.read(file, (input) => {
    // A pipe can be read only once.
    const bytes = concatenated(Array.from(bytesOf(input), (chunk) => concatenated([chunk])));
    if (formatOf(bytes) === "trace") return use(readTrace(bytes));
    const construction = absorb(loadRefutation(formula, file, filesOf({ [file]: bytes })));
    return use((sink) => void prove(construction, { ...adversary, sink }));
  });
}
