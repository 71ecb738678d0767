import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Ints } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import type { UnitListener } from "../../cdcl-model/watches.js";
import { Heap } from "../../collections/heap.js";
import type { Choose } from "./random.js";

/**
 * Which unit or falsified clause is taken: the lowest id, the highest, any, or the one that became
 * so first, and of those the lowest id.
 */
export const ORDERS = ["first", "last", "random", "fifo"] as const;
export type Order = (typeof ORDERS)[number];
export type FixedOrder = Exclude<Order, "random">;
export const FIXED_ORDERS = ORDERS.filter((order): order is FixedOrder => order !== "random");

const RANDOM_RANKS = 2 ** 30;

/** The unit clauses that wait to propagate, in an order. */
export class Agenda implements UnitListener {
  /** After `take`: the clause, and the literal that it forces. */
  reason: ClauseId = 0;
  forced: Literal = 0;
  private readonly order: Order;
  private readonly choose: Choose;
  private readonly units = new IntBuffer();
  private readonly ranked = new Heap();
  /** For `fifo`. The clauses that one assignment makes unit are ranked by id, and then join it. */
  private readonly queue = new IntBuffer();
  private head = 0;
  /** The first `indexed` cells of `units`, by the literal that is forced. Only a choice needs it. */
  private readonly byLiteral = new Map<Literal, ClauseId[]>();
  private indexed = 0;

  constructor(order: Order, choose: Choose) {
    this.order = order;
    this.choose = choose;
  }

  readonly add = (id: ClauseId, forced: Literal): void => {
    this.ranked.push(this.rankOf(id), this.units.length);
    this.units.push(id);
    this.units.push(forced);
  };

  /** Moves to the next clause that is still unit. False if there is none. */
  readonly take = (view: SolverView): boolean => {
    const { ranked, queue } = this;
    this.queueArrivals();
    while (this.head < queue.length || !ranked.isEmpty) {
      const at = this.head < queue.length ? queue.data[this.head++] : ranked.pop();
      this.reason = this.units.data[at];
      this.forced = this.units.data[at + 1];
      if (view.positionOf(this.forced) === 0) return true;
    }
    return false;
  };

  /** The first admitted clause that forces an unassigned literal, if there is one. */
  reasonFor(literal: Literal, admits: (id: ClauseId) => boolean): ClauseId | undefined {
    const { byLiteral, units } = this;
    this.queueArrivals();
    for (; this.indexed < units.length; this.indexed += 2) {
      const [id, forced] = [units.data[this.indexed], units.data[this.indexed + 1]];
      if (!byLiteral.get(forced)?.push(id)) byLiteral.set(forced, [id]);
    }
    const ids = byLiteral.get(literal)?.filter(admits) ?? [];
    return this.order === "fifo" || ids.length === 0 ? ids.at(0) : this.firstOf(ids);
  }

  clear(): void {
    if (this.indexed > 0) this.byLiteral.clear();
    this.indexed = 0;
    this.units.clear();
    this.ranked.clear();
    this.queue.clear();
    this.head = 0;
  }

  /** The first of some clauses, in the same order. */
  firstOf(ids: Ints): ClauseId {
    if (this.order === "random") return ids[this.choose(ids.length)];
    let first = ids[0];
    for (let i = 1; i < ids.length; i++) {
      if (this.rankOf(ids[i]) < this.rankOf(first)) first = ids[i];
    }
    return first;
  }

  private queueArrivals(): void {
    if (this.order !== "fifo") return;
    while (!this.ranked.isEmpty) this.queue.push(this.ranked.pop());
  }

  private rankOf(id: ClauseId): number {
    if (this.order === "random") return this.choose(RANDOM_RANKS);
    return this.order === "last" ? -id : id;
  }
}
