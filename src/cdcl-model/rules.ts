import { InputError, oneOf } from "./errors.js";

/** The learning schemes, each inside the one before. */
export const SCHEMES = ["asserting", "cutting", "uip", "1uip"] as const;
export type Scheme = (typeof SCHEMES)[number];

/** The place of a scheme in `SCHEMES`. */
export const enum Rank {
  Asserting,
  Cutting,
  Uip,
  FirstUip,
}

/** The components of the solver that a trace may be held to (Section 2.3). */
export interface Restrictions {
  /** Default: `asserting`. */
  readonly scheme?: Scheme;
  /** `false` forbids restarts. */
  readonly restarts?: boolean;
}

/** The ways to break the model. An element that breaks several is refused for the first it meets. */
export const RULES = [
  "halted",
  "conflict-first",
  "propagation-first",
  "no-conflict",
  "restart-after-deletion",
  "restarts-forbidden",
  "unknown-variable",
  "decide-assigned",
  "unknown-clause",
  "reason-not-unit",
  "wrong-literal",
  "delete-axiom",
  "delete-reason",
  "id-not-increasing",
  "chain-start",
  "chain-not-reason",
  "chain-repeats-variable",
  "chain-no-pivot",
  "clause-not-falsified",
  "clause-misses-resolvent",
  "clause-not-asserting",
  "scheme-cutting",
  "scheme-uip",
  "scheme-1uip",
  "false-verdict",
] as const;
export type Rule = (typeof RULES)[number];

export interface Fault {
  readonly rule: Rule;
  /** The literal or clause id in the element that the rule is about, if it is about one. */
  readonly culprit?: number;
}

/** How the model refuses an element. It has no words: `systems/cdcl/explain.ts` finds them. */
export class Breach extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.rule);
    this.fault = fault;
  }
}

export function refuse(rule: Rule, culprit?: number): never {
  throw new Breach({ rule, culprit });
}

/** Fills in the defaults. A misspelt restriction must not pass for no restriction. */
export function settled(restrictions: Restrictions): Required<Restrictions> {
  const { scheme = "asserting", restarts = true } = restrictions;
  oneOf("the scheme", scheme, SCHEMES);
  if (typeof restarts !== "boolean") {
    throw new InputError(`restarts is true or false, not ${restarts}`);
  }
  return { scheme, restarts };
}

export function wider(a: Scheme, b: Scheme): Scheme {
  return SCHEMES.indexOf(a) < SCHEMES.indexOf(b) ? a : b;
}

/** The rule that a clause of scheme `actual` breaks, where `required` is asked for. */
export function schemeFault(actual: Scheme, required: Scheme): Fault | undefined {
  if (wider(actual, required) === required) return undefined;
  if (actual === "asserting") return { rule: "scheme-cutting" };
  return { rule: actual === "cutting" ? "scheme-uip" : "scheme-1uip" };
}
