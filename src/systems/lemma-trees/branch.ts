import type { Clause, ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import { ASSUMED, Assignment } from "../../engine/propagation/assignment.js";
import { Reporter } from "../../engine/propagation/watches.js";
import { ClauseList } from "../resolution/clause-list.js";
import { LiteralSet } from "../resolution/literal-set.js";

/**
 * The assignment along a path of a search tree, with the clauses that it falsifies or leaves unit.
 * Unlike the trail of the strict model it propagates nothing, and it may go on past a conflict.
 * Learned clauses get the ids m + 1, m + 2, and so on.
 */
export class Branch {
  readonly formula: Formula;
  private readonly path: Literal[] = [];
  private readonly clauses = new ClauseList();
  /** The depth of an assignment is its position here. */
  private readonly assigned: Assignment;
  private readonly watches: Reporter;
  // Literal l is at n + l in the next two.
  /** The first clause on the path to have all its other literals false, and the depth of that. */
  private readonly reasons: Int32Array;
  private readonly reasonDepths: Int32Array;
  /** For each depth, the literals that got a reason there. */
  private readonly implied: Literal[][] = [[]];
  private readonly units: LiteralSet;
  private firstConflict: { id: ClauseId; depth: number } | undefined;
  /** The watchers of the last assignment are visited only on demand: a leaf never needs them. */
  private isSettled = true;
  /** The axiom that was last seen unsatisfied. */
  private witness: ClauseId = 1;

  constructor(formula: Formula) {
    const literals = 2 * formula.variables + 1;
    this.formula = formula;
    this.assigned = new Assignment(formula.variables);
    this.watches = new Reporter(this.assigned, (id, open) =>
      this.imply(open, id, this.path.length),
    );
    this.reasons = new Int32Array(literals);
    this.reasonDepths = new Int32Array(literals);
    this.units = new LiteralSet(formula.variables);
    for (const clause of formula.clauses()) {
      const id = this.store(clause);
      if (clause.length === 0) this.noteConflict(id, 0);
      if (clause.length === 1) this.imply(clause[0], id, 0);
    }
  }

  /** The true literals, in order. */
  get assignment(): readonly Literal[] {
    return this.path;
  }

  get clauseCount(): number {
    return this.clauses.count;
  }

  clause(id: ClauseId): Literal[] {
    return this.clauses.copy(id);
  }

  isTrue(literal: Literal): boolean {
    return this.assigned.isTrue(literal);
  }

  isAssigned(literal: Literal): boolean {
    return this.assigned.positionOf(literal) !== 0;
  }

  /** The clause that the path falsified first, if any. */
  conflict(): ClauseId | undefined {
    return this.firstConflict?.id;
  }

  /** The literal of some unit clause, if any. */
  unit(): Literal | undefined {
    this.settle();
    return this.units.view().at(-1);
  }

  /** A unit clause whose open literal is `literal`, if any. */
  reasonFor(literal: Literal): ClauseId | undefined {
    this.settle();
    return this.units.has(literal) ? this.reasons[this.slot(literal)] : undefined;
  }

  satisfiesFormula(): boolean {
    if (this.firstConflict) return false;
    const { clauseCount } = this.formula;
    for (let left = clauseCount; left > 0; left--) {
      if (!this.clauses.get(this.witness).some((literal) => this.isTrue(literal))) return false;
      this.witness = (this.witness % clauseCount) + 1;
    }
    return true;
  }

  /** The literal must be unassigned. */
  assign(literal: Literal): void {
    const falsified = this.reasonFor(-literal);
    const depth = this.path.push(literal);
    this.assigned.assign(literal, ASSUMED);
    this.implied.push([]);
    this.isSettled = false;
    if (falsified !== undefined) this.noteConflict(falsified, depth);
    this.refreshUnit(literal);
    this.refreshUnit(-literal);
  }

  /** Takes back the last assignment. */
  unassign(): void {
    const depth = this.path.length;
    const literal = this.path.pop() as Literal;
    this.assigned.backtrack(depth - 1);
    for (const each of this.implied.pop() as Literal[]) {
      if (this.reasonDepths[this.slot(each)] === depth) this.reasons[this.slot(each)] = 0;
      this.refreshUnit(each);
    }
    if (this.firstConflict?.depth === depth) this.firstConflict = undefined;
    this.isSettled = true;
    this.refreshUnit(literal);
    this.refreshUnit(-literal);
  }

  /** The clause must be falsified, and repeat no literal. */
  learn(clause: Clause): ClauseId {
    const falseAt = (literal = 0): number => -this.assigned.positionOf(literal);
    const latestFirst = clause.toSorted((a, b) => falseAt(b) - falseAt(a));
    const id = this.store(latestFirst);
    this.noteConflict(id, falseAt(latestFirst[0]));
    if (clause.length > 0) this.imply(latestFirst[0], id, falseAt(latestFirst[1]));
    return id;
  }

  /** Passes over the ids up to `id`, which are of clauses that the branch is not to see. */
  protected skipTo(id: ClauseId): void {
    while (this.clauses.count < id) this.clauses.add([]);
  }

  private store(clause: Clause): ClauseId {
    const id = this.clauses.add(clause);
    if (clause.length >= 2) this.watches.attach(id, clause);
    return id;
  }

  private settle(): void {
    if (this.isSettled) return;
    this.isSettled = true;
    this.watches.falsify(-this.path[this.path.length - 1]);
  }

  private imply(literal: Literal, id: ClauseId, depth: number): void {
    const slot = this.slot(literal);
    if (this.reasons[slot] !== 0 && this.reasonDepths[slot] <= depth) return;
    this.reasons[slot] = id;
    this.reasonDepths[slot] = depth;
    this.implied[depth].push(literal);
    this.refreshUnit(literal);
  }

  private refreshUnit(literal: Literal): void {
    if (this.reasons[this.slot(literal)] !== 0 && !this.isAssigned(literal))
      this.units.add(literal);
    else if (this.units.has(literal)) this.units.delete(literal);
  }

  private noteConflict(id: ClauseId, depth: number): void {
    if (!this.firstConflict || depth < this.firstConflict.depth) this.firstConflict = { id, depth };
  }

  private slot(literal: Literal): number {
    return this.formula.variables + literal;
  }
}
