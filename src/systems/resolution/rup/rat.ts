import { type ClauseId, Formula, isLiteral, type Literal } from "../../../cdcl-model/formula.js";
import type { Ints } from "../../../cdcl-model/trace.js";
import type { Chain } from "../lemma-sink.js";
import { ForwardCheck } from "./forward.js";
import { type LeftOut, Omissions, RedundancyRule, type RedundantStep } from "./redundancy.js";

/** Checks DRAT and DPR by unit propagation, on the clauses as stated, with their new variables. */
export class RatCheck {
  private readonly omissions = new Omissions();
  private readonly formula: Formula;
  /** New variables may have any number, so they are numbered on from the formula's. */
  private readonly renamed = new Map<number, number>();
  private check!: ForwardCheck;
  private rule!: RedundancyRule;
  /** By id: the first RAT or PR step on which the clause rests. */
  private origins: (RedundantStep | undefined)[] = [];
  /** Resolution has dropped a new variable from a lemma, so it may derive more than the file can. */
  private hasDrifted = false;
  /** Every lemma so far follows from the file's own clauses. */
  private isValid = true;

  constructor(resolution: ForwardCheck) {
    this.formula = resolution.database.formula;
    this.startFrom(resolution);
  }

  /** Adds a lemma that resolution has derived, or a tautology, which can stand in a RAT step's way. */
  keep(literals: Ints): void {
    const { hasDrifted } = this;
    this.hasDrifted ||= literals.some((literal) => !isLiteral(literal, this.formula.variables));
    const needsCheck = this.open(literals) && hasDrifted;
    const id = needsCheck ? this.check.derive() : undefined;
    if (id !== undefined) this.origins[id] = undefined;
    else {
      this.isValid &&= !needsCheck;
      this.assume(undefined);
    }
  }

  /**
   * Adds a lemma that resolution has not derived. False if it is wrong.
   * @param isCounted false if resolution has derived another reading of its line
   */
  leaveOut(step: RedundantStep, isCounted = true): boolean {
    const witness = this.rename(step.witness);
    if (!this.open(step.clause)) return true;
    const id = this.check.derive();
    if (id === undefined && !this.isRedundant(step.rule, witness)) return false;
    if (id === undefined) this.assume(step);
    else this.origins[id] ??= step;
    if (isCounted) this.omissions.add(step, this.origins[id ?? 0] ?? step);
    return true;
  }

  delete(literals: Ints): void {
    const inner = this.rename(literals);
    this.check.delete(inner);
  }

  outcome(isRefuted: boolean): LeftOut | undefined {
    this.omissions.needed ??= this.origins[this.check.database.contradiction ?? 0];
    return this.omissions.outcome(this.formula, isRefuted, this.isValid ? "D" : undefined);
  }

  private open(literals: Ints): boolean {
    const inner = this.rename(literals);
    return this.check.database.open(inner);
  }

  private assume(origin: RedundantStep | undefined): void {
    const { clauses, lemma } = this.check.database;
    const id = clauses.add(lemma.view());
    this.origins[id] = origin;
    this.check.attach(id);
  }

  /** For the open lemma. */
  private isRedundant(rule: RedundantStep["rule"], witness: readonly Literal[]): boolean {
    const { database } = this.check;
    const { length } = database.trail;
    const lemma = Array.from(database.lemma.view());
    const follows = (rest: Ints): boolean => {
      const conflict = this.check.conflictWithout([...lemma, ...rest]);
      database.backtrack(length);
      return conflict !== undefined;
    };
    // DRAT asks for the resolvent with every clause that has the negated pivot, even a tautology.
    return this.rule.allows(witness, follows, rule === "PR");
  }

  /** It may replace `check` by one with room for more variables. */
  private rename(literals: Ints): Literal[] {
    const { renamed } = this;
    const { variables } = this.formula;
    const inner = Array.from(literals, (literal) => {
      const variable = Math.abs(literal);
      if (variable <= variables) return literal;
      if (!renamed.has(variable)) renamed.set(variable, variables + renamed.size + 1);
      return Math.sign(literal) * (renamed.get(variable) as number);
    });
    if (variables + renamed.size > this.check.database.formula.variables)
      this.startFrom(this.check);
    return inner;
  }

  /** Copies the live clauses of a check. */
  private startFrom(old: ForwardCheck): void {
    const { clauses } = old.database;
    const all = Array.from({ length: clauses.count }, (_, index) => index + 1);
    const ids = all.filter((id) => old.isLive(id));
    const origins = [undefined, ...ids.map((id) => this.origins[id])];
    const add = (id: ClauseId, _literals: Ints, chain: Chain): void => {
      origins[id] = undefined;
      for (const premise of chain.ids.view()) {
        const origin = origins[premise];
        if (origin && origin.line < (origins[id]?.line ?? Infinity)) origins[id] = origin;
      }
    };
    const variables = this.formula.variables + 4 * this.renamed.size;
    const stated = ids.map((id) => clauses.copy(id));
    const check = new ForwardCheck(new Formula(variables, stated), { add });
    this.origins = origins;
    this.check = check;
    this.rule = new RedundancyRule(check.database.clauses, (id) => check.isLive(id));
  }
}
