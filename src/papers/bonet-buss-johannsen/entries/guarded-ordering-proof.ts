import { defineConstruction } from "../../../entries/entry.js";
import { BONET_BUSS_JOHANNSEN } from "../../../entries/papers.js";
import { guardedOrderingRefutation } from "../ordering.js";
import { ELEMENTS, GUARDS } from "./shared.js";

export default defineConstruction({
  summary: "refute the guarded ordering formula in cubic length",
  paper: BONET_BUSS_JOHANNSEN,
  takes: ELEMENTS,
  makes: "proof",
  example: "5",
  options: GUARDS,
  build: ([n], options) => ({ proof: guardedOrderingRefutation(n, options) }),
});
