/** Buss, Das and Knop, Proof complexity of systems of decision trees and branching programs. */

import fc from "fast-check";
import { Builder } from "../../src/papers/buss-das-knop/builder.js";
import { resolutionToLdt } from "../../src/papers/buss-das-knop/from-resolution.js";
import { combine } from "../../src/papers/buss-das-knop/programs.js";
import {
  branches,
  identity,
  opposites,
  proveSequent,
} from "../../src/papers/buss-das-knop/prover.js";
import { measureResolution, usedSteps } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { showFormula, showSequent } from "../../src/systems/sequents/formats/writer.js";
import { isTrue, negation, truthUnder } from "../../src/systems/sequents/forms.js";
import {
  dec,
  type Formula,
  type Literal,
  sameSequent,
  sequent,
  sizeOf,
} from "../../src/systems/sequents/formula.js";
import { falseHypothesisIn, strangerIn } from "../../src/systems/sequents/refutes.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { grownFrom, paired, REFUTATIONS } from "../generators/families.js";
import { refutations } from "../generators/refutations.js";
import { ensureBuilt } from "../proofs.js";
import { tested } from "../saboteur.js";
import { formulaWitness } from "../witnesses.js";
import { printedClaims } from "./as-printed.js";
import { PROGRAMS, TREES } from "./families.js";
import { allTruths, formulas, literals, programs, VARIABLES } from "./generators.js";
import { lemmaClaims } from "./lemmas.js";
import { propositionClaims } from "./propositions.js";
import { accepted, programWitness, widestLine } from "./shared.js";
import { translationClaims } from "./translations.js";

const cedents = fc.array(formulas(["dec"], 3), { maxLength: 4 });

const remark25 = defineClaim({
  id: "buss-das-knop-remark-2.5",
  statement: "A DT sequent has a cut-free Tree-LDT proof if it is valid, and else a countermodel.",
  runs: 60,
  instances: fc.record({ left: cedents, right: cedents }),
  covers: { "a valid sequent": 0.15, "an invalid sequent": 0.15 },
  check(goal) {
    const found = ensureBuilt(() => tested(proveSequent)(goal));
    const valid = allTruths().every((holds) => isTrue(goal, holds));
    cover(valid ? "a valid sequent" : "an invalid sequent");
    if (Array.isArray(found)) ensure(!isTrue(goal, truthUnder(found)), "the countermodel is none");
    else {
      ensure(valid && sameSequent(found.endsequent, goal), "the proof is not of this sequent");
      ensure(found.cutFree && found.system === "Tree-LDT", "the proof is not a cut-free tree");
    }
  },
  witness: (goal) => ({
    description: showSequent(goal),
    command: `prove sequent '${showSequent(goal)}'`,
  }),
});

const proposition26 = defineClaim({
  id: "buss-das-knop-proposition-2.6",
  statement:
    "For (A p B) with n leaves, the seven sequents have cut-free Tree-LDT proofs of at most 20·n " +
    "lines, each of size at most 2·n + 2.",
  runs: 12,
  instances: fc.tuple(formulas(["dec"], 4), literals, formulas(["dec"], 4)),
  grown: grownFrom(TREES, (f): [Formula, Literal, Formula] => [f, VARIABLES[0], f]),
  work: 60_000,
  covers: { "eight leaves or more": 0.2 },
  check([a, p, b]) {
    const [f, builder] = [dec(a, p, b), new Builder()];
    cover("eight leaves or more", f.size >= 8);
    const derivations = ensureBuilt(() => [
      tested(identity)(builder, f),
      opposites(builder, "right", f),
      opposites(builder, "left", f),
      ...branches(builder, "right", f),
      ...branches(builder, "left", f),
    ]);
    const goals = [
      sequent([f], [f]),
      sequent([], [f, negation(f)]),
      sequent([f, negation(f)], []),
      sequent([a], [p, f]),
      sequent([p, b], [f]),
      sequent([f], [a, p]),
      sequent([f, p], [b]),
    ];
    goals.forEach((goal, i) => {
      const proof = accepted(() => builder.finish("Tree-LDT", derivations[i], goal));
      ensure(proof.cutFree, `the proof of ${showSequent(goal)} has a cut`);
      ensureAtMost("the number of lines", proof.lines.length, 20 * f.size);
      ensureAtMost("the size of a line", widestLine(proof), 2 * f.size + 2);
    });
  },
  witness: (parts) => ({ description: `(${parts.map((f) => showFormula(f)).join(" ")})` }),
});

const lemma511 = defineClaim({
  id: "buss-das-knop-lemma-5.11",
  statement:
    "If cuts are allowed, the six sequents have eLNDT proofs of at most 30·n lines, where A, B and " +
    "the extension axioms have n leaves.",
  runs: 20,
  instances: programs(),
  grown: PROGRAMS,
  work: 60_000,
  covers: { "a copied extension variable": 0.25 },
  check({ definitions, a, b }) {
    const n = sizeOf([a, b, ...definitions.map(({ formula }) => formula)]);
    for (const kind of ["or", "and"] as const) {
      const builder = new Builder(definitions);
      builder.reserve(VARIABLES);
      const { formula: f, truthConditions } = tested(combine)(builder, kind, a, b);
      cover("a copied extension variable", builder.defined.size > definitions.length);
      const goals =
        kind === "or"
          ? [sequent([b], [f]), sequent([a], [f]), sequent([f], [a, b])]
          : [sequent([f], [b]), sequent([f], [a]), sequent([a, b], [f])];
      goals.forEach((goal, i) => {
        const { lines } = accepted(() => builder.finish("eLNDT", truthConditions[i][1](), goal));
        ensureAtMost("the number of lines", lines.length, 30 * n);
      });
    }
  },
  witness: programWitness,
});

const resolution = defineClaim({
  id: "buss-das-knop-resolution",
  place: "Definition 2.4 (the claim is not theirs)",
  statement:
    "A resolution refutation of length L and width w gives an LDT derivation of the empty sequent " +
    "from its clauses, of at most L·(2·w + 1) lines with at most w + 1 literals. Without " +
    "hypotheses, m clauses give a proof of Disj(C₁), …, Disj(Cₘ) → with m² + 6·m·w² more lines.",
  runs: 40,
  instances: fc.tuple(refutations(), fc.boolean()),
  grown: {
    ...paired(REFUTATIONS, false),
    discharged: (size): [ResolutionProof, boolean] => [REFUTATIONS.ladders(size), true],
  },
  work: 100_000,
  covers: { "three resolution steps or more": 0.2, discharged: 0.2 },
  check([proof, discharge]) {
    const { formula } = proof;
    const { length, width: w } = measureResolution(proof, usedSteps(proof));
    cover("three resolution steps or more", length >= 7);
    cover("discharged", discharge);
    const result = accepted(() => tested(resolutionToLdt)(proof, { discharge }));
    const refutes = !falseHypothesisIn(result, formula) && !strangerIn(result, formula);
    ensure(result.system === "LDT" && refutes, "it is no LDT refutation of the formula");
    const m = discharge ? formula.clauseCount : 0;
    const { endsequent, hypotheses, lines } = result;
    ensure(endsequent.left.length === m && endsequent.right.length === 0, "wrong end sequent");
    if (discharge) ensure(hypotheses.length === 0, "a hypothesis is left");
    else ensureAtMost("the size of a line", widestLine(result), w + 1);
    ensureAtMost(
      "the lines beyond m²",
      lines.length - m ** 2,
      length * (2 * w + 1) + 6 * m * w ** 2,
    );
  },
  witness: ([{ formula }]) => formulaWitness(formula),
});

export const claims: readonly Claim[] = [
  remark25,
  proposition26,
  ...lemmaClaims,
  ...propositionClaims,
  ...translationClaims,
  lemma511,
  resolution,
  ...printedClaims,
];
