/**
 * Finds the cutting planes behind a `rup` line. The search is not trusted: it only names the clauses
 * to resolve, and each result comes from `sum` and `saturated`, and is accepted by `implies`.
 */
import { Formula } from "../../cdcl-model/formula.js";
import type { Ints } from "../../cdcl-model/trace.js";
import type { Chain } from "../resolution/lemma-sink.js";
import { ForwardCheck } from "../resolution/rup/forward.js";
import { clauseOf, type Inequality, implies, ofClause, saturated, sum } from "./inequality.js";

export class ClausePropagation {
  /** Some inequality was no clause, so a `rup` line that fails here may still be right. */
  isPartial = false;
  private readonly search: ForwardCheck;
  /** By the search's ids: inequalities that follow from the formula. */
  private readonly proved = new Map<number, Inequality>();
  private readonly measure: (step: Inequality) => Inequality;

  constructor(variables: number, measure: (step: Inequality) => Inequality) {
    this.measure = measure;
    const add = (id: number, literals: Ints, chain: Chain): void =>
      this.resolve(id, ofClause(literals), chain);
    this.search = new ForwardCheck(new Formula(variables, []), { add });
  }

  /** For an inequality that the checker has accepted. */
  add(inequality: Inequality): void {
    const clause = clauseOf(inequality);
    if (clause) {
      const id = this.search.database.clauses.add(clause);
      this.proved.set(id, inequality);
      this.search.attach(id);
    } else this.isPartial ||= inequality.bound > 0n;
  }

  delete(inequality: Inequality): void {
    const clause = clauseOf(inequality);
    if (clause) this.search.delete(clause);
  }

  /** Whether the inequality follows. If so, it is added. */
  derive(goal: Inequality): boolean {
    if (goal.bound <= 0n) return true;
    const clause = clauseOf(goal);
    this.isPartial ||= !clause;
    const id = clause && this.search.database.open(clause) && this.search.derive();
    return Boolean(id) && implies(this.provedAs(id as number), goal);
  }

  /** The sum of two clauses that clash once, saturated, is their resolvent. */
  private resolve(id: number, clause: Inequality, chain: Chain): void {
    const resolvent = Array.from(chain.ids.view(), (each) => this.provedAs(each)).reduce((a, b) =>
      this.measure(saturated(this.measure(sum(a, this.measure(b))))),
    );
    this.proved.set(id, implies(resolvent, clause) ? clause : resolvent);
  }

  private provedAs(id: number): Inequality {
    return this.proved.get(id) as Inequality;
  }
}
