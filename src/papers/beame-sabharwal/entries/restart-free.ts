import { defineSimulation } from "../../../entries/entry.js";
import { BEAME_SABHARWAL } from "../../../entries/papers.js";
import { restartFree } from "../restart-free.js";

export default defineSimulation({
  summary: "turn a run with restarts into one without, on the formula with padding",
  paper: BEAME_SABHARWAL,
  from: "cdcl",
  to: "cdcl",
  changesFormula: true,
  makesEveryChoice: true,
  example: "pigeonhole:6",
  build({ formula, trace }) {
    const construction = restartFree(formula, trace);
    return { ...construction, notes: { json: { original: construction.original } } };
  },
});
