/** Tells what formats a proof may be in, the likelier first. Every reading is checked in full. */
import { InputError } from "../../../cdcl-model/errors.js";
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import { type Input, peek } from "../../../io/input.js";
import { byteOf } from "../../../io/scanner.js";
import { ADD, BinaryScanner, DELETE, END } from "./binary.js";
import { ORIGINAL } from "./readers.js";
import { proofScanner } from "./text.js";

const STEPS_LOOKED_AT = 200;
const BYTES_LOOKED_AT = 1 << 18;

/** Every step of a binary proof ends with a zero byte, and no text has one. */
export function isBinary(chunks: Iterable<Uint8Array>): boolean {
  const [head] = peek(chunks, BYTES_LOOKED_AT);
  const scanner = new BinaryScanner(head);
  const letter = scanner.peekPastLog();
  if (letter !== ADD && letter !== DELETE && letter !== ORIGINAL) return false;
  scanner.takes(letter);
  return head.includes(0) || (letter === ADD && scanner.peek() !== byteOf(" "));
}

/** An LRAT addition starts with an id past the axioms, and goes on with hints after its 0. */
export function binaryFormatsOf(input: Input, axioms: number): string[] {
  const scanner = new BinaryScanner(input);
  if (scanner.peekPastLog() === ORIGINAL) return ["frat"];
  const list = new IntBuffer();
  while (scanner.hasWord()) {
    const letter = scanner.nextStep("ad");
    scanner.integersToZero(list);
    if (letter === DELETE) continue;
    const hasId = list.length > 0 && list.data[0] > axioms;
    // A letter is also a number, and an even one may be the first hint.
    const next = scanner.peek();
    const hasHints = next !== END && !"adcsv".includes(String.fromCharCode(next));
    if (hasHints) return hasId ? ["lrat"] : ["lrat", "drup"];
    if (!hasId) return ["drup"];
    return next % 2 === 0 ? ["lrat", "drup"] : ["drup", "lrat"];
  }
  return ["drup", "lrat"];
}

/** A header `p NAME` names its format. The others are told by the shape of their lines. */
export function textFormatsOf(input: Input, axioms: number): string[] {
  const scanner = proofScanner(input);
  const nextWords = (): string[] => scanner.rest().split(/\s+/);
  if (!scanner.nextLine()) return ["drup"];
  const first = nextWords();
  if (first[0] === "p") return [first[1] ?? ""];
  if (/^[oa] \d+$/.test(first.slice(0, 2).join(" "))) return ["frat"];
  if (!/^(-?\d+|d)$/.test(first[0])) {
    const message = "this is no trace, and no proof in DRUP, LRAT, FRAT or TraceCheck";
    throw new InputError(message, scanner.line);
  }
  const lines = [first];
  while (lines.length < STEPS_LOOKED_AT && scanner.nextLine()) lines.push(nextWords());

  // By majority, as one damaged line must not change the format.
  const numbered = lines.filter(isNumbered);
  const lead = 2 * numbered.length - lines.length;
  if (lead < 0 || (lead === 0 && !isNumbered(first) && !(Number(first[0]) > axioms))) {
    return ["drup"];
  }
  const isTraceCheck = (words: string[]): boolean =>
    words[1] === "*" || (words[1] !== "d" && words.at(-2) === "0" && Number(words[0]) <= axioms);
  // drat-trim writes TraceCheck backwards, from the empty clause.
  const isBackwards = first[1] === "0" && lines.length > 1;
  const deletes = numbered.some((words) => words[1] === "d");
  const likelier = !deletes && (isBackwards || numbered.some(isTraceCheck));
  return likelier ? ["tracecheck", "lrat"] : ["lrat", "tracecheck"];
}

/** An id, and then two lists, a deletion, or a star and a list. */
function isNumbered(words: string[]): boolean {
  if (!(Number(words[0]) > 0)) return false;
  return words[1] === "d" || words[1] === "*" || words.filter((word) => word === "0").length === 2;
}
