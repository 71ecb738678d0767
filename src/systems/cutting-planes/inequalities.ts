import { LimitError } from "../../cdcl-model/errors.js";
import type { Formula } from "../../cdcl-model/formula.js";
import { refuseUnknown } from "../algebra/checkers/audit.js";
import { ClauseList } from "../resolution/clause-list.js";
import type { Located } from "../resolution/invalid-proof.js";
import { clauseOf, type Inequality, ofClause } from "./inequality.js";

/** In the inequalities that are not deleted. */
const MAX_TERMS = 2 ** 26;

/** The inequalities of a proof by id, from 1. Most are clauses, and those are kept as literals. */
export class Inequalities {
  private readonly formula: Formula;
  /** By id, less the number of axioms. */
  private readonly clauses = new ClauseList();
  /** Those that are no clauses. A deleted inequality is null. */
  private readonly others = new Map<number, Inequality | null>();
  private terms = 0;

  constructor(formula: Formula) {
    this.formula = formula;
  }

  private get lastId(): number {
    return this.formula.clauseCount + this.clauses.count;
  }

  add(inequality: Inequality): void {
    const clause = clauseOf(inequality);
    this.clauses.add(clause ?? []);
    if (!clause) this.others.set(this.lastId, inequality);
    this.terms += inequality.terms.length;
    if (this.terms <= MAX_TERMS) return;
    throw new LimitError(`the proof keeps more terms than the limit of ${MAX_TERMS}`);
  }

  get(id: number, place: Located): Inequality {
    const { formula } = this;
    const other = this.others.get(id);
    if (other === null || !(Number.isInteger(id) && id >= 1 && id <= this.lastId)) {
      refuseUnknown(id, other === null, place);
    }
    if (other) return other;
    return ofClause(
      formula.isAxiom(id) ? formula.clause(id) : this.clauses.copy(id - formula.clauseCount),
    );
  }

  /** Returns what it deletes. */
  delete(id: number, place: Located): Inequality {
    const inequality = this.get(id, place);
    this.others.set(id, null);
    this.terms -= inequality.terms.length;
    return inequality;
  }

  *values(): Generator<Inequality> {
    for (let id = 1; id <= this.lastId; id++)
      if (this.others.get(id) !== null) yield this.get(id, {});
  }
}
