/** Leaves out of a run all that its last conflict does not depend on. */
import type { ClauseId } from "../../cdcl-model/formula.js";
import type { SolverView } from "../../cdcl-model/view.js";
import type { Driver } from "../../engine/driver/driver.js";
import { Memory } from "../../engine/driver/memory.js";
import { idsAt } from "./board.js";
import type { Follower } from "./follower.js";

/**
 * The decisions, propagations and conflicts of a draft that its end depends on. With each clause
 * deleted after its last use among them, they still make a legal run: in every stable state its
 * trail and its database are subsets of the draft's, so it meets no conflict that the draft did not,
 * and a literal that it needs is not assigned before its turn.
 */
export class Slice {
  /** Without deletions, and without the propagations that are forced but not needed. */
  readonly timeAtLeast: number;
  private readonly draft: Follower;
  private readonly kept: Uint8Array;
  /** By id: the index in the log of the last element that needs it, plus 1. */
  private readonly lastUse: Int32Array;

  /** @param draft one that is done. Its own deletions are ignored */
  constructor(draft: Follower, start: SolverView) {
    this.draft = draft;
    this.kept = new Uint8Array(draft.log.length);
    this.lastUse = new Int32Array(draft.board.clauses.length);
    const undoneBy = this.matchDecisions(start.level);
    while (this.markCauses(start.formula.variables, undoneBy));
    this.timeAtLeast = draft.log.reduce(
      (sum, each, at) => sum + this.kept[at] * (each.kind === "learn" ? 2 * each.chain.length : 1),
      0,
    );
  }

  /** Takes a solver from the state in which the draft began to the refutation. */
  play(solver: Driver): void {
    const { kept, lastUse } = this;
    const { log } = this.draft;
    const { view } = solver;
    const memory = new Memory();
    const ids = idsAt(view);
    const renamed = (id: ClauseId): ClauseId => ids.get(id) ?? id;
    const use = (id: ClauseId, at: number): void => {
      const isLast = lastUse[id] === at + 1 && !view.formula.isAxiom(id);
      if (isLast) memory.learned(renamed(id), undefined);
    };
    for (const id of ids.keys()) use(id, -1);

    for (let at = 0; at < log.length && view.mode !== "UNSAT"; at++) {
      const element = log[at];
      if (!kept[at]) continue;
      if (element.kind === "decide") {
        while (view.mode === "UNIT") solver.propagate();
        memory.forgetSpent(solver);
        solver.decide(element.literal);
      } else if (element.kind === "propagate") {
        // The solver has asserted the literal of a clause that it has just learned.
        if (view.positionOf(element.literal) === 0) {
          solver.take({ ...element, reason: renamed(element.reason) });
        }
        use(element.reason, at);
      } else if (element.kind === "learn") {
        const { id, literals, chain } = element;
        ids.set(id, solver.learn({ literals, chain: chain.map(renamed) }));
        memory.backjumped(view.level);
        use(chain[0], at);
        use(id, at);
      }
    }
  }

  /**
   * For each decision, the index of the conflict that takes it back. A conflict that takes back a
   * decision from before the draft is kept.
   */
  private matchDecisions(level: number): Int32Array {
    const { log, jumps } = this.draft;
    const undoneBy = new Int32Array(log.length);
    const open: number[] = new Array(level).fill(-1);
    let conflicts = 0;
    log.forEach(({ kind }, at) => {
      if (kind === "decide") open.push(at);
      if (kind !== "learn") return;
      for (const decision of open.splice(jumps[conflicts++])) {
        if (decision < 0) this.kept[at] = 1;
        else undoneBy[decision] = at;
      }
    });
    return undoneBy;
  }

  /**
   * One pass from the end. A conflict whose clause is never used must still stay if it takes back
   * a decision that stays.
   * @returns whether it found such a conflict, whose causes the next pass has to mark
   */
  private markCauses(variables: number, undoneBy: Int32Array): boolean {
    const { kept, lastUse } = this;
    const { log, board } = this.draft;
    const isNeeded = new Uint8Array(variables + 1);
    const need = (id: ClauseId, at: number): void => {
      lastUse[id] ||= at + 1;
      for (const literal of board.clauses[id]) isNeeded[Math.abs(literal)] = 1;
    };
    let hasMore = false;
    lastUse.fill(0);
    need(board.conflict, log.length);
    for (let at = log.length - 1; at >= 0; at--) {
      const element = log[at];
      if (element.kind === "learn") {
        if (lastUse[element.id] > 0) kept[at] = 1;
        if (!kept[at]) continue;
        lastUse[element.id] ||= at + 1;
        need(element.chain[0], at);
      } else if ("literal" in element && isNeeded[Math.abs(element.literal)]) {
        kept[at] = 1;
        if (element.kind === "propagate") need(element.reason, at);
        else if (!kept[undoneBy[at]]) [kept[undoneBy[at]], hasMore] = [1, true];
        isNeeded[Math.abs(element.literal)] = 0;
      }
    }
    return hasMore;
  }
}
