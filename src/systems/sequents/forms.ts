/** Truth, negation, and the ways between decision trees and Boolean formulas (Sections 3 and 4). */
import { memoized } from "../../collections/memoized.js";
import type { Definition, Proof } from "./check.js";
import {
  type Cedent,
  dec,
  type Formula,
  formulasOf,
  type Gate,
  gate,
  type Literal,
  literal,
  not,
  partsOf,
  type Sequent,
} from "./formula.js";
import { allows } from "./rules.js";

/** What each extension variable stands for. */
export function meaningsOf(definitions: readonly Definition[]): Map<Formula, Formula> {
  return new Map(definitions.map(({ variable, formula }) => [variable, formula]));
}

export function subformulas(formulas: Cedent): Formula[] {
  const all = new Set(formulas);
  for (const f of all) for (const part of partsOf(f)) all.add(part);
  return [...all];
}

/** Those that stand in its lines and definitions. */
export function formulasIn({ lines, definitions }: Proof): Formula[] {
  const all = new Set(definitions.flatMap(({ variable, formula }) => [variable, formula]));
  for (const line of lines) for (const f of formulasOf(line)) all.add(f);
  return [...all];
}

export function variablesOf(formulas: Cedent): Literal[] {
  const literals = subformulas(formulas).map((f) => (f.kind === "dec" ? f.p : f));
  return [...new Set(literals.flatMap((f) => (f.kind === "literal" ? [literal(f.name)] : [])))];
}

export function belongTo(system: string, formulas: Cedent): boolean {
  return subformulas(formulas).every((f) => allows(system, f));
}

/** @param ones the variables that are true */
export function truthUnder(
  ones: Cedent,
  definitions: readonly Definition[] = [],
): (f: Formula) => boolean {
  const defined = meaningsOf(definitions);
  const holds = memoized((f: Formula): boolean => {
    if (f.kind === "literal") return ones.includes(literal(f.name)) !== f.negative;
    if (f.kind === "extension") return holds(defined.get(f) as Formula);
    if (f.kind === "dec") return holds(holds(f.p) ? f.b : f.a);
    return f.kind === "or" ? holds(f.a) || holds(f.b) : holds(f.a) && holds(f.b);
  });
  return holds;
}

export function isTrue({ left, right }: Sequent, holds: (f: Formula) => boolean): boolean {
  return !left.every(holds) || right.some(holds);
}

/** The same connective over the images of the parts. A leaf stays. */
export function rebuilt(f: Formula, image: (part: Formula) => Formula): Formula {
  if (!("a" in f)) return f;
  return f.kind === "dec" ? dec(image(f.a), f.p, image(f.b)) : gate(f.kind, image(f.a), image(f.b));
}

/** Of a DT or Boolean formula. */
export function negation(f: Formula): Formula {
  if (f.kind === "literal") return not(f);
  if (f.kind !== "or" && f.kind !== "and") return rebuilt(f, negation);
  return gate(f.kind === "or" ? "and" : "or", negation(f.a), negation(f.b));
}

/** ⋁ or ⋀ of at least one formula, nested to the right. */
export function chain(kind: Gate["kind"], formulas: Cedent): Formula {
  return formulas.reduceRight((rest, f) => gate(kind, f, rest));
}

/** The inverse of `chain`, for any nesting. */
export function members(kind: Formula["kind"], f: Formula): Formula[] {
  return f.kind === kind && "a" in f ? [...members(kind, f.a), ...members(kind, f.b)] : [f];
}

/** Definition 3.3. */
export function conj(literals: Cedent): Formula {
  return literals.reduceRight((rest, p) => dec(p, p as Literal, rest));
}

export function disj(literals: Cedent): Formula {
  return literals.reduceRight((rest, p) => dec(rest, p as Literal, p));
}

/** Disj of a clause, or Conj of a term. */
export function asTree(f: Formula): Formula {
  return (f.kind === "or" ? disj : conj)(members(f.kind, f));
}

/** Definitions 3.5 and 4.4. */
export function tms(f: Formula): Formula[] {
  return members("or", dnf(f));
}

export function cls(f: Formula): Formula[] {
  return tms(negation(f)).map(negation);
}

/** ⋁Tms(f), nested as f is. */
export function dnf(f: Formula): Formula {
  if (f.kind !== "dec") return rebuilt(f, dnf);
  const under = (p: Literal, part: Formula): Formula =>
    mapTerms(dnf(part), (term) => gate("and", p, term));
  return gate("or", under(not(f.p), f.a), under(f.p, f.b));
}

/** A DNF with Conj for each term. */
export function conjTerms(f: Formula): Formula {
  return mapTerms(f, (term) => conj(members("and", term)));
}

/** NF of Definition 4.4. */
export function normalForm(f: Formula): Formula {
  return conjTerms(dnf(f));
}

function mapTerms(f: Formula, image: (term: Formula) => Formula): Formula {
  return f.kind === "or" ? rebuilt(f, (part) => mapTerms(part, image)) : image(f);
}
