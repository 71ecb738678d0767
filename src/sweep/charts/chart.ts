/** What is drawn, apart from how. SVG and pgfplots show the same charts. */
import type { Law } from "../laws/fit.js";

export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** A run is `stopped` by a limit on conflicts or time, or `cramped` by its limit on space. */
export type Ending = "finished" | "stopped" | "cramped";

export interface Mark extends Spot {
  readonly ending: Ending;
}

export interface Series {
  readonly label: string;
  /** The same in every chart of a figure. */
  readonly style: number;
  readonly marks: readonly Mark[];
  /** Through the medians over seeds, where every seed finished. */
  readonly curve: readonly Spot[];
  readonly law?: Law;
}

/** What is proved of all runs on a formula. */
export interface Bounds {
  /** No refutation has less space. */
  readonly floor?: number;
  /** The least time in each space, from left to right. The label says of which runs. */
  readonly exact?: { readonly label: string; readonly front: readonly Spot[] };
}

export interface Chart extends Bounds {
  readonly title: string;
  readonly xLabel: string;
  /** The letter of the laws, which follows `xLabel` unless that is the user's. */
  readonly variable?: string;
  readonly hidesVariable?: boolean;
  readonly yLabel: string;
  readonly series: readonly Series[];
  /** The Pareto front, from left to right. Empty if the chart has none. */
  readonly front: readonly Spot[];
  /** About the points that are not drawn. */
  readonly note?: string;
}

export interface Axis {
  readonly isLog: boolean;
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly number[];
}

const LOG_FROM_RATIO = 8;
const PADDING = 0.09;
const MOST_TICKS = 8;

export function axisOf(chart: Chart, coordinate: keyof Spot): Axis {
  const all = chart.series.flatMap(({ marks }) => marks);
  const placed = all.filter(({ ending }) => coordinate === "x" || ending !== "cramped");
  const values = (placed.length > 0 ? placed : all).map((mark) => mark[coordinate]);
  values.push(...(chart.exact?.front ?? []).map((spot) => spot[coordinate]));
  if (coordinate === "x" && chart.floor !== undefined) values.push(chart.floor);
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  if (least > 0 && most >= LOG_FROM_RATIO * least && !(coordinate === "x" && wantsLinearX(chart))) {
    const margin = (most / least) ** PADDING;
    const [min, max] = [least / margin, most * margin];
    const ticks = [[1, 2, 5], [1, 3], [1]].map((digits) =>
      roundNumbers(digits, max).filter((tick) => tick >= min),
    );
    return {
      isLog: true,
      min,
      max,
      ticks: ticks.find(({ length }) => length <= MOST_TICKS) ?? ticks[2],
    };
  }
  const margin = PADDING * (most - least) || 1;
  const [min, max] = [least - margin, most + margin];
  const step =
    roundNumbers([1, 2, 5], 10 * max).find((each) => MOST_TICKS * each >= max - min) ?? 1;
  const ticks: number[] = [];
  for (let tick = Math.max(0, Math.ceil(min / step)) * step; tick <= max; tick += step)
    ticks.push(tick);
  return { isLog: false, min, max, ticks };
}

/** A logarithmic size would bend an exponential, and any polynomial whose values are not logarithmic. */
function wantsLinearX(chart: Chart): boolean {
  const kinds = chart.series.map(({ law }) => law?.kind);
  if (kinds.includes("exponential")) return true;
  return kinds.every((kind) => kind === "polynomial") && !axisOf(chart, "y").isLog;
}

function roundNumbers(digits: readonly number[], max: number): number[] {
  const powers = Array.from({ length: Math.floor(Math.log10(max)) + 1 }, (_, power) => 10 ** power);
  return powers
    .flatMap((power) => digits.map((digit) => digit * power))
    .filter((each) => each <= max);
}

const TICK_FORMAT = new Intl.NumberFormat("en-US", {
  notation: "compact",
  maximumSignificantDigits: 15,
});

/** `500`, `2K`, `10M`. */
export function tickLabel(value: number): string {
  return TICK_FORMAT.format(value);
}
