/** Reads sequents and their proofs, as docs/sequents.md describes them. It checks only the syntax. */
import { InputError, LimitError } from "../../../cdcl-model/errors.js";
import type { Input } from "../../../io/input.js";
import { type TextLine, textLinesOf } from "../../../io/lines.js";
import { type Syntax, Tokens } from "../../../io/tokens.js";
import type { Definition, Line, Proof } from "../check.js";
import { chain } from "../forms.js";
import { dec, extension, type Formula, type Literal, literal, type Sequent } from "../formula.js";
import { RULES, SYSTEM } from "../rules.js";

export const NAME = /^[A-Za-z][\w']*$/;
/** A proof is held in memory, so its lines have a limit, and so has each level of a formula. */
const LIMIT = 2 ** 22;
const SPELLINGS: Readonly<Record<string, string>> = { "¬": "~", "∨": "|", "∧": "&", "→": "->" };
/** No formula has a comma or an arrow in it. */
const MEMBER = /[^,→-]*/y;
const SYNTAX: Syntax = {
  token: /[\w']+|->|:=/y,
  spell: (token) => (token.length === 1 && SPELLINGS[token]) || token,
  end: "the end of the line",
};

export function readSequentProof(input: Input): Proof {
  const [header, ...body] = statementsOf(input);
  const [, system] = /^p\s+sequent\s+(\S+)$/.exec(header?.text ?? "") ?? [];
  if (!system) {
    const hint = "A trace or a resolution proof needs its formula before it";
    throw new InputError(`expected a header such as "p sequent LDT". ${hint}`, header?.line);
  }
  if (!SYSTEM.test(system)) {
    const systems = "LDT, LNDT, LNDT-NF, LK, 1-LK, 2-LK, …, eLDT, eLNDT, eLK, LK-eDT and LK-eNDT";
    throw new InputError(`the systems are ${systems}, each also with Tree- in front`, header.line);
  }
  const extensions = namesDefinedIn(body.map(({ text }) => text));
  const known = new Map<string, Formula>();
  const places = new Map<number, number>();
  const [definitions, lines]: [Definition[], Line[]] = [[], []];
  for (const { text, line: at } of body) {
    if (text.includes(":=")) {
      definitions.push(new Parser(text, extensions, at).definition());
      continue;
    }
    const [head, number, name, numbers] = /^(\d{1,15})\s+([^\s:]+)([\s\d]*):/.exec(text) ?? [];
    if (!head)
      throw new InputError('expected "NUMBER RULE PREMISES: SEQUENT" or "NAME := FORMULA"', at);
    const rule = RULES.find((each) => each === name);
    if (!rule) throw new InputError(`the rules are ${RULES.join(", ")}`, at);
    if (places.has(Number(number))) throw new InputError(`the number ${number} is taken`, at);
    const premises = (numbers.match(/\d+/g) ?? []).map((each) => places.get(Number(each)) ?? -1);
    places.set(Number(number), lines.length);
    const { left, right } = new Parser(text.slice(head.length), extensions, at).sequent(known);
    lines.push({ rule, premises, at, left, right });
  }
  return { system, definitions, lines };
}

/** A sequent, after any definitions: `e := a | b; e -> a, b`. */
export function readSequent(text: string): { goal: Sequent; definitions: Definition[] } {
  const parts = text.split(";");
  const extensions = namesDefinedIn(parts);
  const parsers = parts.map((part) => new Parser(part, extensions));
  const definitions = parsers.slice(0, -1).map((parser) => parser.definition());
  return { definitions, goal: parsers[parsers.length - 1].sequent(new Map()) };
}

function namesDefinedIn(statements: readonly string[]): Set<string> {
  return new Set(statements.flatMap((text) => /^\s*([\w']+)\s*:=/.exec(text)?.[1] ?? []));
}

function* statementsOf(input: Input): Generator<TextLine> {
  let count = 0;
  for (const { text, line } of textLinesOf(input)) {
    if (text.startsWith("//")) continue;
    checkLimit(++count, "lines", line);
    yield { text: text.split("//", 1)[0].trimEnd(), line };
  }
}

function checkLimit(count: number, what: string, line: number | undefined): void {
  if (count > LIMIT)
    throw new LimitError(`the proof has more ${what} than the limit of ${LIMIT}`, line);
}

/** What has been read since a bracket opened: the operands of one sign, or of one decision. */
interface Group {
  readonly parts: Formula[];
  sign?: string;
  decided?: Literal;
}

class Parser extends Tokens {
  private readonly extensions: ReadonlySet<string>;

  constructor(text: string, extensions: ReadonlySet<string>, line?: number) {
    super(SYNTAX, [{ text, line }]);
    this.extensions = extensions;
  }

  definition(): Definition {
    const variable = extension(this.name());
    this.expect(":=");
    const formula = this.formula();
    this.expect("");
    return { variable, formula, at: this.line };
  }

  /** @param known formulas by their text. A line repeats most of those of its premises */
  sequent(known: Map<string, Formula>): Sequent {
    return { left: this.cedent("->", known), right: this.cedent("", known) };
  }

  private cedent(end: string, known: Map<string, Formula>): Formula[] {
    const formulas = this.is(end) ? [] : [this.member(known)];
    while (this.take(",")) formulas.push(this.member(known));
    this.expect(end);
    return formulas;
  }

  private member(known: Map<string, Formula>): Formula {
    MEMBER.lastIndex = this.start;
    MEMBER.test(this.text);
    const end = MEMBER.lastIndex;
    const written = this.text.slice(this.start, end);
    let formula = known.get(written);
    if (formula) this.resumeAt(end);
    else {
      formula = this.formula();
      if (this.is(",", "->", "") && known.size < LIMIT) known.set(written, formula);
    }
    return formula;
  }

  /** The open brackets are kept in a list, so that no depth overflows the stack. */
  private formula(): Formula {
    const open: Group[] = [{ parts: [] }];
    for (;;) {
      while (this.take("(")) checkLimit(open.push({ parts: [] }), "open brackets", this.line);
      let formula = this.leaf();
      for (let group = open[open.length - 1]; !this.goesOn(group, formula); ) {
        const { parts, decided, sign } = group;
        formula = decided
          ? dec(parts[0], decided, parts[1])
          : chain(sign === "|" ? "or" : "and", parts);
        if (open.length === 1) return formula;
        this.expect(")");
        open.pop();
        group = open[open.length - 1];
      }
    }
  }

  /** Adds an operand to the group, and takes the connective after it, if there is one. */
  private goesOn(group: Group, operand: Formula): boolean {
    checkLimit(group.parts.push(operand), "operands in a row", this.line);
    if (group.decided) return false;
    if (!group.sign && (this.is("~") || NAME.test(this.token))) {
      const negative = this.take("~");
      group.decided = literal(this.name(), negative);
      return true;
    }
    if (!this.is("|", "&")) return false;
    group.sign ??= this.token;
    this.expect(group.sign, "brackets between & and |");
    return true;
  }

  private leaf(): Formula {
    if (this.take("~")) return literal(this.name(), true);
    const name = this.name();
    return this.extensions.has(name) ? extension(name) : literal(name);
  }

  private name(): string {
    return this.expectMatch(NAME, "a variable");
  }
}
