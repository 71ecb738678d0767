/** The learned clauses of a trace without restarts, each with the trail that led to it. */
import type { Clause, ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import type { Element, Learning, Trace } from "../../cdcl-model/trace.js";
import { ascending, type SolverView } from "../../cdcl-model/view.js";
import { upTo } from "../../collections/ranges.js";
import { check } from "../../systems/cdcl/replay.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";

/** A clause of the trace. An axiom has no derivation. */
export interface Source {
  readonly clause: Clause;
  readonly derivation?: Derivation;
}

export interface Derivation {
  /** In the order of the trail: the pivots, and all else that follows the UIP. */
  readonly implications: readonly Implication[];
  readonly pivots: ReadonlySet<Implication>;
  readonly conflict: Source;
}

interface Implication {
  readonly literal: Literal;
  readonly reason: Source;
  /** The reason has just been learned. */
  readonly isAssertion: boolean;
}

/**
 * Replays the trace. The root is the empty clause, which the whole last trail derives.
 * @throws InvalidProof if the trace is illegal, restarts, or is no refutation
 */
export function derivationsOf(formula: Formula, trace: Trace): { root: Source; learned: number } {
  let root: Source | undefined;
  const lemmas = new Map<ClauseId, Source>();
  // From position 1, with no entry for a decision. An observer hears of a clause after the
  // backjump, so this keeps the trail as it was before.
  const trail: (Implication | undefined)[] = [];
  const positions = new Map<Literal, number>();
  const propagatedBy = new Map<ClauseId, number>();
  let justLearned: ClauseId | undefined;

  const sourceOf = (id: ClauseId): Source => lemmas.get(id) ?? { clause: formula.clause(id) };
  const implicationsAt = (places: readonly number[]): Implication[] =>
    places.flatMap((position) => trail[position] ?? []);

  function learn({ id, literals, chain }: Learning): void {
    const uip = literals.reduce((last, x) => Math.max(last, positions.get(-x) as number), 0);
    const pivots = chain.slice(1).map((reason) => propagatedBy.get(reason) as number);
    const before = pivots.filter((position) => position < uip).sort(ascending);
    const after = upTo(trail.length - 1 - uip).map((offset) => uip + offset);
    const derivation = {
      implications: implicationsAt([...before, ...after]),
      pivots: new Set(implicationsAt(pivots)),
      conflict: sourceOf(chain[0]),
    };
    lemmas.set(id, { clause: [...new Set(literals)], derivation });
    justLearned = id;
  }

  function after(element: Element, { trailLength }: SolverView): void {
    if (element.kind === "learn") learn(element);
    if (element.kind !== "decide" && element.kind !== "propagate") return;
    const { literal } = element;
    positions.set(literal, trailLength);
    trail.length = trailLength;
    if (element.kind === "propagate") {
      const isAssertion = element.reason === justLearned;
      trail.push({ literal, reason: sourceOf(element.reason), isAssertion });
      propagatedBy.set(element.reason, trailLength);
    } else trail.push(undefined);
    justLearned = undefined;
  }

  function end(view: SolverView): void {
    if (view.mode !== "UNSAT") return;
    const implications = implicationsAt(upTo(view.trailLength));
    const conflict = sourceOf(view.falsifiedClauses()[0]);
    root = { clause: [], derivation: { implications, pivots: new Set(), conflict } };
  }

  const report = check(formula, trace, { restarts: false, observer: { after, end } });
  if (!report.legal) {
    const { rule, message, line } = report.error;
    throw new InvalidProof(rule, line ? `line ${line} of the trace: ${message}` : message, line);
  }
  if (!root) throw new InvalidProof("unfinished", "the trace is no refutation");
  return { root, learned: report.learned };
}
