import { Cell, type ClauseArena } from "./clause-arena.js";
import type { ClauseId, Literal } from "./formula.js";
import { IntBuffer } from "./int-buffer.js";
import type { Trail } from "./trail.js";

/** Ends a list. Links are written through it unchecked, so the first cells are scratch. */
const END = 0;
const SCRATCH = 4;

/** The cells that `Watches` needs at the start of the arena: a list for each literal and level. */
export function cellsForHeads(variables: number): number {
  return SCRATCH + (2 * variables + 3) + (variables + 1);
}

/**
 * Finds the unit and the falsified clauses, by two watched literals. It assigns nothing: which
 * clause propagates is for the trace to say.
 *
 * Once settled, a clause with a false watch is satisfied by its other watch at no higher level, or
 * is listed as unit or falsified. A watch whose clause was satisfied at a lower level is parked on
 * that level until it is undone. So a variable that occurs in every clause does not pay, each time
 * that it is assigned, for all the clauses that the trail has long satisfied.
 */
export class Watches {
  /** How many watches have been looked at. */
  visits = 0;
  private readonly arena: ClauseArena;
  private readonly trail: Trail;
  /** The list of a literal starts in the cell `literalHeads + literal`; likewise for levels. */
  private readonly literalHeads: number;
  private readonly levelHeads: number;
  /** The false literal whose watches are still to be visited, or 0. */
  private unvisited: Literal;
  /** Pairs of an id and the literal that it forces, for the clauses that became unit on this level. */
  private readonly units = new IntBuffer();
  /** The pairs before this index are satisfied by now. */
  private firstUnit = 0;
  private firstUnreported = 0;
  private readonly falsified = new IntBuffer();

  constructor(arena: ClauseArena, trail: Trail) {
    this.arena = arena;
    this.trail = trail;
    this.literalHeads = SCRATCH + trail.falsum;
    this.levelHeads = this.literalHeads + trail.falsum + 1;
    this.unvisited = trail.falsum;
  }

  attach(address: number): void {
    const { cells } = this.arena;
    link(cells, address, this.literalHeads + cells[address + Cell.Literals]);
    link(cells, address + 1, this.literalHeads + cells[address + Cell.Literals + 1]);
  }

  /** After the backjump, for a clause that starts with its asserting literal and the latest other. */
  attachAsserting(address: number): void {
    const { cells } = this.arena;
    this.attach(address);
    this.units.push(cells[address + Cell.Id]);
    this.units.push(cells[address + Cell.Literals]);
  }

  detach(address: number): void {
    unlink(this.arena.cells, address);
    unlink(this.arena.cells, address + 1);
  }

  /**
   * Notes an assignment to a settled trail. The visit waits for the next question, because a
   * learned clause shows its conflict by itself and then undoes the assignment.
   */
  assigned(literal: Literal): void {
    this.unvisited = -literal;
  }

  /** Call before the trail backjumps to `level`. What is left was stable. */
  backjump(level: number): void {
    const { cells } = this.arena;
    for (let undone = this.trail.level; undone > level; undone--) {
      const head = this.levelHeads + undone;
      for (let watch = cells[head]; watch !== END; ) {
        const next = cells[watch + Cell.Next];
        link(cells, watch, this.literalHeads + cells[watch + Cell.Literals]);
        watch = next;
      }
      cells[head] = END;
    }
    this.forgetUnits();
    this.falsified.clear();
    // With level 0 undone, the clauses of one literal are unit again.
    this.unvisited = level < 0 ? this.trail.falsum : 0;
  }

  /** Call in a stable state, where every listed clause is satisfied. */
  forgetUnits(): void {
    this.units.clear();
    this.firstUnit = 0;
    this.firstUnreported = 0;
  }

  hasFalsified(): boolean {
    this.settle();
    return this.falsified.length > 0;
  }

  hasUnit(): boolean {
    this.settle();
    const { data, length } = this.units;
    while (this.firstUnit < length && this.trail.positionOf(data[this.firstUnit + 1]) !== 0) {
      this.firstUnit += 2;
    }
    return this.firstUnit < length;
  }

  /** The unassigned literal of a unit clause, and 0 for any other. The watches must be settled. */
  forcedBy(address: number): Literal {
    const { cells } = this.arena;
    const { positions, falsum } = this.trail;
    const first = cells[address + Cell.Literals];
    const second = cells[address + 1 + Cell.Literals];
    if (positions[falsum + first] === 0) return positions[falsum + second] < 0 ? first : 0;
    if (positions[falsum + first] > 0) return 0;
    return positions[falsum + second] === 0 ? second : 0;
  }

  /** JavaScript only. */
  falsifiedIds(): Int32Array {
    this.settle();
    return this.falsified.view();
  }

  /** JavaScript only. */
  unitIds(): ClauseId[] {
    const ids: ClauseId[] = [];
    this.eachUnit(0, { add: (id) => ids.push(id) });
    return ids;
  }

  /** Reports the clauses that have become unit since the last report, and still are. JavaScript only. */
  reportUnits(to: UnitListener): void {
    this.eachUnit(this.firstUnreported, to);
    this.firstUnreported = this.units.length;
  }

  /** JavaScript only. */
  private eachUnit(from: number, to: UnitListener): void {
    this.settle();
    const { data, length } = this.units;
    for (let at = from; at < length; at += 2) {
      if (this.trail.positionOf(data[at + 1]) === 0) to.add(data[at], data[at + 1]);
    }
  }

  private settle(): void {
    if (this.unvisited === 0) return;
    this.visit(this.unvisited);
    this.unvisited = 0;
  }

  private readonly visit = (falseLiteral: Literal): void => {
    const { cells } = this.arena;
    const { positions, falsum } = this.trail;
    let visits = 0;
    for (let next = cells[this.literalHeads + falseLiteral]; next !== END; visits++) {
      const watch = next;
      next = cells[watch + Cell.Next];
      const otherPosition = positions[falsum + cells[(watch ^ 1) + Cell.Literals]];
      if (otherPosition > 0) {
        this.parkIfOlder(watch, otherPosition);
        continue;
      }
      // The search goes round from where it last stopped, so a long clause takes linear time.
      const address = watch & ~1;
      const end = address + Cell.Literals + cells[address + Cell.Size];
      const resume = cells[address + Cell.Resume];
      let spare = resume;
      for (; spare < end; spare++) if (positions[falsum + cells[spare]] >= 0) break;
      if (spare >= end) {
        spare = address + Cell.Unwatched;
        for (; spare < resume; spare++) if (positions[falsum + cells[spare]] >= 0) break;
        if (spare === resume) {
          this.list(watch, otherPosition);
          continue;
        }
      }
      const literal = cells[spare];
      cells[address + Cell.Resume] = spare;
      cells[spare] = cells[watch + Cell.Literals];
      cells[watch + Cell.Literals] = literal;
      move(cells, watch, this.literalHeads + literal);
    }
    this.visits += visits;
  };

  /** For a watch whose clause is satisfied at this position. */
  private parkIfOlder(watch: number, position: number): void {
    const level = this.trail.levels[position];
    if (level < this.trail.level) move(this.arena.cells, watch, this.levelHeads + level);
  }

  /** For a false watch that cannot move. */
  private list(watch: number, otherPosition: number): void {
    const { cells } = this.arena;
    const id = cells[(watch & ~1) + Cell.Id];
    if (otherPosition < 0) this.falsified.push(id);
    else {
      this.units.push(id);
      this.units.push(cells[(watch ^ 1) + Cell.Literals]);
    }
  }
}

export interface UnitListener {
  add(id: ClauseId, forced: Literal): void;
}

function link(cells: Int32Array, watch: number, head: number): void {
  const first = cells[head];
  cells[watch + Cell.Next] = first;
  cells[watch + Cell.Previous] = head;
  cells[first + Cell.Previous] = watch;
  cells[head] = watch;
}

function unlink(cells: Int32Array, watch: number): void {
  const next = cells[watch + Cell.Next];
  const previous = cells[watch + Cell.Previous];
  cells[previous] = next;
  cells[next + Cell.Previous] = previous;
}

function move(cells: Int32Array, watch: number, head: number): void {
  unlink(cells, watch);
  link(cells, watch, head);
}
