import { Cell } from "./clause-arena.js";
import { IntBuffer } from "./int-buffer.js";
import type { Machine } from "./machine.js";
import { Rank, refuse } from "./rules.js";
import type { Ints } from "./trace.js";

/**
 * The interpreter's check of a learned clause: `derivation.ts` with marks in place of sets. Every
 * literal in a derivation is false, so its position on the trail stands for it.
 */
export class ChainChecker {
  /** After a check that passes: the distinct literals, the asserting one first, then the latest. */
  readonly clause: IntBuffer;
  assertionLevel = 0;

  private readonly machine: Machine;
  /** The number of the check. A position is in one of the next three sets if it holds this there. */
  private round = 0;
  private readonly inResolvent: Int32Array;
  private readonly resolved: Int32Array;
  private readonly inClause: Int32Array;
  /** The first position of the conflict level. */
  private levelStart = 0;
  /** The literals in the resolvent, and those of them that are of the conflict level. */
  private size = 0;
  private sizeAtConflictLevel = 0;
  private pivotReturned = false;
  private belowConflictLevel = false;
  /**
   * The only literal of the conflict level was resolved on. A cut meets each UIP so in any order of
   * its chain: all that the UIP implies must go before it, or it would return.
   */
  private pastUip = false;

  constructor(machine: Machine) {
    this.machine = machine;
    const positions = machine.trail.variables + 1;
    this.inResolvent = new Int32Array(positions);
    this.resolved = new Int32Array(positions);
    this.inClause = new Int32Array(positions);
    this.clause = new IntBuffer(positions);
  }

  /** Whether the chain starts with a falsified clause. */
  readonly startsFalsified = (chain: Ints): boolean => {
    const { arena } = this.machine;
    const { positions, falsum } = this.machine.trail;
    const address = chain.length > 0 ? arena.addressOf(chain[0]) : 0;
    if (address === 0) return false;
    const { cells } = arena;
    const end = address + Cell.Literals + cells[address + Cell.Size];
    for (let at = address + Cell.Literals; at < end; at++) {
      if (positions[falsum + cells[at]] >= 0) return false;
    }
    return true;
  };

  /** The clause's scheme. For literals of the formula and a chain that `startsFalsified`. */
  check(literals: Ints, chain: Ints): Rank {
    this.resolve(chain);
    this.compare(literals);
    if (this.clause.length > this.size || this.pivotReturned) return Rank.Asserting;
    if (this.belowConflictLevel) return Rank.Cutting;
    return this.pastUip ? Rank.Uip : Rank.FirstUip;
  }

  private readonly resolve = (chain: Ints): void => {
    this.reset();
    const { machine, inResolvent, resolved, round } = this;
    this.addFalseLiterals(machine.arena.addressOf(chain[0]));
    for (let i = 1; i < chain.length; i++) {
      const id = chain[i];
      const address = machine.arena.addressOf(id);
      if (address === 0) refuse("unknown-clause", id);
      const pivot = machine.propagatedFrom(address);
      if (pivot === 0) refuse("chain-not-reason", id);
      if (resolved[pivot] === round) refuse("chain-repeats-variable", id);
      if (inResolvent[pivot] !== round) refuse("chain-no-pivot", id);

      if (this.sizeAtConflictLevel === 1) this.pastUip = true;
      inResolvent[pivot] = 0;
      resolved[pivot] = round;
      this.size--;
      if (pivot >= this.levelStart) this.sizeAtConflictLevel--;
      else this.belowConflictLevel = true;
      this.addFalseLiterals(address);
    }
  };

  /** Those are all of a falsified clause, and all of a reason but its pivot. */
  private readonly addFalseLiterals = (address: number): void => {
    const { inResolvent, resolved, round, levelStart } = this;
    const { cells } = this.machine.arena;
    const { positions, falsum } = this.machine.trail;
    const end = address + Cell.Literals + cells[address + Cell.Size];
    for (let at = address + Cell.Literals; at < end; at++) {
      const position = positions[falsum - cells[at]];
      if (position < 0) continue;
      if (inResolvent[position] === round) continue;
      if (resolved[position] === round) this.pivotReturned = true;
      if (position >= levelStart) this.sizeAtConflictLevel++;
      inResolvent[position] = round;
      this.size++;
    }
  };

  /** Holds the stated literals against the resolvent, and gathers them into `clause`. */
  private readonly compare = (literals: Ints): void => {
    const { inResolvent, inClause, round, levelStart } = this;
    const { positions, falsum, levels } = this.machine.trail;
    const { data } = this.clause;
    let length = 0;
    let shared = 0;
    let atConflictLevel = 0;
    let asserting = 0;
    // The latest position below the conflict level. A unit has none, and position 0 has level 0.
    let latest = 0;
    let second = 0;
    for (let i = 0; i < literals.length; i++) {
      const literal = literals[i];
      const position = positions[falsum - literal];
      if (position <= 0) refuse("clause-not-falsified", literal);
      if (inClause[position] === round) continue;
      inClause[position] = round;
      if (inResolvent[position] === round) shared++;
      if (position >= levelStart) {
        atConflictLevel++;
        asserting = length;
      } else if (position > latest) {
        latest = position;
        second = length;
      }
      data[length++] = literal;
    }
    if (shared < this.size) refuse("clause-misses-resolvent");
    if (atConflictLevel !== 1) refuse("clause-not-asserting");
    swap(data, 0, asserting);
    if (length > 1) swap(data, 1, second === 0 ? asserting : second);
    this.clause.length = length;
    this.assertionLevel = levels[latest];
  };

  private reset(): void {
    const { trail } = this.machine;
    this.round++;
    this.levelStart = trail.levelStarts[trail.level];
    this.size = 0;
    this.sizeAtConflictLevel = 0;
    this.pivotReturned = false;
    this.belowConflictLevel = false;
    this.pastUip = false;
  }
}

function swap(values: Int32Array, i: number, j: number): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}
