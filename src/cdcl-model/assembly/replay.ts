/** Feeds records to the kernel. `CompiledKernel` is the other side. */
import { Kernel } from "../kernel.js";
import { Machine } from "../machine.js";
import { CODE_MASK, Code } from "../records.js";
import { zero } from "./runtime.js";

let machine = zero<Machine>();
let kernel = zero<Kernel>();
let block: Int32Array = new Int32Array(0);
let current = 0;

export function start(variables: i32, axioms: i32, size: i32, scheme: i32, restarts: bool): void {
  machine = new Machine(variables, axioms, size);
  kernel = new Kernel(machine, scheme, restarts);
}

/** Where the host is to put the next block. */
export function room(length: i32): Int32Array {
  if (length > block.length) block = new Int32Array(2 * length + 4);
  return block;
}

/** The block holds where the first axiom starts and each one ends, and then their literals. */
export function addAxioms(count: i32): void {
  const before = count - block[0];
  let from = block[0];
  const last = block[count];
  for (let i = 1; i <= count; i++) {
    const to = i === count ? last : block[i];
    // The integer before the literals has been used, so it can hold their number.
    block[before + from] = to - from;
    machine.addClause(++machine.lastId, listAt(before + from), to - from);
    from = to;
  }
}

export function replay(length: i32): void {
  for (let at = 0; at < length; ) {
    current = at;
    const code = block[at++] & CODE_MASK;
    if (code === Code.Propagate) kernel.propagate(block[at++], block[at++]);
    else if (code === Code.Decide) kernel.decide(block[at++]);
    else if (code === Code.Delete) kernel.delete(block[at++]);
    else if (code === Code.Learn) {
      const id = block[at++];
      const literals = listAt(at);
      at += 1 + literals.length;
      const chain = listAt(at);
      at += 1 + chain.length;
      kernel.learn(id, literals, chain);
    } else if (code === Code.Restart) kernel.restart();
    else kernel.conclude(code === Code.Sat ? "SAT" : "UNSAT");
  }
}

function listAt(at: i32): Int32Array {
  if (<u32>block[at] >= <u32>(block.length - at)) unreachable();
  return changetype<Int32Array>(changetype<usize>(block) + 4 + 4 * at);
}

/** Where the record starts that was refused. */
export function place(): i32 {
  return current;
}

export function mode(): string {
  return machine.mode;
}

export function scheme(): i32 {
  return machine.widestScheme;
}

export function measure(index: i32): f64 {
  return <f64>load<i64>(changetype<usize>(machine.measures) + 8 * index);
}

export function positionOf(literal: i32): i32 {
  return machine.trail.positionOf(literal);
}

export function lastId(): i32 {
  return machine.lastId;
}

export function reducing(): bool {
  return machine.reducing;
}

export function cells(): Int32Array {
  return machine.arena.cells;
}

/** The addresses of the learned clauses, among zeros. */
export function learned(): Int32Array {
  return machine.arena.learned.addresses;
}

export function trailLength(): i32 {
  return machine.trail.length;
}

export function literals(): Int32Array {
  return machine.trail.literals;
}

export function reasons(): Int32Array {
  return machine.trail.reasons;
}
