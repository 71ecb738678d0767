/** The values that the columns of a result file may hold. */
import { InputError } from "../cdcl-model/errors.js";
import { quoted } from "../io/scanner.js";
import { KINDS, type Kind, type Row } from "./rows.js";

export const NOT_OURS = "this is not a result file of sweep";
export const REQUIRED = ["method", "instance", "status"];

const MODULE = /\.[cm]?[jt]s$/;

/** What a spreadsheet would run, also behind apostrophes, so that reading loses none of them. */
const FORMULA = /^'*(?:\s*[=+@-]|[\t\r])/;

/** Text with the apostrophe that keeps a spreadsheet from taking it for a formula. */
export function guarded(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** What a CSV cell says. One that is not of its column's type stays text, for `checkedRow` to refuse. */
export function cellValue(kind: Kind, cell: string): unknown {
  if (kind === "text" || typeof kind === "object") {
    return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
  }
  if (kind !== "flag" && /^\d+$/.test(cell)) return Number(cell);
  const word = cell.trim().toLowerCase();
  if (kind === "flag") return word === "true" || (word === "false" ? false : cell);
  // As a count, 12.000 and 12,000 may each be twelve or twelve thousand.
  const isAmbiguous = kind !== "fraction" && /^[1-9]\d{0,2}[.,]\d{3}$/.test(word);
  const isNumber = /^(\d+|\d*[.,]\d+)(e[+-]?\d+)?$/.test(word) && !isAmbiguous;
  return isNumber ? Number(word.replace(",", ".")) : cell;
}

/** Checks the values of a record, which has only our columns. A choice may be in any letter case. */
export function checkedRow(record: Record<string, unknown>): Row {
  const need = (columns: readonly string[]): void => {
    const missing = columns.find((column) => record[column] === undefined);
    if (missing) throw new InputError(`${NOT_OURS}: the row has no ${missing}`);
  };
  need(REQUIRED);
  for (const column in record) {
    const [kind, value] = [KINDS[column], record[column]];
    const expected = expectedOf(column, value);
    if (!expected) continue;
    const word = typeof value === "string" ? value.trim().toLowerCase() : undefined;
    const choice = typeof kind === "object" && kind.find((each) => each.toLowerCase() === word);
    if (!choice) throw new InputError(`${column} is ${expected}, not ${shown(value)}`);
    record[column] = choice;
  }
  // A row with neither a system nor an analysis is a run of the solver.
  if (record.status === "finished" && !record.levelZero && !record.system) need(["time", "space"]);
  return record as unknown as Row;
}

/** What the column holds, if the value is not that. */
function expectedOf(column: string, value: unknown): string | undefined {
  const kind = KINDS[column];
  if (typeof kind === "object") {
    if (kind.includes(value as string)) return undefined;
    if (column !== "method") return `one of ${kind.join(", ")}`;
    const isModule = typeof value === "string" && MODULE.test(value);
    return isModule ? undefined : `a module or one of ${kind.join(", ")}`;
  }
  if (kind === "flag") return typeof value === "boolean" ? undefined : "true or false";
  if (kind === "text") {
    if (typeof value !== "string") return "text";
    const isList = column !== "options" || value.split("&").every((pair) => /^[^=\s]+=/.test(pair));
    return isList ? undefined : "a list such as asPrinted=true&k=3";
  }
  const least = kind === "positive" ? 1 : 0;
  if (!Number.isFinite(value)) return "a number such as 1200 or 0.5";
  if (Number(value) < least) return `a number from ${least}`;
  if (column === "reduceGrowth" && Number(value) > 1) return "a number from 0 to 1";
  return kind === "fraction" || Number.isInteger(value) ? undefined : "a whole number";
}

function shown(value: unknown): unknown {
  if (typeof value === "object") return "a list or an object";
  return typeof value === "string" ? quoted(value) : value;
}
