import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import { ASSUMED, Assignment } from "../../engine/propagation/assignment.js";
import { ConflictGraph, type Node } from "./conflict-graph.js";
import type { Known, KnownClauses } from "./known-clauses.js";
import type { SchemeContext } from "./schemes.js";
import { OrderedPropagator } from "./watches.js";

/**
 * The decisions and what they imply: a unique inference subgraph of the implication graph
 * (Section 4.2.3). A learned clause need not assert, and may be unit below the level at which it
 * arrives, so a backtrack has the clauses that arrived above it examined again.
 */
export class Implications implements SchemeContext {
  private readonly known: KnownClauses;
  /** The id of a clause is its place in `known.all`, from 1. */
  private readonly assignment: Assignment;
  private readonly propagator: OrderedPropagator;
  /** For each level from 1: its decision, and the lengths of the trail and of `known.all` before it. */
  private readonly levels: { literal: Literal; assigned: number; examined: number }[] = [];
  /** The lowest level at which each literal is decided. In CL-- it may have been implied before. */
  private readonly decidedAt = new Map<Literal, number>();
  private watched = 0;
  private examined = 0;
  private propagated = 0;

  constructor(known: KnownClauses) {
    this.known = known;
    this.assignment = new Assignment(known.proof.formula.variables);
    this.propagator = new OrderedPropagator(this.assignment);
  }

  get level(): number {
    return this.levels.length;
  }

  get isTotal(): boolean {
    return this.assignment.trail.length === this.known.proof.formula.variables;
  }

  isTrue(literal: Literal): boolean {
    return this.assignment.isTrue(literal);
  }

  isAssigned(literal: Literal): boolean {
    return this.isTrue(literal) || this.isTrue(-literal);
  }

  isKnown(clause: Clause): boolean {
    return this.known.find(clause) !== undefined;
  }

  /** 0 if the literal is no decision. */
  levelOfDecision(literal: Literal): number {
    return this.decidedAt.get(literal) ?? 0;
  }

  /**
   * After `deduce` has found no conflict: makes a literal true, and deduces.
   * @param preferred is the result if it is a conflict graph of the state, for then there is a conflict
   */
  decide(literal: Literal, preferred?: ConflictGraph): ConflictGraph | undefined {
    this.levels.push({ literal, assigned: this.assignment.trail.length, examined: this.examined });
    if (!this.decidedAt.has(literal)) this.decidedAt.set(literal, this.level);
    if (preferred?.isValid((source) => this.decidedAt.has(source))) return preferred;
    if (this.isTrue(-literal)) return this.graphTo([literal, null], [-literal]);
    if (!this.isTrue(literal)) this.assignment.assign(literal, ASSUMED);
    return this.deduce();
  }

  backtrack(level: number): void {
    if (level >= this.level) return;
    const { assigned, examined } = this.levels[level];
    for (const { literal } of this.levels.splice(level)) {
      if (this.levelOfDecision(literal) > level) this.decidedAt.delete(literal);
    }
    this.assignment.backtrack(assigned);
    this.propagated = assigned;
    this.examined = examined;
  }

  /** Propagates to a fixed point, or to a conflict. No known clause may be empty. */
  deduce(): ConflictGraph | undefined {
    const { all } = this.known;
    while (this.watched < all.length) {
      const { literals } = all[this.watched++];
      if (literals.length > 1) this.propagator.attach(this.watched, literals);
    }
    while (this.examined < all.length) {
      if (!this.examine(++this.examined)) return this.graphOf(all[this.examined - 1]);
    }
    const falsified = this.propagator.propagate(this.propagated);
    this.propagated = this.assignment.trail.length;
    return falsified === undefined ? undefined : this.graphOf(all[falsified - 1]);
  }

  /** Propagates the clause if it is unit. False if it is falsified. */
  private examine(id: ClauseId): boolean {
    let open = 0;
    for (const literal of this.known.all[id - 1].literals) {
      if (this.isTrue(-literal)) continue;
      if (open !== 0 || this.isTrue(literal)) return true;
      open = literal;
    }
    if (open !== 0) this.assignment.assign(open, id);
    return open !== 0;
  }

  /** The falsified clause is taken to imply the literal that became false last. */
  private graphOf(falsified: Known): ConflictGraph {
    const causes = this.inTrailOrder(falsified.literals.map((literal) => -literal));
    return this.graphTo([-causes[causes.length - 1], falsified], causes);
  }

  /** @param causes true literals, among which the negation of `last` is the latest */
  private graphTo(last: Node, causes: readonly Literal[]): ConflictGraph {
    const met = new Set(causes);
    for (const literal of met) {
      for (const other of this.reasonOf(literal)?.literals ?? [])
        if (other !== literal) met.add(-other);
    }
    const nodes = this.inTrailOrder([...met]).map((each): Node => [each, this.reasonOf(each)]);
    return new ConflictGraph([...nodes, last]);
  }

  private reasonOf(literal: Literal): Known | null {
    if (this.decidedAt.has(literal)) return null;
    return this.known.all[this.assignment.reasons[Math.abs(literal)] - 1];
  }

  private inTrailOrder(literals: Literal[]): Literal[] {
    return literals.sort((a, b) => this.assignment.positionOf(a) - this.assignment.positionOf(b));
  }
}
