/** `Kernel` and its machine in WebAssembly. `assembly/replay.ts` is the other side. */
import { Instance, ifPossible } from "./compiled.js";
import type { ClauseId, Formula, Literal } from "./formula.js";
import type { IntList, MachineState } from "./machine-view.js";
import type { Measures } from "./measures.js";
import { Code } from "./records.js";
import { Breach, type Rank, type Rule } from "./rules.js";
import type { Ints, TraceSink, Verdict } from "./trace.js";
import type { ModeCode } from "./view.js";

/** The integers in which the module shows its state after each call. */
export const enum Shown {
  TrailLength,
  Level,
  LastId,
  Scheme,
  Reducing,
  UnitCount,
  FalsifiedCount,
  Visits,
  /** Arrays move only when this does. Their addresses follow. */
  HeapMark,
  Block,
  Cells,
  Learned,
  Positions,
  Literals,
  Reasons,
  Levels,
  Units,
  Falsified,
  Measures,
  Length,
}

/** Where the compiled kernel stopped, and the rule that it found broken there, if any. */
export interface Stop {
  readonly place: number;
  readonly rule?: Rule;
}

/** The element has a number that is no 32-bit integer, or the memory is nearly full. */
export class Declined extends Error {}

/** No array more than doubles in a call, so from this size the memory stays below its 4 GiB. */
const MOST_BYTES = 1.25 * 2 ** 30;
const MOST_RECORDS = 1 << 22;
const NOTHING: Int32Array = new Int32Array();

type Export =
  | ("start" | "room" | "addAxioms" | "replay" | "place" | "show" | "settle")
  | ("addressOf" | "propagatedBy");

/**
 * It takes elements one by one or as records, and JavaScript reads its arrays where they lie. An
 * element that it refuses or declines has changed nothing.
 */
export class CompiledKernel implements TraceSink, MachineState {
  readonly trail: { -readonly [Key in keyof MachineState["trail"]]: MachineState["trail"][Key] };
  readonly arena: { cells: Int32Array; addressOf(id: ClauseId): number };
  readonly propagatedBy: (id: ClauseId) => number;
  private readonly wasm: Instance<Export>;
  private readonly call: Instance<Export>["call"];
  private readonly unitList = { data: NOTHING, length: 0 };
  private readonly falsifiedList = { data: NOTHING, length: 0 };
  /** The mode, once the watches have been settled. */
  private settled: ModeCode | undefined = undefined;
  private shown = NOTHING;
  private block = NOTHING;
  private counts: Float64Array = new Float64Array();
  private heapMark = 0;
  /** The most integers that a call may have: none, once the memory is nearly full. */
  private most = 0;

  static start(formula: Formula, scheme: Rank, restarts: boolean): CompiledKernel | undefined {
    return ifPossible(() => new CompiledKernel(formula, scheme, restarts));
  }

  private constructor(formula: Formula, scheme: Rank, restarts: boolean) {
    const { variables, clauseCount, literalCount } = formula;
    // The arrays of the trail and of the chain checker, and the arena with room to grow.
    const bytes = 4 * (15 * variables + 16 * clauseCount + 1.5 * literalCount);
    if (bytes > MOST_BYTES) throw new RangeError("too large");
    const wasm = new Instance<Export>("replay", bytes);
    const { start, room, addAxioms, addressOf, propagatedBy } = wasm.call;
    start(variables, clauseCount, literalCount, scheme, Number(restarts));
    for (const { ends, literals } of formula.batches()) {
      const block = wasm.intsAt(room(ends.length + literals.length));
      block.set(ends);
      block.set(literals, ends.length);
      addAxioms(ends.length - 1);
    }
    const arrays = { positions: NOTHING, literals: NOTHING, reasons: NOTHING, levels: NOTHING };
    this.wasm = wasm;
    this.call = wasm.call;
    this.trail = { length: 0, level: 0, falsum: variables + 1, ...arrays };
    this.arena = { cells: NOTHING, addressOf: (id) => ((id | 0) === id ? addressOf(id) : 0) };
    this.propagatedBy = (id) => ((id | 0) === id ? propagatedBy(id) : 0);
    this.locate();
  }

  /** Takes the records before the place that it returns. */
  replay(records: Int32Array): Stop {
    if (records.length > this.most) return { place: 0 };
    try {
      this.room(records.length).set(records);
      this.take(records.length);
      return { place: records.length };
    } catch (error) {
      if (!(error instanceof Breach)) throw error;
      this.call.show();
      this.follow();
      return { place: this.call.place(), rule: error.fault.rule };
    }
  }

  decide(literal: Literal): void {
    this.takeShort(Code.Decide, 2, literal, 0);
  }

  propagate(literal: Literal, reason: ClauseId): void {
    this.takeShort(Code.Propagate, 3, literal, reason);
  }

  learn(id: ClauseId, literals: Ints, chain: Ints): void {
    const block = this.room(4 + literals.length + chain.length);
    block[0] = Code.Learn;
    block[1] = integer(id);
    this.take(putList(block, putList(block, 2, literals), chain));
  }

  delete(id: ClauseId): void {
    this.takeShort(Code.Delete, 2, id, 0);
  }

  restart(): void {
    this.takeShort(Code.Restart, 1, 0, 0);
  }

  conclude(verdict: Verdict): void {
    if (verdict !== "SAT" && verdict !== "UNSAT") throw new Declined();
    this.takeShort(verdict === "SAT" ? Code.Sat : Code.Unsat, 1, 0, 0);
  }

  get mode(): ModeCode {
    return this.settled ?? this.settle();
  }

  get units(): IntList {
    if (this.settled === undefined) this.settle();
    return this.unitList;
  }

  get falsified(): IntList {
    if (this.settled === undefined) this.settle();
    return this.falsifiedList;
  }

  get lastId(): ClauseId {
    return this.shown[Shown.LastId];
  }

  get widestScheme(): Rank {
    return this.shown[Shown.Scheme];
  }

  get reducing(): boolean {
    return this.shown[Shown.Reducing] === 1;
  }

  get visits(): number {
    this.settle();
    return this.shown[Shown.Visits];
  }

  get learnedAddresses(): Int32Array {
    return this.wasm.intsAt(this.shown[Shown.Learned]);
  }

  get measures(): Measures {
    const { counts } = this;
    return {
      time: counts[0],
      space: counts[1],
      decisions: counts[2],
      propagations: counts[3],
      learned: counts[4],
      deletions: counts[5],
      restarts: counts[6],
      resolutions: counts[7],
    };
  }

  /** The block always has room for a record without lists. */
  private takeShort(code: Code, length: number, first: number, second: number): void {
    const { block } = this;
    block[0] = code;
    block[1] = integer(first);
    block[2] = integer(second);
    this.take(length);
  }

  private room(length: number): Int32Array {
    if (!(length <= this.most)) throw new Declined();
    if (length > this.block.length) {
      this.call.room(length);
      this.locate();
    }
    return this.block;
  }

  private take(length: number): void {
    this.settled = undefined;
    try {
      this.call.replay(length);
    } finally {
      this.follow();
    }
  }

  private settle(): ModeCode {
    this.settled = this.call.settle();
    this.follow();
    this.unitList.length = this.shown[Shown.UnitCount];
    this.falsifiedList.length = this.shown[Shown.FalsifiedCount];
    return this.settled;
  }

  private follow(): void {
    // If the memory has grown, the old views are empty, and this finds that too.
    if (this.shown[Shown.HeapMark] !== this.heapMark) this.locate();
    this.trail.length = this.shown[Shown.TrailLength];
    this.trail.level = this.shown[Shown.Level];
  }

  private locate(): void {
    const { wasm, trail } = this;
    const shown = wasm.intsAt(wasm.call.show());
    const array = (which: Shown): Int32Array => wasm.intsAt(shown[which]);
    this.shown = shown;
    this.heapMark = shown[Shown.HeapMark];
    this.most = wasm.bytes > MOST_BYTES ? 0 : MOST_RECORDS;
    this.block = array(Shown.Block);
    this.counts = new Float64Array(shown.buffer, shown[Shown.Measures], 8);
    this.arena.cells = array(Shown.Cells);
    this.unitList.data = array(Shown.Units);
    this.falsifiedList.data = array(Shown.Falsified);
    trail.positions = array(Shown.Positions);
    trail.literals = array(Shown.Literals);
    trail.reasons = array(Shown.Reasons);
    trail.levels = array(Shown.Levels);
  }
}

/** WebAssembly would take 1.5 for 1. */
function integer(value: number): number {
  if ((value | 0) !== value) throw new Declined();
  return value;
}

/** Returns where the list ends. */
function putList(block: Int32Array, at: number, values: Ints): number {
  const length = integer(values.length);
  block[at] = length;
  for (let i = 0; i < length; i++) block[at + 1 + i] = integer(values[i]);
  return at + 1 + length;
}
