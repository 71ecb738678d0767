import { LimitError } from "./errors.js";
import type { ClauseId, Literal } from "./formula.js";
import { IdTable } from "./id-table.js";
import { IntBuffer } from "./int-buffer.js";

/**
 * The cells of a clause, from its address. Addresses are even, so that `address` and `address + 1`
 * can name the clause's two watches, and `watch ^ 1` the other one.
 */
export const enum Cell {
  /** One for each watch: the next watch in its list. */
  Next = 0,
  /** One for each watch: the cell that points to it. */
  Previous = 2,
  Size = 4,
  Id = 5,
  /** The position that a clause at this address propagated last. It may be out of date. */
  Propagated = 6,
  /** The cell at which the last search for a new watch stopped. */
  Resume = 7,
  /** The first two literals are the watched ones. */
  Literals = 8,
  Unwatched = 10,
}

const MAX_CELLS = 1 << 30;

/** The clause database in one typed array. The cells of a deleted clause go to the next of its size. */
export class ClauseArena {
  cells: Int32Array;
  private top: number;
  private readonly axioms: Int32Array;
  readonly learned = new IdTable();
  /** By half their number of cells: lists of free addresses, linked through `Cell.Next`. */
  private readonly free = new IntBuffer();

  /** @param reserved the number of cells at the start that are left to the heads of watch lists */
  constructor(reserved: number, axioms: number, literals: number) {
    this.top = reserved + (reserved & 1);
    this.axioms = new Int32Array(axioms + 1);
    this.cells = allocate(this.top + literals + axioms * cellsFor(0));
  }

  /** For the id of a clause. */
  isAxiom(id: ClauseId): boolean {
    return id < this.axioms.length;
  }

  /** 0 if the database has no such clause. */
  addressOf(id: ClauseId): number {
    if ((id | 0) !== id || id < 1) return 0;
    return this.isAxiom(id) ? this.axioms[id] : this.learned.get(id);
  }

  /** Stores distinct literals under a new id. A clause of fewer than two is filled up with `filler`. */
  add(id: ClauseId, literals: Int32Array, size: number, filler: Literal): number {
    const address = this.claim(cellsFor(size));
    const { cells } = this;
    cells[address + Cell.Size] = size;
    cells[address + Cell.Id] = id;
    cells[address + Cell.Resume] = address + Cell.Unwatched;
    cells[address + Cell.Literals] = filler;
    cells[address + Cell.Literals + 1] = filler;
    for (let i = 0; i < size; i++) cells[address + Cell.Literals + i] = literals[i];
    if (this.isAxiom(id)) this.axioms[id] = address;
    else this.learned.add(id, address);
    return address;
  }

  /** Removes a learned clause that is no longer watched. */
  remove(address: number): void {
    const { cells, free } = this;
    const list = cellsFor(cells[address + Cell.Size]) >> 1;
    this.learned.remove(cells[address + Cell.Id]);
    while (free.length <= list) free.push(0);
    cells[address + Cell.Next] = free.data[list];
    free.data[list] = address;
  }

  /** JavaScript only. */
  copy(address: number, into: IntBuffer): void {
    const start = address + Cell.Literals;
    into.copy(this.cells, start, start + this.cells[address + Cell.Size]);
  }

  /** JavaScript only. */
  learnedIds(): ClauseId[] {
    return this.learned.keys();
  }

  private claim(count: number): number {
    const { free } = this;
    const list = count >> 1;
    if (list < free.length && free.data[list] !== 0) {
      const reused = free.data[list];
      free.data[list] = this.cells[reused + Cell.Next];
      return reused;
    }
    if (this.top + count > this.cells.length) {
      const cells = allocate(this.top + count);
      cells.set(this.cells);
      this.cells = cells;
    }
    this.top += count;
    return this.top - count;
  }
}

function cellsFor(size: number): number {
  return Cell.Literals + Math.max(2, size + (size & 1));
}

/** At least `count` cells, with room to grow. */
function allocate(count: number): Int32Array {
  if (count > MAX_CELLS) throw new LimitError("the clause database is past its limit of 4 GiB");
  return new Int32Array(Math.min(count + (count >> 1), MAX_CELLS));
}
