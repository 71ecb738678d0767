/** Breakpoints are kept as the visitor types them, so that an address can hold them. */

import { InputError } from "../cdcl-model/errors.js";
import type { Clause, Formula, Literal } from "../cdcl-model/formula.js";
import { readSteps } from "../systems/cdcl/formats/steps/reader.js";
import { nameOfCall } from "./call-tree.js";
import { orReason } from "./problem.js";
import { namesOf, respelt } from "./shown-names.js";
import type { Timeline } from "./timeline.js";

/** Each kind makes a test of moments from its text. */
const TESTS = {
  /** Just after it gets a value. */
  variable({ formula, elements }: Timeline, text: string) {
    const [literal, ...more] = typedClause(text, formula);
    if (!literal || more.length > 0) throw new InputError("expected one variable");
    return (moment: number): boolean => {
      const element = elements[moment - 1];
      return element && "literal" in element && Math.abs(element.literal) === Math.abs(literal);
    };
  },
  /** After the first element of a call: any with this name, and with the arguments given. */
  procedure({ calls }: Timeline, text: string) {
    const name = nameOfCall(text);
    if (!calls.names.has(name)) {
      const known = [...calls.names].slice(0, 12).join(", ") || "none";
      throw new InputError(`the trace has no procedure "${name}": it has ${known}`);
    }
    const fits = (label: string): boolean => nameOfCall(label) === name && fitsCall(text, label);
    return (moment: number): boolean =>
      [...calls.startedAt(moment)].some(({ label }) => fits(label));
  },
  /** At the conflict from which it is learned. */
  clause({ formula, elements }: Timeline, text: string) {
    const clause = new Set(typedClause(text, formula));
    return (moment: number): boolean => {
      const element = elements[moment];
      if (element?.kind !== "learn" || !element.literals.every((x) => clause.has(x))) return false;
      return new Set(element.literals).size === clause.size;
    };
  },
};

export type BreakpointKind = keyof typeof TESTS;
export const BREAKPOINT_KINDS = Object.keys(TESTS) as readonly BreakpointKind[];
/** Such as `variable:x1`. */
export type Breakpoint = `${BreakpointKind}:${string}`;

export function isBreakpoint(text: string): text is Breakpoint {
  return BREAKPOINT_KINDS.some((kind) => text.startsWith(`${kind}:`));
}

export function partsOf(breakpoint: Breakpoint): [kind: BreakpointKind, text: string] {
  const colon = breakpoint.indexOf(":");
  return [breakpoint.slice(0, colon) as BreakpointKind, breakpoint.slice(colon + 1)];
}

export function variableBreakpoint(formula: Formula, literal: Literal): Breakpoint {
  return `variable:${spelt(formula, Math.abs(literal))}`;
}

export function clauseBreakpoint(formula: Formula, clause: Clause): Breakpoint {
  return `clause:${clause.map((literal) => spelt(formula, literal)).join(" | ")}`;
}

function spelt(formula: Formula, literal: Literal): string {
  return `${literal < 0 ? "~" : ""}${namesOf(formula).spell(Math.abs(literal))}`;
}

/**
 * `DeepVisit(v1)` fits `DeepVisit(v1 at node 7)`: an argument may be given by its first word.
 * Without the closing bracket, the last one may be cut off anywhere.
 */
function fitsCall(typed: string, label: string): boolean {
  const argumentsOf = (call: string): string[] =>
    call
      .slice(nameOfCall(call).length)
      .replace(/^\(|\)$/g, "")
      .split(",")
      .map((each) => each.trim());
  const [wanted, actual] = [argumentsOf(typed), argumentsOf(label)];
  return wanted.every((word, index) => {
    const argument = actual[index] ?? "";
    const isCutOff = index === wanted.length - 1 && !typed.endsWith(")");
    return isCutOff ? argument.startsWith(word) : [argument, argument.split(" ")[0]].includes(word);
  });
}

/** The moments at which it stops, ascending, or why it makes no sense for this trace. */
export function hitsOf(timeline: Timeline, breakpoint: Breakpoint): number[] | string {
  const [kind, text] = partsOf(breakpoint);
  return orReason(() => {
    const stops = TESTS[kind](timeline, text);
    const hits: number[] = [];
    for (let moment = 0; moment <= timeline.end; moment++) if (stops(moment)) hits.push(moment);
    return hits;
  });
}

/** Literals by name, as paper notation writes a clause: `a | ~b`. */
function typedClause(text: string, formula: Formula): Clause {
  const [step] = readSteps(`del ${respelt(text, formula)}`, formula);
  return step?.kind === "delete" ? step.clause : [];
}
