import { stoneFormula } from "../../src/papers/buss-kolodziejczyk/stones.js";
import { withClauses } from "../faults.js";
import { type Saboteur, sabotage } from "../saboteur.js";

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(stoneFormula, ["stone-formula"], {
    "two predecessors never share a stone": (dag, stones) =>
      withClauses(stoneFormula(dag, stones), (clauses) =>
        clauses.filter((each) => each.length !== 5 || each[0] > 0),
      ),
  }),
];
