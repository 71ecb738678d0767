/** Where the draft of March 2020 needs a repair. No theorem falls. */
import fc from "fast-check";
import { Builder } from "../../src/papers/buss-das-knop/builder.js";
import { edgesOf } from "../../src/papers/buss-das-knop/paths.js";
import { combine } from "../../src/papers/buss-das-knop/programs.js";
import { proveProposition } from "../../src/papers/buss-das-knop/propositions.js";
import { showFormula } from "../../src/systems/sequents/formats/writer.js";
import { members, normalForm } from "../../src/systems/sequents/forms.js";
import {
  extension,
  type Formula,
  formulasOf,
  literal,
} from "../../src/systems/sequents/formula.js";
import { isAxiom } from "../../src/systems/sequents/rules.js";
import { type Claim, defineClaim, ensure, ensureAtMost } from "../claim.js";
import type { Witness } from "../witnesses.js";
import { allTruths, formulas, literals } from "./generators.js";
import { reachOf } from "./lemmas.js";

const witness = (f: Formula): Witness => ({ description: `A = ${showFormula(f)}` });

const normalFormKeepsTheEnd = defineClaim({
  id: "buss-das-knop-theorem-4.6-as-printed",
  place: "proof of Theorem 4.6",
  statement:
    "Replacing each A by NF(A), as the proof does, keeps an end sequent that is in normal form.",
  kind: "gap in a proof",
  instances: formulas(["dec"], 2),
  check: (a) => ensure(normalForm(a) === a, `NF(A) is ${showFormula(normalForm(a))}`),
  witness,
});

const cutFreeTruthConditions = defineClaim({
  id: "buss-das-knop-lemma-5.11-cut-free",
  statement:
    "For e ↔ A, the sequent e → OR(e, q) has a cut-free proof. It has only leaves, so such a proof " +
    "has only weakenings and contractions, and the sequent is initial.",
  kind: "false statement",
  instances: formulas(["dec"], 1),
  check(a) {
    const builder = new Builder();
    const [, [goal]] = combine(builder, "or", builder.define(a), literal("q")).truthConditions;
    const names = formulasOf(goal).map((f) => showFormula(f));
    ensure(isAxiom(goal, builder.defined), `${names.join(" → ")} is not initial`);
  },
  witness,
});

const cutFreeRenaming = defineClaim({
  id: "buss-das-knop-lemma-5.12-cut-free",
  statement:
    "For e ↔ A and f ↔ A, the sequent e → f has a cut-free proof. As under Lemma 5.11, it would " +
    "then be initial.",
  kind: "false statement",
  instances: formulas(["dec"], 1),
  check(a) {
    const variable = extension("e");
    const [prove] = proveProposition("5.12", variable, [{ variable, formula: a }]);
    const { endsequent, definitions } = prove();
    const defined = new Map(definitions.map((each) => [each.variable, each.formula]));
    ensure(isAxiom(endsequent, defined), "e → f is not initial");
  },
  witness,
});

const literalLeaves = defineClaim({
  id: "buss-das-knop-theorem-6.1-as-printed",
  place: "proof of Theorem 6.1",
  statement:
    "OR(A, B) has no more literal leaves than A, also if B is a literal, as case (a) allows. The " +
    "paper has the remedy after Definition 5.8: an extension variable for B.",
  kind: "gap in a proof",
  instances: fc.tuple(formulas(["dec"], 2), literals),
  check([a, b]) {
    const { formula } = combine(new Builder(), "or", a, b);
    const count = (f: Formula): number =>
      members("dec", f).filter(({ kind }) => kind === "literal").length;
    ensureAtMost("the number of literal leaves", count(formula), count(a));
  },
  witness: ([a, b]) => ({ description: `A = ${showFormula(a)} and B = ${showFormula(b)}` }),
});

const graphWithoutOr = defineClaim({
  id: "buss-das-knop-theorem-6.4-as-printed",
  place: "proof of Theorem 6.4",
  statement: "With the three kinds of edges that are listed, a true eNDT formula reaches 1.",
  kind: "gap in a proof",
  instances: formulas(["dec", "or"], 2),
  check(a) {
    const [reach] = reachOf([a], (f) => (f.kind === "or" ? [] : edgesOf([])(f)));
    const agrees = allTruths().every((holds) => !holds(a) || (reach && holds(reach)));
    ensure(agrees, "A can be true with no path to 1");
  },
  witness,
});

export const printedClaims: readonly Claim[] = [
  normalFormKeepsTheEnd,
  cutFreeTruthConditions,
  cutFreeRenaming,
  literalLeaves,
  graphWithoutOr,
];
