/** A construction by the name that a command line gives it: the catalogue's, or a user's module. */

import { InputError } from "../../cdcl-model/errors.js";
import type { Entry } from "../../entries/entry.js";

export function isModule(name: string | undefined): name is string {
  return /^[^-].*\.[cm]?[jt]s$/.test(name ?? "");
}

/** For a sweep, which looks up any other name itself. */
export async function methodNamed(name: string): Promise<string | Entry> {
  return isModule(name) ? entryOfModule(name) : name;
}

export async function entryOfModule(name: string, afresh = false): Promise<Entry> {
  const { loadModule } = await import("./load.js");
  const { asEntry } = await import("../../entries/as-entry.js");
  const exports = await loadModule(name, afresh);
  try {
    return { ...asEntry(exports.default), name };
  } catch (error) {
    if (error instanceof InputError) error.file = name;
    throw error;
  }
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
