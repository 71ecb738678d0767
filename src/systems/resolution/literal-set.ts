import type { Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { byVariable } from "../../cdcl-model/view.js";

/** Up to this length, sorting by insertion is several times faster than `sort`. */
const SHORT = 32;

/** A copy, in order of the variables. */
export function sortedByVariable(literals: Ints): Literal[] {
  if (literals.length > SHORT) return Array.from(literals).sort(byVariable);
  const sorted = new Array<Literal>(literals.length);
  for (let i = 0; i < literals.length; i++) {
    let at = i;
    for (; at > 0 && byVariable(sorted[at - 1], literals[i]) > 0; at--) sorted[at] = sorted[at - 1];
    sorted[at] = literals[i];
  }
  return sorted;
}

/** A set of literals over the variables 1…n, with constant time for each change. */
export class LiteralSet {
  private readonly members: IntBuffer;
  /** For literal l, at n + l: its index in `members` plus one, or 0. */
  private readonly places: Int32Array;
  readonly variables: number;

  constructor(variables: number) {
    this.variables = variables;
    this.members = new IntBuffer(2 * variables + 1);
    this.places = new Int32Array(2 * variables + 1);
  }

  get size(): number {
    return this.members.length;
  }

  has(literal: Literal): boolean {
    return this.places[this.variables + literal] > 0;
  }

  /** For literals without repeats. */
  equals(literals: Ints): boolean {
    for (let i = 0; i < literals.length; i++) if (!this.has(literals[i])) return false;
    return literals.length === this.size;
  }

  add(literal: Literal): void {
    const { members } = this;
    if (this.has(literal)) return;
    members.data[members.length++] = literal;
    this.places[this.variables + literal] = members.length;
  }

  /** The literal must be in the set. */
  delete(literal: Literal): void {
    const { members, places, variables } = this;
    const place = places[variables + literal];
    const last = members.data[--members.length];
    members.data[place - 1] = last;
    places[variables + last] = place;
    places[variables + literal] = 0;
  }

  /**
   * The resolution rule: drops ¬`pivot`, which must be in the set, and adds the other literals of
   * the clause in `cells`. False if that lacks `pivot`. It has no branch, as none could be predicted.
   */
  resolve(cells: ArrayLike<Literal>, start: number, end: number, pivot: Literal): boolean {
    this.delete(-pivot);
    const { members, places, variables } = this;
    const { data } = members;
    let { length } = members;
    let pivots = 0;
    for (let at = start; at < end; at++) {
      const literal = cells[at];
      const place = places[variables + literal];
      const isNew = Number(place === 0) & Number(literal !== pivot);
      pivots |= Number(literal === pivot);
      data[length] = literal;
      length += isNew;
      places[variables + literal] = place | (length & -isNew);
    }
    members.length = length;
    return pivots > 0;
  }

  clear(): void {
    const { members, places, variables } = this;
    for (let i = 0; i < members.length; i++) places[variables + members.data[i]] = 0;
    members.clear();
  }

  /** Replaces the contents. */
  assign(literals: ArrayLike<Literal>, start = 0, end = literals.length): void {
    this.clear();
    for (let i = start; i < end; i++) this.add(literals[i]);
  }

  /** The members, without a copy: valid until the set next changes. */
  view(): Int32Array {
    return this.members.view();
  }
}
