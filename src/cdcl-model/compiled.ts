/** The two modules of WebAssembly that `assembly` is built into, as JavaScript sees them. */
import { BINARIES } from "./assembly/binaries.js";
import { Cell } from "./clause-arena.js";
import { LimitError } from "./errors.js";
import type { ClauseList, Formula, Literal } from "./formula.js";
import type { Kernel } from "./kernel.js";
import type { Machine } from "./machine.js";
import { type Measures, noMeasures } from "./measures.js";
import { Breach, type Rank, type Rule, refuse, SCHEMES, type Scheme } from "./rules.js";
import { NO_REASON } from "./trail.js";
import type { Mode } from "./view.js";

type Exports<Name extends string> = Record<Name, (...values: number[]) => number>;

const PAGE_BYTES = 1 << 16;
const SPARE_BYTES = 1 << 22;

const modules = new Map<string, WebAssembly.Module>();

/** An instance of a module, with a memory of its own. */
class Instance<Name extends string> {
  readonly call: Exports<Name>;
  private readonly memory: WebAssembly.Memory;

  /**
   * @param bytes about how much it will need. Memory costs nothing until it is touched, but once one
   * has grown, V8 checks each access to any typed array, and JavaScript is 8% slower
   */
  constructor(name: keyof typeof BINARIES, bytes: number) {
    const binary = BINARIES[name];
    const module = modules.get(binary) ?? new WebAssembly.Module(decoded(binary));
    modules.set(binary, module);
    this.memory = new WebAssembly.Memory({
      initial: Math.ceil((bytes + SPARE_BYTES) / PAGE_BYTES),
    });
    const entry = { breach: (rule: number) => refuse(this.stringAt(rule) as Rule) };
    const { exports } = new WebAssembly.Instance(module, { entry, env: { memory: this.memory } });
    this.call = exports as Exports<Name>;
  }

  get bytes(): number {
    return this.memory.buffer.byteLength;
  }

  /** An array of the module. Like any view of its memory, it is valid until the next call. */
  intsAt(address: number): Int32Array {
    const { buffer } = this.memory;
    const [length] = new Int32Array(buffer, address >>> 0, 1);
    return new Int32Array(buffer, (address >>> 0) + 4, length);
  }

  /** AssemblyScript keeps a string as UTF-16, after its length in bytes. */
  stringAt(address: number): string {
    const { buffer } = this.memory;
    const [bytes] = new Int32Array(buffer, address - 4, 1);
    return String.fromCharCode(...new Uint16Array(buffer, address, bytes / 2));
  }
}

function decoded(latin1: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(latin1.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = latin1.charCodeAt(i);
  return bytes;
}

/** Nothing where WebAssembly is turned off, or cannot have the memory that it asks for. */
function ifPossible<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** What the compiled scanner made of some lines. It is lent until the next call. */
export interface Scanned {
  readonly integers: Int32Array;
  readonly lines: number;
}

/** A line number must fit in the head of a record. */
const MOST_SCANNED_BYTES = 1 << 22;

/** Reads whole lines that are plain, with spaces between words. For any others it gives nothing. */
export class CompiledScanner {
  private readonly wasm = new Instance<
    "room" | "elements" | "literals" | "ends" | "lines" | "names"
  >("scan", MOST_SCANNED_BYTES);

  static start(): CompiledScanner | undefined {
    return ifPossible(() => new CompiledScanner());
  }

  /** The records of lines that follow the header of a trace. */
  elements(text: Uint8Array): Scanned | undefined {
    return this.scan(text, () => this.wasm.call.elements(text.length));
  }

  /**
   * Adds the clauses in lines of DIMACS to a list, and gives the comments that may name a variable.
   * @param list none before the header, where only comments may stand
   */
  clauses(text: Uint8Array, list?: ClauseList): { lines: number; names: Uint8Array } | undefined {
    const { wasm } = this;
    const [variables, before] = list ? [list.variables, list.literals.length] : [-1, 0];
    if (list?.isOpen) return undefined;
    const scanned = this.scan(text, () => wasm.call.literals(text.length, variables, before));
    if (!scanned) return undefined;
    list?.literals.append(scanned.integers);
    list?.ends.append(wasm.intsAt(wasm.call.ends()));
    return { lines: scanned.lines, names: this.text(wasm.call.names()) };
  }

  private scan(text: Uint8Array, run: () => number): Scanned | undefined {
    if (text.length > MOST_SCANNED_BYTES) return undefined;
    try {
      this.text(text.length).set(text);
      return { integers: this.wasm.intsAt(run()), lines: this.wasm.call.lines() };
    } catch (error) {
      if (error instanceof WebAssembly.RuntimeError) return undefined;
      throw error;
    }
  }

  private text(length: number): Uint8Array {
    const { buffer, byteOffset } = this.wasm.intsAt(this.wasm.call.room(length));
    return new Uint8Array(buffer, byteOffset, length);
  }
}

/** Where the compiled kernel stopped, and the rule that it found broken there, if any. */
export interface Stop {
  readonly place: number;
  readonly rule?: Rule;
}

/** No array more than doubles in a call, so from this size the memory stays below its 4 GiB. */
const MOST_BYTES = 1.25 * 2 ** 30;
const MOST_RECORDS = 1 << 22;

/** The functions of `assembly/replay.ts`. */
type KernelExport =
  | ("start" | "room" | "addAxioms" | "replay" | "place")
  | ("mode" | "scheme" | "measure" | "positionOf" | "lastId" | "reducing")
  | ("cells" | "learned" | "trailLength" | "literals" | "reasons");

/** `Kernel` and its machine, in WebAssembly. It goes as far as it can, and then hands over its state. */
export class CompiledKernel {
  private readonly wasm: Instance<KernelExport>;

  static start(formula: Formula, scheme: Rank, restarts: boolean): CompiledKernel | undefined {
    return ifPossible(() => new CompiledKernel(formula, scheme, restarts));
  }

  private constructor(formula: Formula, scheme: Rank, restarts: boolean) {
    const { variables, clauseCount, literalCount } = formula;
    // The arrays of the trail and of the chain checker, and the arena with room to grow.
    const bytes = 4 * (15 * variables + 16 * clauseCount + 1.5 * literalCount);
    if (bytes > MOST_BYTES) throw new RangeError("too large");
    const wasm = new Instance<KernelExport>("replay", bytes);
    this.wasm = wasm;
    wasm.call.start(variables, clauseCount, literalCount, scheme, Number(restarts));
    for (const { ends, literals } of formula.batches()) {
      const room = wasm.intsAt(wasm.call.room(ends.length + literals.length));
      room.set(ends);
      room.set(literals, ends.length);
      wasm.call.addAxioms(ends.length - 1);
    }
  }

  /** Takes the records before the place that it returns. The one there has changed nothing. */
  replay(records: Int32Array): Stop {
    const { wasm } = this;
    if (wasm.bytes > MOST_BYTES || records.length > MOST_RECORDS) return { place: 0 };
    try {
      wasm.intsAt(wasm.call.room(records.length)).set(records);
      wasm.call.replay(records.length);
      return { place: records.length };
    } catch (error) {
      if (error instanceof Breach) return { place: wasm.call.place(), rule: error.fault.rule };
      throw new LimitError("the system has no more memory for the clause database");
    }
  }

  get mode(): Mode {
    return this.wasm.stringAt(this.wasm.call.mode()) as Mode;
  }

  get scheme(): Scheme {
    return SCHEMES[this.wasm.call.scheme()];
  }

  get measures(): Measures {
    const measures = noMeasures();
    for (const [index, key] of Object.keys(measures).entries()) {
      measures[key as keyof Measures] = this.wasm.call.measure(index);
    }
    return measures;
  }

  /** For a literal of the formula. */
  positionOf(literal: Literal): number {
    return this.wasm.call.positionOf(literal);
  }

  /**
   * Brings a new machine for the same formula into this state. Its kernel accepts the trail again,
   * as a learned clause is unit no earlier than at the level that it jumped back to.
   */
  handOver(machine: Machine, kernel: Kernel): void {
    const { wasm } = this;
    const { call } = wasm;
    const cells = wasm.intsAt(call.cells());
    for (const address of wasm.intsAt(call.learned())) {
      if (address === 0) continue;
      const literals = cells.subarray(address + Cell.Literals);
      machine.addClause(cells[address + Cell.Id], literals, cells[address + Cell.Size]);
    }
    const [literals, reasons] = [wasm.intsAt(call.literals()), wasm.intsAt(call.reasons())];
    for (let at = 1; at <= call.trailLength(); at++) {
      if (reasons[at] === NO_REASON) kernel.decide(literals[at]);
      else kernel.propagate(literals[at], cells[reasons[at] + Cell.Id]);
    }
    machine.lastId = call.lastId();
    machine.reducing = call.reducing() === 1;
    machine.widestScheme = call.scheme();
    Object.assign(machine.measures, this.measures);
  }
}
