/** Proofs that name the clauses behind each lemma: LRAT in order, TraceCheck in any order. */
import type { ClauseId, Formula, Literal } from "../../../cdcl-model/formula.js";
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { Ints } from "../../../cdcl-model/trace.js";
import { showClause } from "../../../io/notation.js";
import { FileIds } from "../file-ids.js";
import { InvalidProof, type Place } from "../invalid-proof.js";
import type { LemmaSink } from "../lemma-sink.js";
import { Database, Status } from "./database.js";
import { HintedRatCheck } from "./rat-hints.js";
import { type LeftOut, Omissions, prStepOf, type RedundantStep, ratStepOf } from "./redundancy.js";

/** Checks lemmas and passes them to a sink. Every id that it is given is the file's. */
export class HintedProof {
  private readonly database: Database;
  private readonly place: Place;
  private readonly ids = new FileIds();
  /** The lemmas that the database lacks, each with the step that it rests on. A tautology has none. */
  private readonly absent = new Map<number, RedundantStep | undefined>();
  private readonly known = new IntBuffer();
  private readonly omissions = new Omissions();
  /** From the first RAT or PR step on. */
  private rat: HintedRatCheck | undefined = undefined;

  constructor(formula: Formula, sink: LemmaSink, place: Place) {
    this.database = new Database(formula, sink);
    this.place = place;
    for (let id = 1; id <= formula.clauseCount; id++) this.database.fix(id);
  }

  /** Gives an axiom an id in the file. */
  name(id: number, axiom: ClauseId): void {
    this.ensureFree(id);
    this.ids.set(id, axiom);
  }

  /** Deleting a clause that is not there does no harm. */
  delete(id: number): void {
    if (this.ids.get(id) !== 0) this.ids.set(id, 0);
    else this.absent.delete(id);
    this.rat?.delete(id);
  }

  /** With the lemma false, each hint must be unit in turn, until one is falsified. */
  addByHints(id: number, literals: Ints, hints: Ints): void {
    const { line } = this.place;
    this.ensureFree(id);
    this.lookUp(hints);
    const pr = prStepOf(literals, line);
    if (pr && this.database.open(pr.clause) && this.followHints(id) === undefined) return;
    if (pr && !this.isResolution(hints) && this.leaveOut(id, pr, hints)) return;
    if (!this.open(id, literals)) return;
    const open = this.followHints(id);
    if (open === undefined) return;
    if (this.isResolution(hints) && open !== 0) {
      const hint = hints.find((each) => this.ids.get(each) === open);
      const message = `hint ${hint} of clause ${id} is neither unit nor falsified`;
      throw new InvalidProof("hint-not-unit", message, line);
    }
    if (this.isResolution(hints) || !this.leaveOut(id, ratStepOf(literals, line), hints)) {
      throw this.notImplied(id, pr?.clause ?? literals, hints);
    }
  }

  /** With the lemma false, unit propagation on the antecedents must reach a conflict. */
  addByAntecedents(id: number, literals: Ints, antecedents: Ints): void {
    const { database } = this;
    this.ensureFree(id);
    this.lookUp(antecedents);
    if (!this.open(id, literals)) return;
    database.falsify(database.lemma.view());
    const conflict = database.conflictAmong(this.known.view());
    if (conflict === undefined) throw this.notImplied(id, literals, antecedents);
    this.derive(id, conflict);
  }

  /** The resolvent of a trivial derivation: its literals that clash with none. */
  resolventOf(antecedents: Ints): Literal[] {
    const all = new Set<Literal>();
    this.lookUp(antecedents);
    for (const id of this.known.view()) {
      for (const literal of this.database.clauses.get(id)) all.add(literal);
    }
    return [...all].filter((literal) => !all.has(-literal));
  }

  outcome(): LeftOut | undefined {
    this.database.refuteIfTrivial();
    const { formula, contradiction } = this.database;
    return this.omissions.outcome(formula, contradiction !== undefined, "L");
  }

  /** False if the lemma is a tautology. */
  private open(id: number, literals: Ints): boolean {
    const isProper = this.database.open(literals);
    if (!isProper) this.absent.set(id, undefined);
    return isProper;
  }

  /**
   * Derives the open lemma from the known hints.
   * @returns nothing if that works. Otherwise the hint that is not unit, or 0 if they run out
   */
  private followHints(id: number): ClauseId | undefined {
    const { database } = this;
    const { data: known, length } = this.known;
    let at = 0;
    let status = Status.Settled;
    database.falsify(database.lemma.view());
    while (at < length && status === Status.Settled) status = database.propagate(known[at++]);
    if (status === Status.Falsified) return void this.derive(id, known[at - 1]);
    database.backtrack(0);
    return status === Status.Open ? known[at - 1] : 0;
  }

  private derive(id: number, conflict: ClauseId): void {
    const { database } = this;
    const lemma = database.deriveByTrail(database.lemma.view(), conflict);
    database.backtrack(0);
    database.fix(lemma);
    this.ids.set(id, lemma);
    this.rat?.add(id, database.lemma.view());
  }

  /** For a lemma that the known hints do not give. False if it is wrong. */
  private leaveOut(id: number, step: RedundantStep, hints: Ints): boolean {
    const rat = this.ratCheck();
    if (!rat.allows(step, hints)) return false;
    const origin = this.originOf(hints) ?? step;
    rat.add(id, step.clause);
    this.absent.set(id, origin);
    this.omissions.add(step, origin);
    return true;
  }

  private ratCheck(): HintedRatCheck {
    const { database, ids } = this;
    if (!this.rat) {
      this.rat = new HintedRatCheck();
      for (const id of ids.keys()) this.rat.add(id, database.clauses.get(ids.get(id)));
    }
    return this.rat;
  }

  /** A RAT or PR step has negative hints, or none. A lemma that rests on one names it. */
  private isResolution(hints: Ints): boolean {
    return hints.length > 0 && !hints.some((hint) => hint < 0) && !this.originOf(hints);
  }

  private originOf(hints: Ints): RedundantStep | undefined {
    return this.absent.get(hints.find((hint) => this.absent.get(hint) !== undefined) ?? 0);
  }

  /** Fills `known` with the database's ids of the hints, up to the first negative one. */
  private lookUp(hints: Ints): void {
    const { known, ids } = this;
    known.clear();
    for (let i = 0; i < hints.length && hints[i] > 0; i++) {
      const id = ids.get(hints[i]);
      if (id !== 0) known.push(id);
      else if (!this.absent.has(hints[i])) {
        const message = `clause ${hints[i]} is deleted, or was never added`;
        throw new InvalidProof("unknown-clause", message, this.place.line);
      }
    }
  }

  private ensureFree(id: number): void {
    if (this.ids.get(id) === 0 && !this.absent.has(id)) return;
    throw new InvalidProof("id-in-use", `id ${id} is in use`, this.place.line);
  }

  private notImplied(id: number, literals: Ints, hints: Ints): InvalidProof {
    const clause = showClause(this.database.formula, [...new Set(literals)]);
    const why = hints.length > 0 ? "does not follow from the clauses it names" : "has no hints";
    return new InvalidProof("not-implied", `clause ${id}, ${clause}, ${why}`, this.place.line);
  }
}
