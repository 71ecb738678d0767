import type { Ints } from "../cdcl-model/trace.js";
import { Limit, oneLine, printed, type Unprinted } from "./printer.js";

export { oneLine };

/** Takes the bytes of a file in order. It may keep them. */
export type Output = (bytes: Uint8Array) => void;

/** An output that does the printing itself, as on another core. What `print` takes is lent. */
export type PrintingOutput = Output & { readonly print?: (unprinted: Unprinted) => void };

const SPACE = 0x20;
const LINE_FEED = 0x0a;
/** The first length of the buffers. To make the full ones takes longer than a short file does. */
const SHORT = 1 << 10;
const encoder = new TextEncoder();

/** Collects small writes, to be printed together. Integers have 32 bits. Call `flush` at the end. */
export class ByteWriter {
  private readonly output: PrintingOutput;
  private bytes = new Uint8Array(SHORT);
  private inserts = new Int32Array(SHORT);
  private readonly strings: string[] = [];
  private byteCount = 0;
  private insertCount = 0;
  private characterCount = 0;

  constructor(output: Output) {
    this.output = output;
  }

  byte(byte: number): void {
    if (this.byteCount === this.bytes.length) this.makeRoom();
    this.bytes[this.byteCount++] = byte;
  }

  text(text: string): void {
    if (text.length > Limit.Count) {
      this.flush();
      this.output(encoder.encode(text));
      return;
    }
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80) this.byte(code);
      else {
        for (const byte of encoder.encode(text.slice(i))) this.byte(byte);
        return;
      }
    }
  }

  /** Text that stays on its line: a line end in it becomes a space. It is not read until `flush`. */
  inline(text: string): void {
    const { length } = text;
    if (length === 0 || length > Limit.Count) {
      this.text(oneLine(text));
      return;
    }
    if (this.characterCount + length > Limit.Length) this.flush();
    this.insert(-length, 0);
    this.strings.push(text);
    this.characterCount += length;
  }

  integer(value: number): void {
    const at = this.insert(1, 1);
    this.inserts[at] = value;
  }

  /** An integer, and the byte that follows it. */
  word(value: number, next: number): void {
    this.integer(value);
    this.byte(next);
  }

  /** `1 -2 0`: the integers, or some of them, and the zero that ends them. */
  integersAndZero(values: Ints, from = 0, to: number = values.length): void {
    let start = from;
    while (to - start >= Limit.Count) this.word(values[start++], SPACE);
    let at = this.insert(to - start + 1, to - start + 1);
    const { inserts } = this;
    for (let i = start; i < to; i++) inserts[at++] = values[i];
    inserts[at] = 0;
  }

  /** A whole line, such as `x 7` or `u 1 7`. Most of a trace is such lines. */
  line(letter: number, first: number, second?: number): void {
    if (Math.max(this.byteCount, this.insertCount) + 3 > this.bytes.length) this.makeRoom();
    const { bytes, inserts, byteCount, insertCount } = this;
    const count = second === undefined ? 1 : 2;
    bytes[byteCount] = letter;
    bytes[byteCount + 1] = SPACE;
    bytes[byteCount + 2] = LINE_FEED;
    inserts[insertCount] = (count << Limit.PlaceBits) + byteCount + 2;
    inserts[insertCount + 1] = first;
    inserts[insertCount + 2] = second ?? 0;
    this.byteCount = byteCount + 3;
    this.insertCount = insertCount + 1 + count;
  }

  flush(): void {
    if (this.byteCount + this.insertCount === 0) return;
    const unprinted = {
      bytes: this.bytes.subarray(0, this.byteCount),
      inserts: this.inserts.subarray(0, this.insertCount),
      strings: this.strings.splice(0).join(""),
    };
    this.byteCount = this.insertCount = this.characterCount = 0;
    if (this.output.print) this.output.print(unprinted);
    else this.output(printed(unprinted).slice());
  }

  private makeRoom(): void {
    const { bytes, inserts } = this;
    if (bytes.length > SHORT) this.flush();
    else {
      this.bytes = new Uint8Array(Limit.Length);
      this.inserts = new Int32Array(Limit.Length);
      this.bytes.set(bytes);
      this.inserts.set(inserts);
    }
  }

  /** Puts a head, and returns where the room for its integers starts. */
  private insert(count: number, room: number): number {
    if (this.insertCount + room >= this.inserts.length) this.makeRoom();
    const at = this.insertCount;
    this.inserts[at] = (count << Limit.PlaceBits) + this.byteCount;
    this.insertCount = at + 1 + room;
    return at + 1;
  }
}

/** What `write` sends to its output, as a string. */
export function written(write: (output: Output) => void): string {
  const decoder = new TextDecoder();
  let text = "";
  write((bytes) => {
    text += decoder.decode(bytes, { stream: true });
  });
  return text;
}
