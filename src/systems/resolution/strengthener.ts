import type { ClauseId } from "../../cdcl-model/formula.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { clauseOf, type SolverView } from "../../cdcl-model/view.js";
import type { Chain } from "./lemma-sink.js";
import { LiteralSet } from "./literal-set.js";

/**
 * Takes weakening out of a trace as it streams. Each learned clause is replaced by the resolvent of
 * its chain in reverse trail order, in which no resolved variable comes back.
 */
export class Strengthener {
  private readonly view: SolverView;
  private readonly resolvent: LiteralSet;
  /** What stands for the learned clauses of the database that came this way. */
  private readonly clauses = new Map<ClauseId, Int32Array>();

  constructor(view: SolverView) {
    this.view = view;
    this.resolvent = new LiteralSet(view.formula.variables);
  }

  /**
   * Rewrites the chain of clause `id`, and returns its resolvent.
   * @param positions where on the trail the pivot of each clause of the chain was
   */
  strengthen(id: ClauseId, chain: Chain, positions: Ints): Ints {
    const { resolvent } = this;
    const [first, ...rest] = Array.from(chain.ids.view(), (clause, i) => ({
      clause,
      pivot: chain.pivots.data[i],
      position: positions[i],
    }));
    this.restart(chain, first.clause);
    for (const { clause, pivot } of rest.sort((a, b) => b.position - a.position)) {
      if (!resolvent.has(-pivot)) continue;
      const literals = this.literalsOf(clause);
      if (resolvent.resolve(literals, 0, literals.length, pivot)) chain.push(clause, pivot);
      else this.restart(chain, clause);
    }
    this.clauses.set(id, resolvent.view().slice());
    return resolvent.view();
  }

  forget(id: ClauseId): void {
    this.clauses.delete(id);
  }

  private restart(chain: Chain, id: ClauseId): void {
    this.resolvent.assign(this.literalsOf(id));
    chain.start(id);
  }

  private literalsOf(id: ClauseId): Ints {
    return this.clauses.get(id) ?? clauseOf(this.view, id);
  }
}
