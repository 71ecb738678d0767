/**
 * Whether a theorem refutes a CNF. Each hypothesis must be a clause, so that the end sequent is true
 * under any model of the CNF. And a model must falsify it: each formula on its left follows from
 * one clause, and each on its right contradicts one. That is tested by meaning, since the calculi
 * write a clause in different ways.
 *
 * The meaning must show without a search. Otherwise C₁, …, Cₘ → C₁ ∧ … ∧ Cₘ would pass, which has a
 * short proof for every CNF, and the refutation would be the checker's own.
 */
import { LimitError } from "../../cdcl-model/errors.js";
import type { Clause, Formula as Cnf } from "../../cdcl-model/formula.js";
import { memoized } from "../../collections/memoized.js";
import { upTo } from "../../collections/ranges.js";
import type { Line, Theorem } from "./check.js";
import { NAME } from "./formats/reader.js";
import { meaningsOf } from "./forms.js";
import { type Formula, type Literal, literal, not } from "./formula.js";

/** For each formula of the end sequent. One that stands for a clause needs its width squared. */
const MAX_WORK = 1 << 24;

/** The variables of a CNF in a sequent: by their own names if all can be written, or else x1, x2, …. */
export function literalsOf(cnf: Cnf): (number: number) => Literal {
  const names = upTo(cnf.variables).map((variable) => cnf.nameOf(variable));
  const usable = names.every((name) => NAME.test(name)) && new Set(names).size === names.length;
  return (l) => literal(usable ? names[Math.abs(l) - 1] : `x${Math.abs(l)}`, l < 0);
}

/** The first hypothesis that is no clause, if there is one. `a, ~b -> c` is the clause ¬a ∨ b ∨ c. */
export function falseHypothesisIn({ hypotheses }: Theorem, cnf: Cnf): Line | undefined {
  if (hypotheses.length === 0) return undefined;
  const literalOf = literalsOf(cnf);
  const keyOf = (literals: readonly Formula[]): string =>
    [...new Set(literals.map(({ id }) => id))].sort().join();
  const clauses = new Set(Array.from(cnf.clauses(), (clause) => keyOf(clause.map(literalOf))));
  return hypotheses.find(
    ({ left, right }) => !clauses.has(keyOf([...left.map((p) => not(p as Literal)), ...right])),
  );
}

/** The first formula of the end sequent that stands for no clause, if there is one. */
export function strangerIn({ endsequent, definitions }: Theorem, cnf: Cnf): Formula | undefined {
  const clauses = [...cnf.clauses()];
  if (clauses.some((clause) => clause.length === 0)) return undefined;
  const literalOf = literalsOf(cnf);
  const byVariable = new Map<string, Clause[]>();
  for (const clause of clauses) {
    const { name } = literalOf(clause[0]);
    if (!byVariable.get(name)?.push(clause)) byVariable.set(name, [clause]);
  }
  const defined = meaningsOf(definitions);

  /** Each variable that `f` waits for must have a value that settles it as `truth`, as in a clause. */
  function standsForClause(f: Formula, truth: boolean): boolean {
    const values = new Map<string, boolean>();
    const value = evaluator(f, defined, values);
    for (let name = value(); typeof name === "string"; name = value()) {
      const settling = [true, false].find((each) => values.set(name, each) && value() === truth);
      if (settling === undefined) return false;
      values.set(name, !settling);
    }
    if (value() === truth) return true;
    // `f` has the other value only here, so here a clause must be false.
    const isFalse = (l: number): boolean => values.get(literalOf(l).name) === l < 0;
    return [...values.keys()].some((name) =>
      byVariable.get(name)?.some((clause) => clause.every(isFalse)),
    );
  }
  return (
    endsequent.left.find((f) => !standsForClause(f, true)) ??
    endsequent.right.find((f) => !standsForClause(f, false))
  );
}

/** Gives the value of `whole` under the values as they then are, or else a variable that it waits for. */
function evaluator(
  whole: Formula,
  defined: ReadonlyMap<Formula, Formula>,
  values: ReadonlyMap<string, boolean>,
): () => boolean | string {
  let work = 0;
  return () => {
    const of = memoized((f: Formula): boolean | string => {
      if (work++ > MAX_WORK) {
        throw new LimitError(
          "a formula of the end sequent is too large to compare with the clauses",
        );
      }
      if (f.kind === "literal")
        return values.has(f.name) ? values.get(f.name) !== f.negative : f.name;
      if (f.kind === "extension") return of(defined.get(f) as Formula);
      if (f.kind === "dec") return typeof of(f.p) === "string" ? of(f.p) : of(of(f.p) ? f.b : f.a);
      const decisive = f.kind === "or";
      if (of(f.a) === decisive || of(f.b) === decisive) return decisive;
      return typeof of(f.a) === "string" ? of(f.a) : of(f.b);
    });
    return of(whole);
  };
}
