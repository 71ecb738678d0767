import { InputError } from "../cdcl-model/errors.js";
import type { IntBuffer } from "../cdcl-model/int-buffer.js";
import { type Input, linesOf } from "./input.js";
import { decoded } from "./text.js";

const enum Byte {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Minus = 0x2d,
  Zero = 0x30,
}

/** From so many bytes on, WebAssembly saves more time than it takes to start. */
export const LONG_INPUT: number = 1 << 17;

const MAX_INTEGER = 2 ** 31 - 1;
/** So many cannot overflow. */
const SAFE_DIGITS = 9;
const QUOTED_LENGTH = 30;
const lenient = new TextDecoder();

/** The code of a character, for comparing with `Scanner.peek()`. */
export function byteOf(character: string): number {
  return character.charCodeAt(0);
}

/**
 * Reads lines of words and integers from bytes, making no strings unless asked. It always rests on
 * a word or on a line end.
 */
export class Scanner {
  /** The number of the current line, from 1. */
  line = 0;
  /**
   * A faster reader, which is offered each block of whole lines first. It takes all of the block
   * and returns the number of its lines, or takes none.
   */
  shortcut: ((lines: Uint8Array) => number | undefined) | undefined = undefined;
  private readonly blocks: Iterator<Uint8Array>;
  private bytes: Uint8Array = Uint8Array.of(Byte.LineFeed);
  private at = 0;

  constructor(input: Input) {
    this.blocks = linesOf(input);
  }

  /** Leaves the current line for the next that is not blank. False at the end of the input. */
  nextLine(): boolean {
    do {
      this.skipToLineEnd();
      const { bytes } = this;
      if (bytes[this.at++] === Byte.Return && bytes[this.at] === Byte.LineFeed) this.at++;
      if (this.at === bytes.length && !this.nextBlock()) return false;
      this.line++;
      this.skipBlanks(this.at);
    } while (this.atLineEnd());
    return true;
  }

  /** The first byte of the next word. */
  peek(): number {
    return this.bytes[this.at];
  }

  atLineEnd(): boolean {
    const byte = this.bytes[this.at];
    return byte === Byte.LineFeed || byte === Byte.Return;
  }

  /** Takes a word of one character and gives its code. At any other word it stays and gives 0. */
  letter(): number {
    const { bytes, at } = this;
    if (this.atLineEnd() || !endsWord(bytes[at + 1])) return 0;
    this.skipBlanks(at + 1);
    return bytes[at];
  }

  /** The next word, or "" at the end of the line. */
  word(): string {
    const { bytes, at } = this;
    let end = at;
    while (!endsWord(bytes[end])) end++;
    this.skipBlanks(end);
    return decoded(bytes.subarray(at, end), this.line);
  }

  /** What is left of the line, trimmed. */
  rest(): string {
    return decoded(this.restAsBytes(), this.line).trimEnd();
  }

  /** As `rest`, for a DIMACS comment, which may hold any bytes. Those that are not UTF-8 become U+FFFD. */
  comment(): string {
    return lenient.decode(this.restAsBytes()).trimEnd();
  }

  /** An integer of 32 bits. @param what names it in an error, such as "a literal" */
  integer(what: string): number {
    const { bytes } = this;
    // Signs come at random, so a branch on them would be mispredicted half the time.
    const sign = +(bytes[this.at] === Byte.Minus);
    const start = this.at + sign;
    let at = start;
    let value = 0;
    let byte = bytes[at];
    for (; (byte - Byte.Zero) >>> 0 <= 9; byte = bytes[++at]) {
      value = (10 * value + byte - Byte.Zero) | 0;
    }
    if ((at - start - 1) >>> 0 >= SAFE_DIGITS || value < sign) return this.unusualInteger(what);
    if (byte === Byte.Space && bytes[at + 1] > Byte.Space) this.at = at + 1;
    else if (endsWord(byte)) this.skipBlanks(at);
    else this.expected(what);
    return (value ^ -sign) + sign;
  }

  /** Replaces the contents of `into` by the integers up to the next 0 on this line. */
  integersToZero(what: string, into: IntBuffer): void {
    into.clear();
    for (;;) {
      const value = this.integer(what);
      if (value === 0) return;
      into.push(value);
    }
  }

  expectLineEnd(): void {
    if (!this.atLineEnd()) this.expected("the end of the line");
  }

  /** Fails, quoting the word that stands where `what` should. */
  expected(what: string): never {
    const found = this.atLineEnd() ? "the end of the line" : quoted(this.word());
    return this.fail(`expected ${what}, but found ${found}`);
  }

  fail(message: string): never {
    throw new InputError(message, this.line);
  }

  /** Runs a check that knows nothing of files, and gives its error the current line. */
  onThisLine(check: () => void): void {
    try {
      check();
    } catch (error) {
      if (error instanceof InputError) error.line ??= this.line;
      throw error;
    }
  }

  /** One with no digits or with many, or minus zero. */
  private unusualInteger(what: string): number {
    const { at } = this;
    const word = this.word();
    if (!/^(\d+|-0*[1-9]\d*)$/.test(word)) {
      this.at = at;
      this.expected(what);
    }
    if (Math.abs(Number(word)) > MAX_INTEGER) this.fail(`${quoted(word)} is too large for ${what}`);
    return Number(word) | 0;
  }

  private restAsBytes(): Uint8Array {
    const { at } = this;
    this.skipToLineEnd();
    return this.bytes.subarray(at, this.at);
  }

  private nextBlock(): boolean {
    let block = this.blocks.next();
    for (; !block.done; block = this.blocks.next()) {
      const taken = this.shortcut?.(block.value);
      if (taken === undefined) break;
      this.line += taken;
    }
    this.bytes = block.done ? Uint8Array.of(Byte.LineFeed) : block.value;
    this.at = 0;
    return !block.done;
  }

  private skipBlanks(from: number): void {
    const { bytes } = this;
    let at = from;
    while (bytes[at] === Byte.Space || bytes[at] === Byte.Tab) at++;
    this.at = at;
  }

  private skipToLineEnd(): void {
    const { bytes } = this;
    let { at } = this;
    while (bytes[at] !== Byte.LineFeed && bytes[at] !== Byte.Return) at++;
    this.at = at;
  }
}

function endsWord(byte: number): boolean {
  return byte === Byte.Space || byte === Byte.LineFeed || byte === Byte.Tab || byte === Byte.Return;
}

/** Text from a file, made short and safe for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}

/** What a word in double quotes stands for, with JSON's escapes. Any other word stands for itself. */
export function unquoted(word: string): string {
  if (!/^".*"$/s.test(word)) return word;
  try {
    return JSON.parse(word).normalize();
  } catch {
    return word.slice(1, -1);
  }
}
