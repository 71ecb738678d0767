import { Formula } from "../../src/cdcl-model/formula.js";
import { optimum } from "../../src/search/optimum/optimum.js";
import { idsOf, type Saboteur, sabotage } from "../saboteur.js";
import { claims } from "./claims.js";

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(optimum, idsOf(claims), {
    "optimum ignores its input": (_, options) => optimum(new Formula(1, [[1], [-1]]), options),
  }),
  ...sabotage(optimum, ["separation-restarts-save-space", "separation-restarts-save-time"], {
    "optimum never restarts": (formula, options) =>
      optimum(formula, { ...options, restarts: false }),
  }),
  ...sabotage(optimum, ["separation-uip-beats-1uip", "separation-cut-beats-uip"], {
    "optimum knows only the first UIP": (formula, options) =>
      optimum(formula, { ...options, scheme: "1uip" }),
  }),
];
