import { defineConstruction } from "../../entries/entry.js";
import { describeCost } from "../../entries/notes.js";
import { ELFFERS } from "../../entries/papers.js";
import { SUBSTITUTE } from "../../entries/subjects/dag.js";
import type { AnyDag } from "../dag.js";
import { checkPebbling, type Pebbling } from "../game.js";
import { pebble } from "../pebble.js";
import { Substitution } from "../substitution.js";

export default defineConstruction({
  summary: "refute the pebbling formula with restarts, from a black pebbling",
  paper: ELFFERS,
  takes: "pebbling",
  example: "pyramid:2",
  options: {
    substitute: SUBSTITUTE,
    asPrinted: { type: "flag", help: "run the paper's procedure, without the repair" },
  },
  build({ dag, pebbling }, { substitute, asPrinted }) {
    const substitution = Substitution.parse(substitute);
    const cost = checkPebbling(dag, pebbling);
    return {
      ...pebble(dag, { pebbling, substitution, asPrinted }),
      conflicts: expectedConflicts(dag, substitution, pebbling.slice(0, cost.time)),
      notes: { json: { pebbling: cost }, rows: [["pebbling", describeCost(cost)]] },
    };
  },
  async direct({ dag, pebbling }, { substitute }) {
    const { pebblingRefutation } = await import("../refutation.js");
    return pebblingRefutation(dag, pebbling, Substitution.parse(substitute));
  },
});

/** A placement learns about one clause for each axiom of its vertex. */
function expectedConflicts(dag: AnyDag, f: Substitution, moves: Pebbling): number {
  const axiomsOf = (v: number): number =>
    f.whenTrue.length * f.whenFalse.length ** dag.inDegreeOf(v);
  return moves.reduce((sum, v) => sum + (v > 0 && !dag.isSource(v) ? axiomsOf(v) : 0), 0);
}
