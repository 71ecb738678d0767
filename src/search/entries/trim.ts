import { defineSimulation } from "../../entries/entry.js";
import { FINDING } from "../../entries/papers.js";
import { trim } from "../follow/trim.js";

export default defineSimulation({
  summary: "repeat a run, with each clause deleted as early as that run allows",
  paper: FINDING,
  from: "cdcl",
  to: "cdcl",
  example: "pigeonhole:4",
  makesEveryChoice: true,
  build: ({ formula, trace }) => trim(formula, trace),
});
