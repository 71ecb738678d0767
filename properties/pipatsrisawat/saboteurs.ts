import { worstCase } from "../../src/engine/heuristics/worst-case.js";
import { absorb } from "../../src/papers/pipatsrisawat/absorb.js";
import { type Saboteur, sabotage } from "../saboteur.js";

const caughtBy = ["pipatsrisawat-simulation", "pipatsrisawat-absorption"];

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(absorb, caughtBy, {
    "absorption ignores the proof": ({ formula }) => worstCase(formula),
    "absorption never forgets": (proof) => absorb(proof, { forget: false }),
  }),
];
