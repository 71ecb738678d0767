/** Database reduction policies. */
import type { ClauseId } from "../../cdcl-model/formula.js";
import type { Ints } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { Memory } from "../driver/memory.js";
import { MinisatReduction } from "./minisat-reduction.js";
import { byActivity, byLbd, Halving } from "./ranked.js";
import type { SettledPolicies } from "./settings.js";

export interface Reduction {
  /** `due` is asked before each decision, and not only after a conflict or a restart. */
  readonly beforeEachDecision?: boolean;
  learned(id: ClauseId, size: number, lbd: number, chain: Ints): void;
  /** The trail is about to lose its levels above `level`. A restart is −1. */
  backjumps?(level: number): void;
  deleted?(id: ClauseId): void;
  /** The clauses to delete in this stable state. */
  due(view: SolverView): readonly ClauseId[];
  /** The clause to give up when space runs out, unless all are reasons. */
  worst?(view: SolverView): ClauseId | undefined;
}

export function reductionOf(policies: SettledPolicies): Reduction {
  const { reduce, maxSpace, reduceBase: base, reduceGrowth: growth } = policies;
  if (reduce === "all") return new AllButReasons();
  if (reduce === "minisat") return new MinisatReduction();
  if (reduce === "none") {
    const never = { learned: () => {}, due: () => [] };
    return Number.isFinite(maxSpace) ? new Halving(byActivity, () => maxSpace) : never;
  }
  const limit = (conflicts: number): number => base * (conflicts / (2 * base)) ** growth;
  return new Halving(reduce === "lbd" ? byLbd : byActivity, limit);
}

class AllButReasons implements Reduction {
  private readonly memory = new Memory();
  /** The start of a run that was made elsewhere may have deleted others. */
  private readonly present = new Set<ClauseId>();

  learned(id: ClauseId): void {
    this.memory.learned(id, undefined);
    this.present.add(id);
  }

  deleted(id: ClauseId): void {
    this.present.delete(id);
  }

  backjumps(level: number): void {
    this.memory.backjumped(level);
  }

  due(view: SolverView): ClauseId[] {
    const ids: ClauseId[] = [];
    this.memory.forgetSpent({ view, delete: (id) => ids.push(id) });
    return ids.filter((id) => this.present.has(id));
  }
}
