/** A long trace file is scanned on a second core, while the first replays it. */
import { InputError } from "../../cdcl-model/errors.js";
import type { TraceSink } from "../../cdcl-model/trace.js";
import { readTrace, recordsTo, wantsCommentary } from "../../systems/cdcl/formats/trace-reader.js";
import { nameOf, noteInput, readFile, sizeOf } from "../files/files.js";
import { Channel } from "./channel.js";
import type { Message } from "./scanner-thread.js";

/** Below this, a second thread takes longer to start than it saves. */
const LONG_TRACE_BYTES = 1 << 23;
const START_MS = 2000;

/**
 * As `readTrace` on the file, to be streamed once. The scan starts now, so call this before other
 * slow work. It gives nothing for a pipe or a short file, or if no thread can be had.
 */
export function traceOnSecondCore(path: string): ((sink: TraceSink) => void) | undefined {
  // Two readers of /dev/fd/3 share one position on some systems.
  if (sizeOf(path) < LONG_TRACE_BYTES || noteInput(path).descriptor !== undefined) return undefined;
  const scanner = Channel.toThread<Message, ArrayBuffer>("scanner", path);
  if (!scanner) return undefined;
  return (sink) => {
    try {
      if (!wantsCommentary(sink) && scanner.startsWithin(START_MS)) receive(scanner, path, sink);
      else readFile(path, (input) => readTrace(input)(sink));
    } finally {
      scanner.stop();
    }
  };
}

function receive(scanner: Channel<Message, ArrayBuffer>, path: string, sink: TraceSink): void {
  const output = recordsTo(sink);
  for (let message = scanner.receive(); message.kind !== "end"; message = scanner.receive()) {
    if (message.kind === "crash") throw message.error;
    if (message.kind === "bad input") {
      throw Object.assign(new InputError(message.message, message.line), { file: nameOf(path) });
    }
    const { records, start } = message;
    output(records, start);
    scanner.reply(records.buffer, records.buffer);
  }
}
