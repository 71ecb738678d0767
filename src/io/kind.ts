/** What a file holds, by its first lines. The reader that is chosen then judges all of it. */
import { type Input, linesOf, peek } from "./input.js";
import { byteOf, Scanner } from "./scanner.js";

export type Kind = "formula" | "graph" | "trace" | "steps" | "binary";

const LINES_LOOKED_AT = 100;
const COMMENTS = [..."c#%"].map(byteOf);

/** `graph [`, perhaps after pairs such as `Creator "igraph"`. */
export const GML: RegExp = /^(?:\w+\s+(?:"[^"]*"|[\w.+-]+)\s+)*graph\s*\[\s*(?:[a-z_]\w*\s|\]|$)/i;
/** A variable may be called `graph`, but then no brace comes before the first `|`. */
const DOT = /^(?:\/\*|(?:strict|graph|digraph)(?=[\s{"</#])(?:"[^"]*"|[^|∨"{])*(?<![_^])\{)/i;

const SHAPES: readonly (readonly [Kind, RegExp])[] = [
  ["formula", /^p\s+cnf\b/],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: no text has these
  ["binary", /[\0-\x08]/],
  ["graph", GML],
  ["graph", DOT],
  ["graph", /^(?:C\b.*\n)*(?:p\s+(?:edges?|col)\b|\d+[ \t]*\n)/],
  ["trace", /^(?:p\s+trace\b|(?:d|u\s+-?\d+)\s+-?\d+[ \t]*\n)/],
  ["steps", /^(?:\d+[.:]?\s+)?(?:"[^\n]*"|[^\s="]+)\s*=\s*[01]\s*\//],
];

/** What the input is meant to be. It reads to the end, which closes a file. */
export function kindOf(input: Input): Kind {
  const [, blocks] = peek(linesOf(input), 0);
  const kind = kindOfStart(firstLinesOf(blocks));
  for (const _ of blocks);
  return kind;
}

/**
 * The first lines that are a comment in no format: enough for `kindOfStart` and `GML`. They only tell
 * which reader to call, so bytes that are not UTF-8 pass here, and are left for that reader to refuse.
 */
export function firstLinesOf(input: Input): string {
  const scanner = new Scanner(input);
  // The names of a large formula's variables fill whole blocks.
  scanner.shortcut = (block) => (/^[^c\n]/m.test(new TextDecoder().decode(block)) ? undefined : 0);
  const start: string[] = [];
  while (start.length < LINES_LOOKED_AT && scanner.nextLine()) {
    if (COMMENTS.includes(scanner.peek())) continue;
    const line = scanner.comment();
    if (!line.startsWith("//")) start.push(`${line}\n`);
  }
  return start.join("");
}

/** Any text that looks like nothing else may be named clauses. */
export function kindOfStart(start: string): Kind {
  return SHAPES.find(([, shape]) => shape.test(start))?.[0] ?? "formula";
}
