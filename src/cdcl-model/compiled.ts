/** The two modules of WebAssembly that `assembly` is built into, as JavaScript sees them. */
import { BINARIES } from "./assembly/binaries.js";
import type { ClauseList } from "./formula.js";
import { type Rule, refuse } from "./rules.js";

type Exports<Name extends string> = Record<Name, (...values: number[]) => number>;

const PAGE_BYTES = 1 << 16;
const SPARE_BYTES = 1 << 22;

const modules = new Map<string, WebAssembly.Module>();

/** An instance of a module, with a memory of its own. */
export class Instance<Name extends string> {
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
  private stringAt(address: number): string {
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
export function ifPossible<T>(make: () => T): T | undefined {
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
