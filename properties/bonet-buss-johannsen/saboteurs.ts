import { propagate } from "../../src/engine/driver/commands.js";
import type { Construction } from "../../src/engine/driver/construction.js";
import { guardedOrdering } from "../../src/papers/bonet-buss-johannsen/ordering.js";
import { guardedPebbling } from "../../src/papers/bonet-buss-johannsen/pebbling.js";
import { guardedOrderingRun } from "../../src/papers/bonet-buss-johannsen/without-restarts/ordering.js";
import { guardedPebblingRun } from "../../src/papers/bonet-buss-johannsen/without-restarts/pebbling.js";
import { withClauses } from "../faults.js";
import { rewritten, type Saboteur, sabotage } from "../saboteur.js";

/** The solver then takes reasons with guards that the search has assigned. */
function withAnyReasons(run: Construction): Construction {
  return rewritten(run, (command, within) => [
    within === "Search" && command.kind === "propagate" ? propagate() : command,
  ]);
}

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(guardedOrdering, ["guarded-ordering-formula"], {
    "guarded ordering has no guards"(n, options) {
      const guarded = guardedOrdering(n, options);
      return { ...guarded, formula: guarded.plain };
    },
  }),
  ...sabotage(guardedPebbling, ["guarded-pebbling-formula"], {
    "a guard of the sink has one sign only"(dag, options) {
      const guarded = guardedPebbling(dag, options);
      return { ...guarded, formula: withClauses(guarded.formula, (all) => all.slice(0, -1)) };
    },
  }),
  ...sabotage(guardedOrderingRun, ["guarded-ordering-without-restarts"], {
    "the search on guarded ordering takes any reason": (n, options) =>
      withAnyReasons(guardedOrderingRun(n, options)),
  }),
  ...sabotage(guardedPebblingRun, ["guarded-pebbling-without-restarts"], {
    "the search on guarded pebbling takes any reason": (dag, options) =>
      withAnyReasons(guardedPebblingRun(dag, options)),
  }),
];
