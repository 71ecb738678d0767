/**
 * Guards (Alekhnovich, Johannsen, Pitassi and Urquhart). A clause C is replaced by C ∨ g and C ∨ ¬g,
 * for a variable g of the same formula. One step gives C back, but a proof that resolves on g again
 * later is not regular, and C propagates nothing while g is unassigned.
 */
import { InputError, oneOf } from "../../cdcl-model/errors.js";
import { type Clause, type ClauseId, Formula } from "../../cdcl-model/formula.js";
import { seededChoice } from "../../engine/driver/random.js";
import { checkLiteralCount } from "../../formulas/size.js";
import { showClause } from "../../io/notation.js";
import { ResolutionProof, type Step } from "../../systems/resolution/proof.js";

/** A formula with guards, and the formula that it hides. */
export interface Guarded {
  /** The clauses of `plain` in order, each guarded one as C ∨ g and then C ∨ ¬g. */
  readonly formula: Formula;
  /** The formula without guards, on the same variables. */
  readonly plain: Formula;
  /** The guard of a clause of `plain`, or `undefined` if it has none. */
  guardOf(id: ClauseId): number | undefined;
}

export const GUARD_RULES = ["random", "next", "least"] as const;

/** Which variable guards each clause. It is never a variable of that clause. */
export interface GuardOptions {
  /**
   * A uniformly `random` variable, which is the default; the `next` one after the clause's largest,
   * wrapping round; the `least` one; or what a function gives.
   */
  readonly guards?: (typeof GUARD_RULES)[number] | ((clause: Clause) => number);
  /** The seed of random guards. Default: 0. */
  readonly guardSeed?: number;
}

/** Guards the clauses of `plain` from the id `first` on. */
export function guard(plain: Formula, first: ClauseId, options: GuardOptions): Guarded {
  checkLiteralCount(2 * (plain.literalCount + plain.clauseCount));
  const rule = ruleOf(plain.variables, options);
  const guards = new Int32Array(plain.clauseCount + 1);
  function* clauses(): Generator<Clause> {
    for (let id = 1; id < first; id++) yield plain.clause(id);
    for (let id = first; id <= plain.clauseCount; id++) {
      const clause = plain.clause(id);
      if (clause.length === plain.variables) {
        throw new InputError(`no variable is left to guard ${showClause(plain, clause)}`);
      }
      const g = rule(clause);
      if (!Number.isInteger(g) || g < 1 || g > plain.variables || mentions(clause, g)) {
        throw new InputError(`the guard of ${showClause(plain, clause)} cannot be variable ${g}`);
      }
      guards[id] = g;
      yield [...clause, g];
      yield [...clause, -g];
    }
  }
  const formula = new Formula(plain.variables, clauses(), (variable) => plain.givenName(variable));
  return { formula, plain, guardOf: (id) => guards[id] || undefined };
}

/** The same proof from the guarded formula: one more step derives each guarded axiom. */
export function withGuards({ formula, guardOf }: Guarded, plain: ResolutionProof): ResolutionProof {
  const proof = new ResolutionProof(formula);
  // Each clause without a guard comes first, and each with one is there twice.
  const unguarded = 2 * plain.formula.clauseCount - formula.clauseCount;
  const axiom = (id: ClauseId): Step => {
    if (id <= unguarded) return proof.axiom(id);
    const second = 2 * id - unguarded;
    return proof.resolve(proof.axiom(second - 1), proof.axiom(second), guardOf(id));
  };
  const steps: Step[] = [0];
  for (let step = 1; step <= plain.length; step++) {
    steps[step] = plain.isAxiom(step)
      ? axiom(plain.axiomId(step))
      : proof.resolve(steps[plain.left(step)], steps[plain.right(step)], plain.pivot(step));
    if (plain.isLemma(step)) proof.markLemma(steps[step]);
  }
  return proof;
}

function ruleOf(
  variables: number,
  { guards = "random", guardSeed = 0 }: GuardOptions,
): (clause: Clause) => number {
  if (typeof guards === "function") return guards;
  oneOf("guards", guards, GUARD_RULES);
  const choose = seededChoice(guardSeed);
  const after = (g: number): number =>
    1 + (guards === "random" ? choose(variables) : g % variables);
  return (clause) => {
    let g = after(guards === "next" ? Math.max(...clause.map(Math.abs)) : 0);
    while (mentions(clause, g)) g = after(g);
    return g;
  };
}

function mentions(clause: Clause, variable: number): boolean {
  return clause.includes(variable) || clause.includes(-variable);
}
