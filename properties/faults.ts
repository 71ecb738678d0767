/** What the saboteurs of several papers do to a construction, or put in its place. */

import { type Clause, Formula } from "../src/cdcl-model/formula.js";
import type { Command } from "../src/engine/driver/commands.js";
import type { Construction } from "../src/engine/driver/construction.js";
import { solve } from "../src/engine/heuristics/solve.js";
import { poolRes } from "../src/papers/van-gelder/pool-res.js";
import { heuristicChoices } from "../src/systems/lemma-trees/choices.js";
import type { LemmaTree } from "../src/systems/lemma-trees/lemma-tree.js";
import { refutationOf, type SearchChoice } from "../src/systems/lemma-trees/search.js";
import { resolutionOfTrace } from "../src/systems/resolution/from-trace.js";
import type { ResolutionProof } from "../src/systems/resolution/proof.js";
import { rewritten } from "./saboteur.js";

/** The construction without its commands of these kinds, such as `release`. */
export function without(construction: Construction, ...kinds: Command["kind"][]): Construction {
  return rewritten(construction, (command) => (kinds.includes(command.kind) ? [] : [command]));
}

/** It keeps the clauses that are spent. */
export function hoarding(construction: Construction): Construction {
  return { ...construction, forgetsEagerly: false };
}

/** For a construction that copies a trace. */
export function withoutDeletions<T extends Construction>(construction: T): T {
  const keeping = rewritten(construction, (command) =>
    command.kind === "take" && command.subject.kind === "delete" ? [] : [command],
  );
  return { ...construction, ...keeping };
}

/** The formula with other clauses, on the same named variables. */
export function withClauses(formula: Formula, edit: (clauses: Clause[]) => Clause[]): Formula {
  return new Formula(formula.variables, edit([...formula.clauses()]), (x) => formula.nameOf(x));
}

/** The refutation that `solve` finds. */
export function bySearch(formula: Formula): ResolutionProof {
  return resolutionOfTrace(formula, (sink) => void solve(formula, { sink })).proof;
}

export const BLIND: SearchChoice = heuristicChoices({ units: true });

/** The refutation that PoolRes finds with no guidance. */
export function blindTree(formula: Formula): { formula: Formula; tree: LemmaTree } {
  return { formula, tree: refutationOf(poolRes(formula, BLIND)) };
}
