/** The shape of a refutation, with the measures of Lindblad (2019, Section 3.3). */
import { InputError } from "../../cdcl-model/errors.js";
import type { ResolutionMeasures } from "./measures.js";
import type { ResolutionProof } from "./proof.js";
import { type Orderedness, orderedness } from "./shape/order.js";
import { type Regularity, regularity } from "./shape/regularity.js";
import { type TreeLikeness, treeLikeness } from "./shape/tree-likeness.js";
import { UsedDag, usedDag } from "./shape/used-dag.js";

/** The steps of a derivation by their kind. */
export interface ClauseCounts {
  /** The axioms, counted each time that they are stated. */
  readonly initial: number;
  /** The resolvents that are lemmas. */
  readonly learned: number;
  /** The other resolvents. */
  readonly intermediate: number;
}

/**
 * The size and shape of a refutation. Only `whole` and `unused` count the steps that the empty
 * clause does not need.
 */
export interface ResolutionAnalysis extends ResolutionMeasures {
  /** The number of resolvents. */
  readonly resolutions: number;
  /** The measures with the unused steps left in. */
  readonly whole: ResolutionMeasures;
  /** The steps that the empty clause needs. */
  readonly used: ClauseCounts;
  /** The steps that it does not need. */
  readonly unused: ClauseCounts;
  /** Whether each clause is used at most once, and how far the proof is from that. */
  readonly treeLike: TreeLikeness;
  /** Whether each path resolves over a variable at most once, and how far the proof is from that. */
  readonly regular: Regularity;
  /** Whether one order of the variables fits every path, and how far the proof is from that. */
  readonly ordered: Orderedness;
}

/** Limits for `analyzeResolution`. */
export interface AnalysisOptions {
  /** The most steps that the test of regularity may visit, over all its passes. Default: 2·10⁹. */
  readonly regularityLimit?: number;
}

/**
 * Measures a refutation, and tells whether it is tree-like, regular and ordered, and why.
 * @throws InputError if the derivation has no empty clause
 * @throws LimitError if the test of regularity would pass its limit
 */
export function analyzeResolution(
  proof: ResolutionProof,
  { regularityLimit }: AnalysisOptions = {},
): ResolutionAnalysis {
  if (proof.root === undefined) throw new InputError("the derivation has no empty clause");
  const dag = usedDag(proof);
  const regular = regularity(dag, regularityLimit);
  const whole = new UsedDag(proof, proof.chains.last, true);
  const [used, all] = [dag, whole].map(countsOf);
  return {
    ...dag.measures,
    resolutions: dag.resolutions,
    whole: whole.measures,
    used,
    unused: {
      initial: all.initial - used.initial,
      learned: all.learned - used.learned,
      intermediate: all.intermediate - used.intermediate,
    },
    treeLike: treeLikeness(dag),
    regular,
    ordered: orderedness(dag),
  };
}

function countsOf({ length, resolutions, learned }: UsedDag): ClauseCounts {
  return { initial: length - resolutions, learned, intermediate: resolutions - learned };
}
