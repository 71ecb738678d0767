import { type Input, linesOf } from "./input.js";
import { decoded } from "./text.js";

/** A piece of a file, and the number of the line on which it starts. */
export interface TextLine {
  readonly text: string;
  readonly line?: number;
}

/** The lines that are not blank, trimmed. They are read a block at a time. */
export function* textLinesOf(input: Input): Generator<Required<TextLine>> {
  let line = 1;
  for (const bytes of linesOf(input)) {
    const block = decoded(bytes, line).replace(/\r\n?/g, "\n");
    for (let start = 0, end = 0; start < block.length; start = end + 1, line++) {
      end = block.indexOf("\n", start);
      const text = block.slice(start, end).trim();
      if (text !== "") yield { text, line };
    }
  }
}
