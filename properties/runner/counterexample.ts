import fc from "fast-check";
import { InputError, LimitError } from "../../src/cdcl-model/errors.js";
import type { Formula } from "../../src/cdcl-model/formula.js";
import type { Claim } from "../claim.js";
import { clausesOf, type Witness } from "../witnesses.js";

/** A counterexample, and what is wrong with it. */
export type Refutation = Witness & { readonly reason: string };

/** Below this frame, a stack shows only how the runner came to call the check. */
const RUNNER_FRAME = /\n +at .*runner[/\\]attempt\./;

/** A check returned what is neither a pass nor a failure. */
export class NoVerdict extends Error {}

/** By name, as a file of claims may load another copy of this package. */
export function isRefuting(error: unknown): error is Error {
  return error instanceof Error && ["Counterexample", "AssertionError"].includes(error.name);
}

export function isLimit(error: unknown): error is Error {
  return error instanceof LimitError || (error instanceof Error && error.name === "LimitError");
}

/** The claim's own witness, or else the instance in print, with a file for each formula in it. */
function witnessOf<Instance>(claim: Claim<Instance>, instance: Instance): Witness {
  if (claim.witness) return claim.witness(instance);
  const formulas = new Set<Formula>();
  const description = fc.stringify(readable(instance, formulas, []));
  if (formulas.size === 0) return { description };
  const files = [...formulas].map((each, i) => [`f${i > 0 ? i + 1 : ""}.cnf`, dimacsOf(each)]);
  return { description, files: Object.fromEntries(files) };
}

/** The instance in a line. A witness that fails must not hide the result that it is asked for. */
export function descriptionOf<Instance>(claim: Claim<Instance>, instance: Instance): string {
  try {
    return witnessOf(claim, instance).description;
  } catch {
    return printed(instance);
  }
}

export function printed(instance: unknown): string {
  return fc.stringify(readable(instance, new Set(), []));
}

/** @throws InputError if what the check threw is a crash, and refutes nothing */
export function counterexampleOf<Instance>(
  claim: Claim<Instance>,
  instance: Instance,
  error: unknown,
): Refutation {
  if (isRefuting(error)) return { ...witnessOf(claim, instance), reason: error.message };
  const description = descriptionOf(claim, instance);
  if (error instanceof NoVerdict) {
    throw new InputError(`the check of ${claim.id} ${error.message}, on ${description}`);
  }
  if (isLimit(error)) {
    throw new LimitError(`${claim.id} is undecided on ${description}: ${error.message}`);
  }
  const cause = error instanceof Error ? error.stack?.split(RUNNER_FRAME)[0] : error;
  throw new InputError(`the check of ${claim.id} crashed on ${description}: ${cause}`);
}

/** Through the public methods only, as the formula may be of another copy of this package. */
function dimacsOf(formula: Formula): string {
  const lines = [...formula.clauses()].map((clause) => `${[...clause, 0].join(" ")}\n`);
  return `p cnf ${formula.variables} ${formula.clauseCount}\n${lines.join("")}`;
}

/** A copy in which each formula prints as its clauses. */
function readable(value: unknown, found: Set<Formula>, above: readonly unknown[]): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (above.includes(value)) return printedAs("[cyclic]");
  if (isFormula(value)) {
    found.add(value);
    return printedAs(clausesOf(value));
  }
  const inner = (part: unknown): unknown => readable(part, found, [...above, value]);
  if (Array.isArray(value)) return value.map(inner);
  const isPlain = [undefined, Object.prototype.toString].includes(value.toString);
  if (!isPlain || fc.hasToStringMethod(value) || Symbol.iterator in value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
}

function printedAs(text: string): object {
  return { [fc.toStringMethod]: () => text };
}

function isFormula(value: object): value is Formula {
  return "clauseCount" in value && "clauses" in value && typeof value.clauses === "function";
}
