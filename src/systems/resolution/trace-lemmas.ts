import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import { IdTable } from "../../cdcl-model/id-table.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { RecordReader } from "../../cdcl-model/records.js";
import { Rank } from "../../cdcl-model/rules.js";
import {
  type Ints,
  stream,
  type Trace,
  type TraceSink,
  type Verdict,
} from "../../cdcl-model/trace.js";
import { clauseOf, type SolverView } from "../../cdcl-model/view.js";
import { Interpreter, type Report } from "../cdcl/interpreter.js";
import { reportOn } from "../cdcl/replay.js";
import { Chain, type LemmaSink } from "./lemma-sink.js";
import { Strengthener } from "./strengthener.js";

/** In place of an id, which the trace does not give it. */
const EMPTY_CLAUSE = 0;

/**
 * Replays a trace, and passes on its learned clauses and deletions as they are accepted. A
 * refutation ends with the empty clause, derived from its last conflict. Memory follows the clause
 * database, and not the length of the trace.
 */
export function streamTraceLemmas(formula: Formula, trace: Trace, sink: LemmaSink): Report {
  const interpreter = new Interpreter(formula);
  return replay(interpreter, trace, new TraceLemmas(formula, interpreter, sink));
}

/**
 * As `streamTraceLemmas`, but each lemma is the very resolvent of its chain, which no pivot enters
 * again. The sink may rely on neither pivots, nor `fix`, nor the literals of a deleted lemma.
 */
export function streamExactLemmas(formula: Formula, trace: Trace, sink: LemmaSink): Report {
  const interpreter = new Interpreter(formula).accelerate(Rank.Cutting);
  return replay(interpreter, trace, new ExactLemmas(formula, interpreter, sink));
}

function replay(interpreter: Interpreter, trace: Trace, lemmas: TraceLemmas): Report {
  const report = reportOn(interpreter, {}, () => stream(trace, lemmas));
  if (report.legal && report.verdict === "UNSAT") lemmas.deriveEmptyClause();
  return report;
}

class TraceLemmas implements TraceSink {
  readonly borrows = true;
  protected readonly interpreter: Interpreter;
  protected readonly sink: LemmaSink;
  protected readonly chain = new Chain();
  /** Where on the trail the pivots of the chain were. */
  protected readonly positions = new IntBuffer();
  /** Lemma ids by the trace's ids. Checkers index arrays by id, so gaps are closed. */
  private readonly ids = new IdTable();
  /** Up to here no id was skipped, so these need no entry. Most traces skip none. */
  private lastUnchanged: ClauseId;
  protected lastId: ClauseId;
  private readonly literals = new IntBuffer();

  constructor(formula: Formula, interpreter: Interpreter, sink: LemmaSink) {
    this.interpreter = interpreter;
    this.sink = sink;
    this.lastUnchanged = formula.clauseCount;
    this.lastId = formula.clauseCount;
  }

  protected get view(): SolverView {
    return this.interpreter.view;
  }

  decide(literal: Literal): void {
    this.interpreter.decide(literal);
  }

  propagate(literal: Literal, reason: ClauseId): void {
    this.interpreter.propagate(literal, reason);
    if (this.view.level === 0) this.sink.fix?.(literal, this.idOf(reason));
  }

  learn(id: ClauseId, literals: Ints, reasons: Ints): void {
    // The pivots are read first, as the backjump takes them off the trail.
    this.startChain(reasons[0]);
    for (let i = 1; i < reasons.length; i++) this.extendChain(reasons[i]);
    this.interpreter.learn(id, literals, reasons);
    this.add(id, this.lemmaOf(id, literals));
  }

  delete(id: ClauseId): void {
    this.view.copyClause(id, this.literals);
    this.interpreter.delete(id);
    this.remove(id, this.literals.view());
  }

  restart(): void {
    this.interpreter.restart();
  }

  conclude(verdict: Verdict): void {
    this.interpreter.conclude(verdict);
  }

  /** At a conflict of level 0, every literal on the trail has a reason. */
  deriveEmptyClause(): void {
    const { view } = this;
    const [conflict] = view.falsifiedClauses();
    const met = new Set(clauseOf(view, conflict));
    this.startChain(conflict);
    for (let position = view.trailLength; position > 0; position--) {
      if (!met.has(-view.literalAt(position))) continue;
      const reason = view.reasonAt(position) as ClauseId;
      this.extendChain(reason);
      for (const literal of clauseOf(view, reason)) met.add(literal);
    }
    this.add(EMPTY_CLAUSE, this.lemmaOf(EMPTY_CLAUSE, []));
  }

  private startChain(conflict: ClauseId): void {
    this.chain.start(conflict);
    this.positions.clear();
    this.positions.push(0);
  }

  private extendChain(reason: ClauseId): void {
    const position = this.view.propagatedBy(reason);
    this.chain.push(reason, this.view.literalAt(position));
    this.positions.push(position);
  }

  /** The lemma for a clause that was just derived by the chain at hand. */
  protected lemmaOf(id: ClauseId, stated: Ints): Ints {
    if (id === EMPTY_CLAUSE) return stated;
    this.view.copyClause(id, this.literals);
    return this.literals.view();
  }

  protected add(id: ClauseId, literals: Ints): void {
    const { chain } = this;
    const { data } = chain.ids;
    if (id === ++this.lastId) this.lastUnchanged = id;
    else for (let i = 0; i < chain.length; i++) data[i] = this.idOf(data[i]);
    this.sink.add(this.lastId, literals, chain);
    if (id > this.lastUnchanged) this.ids.add(id, this.lastId);
  }

  protected remove(id: ClauseId, literals: Ints): void {
    this.sink.delete?.(this.idOf(id), literals);
    if (id > this.lastUnchanged) this.ids.remove(id);
  }

  private idOf(id: ClauseId): ClauseId {
    return id <= this.lastUnchanged ? id : this.ids.get(id);
  }
}

const NOTHING: Ints = new Int32Array();

/** Until a trace leaves the cutting schemes, its clauses and chains are exact as they stand. */
class ExactLemmas extends TraceLemmas {
  /** At `variables + literal`: the value of `lastId` when the literal was last read. */
  private readonly seenAfter: Int32Array;
  private readonly reader = new RecordReader();
  private strengthener: Strengthener | undefined = undefined;

  /** Hears of the elements that the compiled kernel has accepted, and needs no view for them. */
  private readonly accepted: TraceSink = {
    borrows: true,
    decide() {},
    propagate() {},
    restart() {},
    learn: (id, literals, chain) => {
      this.chain.ids.copy(chain as Int32Array, 0, chain.length);
      this.add(id, this.withoutRepeats(literals));
    },
    delete: (id) => this.remove(id, NOTHING),
  };

  constructor(formula: Formula, interpreter: Interpreter, sink: LemmaSink) {
    super(formula, interpreter, sink);
    this.seenAfter = new Int32Array(2 * formula.variables + 1);
  }

  takeRecords(records: Int32Array): number {
    const taken = this.interpreter.takeRecords(records);
    this.reader.feed(this.accepted, records, 0, taken);
    return taken;
  }

  override delete(id: ClauseId): void {
    super.delete(id);
    this.strengthener?.forget(id);
  }

  protected override lemmaOf(id: ClauseId, stated: Ints): Ints {
    if (this.view.scheme !== "asserting") return this.withoutRepeats(stated);
    this.strengthener ??= new Strengthener(this.view);
    return this.strengthener.strengthen(id, this.chain, this.positions.view());
  }

  private withoutRepeats(literals: Ints): Ints {
    const { seenAfter, lastId } = this;
    const variables = seenAfter.length >> 1;
    for (let i = 0; i < literals.length; i++) {
      if (seenAfter[variables + literals[i]] === lastId) return [...new Set(literals)];
      seenAfter[variables + literals[i]] = lastId;
    }
    return literals;
  }
}
