import type { Outcome } from "../../entries/outcome.js";
import { print } from "../files/files.js";

export const enum Exit {
  Success = 0,
  /** An illegal or unfinished trace or proof, a failed construction, or an unexpected claim. */
  Failure = 1,
  /** Bad usage, unreadable input or a limit. */
  Unusable = 2,
}

/** The option that every command has. */
export interface JsonOption {
  readonly json?: boolean;
}

export type Row = readonly [label: string, value: string | number];

/** Prints the result of a command in the form that was asked for. */
export function printResult(options: JsonOption, json: object, text: string): void {
  print(options.json ? JSON.stringify(json) : text);
}

/** Prints what a checker says, and sets the exit status by it. */
export function printOutcome(
  { headline, rows, json, finished }: Outcome,
  options: JsonOption,
): void {
  printResult(options, json, table(headline, rows));
  process.exitCode = finished ? Exit.Success : Exit.Failure;
}

/** A headline over labelled values. A value of several lines stays in its column. */
export function table(headline: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  const lines = rows.map(([label, value]) => {
    const text = String(value).replaceAll("\n", `\n  ${" ".repeat(width)}`);
    return `  ${label.padEnd(width)}${text}`;
  });
  return [headline, ...lines].join("\n");
}
