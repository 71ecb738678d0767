/** The learned clauses of a run, and what they do for the proof. */
import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Board } from "./board.js";
import type { Guide, Node } from "./guide.js";
import type { Keeping, Rule } from "./rule.js";

/**
 * A lemma is *known* while a learned clause subsumes it. A node is *needed* while there is a way to
 * it from the empty clause that passes no known lemma.
 */
export class Stock {
  /** By node: the learned clauses that subsume it. */
  readonly known: Int32Array;
  /** By node: its resolvents that are needed and not known. */
  readonly needs: Int32Array;
  /** How often a count of needs has changed. */
  visits = 0;
  private readonly guide: Guide;
  private readonly board: Board;
  private live: ClauseId[] = [];
  /** By id: the lemmas that the clause subsumes, and when it was last in a derivation. */
  private readonly covered: Node[][] = [];
  private readonly lastUse: number[] = [];
  private clock = 0;
  /** The clauses learned since the last reduction. */
  private fresh = 0;

  constructor(guide: Guide, board: Board) {
    this.guide = guide;
    this.board = board;
    this.known = new Int32Array(guide.root + 1);
    this.needs = guide.uses.slice();
  }

  /** Whether a clause would make a needed lemma known. */
  wants(clause: Clause): boolean {
    return this.subsumedBy(clause).some((node) => this.known[node] === 0 && this.needs[node] > 0);
  }

  /** The lemmas that a clause would make known. Literals of level 0 are false for good. */
  private subsumedBy(clause: Clause): Node[] {
    const { board } = this;
    const settled = board.levels[0] ?? board.assignment.trail.length;
    const isOpen = (literal: Literal): boolean =>
      board.positionOf(literal) >= 0 || -board.positionOf(literal) > settled;
    return this.guide.subsumedBy(clause.filter(isOpen));
  }

  add(id: ClauseId): void {
    this.live.push(id);
    this.fresh++;
    this.lastUse[id] = ++this.clock;
    this.covered[id] = this.subsumedBy(this.board.clauses[id]);
    for (const node of this.covered[id]) {
      if (this.known[node]++ === 0 && this.needs[node] > 0) this.spread(node, -1);
    }
  }

  use(id: ClauseId): void {
    if (this.covered[id]) this.lastUse[id] = this.clock;
  }

  /**
   * Deletes down to the bounds of the rule. It keeps every clause that may be a reason: the sliced
   * run can propagate by it, and must hold no clause that the draft has lost.
   * @returns what it has deleted
   */
  reduce({ spare, most, keep }: Rule): readonly ClauseId[] {
    const { board, live } = this;
    // Each reduction looks at all clauses, so a large database waits for several new ones.
    if (live.length <= Math.min(spare, most) || this.fresh <= live.length >> 5) return [];
    this.fresh = 0;
    const [reasons, wanted, others]: ClauseId[][] = [[], [], []];
    for (const id of live) {
      if (board.mayBeReason(id)) reasons.push(id);
      else (this.covered[id].some((node) => this.needs[node] > 0) ? wanted : others).push(id);
    }
    board.work += live.length >> 1;
    this.live = reasons;
    const deleted = [
      ...this.retain(wanted, most - this.live.length, keep),
      ...this.retain(others, Math.min(spare, most - this.live.length), "recent"),
    ];
    for (const id of deleted) this.remove(id);
    return deleted;
  }

  /** Keeps the best that there is room for, and returns the others. */
  private retain(ids: ClauseId[], room: number, keep: Keeping): ClauseId[] {
    const { lastUse } = this;
    if (ids.length > room) {
      ids.sort((a, b) => this.worth(b, keep) - this.worth(a, keep) || lastUse[b] - lastUse[a]);
    }
    this.live = this.live.concat(ids.splice(0, room));
    return ids;
  }

  private worth(id: ClauseId, keep: Keeping): number {
    if (keep === "recent") return this.lastUse[id];
    if (keep === "stale") return -this.lastUse[id];
    const node = this.covered[id].find((each) => this.needs[each] > 0) ?? 0;
    return keep === "newer" ? node : (keep === "deep" ? this.guide.depth : this.needs)[node];
  }

  private remove(id: ClauseId): void {
    this.board.detach(id);
    for (const node of this.covered[id]) {
      if (--this.known[node] === 0 && this.needs[node] > 0) this.spread(node, 1);
    }
  }

  /** A node begins to need its premises, or ends. */
  private spread(from: Node, change: 1 | -1): void {
    const { left, right, pivot } = this.guide;
    const { needs, known } = this;
    const turning = change > 0 ? 1 : 0;
    const stack = [left[from], right[from]];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      if (pivot[node] === 0) continue;
      this.visits++;
      needs[node] += change;
      if (needs[node] === turning && known[node] === 0) stack.push(left[node], right[node]);
    }
  }
}
