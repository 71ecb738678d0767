import { orderingFormula } from "../../src/formulas/ordering.js";
import { simulateDpll } from "../../src/papers/van-gelder/dpll-simulation.js";
import { ntFormula } from "../../src/papers/van-gelder/formulas.js";
import {
  gtPoolRefutation,
  ntPoolRefutation,
} from "../../src/papers/van-gelder/pool-refutations.js";
import { poolRes } from "../../src/papers/van-gelder/pool-res.js";
import { simulateTrace } from "../../src/papers/van-gelder/trace-simulation.js";
import { BLIND, blindTree } from "../faults.js";
import { type Saboteur, sabotage } from "../saboteur.js";

const POOL_RES = ["van-gelder-theorem-4.3", "van-gelder-theorem-4.4", "van-gelder-corollary-4.5"];
const OF_TRACES = ["van-gelder-rel-sat", "van-gelder-first-uip", "van-gelder-constructions"];

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(poolRes, ["van-gelder-theorem-3.1"], {
    "PoolRes ignores its pool": (formula, choices) => poolRes(formula, choices),
    "PoolRes gives each variable both values"(...given) {
      const found = poolRes(...given);
      return found.tree ? found : { assignment: found.assignment.flatMap((x) => [x, -x]) };
    },
  }),
  ...sabotage(poolRes, POOL_RES, {
    "PoolRes ignores its choices": (formula, _, options) =>
      poolRes(formula, BLIND, { ...options, learn: false }),
  }),
  ...sabotage(gtPoolRefutation, ["van-gelder-theorem-5.6"], {
    "GT(n) is refuted by a blind search": (n) => blindTree(orderingFormula(n)),
  }),
  ...sabotage(ntPoolRefutation, ["van-gelder-theorem-5.6", "van-gelder-theorem-5.9"], {
    "NT(n) and NT**(n) are refuted by a blind search": (n, stars) => blindTree(ntFormula(n, stars)),
  }),
  ...sabotage(simulateTrace, OF_TRACES, {
    "the pool refutation ignores the trace": (formula, trace) => ({
      ...simulateTrace(formula, trace),
      ...blindTree(formula),
    }),
  }),
  ...sabotage(simulateDpll, ["van-gelder-dpll"], {
    "the pool refutation ignores the run of DPLL": (formula) => ({
      ...poolRes(formula, BLIND),
      conflicts: 0,
    }),
    "the pool refutation ignores the learning scheme": (formula, options) =>
      simulateDpll(formula, { ...options, learn: "decision" }),
  }),
];
