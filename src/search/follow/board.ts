/** A solver's state on which decisions can be tried and taken back. Nothing here is trusted. */
import type { Clause, ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Element } from "../../cdcl-model/trace.js";
import { clauseOf, type SolverView, trailOf } from "../../cdcl-model/view.js";
import { type Analysis, Cutter, type ImplicationGraph } from "../../engine/driver/analysis.js";
import { ASSUMED, Assignment } from "../../engine/propagation/assignment.js";
import { Watches } from "../../engine/propagation/watches.js";

/** Which unit clause goes first. */
export interface Manner {
  /** The one that became unit last, and not first. */
  readonly depthFirst: boolean;
  /** Of two clauses that force one literal, the narrower is its reason. */
  readonly narrowReasons: boolean;
}

/**
 * Unlike `Propagator`, it looks at the watches after every assignment. The model allows no
 * propagation once a clause is falsified.
 */
export class Board extends Watches {
  declare readonly assignment: Assignment;
  /** By id. A deleted clause keeps its place. */
  readonly clauses: Clause[];
  /** The length of the trail before each decision. */
  readonly levels: number[] = [];
  /** A falsified clause, or 0. */
  conflict: ClauseId = 0;
  /** The work done so far. An assignment counts 1, taken back or not. */
  work = 0;
  private readonly manner: Manner;
  private readonly cutter: Cutter;
  private readonly graph: ImplicationGraph;
  /** Literals that wait to be propagated. */
  private readonly waiting = new IntBuffer();
  /** At `falsum + literal`: the clause that forces a waiting literal, or 0. */
  private readonly forcedBy: Int32Array;
  /** A literal that waits, as does its negation. */
  private clash: Literal = 0;

  /**
   * @param axioms the formula's clauses from index 1
   * @param start a stable state. Its learned clauses get the ids after the axioms, without gaps
   */
  constructor(axioms: readonly Clause[], start: SolverView, manner: Manner) {
    super(new Assignment(start.formula.variables));
    this.clauses = [...axioms];
    this.manner = manner;
    this.cutter = new Cutter(start.formula.variables);
    this.graph = this.assignment.graph((id) => this.clauses[id]);
    this.forcedBy = new Int32Array(this.assignment.positions.length);
    const ids = new Map<ClauseId | null, ClauseId>([[null, ASSUMED]]);
    for (const id of start.learnedClauses())
      ids.set(id, this.clauses.push(clauseOf(start, id)) - 1);
    for (let id = 1; id < this.clauses.length; id++) this.attach(id, this.clauses[id]);
    for (const { literal, reason } of trailOf(start)) {
      if (reason === null) this.levels.push(this.assignment.trail.length);
      this.assignment.assign(literal, ids.get(reason) ?? (reason as ClauseId));
      this.visit(-literal);
    }
    this.clearWaiting();
  }

  static axiomsOf(formula: Formula): Clause[] {
    return [[], ...formula.clauses()];
  }

  /** Decides, and propagates up to a stable state or a conflict. */
  decide(literal: Literal): void {
    this.levels.push(this.assignment.trail.length);
    this.propagate(literal, ASSUMED);
  }

  /** The clause of the first UIP, valid until the next call. */
  analyse(): Analysis {
    return this.cutter.cut(this.graph, this.conflict, this.levels[this.levels.length - 1] + 1);
  }

  /** Adds an asserting clause, whose literals are in trail order, and jumps back. */
  learn(clause: Clause): void {
    const { levels } = this;
    const second = clause.length > 1 ? -this.positionOf(clause[clause.length - 2]) : 0;
    let level = levels.length - 1;
    while (level > 0 && levels[level - 1] >= second) level--;
    this.backjump(level);
    this.work += clause.length + 4;
    this.attach(this.clauses.push(clause) - 1, clause);
  }

  backjump(level: number): void {
    if (level === this.levels.length) return;
    this.assignment.backtrack(this.levels[level]);
    this.levels.length = level;
    this.conflict = 0;
  }

  /** Assigns a literal, and goes on up to a stable state or a conflict. */
  propagate(first: Literal, reason: ClauseId): void {
    const { assignment, waiting, forcedBy } = this;
    const { falsum, trail } = assignment;
    const from = trail.length;
    assignment.assign(first, reason);
    for (let literal = first, head = 0; !this.visit(-literal) && head < waiting.length; ) {
      literal = this.manner.depthFirst ? waiting.data[--waiting.length] : waiting.data[head++];
      assignment.assign(literal, forcedBy[falsum + literal]);
      forcedBy[falsum + literal] = 0;
    }
    if (this.clash !== 0) {
      assignment.assign(this.clash, forcedBy[falsum + this.clash]);
      this.conflict = forcedBy[falsum - this.clash];
    }
    this.clearWaiting();
    this.work += trail.length - from;
  }

  /** In a stable state: all its literals but one are false, so it is a reason or could have been. */
  mayBeReason(id: ClauseId): boolean {
    let open = 0;
    return this.clauses[id].every((literal) => this.positionOf(literal) < 0 || ++open === 1);
  }

  positionOf(literal: Literal): number {
    return this.assignment.positionOf(literal);
  }

  protected found(id: ClauseId, literal: Literal): boolean {
    const { forcedBy, clauses } = this;
    const { falsum } = this.assignment;
    const rival = forcedBy[falsum + literal];
    if (rival !== 0) {
      const isBetter = this.manner.narrowReasons && clauses[id].length < clauses[rival].length;
      if (isBetter) forcedBy[falsum + literal] = id;
      return false;
    }
    forcedBy[falsum + literal] = id;
    this.waiting.push(literal);
    if (forcedBy[falsum - literal] !== 0) this.clash = literal;
    return this.clash !== 0;
  }

  private clearWaiting(): void {
    const { waiting, forcedBy } = this;
    const { falsum } = this.assignment;
    while (waiting.length > 0) forcedBy[falsum + waiting.data[--waiting.length]] = 0;
    this.clash = 0;
  }
}

/** From the ids on a board that starts in this state to those of the state. */
export function idsAt(start: SolverView): Map<ClauseId, ClauseId> {
  const first = start.formula.clauseCount + 1;
  return new Map(start.learnedClauses().map((id, index) => [first + index, id]));
}

/** The elements of a board that started in this state, with the ids that go on from the state's. */
export function renumbered(log: readonly Element[], start: SolverView): Element[] {
  const ids = idsAt(start);
  const last = start.formula.clauseCount + ids.size;
  const renamed = (id: ClauseId): ClauseId =>
    ids.get(id) ?? (id > last ? id - last + start.lastId : id);
  return log.map((element) => {
    if (element.kind === "propagate") return { ...element, reason: renamed(element.reason) };
    if (element.kind === "delete") return { ...element, id: renamed(element.id) };
    if (element.kind !== "learn") return element;
    return { ...element, id: renamed(element.id), chain: element.chain.map(renamed) };
  });
}
