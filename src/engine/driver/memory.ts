import type { ClauseId } from "../../cdcl-model/formula.js";
import { Heap } from "../../collections/heap.js";
import type { Tag } from "./commands.js";
import type { Keeper, Solver } from "./solver.js";

/** Sorts the learned clauses into kept and spent, so that forgetting never scans the database. */
export class Memory implements Keeper {
  private readonly kept = new Map<Tag, ClauseId[]>();
  /** Spent clauses that may have stopped being reasons. They are deleted in order of id. */
  private readonly loose = new Heap();
  /** By level, up to `levels`: the spent clauses that are reasons there. The lists are reused. */
  private readonly held: ClauseId[][] = [];
  private levels = 0;
  /** The tags that were released with no clause under them. Undefined if they are not wanted. */
  private readonly idle: Set<Tag> | undefined;

  /** @param findsStrays makes it remember every tag, for `strays` */
  constructor(findsStrays = false) {
    this.idle = findsStrays ? new Set() : undefined;
  }

  /** The tags that were released and never kept, as a misspelt one is. */
  get strays(): Tag[] {
    return [...(this.idle ?? [])].filter((tag) => !this.kept.has(tag));
  }

  readonly learned = (id: ClauseId, tag: Tag | undefined, level?: number): void => {
    if (tag !== undefined) {
      if (!this.kept.get(tag)?.push(id)) this.kept.set(tag, [id]);
    } else if (level === undefined) this.loose.push(id, id);
    else this.hold(id, level);
  };

  release(tag: Tag): void {
    const ids = this.kept.get(tag);
    if (ids) this.loosen(ids);
    else this.idle?.add(tag);
    if (!this.idle) this.kept.delete(tag);
  }

  readonly backjumped = (level: number): void => {
    while (this.levels > level + 1) this.loosen(this.held[--this.levels]);
  };

  readonly forgetSpent = (solver: Pick<Solver, "view" | "delete">): void => {
    const { view } = solver;
    const { loose } = this;
    while (!loose.isEmpty) {
      const id = loose.pop();
      const position = view.propagatedBy(id);
      if (position === 0) solver.delete(id);
      else this.hold(id, view.levelAt(position));
    }
  };

  private hold(id: ClauseId, level: number): void {
    const { held } = this;
    while (held.length <= level) held.push([]);
    held[level].push(id);
    if (level >= this.levels) this.levels = level + 1;
  }

  /** Empties the list. */
  private loosen(ids: ClauseId[]): void {
    for (let id = ids.pop(); id !== undefined; id = ids.pop()) this.loose.push(id, id);
  }
}
