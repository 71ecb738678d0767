import { Command, CommanderError } from "commander";
import { InputError } from "../cdcl-model/errors.js";
import { manifest } from "./arguments/options.js";
import { guardUsage, inUsualOrder, UsageError } from "./arguments/usage.js";
import { FileError, print, warn } from "./files/files.js";
import { Exit } from "./output/result.js";

/**
 * Describes a command and gives its action.
 * @param words those after its name, if it is the command that runs
 */
type Definition = (command: Command, words?: string[]) => void | Promise<void>;

/** Only the command that runs is loaded, or else all, for the help. */
const COMMANDS: Record<string, () => Promise<{ default: Definition }>> = {
  analyze: () => import("./commands/analyze.js"),
  check: () => import("./commands/check.js"),
  claims: () => import("./commands/claims.js"),
  compare: () => import("./commands/compare.js"),
  complete: () => import("./commands/complete.js"),
  export: () => import("./commands/export.js"),
  formula: () => import("./commands/formula.js"),
  optimum: () => import("./commands/optimum.js"),
  pebbling: () => import("./commands/pebbling.js"),
  prove: () => import("./commands/prove.js"),
  solve: () => import("./commands/solve.js"),
  sweep: () => import("./commands/sweep.js"),
};

const EPILOGUE = `
Examples:
  pebbletrace prove pebble pyramid:2 --cnf f.cnf --trace f.trace
  pebbletrace check f.cnf f.trace
  pebbletrace export f.cnf f.trace --to html -o f.html

A file named - is standard input or output. Every command takes --json.

Exit status:
  0  success
  1  an illegal or unfinished trace or proof, a construction that fails,
     or a claim that does not come out as recorded
  2  bad usage, unreadable input or a limit
  solve exits with 10 for SAT and 20 for UNSAT.`;

async function main(args: string[]): Promise<void> {
  const program = new Command("pebbletrace").addHelpText("after", EPILOGUE).configureOutput({
    writeOut: (text) => print(text.replace(/\n$/, "")),
    writeErr: (text) => warn(text.replace(/\n$/, "")),
    outputError: () => {},
  });
  guardUsage(program);
  const isNamed = Object.hasOwn(COMMANDS, args[0]);
  // To read the manifest takes a millisecond.
  if (!isNamed || args.includes("--version") || args.includes("-V")) {
    const { description, version } = manifest();
    program.description(description).version(version);
  }
  for (const name of isNamed ? [args[0]] : Object.keys(COMMANDS)) {
    const command = program.command(name);
    const { default: define } = await COMMANDS[name]();
    await define(command, isNamed ? args.slice(1) : undefined);
    if (command.commands.length > 0) guardUsage(command);
    for (const leaf of command.commands.length > 0 ? command.commands : [command]) {
      guardUsage(leaf.option("--json", "print the result as one JSON object"));
    }
  }
  await program.parseAsync(args, { from: "user" });
}

function fail(error: unknown, json: boolean): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = Exit.Unusable;
  if (error instanceof CommanderError && error.code === "commander.help") return;
  // `head` has seen enough: that needs no message.
  if (error instanceof FileError && error.code === "EPIPE") return;

  const { message, file, line } = describe(error);
  const place = file === undefined ? "" : `${file}${line === undefined ? "" : `:${line}`}: `;
  if (json) print(JSON.stringify({ error: { message, file, line } }));
  else {
    warn(`pebbletrace: ${place}${message}`);
    if (error instanceof UsageError && error.advice) warn(error.advice);
  }
}

function describe(error: unknown): { message: string; file?: string; line?: number } {
  if (error instanceof InputError) return error;
  if (error instanceof RangeError && /allocation failed/.test(error.message)) {
    return { message: "out of memory" };
  }
  return { message: `internal error: ${error instanceof Error ? error.stack : error}` };
}

/** Runs a command line, and sets the exit status. */
export async function run(words: string[]): Promise<void> {
  const args = inUsualOrder(words);
  await main(args).catch((error: unknown) => {
    try {
      fail(error, args.includes("--json"));
    } catch {
      // Standard output cannot be written.
      fail(error, false);
    }
  });
}
