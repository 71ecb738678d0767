import { InputError, oneOf } from "../../cdcl-model/errors.js";
import type { Clause, Formula } from "../../cdcl-model/formula.js";
import { byVariable } from "../../cdcl-model/view.js";
import type { ProofFault } from "../resolution/invalid-proof.js";
import { NodeChecker } from "./check-nodes.js";
import { checkPaths } from "./check-paths.js";
import type { LemmaTree } from "./lemma-tree.js";
import {
  Breaches,
  InvalidNode,
  LEMMA_TREE_OPTIONS,
  LEMMA_TREE_SYSTEMS,
  type LemmaTreeRestrictions,
  type LemmaTreeSystem,
  STEP_RULES,
} from "./restrictions.js";

export interface LemmaTreeOptions extends LemmaTreeRestrictions {
  /** Holds the tree to the restrictions of this system, as well as to the others given. */
  readonly system?: LemmaTreeSystem;
}

export interface LemmaTreeMeasures {
  /** The number of nodes, leaves included. */
  readonly size: number;
  readonly steps: number;
  /** The most steps on a path. */
  readonly depth: number;
  /** The steps whose clause is kept. */
  readonly kept: number;
  /** The leaves that are lemmas. */
  readonly lemmas: number;
  /** The most literals in one of them. */
  readonly lemmaWidth: number;
  readonly regularTree: boolean;
  readonly inputLemmas: boolean;
  /** The systems in which it is a refutation. */
  readonly systems: readonly LemmaTreeSystem[];
}

export type LemmaTreeReport =
  | {
      readonly legal: true;
      /** Null unless the nodes form one tree whose root is the empty clause. */
      readonly verdict: "UNSAT" | null;
      /** The clause of the root, if the nodes form one tree. */
      readonly derives: Clause | null;
      readonly lemmaTree: LemmaTreeMeasures;
    }
  | {
      readonly legal: false;
      /** `node` counts from 1, in post-order. */
      readonly error: ProofFault & { readonly node: number };
    };

/**
 * Checks a resolution tree with lemmas, and measures it. `withinPool`, `greedy` and
 * `unitPropagation` speak of the paths from the empty clause, so they are judged on refutations only.
 */
export function checkLemmaTree(
  formula: Formula,
  tree: LemmaTree,
  options: LemmaTreeOptions = {},
): LemmaTreeReport {
  checkOptions(options);
  try {
    return measure(formula, tree, options);
  } catch (error) {
    if (!(error instanceof InvalidNode)) throw error;
    const { fault, index } = error;
    return { legal: false, error: { ...fault, line: tree.lineOf(index), node: index + 1 } };
  }
}

/** A key or a value that means nothing would hold the tree to nothing. */
function checkOptions(options: LemmaTreeOptions): void {
  const { system, steps, lemmaWidth = 0 } = options;
  for (const key of Object.keys(options)) oneOf("an option", key, Object.keys(LEMMA_TREE_OPTIONS));
  if (system !== undefined) oneOf("system", system, Object.keys(LEMMA_TREE_SYSTEMS));
  if (steps !== undefined) oneOf("steps", steps, STEP_RULES);
  if (!(lemmaWidth >= 0)) throw new InputError(`lemmaWidth is a number from 0, not ${lemmaWidth}`);
}

function measure(formula: Formula, tree: LemmaTree, options: LemmaTreeOptions): LemmaTreeReport {
  const { system, lemmaWidth = Number.POSITIVE_INFINITY } = options;
  const breaches = new Breaches(system ? [LEMMA_TREE_SYSTEMS[system], options] : [options]);
  const nodes = new NodeChecker(formula, tree, breaches, lemmaWidth);
  const derives = nodes.open.length === 1 ? nodes.open[0].clause.toSorted(byVariable) : null;
  const refutes = derives?.length === 0;
  const regularTree = !breaches.has("regular-tree");
  if (refutes && regularTree) checkPaths(formula, tree, nodes, breaches);
  return {
    legal: true,
    verdict: refutes ? "UNSAT" : null,
    derives,
    lemmaTree: {
      size: tree.size,
      ...nodes.counts,
      regularTree,
      inputLemmas: !breaches.has("input-lemmas"),
      systems: refutes ? breaches.systems() : [],
    },
  };
}
