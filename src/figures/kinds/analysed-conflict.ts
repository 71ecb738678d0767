/** What the resolution DAG and a listing need of a conflict, copied out of a state that will not last. */
import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import { elementCount } from "../../cdcl-model/measures.js";
import type { Learning } from "../../cdcl-model/trace.js";
import { clauseOf, type SolverView } from "../../cdcl-model/view.js";
import { inTrailOrder } from "../../search/complete/listing-lines.js";
import { checkSize } from "../scene/scene.js";
import { defaultChain, pivotsOf, resolventsOf } from "./conflict-graph.js";

export interface Premise {
  readonly id: ClauseId;
  readonly clause: Clause;
}

/** An assignment, or the number of assignments that are left out in its place. */
export type TrailRow = { readonly literal: Literal; readonly reason: Premise | null } | number;

export interface AnalysedConflict {
  /** The number of the last element before the analysis. */
  readonly after: number;
  readonly trail: readonly TrailRow[];
  /** The falsified clause, then the reasons. */
  readonly premises: readonly Premise[];
  /** The variable of each resolution step, and the clause after it. */
  readonly pivots: readonly number[];
  readonly resolvents: readonly Clause[];
  /** The clause that is learned. The last conflict has none: it ends in the empty clause. */
  readonly learned?: Premise;
}

/** The resolvents together can grow as the square of this. */
const MAX_STEPS = 1000;
/** Of a longer trail, only the variables of the derivation are shown. */
const WHOLE_TRAIL = 12;

/** For a conflict state and the legal element that follows it, or for the state UNSAT. */
export function analysedConflict(view: SolverView, learning?: Learning): AnalysedConflict {
  const chain = learning?.chain ?? defaultChain(view, view.falsifiedClauses()[0]);
  checkSize(chain.length - 1, MAX_STEPS, "resolution steps in one derivation");
  const premises = chain.map((id) => premise(view, id));
  const used = new Set(premises.flatMap(({ clause }) => clause.map(Math.abs)));
  const learned = learning && { id: learning.id, clause: inTrailOrder(learning.literals, view) };
  return {
    after: elementCount(view.measures),
    trail: trailRows(view, used),
    premises,
    pivots: pivotsOf(view, chain).map(Math.abs),
    resolvents: resolventsOf(view, chain),
    learned,
  };
}

function trailRows(view: SolverView, used: ReadonlySet<number>): TrailRow[] {
  const rows: TrailRow[] = [];
  for (let at = 1; at <= view.trailLength; at++) {
    const [literal, reason, last] = [view.literalAt(at), view.reasonAt(at), rows.at(-1)];
    if (view.trailLength <= WHOLE_TRAIL || used.has(Math.abs(literal))) {
      rows.push({ literal, reason: reason === null ? null : premise(view, reason) });
    } else if (typeof last === "number") rows[rows.length - 1] = last + 1;
    else rows.push(1);
  }
  return rows;
}

function premise(view: SolverView, id: ClauseId): Premise {
  return { id, clause: inTrailOrder(clauseOf(view, id), view) };
}
