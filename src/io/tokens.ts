/** The tokenizer of every format that is more than lines of integers. */
import { InputError } from "../cdcl-model/errors.js";
import type { TextLine } from "./lines.js";
import { quoted } from "./scanner.js";

/** What the tokens of a format are. The patterns must be sticky. */
export interface Syntax {
  /** A token of several characters. Where it does not match, the next character is the token. */
  readonly token: RegExp;
  /** A stretch of white space, or a comment that starts with `#`, `%` or `/`. Default: the first. */
  readonly blank?: RegExp;
  /** The usual spelling of a token that has several, such as `|` for `∨`. */
  readonly spell?: (token: string) => string;
  /** What messages call the end of the text. Default: "the end of the file". */
  readonly end?: string;
}

/** A string in double quotes, in which a backslash escapes the next character. */
export const QUOTED: string = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
const WHITE_SPACE = /\s+/y;

const enum Code {
  Space = 0x20,
  Hash = 0x23,
  Percent = 0x25,
  Slash = 0x2f,
  LastAscii = 0x7f,
  LastSingle = 0xffff,
}

/** Reads a text with one token of lookahead. */
export class Tokens {
  /** The token that comes next, and "" at the end. */
  token = "";
  /** Where it starts in its piece of the text. */
  start = 0;
  protected text = "";
  private end = 0;
  private readonly syntax: Syntax;
  private readonly pieces: Iterator<TextLine>;
  /** The line at the offset `counted`. */
  private lines: number | undefined;
  private counted = 0;

  /** @param pieces the whole text as one piece, or its lines one by one. No token spans two. */
  constructor(syntax: Syntax, pieces: Iterable<TextLine>) {
    this.syntax = syntax;
    this.pieces = pieces[Symbol.iterator]();
    this.next();
  }

  /** The line of the token. At the end of the text, it is that of the last token. */
  get line(): number | undefined {
    if (this.lines === undefined) return undefined;
    for (; this.counted < this.start; this.counted++) {
      if (this.text[this.counted] === "\n") this.lines++;
    }
    return this.lines;
  }

  /** Moves on, and gives the token that it leaves. */
  next(): string {
    const { token, syntax } = this;
    let start = this.pastBlanks(this.end);
    while (start === this.text.length && this.nextPiece()) start = this.pastBlanks(0);
    if (start < this.text.length) {
      this.start = start;
      this.end = this.endOfToken(start);
    } else this.start = this.end;
    const written = this.text.slice(this.start, this.end);
    this.token = syntax.spell?.(written) ?? written;
    return token;
  }

  /** Goes on at this offset of the piece, past text that the caller has read by itself. */
  protected resumeAt(offset: number): void {
    this.end = offset;
    this.next();
  }

  /** The token after the next as it is written, or "" if the piece has none. */
  following(): string {
    const start = this.pastBlanks(this.end);
    return start < this.text.length ? this.text.slice(start, this.endOfToken(start)) : "";
  }

  is(...tokens: string[]): boolean {
    for (let i = 0; i < tokens.length; i++) if (tokens[i] === this.token) return true;
    return false;
  }

  /** Moves on if the token is one of these. */
  take(...tokens: string[]): boolean {
    const found = this.is(...tokens);
    if (found) this.next();
    return found;
  }

  /** Takes the token, which is "" for the end, or fails. @param what names it in the error */
  expect(token: string, what?: string): void {
    if (!this.take(token)) this.expected(what ?? this.shown(token));
  }

  /** Takes a token that the pattern matches, or fails. */
  expectMatch(pattern: RegExp, what: string): string {
    return pattern.test(this.token) ? this.next() : this.expected(what);
  }

  expected(what: string, found: string = this.token): never {
    return this.fail(`expected ${what}, but found ${this.shown(found)}`);
  }

  fail(message: string): never {
    throw new InputError(message, this.line);
  }

  /** For a token that no pattern can describe, a subclass says where it ends. */
  protected endOfToken(start: number): number {
    const end = this.endOf(this.syntax.token, start);
    return end || start + ((this.text.codePointAt(start) as number) > Code.LastSingle ? 2 : 1);
  }

  private shown(token: string): string {
    return token === "" ? (this.syntax.end ?? "the end of the file") : quoted(token);
  }

  private pastBlanks(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === Code.Space) at++;
      else {
        const end = mayStartBlank(code) && this.endOf(this.syntax.blank ?? WHITE_SPACE, at);
        if (!end) break;
        at = end;
      }
    }
    return at;
  }

  /** Where a match at `start` ends, or 0 if there is none that is not empty. */
  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) && pattern.lastIndex > start ? pattern.lastIndex : 0;
  }

  private nextPiece(): boolean {
    const { done, value } = this.pieces.next();
    if (done) return false;
    this.text = value.text;
    this.lines = value.line;
    this.start = this.end = this.counted = 0;
    return true;
  }
}

/** Spares most tokens a match of the pattern for blanks. */
function mayStartBlank(code: number): boolean {
  const startsComment = code === Code.Hash || code === Code.Percent || code === Code.Slash;
  return startsComment || code < Code.Space || code > Code.LastAscii;
}
