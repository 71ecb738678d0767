/** BinaryPebble: a robust binary tree pebbling as a CDCL refutation without restarts (Section 5.4). */
import { InputError } from "../cdcl-model/errors.js";
import {
  decide,
  learn,
  procedure,
  propagated,
  refuted,
  type Schedule,
} from "../engine/driver/commands.js";
import type { Construction } from "../engine/driver/construction.js";
import { dagAnnotation, treeAnnotation } from "./annotation.js";
import { deepVisit } from "./binary-pebble/deep-visit.js";
import { Pebbles } from "./binary-pebble/pebbles.js";
import { quickVisit } from "./binary-pebble/quick-visit.js";
import { countedScaffolding, definedScaffolding } from "./binary-pebble/scaffolding.js";
import { XorNode } from "./binary-pebble/xor-node.js";
import { pebblingFormula } from "./formula.js";
import { robustnessFault } from "./trees/robust.js";
import { TreePebbling } from "./trees/tree-pebbling.js";

export interface BinaryPebbleOptions {
  /** Runs the paper's DeepVisit, without the repair. */
  readonly asPrinted?: boolean;
  /** Erases spent clauses only in Cleanup, as the pseudocode does, not before each decision. */
  readonly cleanupOnly?: boolean;
}

/**
 * Refutes Peb_G^⊕ for the graph of a robust tree, under any UIP scheme (Lemma 5.14). For any other
 * tree T, pass `robustTree(T)`.
 * @throws InputError if the tree is not robust
 */
export function binaryPebble(tree: TreePebbling, options: BinaryPebbleOptions = {}): Construction {
  if (!(tree instanceof TreePebbling))
    throw new InputError("binaryPebble takes a tree pebbling: see treeOfDag");
  const fault = robustnessFault(tree);
  if (fault) throw new InputError(`the tree is not robust: ${fault.message}`);
  return {
    formula: pebblingFormula(tree.dag),
    restarts: false,
    forgetsEagerly: !options.cleanupOnly,
    annotations: () => [dagAnnotation(tree.dag), treeAnnotation(tree)],
    *schedule(): Schedule {
      yield refuteRoot(new XorNode(tree, tree.root), options);
    },
  };
}

const refuteRoot = procedure(
  "BinaryPebble",
  function* (p: XorNode, { asPrinted = false }: BinaryPebbleOptions): Schedule {
    const pebbles = new Pebbles();
    const spareAfter = asPrinted ? definedScaffolding(pebbles) : countedScaffolding(p.tree);
    yield decide(p.first(0));
    // In the one-vertex graph, the axioms of the root conflict by themselves.
    if (!p.isLeaf) {
      yield propagated(p.second(0));
      yield deepVisit(p, { pebbles, spareAfter, asPrinted });
    }
    yield learn({ clause: [p.first(1)], asserts: p.first(1) });
    if (!p.isLeaf) {
      yield propagated(p.second(1));
      yield quickVisit(p, 1, pebbles);
    }
    yield refuted();
  },
);
