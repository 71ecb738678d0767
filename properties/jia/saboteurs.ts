import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { cutsOf } from "../../src/papers/jia/cuts.js";
import { localLemmas } from "../../src/papers/jia/local-lemmas.js";
import { type Saboteur, sabotage } from "../saboteur.js";

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(localLemmas, ["jia-theorem-2.3", "jia-local-lemmas", "jia-pruning"], {
    "local-lemmas ignores its formula": (_, options) => localLemmas(pigeonholeFormula(3), options),
  }),
  ...sabotage(localLemmas, ["jia-local-lemmas", "jia-pruning"], {
    "local-lemmas makes no lemma": (formula, options) =>
      localLemmas(formula, { ...options, maxLemmas: 0 }),
  }),
  ...sabotage(localLemmas, ["jia-local-lemmas"], {
    "a local lemma is taken to hold everywhere": (formula, options) =>
      localLemmas(formula, {
        ...options,
        onLemma: (lemma, _, step) => options?.onLemma?.(lemma, [], step),
      }),
  }),
  ...sabotage(cutsOf, ["jia-example"], {
    "the cuts are those of another decision": (tree, _, limits) => cutsOf(tree, -1, limits),
  }),
];
