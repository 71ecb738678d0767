import { decide } from "../../src/engine/driver/commands.js";
import { randomSearch } from "../generators/searches.js";
import { rewritten, type Saboteur, sabotage } from "../saboteur.js";

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(randomSearch, ["atserias-round"], {
    "a random decision is always for 1": (formula, options) =>
      rewritten(randomSearch(formula, options), (command) => [
        command.kind === "decide" ? decide(Math.abs(command.subject)) : command,
      ]),
  }),
  ...sabotage(randomSearch, ["atserias-theorem-13"], {
    "the random search gives up at its first conflict": (formula, options) =>
      randomSearch(formula, { ...options, maxConflicts: 0 }),
  }),
];
