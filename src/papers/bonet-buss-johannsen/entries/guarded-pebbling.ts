import { defineConstruction } from "../../../entries/entry.js";
import { BONET_BUSS_JOHANNSEN } from "../../../entries/papers.js";
import { binaryDagFor } from "../../../entries/subjects/dag.js";
import { guardedPebblingRefutation } from "../pebbling.js";
import { guardedPebblingRun } from "../without-restarts/pebbling.js";
import { GUARDS } from "./shared.js";

export default defineConstruction({
  summary: "refute the guarded pebbling formula by 1UIP without restarts",
  paper: BONET_BUSS_JOHANNSEN,
  takes: "dag",
  example: "pyramid:2",
  options: GUARDS,
  build: (dag, options) => guardedPebblingRun(binaryDagFor("guarded-pebbling", dag), options),
  direct: (dag, options) => guardedPebblingRefutation(dag, options),
});
