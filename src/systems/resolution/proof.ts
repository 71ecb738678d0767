/** Resolution derivations (Section 2.1). */
import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { showClause, showLiteral } from "../../io/notation.js";
import { Chains, type Step } from "./chains.js";
import { axiomFinder } from "./clause-index.js";
import { InvalidProof } from "./invalid-proof.js";
import { sortedByVariable } from "./literal-set.js";
import { StepIndex } from "./step-index.js";

export { checkStepCount, type Step } from "./chains.js";

/**
 * A resolution derivation: a sequence of clauses, called steps and numbered from 1. Each step is an
 * axiom, which is a clause of the formula, or the resolvent of two earlier steps.
 *
 * Build one with `axiom` and `resolve`, or get one from `resolutionOfTrace` or `readProof`. It is
 * checked as it is built: a caller names premises and never states a resolvent, so every clause in
 * it follows from the formula. It is a refutation once it has a `root`.
 *
 * Read a step with `clause`, `isAxiom`, `left`, `right` and `pivot`. Measure the whole with
 * `measureResolution` and `analyzeResolution`. `usedSteps` lists the steps that the root needs.
 *
 * @example
 * const proof = new ResolutionProof(new Formula(2, [[1, 2], [-2], [-1]]));
 * const x = proof.resolve(proof.axiom(1), proof.axiom(2));
 * proof.clause(x); // [1]
 * proof.resolve(x, proof.axiom(3));
 * proof.root; // 5
 */
export class ResolutionProof {
  /** The formula whose clauses are the axioms. */
  readonly formula: Formula;
  /** @internal */
  chains: Chains;
  /** @internal */
  index: StepIndex;
  private findAxiom: ((literals: Ints) => ClauseId) | undefined = undefined;

  /** Starts a derivation with no steps. */
  constructor(formula: Formula) {
    this.formula = formula;
    this.chains = new Chains(formula);
    this.index = new StepIndex(this.chains);
  }

  /** The number of steps, which is also the number of the last one. */
  get length(): number {
    return this.chains.length;
  }

  /** The first step that is the empty clause, or `undefined` if the derivation is no refutation. */
  get root(): Step | undefined {
    const { chains } = this;
    return chains.root === 0 ? undefined : chains.lastStep(chains.root);
  }

  /**
   * Appends a clause of the formula, and returns the new step. A clause may be stated many times.
   * @param clause its id, counted from 1, or its literals in any order
   * @throws InvalidProof if the formula has no such clause
   */
  axiom(clause: ClauseId | Ints): Step {
    const id = typeof clause === "number" ? clause : this.idOf(clause);
    if (!this.formula.isAxiom(id)) {
      throw new InvalidProof("not-an-axiom", `the formula has no clause ${id}`);
    }
    this.chains.axiom(id);
    return this.length;
  }

  /**
   * Appends the resolvent of two earlier steps, and returns the new step.
   * @param variable the one to resolve over, of either sign. Default: the first that clashes
   * @throws InvalidProof if a step does not exist, or the two do not clash
   * @throws LimitError if the proof would have more than 2²⁶ steps
   */
  resolve(left: Step, right: Step, variable?: number): Step {
    this.expose(right);
    this.expose(left);
    const { chains, index } = this;
    const [first, side] = [index.chainOf(left), index.chainOf(right)];
    const pivot = chains.clash(first, side, variable);
    if (pivot === 0) throw this.noClash(left, right, variable);
    chains.resolve(first, side, pivot);
    chains.close();
    return this.length;
  }

  /**
   * Resolves two steps that may have fewer literals than planned. `left` should hold ¬`pivot`, and
   * `right` should hold `pivot`. If one does not, it is already part of the planned resolvent. Then
   * nothing is appended, and that step is returned.
   */
  resolveIfNeeded(left: Step, right: Step, pivot: Literal): Step {
    if (!this.contains(left, -pivot)) return left;
    this.expose(right);
    const hasPivot = this.chains.includes(this.index.chainOf(right), pivot);
    return hasPivot ? this.resolve(left, right, pivot) : right;
  }

  /** Marks a step as a lemma: a clause that a solver has learned, or that a proof file states. */
  markLemma(step: Step): void {
    this.expose(step);
    this.chains.markLemma(this.index.chainOf(step));
  }

  /** Whether the step is marked as a lemma. The other resolvents lie between lemmas. */
  isLemma(step: Step): boolean {
    const chain = this.index.chainOf(step);
    return this.chains.isLemma(chain) && this.chains.lastStep(chain) === step;
  }

  /** The steps that are lemmas, in order. */
  *lemmas(): Generator<Step> {
    for (let step = 1; step <= this.length; step++) if (this.isLemma(step)) yield step;
  }

  /** Whether the step is a clause of the formula. Otherwise it is a resolvent. */
  isAxiom(step: Step): boolean {
    return this.index.linkOf(step) === 0;
  }

  /** The id that an axiom has in the formula, or 0 if the step is a resolvent. */
  axiomId(step: Step): ClauseId {
    return this.isAxiom(step) ? this.chains.first(this.index.chainOf(step)) : 0;
  }

  /** The first premise of a resolvent, which holds ¬`pivot(step)`. It is 0 for an axiom. */
  left(step: Step): Step {
    const { chains, index } = this;
    const link = index.linkOf(step);
    if (link === 0) return 0;
    const chain = index.chainOf(step);
    const first = chains.first(chain);
    if (link === chains.firstLink(chain) && !chains.afresh(first)) return chains.lastStep(first);
    return step - 1 - chains.afresh(chains.sides.get(link));
  }

  /** The second premise of a resolvent, which holds `pivot(step)`. It is 0 for an axiom. */
  right(step: Step): Step {
    const { chains } = this;
    const side = chains.sides.get(this.index.linkOf(step));
    if (side === 0) return 0;
    return chains.afresh(side) ? step - 1 : chains.lastStep(side);
  }

  /** The literal that a step resolves on, as its right premise has it. It is 0 for an axiom. */
  pivot(step: Step): Literal {
    return this.chains.pivots.get(this.index.linkOf(step));
  }

  /** The number of literals in the clause of a step. */
  width(step: Step): number {
    const { chains } = this;
    const chain = this.index.chainOf(step);
    const isAlone = chains.firstLink(chain) >= chains.lastLink(chain);
    return isAlone ? chains.width(chain) : chains.clauseOf(chain, this.index.linkOf(step)).size;
  }

  /** The literals of a step, in order of their variables. The empty clause is `[]`. */
  clause(step: Step): Literal[] {
    return sortedByVariable(this.literalsOf(step));
  }

  /** Whether the clause of a step has the literal. */
  contains(step: Step, literal: Literal): boolean {
    const { chains, index } = this;
    const chain = index.chainOf(this.known(step));
    return chains.clauseOf(chain, index.linkOf(step) || undefined).has(literal);
  }

  /** @internal `clause` in any order and without allocation: valid until the next call. */
  literalsOf(step: Step): Int32Array {
    const { chains, index } = this;
    return chains.literalsOf(index.chainOf(this.known(step)), index.linkOf(step) || undefined);
  }

  /** Only the end of a chain can be used again. For a step within one, every step becomes a chain. */
  private expose(step: Step): void {
    if (this.chains.lastStep(this.index.chainOf(this.known(step))) === step) return;
    const plain = new ResolutionProof(this.formula);
    for (let each = 1; each <= this.length; each++) {
      if (this.isAxiom(each)) plain.axiom(this.axiomId(each));
      else plain.resolve(this.left(each), this.right(each), this.pivot(each));
      if (this.isLemma(each)) plain.markLemma(each);
    }
    this.chains = plain.chains;
    this.index = plain.index;
  }

  private known(step: Step): Step {
    if ((step | 0) === step && step >= 1 && step <= this.length) return step;
    throw new InvalidProof("unknown-clause", `the proof has no step ${step}`);
  }

  private idOf(literals: Ints): ClauseId {
    this.findAxiom ??= axiomFinder(this.formula);
    return this.findAxiom(literals);
  }

  private noClash(left: Step, right: Step, variable: number | undefined): InvalidProof {
    const [a, b] = [left, right].map((step) => showClause(this.formula, this.clause(step)));
    const on = variable === undefined ? "" : ` on ${showLiteral(this.formula, Math.abs(variable))}`;
    return new InvalidProof("no-pivot", `${a} and ${b} do not clash${on}`);
  }
}
