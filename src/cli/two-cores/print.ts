/** Long files are printed and written on a second core. One thread serves them all. */
import type { PrintingOutput } from "../../io/byte-writer.js";
import { Limit, printed, type Unprinted } from "../../io/printer.js";
import { FileError, writeAll } from "../files/system.js";
import { Channel } from "./channel.js";
import type { Message } from "./printer-thread.js";

/** After so many blocks, which are some 3 MB, a file is likely to repay the start of a thread. */
const LONG_FILE_BLOCKS = 16;
/** How far the first core may run ahead: 10 MB. */
const SLOTS = 32;

let printer: Channel<Message, string> | undefined;
let failure: string | undefined;
/** Shared memory, used in turn. To transfer a buffer would slow down every typed array. */
const slots: SharedArrayBuffer[] = [];
let turn = 0;
/** The blocks that wait for the thread to start. The first core prints them only if it must. */
const held: Message[] = [];

/** Writes to an open file. Call `finishPrinting` before the file is used in any other way. */
export function printingTo(descriptor: number, path: string): PrintingOutput {
  function write(bytes: Uint8Array): void {
    finishPrinting();
    writeAll(descriptor, path, bytes);
  }
  function print(block: Unprinted): void {
    if (held.length === SLOTS) finishPrinting();
    waitForAllBut(SLOTS - 1);
    if (held.length === LONG_FILE_BLOCKS) printer ??= Channel.toThread("printer");
    held.push({ descriptor, path, ...inNextSlot(block) });
    if (printer?.startsWithin(0)) for (const message of held.splice(0)) printer.send(message);
  }
  return Object.assign(write, { print });
}

/** Waits until all is written. @throws FileError if any of it could not be */
export function finishPrinting(): void {
  for (const block of held.splice(0)) writeAll(block.descriptor, block.path, printed(block));
  waitForAllBut(0);
}

function waitForAllBut(count: number): void {
  printer?.waitForAllBut(count);
  failure ??= printer?.takeReply();
  if (failure !== undefined) throw new FileError(failure);
}

function inNextSlot({ bytes, inserts, strings }: Unprinted): Unprinted {
  slots[turn] ??= new SharedArrayBuffer(5 * Limit.Length);
  const slot = slots[turn];
  turn = (turn + 1) % SLOTS;
  const copy = {
    bytes: new Uint8Array(slot, 0, bytes.length),
    inserts: new Int32Array(slot, Limit.Length, inserts.length),
    strings,
  };
  copy.bytes.set(bytes);
  copy.inserts.set(inserts);
  return copy;
}
