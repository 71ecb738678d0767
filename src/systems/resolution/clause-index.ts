import { type ClauseId, type Formula, isLiteral } from "../../cdcl-model/formula.js";
import { IdTable } from "../../cdcl-model/id-table.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { hashOfSet } from "../../collections/hash.js";
import { showClause } from "../../io/notation.js";
import { InvalidProof } from "./invalid-proof.js";
import { LiteralSet } from "./literal-set.js";

/** Finds clauses by their literals, in any order and with any repeats. */
export class ClauseIndex {
  /** By hash, the clause added last. */
  private readonly latest = new IdTable();
  /** By id, the clause before it with its hash, or 0. */
  private readonly earlier = new IntBuffer();
  private readonly wanted: LiteralSet;
  /** Of `wanted`. */
  private hash = 0;
  private readonly literalsOf: (id: ClauseId) => Ints;

  /** @param literalsOf gives a clause that was added, without repeats */
  constructor(variables: number, literalsOf: (id: ClauseId) => Ints) {
    this.wanted = new LiteralSet(variables);
    this.literalsOf = literalsOf;
  }

  add(id: ClauseId): void {
    const { earlier } = this;
    while (earlier.length <= id) earlier.push(0);
    const hash = hashOf(this.literalsOf(id));
    earlier.data[id] = this.latest.get(hash);
    this.setLatest(hash, id);
  }

  /** Of equal clauses, the one added last. */
  find(literals: Ints): ClauseId | undefined {
    const { wanted } = this;
    wanted.clear();
    for (let i = 0; i < literals.length; i++) {
      if (!isLiteral(literals[i], wanted.variables)) return undefined;
      wanted.add(literals[i]);
    }
    this.hash = hashOf(wanted.view());
    let id = this.latest.get(this.hash);
    while (id !== 0 && !wanted.equals(this.literalsOf(id))) id = this.earlier.data[id];
    return id || undefined;
  }

  /** Finds a clause, and removes it. */
  take(literals: Ints): ClauseId | undefined {
    const id = this.find(literals);
    if (id === undefined) return undefined;
    const earlier = this.earlier.data;
    const { hash } = this;
    let later = this.latest.get(hash);
    if (later === id) this.setLatest(hash, earlier[id]);
    else {
      while (earlier[later] !== id) later = earlier[later];
      earlier[later] = earlier[id];
    }
    return id;
  }

  private setLatest(hash: number, id: ClauseId): void {
    if (this.latest.get(hash) !== 0) this.latest.remove(hash);
    if (id !== 0) this.latest.add(hash, id);
  }
}

/** It finds the first of equal clauses. */
export function axiomIndex(formula: Formula): ClauseIndex {
  const index = new ClauseIndex(formula.variables, (id) => formula.clause(id));
  for (let id = formula.clauseCount; id > 0; id--) index.add(id);
  return index;
}

/** Gives the id of the first axiom with the given literals, and refuses any other clause. */
export function axiomFinder(formula: Formula): (literals: Ints, line?: number) => ClauseId {
  const index = axiomIndex(formula);
  return (literals, line) => {
    const id = index.find(literals);
    if (id !== undefined) return id;
    throw new InvalidProof(
      "not-an-axiom",
      `the formula lacks ${showClause(formula, literals)}`,
      line,
    );
  };
}

/** `IdTable` takes positive keys. */
function hashOf(literals: Ints): number {
  return (hashOfSet(literals) >>> 2) | 1;
}
