import { anyCutPebble } from "../../src/pebbling/binary-pebble/any-cut.js";
import { binaryPebble } from "../../src/pebbling/binary-pebble.js";
import { spaceFloor } from "../../src/pebbling/black-white/floor.js";
import { pyramid, pyramidTree } from "../../src/pebbling/families/pyramid.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import { follow } from "../../src/search/follow/follow.js";
import { trim } from "../../src/search/follow/trim.js";
import { bySearch, hoarding, without, withoutDeletions } from "../faults.js";
import { type Saboteur, sabotage } from "../saboteur.js";

const GENERAL = ["pebble-any-substitution", "pebble-unit-clauses"];
const ANY_CUT = ["lemma-5.21-any-cut"];

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(pebble, GENERAL, {
    "the general Pebble ignores its graph": (_, options) =>
      pebble(pyramid(2), { substitution: options?.substitution }),
    "the general Pebble keeps its spent clauses": (dag, options) => hoarding(pebble(dag, options)),
    "the general Pebble never removes a pebble": (dag, options) =>
      without(pebble(dag, options), "release"),
  }),
  ...sabotage(pebble, ["pebble-any-substitution", "general-pebble-laws"], {
    "the general Pebble never removes a pebble above 50 vertices of in-degree 3": (dag, options) =>
      dag.size > 50 && dag.inDegree === 3
        ? without(pebble(dag, options), "release")
        : pebble(dag, options),
  }),
  ...sabotage(anyCutPebble, [...ANY_CUT, "any-cut-laws"], {
    "the procedure for any cut never removes a pebble above 100 vertices": (tree) =>
      tree.dag.size > 100 ? without(anyCutPebble(tree), "release") : anyCutPebble(tree),
  }),
  ...sabotage(follow, ["follow-grid", "follow-pebbling"], {
    "follow follows a solver's proof": ({ formula }, options) => follow(bySearch(formula), options),
  }),
  ...sabotage(trim, ["trim-earliest"], {
    "trim deletes nothing": (formula, trace) => withoutDeletions(trim(formula, trace)),
  }),
  ...sabotage(spaceFloor, ["space-floor"], {
    "the floor is one too high above 32 vertices": (dag) => spaceFloor(dag) + Number(dag.size > 32),
  }),
  ...sabotage(anyCutPebble, ANY_CUT, {
    "the procedure for any cut ignores its tree": () => anyCutPebble(pyramidTree(2)),
    "the procedure for any cut never removes a pebble": (tree) =>
      without(anyCutPebble(tree), "release"),
    "the procedure for any cut is the paper's": (tree) => binaryPebble(robustTree(tree)),
  }),
];
