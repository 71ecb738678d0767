import { defineConstruction } from "../../../entries/entry.js";
import { BUSS_KOLODZIEJCZYK } from "../../../entries/papers.js";
import { stoneRefutation } from "../stones.js";
import { STONES } from "./shared.js";

export default defineConstruction({
  summary: "refute the stone formula in linear length",
  paper: BUSS_KOLODZIEJCZYK,
  takes: "dag",
  makes: "proof",
  example: "pyramid:1",
  options: STONES,
  build: (dag, { stones }) => ({ proof: stoneRefutation(dag, stones) }),
});
