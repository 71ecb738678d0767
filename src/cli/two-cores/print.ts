/** Long files are printed and written on a second core. One thread serves them all. */
import type { PrintingOutput } from "../../io/byte-writer.js";
import { Limit, printed, type Unprinted } from "../../io/printer.js";
import { FileError, writeAll } from "../files/system.js";
import { Channel } from "./channel.js";
import type { Message } from "./printer-thread.js";

/** After so many blocks, which are some 4 MB, a file is likely to repay the start of a thread. */
const LONG_FILE_BLOCKS = 16;
/** How far the first core may run ahead: 10 MB. */
const SLOTS = 32;

let blocks = 0;
let printer: Channel<Message, string> | undefined;
let failure: string | undefined;
/** Shared memory, used in turn. To transfer a buffer would slow down every typed array. */
const slots: SharedArrayBuffer[] = [];

/** Writes to an open file. Call `finishPrinting` before the file is used in any other way. */
export function printingTo(descriptor: number, path: string): PrintingOutput {
  function write(bytes: Uint8Array): void {
    finishPrinting();
    writeAll(descriptor, path, bytes);
  }
  function print(block: Unprinted): void {
    if (++blocks === LONG_FILE_BLOCKS) printer = Channel.toThread("printer");
    if (!printer?.startsWithin(0)) write(printed(block));
    else {
      waitForAllBut(SLOTS - 1);
      printer.send({ descriptor, path, ...inNextSlot(block) });
    }
  }
  return Object.assign(write, { print });
}

/** Waits until all is written. @throws FileError if any of it could not be */
export function finishPrinting(): void {
  waitForAllBut(0);
}

function waitForAllBut(count: number): void {
  printer?.waitForAllBut(count);
  failure ??= printer?.takeReply();
  if (failure !== undefined) throw new FileError(failure);
}

function inNextSlot({ bytes, inserts, strings }: Unprinted): Unprinted {
  slots[blocks % SLOTS] ??= new SharedArrayBuffer(5 * Limit.Length);
  const slot = slots[blocks % SLOTS];
  const copy = {
    bytes: new Uint8Array(slot, 0, bytes.length),
    inserts: new Int32Array(slot, Limit.Length, inserts.length),
    strings,
  };
  copy.bytes.set(bytes);
  copy.inserts.set(inserts);
  return copy;
}
