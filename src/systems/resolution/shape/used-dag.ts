import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { ChainId, ChainView } from "../chains.js";
import type { ResolutionMeasures } from "../measures.js";
import type { ResolutionProof } from "../proof.js";

/**
 * The chains that a root needs, with their measures. Each has a slot that no other has until its last
 * use. So a pass keeps its values by slot, in arrays that fit a cache. An axiom's slot is its id.
 */
export class UsedDag {
  readonly proof: ResolutionProof;
  readonly root: ChainId;
  /** By chain. 0 if it is unused. */
  readonly slots: Int32Array;
  lastSlot: number;
  length = 0;
  width = 0;
  space = 0;
  resolutions = 0;
  /** The resolvents that are lemmas. */
  learned = 0;
  private readonly free = new IntBuffer();
  /** The chains that hold a slot at this point of the way back. */
  private kept = 0;

  /** @param isWhole measure the unused chains too */
  constructor(proof: ResolutionProof, root: ChainId, isWhole = false) {
    const { chains } = proof;
    this.proof = proof;
    this.root = root;
    this.slots = new Int32Array(root + 1);
    this.lastSlot = chains.axioms;
    this.keep(root);
    for (let chain = root; chain > chains.axioms; chain--) {
      if (isWhole || this.slots[chain] !== 0) this.count(chains.view(chain));
    }
  }

  /** In order. A pass that is a short function of one chain is soon compiled. */
  eachChain(
    visit: (chain: ChainView) => void,
    first = this.proof.chains.axioms + 1,
    last = this.root,
  ): void {
    const { proof, slots } = this;
    for (let chain = first; chain <= last; chain++) {
      if (slots[chain] !== 0) visit(proof.chains.view(chain));
    }
  }

  get measures(): ResolutionMeasures {
    return { length: this.length, width: this.width, space: this.space };
  }

  private count({ id, first, sides, from, to }: ChainView): void {
    const { slots } = this;
    const { chains } = this.proof;
    const { axioms } = chains;
    if (slots[id] !== 0) {
      this.free.push(slots[id]);
      this.kept--;
    }
    if (from === to) this.keep(first);
    let space = this.kept + 1;
    for (let at = to - 1; at >= from; at--) {
      if (slots[sides[at]] === 0) this.keep(sides[at]);
      if (at === from && slots[first] === 0) this.keep(first);
      // A step holds its resolvent, and the premises that are not kept.
      const left = at > from ? 1 : Number(first <= axioms);
      space = Math.max(space, this.kept + 1 + left + Number(sides[at] <= axioms));
    }
    this.space = Math.max(this.space, space);
    this.width = Math.max(this.width, chains.width(id));
    this.length += chains.lastStep(id) - chains.lastStep(id - 1);
    this.resolutions += to - from;
    if (to > from && chains.isLemma(id)) this.learned++;
  }

  /** At the last use of a premise. */
  private keep(premise: ChainId): void {
    const { free, slots } = this;
    const { chains } = this.proof;
    if (chains.afresh(premise)) {
      slots[premise] = premise;
      this.width = Math.max(this.width, chains.width(premise));
    } else {
      slots[premise] = free.length > 0 ? free.data[--free.length] : ++this.lastSlot;
      this.kept++;
    }
  }
}

/** Of the empty clause, or else of the last step. */
export function usedDag(proof: ResolutionProof): UsedDag {
  return new UsedDag(proof, proof.chains.root || proof.chains.last);
}
