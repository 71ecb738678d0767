import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import type { Element } from "../../cdcl-model/trace.js";
import type { Report } from "../../systems/cdcl/interpreter.js";
import { type ReplayOptions, Tee } from "../../systems/cdcl/replay.js";
import { type Adversary, type Driver, drive } from "../driver/driver.js";
import { Budget, type Limits, type Stop } from "./budget.js";
import { Heuristics, mostConflictsAfterDecision, spaceInUse } from "./heuristics.js";
import { Lookahead } from "./lookahead.js";
import { Minimizer } from "./minimizer.js";
import { type Policies, type SettledPolicies, settledPolicies, withSolver } from "./settings.js";

export interface SolveOptions
  extends Policies,
    Adversary,
    Limits,
    Pick<ReplayOptions, "sink" | "observer"> {
  /** The legal start of a run, from which the solver goes on. It counts towards the limits. */
  readonly prefix?: Iterable<Element>;
}

/** The interpreter's report. Its verdict is `null` exactly if `stopped` says why. */
export type SolveReport = Report & { readonly stopped?: Stop };

/**
 * Decides a formula by CDCL with the usual heuristics. The run is a trace of the model, and the
 * interpreter checks and measures it as it is made. It never passes `maxSpace`: it stops instead.
 */
export function solve(formula: Formula, given: SolveOptions = {}): SolveReport {
  const options = withSolver(given);
  const policies = settledPolicies(options);
  const budget = new Budget(options);
  const { learn, order, seed, observer } = options;
  const lookahead = Number.isFinite(policies.maxSpace)
    ? new Lookahead(formula, options, policies.minimize)
    : undefined;
  const sink =
    lookahead && options.sink ? new Tee(lookahead, options.sink) : (lookahead ?? options.sink);
  let stopped: Stop | undefined;
  const report = drive(formula, { learn, order, seed, sink, observer }, (driver) => {
    const search = new Search(driver, policies, lookahead);
    for (const element of options.prefix ?? []) search.take(element);
    stopped = search.run(budget);
  });
  return stopped ? { ...report, stopped } : report;
}

class Search {
  private readonly driver: Driver;
  private readonly heuristics: Heuristics;
  private readonly minimizer: Minimizer;
  private readonly maxSpace: number;
  private readonly lookahead: Lookahead | undefined;
  private spaceAtDecision = 0;

  constructor(driver: Driver, policies: SettledPolicies, lookahead: Lookahead | undefined) {
    this.driver = driver;
    this.heuristics = new Heuristics(driver.view, policies);
    this.minimizer = new Minimizer(driver.view.formula.variables, policies.minimize);
    this.maxSpace = policies.maxSpace;
    this.lookahead = lookahead;
  }

  /** Makes an element that was chosen elsewhere, and lets the heuristics know. */
  take(element: Element): void {
    if (element.kind === "learn") this.heuristics.willLearn(element.id, element);
    else if (element.kind === "restart") this.heuristics.willRestart();
    else if (element.kind === "delete") this.heuristics.deleted(element.id);
    this.driver.take(element);
  }

  /** The loop of Section 2.2. */
  run(budget: Budget): Stop | undefined {
    const { driver, heuristics } = this;
    const { view } = driver;
    for (let { mode } = view; mode !== "SAT" && mode !== "UNSAT"; { mode } = view) {
      let stop = budget.outOfTime();
      if (mode === "CONFLICT")
        stop ??= budget.outOfConflicts(view.measures.learned) ?? this.outOfSpace();
      if (stop) return stop;

      if (mode === "UNIT") driver.propagate();
      else if (mode === "CONFLICT") this.learn();
      else if (mode === "DEFAULT" && heuristics.restartIsDue() && view.level > 0) this.restart();
      else this.reduceAndDecide();
    }
    return undefined;
  }

  private learn(): void {
    const { driver } = this;
    const analysis = this.minimizer.minimize(driver.view, driver.analyse());
    this.heuristics.willLearn(driver.view.lastId + 1, analysis);
    driver.learn(analysis);
  }

  private restart(): void {
    this.heuristics.willRestart();
    this.driver.restart();
  }

  private reduceAndDecide(): void {
    for (const id of this.heuristics.deletions()) this.delete(id);
    const decision = this.heuristics.decision();
    if (this.lookahead) this.makeRoom(decision, this.lookahead);
    this.spaceAtDecision = spaceInUse(this.driver.view);
    this.driver.decide(decision);
  }

  /** Deletes the worst clauses until what `decision` leads to fits, or only reasons are left. */
  private makeRoom(decision: Literal, lookahead: Lookahead): void {
    const { view } = this.driver;
    const room = (): number => this.maxSpace - spaceInUse(view);
    while (room() < mostConflictsAfterDecision(view)) {
      const needed = lookahead.conflictsAfter(decision, view);
      if (needed <= room()) return;
      // Deleting may change the conflicts, so it takes another look.
      while (room() < needed) {
        const worst = this.heuristics.worstClause();
        if (worst === undefined) return;
        this.delete(worst);
      }
    }
  }

  private delete(id: ClauseId): void {
    this.heuristics.deleted(id);
    this.driver.delete(id);
  }

  private outOfSpace(): Stop | undefined {
    const { maxSpace, spaceAtDecision: reasons } = this;
    const { view } = this.driver;
    if (spaceInUse(view) < maxSpace) return undefined;
    const message =
      `space ${maxSpace} cannot be kept: conflict ${view.measures.learned + 1} needs one more clause, ` +
      `but ${reasons} in the database were reasons at the last decision, and ${maxSpace - reasons} ` +
      "came after it, with no stable state in which to delete";
    return { limit: "space", message };
  }
}
