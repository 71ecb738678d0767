/**
 * DPLL with clause learning as Van Gelder's Section 6 has it: it backtracks to the other value of a
 * decision, which counts as a decision again. The schemes are those of Beame et al.
 */

import { oneOf } from "../../cdcl-model/errors.js";
import type { Formula, Literal } from "../../cdcl-model/formula.js";
import { upTo } from "../../collections/ranges.js";
import { type Recursion, runRecursion } from "../../collections/recursion.js";
import { type BranchingOptions, decider } from "../../systems/lemma-trees/choices.js";
import { checkTreeSize } from "../../systems/lemma-trees/lemma-tree.js";
import type { ConflictGraph, Cut } from "../beame/conflict-graph.js";
import { Implications } from "../beame/implications.js";
import { KnownClauses } from "../beame/known-clauses.js";
import { CL_SCHEMES, type ClScheme, cutOf } from "../beame/schemes.js";

export interface DpllOptions extends BranchingOptions {
  /** Default: `first-new-cut`. */
  readonly learn?: ClScheme;
  /** More implied literals than this, in all conflict graphs, end in a `LimitError`. */
  readonly maxNodes?: number;
}

/** A conflict, with the cut whose clause is learned. */
export interface DpllConflict {
  readonly graph: ConflictGraph;
  readonly cut: Cut;
}

/** A decision. It has no second branch if the first fails without it. */
export interface DpllDecision {
  readonly literal: Literal;
  readonly first: DpllNode;
  readonly second?: DpllNode;
}

export type DpllNode = DpllConflict | DpllDecision;

export type DpllRun = { readonly conflicts: readonly DpllConflict[] } & (
  | { readonly root: DpllNode; readonly assignment?: undefined }
  | { readonly root?: undefined; readonly assignment: readonly Literal[] }
);

/** A subtree that has failed, and the decisions above it that it needs. `null` is SAT. */
type Failure = { readonly node: DpllNode; readonly causes: ReadonlySet<Literal> } | null;

/** The formula must not have the empty clause, which gives no conflict graph. */
export function dpll(formula: Formula, options: DpllOptions = {}): DpllRun {
  const { learn = "first-new-cut", maxNodes } = options;
  oneOf("learn", learn, CL_SCHEMES);
  const known = new KnownClauses(formula);
  const implications = new Implications(known);
  const decide = decider(options);
  const conflicts: DpllConflict[] = [];
  let nodes = 0;

  function analyse(graph: ConflictGraph): Failure {
    const causes = new Set(graph.decisions());
    const cut = cutOf(causes.size > 0 ? learn : "decision", graph, implications);
    nodes += graph.literals.length - causes.size;
    checkTreeSize(nodes, maxNodes);
    known.add(graph.derive(cut, known.proof));
    const node = { graph, cut };
    conflicts.push(node);
    return { node, causes };
  }

  function* search(conflict: ConflictGraph | undefined): Recursion<Failure> {
    if (conflict) return analyse(conflict);
    if (implications.isTotal) return null;
    const { level } = implications;
    const literal = decide(implications, formula.variables);
    const first = yield search(implications.decide(literal));
    if (!first) return null;
    if (!first.causes.has(literal)) return { ...first, node: { literal, first: first.node } };
    implications.backtrack(level);
    const second = yield search(implications.decide(-literal));
    if (!second) return null;
    const causes = new Set(second.causes);
    if (causes.delete(-literal)) for (const q of first.causes) if (q !== literal) causes.add(q);
    return { node: { literal, first: first.node, second: second.node }, causes };
  }

  const failure = runRecursion(search(implications.deduce()));
  if (failure) return { conflicts, root: failure.node };
  const assignment = upTo(formula.variables).map((x) => (implications.isTrue(x) ? x : -x));
  return { conflicts, assignment };
}
