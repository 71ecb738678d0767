import type { Formula } from "../../cdcl-model/formula.js";
import type { ChainId, Chains } from "../resolution/chains.js";
import { FileIds } from "../resolution/file-ids.js";
import { InvalidProof } from "../resolution/invalid-proof.js";
import { ResolutionProof } from "../resolution/proof.js";
import type { LemmaTree, LemmaTreeStep } from "./lemma-tree.js";

/**
 * The tree as plain resolution, with at most one clause for each node. A lemma becomes an edge to
 * its step, and a step that is not standard becomes one of its premises, so each clause is that of
 * its node or a subclause. `ResolutionProof` derives them all afresh: this is a second check.
 * @throws InvalidProof if a node has no meaning, which `checkLemmaTree` would have reported
 */
export function lemmaTreeToResolution(formula: Formula, tree: LemmaTree): ResolutionProof {
  const proof = new ResolutionProof(formula);
  const { chains } = proof;
  const kept = new FileIds(formula.clauseCount);
  const open: ChainId[] = [];
  for (let index = 0; index < tree.size; index++) {
    const node = tree.node(index);
    if (node.kind === "step") {
      const right = open.pop();
      const left = open.pop();
      if (!left || !right) throw new InvalidProof("premises", "a step needs two subtrees");
      const result = translated(chains, node, left, right);
      if (node.keptAs !== undefined) kept.set(node.keptAs, result);
      open.push(result);
    } else if (node.kind === "lemma") {
      const lemma = kept.get(node.id);
      if (!lemma)
        throw new InvalidProof("unknown-lemma", `no earlier clause is kept as ${node.id}`);
      if (!chains.afresh(lemma)) chains.markLemma(lemma);
      open.push(lemma);
    } else if (formula.isAxiom(node.id)) open.push(node.id);
    else throw new InvalidProof("not-an-axiom", `the formula has no clause ${node.id}`);
  }
  for (const root of open) if (chains.afresh(root)) chains.axiom(root);
  return proof;
}

function translated(
  chains: Chains,
  { pivot, clause }: LemmaTreeStep,
  left: ChainId,
  right: ChainId,
): ChainId {
  if (chains.includes(right, pivot) && chains.clauseOf(left).has(-pivot)) {
    const resolvent = chains.resolve(left, right, pivot);
    chains.close();
    return resolvent;
  }
  const stated = new Set(clause);
  return chains.literalsOf(left).every((literal) => stated.has(literal)) ? left : right;
}
