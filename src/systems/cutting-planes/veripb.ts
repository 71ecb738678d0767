/** VeriPB's proofs, as far as they are cutting planes. It writes version 3.0, and reads 1 to 3. */
import type { Formula, Literal } from "../../cdcl-model/formula.js";
import { type Input, wholeOf } from "../../io/input.js";
import { type TextLine, textLinesOf } from "../../io/lines.js";
import { quoted } from "../../io/scanner.js";
import { type Syntax, Tokens } from "../../io/tokens.js";
import { type Inequality, normalized, type Term } from "./inequality.js";
import type { CuttingPlanesProof, Operation, Rule } from "./proof.js";

const HEADER = "pseudo-Boolean proof version";
const SYNTAX: Syntax = { token: /[^\s;:%]+/y, blank: /\s+|%.*/y };
const [INTEGER, ID, LITERAL] = [/^[+-]?\d+$/, /^[+-]?\d{1,15}$/, /^~?x[1-9]\d{0,14}$/];
const [ADD, SATURATE]: Operation[] = [{ kind: "add" }, { kind: "saturate" }];

/** It keeps the text, and reads the rules each time that they are asked for: they take far more room. */
export function readVeriPb(formula: Formula, input: Input): CuttingPlanesProof {
  const text = wholeOf(input);
  const lines = { [Symbol.iterator]: () => new Reader(formula, text).rules() };
  return { system: "cutting-planes", lines };
}

/** Version 3 ends a rule with `;`. Earlier ones end it with the line, and write `;` for `:`. */
function* inVersion3(input: Input): Generator<TextLine> {
  let isOld: boolean | undefined;
  for (const { text, line } of textLinesOf(input)) {
    if (isOld === false) yield { text, line };
    else if (/^[*%]/.test(text)) continue;
    else if (isOld) yield { text: `${text.replaceAll(";", ":")} ;`, line };
    else {
      isOld = !/version\s+3/.test(text);
      yield { text, line };
    }
  }
}

class Reader extends Tokens {
  private readonly clauses: number;
  private lastId: number;

  constructor(formula: Formula, input: Input) {
    super(SYNTAX, inVersion3(input));
    this.clauses = this.lastId = formula.clauseCount;
  }

  *rules(): Generator<Rule> {
    const header = `the header "${HEADER} 3.0"`;
    for (const word of HEADER.split(" ")) this.expect(word, header);
    this.expectMatch(/^(1\.[0-2]|[23]\.0)$/, "the version 1.0 to 1.2, 2.0 or 3.0");
    // What follows the end is no part of the proof.
    while (!this.is("", "end")) {
      const { line } = this;
      const rules = this.rule();
      // Version 1.0 ends its lines with 0.
      this.take("0");
      this.expect(";", "the end of the rule");
      for (const rule of rules) yield Object.assign(rule, { line });
    }
  }

  private rule(): Rule[] {
    if (this.take("pol", "p")) return this.derived({ operations: this.operations() });
    if (this.take("rup", "u")) {
      const propagated = this.inequality();
      // Hints only shorten the search.
      if (this.take(":")) while (this.take("~") || (ID.test(this.token) && this.next()));
      return this.derived({ propagated });
    }
    if (this.take("e")) {
      const equals = this.inequality();
      this.expect(":", '":" and the id of the inequality');
      return [{ equals, id: this.id() }];
    }
    if (this.take("c")) return [{ contradiction: this.id() }];
    if (this.take("conclusion")) {
      if (this.take("NONE")) return [];
      this.expect("UNSAT", "UNSAT or NONE");
      return [{ contradiction: this.take(":") ? this.id() : "any" }];
    }
    if (this.take("delc", "deld")) return this.ids().map((deleted) => ({ deleted }));
    if (this.is("del", "core")) {
      // The core set matters only to rules that cutting planes lacks.
      const deletes = this.next() === "del";
      this.expect("id");
      const ids = this.ids();
      return deletes ? ids.map((deleted) => ({ deleted })) : [];
    }
    if (this.take("output")) this.expect("NONE");
    else if (!this.take("f")) this.unknownRule();
    else if (!this.is(";"))
      this.expect(`${this.clauses}`, `${this.clauses}, the number of clauses`);
    return [];
  }

  private derived(rule: Rule): Rule[] {
    this.lastId++;
    return [rule];
  }

  private unknownRule(): never {
    const advice = this.is("red") ? ". To avoid it, run cadical with --factor=false" : "";
    const rules = "f, pol, rup, e, del, delc, deld, core, c, output, conclusion and end";
    return this.fail(`${quoted(this.token)} is none of the rules that are read: ${rules}${advice}`);
  }

  private operations(): Operation[] {
    const operations: Operation[] = [];
    while (!this.is(";") && !(this.is("0") && this.following() === ";")) {
      const plain = this.is("+") ? ADD : this.is("s") && SATURATE;
      if (plain) this.next();
      operations.push(plain || this.operation());
    }
    return operations;
  }

  private operation(): Operation {
    if (LITERAL.test(this.token)) {
      const literal = this.literal();
      return literal > 0 && this.take("w")
        ? { kind: "weaken", variable: literal }
        : { kind: "bound", literal };
    }
    const choices = 'an id, a literal such as ~x1, "+", "s", "N *", "N d" or "xN w"';
    const number = this.expectMatch(INTEGER, choices);
    if (!this.is("*", "d")) return { kind: "inequality", id: this.absolute(number) };
    return { kind: this.next() === "*" ? "multiply" : "divide", by: BigInt(number) };
  }

  private inequality(): Inequality {
    const terms: Term[] = [];
    while (!this.take(">=")) {
      const coefficient = BigInt(this.expectMatch(INTEGER, 'a coefficient or ">="'));
      terms.push({ coefficient, literal: this.literal() });
    }
    return normalized(terms, BigInt(this.expectMatch(INTEGER, "the bound")));
  }

  private literal(): Literal {
    const word = this.expectMatch(LITERAL, "a literal such as ~x1");
    return word[0] === "~" ? -Number(word.slice(2)) : Number(word.slice(1));
  }

  private ids(): number[] {
    const ids: number[] = [];
    while (!this.is(";", "0")) ids.push(this.id());
    return ids;
  }

  private id(): number {
    return this.absolute(this.expectMatch(ID, "an id"));
  }

  /** −1 is the id of the latest inequality. */
  private absolute(id: string): number {
    return id[0] === "-" ? this.lastId + 1 + Number(id) : Number(id);
  }
}

export function* veriPbLines(formula: Formula, { lines }: CuttingPlanesProof): Generator<string> {
  yield `${HEADER} 3.0`;
  yield `f ${formula.clauseCount};`;
  let conclusion = "NONE";
  for (const rule of lines) {
    if ("operations" in rule) yield `pol ${rule.operations.map(wordsOf).join(" ")};`;
    else if ("propagated" in rule) yield `rup ${textOf(rule.propagated)};`;
    else if ("equals" in rule) yield `e ${textOf(rule.equals)} : ${rule.id};`;
    else if ("deleted" in rule) yield `del id ${rule.deleted};`;
    else {
      conclusion = rule.contradiction === "any" ? "UNSAT" : `UNSAT : ${rule.contradiction}`;
      break;
    }
  }
  yield* ["output NONE;", `conclusion ${conclusion};`, "end pseudo-Boolean proof;"];
}

function wordsOf(operation: Operation): string {
  switch (operation.kind) {
    case "inequality":
      return `${operation.id}`;
    case "bound":
      return nameOf(operation.literal);
    case "weaken":
      return `x${operation.variable} w`;
    case "multiply":
    case "divide":
      return `${operation.by} ${operation.kind === "multiply" ? "*" : "d"}`;
  }
  return operation.kind === "add" ? "+" : "s";
}

function textOf({ terms, bound }: Inequality): string {
  const words = terms.map(({ coefficient, literal }) => `${coefficient} ${nameOf(literal)} `);
  return `${words.join("")}>= ${bound}`;
}

function nameOf(literal: Literal): string {
  return literal > 0 ? `x${literal}` : `~x${-literal}`;
}
