/** What each slide says, and what it points at. */

import { schemeOf } from "../../cdcl-model/derivation.js";
import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Learning } from "../../cdcl-model/trace.js";
import { clauseOf, levelOf, type SolverView } from "../../cdcl-model/view.js";
import { counted } from "../../io/counted.js";
import { pivotsOf, resolventsOf } from "../kinds/conflict-graph.js";
import { assignmentLabel, clauseLabel, literalSpan } from "../notation.js";
import { type Label, words } from "../scene/label.js";

export interface Slide {
  readonly view: SolverView;
  readonly title: Label;
  readonly caption: Label;
  /** Of a resolution step, whose resolvent is the caption. */
  readonly premises?: readonly [Label, Label];
  /** The clauses that the slide is about. */
  readonly focus: readonly ClauseId[];
  /** The literal that has just been assigned. */
  readonly assigned?: Literal;
  readonly opens?: boolean;
  readonly showsConflict?: boolean;
  readonly cut?: { readonly pivots: readonly Literal[]; readonly resolvent: Clause };
  /** A clause that `view` does not hold yet. */
  readonly learned?: Learning;
  /** The clauses in focus are being deleted. */
  readonly deletes?: boolean;
  readonly procedure?: string;
}

/** What would have to shrink more to fit a slide is refused. */
export const LEGIBLE = 0.45;

/** The learned clauses as they were first shown, so that their literals keep their order. */
export type Wording = Map<ClauseId, Clause>;

export function shownClause(view: SolverView, id: ClauseId, wording: Wording): Clause {
  return wording.get(id) ?? clauseOf(view, id);
}

export function opening(view: SolverView): Slide {
  const count = view.trailLength;
  const title = count === 0 ? "Start" : "The state so far";
  const caption = count === 0 ? "is empty" : `has ${counted(count, "assignment")}`;
  return { ...plain(view, title, `The trail ${caption}.`), opens: true };
}

/** For the state after a decision or a propagation. */
export function assignment(view: SolverView, wording: Wording): Slide {
  const { formula, trailLength, level } = view;
  const [assigned, reason] = [view.literalAt(trailLength), view.reasonAt(trailLength)];
  const title = [words(reason ? "Propagate " : "Decide "), ...assignmentLabel(formula, assigned)];
  if (reason === null) {
    const caption = [words(`No clause is unit, so a decision opens level ${level}.`)];
    return { view, title, caption, assigned, focus: [] };
  }
  const clause = clauseLabel(formula, shownClause(view, reason, wording));
  const caption = [...clause, words(" forces "), literalSpan(formula, assigned), words(".")];
  return { view, title, caption, assigned, focus: [reason] };
}

export function conflict(view: SolverView, id: ClauseId, wording: Wording): Slide {
  const clause = clauseLabel(view.formula, shownClause(view, id, wording));
  const caption = [...clause, words(" is falsified.")];
  return { view, title: [words("Conflict")], caption, focus: [id], showsConflict: true };
}

/** The cut next to the conflict, and then after each resolution step. */
export function analysis(view: SolverView, chain: readonly ClauseId[], wording: Wording): Slide[] {
  const { formula } = view;
  const pivots = pivotsOf(view, chain);
  const clauses = chain.map((id) => shownClause(view, id, wording));
  const resolvents = [clauses[0], ...resolventsOf(view, chain)];
  const labels = resolvents.map((resolvent) => clauseLabel(formula, resolvent));
  return resolvents.map((resolvent, steps): Slide => {
    const cut = { pivots: pivots.slice(0, steps), resolvent };
    const slide = { view, cut, focus: [chain[steps]], showsConflict: true };
    if (steps === 0) {
      const caption = [words("Negate the literals whose edges are cut: "), ...labels[0]];
      return { ...slide, title: [words("Cut off the conflict")], caption };
    }
    const title = [words("Resolve on "), literalSpan(formula, Math.abs(pivots[steps - 1]))];
    const premises = [labels[steps - 1], clauseLabel(formula, clauses[steps])] as const;
    return { ...slide, title, premises, caption: labels[steps] };
  });
}

/** @param last the last slide of the analysis */
export function learning(last: Slide, learned: Learning, clause: Clause): Slide {
  const { view, cut } = last;
  const asserted = clause[clause.length - 1];
  const caption = [
    ...clauseLabel(view.formula, clause),
    words(": only "),
    literalSpan(view.formula, asserted),
    words(` is from level ${levelOf(view, asserted)}.`),
  ];
  const isFirst = schemeOf(view, clause, learned.chain) === "1uip";
  const title = [words(isFirst ? "Learn the first-UIP clause" : "Learn an asserting clause")];
  return { view, title, caption, cut, learned, focus: [learned.id], showsConflict: true };
}

export function backjump(view: SolverView, { id }: Learning): Slide {
  const title = `Backjump to level ${view.level}`;
  const caption = "This is the lowest level at which the learned clause is unit.";
  return { ...plain(view, title, caption), focus: [id] };
}

export function restart(view: SolverView): Slide {
  return plain(view, "Restart", "The trail is emptied, and the learned clauses stay.");
}

/** For the state before some deletions in a row. */
export function deletion(view: SolverView, focus: readonly ClauseId[]): Slide {
  const left = view.learnedClauses().length - focus.length;
  const caption = `That leaves ${counted(left, "learned clause")}.`;
  const title = `Delete ${counted(focus.length, "clause")}`;
  return { ...plain(view, title, caption), focus, deletes: true };
}

export function satisfied(view: SolverView): Slide {
  return plain(view, "Satisfiable", "Every variable has a value, and no clause is falsified.");
}

/** @param last the last slide of the analysis */
export function refuted({ view, cut }: Slide): Slide {
  const caption = "A conflict at level 0 gives the empty clause.";
  return { ...plain(view, "Unsatisfiable", caption), cut, showsConflict: true };
}

function plain(view: SolverView, title: string, caption: string): Slide {
  return { view, title: [words(title)], caption: [words(caption)], focus: [] };
}
