import type { Names } from "../cdcl-model/formula.js";
import { ascending } from "../cdcl-model/view.js";
import { byteOf, type Scanner } from "./scanner.js";

const COMMENT = byteOf("c");
const VARNAME = byteOf("v");

/**
 * The `c varname N NAME` lines of a file. They are not parsed until a name is asked for, which the
 * check of a legal trace never does.
 */
export class NameComments {
  private readonly comments: string[] = [];
  private names: Map<number, string> | undefined;

  /** Call at the start of each comment line. */
  read(scanner: Scanner): void {
    if (scanner.letter() !== COMMENT || scanner.peek() !== VARNAME) return;
    this.comments.push(scanner.comment());
  }

  /** Takes what `read` would have kept of some lines. */
  keep(comments: Uint8Array): void {
    if (comments.length > 0) this.comments.push(new TextDecoder().decode(comments));
  }

  /** For a `Formula`. */
  readonly lookup: Names = Object.assign((variable: number) => this.all().get(variable), {
    among: () => [...this.all().keys()].sort(ascending),
  });

  private all(): Map<number, string> {
    if (this.names) return this.names;
    this.names = new Map();
    for (const line of this.comments.join("\n").split("\n")) {
      const match = /^varname\s+(\d+)\s+(.+)$/.exec(line.trimEnd());
      // A comment may hold any bytes, so one that is not UTF-8 is only a comment.
      if (match && !line.includes("\ufffd")) this.names.set(Number(match[1]), match[2].normalize());
    }
    return this.names;
  }
}
