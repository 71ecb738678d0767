/** How each measure grows on each family: what `--fit` prints, `--table` sets and `--growth` draws. */
import { type Family, membersOf } from "./families.js";
import { groupBy, inOrder, labeller, titleOf } from "./labels.js";
import { fitLaw, type Law, type Sample } from "./laws/fit.js";
import { mainMeasuresOf, measureOf, namesIn } from "./measures.js";
import { type Row, sourceColumn } from "./rows.js";

/** The runs on one family, or on all the instances that belong to none. */
export interface Growth {
  readonly title: string;
  readonly family: Family | undefined;
  readonly measures: readonly string[];
  /** In the order of their sizes. */
  readonly rows: readonly Row[];
  readonly curves: readonly Curve[];
  /** The column that is the size, if this is the growth of a simulation's result with its source. */
  readonly against?: string;
  /** The family's parameter, or else the number of variables. */
  sizeOf(row: Row): number;
}

/** One measure of the runs that differ in nothing but their size and their seed. */
export interface Curve {
  readonly label: string;
  readonly measure: string;
  readonly rows: readonly Row[];
  /** Of the sizes at which every run finished. The others would make the measure look too small. */
  readonly samples: readonly Sample[];
  /** The other sizes. */
  readonly unfinished: readonly number[];
  readonly law: Law | undefined;
}

/** @param asked the measures. Default: the main ones of each row's proof system */
export async function growthsOf(all: readonly Row[], asked?: readonly string[]): Promise<Growth[]> {
  const members = await membersOf(all.map(({ instance }) => instance));
  const sizeOf = (row: Row): number => members.get(row.instance)?.size ?? row.variables ?? 0;
  const labelOf = labeller(all, []);
  const measuresOf = (row: Row): readonly string[] => asked ?? mainMeasuresOf(row);
  const families = groupBy(inOrder(all), (row) => {
    const name = members.get(row.instance)?.family.name;
    return name === undefined ? "" : titleOf(name, row);
  });
  return [...families].flatMap(([title, rows]) => {
    const family = members.get(rows[0].instance)?.family;
    const own = growthOf({ title, family, sizeOf }, rows, labelOf, measuresOf);
    return asked ? own : [own, ...blowUpsOf(title, rows, labelOf)];
  });
}

/** The size of each simulation's result against that of its source, which is what its theorem bounds. */
function blowUpsOf(on: string, all: readonly Row[], labelOf: (row: Row) => string): Growth[] {
  const simulated = all.filter(({ blowUp }) => blowUp !== undefined);
  const sizeIn = (row: Row): string[] => mainMeasuresOf(row).slice(0, 1);
  return [...groupBy(simulated, ({ source }) => source)].map(([source, rows]) => {
    const [size = "size"] = namesIn(source);
    const against = sourceColumn(size);
    const title = `${on || "these formulas"}, against the ${size} s in ${source}`;
    const family = { name: title, variable: "s", meaning: `source's ${size}` };
    const sizeOf = (row: Row): number => measureOf(row, against) ?? 0;
    return growthOf({ title, family, against, sizeOf }, rows, labelOf, sizeIn);
  });
}

function growthOf(
  axis: Omit<Growth, "measures" | "rows" | "curves">,
  rows: readonly Row[],
  labelOf: (row: Row) => string,
  measuresOf: (row: Row) => readonly string[],
): Growth {
  const { family, sizeOf } = axis;
  const measuresIn = (some: readonly Row[]): string[] => [...new Set(some.flatMap(measuresOf))];
  const curves = [...groupBy(rows, labelOf)].flatMap(([label, runs]) =>
    measuresIn(runs).map((measure) => {
      const { samples, unfinished } = samplesOf(runs, measure, sizeOf);
      return { label, measure, rows: runs, samples, unfinished, law: family && fitLaw(samples) };
    }),
  );
  const sorted = family ? rows.toSorted((a, b) => sizeOf(a) - sizeOf(b)) : rows;
  return { ...axis, measures: measuresIn(rows), rows: sorted, curves };
}

/** The measure of every run, or `undefined` if one of them did not finish or lacks it. */
export function valuesOf(runs: readonly Row[], measure: string): number[] | undefined {
  const finished = runs.filter(({ status }) => status === "finished");
  const values = finished.flatMap((row) => measureOf(row, measure) ?? []);
  return runs.length > 0 && values.length === runs.length ? values : undefined;
}

function samplesOf(
  runs: readonly Row[],
  measure: string,
  sizeOf: Growth["sizeOf"],
): Pick<Curve, "samples" | "unfinished"> {
  const samples: Sample[] = [];
  const unfinished: number[] = [];
  for (const [size, some] of groupBy(runs, sizeOf)) {
    const values = valuesOf(some, measure);
    if (!values) unfinished.push(size);
    for (const value of values ?? []) samples.push([size, value]);
  }
  return { samples, unfinished: unfinished.sort((a, b) => a - b) };
}
