/** The line `p FORMAT …`, with which formulas, traces and trees with lemmas start. */
import { byteOf, quoted, type Scanner } from "./scanner.js";

export const HEADER: number = byteOf("p");

/**
 * Takes the words `p FORMAT`, and leaves the rest of the line.
 * @param form the whole line, as an error shows it
 * @param advice for a file with no header at all
 */
export function readFormat(scanner: Scanner, form: string, advice = ""): void {
  const expected = `expected the header "${form}"`;
  if (scanner.peek() !== HEADER || scanner.letter() === 0) {
    scanner.fail(`${expected}, but found ${quoted(scanner.word())}${advice && ` (${advice})`}`);
  }
  const format = `p ${scanner.word()}`;
  if (!form.startsWith(`${format} `)) scanner.fail(`${expected}, but this is ${quoted(format)}`);
}

/** Takes the line `p FORMAT 1`. @param contents what such files hold, such as "traces" */
export function readVersion1(
  scanner: Scanner,
  format: string,
  contents: string,
  advice?: string,
): void {
  readFormat(scanner, `p ${format} 1`, advice);
  const version = scanner.integer("the version of the format");
  if (version !== 1) scanner.fail(`this release reads ${contents} of version 1, not ${version}`);
  scanner.expectLineEnd();
}
