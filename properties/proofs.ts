/** What the claims on clauses and their proofs share. Each is by the definition, and none is fast. */

import type { Clause, Formula, Literal } from "../src/cdcl-model/formula.js";
import { ascending } from "../src/cdcl-model/view.js";
import { upTo } from "../src/collections/ranges.js";
import {
  checkLemmaTree,
  type LemmaTreeMeasures,
  type LemmaTreeOptions,
} from "../src/systems/lemma-trees/check.js";
import type { LemmaTree } from "../src/systems/lemma-trees/lemma-tree.js";
import { lemmaTreeToResolution } from "../src/systems/lemma-trees/to-resolution.js";
import { InvalidProof } from "../src/systems/resolution/invalid-proof.js";
import { resolventsOf } from "../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../src/systems/resolution/proof.js";
import { Counterexample, ensure, spend } from "./claim.js";

/** A construction that does not go as it states refutes its claim. @param Fault what it then throws */
export function ensureBuilt<T>(
  construct: () => T,
  Fault: new (...args: never[]) => Error = InvalidProof,
): T {
  try {
    return construct();
  } catch (error) {
    throw error instanceof Fault ? new Counterexample(error.message) : error;
  }
}

export function isPartOf(part: Clause, clause: Clause): boolean {
  return part.every((literal) => clause.includes(literal));
}

export function isTautology(clause: Clause): boolean {
  return clause.some((literal) => clause.includes(-literal));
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

/** Equal for the same clauses in the same order, whatever the order of their literals. */
export function sequenceKey(clauses: Iterable<Clause>): string {
  return Array.from(clauses, keyOf).join(";");
}

/** Equal for the same clauses in any order. */
export function setKey(clauses: Iterable<Clause>): string {
  return [...new Set(Array.from(clauses, keyOf))].sort().join(";");
}

/** Equal for the same literals in any order. */
export function keyOf(clause: Clause): string {
  return `(${clause.toSorted(ascending)})`;
}

/** The resolvents that the refutation uses, in order. */
export function derivedClauses(proof: ResolutionProof): Clause[] {
  return Array.from(resolventsOf(proof), (step) => proof.clause(step));
}

export function learnedClauses(proof: ResolutionProof): Clause[] {
  return Array.from(proof.lemmas(), (step) => proof.clause(step));
}

export function keptClauses(tree: LemmaTree): Clause[] {
  return [...tree.nodes()].flatMap((node) =>
    node.kind === "step" && node.keptAs ? [[...node.clause]] : [],
  );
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

/** The variables that `extension` adds to F are new, also to a reader who knows them by name. */
export function ensureNewVariables(extension: Formula, formula: Formula): void {
  const names = upTo(extension.variables).map((v) => extension.nameOf(v));
  const renamed = upTo(formula.variables).find((v) => names[v - 1] !== formula.nameOf(v));
  ensure(!renamed, `variable ${renamed} of F has another name`);
  ensure(new Set(names).size === names.length, "two variables have one name");
}

/** Every total assignment of a few variables, as its true literals. */
export function assignmentsOf(variables: number): Literal[][] {
  return Array.from({ length: 2 ** variables }, (_, bits) =>
    upTo(variables).map((x) => ((bits >> (x - 1)) & 1 ? x : -x)),
  );
}

export function satisfies(assignment: readonly Literal[], formula: Formula): boolean {
  return [...formula.clauses()].every((clause) => clause.some((l) => assignment.includes(l)));
}

/** The tree passes its checker, and its translation passes that of plain resolution. */
export function ensureTreeRefutation(
  { formula, tree }: { readonly formula: Formula; readonly tree?: LemmaTree },
  options: LemmaTreeOptions,
): LemmaTreeMeasures {
  ensure(tree, "the search finds an assignment");
  const report = checkLemmaTree(formula, tree, options);
  ensure(report.legal, report.legal ? "" : report.error.message);
  ensure(report.verdict === "UNSAT", "the root is not the empty clause");
  ensure(lemmaTreeToResolution(formula, tree).root, "the translation is no refutation");
  spend(tree.size);
  return report.lemmaTree;
}
