import { Cell } from "./clause-arena.js";
import { type ClauseId, type Formula, isLiteral, type Literal } from "./formula.js";
import { IntBuffer } from "./int-buffer.js";
import { Machine } from "./machine.js";
import type { Measures } from "./measures.js";
import { SCHEMES, type Scheme } from "./rules.js";
import { copyOf } from "./trace.js";
import { NO_REASON, type Trail } from "./trail.js";
import { ascending, byVariable, MODES, type Mode, type SolverView } from "./view.js";

/** The first `length` integers of `data`. */
export type IntList = Pick<IntBuffer, "data" | "length">;

/** What can be read of a `Machine`, whether it runs in JavaScript or in WebAssembly. */
export interface MachineState
  extends Readonly<Pick<Machine, "mode" | "lastId" | "widestScheme" | "reducing" | "measures">>,
    Pick<Machine, "propagatedBy"> {
  readonly trail: Readonly<
    Pick<Trail, "length" | "level" | "falsum" | "positions" | "literals" | "reasons" | "levels">
  >;
  readonly arena: Readonly<Pick<Machine["arena"], "cells" | "addressOf">>;
  /** Among zeros, in no order. */
  readonly learnedAddresses: Int32Array;
  /**
   * Pairs of an id and the literal that it forces, for the clauses that have become unit since the
   * last decision or backjump. Some may be satisfied by now.
   */
  readonly units: IntList;
  /** In no order. The empty clause is there twice, as both of its watches find it. */
  readonly falsified: IntList;
  /** How many watches have been looked at: the work that is not linear by design. */
  readonly visits: number;
}

/** A machine in JavaScript, with the formula's clauses and an empty trail. */
export function machineOf(formula: Formula): Machine {
  const machine = new Machine(formula.variables, formula.clauseCount, formula.literalCount);
  const literals = new IntBuffer();
  for (let id = 1; id <= formula.clauseCount; id++) {
    formula.copyClause(id, literals);
    machine.addClause(id, literals.data, literals.length);
  }
  machine.lastId = formula.clauseCount;
  return machine;
}

/** Answers questions about the state of a machine. */
export class MachineView<State extends MachineState = MachineState> implements SolverView {
  readonly formula: Formula;
  machine: State;
  private readonly literals = new IntBuffer();

  constructor(formula: Formula, machine: State) {
    this.formula = formula;
    this.machine = machine;
  }

  get mode(): Mode {
    return MODES[this.machine.mode];
  }

  get level(): number {
    return this.machine.trail.level;
  }

  get trailLength(): number {
    return this.machine.trail.length;
  }

  get lastId(): ClauseId {
    return this.machine.lastId;
  }

  get measures(): Readonly<Measures> {
    return this.machine.measures;
  }

  get scheme(): Scheme {
    return SCHEMES[this.machine.widestScheme];
  }

  literalAt(position: number): Literal {
    return this.machine.trail.literals[position];
  }

  reasonAt(position: number): ClauseId | null {
    const address = this.machine.trail.reasons[position];
    return address === NO_REASON ? null : this.machine.arena.cells[address + Cell.Id];
  }

  levelAt(position: number): number {
    return this.machine.trail.levels[position];
  }

  positionOf(literal: Literal): number {
    const { positions, falsum } = this.machine.trail;
    return isLiteral(literal, falsum - 1) ? positions[falsum + literal] : 0;
  }

  propagatedBy(id: ClauseId): number {
    return this.machine.propagatedBy(id);
  }

  clause(id: ClauseId): Literal[] | undefined {
    if (this.formula.isAxiom(id)) return this.formula.clause(id);
    if (this.machine.arena.addressOf(id) === 0) return undefined;
    this.copyClause(id, this.literals);
    return copyOf(this.literals.view()).sort(byVariable);
  }

  copyClause(id: ClauseId, into: IntBuffer): void {
    const { arena } = this.machine;
    const address = arena.addressOf(id);
    const start = address + Cell.Literals;
    into.copy(arena.cells, start, start + arena.cells[address + Cell.Size]);
  }

  learnedClauses(): ClauseId[] {
    const { learnedAddresses, arena } = this.machine;
    const ids: ClauseId[] = [];
    for (const address of learnedAddresses)
      if (address > 0) ids.push(arena.cells[address + Cell.Id]);
    return ids.sort(ascending);
  }

  unitClauses(): ClauseId[] {
    const { data, length } = this.machine.units;
    const ids: ClauseId[] = [];
    for (let at = 0; at < length; at += 2) {
      if (this.positionOf(data[at + 1]) === 0) ids.push(data[at]);
    }
    return ids.length > 1 ? ids.sort(ascending) : ids;
  }

  falsifiedClauses(): ClauseId[] {
    const { data, length } = this.machine.falsified;
    return length === 1 ? [data[0]] : [...new Set(data.subarray(0, length))].sort(ascending);
  }
}
