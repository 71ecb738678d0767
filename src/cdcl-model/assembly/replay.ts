/** Feeds records to the kernel. `CompiledKernel` is the other side. */
import { Shown } from "../compiled-kernel.js";
import { Kernel } from "../kernel.js";
import { Machine } from "../machine.js";
import { CODE_MASK, Code } from "../records.js";
import type { Trail } from "../trail.js";
import { heapMark, zero } from "./runtime.js";

let machine = zero<Machine>();
let kernel = zero<Kernel>();
let block: Int32Array = new Int32Array(64);
let current = 0;
const shown: Int32Array = new Int32Array(Shown.Length);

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
  show();
}

function listAt(at: i32): Int32Array {
  if (<u32>block[at] >= <u32>(block.length - at)) unreachable();
  return changetype<Int32Array>(changetype<usize>(block) + 4 + 4 * at);
}

/** Where the record starts that was refused. */
export function place(): i32 {
  return current;
}

/** Says in `shown` what the state is, and where its arrays are. */
export function show(): Int32Array {
  const trail = machine.trail;
  shown[Shown.TrailLength] = trail.length;
  shown[Shown.Level] = trail.level;
  shown[Shown.LastId] = machine.lastId;
  shown[Shown.Scheme] = machine.widestScheme;
  shown[Shown.Reducing] = machine.reducing ? 1 : 0;
  if (shown[Shown.HeapMark] !== heapMark()) showArrays(trail);
  return shown;
}

/** Apart from `show`, as it visits the watches, which a learned clause makes needless. */
export function settle(): i32 {
  const mode = machine.mode;
  shown[Shown.UnitCount] = machine.units.length;
  shown[Shown.FalsifiedCount] = machine.falsified.length;
  shown[Shown.Visits] = machine.visits;
  show();
  return mode;
}

function showArrays(trail: Trail): void {
  shown[Shown.HeapMark] = heapMark();
  shown[Shown.Block] = changetype<i32>(block);
  shown[Shown.Cells] = changetype<i32>(machine.arena.cells);
  shown[Shown.Learned] = changetype<i32>(machine.learnedAddresses);
  shown[Shown.Positions] = changetype<i32>(trail.positions);
  shown[Shown.Literals] = changetype<i32>(trail.literals);
  shown[Shown.Reasons] = changetype<i32>(trail.reasons);
  shown[Shown.Levels] = changetype<i32>(trail.levels);
  shown[Shown.Units] = changetype<i32>(machine.watches.units.data);
  shown[Shown.Falsified] = changetype<i32>(machine.watches.falsified.data);
  shown[Shown.Measures] = changetype<i32>(machine.measures);
}

export function addressOf(id: i32): i32 {
  return machine.arena.addressOf(id);
}

export function propagatedBy(id: i32): i32 {
  return machine.propagatedBy(id);
}
