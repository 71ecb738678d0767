import type { ClauseId } from "./formula.js";

const EMPTY = 0;
/** About 2³² divided by the golden ratio, in 32 signed bits. It spreads consecutive ids evenly. */
const SPREAD = -0x61c8864f;

/**
 * A map from ids to addresses, both positive, by linear probing. Its size follows the clauses that
 * are in the database, however many came and went.
 */
export class IdTable {
  private size = 0;
  private bits = 4;
  private ids = new Int32Array(1 << this.bits);
  /** By slot, with 0 in the empty ones. */
  addresses = new Int32Array(1 << this.bits);

  /** 0 for an id that is not in the table. */
  get(id: ClauseId): number {
    return this.addresses[this.slotOf(id)];
  }

  /** The id must be new. */
  add(id: ClauseId, address: number): void {
    if (4 * ++this.size > this.ids.length) this.grow();
    this.put(this.slotOf(id), id, address);
  }

  /** The id must be in the table. */
  remove(id: ClauseId): void {
    const { ids, addresses } = this;
    const mask = ids.length - 1;
    let hole = this.slotOf(id);
    // An entry that probed past the hole moves into it, or no search would reach it.
    for (let slot = (hole + 1) & mask; ids[slot] !== EMPTY; slot = (slot + 1) & mask) {
      if (((slot - this.homeOf(ids[slot])) & mask) >= ((slot - hole) & mask)) {
        this.put(hole, ids[slot], addresses[slot]);
        hole = slot;
      }
    }
    this.put(hole, EMPTY, 0);
    this.size--;
  }

  /** Ascending. JavaScript only. */
  keys(): ClauseId[] {
    const keys: ClauseId[] = [];
    for (const id of this.ids) if (id !== EMPTY) keys.push(id);
    return keys.sort((a, b) => a - b);
  }

  private homeOf(id: ClauseId): number {
    return (Math.imul(id, SPREAD) >> (32 - this.bits)) & (this.ids.length - 1);
  }

  /** The slot that holds `id`, or else the empty one where it would go. */
  private slotOf(id: ClauseId): number {
    const { ids } = this;
    let slot = this.homeOf(id);
    while (ids[slot] !== id && ids[slot] !== EMPTY) slot = (slot + 1) & (ids.length - 1);
    return slot;
  }

  private put(slot: number, id: ClauseId, address: number): void {
    this.ids[slot] = id;
    this.addresses[slot] = address;
  }

  private grow(): void {
    const { ids, addresses } = this;
    this.bits++;
    this.ids = new Int32Array(1 << this.bits);
    this.addresses = new Int32Array(1 << this.bits);
    for (let slot = 0; slot < ids.length; slot++) {
      if (ids[slot] !== EMPTY) this.put(this.slotOf(ids[slot]), ids[slot], addresses[slot]);
    }
  }
}
