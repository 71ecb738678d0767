import { oneOf } from "../../cdcl-model/errors.js";
import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { Assignment } from "../../engine/propagation/assignment.js";
import type { ChainId, Chains } from "./chains.js";
import type { Chain, LemmaSink } from "./lemma-sink.js";
import { LEVEL_ZERO_MODES, type LevelZeroMode, type TranslationOptions } from "./level-zero.js";
import { ResolutionProof } from "./proof.js";

/**
 * Turns lemmas into resolution steps. Resolution cannot weaken, so a lemma is represented by the
 * subclause that its chain derives, and later chains skip the steps that this makes needless.
 */
export class ProofBuilder implements LemmaSink {
  readonly proof: ResolutionProof;
  private readonly chains: Chains;
  private readonly mode: LevelZeroMode;
  /** What stands for each id. */
  private readonly premises = new IntBuffer();
  /** The literals of level 0. The reason of each is as it was given (`keep`), or its unit clause. */
  private readonly fixed: Assignment;

  constructor(formula: Formula, { levelZero = "as-written" }: TranslationOptions = {}) {
    oneOf("levelZero", levelZero, LEVEL_ZERO_MODES);
    this.proof = new ResolutionProof(formula);
    this.chains = this.proof.chains;
    this.mode = levelZero;
    this.fixed = new Assignment(formula.variables);
    for (let id = 0; id <= formula.clauseCount; id++) this.premises.push(id);
  }

  add(_id: ClauseId, literals: Ints, chain: Chain, implicit = false): void {
    const { chains } = this;
    let lemma = this.derive(chain);
    if (literals.length === 0) {
      lemma = chains.root || this.withoutKeptLiterals(lemma);
      if (chains.afresh(lemma)) lemma = chains.axiom(lemma);
    } else if (!implicit && !chains.isAxiom(lemma)) chains.markLemma(lemma);
    chains.close();
    this.premises.push(lemma);
  }

  fix(literal: Literal, reason: ClauseId): void {
    if (this.mode === "as-written" || this.fixed.positionOf(literal) !== 0) return;
    const premise = this.mode === "keep" ? this.premises.data[reason] : this.stripped(reason);
    this.chains.close();
    this.fixed.assign(literal, premise);
  }

  private derive({ ids, pivots, length }: Chain): ChainId {
    let resolvent = this.alone(ids.data[0]);
    for (let i = 1; i < length; i++) {
      resolvent =
        this.fixed.trail.length === 0
          ? this.chains.resolve(resolvent, this.premises.data[ids.data[i]], pivots.data[i])
          : this.resolveByMode(resolvent, ids.data[i], pivots.data[i]);
    }
    return resolvent;
  }

  /** The modes differ once a literal is fixed. */
  private resolveByMode(left: ChainId, id: ClauseId, pivot: Literal): ChainId {
    const { chains, mode } = this;
    if (mode === "keep" && this.fixed.isTrue(pivot)) return left;
    if (!chains.clauseOf(left).has(-pivot)) return left;
    const side = mode === "strip" ? this.stripped(id) : this.premises.data[id];
    const resolvent = this.fixed.isTrue(-pivot) ? side : chains.resolve(left, side, pivot);
    if (resolvent === side) return this.alone(id);
    return mode === "resolve" ? this.withUnits(resolvent, side) : resolvent;
  }

  /** A clause as the start of a chain. */
  private alone(id: ClauseId): ChainId {
    if (this.mode === "strip") return this.stripped(id);
    const premise = this.premises.data[id];
    return this.mode === "resolve" ? this.withUnits(premise, premise) : premise;
  }

  /** A clause without its false literals. With `strip`, that stands for it from here on. */
  private stripped(id: ClauseId): ChainId {
    const premise = this.premises.data[id];
    const result = this.withUnits(premise, premise);
    if (this.mode === "strip" && result !== premise) {
      this.premises.data[id] = result;
      if (!this.chains.afresh(result)) this.chains.markLemma(result);
    }
    return result;
  }

  /** Resolves away, in trail order, the false literals that `source` has brought into `clause`. */
  private withUnits(clause: ChainId, source: ChainId): ChainId {
    const positions: number[] = [];
    for (const literal of this.chains.literalsOf(source)) {
      if (this.fixed.isTrue(-literal)) positions.push(this.fixed.positionOf(-literal));
    }
    positions.sort((a, b) => a - b);
    return positions.reduce((rest, position) => this.eliminate(rest, position), clause);
  }

  private withoutKeptLiterals(clause: ChainId): ChainId {
    let rest = clause;
    for (let at = this.fixed.trail.length; at > 0; at--) rest = this.eliminate(rest, at);
    return rest;
  }

  private eliminate(clause: ChainId, position: number): ChainId {
    const literal = this.fixed.trail.data[position - 1];
    return this.chains.resolve(clause, this.fixed.reasons[Math.abs(literal)], literal);
  }
}
