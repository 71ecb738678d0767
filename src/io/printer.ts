/** Puts the parts of a file together. It prints integers without making strings. */

/** A stretch of a file in the form that is quickest to make. Any thread can print it. */
export interface Unprinted {
  /** All but the integers and the strings. */
  readonly bytes: Uint8Array;
  /**
   * What goes between the bytes. Each insert starts with a head, which holds a place and a count. It
   * stands for so many integers after the head, with spaces between them. If the count is negative,
   * it stands for so many characters of `strings`.
   */
  readonly inserts: Int32Array;
  readonly strings: string;
}

export const enum Limit {
  /** Of each of the three parts. */
  Length = 1 << 16,
  /** The low bits of a head, which hold the place. */
  PlaceBits = 17,
  Count = (1 << 14) - 1,
}

const SPACE = 0x20;
const MINUS = 0x2d;
const ZERO = 0x30;
const FOUR_ZEROS = 0x30303030;
const encoder = new TextEncoder();

/** With four bytes to spare, as bytes are moved four at a time. */
const source = new Uint8Array(Limit.Length + 4);
/** An integer and its space take up to 12 bytes, and a character up to 3. */
const result = new Uint8Array(Limit.Length * (1 + 12 + 3));
const sourceView = new DataView(source.buffer);
const resultView = new DataView(result.buffer);

/** The bytes of the file. They are lent until the next call. */
export function printed({ bytes, inserts, strings }: Unprinted): Uint8Array {
  if (inserts.length === 0) return bytes;
  source.set(bytes);
  let at = 0;
  let from = 0;
  for (let i = 0, character = 0; i < inserts.length; ) {
    const count = inserts[i] >> Limit.PlaceBits;
    const place = inserts[i++] - (count << Limit.PlaceBits);
    at = putBytes(at, from, place);
    from = place;
    if (count < 0) {
      at = putInline(at, strings, character, character - count);
      character -= count;
    } else {
      for (const end = i + count; i < end; i++) {
        at = putInteger(at, inserts[i]);
        result[at++] = SPACE;
      }
      at--;
    }
  }
  return result.subarray(0, putBytes(at, from, bytes.length));
}

/** Text that cannot leave the comment line on which it is written. */
export function oneLine(text: string): string {
  return text.replace(/[\r\n]/g, " ");
}

function putBytes(at: number, from: number, to: number): number {
  let moved = 0;
  do {
    resultView.setInt32(at + moved, sourceView.getInt32(from + moved, true), true);
    moved += 4;
  } while (from + moved < to);
  return at + to - from;
}

function putInline(start: number, text: string, from: number, to: number): number {
  let at = start;
  for (let i = from; i < to; i++) {
    const code = text.charCodeAt(i);
    if (code < SPACE || code >= 0x80) {
      return at + encoder.encodeInto(oneLine(text.slice(i, to)), result.subarray(at)).written;
    }
    result[at++] = code;
  }
  return at;
}

/** Returns where the integer ends. Signs and lengths come at random, so it avoids branches on them. */
function putInteger(start: number, value: number): number {
  resultView.setUint8(start, MINUS);
  let at = start + (value >>> 31);
  const size = ((value ^ (value >> 31)) - (value >> 31)) >>> 0;
  const high = (size / 1e4) | 0;
  const low = (size - 1e4 * high) | 0;
  // All ones if there are more than four digits.
  const isLong = -high >> 31;
  if (high < 1e4) at = putLeading(at, high | (low & ~isLong));
  else {
    at = putLeading(at, (high / 1e4) | 0) + 4;
    resultView.setInt32(at - 4, quadOf(high % 1e4), true);
  }
  resultView.setInt32(at, quadOf(low), true);
  return at + (4 & isLong);
}

/** A number below 10,000, without its leading zeros. */
function putLeading(at: number, value: number): number {
  const quad = quadOf(value);
  const others = (quad ^ FOUR_ZEROS) | (1 << 24);
  const zeros = (31 - Math.clz32(others & -others)) >> 3;
  resultView.setInt32(at, quad >> (8 * zeros), true);
  return at + 4 - zeros;
}

/**
 * For each number below 10,000: its four digits, with the first in the lowest byte. The table is
 * filled as numbers are met, so that a short file does not wait for it.
 */
const QUADS = new Int32Array(10_000);

function quadOf(value: number): number {
  return QUADS[value] || newQuad(value);
}

function newQuad(value: number): number {
  for (let left = value, count = 0; count < 4; left = (left / 10) | 0, count++) {
    QUADS[value] = (QUADS[value] << 8) | (ZERO + (left % 10));
  }
  return QUADS[value];
}
