import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { MachineView } from "../../cdcl-model/machine-view.js";
import type { Ints } from "../../cdcl-model/trace.js";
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
export class Agenda {
  /** After `take`: the clause, and the literal that it forces. */
  reason: ClauseId = 0;
  forced: Literal = 0;
  private readonly view: MachineView;
  private readonly order: Order;
  private readonly choose: Choose;
  /** Of places in the machine's `units`. Those from `seen` on have not been ranked yet. */
  private readonly ranked = new Heap();
  private seen = 0;
  /** For `fifo`. The clauses that one assignment makes unit are ranked by id, and then join it. */
  private readonly queue = new IntBuffer();
  private head = 0;
  /** The first `indexed` cells of `units`, by the literal that is forced. Only a choice needs it. */
  private readonly byLiteral = new Map<Literal, ClauseId[]>();
  private indexed = 0;

  constructor(view: MachineView, order: Order, choose: Choose) {
    this.view = view;
    this.order = order;
    this.choose = choose;
  }

  /** Moves to the next clause that is still unit. False if there is none. */
  readonly take = (): boolean => {
    const { ranked, queue } = this;
    const units = this.admitArrivals();
    while (this.head < queue.length || !ranked.isEmpty) {
      const at = this.head < queue.length ? queue.data[this.head++] : ranked.pop();
      this.reason = units[at];
      this.forced = units[at + 1];
      if (this.view.positionOf(this.forced) === 0) return true;
    }
    return false;
  };

  /** The first admitted clause that forces an unassigned literal, if there is one. */
  reasonFor(literal: Literal, admits: (id: ClauseId) => boolean): ClauseId | undefined {
    const { byLiteral } = this;
    const units = this.admitArrivals();
    for (; this.indexed < this.seen; this.indexed += 2) {
      const [id, forced] = [units[this.indexed], units[this.indexed + 1]];
      if (!byLiteral.get(forced)?.push(id)) byLiteral.set(forced, [id]);
    }
    const ids = byLiteral.get(literal)?.filter(admits) ?? [];
    return this.order === "fifo" || ids.length === 0 ? ids.at(0) : this.firstOf(ids);
  }

  /** Call at each decision and backjump, where the machine forgets its units. */
  clear(): void {
    if (this.indexed > 0) this.byLiteral.clear();
    this.indexed = 0;
    this.seen = 0;
    this.ranked.clear();
    this.queue.clear();
    this.head = 0;
  }

  /** In a conflict: the first falsified clause. */
  conflict(): ClauseId {
    const { data, length } = this.view.machine.falsified;
    return this.firstOf(data, length);
  }

  /** The first of some clauses, in the same order. */
  firstOf(ids: Ints, count: number = ids.length): ClauseId {
    if (this.order === "random") return ids[this.choose(count)];
    let first = ids[0];
    for (let i = 1; i < count; i++) {
      if (this.rankOf(ids[i]) < this.rankOf(first)) first = ids[i];
    }
    return first;
  }

  /** Ranks the clauses that have become unit, and returns the machine's list of them. */
  private admitArrivals(): Int32Array {
    const { ranked, view } = this;
    const { data, length } = view.machine.units;
    for (let at = this.seen; at < length; at += 2) {
      if (view.positionOf(data[at + 1]) === 0) ranked.push(this.rankOf(data[at]), at);
    }
    this.seen = length;
    if (this.order === "fifo") while (!ranked.isEmpty) this.queue.push(ranked.pop());
    return data;
  }

  private rankOf(id: ClauseId): number {
    if (this.order === "random") return this.choose(RANDOM_RANKS);
    return this.order === "last" ? -id : id;
  }
}
