import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { levelOf, type SolverView } from "../../cdcl-model/view.js";
import type { Analysis } from "../driver/analysis.js";
import { type Decisions, decisionsOf } from "./decisions.js";
import { type Reduction, reductionOf } from "./reduction.js";
import { type Restarts, restartsOf } from "./restarts.js";
import type { SettledPolicies } from "./settings.js";

const NOTHING: readonly ClauseId[] = [];

/**
 * What the policies ask for, as a function of the trace so far. `solve` does as they ask, and
 * `policyObserver` objects to a trace that does not. Each stable state is asked, once and in the
 * order of Section 2.2, about a restart, about deletions and about its decision.
 */
export class Heuristics {
  private readonly view: SolverView;
  private readonly decisions: Decisions;
  private readonly restarts: Restarts;
  private readonly reduction: Reduction;
  /** The conflict in which each level was last counted for an LBD. */
  private readonly countedIn: Int32Array;
  private readonly policies: SettledPolicies;
  private readonly steps = new IntBuffer();
  private reductionIsDue = false;

  constructor(view: SolverView, policies: SettledPolicies) {
    const { variables } = view.formula;
    this.view = view;
    this.policies = policies;
    this.decisions = decisionsOf(policies.decide, variables, policies.seed);
    this.restarts = restartsOf(policies.restarts, policies.lubyUnit);
    this.reduction = reductionOf(policies);
    this.countedIn = new Int32Array(variables + 1);
  }

  /** Once it is asked for, a restart counts as made, even at level 0 where `solve` skips it. */
  restartIsDue(): boolean {
    if (!this.restarts.isDue) return false;
    this.restarts.restarted();
    return true;
  }

  deletions(): readonly ClauseId[] {
    if (!this.reductionIsDue && !this.reduction.beforeEachDecision) return NOTHING;
    this.reductionIsDue = false;
    return this.reduction.due(this.view);
  }

  /** The clause to give up when space runs out, unless all are reasons. */
  worstClause(): ClauseId | undefined {
    return this.reduction.worst?.(this.view);
  }

  decision(): Literal {
    return this.decisions.next(this.view);
  }

  readonly willLearn = (id: ClauseId, { literals, chain }: Analysis): void => {
    const { view, countedIn } = this;
    const conflict = view.measures.learned + 1;
    let lbd = 0;
    let assertionLevel = 0;
    for (let i = 0; i < literals.length; i++) {
      const level = levelOf(view, literals[i]);
      // Solvers drop the literals of level 0, so it does not count.
      if (level > 0 && countedIn[level] !== conflict) lbd++;
      countedIn[level] = conflict;
      if (level < view.level) assertionLevel = Math.max(assertionLevel, level);
    }
    const { decide, reduce } = this.policies;
    const analysed =
      decide === "minisat" || reduce === "minisat" ? this.atConflictLevel(chain) : chain;
    this.decisions.derived?.(view, decide === "minisat" ? analysed : chain);
    this.restarts.learned(lbd);
    this.reduction.learned(id, literals.length, lbd, reduce === "minisat" ? analysed : chain);
    this.willBackjump(assertionLevel);
  };

  willRestart(): void {
    this.willBackjump(-1);
  }

  deleted(id: ClauseId): void {
    this.reduction.deleted?.(id);
  }

  /** The falsified clause and the reasons of the conflict level. MiniSat's minimization bumps nothing. */
  private atConflictLevel(chain: Ints): Ints {
    const { view, steps } = this;
    steps.clear();
    steps.push(chain[0]);
    for (let step = 1; step < chain.length; step++) {
      if (view.levelAt(view.propagatedBy(chain[step])) === view.level) steps.push(chain[step]);
    }
    return steps.view();
  }

  private readonly willBackjump = (level: number): void => {
    const { view } = this;
    for (let at = view.trailLength; at > 0 && view.levelAt(at) > level; at--) {
      this.decisions.undo(view.literalAt(at));
    }
    this.reduction.backjumps?.(level);
    this.reductionIsDue = true;
  };
}

/** The learned clauses that are in the database. */
export function spaceInUse({ measures }: SolverView): number {
  return measures.learned - measures.deletions;
}

/** Each conflict undoes a level, which bounds the clauses learned before the next stable state. */
export function mostConflictsAfterDecision(view: SolverView): number {
  return view.level + 1;
}
