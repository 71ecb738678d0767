/** The Boolean function that stands for "v is true" in a pebbling formula. */
import { InputError, LimitError } from "../cdcl-model/errors.js";
import type { Clause, Literal } from "../cdcl-model/formula.js";
import { upTo } from "../collections/ranges.js";
import { checkParameter, type Vertex } from "./dag.js";
import { primeCover } from "./prime-cover.js";

export const MAX_LITERALS: number = 2 ** 26;
/** Of a function that is given by its values. */
const MAX_ARITY = 10;

interface Family {
  readonly least: number;
  /** The literals of both CNFs together, or a little more. */
  readonly size: (k: number) => number;
  readonly cnfs: (variables: number[]) => [whenTrue: Clause[], whenFalse: Clause[]];
}

/** The clauses are those of CNFgen's `-T`. */
const FAMILIES = new Map<string, Family>([
  ["xor", { least: 1, size: (k) => k * 2 ** k, cnfs: (xs) => [parity(xs, 1), parity(xs, 0)] }],
  ["or", { least: 1, size: (k) => 2 * k, cnfs: (xs) => [[xs], xs.map((x) => [-x])] }],
  ["neq", { least: 2, size: (k) => 4 * k, cnfs: notAllEqual }],
  ["maj", { least: 1, size: (k) => Math.sqrt(k) * 2 ** k, cnfs: majority }],
]);

export const SUBSTITUTION_FORMS: readonly string[] = [
  ...[...FAMILIES.keys()].map((name) => `${name}:K`),
  "table:BITS",
];

/**
 * A function f that is not constant, with a CNF for f and one for ¬f over the variables 1…`arity`.
 * Each is of prime implicates, none of which follows from the others: Pebble relies on both.
 */
export class Substitution {
  readonly arity: number;
  readonly whenTrue: readonly Clause[];
  readonly whenFalse: readonly Clause[];
  /** Whether one variable can force the value of f. Then some literals are true at level 0. */
  readonly hasUnitClause: boolean;
  private readonly text: string;

  private constructor(text: string, arity: number, [whenTrue, whenFalse]: Clause[][]) {
    this.text = text;
    this.arity = arity;
    this.whenTrue = whenTrue;
    this.whenFalse = whenFalse;
    this.hasUnitClause = whenTrue.concat(whenFalse).some((clause) => clause.length === 1);
  }

  /**
   * `xor:K`, `or:K`, `neq:K` (not all equal), `maj:K` (at least half), or a truth table such as
   * `table:0001`, whose rows count in binary with the first variable highest.
   */
  static parse(text: string): Substitution {
    const [, name, digits] = /^([a-z]+):(\d+)$/.exec(text) ?? [];
    if (name === "table") return Substitution.ofTable(digits);
    const family = FAMILIES.get(name);
    if (!family) {
      throw new InputError(
        `a substitution is one of ${SUBSTITUTION_FORMS.join(", ")}, not ${text}`,
      );
    }
    const k = Number(digits);
    if (family.size(k) > MAX_LITERALS / 16) {
      throw new LimitError(
        `${text} alone has more literals than the limit of ${MAX_LITERALS / 16}`,
      );
    }
    checkParameter(`the K of ${name}:K`, k, family.least);
    return new Substitution(`${name}:${k}`, k, family.cnfs(upTo(k)));
  }

  /** Any function of up to 10 variables: `Substitution.of(3, (x, y, z) => (x ? y : z))`. */
  static of(arity: number, f: (...values: boolean[]) => boolean): Substitution {
    checkArity(arity);
    const rows = Array.from({ length: 2 ** arity }, (_, row) =>
      f(...Array.from(row.toString(2).padStart(arity, "0"), (bit) => bit === "1")) ? 1 : 0,
    );
    return Substitution.ofTable(rows.join(""));
  }

  private static ofTable(bits: string): Substitution {
    const arity = Math.log2(bits.length);
    if (/[^01]/.test(bits) || !Number.isInteger(arity)) {
      throw new InputError(`a truth table has 2, 4, 8, … digits, each 0 or 1, not ${bits}`);
    }
    if (!/01|10/.test(bits)) throw new InputError("a substitution must not be constant");
    checkArity(arity);
    const cnfs = ["0", "1"].map((bit) => primeCover(arity, (row) => bits[row] === bit));
    return new Substitution(`table:${bits}`, arity, cnfs);
  }

  vertexOf(literal: Literal): Vertex {
    return Math.ceil(Math.abs(literal) / this.arity);
  }

  /** v₁, …, v_k. */
  variablesAt(v: Vertex): number[] {
    return Array.from({ length: this.arity }, (_, i) => this.arity * (v - 1) + i + 1);
  }

  /** f(v₁, …, v_k) = 1: the pebble clauses of v. */
  trueAt(v: Vertex): Clause[] {
    return shifted(this.whenTrue, this.arity * (v - 1));
  }

  /** f(v₁, …, v_k) = 0. */
  falseAt(v: Vertex): Clause[] {
    return shifted(this.whenFalse, this.arity * (v - 1));
  }

  /** What `parse` reads. */
  toString(): string {
    return this.text;
  }
}

/** The paper's substitution. */
export const XOR: Substitution = Substitution.parse("xor:2");

function checkArity(arity: number): void {
  checkParameter("the arity", arity, 1);
  if (arity > MAX_ARITY) {
    throw new LimitError(`the function has ${arity} variables, and the limit is ${MAX_ARITY}`);
  }
}

function shifted(cnf: readonly Clause[], by: number): Clause[] {
  return cnf.map((clause) => clause.map((x) => (x > 0 ? x + by : x - by)));
}

/** The variables sum to `sum`, modulo 2. */
function parity([x, ...rest]: number[], sum: number): Clause[] {
  if (x === undefined) return sum ? [[]] : [];
  return [
    ...parity(rest, sum).map((clause) => [x, ...clause]),
    ...parity(rest, 1 - sum).map((clause) => [-x, ...clause]),
  ];
}

/** All are equal if each implies the next, round a cycle. */
function notAllEqual(xs: number[]): [Clause[], Clause[]] {
  return [[xs, xs.map((x) => -x)], xs.map((x) => [-x, (x % xs.length) + 1])];
}

function majority(xs: number[]): [Clause[], Clause[]] {
  const half = Math.ceil(xs.length / 2);
  const negated = xs.map((x) => -x);
  return [subsets(xs, xs.length - half + 1), subsets(negated, half)];
}

function subsets(items: number[], size: number): number[][] {
  if (size === 0) return [[]];
  return items
    .slice(0, items.length - size + 1)
    .flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}
