import { defineConstruction } from "../../../entries/entry.js";
import { BUSS_DAS_KNOP } from "../../../entries/papers.js";
import { readSequent } from "../../../systems/sequents/formats/reader.js";
import { proveSequent } from "../prover.js";

export default defineConstruction({
  summary: "find a tree-like proof of a sequent, or a countermodel",
  paper: BUSS_DAS_KNOP,
  takes: "text",
  makes: "sequent",
  example: "(a p b), p -> b",
  build(text) {
    const { goal, definitions } = readSequent(text);
    return { goal, definitions, proof: proveSequent(goal, definitions) };
  },
});
