import { type Command, Option } from "commander";
import { SIMULATIONS } from "../../catalogue/simulations.js";
import { SYSTEMS } from "../../catalogue/systems.js";
import { InputError } from "../../cdcl-model/errors.js";
import { FORMULA_HELP, loadFormula } from "../arguments/formula.js";
import { withSystemOptions } from "../arguments/systems.js";
import { addFlags, EXPORTERS } from "../export/exporters.js";
import { exportProof, type Options } from "../export/proof.js";
import { print, STANDARD, writeFile } from "../files/files.js";
import { table } from "../output/result.js";
import { heldSystems } from "../traces/open.js";

const FORMULA_FORMATS = new Map(
  SYSTEMS.flatMap((system) => Object.entries(system.formulaFormats ?? {})),
);

export default function define(command: Command): void {
  const systems = new Map(SYSTEMS.map(({ name, summary }) => [name, summary]));
  const formats = new Map(
    [...SYSTEMS.flatMap(({ formats }) => Object.entries(formats)), ...FORMULA_FORMATS, ...EXPORTERS]
      .filter(([name]) => !systems.has(name))
      .map(([name, { summary }]) => [name, summary]),
  );
  const simulations = command.createHelp().boxWrap(Object.keys(SIMULATIONS).join(", "), 90);
  command
    .description(
      "turn a trace or a proof into another system's, a listing, a figure, slides or a page",
    )
    .argument("[cnf]", `${FORMULA_HELP}; a sequent proof needs none`)
    .argument("[proof]", "a trace or a proof that check reads")
    .addOption(
      new Option("--to <target>", "a format, or a system that a chain of simulations reaches")
        .choices([...formats.keys(), ...systems.keys()])
        .makeOptionMandatory(),
    )
    .option(
      "--via <simulations>",
      "apply these first, in turn: names or modules, with commas",
      (list, earlier: string[] = []) => [...earlier, ...list.split(",").map((name) => name.trim())],
    )
    .option("-o, --output <file>", "where to write it", STANDARD)
    .addHelpText("after", table("\nFormats:", [...formats]))
    .addHelpText("after", table("\nSystems:", [...systems]))
    .addHelpText("after", "\nSimulations, which prove --help describes:")
    .addHelpText("after", simulations.replace(/^/gm, "  "));
  const formatsByFlag = addFlags(command);
  const settings = withSystemOptions(command, heldSystems());
  command.action(async (cnf: string | undefined, proof: string | undefined, options: Options) => {
    const { to, output } = options;
    const flags = [...formatsByFlag.keys()].filter((flag) => flag.attributeName() in options);
    for (const [flag, takers] of formatsByFlag) {
      if (!flags.includes(flag) || takers.includes(to)) continue;
      const list = takers.join(", ").replace(/, (?=\w+$)/, " or ");
      throw new InputError(`${flag.long} goes with --to ${list}, not with --to ${to}`);
    }
    const { alone } = EXPORTERS.get(to) ?? {};
    const ofFormula = FORMULA_FORMATS.get(to);
    if (cnf === undefined && alone) writeFile(output, await alone(options));
    else if (cnf === undefined) {
      command.error("missing required argument 'cnf'", { code: "commander.missingArgument" });
    } else if (ofFormula) {
      if (proof !== undefined) throw new InputError(`--to ${to} takes a formula alone`);
      const formula = await loadFormula(cnf);
      writeFile(output, (write) => ofFormula.write(formula, write, {}));
    } else return exportProof(command.args, options, settings(), flags);
    if (options.json) print(JSON.stringify({ output }));
  });
}
