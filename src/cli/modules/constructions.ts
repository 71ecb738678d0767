/** A construction by the name that a command line gives it: the catalogue's, or a user's module. */

import { ENTRIES } from "../../catalogue/list.js";
import { InputError } from "../../cdcl-model/errors.js";
import type { Entry } from "../../entries/entry.js";
import { entriesFor } from "../arguments/entries.js";

export const MODULE_HELP = `
Your own: pebbletrace prove MODULE [INSTANCE], with a .js, .mjs, .ts or .mts file whose default
export is a construction, a function from the instance's text to one, defineConstruction({…}) or
defineSimulation({…}).
A module is code, and runs with your rights.`;

export function isModule(name: string | undefined): name is string {
  return /^[^-].*\.[cm]?[jt]s$/.test(name ?? "");
}

/** For a sweep, which looks up any other name itself. */
export async function methodNamed(name: string): Promise<string | Entry> {
  return isModule(name) ? entryOfModule(name) : name;
}

export async function entryOfModule(name: string, afresh = false): Promise<Entry> {
  const { loadModule, loadModuleAfresh } = await import("./load.js");
  const { asEntry } = await import("../../entries/as-entry.js");
  const exports = await (afresh ? loadModuleAfresh : loadModule)(name);
  try {
    return { ...asEntry(exports.default), name };
  } catch (error) {
    if (error instanceof InputError) error.file = name;
    throw error;
  }
}

export async function constructionsFor(words?: string[]): Promise<Map<Entry, string[]>> {
  if (!words || !isModule(words[0])) return entriesFor(ENTRIES, words);
  return new Map([[await entryOfModule(words[0]), [words[0]]]]);
}

/** Whatever a module throws while it runs is a fault of the input, at its own file and line. */
export async function locatingErrors<T>(
  name: string | undefined,
  run: () => Promise<T>,
): Promise<T> {
  try {
    return await run();
  } catch (error) {
    throw isModule(name) ? (await import("./load.js")).located(error, name) : error;
  }
}
