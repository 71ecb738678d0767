import type { Formula } from "../../src/cdcl-model/formula.js";
import { dpllWithLearning } from "../../src/papers/hertel/algorithm-1.js";
import { clEncoding } from "../../src/papers/hertel/encoding.js";
import { simulateInCl } from "../../src/papers/hertel/simulation.js";
import { heuristicChoices } from "../../src/systems/lemma-trees/choices.js";
import type { LemmaTree } from "../../src/systems/lemma-trees/lemma-tree.js";
import { refutationOf } from "../../src/systems/lemma-trees/search.js";
import { lemmaTreeToResolution } from "../../src/systems/lemma-trees/to-resolution.js";
import { withClauses } from "../faults.js";
import { type Saboteur, sabotage } from "../saboteur.js";

function blindly(formula: Formula): { formula: Formula; tree: LemmaTree } {
  return { formula, tree: refutationOf(dpllWithLearning(formula, heuristicChoices())) };
}

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(simulateInCl, ["hertel-theorem-1"], {
    "the simulation in CL is plain DPLL with learning on R(F)": ({ formula }) =>
      blindly(clEncoding(formula)),
    "the simulation in CL takes another refutation of F": ({ formula }, options) =>
      simulateInCl(lemmaTreeToResolution(formula, blindly(formula).tree), options),
    "the simulation in CL follows the printed outline": (proof, options) =>
      simulateInCl(proof, { ...options, asPrinted: true }),
  }),
  ...sabotage(dpllWithLearning, ["hertel-algorithm-1"], {
    "Algorithm 1 is neither greedy nor unit propagating": (formula, choices) =>
      dpllWithLearning(formula, choices, { greedy: false, unitPropagation: false }),
  }),
  ...sabotage(clEncoding, ["hertel-definition-6"], {
    "R(F) ignores the literals of F": (formula) =>
      clEncoding(withClauses(formula, (clauses) => clauses.map(() => [1]))),
  }),
];
