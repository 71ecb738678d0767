import type { ClauseId } from "../../cdcl-model/formula.js";
import { IdTable } from "../../cdcl-model/id-table.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";

/** An id that skips fewer still goes into the array. */
const MAX_GAP = 16;

/** From the ids in a file to clauses. Most files count up, and an array spares them cache misses. */
export class FileIds {
  private readonly dense = new IntBuffer();
  private readonly sparse = new IdTable();

  /** @param axioms so many ids may be skipped at the start */
  constructor(axioms = 0) {
    while (this.dense.length < axioms) this.dense.push(0);
  }

  /** 0 for an id that names no clause. */
  get(id: number): ClauseId {
    const { dense } = this;
    return (id >= 0 && id < dense.length && dense.data[id]) || this.sparse.get(id);
  }

  /** @param id is positive @param clause 0 frees the id */
  set(id: number, clause: ClauseId): void {
    const { dense, sparse } = this;
    if (sparse.get(id) !== 0) sparse.remove(id);
    if (id < dense.length + MAX_GAP) {
      while (dense.length <= id) dense.push(0);
      dense.data[id] = clause;
    } else if (clause !== 0) sparse.add(id, clause);
  }

  *keys(): Generator<number> {
    for (let id = 1; id < this.dense.length; id++) if (this.dense.data[id] !== 0) yield id;
    yield* this.sparse.keys();
  }
}
