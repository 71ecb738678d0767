import { Formula } from "../../src/cdcl-model/formula.js";
import { solve } from "../../src/engine/heuristics/solve.js";
import { padded } from "../../src/papers/beame-sabharwal/padding.js";
import { restartFree } from "../../src/papers/beame-sabharwal/restart-free.js";
import { withClauses, withoutDeletions } from "../faults.js";
import { type Saboteur, sabotage } from "../saboteur.js";

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(restartFree, ["buss-restart-elimination"], {
    "restart-free ignores its trace": (formula) =>
      restartFree(formula, (sink) => void solve(formula, { sink })),
    "restart-free never forgets": (formula, trace) => withoutDeletions(restartFree(formula, trace)),
  }),
  ...sabotage(padded, ["buss-restart-padding"], {
    "the padding has 8 gadgets for every n": (formula) =>
      withClauses(padded(formula), (clauses) => clauses.slice(0, formula.clauseCount + 16)),
    "the padding refutes itself": ({ variables: n }) => new Formula(n + 1, [[n + 1], [-n - 1]]),
  }),
];
