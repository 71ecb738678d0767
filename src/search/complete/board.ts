import type { Clause, ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import type { Element } from "../../cdcl-model/trace.js";
import { Cutter, type Derivation, type ImplicationGraph } from "../../engine/driver/analysis.js";
import { ASSUMED, Assignment } from "../../engine/propagation/assignment.js";
import type { PrintedStep } from "../../systems/cdcl/formats/steps/printed.js";
import { Database } from "./database.js";
import { BoardWatches } from "./watches.js";

const NONE: readonly never[] = [];

/** A move that has been tried, and the state after it. Moves form a tree, through `earlier`. */
export class Move {
  readonly element: Element;
  /** The literal that it assigns, or 0, and the clause that propagates it. */
  readonly literal: Literal;
  readonly reason: ClauseId | null;
  /** For an assignment. */
  level = 0;
  /** The printed step that it is, if any. */
  readonly step: PrintedStep | undefined;
  /** The number of moves up to here. */
  readonly depth: number;
  /** Undefined once the move is committed. */
  earlier: Move | undefined;
  /** The clauses that it made unit or falsified, and those that it falsified, ascending. */
  units: readonly ClauseId[] = NONE;
  falsified: readonly ClauseId[] = NONE;
  /** All clauses that are unit after it, once that has been asked. */
  waiting: readonly ClauseId[] | undefined = undefined;
  /** What it took off the trail, latest first, and out of the database. */
  unassigned: readonly Move[] = NONE;
  deleted: Clause = NONE;
  /** The last cut that asked about the assignment, and whether that covers it. */
  askedBy: object | undefined = undefined;
  isCovered = false;

  constructor(element: Element, earlier?: Move, step?: PrintedStep) {
    this.element = element;
    this.literal = element.kind === "decide" || element.kind === "propagate" ? element.literal : 0;
    this.reason = element.kind === "propagate" ? element.reason : null;
    this.step = step;
    this.depth = earlier ? earlier.depth + 1 : 0;
    this.earlier = earlier;
  }
}

/**
 * A solver's state on which moves can be tried and taken back, as the interpreter's cannot. It
 * checks nothing, and nothing trusts it. Of equal axioms it knows only the first.
 */
export class Board extends Database {
  readonly formula: Formula;
  readonly trail: Move[] = [];
  lastId: ClauseId = 0;
  /** The last move. A run starts as if after a restart. */
  now: Move = new Move({ kind: "restart" });
  private readonly assigned: Assignment;
  private readonly watches: BoardWatches;
  private readonly graph: ImplicationGraph;
  private readonly cutter: Cutter;

  /** @param learned clauses to start with, which get the ids after the axioms */
  constructor(formula: Formula, learned: Iterable<Clause> = []) {
    super(formula.variables);
    this.formula = formula;
    this.assigned = new Assignment(formula.variables);
    this.watches = new BoardWatches(this.assigned);
    this.graph = this.assigned.graph((id) => this.clause(id));
    this.cutter = new Cutter(formula.variables);
    for (const clause of formula.clauses()) this.add(++this.lastId, clause);
    for (const clause of learned) this.add(++this.lastId, clause);
    const empty = this.idOf([]);
    this.now.falsified = empty ? [empty] : NONE;
    this.apply(this.now);
  }

  get level(): number {
    return this.trail.at(-1)?.level ?? 0;
  }

  get inConflict(): boolean {
    return this.now.falsified.length > 0;
  }

  /** Where the variable of `literal` is assigned, either way. */
  entryOf(literal: Literal): Move | undefined {
    // Only a supposed literal has a position without its negation.
    const position = Math.max(
      this.assigned.positionOf(literal),
      this.assigned.positionOf(-literal),
    );
    return position > 0 ? this.trail[position - 1] : undefined;
  }

  readonly isTrue = (literal: Literal): boolean => this.assigned.isTrue(literal);

  /** The literal that a clause forces, or 0 if it is not unit. */
  forcedBy(id: ClauseId): Literal {
    const open = this.onlyOpen(id, this.isTrue);
    return open && !this.isTrue(open) ? open : 0;
  }

  /** The clauses that are unit, in the order in which they became so. */
  waiting(): readonly ClauseId[] {
    const { now } = this;
    if (now.waiting) return now.waiting;
    // Any other move than a propagation is made in a stable state, or jumps back to one.
    const moves = [now];
    for (let move = now; !move.waiting && move.reason; moves.push(move)) {
      move = move.earlier as Move;
    }
    const waiting: ClauseId[] = [];
    for (let move = moves.pop(); move; move = moves.pop()) {
      for (const id of move.waiting ?? move.units) if (this.forcedBy(id) !== 0) waiting.push(id);
    }
    now.waiting = waiting;
    return waiting;
  }

  /** Among them is every clause in which only this literal is not false. */
  watching(literal: Literal): ClauseId[] {
    return [...this.watches.clausesWatching(literal)];
  }

  /**
   * Supposes one unassigned literal after another to be true, even both of a variable, and gives
   * the clauses that each would make unit or falsify. It is good until the next move or call.
   */
  lookahead(): (literal: Literal) => readonly ClauseId[] {
    this.watches.stopSupposing();
    return (literal) => this.watches.suppose(-literal);
  }

  /** The assignment whose reason is this clause, if any. */
  propagatedBy(id: ClauseId): Move | undefined {
    const literal = this.clause(id).find((each) => this.entryOf(each)?.reason === id);
    return literal === undefined ? undefined : this.entryOf(literal);
  }

  /** The derivation of an asserting clause from a falsified one, if there is any. */
  derive(conflict: ClauseId, clause: ReadonlySet<Literal>): Derivation | undefined {
    const start = this.trail.findLastIndex(({ reason }) => reason === null) + 1;
    return this.cutter.derive(this.graph, conflict, start, clause);
  }

  /** Makes a move that the caller knows to be possible. */
  play(element: Element, step?: PrintedStep): void {
    this.apply(new Move(element, this.now, step));
  }

  /** For a clause that is unit. */
  propagate(reason: ClauseId, step?: PrintedStep): void {
    this.play({ kind: "propagate", literal: this.forcedBy(reason), reason }, step);
  }

  learn(literals: Clause, chain: readonly ClauseId[], step?: PrintedStep): void {
    this.play({ kind: "learn", id: this.lastId + 1, literals, chain }, step);
  }

  /** Goes to the state after the last committed move, or after any that was tried since. */
  goTo(target: Move): void {
    if (target === this.now) return;
    const ahead: Move[] = [];
    for (let fork = target; fork !== this.now; ) {
      if (this.now.depth >= fork.depth) this.takeBack();
      else {
        ahead.push(fork);
        fork = fork.earlier as Move;
      }
    }
    for (const move of ahead.reverse()) this.apply(move);
  }

  /** The moves since the last call, in order. They can no longer be taken back. */
  commit(): Move[] {
    // `waiting` will not be able to look back.
    if (this.now.reason) this.waiting();
    const moves: Move[] = [];
    for (let move = this.now; move.earlier; move = move.earlier) moves.push(move);
    for (const move of moves) move.earlier = undefined;
    return moves.reverse();
  }

  protected override add(id: ClauseId, clause: Clause): boolean {
    const isNew = super.add(id, clause);
    if (isNew && clause.length > 0) this.watches.attach(id, this.clause(id));
    return isNew;
  }

  protected override remove(id: ClauseId): Clause {
    this.watches.detach(id);
    return super.remove(id);
  }

  private apply(move: Move): void {
    const { element } = move;
    this.watches.stopSupposing();
    this.now = move;
    if (element.kind === "delete") move.deleted = this.remove(element.id);
    else if (element.kind === "restart") {
      move.unassigned = this.backjump(-1);
      move.units = [...this.singletons];
    } else if (element.kind === "learn") {
      move.unassigned = this.backjump(this.assertionLevel(element.literals));
      move.units = [element.id];
      this.lastId++;
      this.add(element.id, element.literals);
    } else {
      move.level = element.kind === "decide" ? this.level + 1 : this.level;
      move.units = this.push(move);
      const isFalsified = (id: ClauseId): boolean => this.forcedBy(id) === 0;
      if (move.units.some(isFalsified)) move.falsified = move.units.filter(isFalsified);
    }
  }

  private takeBack(): void {
    const { element, deleted, unassigned, earlier } = this.now;
    this.watches.stopSupposing();
    this.now = earlier as Move;
    if (element.kind === "delete") this.add(element.id, deleted);
    else if (element.kind === "learn") {
      this.lastId--;
      this.remove(element.id);
    } else if (element.kind !== "restart") this.pop();
    for (let i = unassigned.length - 1; i >= 0; i--) this.push(unassigned[i]);
  }

  /** The asserting literal need not be assigned yet. */
  private assertionLevel(clause: Clause): number {
    const { level } = this;
    let highest = 0;
    for (const literal of clause) {
      const each = this.entryOf(literal)?.level ?? level;
      if (each < level && each > highest) highest = each;
    }
    return highest;
  }

  private backjump(level: number): Move[] {
    const unassigned: Move[] = [];
    while (this.trail.length > 0 && this.level > level) unassigned.push(this.pop());
    return unassigned;
  }

  /** Returns the clauses that become unit or falsified. */
  private push(entry: Move): readonly ClauseId[] {
    this.trail.push(entry);
    this.assigned.assign(entry.literal, entry.reason ?? ASSUMED);
    return this.watches.falsify(-entry.literal);
  }

  private pop(): Move {
    const entry = this.trail.pop() as Move;
    this.assigned.backtrack(this.trail.length);
    this.watches.release(entry.literal);
    return entry;
  }
}
