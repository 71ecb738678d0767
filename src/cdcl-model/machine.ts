import { Cell, ClauseArena } from "./clause-arena.js";
import type { ClauseId, Literal } from "./formula.js";
import type { IntBuffer } from "./int-buffer.js";
import { type Measures, noMeasures } from "./measures.js";
import { Rank } from "./rules.js";
import { NO_REASON, Trail } from "./trail.js";
import type { Mode } from "./view.js";
import { cellsForHeads, Watches } from "./watches.js";

/** The interpreter's state. Its moves check nothing. */
export class Machine {
  readonly trail: Trail;
  readonly arena: ClauseArena;
  readonly watches: Watches;
  readonly measures: Measures = noMeasures();
  /** The last element was a deletion. */
  reducing = false;
  lastId: ClauseId = 0;
  /** Of the clauses learned so far. */
  widestScheme: Rank = Rank.FirstUip;

  /** @param literals about how many the axioms have together */
  constructor(variables: number, axioms: number, literals: number) {
    this.trail = new Trail(variables);
    this.arena = new ClauseArena(cellsForHeads(variables), axioms, literals);
    this.watches = new Watches(this.arena, this.trail);
  }

  /** Call before the first move. The first `size` literals are the clause's distinct ones. */
  addClause(id: ClauseId, literals: Int32Array, size: number): void {
    this.watches.attach(this.arena.add(id, literals, size, this.trail.falsum));
  }

  readonly decide = (literal: Literal): void => {
    this.watches.forgetUnits();
    this.trail.push(literal, NO_REASON);
    this.watches.assigned(literal);
  };

  readonly propagate = (literal: Literal, address: number): void => {
    this.trail.push(literal, address);
    this.arena.cells[address + Cell.Propagated] = this.trail.length;
    this.watches.assigned(literal);
  };

  /** For a clause that starts with its asserting literal and the latest other. */
  readonly learn = (id: ClauseId, clause: IntBuffer, assertionLevel: number): void => {
    // First what may run out of memory, so that it leaves the state as it was.
    const address = this.arena.add(id, clause.data, clause.length, this.trail.falsum);
    this.backjump(assertionLevel);
    this.watches.attachAsserting(address);
  };

  readonly delete = (address: number): void => {
    this.watches.detach(address);
    this.arena.remove(address);
  };

  backjump(level: number): void {
    this.watches.backjump(level);
    this.trail.backjump(level);
  }

  get mode(): Mode {
    if (this.watches.hasFalsified()) return this.trail.level === 0 ? "UNSAT" : "CONFLICT";
    if (this.trail.length === this.trail.variables) return "SAT";
    if (this.watches.hasUnit()) return "UNIT";
    return this.reducing ? "DECISION" : "DEFAULT";
  }

  /** The position whose reason is the clause at this address, or 0. */
  propagatedFrom(address: number): number {
    const position = this.arena.cells[address + Cell.Propagated];
    return position <= this.trail.length && this.trail.reasons[position] === address ? position : 0;
  }
}
