import { type Recursion, runRecursion } from "../../collections/recursion.js";
import type { ResolutionProof, Step } from "../resolution/proof.js";
import { LemmaTree } from "./lemma-tree.js";

/** A refutation in depth-first order. A step that is used again is a lemma from then on. */
export function lemmaTreeOfResolution(proof: ResolutionProof): LemmaTree {
  const tree = new LemmaTree();
  const keptAs = new Int32Array(proof.length + 1);
  let lastId = proof.formula.clauseCount;
  function* visit(step: Step): Recursion<void> {
    if (proof.isAxiom(step)) return tree.add({ kind: "axiom", id: proof.axiomId(step) });
    if (keptAs[step]) return tree.add({ kind: "lemma", id: keptAs[step] });
    yield visit(proof.left(step));
    yield visit(proof.right(step));
    keptAs[step] = ++lastId;
    tree.add({
      kind: "step",
      pivot: proof.pivot(step),
      clause: proof.clause(step),
      keptAs: lastId,
    });
  }
  runRecursion(visit(proof.root as Step));
  return tree;
}
