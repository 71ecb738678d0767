/** DIMACS CNF, with the names of variables in `c varname N NAME` lines. */
import { CompiledScanner } from "../cdcl-model/compiled.js";
import { InputError } from "../cdcl-model/errors.js";
import { ClauseList, checkVariableCount, Formula, type Names } from "../cdcl-model/formula.js";
import { ascending } from "../cdcl-model/view.js";
import { ByteWriter, type Output, oneLine } from "./byte-writer.js";
import { noteRepeats } from "./dimacs-repeats.js";
import { HEADER, readFormat } from "./header.js";
import { type Input, linesOf } from "./input.js";
import { byteOf, LONG_INPUT, Scanner } from "./scanner.js";
import { LINE_FEED } from "./text.js";

const COMMENT = byteOf("c");
const VARNAME = byteOf("v");
/** SATLIB's files end with the lines `%` and `0`. */
const TRAILER = byteOf("%");
const SPACE = byteOf(" ");
const SLASH = byteOf("/");
const MAX_GUESS = 1 << 22;
const HEADER_FORM = "p cnf VARIABLES CLAUSES";

/** Reads DIMACS CNF, with the names in its `c varname` comments. `readFormula` also takes named clauses. */
export function readDimacs(input: Input): Formula {
  const scanner = new Scanner(cutAtHeader(input));
  /** The comments that may name a variable, without their `c`. */
  const names: string[] = [];
  const nextData = (): boolean => {
    while (scanner.nextLine()) {
      if (scanner.peek() === COMMENT) {
        if (scanner.letter() && scanner.peek() === VARNAME) names.push(scanner.comment());
      } else if (scanner.peek() !== SLASH) return true;
      else if (!scanner.comment().startsWith("//")) scanner.fail("a comment starts with c or //");
    }
    return false;
  };

  const readPlain = plainReader(names);
  scanner.shortcut = readPlain;
  if (!nextData()) throw new InputError(`the file ends before the header "${HEADER_FORM}"`);
  const { variables, stated, line } = readHeader(scanner);
  const guess = Math.min(Math.abs(stated), MAX_GUESS);
  const list = new ClauseList(variables, 16 * guess, guess);
  scanner.shortcut = (text) => readPlain(text, list);
  while (nextData() && scanner.peek() !== TRAILER) {
    if (scanner.peek() === HEADER) scanner.fail(`a second header; the first is on line ${line}`);
    readLiterals(scanner, list);
  }
  scanner.shortcut = undefined;
  while (nextData()) {
    if (scanner.rest() !== "0") scanner.fail('only a 0 may follow the line "%"');
  }
  if (list.isOpen) scanner.fail("the last clause is not ended by 0: the file may be cut off");
  const formula = new Formula(variables, list, namesIn(names));
  const found = formula.clauseCount;
  if (found !== stated) {
    throw new InputError(`the header states ${stated} clauses, but the file has ${found}`, line);
  }
  return noteRepeats(formula, list.repeating);
}

/** WebAssembly takes no block that has the header. Cut here, the header is a block of its own. */
function* cutAtHeader(input: Input): Generator<Uint8Array> {
  const blocks = linesOf(input);
  for (const block of blocks) {
    let at = block.indexOf(HEADER);
    while (at > 0 && block[at - 1] !== LINE_FEED) at = block.indexOf(HEADER, at + 1);
    if (at < 0) yield block;
    else {
      yield* [block.subarray(0, at), block.subarray(at)];
      yield* blocks;
    }
  }
}

/** Reads the plain blocks of a long file in WebAssembly, as a `Scanner`'s shortcut does. */
function plainReader(names: string[]): (text: Uint8Array, list?: ClauseList) => number | undefined {
  let compiled: CompiledScanner | undefined;
  let bytes = 0;
  return (text, list) => {
    if (bytes < LONG_INPUT && bytes + text.length >= LONG_INPUT) compiled = CompiledScanner.start();
    bytes += text.length;
    const scanned = compiled?.clauses(text, list);
    if (scanned?.names.length) names.push(new TextDecoder().decode(scanned.names));
    return scanned?.lines;
  };
}

/** The comments are not parsed until a name is asked for, which the check of a legal trace never does. */
function namesIn(comments: readonly string[]): Names {
  let names: Map<number, string> | undefined;
  const all = (): Map<number, string> => {
    if (names) return names;
    names = new Map();
    for (const line of comments.join("\n").split("\n")) {
      const match = /^varname\s+(\d+)\s+(.+)$/.exec(line.trimEnd());
      // A comment may hold any bytes, so one that is not UTF-8 is only a comment.
      if (match && !line.includes("\ufffd")) names.set(Number(match[1]), match[2].normalize());
    }
    return names;
  };
  return Object.assign((variable: number) => all().get(variable), {
    among: () => [...all().keys()].sort(ascending),
  });
}

function readHeader(scanner: Scanner): { variables: number; stated: number; line: number } {
  readFormat(scanner, HEADER_FORM);
  const variables = scanner.integer("the number of variables");
  scanner.onThisLine(() => checkVariableCount(variables));
  const stated = scanner.integer("the number of clauses");
  if (scanner.peek() !== COMMENT) scanner.expectLineEnd();
  return { variables, stated, line: scanner.line };
}

/** Reads to the end of the line, or to a comment on it. */
function readLiterals(scanner: Scanner, list: ClauseList): void {
  const { variables } = list;
  while (!scanner.atLineEnd() && scanner.peek() !== COMMENT) {
    const literal = scanner.integer("a literal");
    if (Math.abs(literal) > variables) {
      scanner.fail(`the literal ${literal} is past the header's ${variables} variables`);
    }
    if (literal === 0) list.end();
    else list.add(literal);
  }
}

/** Writes DIMACS CNF, after the `comments` and a `c varname` line for each named variable. */
export function writeDimacs(
  formula: Formula,
  output: Output,
  comments: readonly string[] = [],
): void {
  const writer = new ByteWriter(output);
  for (const comment of comments) writer.text(`c ${oneLine(comment)}\n`);
  for (const [variable, name] of formula.givenNames()) {
    writer.inline("c varname ");
    writer.word(variable, SPACE);
    writer.inline(name);
    writer.byte(LINE_FEED);
  }
  writer.text(`p cnf ${formula.variables} ${formula.clauseCount}\n`);
  for (const { ends, literals } of formula.batches()) {
    for (let i = 1; i < ends.length; i++) {
      writer.integersAndZero(literals, ends[i - 1] - ends[0], ends[i] - ends[0]);
      writer.byte(LINE_FEED);
    }
  }
  writer.flush();
}
