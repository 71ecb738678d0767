/** What can be made of a trace as it streams by. The formats of other proofs are their systems'. */
import type { Command, Option } from "commander";
import type { Exporter } from "./exporter.js";
import { svg, tikz } from "./to/figures.js";
import { html } from "./to/html.js";
import { beamer, latex, steps } from "./to/listings.js";
import { dot, drat, lrat } from "./to/proofs.js";

export const EXPORTERS: ReadonlyMap<string, Exporter> = new Map(
  Object.entries({ drat, lrat, dot, steps, beamer, latex, svg, tikz, html }) as [
    string,
    Exporter,
  ][],
);

/** Adds the flags of all formats, and returns the formats that take each. */
export function addFlags(command: Command): Map<Option, string[]> {
  const formatsByFlag = new Map<Option, string[]>();
  const groups = new Set([...EXPORTERS.values()].flatMap(({ addOptions = [] }) => addOptions));
  for (const group of groups) {
    const { length } = command.options;
    group(command);
    const formats = [...EXPORTERS.keys()].filter((name) =>
      EXPORTERS.get(name)?.addOptions?.includes(group),
    );
    for (const flag of command.options.slice(length)) formatsByFlag.set(flag, formats);
  }
  return formatsByFlag;
}
