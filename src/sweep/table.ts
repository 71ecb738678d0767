/** Reads result files: CSV or JSON Lines, also joined by `cat` or saved by a spreadsheet. */
import { CsvError, type Options, parse } from "csv-parse/browser/esm/sync";
import { InputError } from "../cdcl-model/errors.js";
import { type Input, verbatimTextOf } from "../io/input.js";
import { cellValue, checkedRow, NOT_OURS, REQUIRED } from "./cells.js";
import type { Layout } from "./layout.js";
import { COLUMNS, KINDS, type Kind, type Row, STATUSES } from "./rows.js";

export interface Table {
  readonly rows: Row[];
  /** The cells of each row in the columns that someone has added. */
  readonly added: Map<Row, Record<string, unknown>>;
  /** One for each header, and for each stretch of JSON Lines. */
  readonly layouts: Layout[];
  /** An interruption has left the start of one more row. */
  isCutOff: boolean;
}

/** A line of JSON, or the header of some CSV. */
const START =
  /^(?:[ \t]*\{[ \t]*(?:["}]|$)|(?=.*\bmethod\b)(?=.*\binstance\b).*\bstatus\b)[^\r\n]*/gim;
const CSV: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  trim: true,
  relax_quotes: true,
  relax_column_count: true,
  skip_empty_lines: true,
  skip_records_with_empty_values: true,
};

type Read<Cell> = (kind: Kind, cell: Cell) => unknown;

export function readTable(input: Input): Table {
  const text = verbatimTextOf(input);
  const table: Table = { rows: [], added: new Map(), layouts: [], isCutOff: false };
  /** @param read gives the value for a cell in one of our columns */
  const add = <T>(names: readonly string[], cells: readonly T[], read?: Read<T>): void => {
    const record: Record<string, unknown> = {};
    const others: [string, T][] = [];
    for (const [at, name] of names.entries()) {
      if ((cells[at] ?? "") === "") continue;
      if (!Object.hasOwn(KINDS, name)) others.push([name, cells[at]]);
      else record[name] = read ? read(KINDS[name], cells[at]) : cells[at];
    }
    const row = checkedRow(record);
    table.rows.push(row);
    if (others.length > 0) table.added.set(row, Object.fromEntries(others));
  };
  // The text before `done` is read. What follows it is in the last layout.
  let done = 0;
  const readUpTo = (end: number): void => {
    const layout = table.layouts.at(-1);
    const part = text.slice(done, end).trimEnd();
    if (layout?.format !== "csv") {
      if (/[^\s,;"]/.test(part.replace(/^sep=./, ""))) {
        const cause = layout
          ? "the line is not JSON"
          : "no header names method, instance and status";
        throw new InputError(`${NOT_OURS}: ${cause}`);
      }
    } else {
      const bytes = new TextEncoder().encode(part);
      let read = 0;
      const on_record = (cells: string[], info: { bytes: number }): undefined => {
        const { length } = layout.columns;
        if (cells.length !== length) {
          throw new InputError(`the row has ${cells.length} cells, and the header ${length}`);
        }
        add(layout.columns, cells, cellValue);
        read = info.bytes;
      };
      try {
        parse(bytes, { ...CSV, delimiter: layout.separator, on_record });
      } finally {
        done += new TextDecoder().decode(bytes.subarray(0, read)).length;
      }
    }
    done = end;
  };
  try {
    for (const { 0: line, index } of text.matchAll(START)) {
      const layout = layoutAt(line, text[index + line.length] === "\r");
      if (!layout) continue;
      readUpTo(index);
      if (layout.format === "jsonl") {
        const record = parsedJson(line);
        if (!record) throw new InputError(`${NOT_OURS}: the line is not one JSON object`);
        add(Object.keys(record), Object.values(record));
      }
      if (layout !== table.layouts.at(-1)) table.layouts.push(layout);
      done += line.length;
    }
    readUpTo(text.length);
  } catch (thrown) {
    const rest = text.slice(done).replace(/^[\s,;]*[\r\n]/, "");
    table.isCutOff = isCutOff(rest, table.layouts.at(-1));
    if (table.isCutOff) return table;
    const error = thrown instanceof CsvError ? new InputError(faultOf(thrown)) : thrown;
    if (error instanceof InputError)
      error.line = text.slice(0, text.length - rest.length).split(/\r\n?|\n/).length;
    throw error;
  }
  return table;
}

const JSON_LINES: Layout = { format: "jsonl", columns: [], separator: "", lineEnd: "\n" };

function layoutAt(line: string, hasReturn: boolean): Layout | undefined {
  if (line.trimStart().startsWith("{")) return JSON_LINES;
  for (const separator of [",", ";", "\t"]) {
    const columns: string[] = [];
    for (const cell of cellsOf(line, separator) ?? []) {
      // `Max Space` is `maxSpace`. To pass over a setting would make one point of several.
      const letters = cell.replace(/[\s_-]/g, "").toLowerCase();
      let name = COLUMNS.find((column) => column.toLowerCase() === letters) ?? cell;
      // A blank keeps columns of one name apart.
      while (columns.includes(name)) name += " ";
      columns.push(name);
    }
    if (!REQUIRED.every((name) => columns.includes(name))) continue;
    const twice = COLUMNS.find((name) => columns.includes(`${name} `));
    if (twice) throw new InputError(`the header names ${twice} twice`);
    return { format: "csv", columns, separator, lineEnd: hasReturn ? "\r\n" : "\n" };
  }
  return undefined;
}

/** The first record of the text, unless its quotation marks are wrong. */
function cellsOf(text: string, delimiter: string): string[] | undefined {
  return parse(text, { ...CSV, delimiter, to: 1, skip_records_with_error: true })[0];
}

/** Whether an interrupted write of ours could have left this end of a file. */
function isCutOff(rest: string, layout: Layout | undefined): boolean {
  const isOneLine = !/[\r\n]/.test(rest);
  const begins = (start: string): boolean => start.startsWith(rest) || rest.startsWith(start);
  if (begins('{"method":"')) return isOneLine && parsedJson(rest) === undefined;
  if (layout?.format !== "csv") {
    const isKnown = (name: string): boolean => COLUMNS.some((column) => column.startsWith(name));
    return isOneLine && begins("method,instance,") && rest.split(",").every(isKnown);
  }
  const { columns, separator } = layout;
  const cells = cellsOf(rest, separator);
  // A stray quotation mark swallows whole rows, and those must not be dropped.
  if (!cells) return !STATUSES.some((status) => rest.includes(separator + status));
  const isNote = cells.length === 1 && /\s/.test(rest);
  if (isNote || /[\r\n]/.test(rest.replace(/"[^"]*"/g, ""))) return false;
  if (cells.length !== columns.length) return cells.length < columns.length;
  const last = cells[cells.length - 1];
  const isPartial = STATUSES.some((status) => status !== last && status.startsWith(last));
  return isPartial && columns.at(-1) === "status";
}

function parsedJson(line: string): object | undefined {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function faultOf({ code }: CsvError): string {
  return `a quotation mark is ${code === "CSV_QUOTE_NOT_CLOSED" ? "not closed" : "out of place"}`;
}
