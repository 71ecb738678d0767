import type { Command } from "commander";
import { ADVERSARY } from "../../systems/cdcl/entries/system.js";
import { withOptions } from "./specs.js";

/** The choices that `prove` and `solve` leave to the solver, but for the seed. */
export function withSchemeOptions(command: Command): Command {
  return withOptions(command, { learn: ADVERSARY.learn, order: ADVERSARY.order });
}
