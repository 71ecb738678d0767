/** Charts as one SVG, drawn by Observable Plot. */
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { printable } from "../../figures/scene/label.js";
import { PALETTE } from "../../figures/scene/palette.js";
import { formulaOfLaw } from "../laws/formula.js";
import { type Axis, type Chart, type Ending, type Series, type Spot, tickLabel } from "./chart.js";
import { type Drawing, type DrawnSeries, drawingOf, type Sign } from "./drawing.js";

const WIDTH = 640;
const PLOT_HEIGHT = 380;
const MARGIN = { marginLeft: 72, marginRight: 20, marginTop: 46, marginBottom: 48 };
const LEGEND_ROW = 19;
const FONT_SIZE = 13;
/** No font is at hand to measure with. */
const LETTER_WIDTH = 0.55 * FONT_SIZE;
const [PAPER, INK, MUTED, RULE, RED, RED_WASH] = (
  ["paper", "ink", "muted", "rule", "red", "redWash"] as const
).map((colour) => PALETTE[colour].light);
const XY = { x: "x", y: "y" };
const FRONT = { ...XY, stroke: RULE, strokeWidth: 5, strokeLinecap: "butt" };
const EXACT = { ...XY, stroke: INK, strokeWidth: 1.4, strokeDasharray: "5 3" };
const LAW = { strokeWidth: 1.8, strokeDasharray: "6 4" };
/** The sign of an unfinished run stands this far above its mark. */
const LIFT = -12;

/** The charts one above the other, dark on their own white ground, so that any page can show them. */
export function chartsAsSvg(charts: readonly Chart[]): string {
  const { document } = parseHTML("<!doctype html><html></html>");
  const longest = charts
    .flatMap((chart) => [chart.title, ...chart.series.map((each) => nameOf(each, chart))])
    .reduce((most, { length }) => Math.max(most, length), 0);
  const width = Math.max(WIDTH, Math.ceil(MARGIN.marginLeft + 40 + LETTER_WIDTH * longest));
  let height = 0;
  const panels = charts
    .flatMap((chart) => {
      const drawing = drawingOf(chart);
      return [plotOf(chart, drawing), legendPlotOf(chart, drawing, width)];
    })
    .map((options) => {
      const panel = Plot.plot({ ...options, width, document });
      // Plot's own style sheet and font are for a page, not for a file.
      panel.querySelector("style")?.remove();
      for (const name of ["class", "font-family", "font-size"]) panel.removeAttribute(name);
      panel.setAttribute("y", String(height));
      height += options.height ?? 0;
      return panel.outerHTML;
    });
  const size = `width="${width}" height="${height}"`;
  const look = `color="${INK}" font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${size} ${look} role="img">`,
    `<rect ${size} rx="4" fill="${PAPER}"/>`,
    // Plot prints coordinates to the last bit.
    ...panels.map((panel) => panel.replace(/ (?:d|transform|c?[xy][12]?)="[^"]*"/g, shortened)),
    "</svg>\n",
  ].join("\n");
}

function shortened(attribute: string): string {
  return attribute.replace(/(\.\d\d)\d+/g, "$1");
}

function plotOf(chart: Chart, { x, y, front, exact, series }: Drawing): Plot.PlotOptions {
  const scale = ({ isLog, min, max }: Axis): Plot.ScaleOptions => ({
    type: isLog ? "log" : "linear",
    domain: [min, max],
  });
  const labelled = { text: tickLabel, labelAnchor: "center", labelArrow: "none" } as const;
  const { floor, variable, hidesVariable } = chart;
  const xLabel = variable && !hidesVariable ? `${chart.xLabel} ${variable}` : chart.xLabel;
  return {
    ...MARGIN,
    height: PLOT_HEIGHT,
    x: scale(x),
    y: scale(y),
    marks: [
      floor === undefined ? null : floorOf({ x: x.min, y: y.min }, { x: floor, y: y.max }),
      Plot.gridX(x.ticks),
      Plot.gridY(y.ticks),
      Plot.axisX(x.ticks, { ...labelled, label: printable(xLabel), labelOffset: 38 }),
      Plot.axisY(y.ticks, { ...labelled, label: printable(chart.yLabel), labelOffset: 66 }),
      Plot.frame({ stroke: MUTED }),
      Plot.text([printable(chart.title)], { frameAnchor: "top-left", dy: -34, fontWeight: "bold" }),
      Plot.line(front, { ...FRONT, curve: "step-after" }),
      chart.exact && Plot.line(exact, { ...EXACT, curve: "step-after" }),
      series.map((each) => [curveOf(each, each.curve), curveOf(each, each.fitted, LAW)]),
      series.map((each) => marksOf(each, each.marks)),
    ],
  };
}

/** The area between two corners, with a line on its right. */
function floorOf(from: Spot, to: Spot): Plot.Markish {
  return [
    Plot.rect([null], { x1: from.x, x2: to.x, y1: from.y, y2: to.y, fill: RED_WASH }),
    Plot.ruleX([to.x], { y1: from.y, y2: to.y, stroke: RED, strokeWidth: 1.4 }),
  ];
}

function curveOf({ colour }: DrawnSeries, spots: readonly Spot[], look?: object): Plot.Markish {
  if (spots.length < 2) return null;
  return Plot.line(spots, { ...XY, stroke: `#${colour}`, strokeWidth: 1.2, ...look });
}

function nameOf({ label, law }: Omit<Series, "marks">, { variable }: Chart): string {
  return printable(law ? `${label}: ${formulaOfLaw(law, variable)}` : label);
}

function marksOf({ shape, colour }: DrawnSeries, marks: DrawnSeries["marks"]): Plot.Markish {
  const { finished = [], stopped = [], cramped = [] } = marks;
  const line = { ...XY, stroke: `#${colour}`, strokeWidth: 1.2 };
  const dot = { ...line, symbol: shape, r: 4 };
  return [
    Plot.dot([...stopped, ...cramped], { ...dot, fill: PAPER }),
    Plot.dot(finished, { ...dot, fill: line.stroke }),
    Plot.vector(stopped, { ...line, length: 10, dy: LIFT }),
    Plot.dot(cramped, { ...dot, symbol: "times", dy: LIFT + 1 }),
  ];
}

/** Plot's own legends are HTML. This one is a plot in pixels. */
function legendPlotOf(chart: Chart, drawing: Drawing, width: number): Plot.PlotOptions {
  const marks: Plot.Markish[] = [];
  const x = MARGIN.marginLeft + 10;
  let y = -LEGEND_ROW / 2;
  const add = (text: string, sample: (ends: Spot[]) => Plot.Markish, room = LEGEND_ROW): void => {
    y += room;
    marks.push(sample([x - 10, x + 10].map((end) => ({ x: end, y }))));
    marks.push(Plot.text([{ x: x + 20, y }], { ...XY, text: () => text, textAnchor: "start" }));
  };
  for (const series of drawing.series) {
    add(nameOf(series, chart), (ends) => [
      curveOf(series, ends, series.law && LAW),
      marksOf(series, { finished: [{ x, y }] }),
    ]);
  }
  const unfinished = (ending: Ending): Plot.Markish => {
    const sample = drawing.series.find((each) => each.marks[ending]);
    return sample && marksOf(sample, { [ending]: [{ x, y: y + 5 }] });
  };
  const samples: Record<Sign, (ends: Spot[]) => Plot.Markish> = {
    front: (ends) => Plot.line(ends, FRONT),
    exact: (ends) => Plot.line(ends, EXACT),
    floor: () => floorOf({ x: x - 10, y: y - 6 }, { x: x + 10, y: y + 6 }),
    stopped: () => unfinished("stopped"),
    cramped: () => unfinished("cramped"),
    none: () => null,
  };
  for (const [sign, text] of drawing.legend) {
    add(text, samples[sign], LEGEND_ROW + (sign === "stopped" || sign === "cramped" ? 7 : 0));
  }
  const height = Math.ceil(y + LEGEND_ROW);
  const pixels = (extent: number): Plot.ScaleOptions => ({
    domain: [0, extent],
    range: [0, extent],
  });
  return { height, margin: 0, axis: null, x: pixels(width), y: pixels(height), marks };
}
