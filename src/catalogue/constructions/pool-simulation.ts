import { counted } from "../../formats/counted.js";
import { readTrace } from "../../formats/trace-reader.js";
import { CL_SCHEMES } from "../../simulations/beame/schemes.js";
import { simulateDpll } from "../../simulations/van-gelder/dpll-simulation.js";
import { simulateTrace } from "../../simulations/van-gelder/trace-simulation.js";
import { defineConstruction } from "../entry.js";
import { VAN_GELDER } from "../papers.js";
import { CL_SCHEME } from "./cl-run.js";
import { SEARCH_OPTIONS } from "./tree-search.js";

const restrictions = { system: "pool" } as const;

export default defineConstruction({
  summary: "turn a run of clause learning without restarts into a refutation",
  paper: VAN_GELDER,
  system: "pool resolution",
  takes: "formula",
  makes: "tree",
  example: "pigeonhole:4",
  options: {
    ...SEARCH_OPTIONS,
    learn: { ...CL_SCHEME, choices: CL_SCHEMES },
    fromTrace: {
      type: "file",
      help: "follow this trace, in place of a run of DPLL",
      conflicts: ["branch", "seed", "learn"],
    },
  },
  build(formula, { fromTrace, ...options }, files) {
    if (fromTrace === undefined) {
      const { conflicts, ...found } = simulateDpll(formula, options);
      const notes = {
        json: { simulated: { conflicts } },
        rows: [["simulated", `${counted(conflicts, "conflict")} under ${options.learn}`] as const],
      };
      return { formula, ...found, restrictions, notes };
    }
    const { tree, fates, learned } = files.read(fromTrace, (input) =>
      simulateTrace(formula, readTrace(input), options),
    );
    const told = `${fates.inPlace} in place, ${fates.late} late, ${fates.irregular} irregular`;
    const notes = {
      json: { simulated: { learned, ...fates } },
      rows: [["simulated", `${counted(learned, "learned clause")}: ${told}`] as const],
    };
    return { formula, tree, restrictions, notes };
  },
});
