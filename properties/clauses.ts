/** Clauses and assignments. Each function is by the definition, and none is fast. */

import type { Clause, Formula, Literal } from "../src/cdcl-model/formula.js";
import { ascending } from "../src/cdcl-model/view.js";
import { upTo } from "../src/collections/ranges.js";

export function isPartOf(part: Clause, clause: Clause): boolean {
  return part.every((literal) => clause.includes(literal));
}

export function isTautology(clause: Clause): boolean {
  return clause.some((literal) => clause.includes(-literal));
}

/** Equal for the same literals in any order. */
export function keyOf(clause: Clause): string {
  return `(${clause.toSorted(ascending)})`;
}

/** Equal for the same clauses in the same order, whatever the order of their literals. */
export function sequenceKey(clauses: Iterable<Clause>): string {
  return Array.from(clauses, keyOf).join(";");
}

/** Equal for the same clauses in any order. */
export function setKey(clauses: Iterable<Clause>): string {
  return [...new Set(Array.from(clauses, keyOf))].sort().join(";");
}

/** The first of `clauses` that has no match in `among` after those of the clauses before it. */
export function firstOutOfTurn(
  clauses: readonly Clause[],
  among: readonly Clause[],
  matches: (clause: Clause, other: Clause) => boolean,
): Clause | undefined {
  let next = 0;
  for (const other of among) if (next < clauses.length && matches(clauses[next], other)) next++;
  return clauses[next];
}

/** Every total assignment of a few variables, as its true literals. */
export function assignmentsOf(variables: number): Literal[][] {
  return Array.from({ length: 2 ** variables }, (_, bits) =>
    upTo(variables).map((x) => ((bits >> (x - 1)) & 1 ? x : -x)),
  );
}

export function satisfies(assignment: readonly Literal[], formula: Formula): boolean {
  const isTrue = (literal: Literal): boolean => assignment.includes(literal);
  return !isTautology(assignment) && [...formula.clauses()].every((clause) => clause.some(isTrue));
}

/** What unit propagation makes true once these literals are false, or `null` at a conflict. */
export function propagated(clauses: readonly Clause[], falsified: Clause): Set<Literal> | null {
  const truths = new Set(falsified.map((literal) => -literal));
  for (let size = -1; size < truths.size; ) {
    size = truths.size;
    for (const clause of clauses) {
      const open = clause.filter((literal) => !truths.has(-literal));
      if (open.length === 0) return null;
      if (open.length === 1) truths.add(open[0]);
    }
  }
  return isTautology(falsified) ? null : truths;
}
