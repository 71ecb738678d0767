const CACHED_VIEWS = 256;

/** A growable list of 32-bit integers, for reuse in loops that must not allocate. */
export class IntBuffer {
  data: Int32Array;
  length = 0;
  private views: (Int32Array | undefined)[] = new Array(CACHED_VIEWS);

  /** @param capacity at least 1 */
  constructor(capacity = 16) {
    this.data = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.data.length) this.grow(2 * this.length);
    this.data[this.length++] = value;
  }

  /** Keeps the list in order from `start` on. It suits lists that are short or nearly in order. */
  insertInOrder(value: number, start: number): void {
    this.push(value);
    const { data } = this;
    let at = this.length - 1;
    for (; at > start && data[at - 1] > value; at--) data[at] = data[at - 1];
    data[at] = value;
  }

  append(values: Int32Array): void {
    const length = this.length + values.length;
    if (length > this.data.length) this.grow(2 * length);
    this.data.set(values, this.length);
    this.length = length;
  }

  /** Replaces the contents by those of `source` from `start` up to `end`. */
  copy(source: Int32Array, start: number, end: number): void {
    const length = end - start;
    if (length > this.data.length) this.grow(2 * length);
    const { data } = this;
    for (let i = 0; i < length; i++) data[i] = source[start + i];
    this.length = length;
  }

  clear(): void {
    this.length = 0;
  }

  /** The contents, without a copy: valid until the buffer next changes. */
  view(): Int32Array {
    const { length } = this;
    if (length >= CACHED_VIEWS) return this.data.subarray(0, length);
    this.views[length] ??= this.data.subarray(0, length);
    return this.views[length];
  }

  private grow(capacity: number): void {
    const data = new Int32Array(capacity);
    data.set(this.data);
    this.data = data;
    this.views = new Array(CACHED_VIEWS);
  }
}
