import { runBranchingSequence } from "../../src/papers/beame/branching.js";
import { simulateInClMinus } from "../../src/papers/beame/cl-minus.js";
import { searchRefinement } from "../../src/papers/beame/refinements.js";
import { cutOf } from "../../src/papers/beame/schemes.js";
import {
  proofTraceExtension,
  refuteTraceExtension,
} from "../../src/papers/beame/trace-extension.js";
import { type Saboteur, sabotage } from "../saboteur.js";

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(runBranchingSequence, ["beame-proposition-4.3", "beame-proposition-4.4"], {
    "CL ignores its branching sequence": (formula, _, options) =>
      runBranchingSequence(formula, [], options),
  }),
  ...(["1uip", "rel-sat", "2uip", "first-new-cut"] as const).flatMap((scheme) =>
    sabotage(cutOf, ["beame-schemes"], {
      [`${scheme} takes the cut of another scheme`](asked, graph, context) {
        const other = scheme === "1uip" ? "rel-sat" : "1uip";
        return cutOf(asked === scheme ? other : asked, graph, context);
      },
    }),
  ),
  ...sabotage(proofTraceExtension, ["beame-lemma-4.2"], {
    "the trace extension is F itself": ({ formula }) => formula,
  }),
  ...sabotage(refuteTraceExtension, ["beame-lemma-4.1", "beame-corollary-4.1"], {
    "the refutation of the trace extension runs an empty sequence on F": ({ formula }) =>
      runBranchingSequence(formula, []),
  }),
  ...sabotage(refuteTraceExtension, ["beame-lemma-4.1"], {
    "the trace extension is that of the printed proof": (proof) =>
      refuteTraceExtension(proof, { asPrinted: true }),
  }),
  ...sabotage(searchRefinement, ["beame-refinement-search"], {
    "the search is regular, whatever is asked for": (formula) => searchRefinement(formula),
  }),
  ...sabotage(simulateInClMinus, ["beame-lemma-4.4"], {
    "CL-- runs an empty sequence on F": ({ formula }) =>
      runBranchingSequence(formula, [], { branchAssigned: true }),
    "CL-- runs the printed sequence": (proof, options) =>
      simulateInClMinus(proof, { ...options, asPrinted: true }),
  }),
];
