import { Cell } from "./clause-arena.js";
import { type ClauseId, type Formula, isLiteral, type Literal } from "./formula.js";
import { IntBuffer } from "./int-buffer.js";
import { Machine } from "./machine.js";
import { SCHEMES, type Scheme } from "./rules.js";
import { copyOf } from "./trace.js";
import { NO_REASON } from "./trail.js";
import { ascending, byVariable, type SolverView } from "./view.js";

/** A machine that starts from a formula, and answers questions about its state. */
export class MachineView extends Machine implements SolverView {
  readonly formula: Formula;
  private readonly literals = new IntBuffer();

  constructor(formula: Formula) {
    super(formula.variables, formula.clauseCount, formula.literalCount);
    this.formula = formula;
    for (let id = 1; id <= formula.clauseCount; id++) {
      formula.copyClause(id, this.literals);
      this.addClause(id, this.literals.data, this.literals.length);
    }
    this.lastId = formula.clauseCount;
  }

  get scheme(): Scheme {
    return SCHEMES[this.widestScheme];
  }

  get level(): number {
    return this.trail.level;
  }

  get trailLength(): number {
    return this.trail.length;
  }

  literalAt(position: number): Literal {
    return this.trail.literals[position];
  }

  reasonAt(position: number): ClauseId | null {
    const address = this.trail.reasons[position];
    return address === NO_REASON ? null : this.arena.cells[address + Cell.Id];
  }

  levelAt(position: number): number {
    return this.trail.levels[position];
  }

  positionOf(literal: Literal): number {
    return isLiteral(literal, this.formula.variables) ? this.trail.positionOf(literal) : 0;
  }

  propagatedBy(id: ClauseId): number {
    const address = this.arena.addressOf(id);
    return address === 0 ? 0 : this.propagatedFrom(address);
  }

  clause(id: ClauseId): Literal[] | undefined {
    if (this.formula.isAxiom(id)) return this.formula.clause(id);
    if (this.arena.addressOf(id) === 0) return undefined;
    this.copyClause(id, this.literals);
    return copyOf(this.literals.view()).sort(byVariable);
  }

  copyClause(id: ClauseId, into: IntBuffer): void {
    const address = this.arena.addressOf(id);
    if (address === 0) into.clear();
    else this.arena.copy(address, into);
  }

  learnedClauses(): ClauseId[] {
    return this.arena.learnedIds();
  }

  unitClauses(): ClauseId[] {
    const ids = this.watches.unitIds();
    return ids.length > 1 ? ids.sort(ascending) : ids;
  }

  falsifiedClauses(): ClauseId[] {
    const ids = this.watches.falsifiedIds();
    // The empty clause is found by both of its watches.
    return ids.length === 1 ? [ids[0]] : [...new Set(ids)].sort(ascending);
  }
}
