import {
  calculusOfNullstellensatz,
  idealOfCalculus,
  nullstellensatzOfCalculus,
  sheraliAdamsOfNullstellensatz,
  squaresOfSheraliAdams,
} from "../../src/papers/buss/between.js";
import { nullstellensatzOfPebbling } from "../../src/papers/buss/from-pebbling.js";
import { calculusOf, sheraliAdamsOf } from "../../src/papers/buss/from-resolution.js";
import { cuttingPlanesOf } from "../../src/papers/lindblad/cutting-planes.js";
import { clausePolynomial } from "../../src/systems/algebra/axioms.js";
import type { Axiom, StaticProof } from "../../src/systems/algebra/proofs.js";
import { chainRefutation } from "../generators/families.js";
import { type Saboteur, sabotage } from "../saboteur.js";

function lacking(kind: Axiom["kind"], { system, lines }: StaticProof): StaticProof {
  return { system, lines: lines.filter(({ axiom }) => axiom.kind !== kind) };
}

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(calculusOf, ["buss-resolution-to-calculus"], {
    "polynomial calculus ignores its input": () => calculusOf(chainRefutation(1)),
    "resolution reaches polynomial calculus through Nullstellensatz"(proof) {
      const identity = nullstellensatzOfCalculus(proof.formula, calculusOf(proof));
      return calculusOfNullstellensatz(proof.formula, identity);
    },
  }),
  ...sabotage(sheraliAdamsOf, ["buss-resolution-to-sherali-adams"], {
    "Sherali–Adams ignores its input": () => sheraliAdamsOf(chainRefutation(1)),
    "Sherali–Adams ignores the literals that a resolvent gains": (proof) =>
      lacking("one", sheraliAdamsOf(proof)),
  }),
  ...sabotage(cuttingPlanesOf, ["lindblad-cutting-planes"], {
    "cutting planes ignores its input": () => cuttingPlanesOf(chainRefutation(1)),
  }),
  ...sabotage(clausePolynomial, ["buss-clause-encodings"], {
    "the polynomial of a clause takes 0 for true": (clause) =>
      clausePolynomial(clause.map((literal) => -literal)),
  }),
  ...sabotage(nullstellensatzOfPebbling, ["buss-pebbling-to-nullstellensatz"], {
    "Nullstellensatz ignores its pebbling, and pebbles every vertex": (dag) =>
      nullstellensatzOfPebbling(dag, [...dag.vertices()]),
  }),
  ...sabotage(nullstellensatzOfCalculus, ["buss-calculus-and-nullstellensatz"], {
    "Nullstellensatz takes x² for x": (formula, proof) =>
      lacking("boolean", nullstellensatzOfCalculus(formula, proof)),
  }),
  ...sabotage(idealOfCalculus, ["buss-calculus-to-ips"], {
    "the circuit lacks its last gate": (formula, proof) =>
      idealOfCalculus(formula, { ...proof, lines: proof.lines.slice(0, -1) }),
  }),
  ...sabotage(sheraliAdamsOfNullstellensatz, ["buss-nullstellensatz-to-sherali-adams"], {
    "Sherali–Adams drops the positive monomials": (formula, proof) =>
      lacking("one", sheraliAdamsOfNullstellensatz(formula, proof)),
  }),
  ...sabotage(squaresOfSheraliAdams, ["buss-sherali-adams-to-squares"], {
    "a junta passes for a square as it is": (_, proof) => ({ ...proof, system: "sum-of-squares" }),
  }),
];
