/** The thread that prints and writes long files, while the main one makes their contents. */
import { printed, type Unprinted } from "../../io/printer.js";
import { writeAll } from "../files/system.js";
import { Channel } from "./channel.js";

export interface Message extends Unprinted {
  readonly descriptor: number;
  readonly path: string;
}

/** The replies are the messages of errors. */
const parent = Channel.toParent<Message, string>();

for (;;) {
  const message = parent.receive();
  try {
    writeAll(message.descriptor, message.path, printed(message));
  } catch (error) {
    parent.reply((error as Error).message);
  }
}
