/** A trace as a numbered listing in LaTeX, like the paper's Figure 8. */
import type { Formula } from "../../cdcl-model/formula.js";
import type { Trace } from "../../cdcl-model/trace.js";
import type { Report } from "../../systems/cdcl/interpreter.js";
import { check } from "../../systems/cdcl/replay.js";
import { callTex } from "../notation.js";
import { rounded } from "../scene/geometry.js";
import { widthOf } from "../scene/metrics.js";
import { definitionsFor, latexOf, texOf } from "../scene/tex.js";
import { type Row, type RowOptions, Rows } from "./rows.js";

export interface LatexOptions extends RowOptions {
  /** Default: two, but one for a listing that is short or has long lines. */
  readonly columns?: number;
  /** A whole document. Otherwise a fragment for `\input`. */
  readonly standalone?: boolean;
}

export interface LatexListing {
  readonly report: Report;
  /** An illegal trace has none. */
  readonly latex?: string;
}

/** In em: for one procedure, and for all together. */
const INDENT = 0.8;
const DEEPEST = 6;
const SHORT = 16;
const COLUMN_IN_EM = 24;

/** The first argument of each is its indentation in em. A document may define its own. */
const MACROS = String.raw`\providecommand*\pebbletraceline[3]{\par\noindent\hangindent\dimexpr#1em+2em\relax
  \llap{\scriptsize#2\enspace}\hspace*{#1em}#3\par}
\providecommand*\pebbletracestep[2]{\pebbletraceline{#1}{}{\quad{\scriptsize#2}}}
\providecommand*\pebbletraceheading[2]{\smallskip\pebbletraceline{#1}{}{#2}\nopagebreak}`;
const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{multicol,graphicx}
\pagestyle{empty}`;

/**
 * Replays a trace and lists it.
 * @throws FigureTooLarge if the listing would have thousands of lines
 */
export function latexListing(
  formula: Formula,
  trace: Trace,
  { columns, standalone = false, ...options }: LatexOptions = {},
): LatexListing {
  const observer = new Rows(formula, options);
  const report = check(formula, trace, { observer });
  if (!report.legal) return { report };
  const { rows } = observer;
  const fragment = fragmentOf(formula, rows, columns ?? columnsFor(rows));
  return { report, latex: latexOf(fragment, standalone && PREAMBLE) };
}

function fragmentOf(formula: Formula, rows: readonly Row[], columns: number): string[] {
  const depths = rows.map(({ depth }) => depth);
  const least = Math.min(...depths);
  const indent = Math.min(INDENT, DEEPEST / (Math.max(...depths) - least));
  const body = rows.map((row) => commandOf(formula, row, rounded(indent * (row.depth - least))));
  const digits = Math.max(
    1,
    ...rows.map((row) => (row.kind === "line" ? String(row.number ?? "").length : 0)),
  );
  const margin = `\\leftskip=${rounded(0.5 * digits + 0.5)}em`;
  return [
    "% Needs \\usepackage{multicol,graphicx}.",
    "\\begingroup",
    ...definitionsFor(body),
    MACROS,
    ...(columns > 1 ? [`\\begin{multicols}{${columns}}\\raggedcolumns`] : []),
    `\\small\\raggedright\\parskip=0pt ${margin}`,
    // An empty listing still makes a page.
    ...(body.length > 0 ? body : ["\\null\\par"]),
    ...(columns > 1 ? ["\\end{multicols}"] : []),
    "\\endgroup",
  ];
}

function columnsFor(rows: readonly Row[]): number {
  const long = rows.filter((row) => row.kind === "line" && widthOf(row.label, 1) > COLUMN_IN_EM);
  return rows.length <= SHORT || long.length > rows.length / 4 ? 1 : 2;
}

function commandOf(formula: Formula, row: Row, indent: number): string {
  if (row.kind === "heading")
    return `\\pebbletraceheading{${indent}}{${callTex(formula, row.procedure)}}`;
  if (row.kind === "step") return `\\pebbletracestep{${indent}}{${texOf(row.label)}}`;
  return `\\pebbletraceline{${indent}}{${row.number ?? ""}}{${texOf(row.label)}}`;
}
