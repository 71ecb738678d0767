import { defineConstruction } from "../../../entries/entry.js";
import { BONET_BUSS_JOHANNSEN } from "../../../entries/papers.js";
import { guardedOrderingRefutation } from "../ordering.js";
import { guardedOrderingRun } from "../without-restarts/ordering.js";
import { ELEMENTS, GUARDS } from "./shared.js";

export default defineConstruction({
  summary: "refute the guarded ordering formula by 1UIP without restarts",
  paper: BONET_BUSS_JOHANNSEN,
  takes: ELEMENTS,
  example: "5",
  options: GUARDS,
  build: ([n], options) => guardedOrderingRun(n, options),
  direct: ([n], options) => guardedOrderingRefutation(n, options),
});
