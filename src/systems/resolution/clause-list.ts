import { LimitError } from "../../cdcl-model/errors.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Ints } from "../../cdcl-model/trace.js";
import type { Cells, CellType } from "../../collections/column.js";

const MAX_LITERALS = 2 ** 29;

/** Lists of integers, end to end in one typed array. They count from 1. */
export class ClauseList {
  /** All the literals, for loops that must not copy. An `add` may replace it. */
  cells: Cells;
  private readonly type: CellType;
  private readonly ends = new IntBuffer();
  private readonly lent = new IntBuffer();

  constructor(type: CellType = Int32Array) {
    this.type = type;
    this.cells = new type(64);
    this.ends.push(0);
  }

  get count(): number {
    return this.ends.length - 1;
  }

  /** Returns the number of the clause. */
  add(clause: Ints): number {
    const start = this.end(this.count);
    const end = start + clause.length;
    if (end > this.cells.length) this.grow(end);
    const { cells } = this;
    for (let i = 0; i < clause.length; i++) cells[start + i] = clause[i];
    this.ends.push(end);
    return this.count;
  }

  /** Valid until the next call. */
  get(index: number): Int32Array {
    const { cells, lent } = this;
    lent.clear();
    for (let at = this.start(index), end = this.end(index); at < end; at++) lent.push(cells[at]);
    return lent.view();
  }

  /** As an array of its own. `Array.from` takes several times as long. */
  copy(index: number): number[] {
    const start = this.start(index);
    const copy = new Array<number>(this.size(index));
    for (let i = 0; i < copy.length; i++) copy[i] = this.cells[start + i];
    return copy;
  }

  size(index: number): number {
    return this.end(index) - this.start(index);
  }

  start(index: number): number {
    return this.ends.data[index - 1];
  }

  end(index: number): number {
    return this.ends.data[index];
  }

  /** By much, as the old arrays wait long for the collector, while unwritten cells take no memory. */
  private grow(length: number): void {
    if (length > MAX_LITERALS) {
      throw new LimitError(`the proof needs more than the limit of ${MAX_LITERALS} literals`);
    }
    const cells = new this.type(Math.min(8 * length, MAX_LITERALS));
    cells.set(this.cells);
    this.cells = cells;
  }
}
