/** Where everything on a chart lies, and how it looks. */
import { groupBy } from "../labels.js";
import { valueOfLaw } from "../laws/fit.js";
import { type Axis, axisOf, type Chart, type Ending, type Series, type Spot } from "./chart.js";

const SHAPES = ["circle", "square", "triangle", "diamond", "star"] as const;
/** Okabe and Ito's colours, without the yellow that is lost on white. */
const COLOURS = ["0072B2", "D55E00", "009E73", "CC79A7", "000000", "E69F00", "56B4E9"];
const LAW_STEPS = 40;

export interface Drawing {
  readonly x: Axis;
  readonly y: Axis;
  /** The corners of the two fronts, as stairs. */
  readonly front: readonly Spot[];
  readonly exact: readonly Spot[];
  readonly series: readonly DrawnSeries[];
  /** The lines below those of the series. */
  readonly legend: readonly (readonly [Sign, string])[];
}

export interface DrawnSeries extends Omit<Series, "marks"> {
  readonly shape: (typeof SHAPES)[number];
  readonly colour: string;
  readonly marks: Partial<Record<Ending, readonly Spot[]>>;
  /** The line of the law. The curve ends where it starts. */
  readonly fitted: readonly Spot[];
}

/** What a line of the legend shows before its words. */
export type Sign = "front" | "exact" | "floor" | "stopped" | "cramped" | "none";

export function drawingOf(chart: Chart): Drawing {
  const [x, y] = [axisOf(chart, "x"), axisOf(chart, "y")];
  const toRightEdge = (front: readonly Spot[]): Spot[] =>
    front.concat(front.slice(-1).map((last) => ({ x: x.max, y: last.y })));
  const exact = chart.exact?.front;
  const series = chart.series.map((each) => drawn(each, y));
  return {
    x,
    y,
    front: toRightEdge(chart.front),
    // It also rises to the top edge, as no run lies to the left of it.
    exact: exact ? [{ x: exact[0].x, y: y.max }, ...toRightEdge(exact)] : [],
    series,
    legend: legendOf(chart, series),
  };
}

function drawn(series: Series, y: Axis): DrawnSeries {
  const { style, law, curve } = series;
  // A run that is out of space can never finish. At the time that it took, it would look fast.
  const marks = series.marks.map((mark) =>
    mark.ending === "cramped" ? { ...mark, y: y.max } : mark,
  );
  return {
    ...series,
    // Both change from one series to the next, so that grey tells them apart too.
    shape: SHAPES[style % SHAPES.length],
    colour: COLOURS[style % COLOURS.length],
    marks: Object.fromEntries(groupBy(marks, ({ ending }) => ending)),
    curve: law ? curve.filter(({ x }) => x <= law.from) : curve,
    fitted: lawSpots(series).filter((spot) => y.min <= spot.y && spot.y <= y.max),
  };
}

/** The law over the sizes that it was fitted to. */
function lawSpots({ law, curve }: Series): Spot[] {
  if (!law) return [];
  const { from } = law;
  const to = curve[curve.length - 1].x;
  return Array.from({ length: LAW_STEPS + 1 }, (_, step) => {
    const part = step / LAW_STEPS;
    const x = from > 0 ? from * (to / from) ** part : to * part;
    return { x, y: valueOfLaw(law, x) };
  });
}

function legendOf({ front, exact, floor, note }: Chart, series: DrawnSeries[]): Drawing["legend"] {
  const has = (ending: Ending): boolean => series.some(({ marks }) => marks[ending]);
  const lines: [Sign, string | false | undefined][] = [
    ["none", series.some(({ law }) => law) && "dashed: fitted to these runs, and not proved"],
    ["front", front.length > 0 && "Pareto front of the finished runs"],
    ["exact", exact?.label],
    [
      "floor",
      floor !== undefined && `no refutation has space below ${floor}, by black-white pebbling`,
    ],
    ["stopped", has("stopped") && "unfinished: stopped at the limit on conflicts or time"],
    [
      "cramped",
      has("cramped") && "unfinished, on the top edge: the limit on space could not be kept",
    ],
    ["none", note],
  ];
  return lines.filter((line): line is [Sign, string] => Boolean(line[1]));
}
