/** Charts as pgfplots source. */
import { words } from "../../figures/scene/label.js";
import { definitionsFor, texOf } from "../../figures/scene/tex.js";
import { texOfLaw } from "../laws/formula.js";
import { type Axis, type Chart, type Spot, tickLabel } from "./chart.js";
import { type DrawnSeries, drawingOf, type Sign } from "./drawing.js";

const MARKS = {
  circle: "*",
  square: "square*",
  triangle: "triangle*",
  diamond: "diamond*",
  star: "pentagon*",
};
const SIGNS: Partial<Record<Sign, string>> = { stopped: "$\\uparrow$ ", cramped: "$\\times$ " };
const LOOKS: Record<Sign, string> = {
  front: "const plot, black!20, line width=3pt",
  exact: "const plot, black, thick, dashed",
  floor: "area legend, red!70!black, fill=red, fill opacity=0.08",
  stopped: "only marks, mark=o",
  cramped: "only marks, mark=o",
  none: "empty legend",
};
const UNFINISHED = ["stopped", "cramped"] as const;

/** A document with a page for each chart. Each `tikzpicture` stands alone, to be copied into a paper. */
export function chartsAsPgfplots(charts: readonly Chart[]): string {
  const body = charts.flatMap(pictureOf);
  return [
    "\\documentclass[tikz,border=4pt]{standalone}",
    "\\usepackage{pgfplots}",
    "\\pgfplotsset{compat=1.16}",
    ...definitionsFor(body),
    "\\begin{document}",
    ...body,
    "\\end{document}\n",
  ].join("\n");
}

function pictureOf(chart: Chart): string[] {
  const { x, y, front, exact, series, legend } = drawingOf(chart);
  const { variable = "n", hidesVariable } = chart;
  const letter = chart.variable && !hidesVariable ? ` ${texOfLaw(undefined, variable)}` : "";
  const options = [
    `title={${prose(chart.title)}}, title style={yshift=1.5ex}, width=12cm, height=8cm`,
    ...axisOptions("x", x, prose(chart.xLabel) + letter),
    ...axisOptions("y", y, prose(chart.yLabel)),
    "grid=major, grid style={black!10}, scaled ticks=false, legend cell align=left",
    "legend style={at={(0,-0.18)}, anchor=north west, draw=none, font=\\small}",
  ];
  return [
    "\\begin{tikzpicture}",
    ...series.map(({ style, colour }) => `\\definecolor{series${style}}{HTML}{${colour}}`),
    `\\begin{axis}[\n  ${options.join(",\n  ")}]`,
    ...plot(LOOKS.floor, areaLeftOf(chart.floor, x, y)),
    ...plot(LOOKS.front, front),
    ...plot(LOOKS.exact, exact),
    ...series.flatMap((each) => plotsOf(each, variable)),
    ...legend.map(([sign, text]) => entry(LOOKS[sign], `${SIGNS[sign] ?? ""}${prose(text)}`)),
    "\\end{axis}",
    "\\end{tikzpicture}",
  ];
}

function areaLeftOf(edge: number | undefined, { min }: Axis, y: Axis): Spot[] {
  if (edge === undefined) return [];
  return [min, edge, edge, min].map((x, corner) => ({ x, y: corner < 2 ? y.min : y.max }));
}

function axisOptions(name: string, { isLog, min, max, ticks }: Axis, label: string): string[] {
  const range = `${name}min=${figure(min)}, ${name}max=${figure(max)}`;
  return [
    `${name}label={${label}}, ${name}mode=${isLog ? "log" : "normal"}, ${range}`,
    `${name}tick={${ticks}}, ${name}ticklabels={${ticks.map(tickLabel)}}`,
  ];
}

function plotsOf(series: DrawnSeries, variable: string): string[] {
  const { label, law, shape, marks } = series;
  const colour = `series${series.style}`;
  const look = `${colour}, mark=${MARKS[shape]}, mark size=2.8pt`;
  const hollow = `${look}, only marks, mark options={fill=white}`;
  return [
    law
      ? entry(
          `${look}, dashed, mark options={solid}`,
          `${prose(label)}: ${texOfLaw(law, variable)}`,
        )
      : entry(look, prose(label)),
    ...plot(colour, series.curve),
    ...plot(`${colour}, thick, dashed`, series.fitted),
    ...UNFINISHED.flatMap((ending) =>
      plot(`${hollow}, nodes near coords={${SIGNS[ending]?.trim()}}`, marks[ending]),
    ),
    ...plot(`${look}, only marks`, marks.finished),
  ];
}

function plot(options: string, spots: readonly Spot[] = []): string[] {
  if (spots.length === 0) return [];
  const coordinates = spots.map(({ x, y }) => `  (${figure(x)},${figure(y)})`);
  return [`\\addplot[${options}, forget plot] coordinates {`, ...coordinates, "};"];
}

function entry(options: string, tex: string): string {
  return `\\addlegendimage{${options}}\\addlegendentry{${tex}}`;
}

function figure(value: number): number {
  return Number(value.toFixed(4));
}

function prose(text: string): string {
  return texOf([words(text)]);
}
