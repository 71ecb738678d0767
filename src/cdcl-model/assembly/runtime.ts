/** What stands in for JavaScript under the kernel. Nothing is freed. */

/** The host throws a `Breach` from here. */
declare function breach(rule: string): void;

/** The trap is never reached. It tells the compiler that no call returns, which saves 5 to 9%. */
export function refuse(rule: string, _culprit: i32 = 0): void {
  breach(rule);
  unreachable();
}

export type Ints = Int32Array;
export type Mode = string;
export type Verdict = string;

/** Arrays lie above the few objects that AssemblyScript allocates itself. */
let heapTop: u64 = 1 << 16;

/** The memory is never reused, so it holds zeros. It is a trap to need more than there is. */
function reserve(bytes: u64): usize {
  const address = heapTop;
  heapTop += bytes;
  if (heapTop >= u32.MAX_VALUE) unreachable();
  const missing = <i32>(heapTop >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return <usize>address;
}

/** The address of its length, which the integers follow: so is each list in a block. */
@unmanaged
@final
// biome-ignore lint/suspicious/noShadowRestrictedNames: the kernel knows it by this name
export class Int32Array {
  readonly length: i32 = 0;

  constructor(length: i32) {
    const address = reserve(4 + 4 * <u64>(<u32>length));
    store<i32>(address, length);
    // biome-ignore lint/correctness/noConstructorReturn: so a class chooses its own memory
    return changetype<Int32Array>(address);
  }

  @inline @operator("[]") get(index: i32): i32 {
    return this.slot(index, 0).value;
  }

  @inline @operator("[]=") put(index: i32, value: i32): void {
    this.slot(index, 0).value = value;
  }

  set(source: Int32Array): void {
    if (source.length > this.length) unreachable();
    memory.copy(changetype<usize>(this) + 4, changetype<usize>(source) + 4, 4 * source.length);
  }

  @inline slot(index: i32, offset: i32): Slot {
    if (CHECKED && <u32>(index + offset) >= <u32>this.length) refuse("out-of-bounds");
    return changetype<Slot>(changetype<usize>(this) + 4 * index + (4 + 4 * offset));
  }
}

@unmanaged
class Slot {
  value: i32 = 0;
}

export class IntBuffer {
  data: Int32Array;
  length: i32 = 0;

  constructor(capacity: i32 = 16) {
    this.data = new Int32Array(capacity);
  }

  @inline push(value: i32): void {
    if (this.length === this.data.length) this.grow();
    this.data[this.length++] = value;
  }

  @inline clear(): void {
    this.length = 0;
  }

  private grow(): void {
    const data = new Int32Array(2 * this.length);
    data.set(this.data);
    this.data = data;
  }
}

/** In the order of `noMeasures`. Counts may pass 32 bits. */
export class Measures {
  time: i64 = 0;
  space: i64 = 0;
  decisions: i64 = 0;
  propagations: i64 = 0;
  learned: i64 = 0;
  deletions: i64 = 0;
  restarts: i64 = 0;
  resolutions: i64 = 0;
}

export function noMeasures(): Measures {
  return new Measures();
}

/** In the build for tests, the result of each `+`, `-` and `*` of the kernel passes through here. */
export function exact(value: i64): i32 {
  if (value !== <i64>(<i32>value)) refuse("overflow");
  return <i32>value;
}

/** The value of a field before its constructor runs. */
export function zero<T>(): T {
  return isReference<T>() ? changetype<T>(0) : <T>0;
}
