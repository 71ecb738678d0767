/** The policies by name (Section 2.2 calls them components), with their parameters. */
import { InputError, oneOf } from "../../cdcl-model/errors.js";
import type { FixedOrder } from "../driver/order.js";

export const DECISION_POLICIES = ["vsids", "fixed", "ordered", "random", "minisat"] as const;
export const RESTART_POLICIES = ["none", "luby", "lbd", "always"] as const;
export const REDUCTION_POLICIES = ["none", "all", "lbd", "activity", "minisat"] as const;
export const MINIMIZATIONS = ["none", "local", "recursive"] as const;
export const SOLVER_NAMES = ["default", "minisat"] as const;

export type SolverName = (typeof SOLVER_NAMES)[number];
export type DecisionPolicy = (typeof DECISION_POLICIES)[number];
export type RestartPolicy = (typeof RESTART_POLICIES)[number];
export type ReductionPolicy = (typeof REDUCTION_POLICIES)[number];
export type Minimization = (typeof MINIMIZATIONS)[number];

/** The heuristics of a solver. The defaults are those of `solve`. */
export interface Policies {
  /** A solver whose policies and order of propagation stand in for those that are not given. */
  readonly like?: SolverName;
  /** Default: `vsids`, with phase saving. */
  readonly decide?: DecisionPolicy;
  /** Default: `luby`. */
  readonly restarts?: RestartPolicy;
  /** Default: `lbd`. `all` deletes every learned clause that is not a reason. */
  readonly reduce?: ReductionPolicy;
  /** Default: `none`. */
  readonly minimize?: Minimization;
  /** The most learned clauses that the database may hold at once. Default: no limit. */
  readonly maxSpace?: number;
  /** The conflicts that a 1 in Luby's sequence stands for. Default: 100. */
  readonly lubyUnit?: number;
  /** After N conflicts, `lbd` and `activity` allow base · (N / 2 base)^growth clauses. Default: 500. */
  readonly reduceBase?: number;
  /** From 0 to 1. Default: 0.5. */
  readonly reduceGrowth?: number;
  /** For random decisions. Any seed but 0 also shuffles the order that VSIDS starts from. */
  readonly seed?: number;
}

export type SettledPolicies = Required<Omit<Policies, "like">>;

export const DEFAULT_POLICIES: SettledPolicies = {
  decide: "vsids",
  restarts: "luby",
  reduce: "lbd",
  minimize: "none",
  maxSpace: Number.POSITIVE_INFINITY,
  lubyUnit: 100,
  reduceBase: 500,
  reduceGrowth: 0.5,
  seed: 0,
};

export interface Solver
  extends Pick<SettledPolicies, "decide" | "restarts" | "reduce" | "minimize"> {
  readonly order: FixedOrder;
}

const { decide, restarts, reduce, minimize } = DEFAULT_POLICIES;

export const SOLVERS: Readonly<Record<SolverName, Solver>> = {
  default: { decide, restarts, reduce, minimize, order: "first" },
  minisat: {
    decide: "minisat",
    restarts: "luby",
    reduce: "minisat",
    minimize: "recursive",
    order: "fifo",
  },
};

export function solverNamed(name: SolverName): Solver {
  return SOLVERS[oneOf("like", name, SOLVER_NAMES)];
}

/** The options, with the choices of the solver that `like` names wherever they leave one open. */
export function withSolver<Options extends Policies>(options: Options): Options {
  const { like } = options;
  if (like === undefined) return options;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...options, ...solverNamed(like), ...Object.fromEntries(given) };
}

const CHOICES = {
  decide: DECISION_POLICIES,
  restarts: RESTART_POLICIES,
  reduce: REDUCTION_POLICIES,
  minimize: MINIMIZATIONS,
};
const LEAST = { maxSpace: 0, lubyUnit: 1, reduceBase: 1, seed: 0 };

/** Fills in the defaults, and refuses what is misspelt or out of range. */
export function settledPolicies(given: Policies): SettledPolicies {
  const entries = Object.entries(DEFAULT_POLICIES).map(([name, fallback]) => [
    name,
    given[name as keyof Policies] ?? fallback,
  ]);
  const policies = Object.fromEntries(entries);
  const refuse = (name: string, expected: string): never => {
    throw new InputError(`${name} is ${expected}, not ${policies[name]}`);
  };
  for (const [name, choices] of Object.entries(CHOICES)) oneOf(name, policies[name], choices);
  for (const [name, least] of Object.entries(LEAST)) {
    const value = policies[name];
    if (Math.floor(value) !== value || value < least) refuse(name, `a whole number from ${least}`);
  }
  if (!(policies.reduceGrowth >= 0 && policies.reduceGrowth <= 1)) {
    refuse("reduceGrowth", "a number from 0 to 1");
  }
  return policies;
}
