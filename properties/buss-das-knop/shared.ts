import { written } from "../../src/formats/byte-writer.js";
import { showFormula, showSequent, writeSequentProof } from "../../src/formats/sequents/writer.js";
import { InvalidProof } from "../../src/resolution/invalid-proof.js";
import type { Theorem } from "../../src/simulations/buss-das-knop/checker/check.js";
import { Counterexample, type Witness } from "../claim.js";
import type { Programmed } from "./generators.js";

export const PAPER = "Buss, Das and Knop";

/** A proof that the checker refuses is a counterexample. */
export function accepted<T>(build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw error instanceof InvalidProof ? new Counterexample(error.message) : error;
  }
}

export function proofWitness(proof: Theorem, options = ""): Witness {
  return {
    description: `a ${proof.system} proof of ${showSequent(proof.endsequent)}`,
    command: `sequent f.seq ${options}`.trim(),
    files: { "f.seq": written((output) => writeSequentProof(proof, output)) },
  };
}

export function programWitness({ definitions, a, b }: Programmed): Witness {
  const meanings = definitions.map(
    ({ variable, formula }) => `${variable.name} ↔ ${showFormula(formula)}`,
  );
  return {
    description: [...meanings, `A = ${showFormula(a)} and B = ${showFormula(b)}`].join(", "),
  };
}
