import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import { scrambled } from "../../collections/hash.js";

interface Stored {
  readonly id: ClauseId;
  readonly clause: Clause;
  readonly hash: number;
  /** Where the last search for an open literal ended, so that a long clause takes linear time. */
  resume: number;
}

/** Distinct clauses, to be found by id, by content and by literal. */
export class Database {
  /** The clauses of one literal. */
  protected readonly singletons = new Set<ClauseId>();
  private readonly variables: number;
  private readonly stored: (Stored | undefined)[] = [undefined];
  private readonly byHash = new Map<number, Stored[]>();
  /** At `variables + literal`: the number of the last call of `mark` that met it. */
  private readonly marks: Float64Array;
  private round = 0;
  /** The number of distinct literals that are marked. */
  private marked = 0;
  /** Only a second thought needs these, so they are listed when first asked for. */
  private occurrences: Map<Literal, Set<ClauseId>> | undefined;

  constructor(variables: number) {
    this.variables = variables;
    this.marks = new Float64Array(2 * variables + 1);
  }

  clause(id: ClauseId): Clause {
    return (this.stored[id] as Stored).clause;
  }

  idOf(clause: Clause): ClauseId | undefined {
    return this.findMarked(this.mark(clause));
  }

  clausesWith(literal: Literal): Iterable<ClauseId> {
    if (!this.occurrences) {
      this.occurrences = new Map();
      for (const each of this.stored) if (each) list(this.occurrences, each);
    }
    return this.occurrences.get(literal) ?? [];
  }

  /** The only literal of a clause whose negation does not hold, 0 for none, or undefined for more. */
  onlyOpen(id: ClauseId, holds: (literal: Literal) => boolean): Literal | undefined {
    const stored = this.stored[id] as Stored;
    const { clause } = stored;
    let open = 0;
    for (let left = clause.length, at = stored.resume; left > 0; left--, at++) {
      if (at === clause.length) at = 0;
      if (holds(-clause[at])) continue;
      stored.resume = at;
      if (open !== 0) return undefined;
      open = clause[at];
    }
    return open;
  }

  /** False, and nothing is added, if an equal clause is there. A repeated literal counts once. */
  protected add(id: ClauseId, literals: Clause): boolean {
    const hash = this.mark(literals);
    if (this.findMarked(hash)) return false;
    // A copy has no room to spare, unlike a list that was pushed to.
    const clause = this.marked < literals.length ? [...new Set(literals)] : literals.slice();
    const stored = { id, clause, hash, resume: 0 };
    this.stored[id] = stored;
    if (!this.byHash.get(hash)?.push(stored)) this.byHash.set(hash, [stored]);
    if (clause.length === 1) this.singletons.add(id);
    if (this.occurrences) list(this.occurrences, stored);
    return true;
  }

  protected remove(id: ClauseId): Clause {
    const stored = this.stored[id] as Stored;
    const { clause, hash } = stored;
    const alike = this.byHash.get(hash) as Stored[];
    if (alike.length > 1) alike.splice(alike.indexOf(stored), 1);
    else this.byHash.delete(hash);
    this.stored[id] = undefined;
    this.singletons.delete(id);
    for (const literal of clause) this.occurrences?.get(literal)?.delete(id);
    return clause;
  }

  /** Returns a hash that depends neither on the order of the literals nor on their repeats. */
  private mark(clause: Clause): number {
    const { marks, variables } = this;
    const round = ++this.round;
    let hash = 0;
    this.marked = 0;
    for (const literal of clause) {
      if (marks[variables + literal] === round) continue;
      marks[variables + literal] = round;
      hash = (hash + scrambled(literal)) | 0;
      this.marked++;
    }
    return hash;
  }

  private findMarked(hash: number): ClauseId | undefined {
    for (const { id, clause } of this.byHash.get(hash) ?? []) {
      if (clause.length === this.marked && clause.every(this.isMarked)) return id;
    }
    return undefined;
  }

  private readonly isMarked = (literal: Literal): boolean =>
    this.marks[this.variables + literal] === this.round;
}

function list(occurrences: Map<Literal, Set<ClauseId>>, { id, clause }: Stored): void {
  for (const literal of clause) {
    if (!occurrences.get(literal)?.add(id)) occurrences.set(literal, new Set([id]));
  }
}
