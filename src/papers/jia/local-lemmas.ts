/** Jia, Lu, Liu and Zhang, Local Lemma: chronological search that prunes by its left subtrees. */
import { LimitError } from "../../cdcl-model/errors.js";
import type { Clause, Formula, Literal } from "../../cdcl-model/formula.js";
import type { DecisionPolicy } from "../../engine/heuristics/settings.js";
import type { ResolutionProof, Step } from "../../systems/resolution/proof.js";
import { cutsOf, isIndependent, type LemmaLimits, type Split, type Subtree } from "./cuts.js";
import { type Mark, Prover } from "./prover.js";

export interface LocalLemmaOptions extends Partial<LemmaLimits> {
  readonly decide?: DecisionPolicy;
  readonly seed?: number;
  readonly maxConflicts?: number;
  /** Hears of each lemma, with the decisions above its branch and the step that derives it. */
  readonly onLemma?: (lemma: Clause, guard: readonly Literal[], step: Step) => void;
}

export const DEFAULTS = { maxLength: 4, maxLemmas: 16, maxConflicts: 200_000 } as const;

/** A subtree, with the step that derives the negation of its certificate. */
export interface Refuted extends Subtree {
  readonly step: Step;
  readonly split?: Split<Refuted>;
}

export interface LocalLemmaRun {
  readonly proof: ResolutionProof;
  /** One of these two. A right branch that was skipped is a leaf of the tree. */
  readonly assignment?: readonly Literal[];
  readonly tree?: Refuted;
  /** A flip to the right branch is no decision, as in MiniSat. */
  readonly decisions: number;
  readonly conflicts: number;
  readonly lemmas: number;
}

interface Node {
  readonly literal: Literal;
  readonly mark: Mark;
  /** Known once the search is in the right branch. */
  left?: Refuted;
}

/** @throws LimitError past `maxConflicts` */
export function localLemmas(formula: Formula, options: LocalLemmaOptions = {}): LocalLemmaRun {
  const { decide = "vsids", seed = 0, maxConflicts = DEFAULTS.maxConflicts } = options;
  const { maxLength = DEFAULTS.maxLength, maxLemmas = DEFAULTS.maxLemmas } = options;
  const prover = new Prover(formula, decide, seed);
  const { proof, measures } = prover;
  const path: Node[] = [];
  let lemmas = 0;
  const ending = (outcome: Pick<LocalLemmaRun, "assignment" | "tree">): LocalLemmaRun => {
    const { decisions, learned: conflicts } = measures;
    return { proof, ...outcome, decisions, conflicts, lemmas };
  };

  for (;;) {
    const step = prover.refute();
    if (step === undefined) {
      const assignment = prover.model;
      if (assignment) return ending({ assignment });
      const mark = prover.mark();
      path.push({ literal: prover.decide(), mark });
      continue;
    }
    const left = climb(proof, path, refutedBy(proof, step));
    const node = path.at(-1);
    if (!node) return ending({ tree: left });
    if (measures.learned >= maxConflicts) {
      throw new LimitError(`the search is past its limit of ${maxConflicts} conflicts`);
    }
    node.left = left;
    prover.backtrack(node.mark);
    prover.assume(-node.literal);
    if (maxLemmas === 0) continue;
    for (const cut of cutsOf(left, node.literal, { maxLength, maxLemmas })) {
      const lemma = derive(proof, cut, left, node.literal);
      proof.markLemma(lemma);
      prover.addLemma(lemma);
      lemmas++;
      options.onLemma?.(cut, path.slice(0, -1).map(branchOf), lemma);
    }
  }
}

function branchOf({ literal, left }: Node): Literal {
  return left ? -literal : literal;
}

function refutedBy(proof: ResolutionProof, step: Step, split?: Split<Refuted>): Refuted {
  return { step, certificate: Array.from(proof.literalsOf(step), (literal) => -literal), split };
}

/** Closes the nodes of the path, up to one whose right branch must be searched. */
function climb(proof: ResolutionProof, path: Node[], leaf: Refuted): Refuted {
  let tree = leaf;
  for (let node = path.at(-1); node; node = path.at(-1)) {
    const { literal, left } = node;
    if (!left && !isIndependent(tree, literal)) break;
    const split = left
      ? { literal, left, right: tree }
      : { literal, left: tree, right: { ...tree, split: undefined } };
    const step = proof.resolveIfNeeded(split.left.step, split.right.step, literal);
    tree = refutedBy(proof, step, split);
    path.pop();
  }
  return tree;
}

/**
 * With the cut false, every path of the tree ends where `decision` does not matter. So the tree
 * resolves to a clause within the cut and the negated decisions above `decision`.
 */
function derive(proof: ResolutionProof, cut: Clause, tree: Refuted, decision: Literal): Step {
  if (isIndependent(tree, decision) || !tree.split) return tree.step;
  const { literal, left, right } = tree.split;
  const under = (branch: Refuted): Step => derive(proof, cut, branch, decision);
  if (cut.includes(literal)) return under(right);
  if (cut.includes(-literal)) return under(left);
  return proof.resolveIfNeeded(under(left), under(right), literal);
}
