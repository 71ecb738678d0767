/** What the claims on resolution proofs and on trees with lemmas share. */

import type { Clause, Formula } from "../src/cdcl-model/formula.js";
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
import { clausesOf } from "./witnesses.js";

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

/** The proof derives the empty clause, and from the clauses of this formula in their order. */
export function ensureRefutes(proof: ResolutionProof, formula: Formula): void {
  const isSame = proof.formula === formula || clausesOf(proof.formula) === clausesOf(formula);
  ensure(isSame, "the refutation is of another formula");
  ensure(proof.root, "the derivation has no empty clause");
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

/** The variables that `extension` adds to F are new, also to a reader who knows them by name. */
export function ensureNewVariables(extension: Formula, formula: Formula): void {
  const names = upTo(extension.variables).map((v) => extension.nameOf(v));
  const renamed = upTo(formula.variables).find((v) => names[v - 1] !== formula.nameOf(v));
  ensure(!renamed, `variable ${renamed} of F has another name`);
  ensure(new Set(names).size === names.length, "two variables have one name");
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
