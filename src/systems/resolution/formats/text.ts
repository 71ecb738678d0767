/** What the text formats share. A solver that writes its proof to standard output mixes its log in. */
import type { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import { type Input, linesOf } from "../../../io/input.js";
import { byteOf, Scanner } from "../../../io/scanner.js";

export const LITERAL = "a literal or the 0 that ends the clause";
export const HINT = "a clause id or the 0 that ends the line";

/**
 * A line with a comment, a verdict or a model in it, or the first line of picosat (`%RUPD32 …`) or
 * of Glucose. The group is the part of a proof that comes before.
 */
const LOG = /^([-\d \t*adflort]*?)(?:[c%]|[sv](?:\s|$)|^o proof)/;
const MARKS = [..."csv%p"].map(byteOf);
const LINE = /([^\r\n]*)(?:\r\n?|\n)/g;

export function proofScanner(input: Input): Scanner {
  return new Scanner(withoutLog(input));
}

/**
 * A proof as text, with every line at its number and nothing of the log: `s UNSATISFIABLE` is no
 * evidence. cryptominisat5 buffers the two apart, so its log can cut a number in two.
 */
function* withoutLog(input: Input): Generator<Uint8Array> {
  const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];
  /** Line ends that wait for the rest of a word. */
  let owed = 0;
  const cleaned = (_: string, line: string): string => {
    const proof = LOG.exec(line)?.[1];
    owed++;
    if (proof !== undefined && (owed > 1 || /\S/.test(proof.slice(-1)))) return proof;
    const ends = "\n".repeat(owed);
    owed = 0;
    return (proof ?? line) + ends;
  };
  for (const block of linesOf(input)) {
    const isClean = owed === 0 && !MARKS.some((mark) => block.includes(mark));
    yield isClean ? block : encoder.encode(decoder.decode(block).replace(LINE, cleaned));
  }
}

/** Takes the next word if it is this one character. */
export function takes(scanner: Scanner, letter: number): boolean {
  return scanner.peek() === letter && scanner.letter() === letter;
}

export function positiveId(scanner: { fail(message: string): never }, id: number): number {
  return id > 0 ? id : scanner.fail(`a clause id is positive, not ${id}`);
}

/** Reads text as `BinaryScanner` reads bytes. As in DIMACS, a step may span lines or share one. */
export class WordScanner {
  /** Where the last number or step letter was, though a look for the next may have gone on. */
  line = 0;
  private readonly scanner: Scanner;

  constructor(input: Input) {
    this.scanner = proofScanner(input);
  }

  hasWord(): boolean {
    return !this.scanner.atLineEnd() || this.scanner.nextLine();
  }

  nextStep(letters: string): number {
    const { scanner } = this;
    this.line = scanner.line;
    const letter = scanner.peek();
    if (letters.includes(String.fromCharCode(letter)) && takes(scanner, letter)) return letter;
    return scanner.expected(`a step, which starts with ${[...letters].join(" or ")}`);
  }

  takes(letter: number): boolean {
    return this.hasWord() && takes(this.scanner, letter);
  }

  natural(): number {
    const value = this.integer("a clause id");
    return value === 0 ? 0 : positiveId(this, value);
  }

  integersToZero(into: IntBuffer, what = LITERAL): void {
    into.clear();
    for (let value = this.integer(what); value !== 0; value = this.integer(what)) into.push(value);
  }

  fail(message: string): never {
    return this.scanner.fail(message);
  }

  private integer(what: string): number {
    if (!this.hasWord()) this.fail("the proof is cut off within a step");
    this.line = this.scanner.line;
    return this.scanner.integer(what);
  }
}
