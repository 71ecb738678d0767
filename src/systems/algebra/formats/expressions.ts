/** Polynomials as people write them: integers, names, `+`, `-`, `*`, `^` and parentheses. */
import { LimitError } from "../../../cdcl-model/errors.js";
import type { Input } from "../../../io/input.js";
import { type TextLine, textLinesOf } from "../../../io/lines.js";
import { type Syntax, Tokens } from "../../../io/tokens.js";
import { checkSize } from "../checkers/audit.js";
import { MAX_DEGREE, Polynomial } from "../polynomial.js";
import { type Factor, factorOf, powerOf } from "../proofs.js";

/** For each letter that may start a name: the wire before its first, and how many there are. */
export type Alphabet = Readonly<
  Record<string, { readonly offset: number; readonly count: number }>
>;

const MAX_NESTING = 200;
const MAX_ATOMS = 2 ** 16;
const SYNTAX: Syntax = {
  // A short product of variables that ends a summand is one token. Most of a file is those.
  token: /x\d+(?:\*x\d+){1,30}(?= ?[-+),;])|\d+|[A-Za-z]\w*/y,
  blank: /\s+|\/\/.*/y,
  spell: (token) => (token === "−" ? "-" : token === "·" ? "*" : token),
  end: "nothing more",
};

/** The lines that are not blank and no comment. */
export function* dataLinesOf(input: Input): Generator<TextLine> {
  for (const each of textLinesOf(input)) if (!/^(c|\/\/)/.test(each.text)) yield each;
}

/** Reads the polynomials of one file. */
export class Parser extends Tokens {
  private readonly alphabet: Alphabet;
  /** A file repeats few names and numbers many times. */
  private readonly atoms = new Map<string, Factor>();
  private nesting = 0;
  private monomials = 0;

  constructor(lines: Iterable<TextLine>, alphabet: Alphabet) {
    super(SYNTAX, lines);
    this.alphabet = alphabet;
  }

  /** Whether the next token is on this line. */
  isOn(line: number | undefined): boolean {
    return this.token !== "" && this.line === line;
  }

  /** Counts monomials that the checker would count too, so that a file past its limit is not kept. */
  count(monomials: number, line: number | undefined = this.line): void {
    this.monomials += Math.max(monomials, 1);
    checkSize(this.monomials, line);
  }

  override fail(message: string): never {
    return super.fail(
      this.is("/", ".") ? `${message}. Scale the proof to clear fractions` : message,
    );
  }

  natural(what: string): number {
    return Number(this.expectMatch(/^\d{1,15}$/, what));
  }

  sum(): Polynomial {
    return Polynomial.sum(this.summands());
  }

  factor(): Factor {
    if (this.take("-")) return factorOf(powerOf(this.unsigned()).scaled(-1n));
    return this.unsigned();
  }

  private *summands(): Generator<Polynomial> {
    this.take("+");
    // A minus belongs to the product that it starts.
    do {
      const first = powerOf(this.factor());
      yield this.is("*") ? Polynomial.product(this.factorsFrom(first)) : first;
    } while (this.take("+") || this.is("-"));
  }

  private *factorsFrom(first: Polynomial): Generator<Polynomial> {
    yield first;
    while (this.take("*")) yield powerOf(this.factor());
  }

  private unsigned(): Factor {
    const atom = this.atom();
    if (!this.take("^")) return atom;
    const exponent = this.natural("an exponent");
    if (exponent <= MAX_DEGREE) return { base: atom.base, exponent };
    throw new LimitError(`the exponent ${exponent} is above the limit of ${MAX_DEGREE}`, this.line);
  }

  private atom(): Factor {
    if (this.take("(")) {
      if (++this.nesting > MAX_NESTING) {
        throw new LimitError(`parentheses nest past the limit of ${MAX_NESTING}`, this.line);
      }
      const inner = this.sum();
      this.expect(")", 'an operator or ")"');
      this.nesting--;
      return factorOf(inner);
    }
    const { token, atoms } = this;
    let atom = atoms.get(token);
    if (!atom) {
      const isNumber = /^\d/.test(token);
      const variables = isNumber ? [] : token.split(/\b\*/).map((name) => this.wireOf(name));
      atom = factorOf(new Polynomial([{ coefficient: isNumber ? BigInt(token) : 1n, variables }]));
      if (atoms.size === MAX_ATOMS) atoms.clear();
      atoms.set(token, atom);
    }
    this.next();
    return atom;
  }

  private wireOf(name: string): number {
    const [, letter, index] = /^([a-z])([1-9]\d{0,14})$/.exec(name) ?? [];
    const { offset = 0, count = 0 } = this.alphabet[letter] ?? {};
    if (Number(index) <= count) return offset + Number(index);
    const names = Object.entries(this.alphabet)
      .filter(([, range]) => range.count > 0)
      .map(([each, range]) => `${each}1 to ${each}${range.count}, `);
    this.expected(`${names.join("")}a number or "("`, name);
  }
}
