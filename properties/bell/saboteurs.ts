import type { Clause, Literal } from "../../src/cdcl-model/formula.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { lift, liftRefutation } from "../../src/papers/bell/lift.js";
import { decodeRef } from "../../src/papers/bell/ref.js";
import { refuteRef } from "../../src/papers/bell/refutation.js";
import { bySearch, withClauses } from "../faults.js";
import { type Saboteur, sabotage } from "../saboteur.js";
import { refFormula } from "./definitions.js";

/** Ref(F, s) without the axioms of a shape, which has the kind and the sign of each literal. */
function refWithout(shape: RegExp): typeof refFormula {
  return (formula, s) => {
    const ref = refFormula(formula, s);
    const kindOf = (l: Literal): string =>
      `${l < 0 ? "~" : ""}${ref.nameOf(Math.abs(l)).split(".")[1][0]}`;
    const isKept = (clause: Clause): boolean => !shape.test(clause.map(kindOf).join(" "));
    return withClauses(ref, (clauses) => clauses.filter(isKept));
  };
}

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(refuteRef, ["bell-ordered-refutation"], {
    "ref ignores the assignment": (ref) => bySearch(ref.formula()),
  }),
  ...sabotage(decodeRef, ["bell-ref-models"], {
    "ref-model ignores the model": () => bySearch(pigeonholeFormula(2)),
  }),
  ...sabotage(liftRefutation, ["bell-lemma-6.2", "bell-lemma-6.3"], {
    "lift ignores the proof": (proof, options) => bySearch(lift(proof.formula, options)),
  }),
  ...sabotage(lift, ["bell-lift-definition"], {
    "lift has one copy for two values of a pointer"(formula, options) {
      const lifted = lift(formula, options);
      const first = (l: Literal): Literal =>
        lifted.nameOf(Math.abs(l)).endsWith("_1") ? l - Math.sign(l) : l;
      return withClauses(lifted, (clauses) => clauses.map((clause) => clause.map(first)));
    },
  }),
  ...sabotage(refFormula, ["bell-ref-definition"], {
    "Ref(F) lacks its axioms 4": refWithout(/^~W ~C B$/),
    "Ref(F) lacks its axioms 5 and 6": refWithout(/^~I ~D$/),
    "Ref(F) lacks its axioms 7 and 8": refWithout(/^~I B$/),
    "Ref(F) lacks its axioms 9 and 10": refWithout(/^~I ~B B$/),
  }),
];
