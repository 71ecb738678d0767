/** Integers sorted into groups: group k is `values` from `starts[k]` up to `ends[k]`. */
export interface Groups {
  /** Those that occur, in order of their first value. */
  readonly keys: readonly number[];
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly values: Int32Array;
}

/**
 * A counting sort into the groups 0…`lastKey`. `list` runs twice, and its order is kept. The cells of
 * a key that does not occur are never written, so they take no memory.
 */
export function grouped(
  lastKey: number,
  list: (put: (key: number, value: number) => void) => void,
): Groups {
  const [starts, ends] = [new Int32Array(lastKey + 1), new Int32Array(lastKey + 1)];
  const keys: number[] = [];
  list((key) => ends[key]++ || keys.push(key));
  let total = 0;
  for (const key of keys) {
    starts[key] = total;
    total += ends[key];
    ends[key] = starts[key];
  }
  const values = new Int32Array(total);
  list((key, value) => {
    values[ends[key]++] = value;
  });
  return { keys, starts, ends, values };
}

export function group({ starts, ends, values }: Groups, key: number): Int32Array {
  return values.subarray(starts[key], ends[key]);
}
