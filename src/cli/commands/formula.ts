import type { Command } from "commander";
import { FAMILIES } from "../../catalogue/list.js";
import type { Formula } from "../../cdcl-model/formula.js";
import { type Output, written } from "../../io/byte-writer.js";
import { counted } from "../../io/counted.js";
import { writeDimacs } from "../../io/dimacs.js";
import { addEntry, entriesFor } from "../arguments/entries.js";
import { provenance } from "../arguments/options.js";
import { STANDARD, writeFile } from "../files/files.js";
import { type JsonOption, printResult } from "../output/result.js";

interface Options extends JsonOption {
  readonly output: string;
}

const NAMING = `
Any command that takes a formula takes these too, as pigeonhole:4,3 or xorify:f.cnf.
A graph, as pyramid:3 or grid:2x4, stands for its pebbling or Tseitin formula.`;

export default async function define(parent: Command, words?: string[]): Promise<void> {
  parent.description("write a formula of a known family, in DIMACS").addHelpText("after", NAMING);
  for (const [family, names] of await entriesFor(FAMILIES, words)) {
    await addEntry(parent, names, family, {
      withOptions: (command) =>
        command.option("-o, --output <file>", "where to write the formula", STANDARD),
      run: async (args, options: Options) => emit(await family.build(...args), options),
    });
  }
}

/** With `--json` and no file, the DIMACS text is inside the object. */
function emit(formula: Formula, options: Options): void {
  const { variables, clauseCount: clauses } = formula;
  const write = (output: Output): void => writeDimacs(formula, output, [provenance()]);
  if (options.output !== STANDARD) {
    writeFile(options.output, write);
    const text = `${options.output}: ${counted(variables, "variable")}, ${counted(clauses, "clause")}`;
    printResult(options, { variables, clauses }, text);
  } else if (options.json) printResult(options, { variables, clauses, dimacs: written(write) }, "");
  else writeFile(STANDARD, write);
}
