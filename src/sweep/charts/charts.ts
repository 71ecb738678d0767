import { type Growth, valuesOf } from "../growth.js";
import { groupBy, inOrder, labeller, titleOf } from "../labels.js";
import { median } from "../laws/fit.js";
import { meaningOf, measureOf } from "../measures.js";
import { keyOf, POINT_COLUMNS, type Row } from "../rows.js";
import type { Bounds, Chart, Ending, Series, Spot } from "./chart.js";

const ALL_BUT_SEED = POINT_COLUMNS.filter((column) => column !== "seed");

/** Time against space, one chart for each formula on which something was measured. */
export function tradeOffCharts(
  unordered: readonly Row[],
  bounds?: ReadonlyMap<string, Bounds>,
): Chart[] {
  const rows = inOrder(unordered);
  const labelOf = labeller(rows, ["tree", "budget", "maxSpace"]);
  const styles = [...new Set(rows.map(labelOf))];
  const spaceOf = ({ space = 0 }: Row): number => space;
  return Array.from(byFormula(rows), ([title, members]) => {
    const series = Array.from(groupBy(members, labelOf), ([label, runs]) => ({
      label,
      style: styles.indexOf(label),
      ...pointsOf(runs, spaceOf, "time", (row) => keyOf(row, ALL_BUT_SEED)),
    })).filter(({ marks }) => marks.length > 0);
    const finished = series.flatMap(({ marks }) => marks).filter((m) => m.ending === "finished");
    return {
      ...bounds?.get(title),
      title,
      xLabel: meaningOf("space"),
      yLabel: meaningOf("time"),
      series,
      front: paretoFront(finished),
      note: noteOn(members, "time"),
    };
  }).filter(({ series }) => series.length > 0);
}

/** The rows of each chart, under its title. */
export function byFormula(rows: readonly Row[]): Map<string, Row[]> {
  return groupBy(rows, (row) => titleOf(row.instance, row));
}

/** The spots that no other matches in one coordinate and beats in the other, from left to right. */
export function paretoFront(spots: readonly Spot[]): Spot[] {
  const front: Spot[] = [];
  for (const spot of spots.toSorted((a, b) => a.x - b.x || a.y - b.y)) {
    if (spot.y < (front.at(-1)?.y ?? Infinity)) front.push(spot);
  }
  return front;
}

/** For each family and each measure, the runs and their laws against the size. */
export function growthCharts(growths: readonly Growth[]): Chart[] {
  const styles = [...new Set(growths.flatMap(({ curves }) => curves.map(({ label }) => label)))];
  const charts = growths.flatMap(({ title, family, measures, curves, sizeOf }) =>
    measures.map((measure) => {
      const own = curves.filter((curve) => curve.measure === measure);
      const runs = own.flatMap(({ rows }) => rows);
      const systems = new Set(runs.filter((row) => isDrawn(row, measure)).map((row) => row.system));
      const series = own.map(({ label, rows, law }) => ({
        label,
        style: styles.indexOf(label),
        ...pointsOf(rows, sizeOf, measure, (row) => (family ? sizeOf(row) : row.instance)),
        law,
      }));
      return {
        title,
        xLabel: family?.meaning ?? "variables",
        variable: family?.variable,
        yLabel: meaningOf(measure, systems.size === 1 ? [...systems][0] : undefined),
        series: series.filter(({ marks }) => marks.length > 0),
        front: [],
        note: noteOn(runs, measure),
      };
    }),
  );
  return charts.filter(({ series }) => series.length > 0);
}

/** @param placeOf is equal for the runs whose median is one spot of the curve */
function pointsOf(
  runs: readonly Row[],
  xOf: (row: Row) => number,
  measure: string,
  placeOf: (row: Row) => unknown,
): Pick<Series, "marks" | "curve"> {
  const marks = runs
    .filter((row) => isDrawn(row, measure))
    .map((row) => ({ x: xOf(row), y: measureOf(row, measure) ?? 0, ending: endingOf(row) }));
  const curve = [...groupBy(runs, placeOf).values()].flatMap((seeds) => {
    const values = valuesOf(seeds, measure);
    return values ? { x: median(seeds.map(xOf)), y: median(values) } : [];
  });
  return { marks, curve: curve.sort((a, b) => a.x - b.x || b.y - a.y) };
}

function isDrawn(row: Row, measure: string): boolean {
  return row.status !== "failed" && measureOf(row, measure) !== undefined;
}

function endingOf({ status }: Row): Ending {
  if (status === "finished") return "finished";
  return status === "space-limit" ? "cramped" : "stopped";
}

function noteOn(rows: readonly Row[], measure: string): string | undefined {
  const hidden = groupBy(
    rows.filter((row) => !isDrawn(row, measure)),
    (row) => row.status,
  );
  const counts = Array.from(hidden, ([status, { length }]) => `${length} ${status}`);
  return hidden.size > 0 ? `Not drawn, having no ${measure}: ${counts.join(", ")}` : undefined;
}
