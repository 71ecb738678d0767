/** Holds a trace to named policies, as Section 2.3 allows. */

import { oneOf } from "../../cdcl-model/errors.js";
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Element, Learning } from "../../cdcl-model/trace.js";
import { clauseOf, type SolverView } from "../../cdcl-model/view.js";
import { showAssignment, showClause } from "../../io/notation.js";
import { IllegalTrace, type Rejection, rejectionAt } from "../../systems/cdcl/explain.js";
import type { Observer } from "../../systems/cdcl/replay.js";
import { Analyser } from "../driver/analysis.js";
import { FIXED_ORDERS, type FixedOrder } from "../driver/order.js";
import { seededChoice } from "../driver/random.js";
import { Heuristics, mostConflictsAfterDecision, spaceInUse } from "./heuristics.js";
import { Minimizer } from "./minimizer.js";
import { orderObjection, phaseObjection, SavedPhases } from "./referee.js";
import { type Policies, type SettledPolicies, settledPolicies, withSolver } from "./settings.js";

export interface HeldPolicies extends Policies {
  /** Which unit clause propagates, and which falsified clause is analysed. */
  readonly order?: FixedOrder;
  /** A decision gives a variable the value that it had last, if it had one. */
  readonly phaseSaving?: boolean;
}

/**
 * An observer for one `check`, which refuses a trace that departs from the given policies. A policy
 * that is left out is free. `minimize` asks for the clause of the first UIP, minimized that way.
 */
export function policyObserver(given: HeldPolicies): Observer {
  const policies = withSolver(given);
  const settled = settledPolicies(policies);
  const { order, phaseSaving } = policies;
  if (order !== undefined) oneOf("order", order, FIXED_ORDERS);
  const { decide, restarts, reduce, minimize, maxSpace } = policies;
  const hasPolicy = (decide ?? restarts ?? reduce ?? minimize ?? maxSpace) !== undefined;
  let phases: SavedPhases | undefined;
  let referee: Referee | undefined;
  let objection: Rejection | undefined;
  return {
    before(element, view) {
      if (hasPolicy) referee ??= new Referee(view, policies, settled);
      if (phaseSaving) phases ??= new SavedPhases(view.formula);
      const flipped = phases?.against(element);
      objection =
        referee?.judge(element) ??
        (order && orderObjection(order, element, view)) ??
        (flipped === undefined ? undefined : phaseObjection(flipped, view));
    },
    // Only now, so that an element which also breaks the model is refused for that.
    after() {
      if (objection) throw new IllegalTrace(objection);
    },
  };
}

class Referee {
  private readonly view: SolverView;
  private readonly named: Policies;
  private readonly heuristics: Heuristics;
  private readonly analyser: Analyser;
  private readonly minimizer: Minimizer;
  /** The deletions that the reduction policy still asks for in this stable state. */
  private owed = new Set<ClauseId>();

  constructor(view: SolverView, named: Policies, settled: SettledPolicies) {
    const { variables } = view.formula;
    this.view = view;
    this.named = named;
    this.heuristics = new Heuristics(view, { ...settled, reduce: named.reduce ?? "none" });
    this.analyser = new Analyser(variables, "1uip", seededChoice(0));
    this.minimizer = new Minimizer(variables, settled.minimize);
  }

  /** The element is unchecked. One that the interpreter is sure to refuse is left to it. */
  judge(element: Element): Rejection | undefined {
    if (element.kind === "propagate") return undefined;
    if (element.kind === "learn") return this.judgeLearning(element);
    const { mode } = this.view;
    if (mode !== "DEFAULT" && mode !== "DECISION") return undefined;
    if (mode === "DEFAULT") {
      const objection = this.judgeRestart(element.kind === "restart");
      if (objection || element.kind === "restart") return objection;
      this.owed = new Set(this.heuristics.deletions());
    }
    if (element.kind === "delete") return this.judgeDeletion(element.id);
    return element.kind === "decide" ? this.judgeDecision(element.literal) : undefined;
  }

  private judgeRestart(restarts: boolean): Rejection | undefined {
    const policy = this.named.restarts;
    const isDue = this.heuristics.restartIsDue();
    // At level 0 there is no decision to undo. `solve` skips such a restart, but papers make it.
    const wanted = isDue && (this.view.level > 0 || (policy === "always" && restarts));
    if (restarts) this.heuristics.willRestart();
    if (policy === undefined || wanted === restarts) return undefined;
    const message = `the restart policy ${policy} ${wanted ? "restarts" : "does not restart"} here`;
    return this.objection("policy-restarts", message, wanted ? "a restart" : "no restart");
  }

  private judgeDeletion(id: ClauseId): Rejection | undefined {
    const { view, owed } = this;
    const { reduce, maxSpace = Infinity } = this.named;
    this.heuristics.deleted(id);
    if (reduce === undefined || owed.delete(id)) return undefined;
    if (spaceInUse(view) - owed.size + mostConflictsAfterDecision(view) > maxSpace)
      return undefined;
    const message = `cannot delete clause ${id}: the reduction policy ${reduce} keeps it`;
    return this.objection("policy-reduce", message, this.owedDeletion() ?? "a decision");
  }

  private judgeDecision(literal: Literal): Rejection | undefined {
    const { decide, reduce } = this.named;
    const deletion = this.owedDeletion();
    if (deletion) {
      const message = `cannot decide: the reduction policy ${reduce} first asks for ${deletion}`;
      return this.objection("policy-reduce", message, deletion);
    }
    const picked = decide === undefined ? literal : this.heuristics.decision();
    const wanted = decide === "ordered" ? Math.sign(literal) * Math.abs(picked) : picked;
    if (wanted === literal) return undefined;
    const [made, due] = [literal, wanted].map((each) => showAssignment(this.view.formula, each));
    const message = `cannot decide ${made}: the decision policy ${decide} picks ${due}`;
    return this.objection("policy-decide", message, `the decision ${due}`);
  }

  private judgeLearning(learning: Learning): Rejection | undefined {
    const { view } = this;
    const { minimize, maxSpace = Infinity } = this.named;
    if (!isPlausible(view, learning)) return undefined;
    this.heuristics.willLearn(learning.id, learning);
    const refusal = (): string => `cannot learn ${showClause(view.formula, learning.literals)}`;
    if (spaceInUse(view) >= maxSpace) {
      const message = `${refusal()}: the database is at its limit of ${maxSpace} learned clauses`;
      return this.objection("policy-max-space", message, "nothing: it is too late to delete");
    }
    if (minimize === undefined) return undefined;
    const firstUip = this.analyser.analyse(view, learning.chain[0]);
    const wanted = Array.from(this.minimizer.minimize(view, firstUip).literals);
    const stated = new Set(learning.literals);
    if (wanted.length === stated.size && wanted.every((each) => stated.has(each))) return undefined;
    const due = showClause(view.formula, wanted);
    const message = `${refusal()}: the first UIP with minimization ${minimize} gives ${due}`;
    return this.objection("policy-minimize", message, `the learned clause ${due}`);
  }

  private owedDeletion(): string | undefined {
    const [id] = this.owed;
    if (id === undefined) return undefined;
    return `the deletion of ${showClause(this.view.formula, clauseOf(this.view, id))} (clause ${id})`;
  }

  private objection(rule: string, message: string, allowed: string): Rejection {
    return { ...rejectionAt(this.view, rule, message), allowed };
  }
}

/** Enough of legality for the policies to read the clause and its chain. */
function isPlausible(view: SolverView, { literals, chain }: Learning): boolean {
  const isFalse = (literal: Literal): boolean => view.positionOf(literal) < 0;
  if (view.mode !== "CONFLICT" || !view.clause(chain[0])?.every(isFalse)) return false;
  return literals.every(isFalse) && chain.slice(1).every((id) => view.propagatedBy(id) > 0);
}
