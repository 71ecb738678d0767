import type { Literal } from "./formula.js";

/** The reason of a decision. No clause lies at this address. */
export const NO_REASON = 0;
/** A backjump to here undoes level 0 as well. */
export const BEFORE_LEVEL_0 = -1;

/** The interpreter's trail. Positions count from 1. */
export class Trail {
  length = 0;
  level = 0;
  readonly variables: number;
  /** A literal past the formula's own that is always false. It fills up clauses too short to watch. */
  readonly falsum: Literal;
  /** At `falsum + literal`: its position if it is true, the negative if false, or 0. */
  readonly positions: Int32Array;
  readonly literals: Int32Array;
  /** Addresses in the clause arena. */
  readonly reasons: Int32Array;
  readonly levels: Int32Array;
  /** The first position of each level. */
  readonly levelStarts: Int32Array;

  constructor(variables: number) {
    this.variables = variables;
    this.falsum = variables + 1;
    this.positions = new Int32Array(2 * this.falsum + 1);
    this.literals = new Int32Array(variables + 1);
    this.reasons = new Int32Array(variables + 1);
    this.levels = new Int32Array(variables + 1);
    this.levelStarts = new Int32Array(variables + 1);
    this.positions[2 * this.falsum] = -1;
    this.levelStarts[0] = 1;
  }

  positionOf(literal: Literal): number {
    return this.positions[this.falsum + literal];
  }

  /** Assigns an unassigned literal. A decision opens a level. */
  push(literal: Literal, reason: number): void {
    const { positions, falsum } = this;
    const position = ++this.length;
    if (reason === NO_REASON) this.levelStarts[++this.level] = position;
    positions[falsum + literal] = position;
    positions[falsum - literal] = -position;
    this.literals[position] = literal;
    this.reasons[position] = reason;
    this.levels[position] = this.level;
  }

  /** Keeps the levels up to `level`, which is below the current one. */
  backjump(level: number): void {
    const { positions, literals, falsum } = this;
    const first = this.levelStarts[level + 1];
    for (let position = first; position <= this.length; position++) {
      positions[falsum + literals[position]] = 0;
      positions[falsum - literals[position]] = 0;
    }
    this.length = first - 1;
    this.level = Math.max(level, 0);
  }
}
