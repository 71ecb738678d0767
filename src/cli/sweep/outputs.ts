/** The tables and plots of a sweep. They are made to be published, so they name no private folder. */
import { InputError } from "../../cdcl-model/errors.js";
import type { Files } from "../../entries/files.js";
import type { Chart } from "../../sweep/charts/chart.js";
import { growthCharts, tradeOffCharts } from "../../sweep/charts/charts.js";
import { chartsAsPgfplots } from "../../sweep/charts/pgfplots.js";
import { type Growth, growthsOf } from "../../sweep/growth.js";
import { named, recordedDigest } from "../../sweep/inputs.js";
import type { Row } from "../../sweep/rows.js";
import { tablesAsLatex, tablesAsMarkdown } from "../../sweep/tables/render.js";
import { tablesOf } from "../../sweep/tables/tables.js";
import { disk } from "../files/disk.js";
import { OutputFile } from "../files/files.js";
import { publishedWord } from "../files/published.js";
import type { Names } from "./names.js";
import { digestOf } from "./sources.js";

export interface OutputOptions {
  readonly table?: readonly string[];
  readonly growth?: readonly string[];
  readonly plot?: readonly string[];
  readonly measure?: readonly string[];
  readonly title?: string;
  readonly xLabel?: string;
  readonly yLabel?: readonly string[];
  readonly exactLimit?: number;
}

const TEX = /\.tex$/i;

/** Opens the files at once, so that no long sweep ends in a bad path. The result fills them. */
export function openOutputs(options: OutputOptions): (rows: Row[], names?: Names) => Promise<void> {
  const [tables, growths, plots] = [options.table, options.growth, options.plot].map((paths = []) =>
    paths.map((path) => new OutputFile(path)),
  );
  return async (given, names) => {
    const { rows, files } = published(given, names);
    if (tables.length + growths.length > 0) {
      const all = titled(await growthsOf(rows, options.measure), options.title);
      for (const table of tables) writeTable(table, all);
      for (const plot of growths) await draw(plot, growthCharts(all), options);
    }
    if (plots.length > 0) {
      const { boundsOf } = await import("../../sweep/charts/bounds.js");
      const charts = tradeOffCharts(rows, await boundsOf(rows, files, options.exactLimit));
      for (const plot of plots) await draw(plot, titled(charts, options.title), options);
    }
  };
}

/** The rows and the files that their names stand for. Stored rows may still name any folder. */
function published(given: readonly Row[], names?: Names): { rows: Row[]; files: Files } {
  const originals = new Map<string, string>();
  const nameOf = (name: string): string => {
    let text = publishedWord(name);
    // Files of one name in different folders must stay apart.
    while ((originals.get(text) ?? name) !== name) text += "'";
    originals.set(text, name);
    return text;
  };
  const rows = given.map((row) => named(row, { nameOf }));
  const original = (name: string): string => names?.original(name) ?? originals.get(name) ?? name;
  const files: Files = {
    exists: (name) => disk.exists(original(name)),
    read(name, read) {
      // A bound must be that of the file which was measured, and not of another by its name.
      const recorded = rows.flatMap((row) => recordedDigest(row, name) ?? []);
      const digest = digestOf(original(name));
      if (recorded.some((each) => each !== digest)) throw new InputError(`${name} has changed`);
      return disk.read(original(name), read);
    },
  };
  return { rows, files };
}

/** The user's title, which stands before our own where those tell several things apart. */
function titled<T extends { readonly title: string }>(items: T[], title?: string): T[] {
  if (title === undefined) return items;
  const isOne = items.every((item) => item.title === items[0].title);
  const prefix = (own: string): string => [title, !isOne && own].filter(Boolean).join(": ");
  return items.map((item) => ({ ...item, title: prefix(item.title) }));
}

function writeTable(file: OutputFile, growths: readonly Growth[]): void {
  const tables = tablesOf(growths);
  if (tables.grids.length === 0)
    throw new InputError(`cannot write ${file.path}: no point has measures`);
  file.commit(TEX.test(file.path) ? tablesAsLatex(tables) : tablesAsMarkdown(tables));
}

async function draw(
  plot: OutputFile,
  own: readonly Chart[],
  options: OutputOptions,
): Promise<void> {
  if (own.length === 0) throw new InputError(`cannot draw ${plot.path}: no point has measures`);
  const measures = [...new Set(own.map(({ yLabel }) => yLabel))];
  const charts = own.map((chart) => ({
    ...chart,
    ...(options.xLabel !== undefined && { xLabel: options.xLabel, hidesVariable: true }),
    yLabel: options.yLabel?.[measures.indexOf(chart.yLabel)] ?? chart.yLabel,
  }));
  // Observable Plot takes a while to load.
  const render = TEX.test(plot.path)
    ? chartsAsPgfplots
    : (await import("../../sweep/charts/svg.js")).chartsAsSvg;
  plot.commit(render(charts));
}
