import { Formula } from "../../src/cdcl-model/formula.js";
import { memoized } from "../../src/collections/memoized.js";
import { Builder, type Derivation } from "../../src/papers/buss-das-knop/builder.js";
import { type Translation, translate } from "../../src/papers/buss-das-knop/entries/simulations.js";
import { resolutionToLdt } from "../../src/papers/buss-das-knop/from-resolution.js";
import { combine } from "../../src/papers/buss-das-knop/programs.js";
import { proveProposition } from "../../src/papers/buss-das-knop/propositions.js";
import { identity, proveSequent } from "../../src/papers/buss-das-knop/prover.js";
import { belongTo, chain } from "../../src/systems/sequents/forms.js";
import {
  literal,
  on,
  plus,
  sequent,
  type Formula as Tree,
} from "../../src/systems/sequents/formula.js";
import { idsOf, type Saboteur, sabotage } from "../saboteur.js";
import { reachOf } from "./lemmas.js";
import { propositionClaims } from "./propositions.js";
import { translationClaims } from "./translations.js";

type Derive = Translation["derive"];

/** Wraps the construction of every translation. */
function wrapping(wrap: (build: Derive) => Derive): typeof translate {
  return (source, translation) =>
    translate(source, { ...translation, derive: wrap(translation.derive) });
}

/** Still a valid proof, with a weakening and a contraction for each time. */
function padded(derivation: Derivation, times: number): Derivation {
  const side = derivation.left.length > 0 ? "left" : "right";
  let last = derivation;
  for (let i = 0; i < times; i++) {
    const twice = new Builder().weaken(last, plus(last, on(side, last[side][0])));
    last = { ...last, rule: side === "left" ? "c-l" : "c-r", premises: [twice] };
  }
  return last;
}

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(translate, idsOf(translationClaims), {
    "a translation ignores its input": wrapping(() => (builder) => {
      const axiom = builder.axiom([literal("p")], [literal("p")]);
      return [axiom, axiom];
    }),
    "a translation skips its cuts": wrapping((build) => (builder, source, to) => {
      builder.cut = (_, first) => first;
      return build(builder, source, to);
    }),
    "a translation proves a weaker sequent": wrapping((build) => (builder, source, to) => {
      const [derivation, goal] = build(builder, source, to);
      return [derivation, plus(goal, on("right", literal("p")))];
    }),
    "a translation takes n⁴ more lines": wrapping((build) => (builder, source, to) => {
      const [derivation, goal] = build(builder, source, to);
      return [padded(derivation, Math.min(source.size ** 4, 50_000)), goal];
    }),
  }),
  ...sabotage(proveSequent, ["buss-das-knop-remark-2.5"], {
    "the sequent prover overlooks the first formula": ({ left, right }) =>
      proveSequent({ left: left.slice(1), right }),
  }),
  ...sabotage(identity, ["buss-das-knop-proposition-2.6"], {
    "A → A takes n² more lines": (builder, f) => padded(identity(builder, f), f.size ** 2),
  }),
  ...sabotage(combine, ["buss-das-knop-lemma-5.11"], {
    "OR and AND ignore B if A has an extension variable": (builder, kind, a, b) => {
      const combination = combine(builder, kind, a, b);
      return belongTo("LNDT", [a]) ? combination : { ...combination, formula: a };
    },
  }),
  ...sabotage(reachOf, ["buss-das-knop-reach"], {
    "Reach unfolds the program into a tree"(formulas, edges) {
      const unfolded = memoized((f: Tree): Tree => {
        const ways = edges(f).map(([to, label]) =>
          chain("and", [...(label === true ? [] : [label]), ...(to === 1 ? [] : [unfolded(to)])]),
        );
        return chain("or", ways);
      });
      return formulas.map(unfolded);
    },
  }),
  ...sabotage(proveProposition, idsOf(propositionClaims), {
    "a proposition leaves out its last sequent": (...given) =>
      proveProposition(...given).slice(0, -1),
  }),
  ...sabotage(proveProposition, ["buss-das-knop-proposition-3.7-cut-free"], {
    "the cut-free proof of Proposition 3.7 is the one with cuts": (name, ...rest) =>
      proveProposition(name === "3.7-cut-free" ? "3.7" : name, ...rest),
  }),
  ...sabotage(proveProposition, ["buss-das-knop-lemma-5.12"], {
    "Lemma 5.12 renames nothing": (_, f, definitions) =>
      [0, 1].map(() => () => {
        const builder = new Builder(definitions);
        return builder.finish("eLNDT", identity(builder, f), sequent([f], [f]));
      }),
  }),
  ...sabotage(resolutionToLdt, ["buss-das-knop-resolution"], {
    "resolution to LDT renames the variables": (proof, options) => {
      const { variables } = proof.formula;
      const formula = new Formula(
        variables,
        proof.formula.clauses(),
        (variable) => `x${variable + 1}`,
      );
      return resolutionToLdt(Object.create(proof, { formula: { value: formula } }), options);
    },
  }),
];
