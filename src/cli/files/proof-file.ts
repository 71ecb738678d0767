/** What the commands share that can write the proof which they measure. */
import { type Command, Option } from "commander";
import type { Formula } from "../../cdcl-model/formula.js";
import type { ProofSystem } from "../../entries/system.js";
import { writeDimacs } from "../../io/dimacs.js";
import { provenance } from "../arguments/options.js";
import { OutputFile, STANDARD } from "./files.js";

export interface ProofFileOptions {
  readonly cnf?: string;
  readonly to?: string;
}

export function withProofFileOptions(command: Command, system: ProofSystem, what: string): Command {
  const { flag = "output" } = system;
  const formats = Object.keys(system.formats);
  command.option(`-o, --${flag} <file>`, `write ${what}`);
  if (formats.length === 1) return command;
  const format = new Option("--to <format>", "the format of that file").choices(formats);
  return command.addOption(format.default(formats[0]).implies({ [flag]: STANDARD }));
}

/**
 * Opens the files that the options name, so that no long search ends in a bad path.
 * @returns a function that writes them, all or none
 */
export function proofFiles(
  system: ProofSystem,
  options: ProofFileOptions,
): (formula: Formula | undefined, proof: object | undefined) => void {
  const [cnf, file] = [options.cnf, Object(options)[system.flag ?? "output"]].map((path) =>
    path === undefined ? undefined : new OutputFile(path),
  );
  const format = system.formats[options.to ?? Object.keys(system.formats)[0]];
  return (formula, proof) => {
    if (cnf && formula) writeDimacs(formula, cnf.write, [provenance()]);
    if (file && proof) format.write(proof, file.write, { comments: [provenance()] });
    if (formula) cnf?.commit();
    if (proof) file?.commit();
  };
}
