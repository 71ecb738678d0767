import { freeze } from "immer";
import type { Clause, ClauseId, Formula, Literal } from "./formula.js";
import type { IntBuffer } from "./int-buffer.js";
import { type Measures, noMeasures } from "./measures.js";
import { type Restrictions, type Scheme, settled } from "./rules.js";
import { type Assignment, clauseOf, type Mode, type SolverView, trailOf } from "./view.js";

export interface LearnedClause {
  readonly id: ClauseId;
  readonly literals: Clause;
}

/** The CDCL state (F, D, s) of Section 2.2, with what the run has cost. Immutable. */
export interface State {
  readonly formula: Formula;
  readonly restrictions: Required<Restrictions>;
  /** D \ F, by ascending id. */
  readonly learned: readonly LearnedClause[];
  readonly trail: readonly Assignment[];
  /** The last element was a deletion. */
  readonly reducing: boolean;
  readonly lastId: ClauseId;
  readonly scheme: Scheme;
  readonly measures: Readonly<Measures>;
}

/** (F, F, ε). */
export function initialState(formula: Formula, restrictions: Restrictions = {}): State {
  const state: State = {
    formula,
    restrictions: settled(restrictions),
    learned: [],
    trail: [],
    reducing: false,
    lastId: formula.clauseCount,
    scheme: "1uip",
    measures: noMeasures(),
  };
  return freeze(state, true);
}

/** A snapshot of a running solver, from which `step` can go on. */
export function stateOf(view: SolverView, restrictions: Restrictions = {}): State {
  const state: State = {
    ...initialState(view.formula, restrictions),
    learned: view.learnedClauses().map((id) => ({ id, literals: clauseOf(view, id) })),
    trail: trailOf(view),
    reducing: view.mode === "DECISION",
    lastId: view.lastId,
    scheme: view.scheme,
    measures: { ...view.measures },
  };
  return freeze(state, true);
}

/** Answers every question about a state from its definition, by looking at all clauses. */
export function viewOf(state: State): SolverView {
  if (lastView?.state !== state) lastView = new StateView(state);
  return lastView;
}

// A caller usually looks at a state and then steps from it.
let lastView: StateView | undefined;

const axiomsByFormula = new WeakMap<Formula, readonly LearnedClause[]>();

function axiomsOf(formula: Formula): readonly LearnedClause[] {
  const axioms =
    axiomsByFormula.get(formula) ??
    Array.from(formula.clauses(), (literals, index) => ({ id: index + 1, literals }));
  axiomsByFormula.set(formula, axioms);
  return axioms;
}

class StateView implements SolverView {
  readonly state: State;
  readonly formula: Formula;
  readonly level: number;
  readonly trailLength: number;
  readonly lastId: ClauseId;
  readonly measures: Readonly<Measures>;
  readonly scheme: Scheme;
  private readonly positions = new Map<Literal, number>();
  private readonly reasons = new Map<ClauseId | null, number>();
  private learned: Map<ClauseId, Clause> | undefined;
  private restricted: { unit: ClauseId[]; falsified: ClauseId[] } | undefined;

  constructor(state: State) {
    this.state = state;
    this.formula = state.formula;
    this.level = state.trail.at(-1)?.level ?? 0;
    this.trailLength = state.trail.length;
    this.lastId = state.lastId;
    this.measures = state.measures;
    this.scheme = state.scheme;
    state.trail.forEach(({ literal, reason }, index) => {
      this.positions.set(literal, index + 1).set(-literal, -(index + 1));
      this.reasons.set(reason, index + 1);
    });
  }

  /** The cases of DEFAULT in Section 2.2, in their order. */
  get mode(): Mode {
    const { unit, falsified } = this.restrict();
    if (falsified.length > 0) return this.level === 0 ? "UNSAT" : "CONFLICT";
    if (this.trailLength === this.formula.variables) return "SAT";
    if (unit.length > 0) return "UNIT";
    return this.state.reducing ? "DECISION" : "DEFAULT";
  }

  literalAt(position: number): Literal {
    return this.state.trail[position - 1].literal;
  }

  reasonAt(position: number): ClauseId | null {
    return this.state.trail[position - 1].reason;
  }

  levelAt(position: number): number {
    return this.state.trail[position - 1].level;
  }

  positionOf(literal: Literal): number {
    return this.positions.get(literal) ?? 0;
  }

  propagatedBy(id: ClauseId): number {
    return this.reasons.get(id) ?? 0;
  }

  clause(id: ClauseId): Literal[] | undefined {
    if (this.formula.isAxiom(id)) return this.formula.clause(id);
    this.learned ??= new Map(this.state.learned.map((each) => [each.id, each.literals]));
    return this.learned.get(id)?.slice();
  }

  copyClause(id: ClauseId, into: IntBuffer): void {
    into.clear();
    for (const literal of clauseOf(this, id)) into.push(literal);
  }

  learnedClauses(): ClauseId[] {
    return this.state.learned.map(({ id }) => id);
  }

  unitClauses(): ClauseId[] {
    return [...this.restrict().unit];
  }

  falsifiedClauses(): ClauseId[] {
    return [...this.restrict().falsified];
  }

  /** The unit clauses and the empty clauses of D↾s. */
  private restrict(): { unit: ClauseId[]; falsified: ClauseId[] } {
    if (this.restricted) return this.restricted;
    this.restricted = { unit: [], falsified: [] };
    for (const { id, literals } of axiomsOf(this.formula).concat(this.state.learned)) {
      const left = this.leftOf(literals);
      if (left === 0) this.restricted.falsified.push(id);
      if (left === 1) this.restricted.unit.push(id);
    }
    return this.restricted;
  }

  /** The unassigned literals of a clause, unless it has a true one or more than one. */
  private leftOf(literals: Clause): number | undefined {
    let left = 0;
    for (let i = 0; i < literals.length; i++) {
      const position = this.positionOf(literals[i]);
      if (position > 0 || (position === 0 && ++left > 1)) return undefined;
    }
    return left;
  }
}
