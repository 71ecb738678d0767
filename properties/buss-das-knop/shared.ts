import { written } from "../../src/io/byte-writer.js";
import type { Theorem } from "../../src/systems/sequents/check.js";
import {
  showFormula,
  showSequent,
  writeSequentProof,
} from "../../src/systems/sequents/formats/writer.js";
import { formulasOf, sizeOf } from "../../src/systems/sequents/formula.js";
import { ensureAtMost, spend } from "../claim.js";
import { ensureBuilt } from "../proofs.js";
import type { Witness } from "../witnesses.js";
import type { Programmed } from "./generators.js";

/** A proof that the checker refuses is a counterexample. */
export function accepted(build: () => Theorem): Theorem {
  const theorem = ensureBuilt(build);
  for (const { left, right } of theorem.lines) spend(10 + (left.length + right.length) / 4);
  return theorem;
}

export function widestLine({ lines }: Theorem): number {
  return lines.reduce((most, line) => Math.max(most, sizeOf(formulasOf(line))), 0);
}

/** value ≤ factor·scale. The quotient is reported, since a size is far above the work that it takes. */
export function ensureWithin(name: string, value: number, factor: number, scale: number): void {
  ensureAtMost(name, value / scale, factor, `${value} over ${scale}`);
}

export function proofWitness(proof: Theorem, simulation: string): Witness {
  return {
    description: `a ${proof.system} proof of ${showSequent(proof.endsequent)}`,
    // With hypotheses it refutes no CNF, so no command takes it.
    command:
      proof.hypotheses.length > 0 ? undefined : `export f.seq --via ${simulation} --to sequent`,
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
