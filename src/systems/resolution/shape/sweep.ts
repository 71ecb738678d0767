/** The passes of the test of regularity. */
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { ChainId, ChainView } from "../chains.js";
import { type Groups, group, grouped } from "./groups.js";
import type { UsedDag } from "./used-dag.js";

export const WORD = 32;

/** Up to 32 variables, and the chains from their first axiom to their last resolution. */
export interface Pass {
  readonly variables: readonly number[];
  readonly first: ChainId;
  readonly last: ChainId;
}

export class Sweep {
  violatingVertices = 0;
  violatingVariables = 0;
  /** A variable that some path resolves twice, or 0. */
  repeated = 0;
  /** The steps of the chains that were not skipped. */
  visits = 0;
  private readonly dag: UsedDag;
  private readonly skips: boolean;
  /** By link. */
  private readonly violates: Uint8Array;
  /** By variable: the used axioms that hold it, negated if they hold its negation. */
  private readonly axioms: Groups;
  /** By chain: those that have it as a premise, in order. */
  private readonly users: Groups;
  private readonly anchors: Int32Array;
  /** The chains that the pass has still to visit, as bits. */
  private readonly pending: Int32Array;
  /** The chains whose bits the pass has set. */
  private readonly marked = new IntBuffer();
  // The bits of a pass: of each variable, and of those that are brought back.
  private readonly bitOf: Int32Array;
  private broughtBack = 0;
  // By chain: the variables in the clause with each sign, and those resolved at it or above.
  private readonly positive: Int32Array;
  private readonly negative: Int32Array;
  private readonly gone: Int32Array;
  /** The chains of the spine at which `gone` grows, after 0. */
  private readonly growths = new IntBuffer();

  /** @param skips false visits every chain, which saves the time to find the spine and the users */
  constructor(dag: UsedDag, axioms: Groups, skips: boolean) {
    const { formula, chains } = dag.proof;
    this.dag = dag;
    this.axioms = axioms;
    this.skips = skips;
    this.violates = new Uint8Array(chains.lastLink(dag.root) + 1);
    this.anchors = skips ? anchorsOf(dag) : new Int32Array(dag.root + 1);
    this.pending = new Int32Array((dag.root >> 5) + 1);
    this.bitOf = new Int32Array(formula.variables + 1);
    this.positive = new Int32Array(dag.root + 1);
    this.negative = new Int32Array(dag.root + 1);
    this.gone = new Int32Array(dag.root + 1);
    this.users = grouped(dag.root, (put) => skips && eachUse(dag, put));
  }

  follow({ variables, first, last }: Pass): void {
    const { bitOf, positive, negative, gone, pending, marked, growths } = this;
    const { chains } = this.dag.proof;
    this.broughtBack = 0;
    marked.clear();
    growths.clear();
    growths.push(0);
    for (const [index, v] of variables.entries()) {
      bitOf[v] = 1 << index;
      for (const id of group(this.axioms, v)) {
        if ((positive[Math.abs(id)] | negative[Math.abs(id)]) === 0) this.mark(Math.abs(id), last);
        (id > 0 ? positive : negative)[Math.abs(id)] |= bitOf[v];
      }
    }
    if (!this.skips) this.dag.eachChain((chain) => this.along(chain, last), first, last);
    for (let word = first >> 5; word <= last >> 5; word++) {
      while (pending[word] !== 0) {
        const lowest = pending[word] & -pending[word];
        pending[word] ^= lowest;
        this.along(chains.view(WORD * word + 31 - Math.clz32(lowest)), last);
      }
    }
    this.violatingVariables += variables.filter((v) => this.broughtBack & bitOf[v]).length;
    for (const v of variables) bitOf[v] = 0;
    for (const id of marked.view()) positive[id] = negative[id] = gone[id] = 0;
  }

  /** The chain has bits that the spine does not tell, so its users up to `last` need a visit. */
  private mark(id: ChainId, last: ChainId): void {
    const { pending } = this;
    const { starts, ends, values } = this.users;
    this.marked.push(id);
    for (let at = starts[id]; at < ends[id] && values[at] <= last; at++) {
      pending[values[at] >> 5] |= 1 << values[at];
    }
  }

  /** The variables that are gone at the last chain of the spine on which this one depends. */
  private inherited(id: ChainId): number {
    const { data, length } = this.growths;
    const anchor = this.anchors[id];
    let at = length - 1;
    while (data[at] > anchor) at--;
    return this.gone[data[at]];
  }

  private along({ id, first, start, sides, pivots, from, to }: ChainView, last: ChainId): void {
    const { bitOf, positive, negative, gone, violates } = this;
    const { chains } = this.dag.proof;
    const offset = chains.firstLink(id) - from;
    let plus = positive[first];
    let minus = negative[first];
    let above = gone[first] || this.inherited(first);
    let broughtBack = 0;
    let vertices = 0;
    for (let at = from; at < to; at++) {
      const side = sides[at];
      const pivot = pivots[at];
      const bit = bitOf[Math.abs(pivot)];
      const aboveSide = gone[side] || this.inherited(side);
      const lost = (above & ~(plus | minus)) | (aboveSide & ~(positive[side] | negative[side]));
      // The side premise loses the pivot, and the resolvent so far its negation.
      const ifNegative = bit & (pivot >> 31);
      const ifPositive = bit ^ ifNegative;
      plus = (plus & ~ifNegative) | (positive[side] & ~ifPositive);
      minus = (minus & ~ifPositive) | (negative[side] & ~ifNegative);
      above |= aboveSide;
      if (this.repeated === 0 && above & bit) this.repeated = Math.abs(pivot);
      above |= bit;
      const back = lost & (plus | minus);
      const isFirst = Number(back !== 0) & ~violates[offset + at];
      violates[offset + at] |= isFirst;
      vertices += isFirst;
      broughtBack |= back;
    }
    this.visits += chains.lastStep(id) - start;
    this.violatingVertices += vertices;
    this.broughtBack |= broughtBack;
    const isNews = above !== this.inherited(id);
    if (!isNews && (plus | minus) === 0) return;
    positive[id] = plus;
    negative[id] = minus;
    gone[id] = above;
    if (isNews && this.anchors[id] === id) this.growths.push(id);
    this.mark(id, last);
  }
}

/**
 * The spine is a longest path of chains to the root. Gives, by chain, the last chain of the spine on
 * which it depends, or 0. A chain of the spine gives itself.
 */
function anchorsOf(dag: UsedDag): Int32Array {
  const depths = new Int32Array(dag.root + 1);
  const deepest = new Int32Array(dag.root + 1);
  dag.eachChain(({ id, first, sides, from, to }) => {
    let best = first;
    for (let at = from; at < to; at++) if (depths[sides[at]] > depths[best]) best = sides[at];
    deepest[id] = best;
    depths[id] = depths[best] + 1;
  });
  const anchors = new Int32Array(dag.root + 1);
  for (let id: ChainId = dag.root; depths[id] > 0; id = deepest[id]) anchors[id] = id;
  dag.eachChain(({ id, first, sides, from, to }) => {
    let anchor = Math.max(anchors[id], anchors[first]);
    for (let at = from; at < to; at++) anchor = Math.max(anchor, anchors[sides[at]]);
    anchors[id] = anchor;
  });
  return anchors;
}

function eachUse(dag: UsedDag, visit: (premise: ChainId, user: ChainId) => void): void {
  dag.eachChain(({ id, first, sides, from, to }) => {
    visit(first, id);
    for (let at = from; at < to; at++) visit(sides[at], id);
  });
}
