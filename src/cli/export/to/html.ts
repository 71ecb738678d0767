import { commandLine } from "../../arguments/options.js";
import type { Exporter } from "../exporter.js";

export const html: Exporter<{ title?: string }> = {
  summary:
    "a page to step through, in one file that works offline\nwith no files: a page that opens at its form",
  addOptions: [(command) => command.option("--title <text>", "html: the heading of the page")],
  showsIllegal: true,
  async load() {
    const { pageOfTrace } = await import("../../../viewer/page-writer.js");
    return (formula, trace, output, { title }) => {
      const [page, report] = pageOfTrace(formula, trace, { title, command: commandLine() });
      output(Buffer.from(page));
      return report;
    };
  },
  async alone({ title }) {
    const { pageOfCatalogue } = await import("../../../viewer/page-writer.js");
    return pageOfCatalogue({ title, command: commandLine() });
  },
};
