/** The thread that scans a trace, while the main one reads the formula and replays. */
import { InputError } from "../../cdcl-model/errors.js";
import { scanTrace } from "../../systems/cdcl/formats/trace-reader.js";
import { chunksOf } from "../files/files.js";
import { Channel } from "./channel.js";

export type Message =
  /** The buffer passes to and fro, as shared memory is slower to copy. */
  | { readonly kind: "records"; readonly records: Int32Array<ArrayBuffer>; readonly start: number }
  | { readonly kind: "end" }
  | { readonly kind: "bad input"; readonly message: string; readonly line?: number }
  | { readonly kind: "crash"; readonly error: unknown };

const BUFFER_LENGTH = 1 << 16;
/** How far the scanner may run ahead: 16 MB. */
const MOST_UNREAD = 64;

const parent = Channel.toParent<Message, ArrayBuffer>();
const [, , path] = process.argv;

function sendRecords(lent: Int32Array, start: number): void {
  parent.waitForAllBut(MOST_UNREAD);
  const spare = parent.takeReply();
  const fits = spare && spare.byteLength >= lent.byteLength;
  const buffer = fits ? spare : new ArrayBuffer(4 * Math.max(lent.length, BUFFER_LENGTH));
  const records = new Int32Array(buffer, 0, lent.length);
  records.set(lent);
  parent.send({ kind: "records", records, start }, buffer);
}

try {
  scanTrace(chunksOf(path, true), sendRecords);
  parent.send({ kind: "end" });
} catch (error) {
  if (!(error instanceof InputError)) parent.send({ kind: "crash", error });
  else parent.send({ kind: "bad input", message: error.message, line: error.line });
}
