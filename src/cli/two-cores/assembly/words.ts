/** `formats/scanner.ts` for plain text, 16 bytes at a time. Whatever is unusual is a trap. */

const LINE_FEED: i8 = 0x0a;
const RETURN: i8 = 0x0d;
const SPACE = 0x20;
const MINUS = 0x2d;
const ZERO: i8 = 0x30;

/** The address of the next word or line end. The text ends with a line feed, and 16 spare bytes. */
export let at: usize = 0;

export function startLine(address: usize): void {
  let next = address;
  while (load<u8>(next) === SPACE) next++;
  at = next;
}

export function peek(): i32 {
  return load<u8>(at);
}

export function atLineEnd(): bool {
  return peek() === LINE_FEED || peek() === RETURN;
}

/** Leaves a word that ends at this address. */
function endWord(address: usize): void {
  if (load<u8>(address) === SPACE) startLine(address + 1);
  else {
    at = address;
    if (!atLineEnd()) unreachable();
  }
}

/** Takes a word of one character. */
export function letter(): i32 {
  const code = peek();
  endWord(at + 1);
  return code;
}

export function expect(word: string): void {
  for (let i = 0; i < word.length; i++) if (load<u8>(at + i) !== word.charCodeAt(i)) unreachable();
  endWord(at + word.length);
}

export function integer(): i32 {
  const sign = <i32>(peek() === MINUS);
  const start = at + sign;
  // Less "0", a digit is at most 9. The first other byte ends the number, at the latest the 17th.
  const digits = i8x16.sub(v128.load(start), i8x16.splat(ZERO));
  const count = ctz(i8x16.bitmask(i8x16.gt_u(digits, i8x16.splat(9))) | (1 << 16));
  let value = numberOf(i64x2.extract_lane(digits, 0), min(count, 8));
  // One test for the rare cases: no digit, or more than eight.
  if (<u32>(count - 1) >= 8) {
    if (count === 0) unreachable();
    for (let i = 8; i < count; i++) value = 10 * value + load<u8>(start + i) - ZERO;
    if (value > i32.MAX_VALUE) unreachable();
  }
  // Minus zero.
  if (value < sign) unreachable();
  endWord(start + count);
  return (<i32>value ^ -sign) + sign;
}

/** Of the first 1 to 8 digits in the bytes of a word: it joins them in twos, fours and eights. */
function numberOf(digits: u64, count: i32): i64 {
  const ones = digits << (64 - 8 * count);
  // biome-ignore lint/correctness/noPrecisionLoss: it is a u64
  const twos = ((ones * (1 + (10 << 8))) >> 8) & 0x00ff00ff00ff00ff;
  const fours = ((twos * (1 + (100 << 16))) >> 16) & 0x0000ffff0000ffff;
  return (fours * (1 + (10_000 << 32))) >> 32;
}

export function skipToLineEnd(): void {
  for (; ; at += 16) {
    const bytes = v128.load(at);
    const feeds = i8x16.eq(bytes, i8x16.splat(LINE_FEED));
    const ends = i8x16.bitmask(v128.or(feeds, i8x16.eq(bytes, i8x16.splat(RETURN))));
    if (ends !== 0) {
      at += ctz(ends);
      return;
    }
  }
}
