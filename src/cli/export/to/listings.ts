/** A trace step by step: in paper notation, as a listing in LaTeX, or as slides. */
import { type Command, InvalidArgumentError } from "commander";
import type { LatexOptions, latexListing } from "../../../figures/listing/latex.js";
import type { ListingOptions } from "../../../search/complete/listing-lines.js";
import type { Exporter, Write } from "../exporter.js";
import { addRangeOption, addStandaloneOption, advising, RANGE_ADVICE } from "../figure-options.js";

function addListingOptions(command: Command): void {
  command.option(
    "--all-propagations",
    "latex, steps: also list the propagations that only lead to a conflict",
  );
}

function addLatexOptions(command: Command): void {
  command
    .option("--derivations", "latex: list the resolution steps of each conflict")
    .option("--procedures", "latex: group the lines by procedure")
    .option("--renumber", "latex: number the lines 1, 2, 3, not by their elements")
    .option("--columns <n>", "latex: 1 to 4 columns (default: 2 if the lines fit)", columnCount);
}

function columnCount(text: string): number {
  if (/^[1-4]$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be 1, 2, 3 or 4.");
}

function writing(typeset: typeof latexListing): Write<LatexOptions> {
  return (formula, trace, output, options) => {
    const { report, latex } = advising(RANGE_ADVICE, () => typeset(formula, trace, options));
    if (latex) output(Buffer.from(latex));
    return report;
  };
}

export const steps: Exporter<ListingOptions> = {
  summary: "paper notation, which complete reads back",
  comment: "c",
  addOptions: [addListingOptions],
  load: async () => (await import("../../../search/complete/steps-writer.js")).writeSteps,
};

export const latex: Exporter<LatexOptions> = {
  summary: "a numbered listing in the paper's notation",
  comment: "%",
  addOptions: [addListingOptions, addLatexOptions, addRangeOption, addStandaloneOption],
  load: async () => writing((await import("../../../figures/listing/latex.js")).latexListing),
};

export const beamer: Exporter<LatexOptions> = {
  summary: "slides that step through the trail, the graph and each analysis",
  comment: "%",
  addOptions: [addRangeOption, addStandaloneOption],
  load: async () => writing((await import("../../../figures/deck/beamer.js")).beamerDeck),
};
