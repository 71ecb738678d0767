import { defineConstruction } from "../../../entries/entry.js";
import { BONET_BUSS_JOHANNSEN } from "../../../entries/papers.js";
import { guardedPebblingRefutation } from "../pebbling.js";
import { GUARDS } from "./shared.js";

export default defineConstruction({
  summary: "refute the guarded pebbling formula in linear length",
  paper: BONET_BUSS_JOHANNSEN,
  takes: "dag",
  makes: "proof",
  example: "pyramid:2",
  options: GUARDS,
  build: (dag, options) => ({ proof: guardedPebblingRefutation(dag, options) }),
});
