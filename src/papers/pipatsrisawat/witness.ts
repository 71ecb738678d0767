/** Why a clause is absorbed: the part of the implication graph that shows it. */
import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { copyOf } from "../../cdcl-model/trace.js";
import { ascending } from "../../cdcl-model/view.js";
import type { ScheduleView } from "../../engine/driver/view.js";

export interface Witness {
  /** The learned clauses in it. */
  readonly learned: ClauseId[];
  /** The literals whose negations it takes as decisions. */
  readonly assumed: Literal[];
}

/** With only literals of `clause` decided to be false: what leads to ⊥, or makes one of them true. */
export function witnessOf(view: ScheduleView, clause: Clause): Witness {
  const satisfied = clause.find((literal) => view.truthOf(literal));
  if (satisfied !== undefined) return cone(view, [], [-satisfied]);
  const [conflict] = view.falsifiedClauses();
  return cone(view, view.formula.isAxiom(conflict) ? [] : [conflict], literalsOf(view, conflict));
}

/** If the clause just learned is part of `clause`, but for literals that are false at level 0. */
export function subsumption(view: ScheduleView, clause: Clause): Witness | null {
  const extra = literalsOf(view, view.lastId).filter((literal) => !clause.includes(literal));
  const isGone = (each: Literal): boolean =>
    view.truthOf(each) === false && view.levelOf(each) === 0;
  return extra.every(isGone) ? cone(view, [view.lastId], extra) : null;
}

/** Adds to `learned` all that the false literals in `start` depend on. */
function cone(view: ScheduleView, learned: ClauseId[], start: Clause): Witness {
  const met = new Set(start);
  const assumed: Literal[] = [];
  for (const literal of met) {
    const reason = view.reasonOf(literal);
    if (!reason) assumed.push(literal);
    else {
      if (!view.formula.isAxiom(reason)) learned.push(reason);
      for (const other of literalsOf(view, reason)) if (other !== -literal) met.add(other);
    }
  }
  return { learned: learned.sort(ascending), assumed: assumed.sort(ascending) };
}

const buffer = new IntBuffer();

/** In any order: to sort them, as `view.clause` does, takes longer than all else here. */
function literalsOf(view: ScheduleView, id: ClauseId): Literal[] {
  view.copyClause(id, buffer);
  return copyOf(buffer.view());
}
