/** One figure of a trace. */
import { type Command, Option } from "commander";
import { InputError } from "../../../cdcl-model/errors.js";
import {
  FIGURE_OPTIONS,
  type FigureKind,
  type FigureOptions,
  kindOf,
} from "../../../figures/choice.js";
import type { Scene } from "../../../figures/scene/scene.js";
import { provenance, wholeNumber } from "../../arguments/options.js";
import type { Exporter, Write } from "../exporter.js";
import {
  addRangeOption,
  addStandaloneOption,
  advising,
  interval,
  RANGE_ADVICE,
} from "../figure-options.js";

interface FigureFlags extends FigureOptions {
  readonly standalone?: boolean;
}

const SELECTORS = ["at", "range", "part", "resolutions"] as const;
const ADVICE: Record<FigureKind, string> = {
  conflict: "choose another conflict with --at N",
  implication: "choose another state with --at N",
  resolution: RANGE_ADVICE,
  pebbles: "choose the vertices with --part A-B",
  tree: "choose the nodes with --part A-B",
  grid: "choose the columns with --part A-B",
  space: RANGE_ADVICE,
};

function addFigureOptions(command: Command): void {
  const help = "tikz, svg: what to draw; resolution with --range, conflict with --at, else space";
  command
    .addOption(new Option("--figure <kind>", help).choices(Object.keys(FIGURE_OPTIONS)))
    .option("--at <n>", "tikz, svg: the element at which to draw it", wholeNumber())
    .option("--resolutions <k>", "tikz, svg: the cut after K steps of the analysis", wholeNumber())
    .option(
      "--part <a-b>",
      "tikz, svg: only these vertices, tree nodes or grid columns",
      interval(0),
    );
}

export const svg: Exporter<FigureFlags> = {
  summary: "a figure, as an SVG picture",
  addOptions: [addRangeOption, addFigureOptions],
  async load() {
    const { svgOf } = await import("../../../figures/scene/svg.js");
    // An XML comment cannot hold the two hyphens of a flag.
    return drawing((scene) => svgOf(scene, { metadata: provenance() }));
  },
};

export const tikz: Exporter<FigureFlags> = {
  summary: "a figure, as TikZ for LaTeX",
  comment: "%",
  addOptions: [addRangeOption, addFigureOptions, addStandaloneOption],
  load: async () => drawing((await import("../../../figures/scene/tikz.js")).tikzOf),
};

type Render = (scene: Scene, flags: FigureFlags) => string;

async function drawing(render: Render): Promise<Write<FigureFlags>> {
  const { drawFigure } = await import("../../../figures/draw.js");
  return (formula, trace, output, flags) => {
    const kind = kindOf(flags);
    refuseStrayFlags(kind, flags);
    const { report, scene } = advising(ADVICE[kind], () => drawFigure(formula, trace, flags));
    if (scene) output(Buffer.from(render(scene, flags)));
    return report;
  };
}

function refuseStrayFlags(kind: FigureKind, flags: FigureFlags): void {
  const taken: readonly string[] = FIGURE_OPTIONS[kind];
  const stray = SELECTORS.find((flag) => flags[flag] !== undefined && !taken.includes(flag));
  if (!stray) return;
  const list = taken.map((flag) => `--${flag}`).join(" and ");
  throw new InputError(`--figure ${kind} takes ${list}, not --${stray}`);
}
