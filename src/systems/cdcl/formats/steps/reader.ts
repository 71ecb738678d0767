/** Reads paper notation. It judges the syntax and the names only: `complete` does the rest. */
import type { Clause, Formula, Literal } from "../../../../cdcl-model/formula.js";
import type { Input } from "../../../../io/input.js";
import { type TextLine, textLinesOf } from "../../../../io/lines.js";
import { VariableNames } from "../../../../io/names.js";
import { Line } from "../../../../io/notation-line.js";
import { quoted } from "../../../../io/scanner.js";
import type { PrintedStep } from "./printed.js";

/** A variable may be called c. */
const COMMENT = /^(?:\/\/|c(?!\S)(?!\s*=\s*[01]\s*\/))/;
const FORMS =
  'a step such as "x = 0 / d", "x = 1 / x | y", "add x | y", "del x | y", "R" or "UNSAT"';

const PLAIN_LITERAL = /^[~-]?\w[\w']*$/;
const PLAIN_START = /^(?:(?:add|del)(?! =)|\w[\w']* = [01] \/) /;

/** The steps in a file, by the names that `formula` gives. They are parsed as they are asked for. */
export function* readSteps(input: Input, formula: Formula): Generator<PrintedStep> {
  const names = new VariableNames(formula);
  const wordsOf = (line: TextLine): Line => new Line(line, (token) => names.variableOf(token));
  const plain = new PlainLines(wordsOf);
  for (const line of textLinesOf(input)) {
    const step = plain.stepOf(line);
    if (step) yield step;
    else if (!COMMENT.test(line.text)) yield stepOf(wordsOf(line), line.text);
  }
}

function stepOf(words: Line, text: string): PrintedStep {
  if (/^p\s+(trace|cnf)\b/.test(text)) {
    words.fail(`expected paper notation, but ${quoted(text)} starts a file of another format`);
  }
  // A listing numbers its lines.
  if (/^\d+[.:]?$/.test(words.token) && !["=", ""].includes(words.following())) words.next();
  const step = words.following() === "=" ? assignment(words) : command(words);
  words.expect("");
  return step;
}

function assignment(words: Line): PrintedStep {
  const { line } = words;
  const literal = words.assignment();
  if (!words.take("/")) words.expected('"/ d" for a decision, or "/" and a reason');
  if (words.endsWith("d")) return { kind: "decide", literal, line };
  if (words.endsWith("u")) return { kind: "propagate", literal, line };
  return { kind: "propagate", literal, reason: words.clause(), line };
}

function command(words: Line): PrintedStep {
  const { line } = words;
  if (words.take("R")) return { kind: "restart", line };
  if (words.take("SAT")) return { kind: "verdict", verdict: "SAT", line };
  if (words.take("UNSAT", "⊥")) return { kind: "verdict", verdict: "UNSAT", line };
  if (words.take("del")) return { kind: "delete", clause: words.clause(), line };
  if (!words.take("add")) words.expected(FORMS);
  if (words.is("")) return { kind: "analyse", line };
  const clause = words.clause();
  const derivation = derivationIn(words);
  // The model halts where a paper may learn the empty clause.
  if (clause.length === 0) return { kind: "verdict", verdict: "UNSAT", line };
  return { kind: "learn", clause, derivation, line };
}

/** The paper writes σ for one that it leaves out. */
function derivationIn(words: Line): Clause[] | undefined {
  if (!words.take("/") || words.endsWith("σ")) return undefined;
  const clauses = [words.clause()];
  while (words.take(";")) clauses.push(words.clause());
  return clauses;
}

/** Reads the lines that programs write, with single spaces, by looking up whole literals. */
class PlainLines {
  private readonly wordsOf: (line: TextLine) => Line;
  private readonly literals = new Map<string, Literal>();

  constructor(wordsOf: (line: TextLine) => Line) {
    this.wordsOf = wordsOf;
  }

  /** Undefined for any other line. */
  stepOf({ text, line }: TextLine): PrintedStep | undefined {
    if (text === "R") return { kind: "restart", line };
    if (!PLAIN_START.test(text)) return undefined;
    const space = text.indexOf(" ");
    if (text[space + 1] !== "=") {
      const clause = this.clauseOf(text, space + 1, line);
      return clause && { kind: text[0] === "a" ? "learn" : "delete", clause, line };
    }
    const variable = this.literalOf(text.slice(0, space), line) as Literal;
    const literal = text[space + " = ".length] === "1" ? variable : -variable;
    const start = space + " = 1 / ".length;
    const mark = start === text.length - 1 && text[start];
    if (mark === "d") return { kind: "decide", literal, line };
    const reason = mark !== "u" && this.clauseOf(text, start, line);
    return reason ? { kind: "propagate", literal, reason, line } : undefined;
  }

  private clauseOf(text: string, from: number, line: number | undefined): Clause | undefined {
    const clause: Literal[] = [];
    for (let start = from; ; ) {
      const end = text.indexOf(" ", start);
      if (end >= 0 && !text.startsWith(" | ", end)) return undefined;
      const literal = this.literalOf(text.slice(start, end < 0 ? text.length : end), line);
      if (!literal) return undefined;
      clause.push(literal);
      if (end < 0) return clause;
      start = end + " | ".length;
    }
  }

  private literalOf(text: string, line: number | undefined): Literal | undefined {
    const known = this.literals.get(text);
    if (known || !PLAIN_LITERAL.test(text)) return known;
    const literal = this.wordsOf({ text, line }).literal();
    this.literals.set(text, literal);
    return literal;
  }
}
