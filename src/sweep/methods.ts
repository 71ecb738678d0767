/** What a sweep runs: `solve`, or an entry of the catalogue, or a user's. */

import { ENTRIES, entryIn } from "../catalogue/list.js";
import { cdcl } from "../catalogue/systems.js";
import { InputError } from "../cdcl-model/errors.js";
import { asEntry } from "../entries/as-entry.js";
import type { Entry } from "../entries/entry.js";
import { optionsOf, subjectOf } from "../entries/kinds.js";
import { type OptionSpecs, parseOption, type Settings } from "../entries/options.js";
import { systemOf } from "../entries/product.js";
import type { Sort } from "../entries/subject.js";
import type { ProofSystem } from "../entries/system.js";

export const METHODS: readonly string[] = [...Object.keys(ENTRIES), "solve"];

export interface Method {
  readonly name: string;
  /** `solve` has none. */
  readonly entry?: Entry;
  readonly sorts: readonly Sort[];
  readonly options: OptionSpecs;
  readonly system: ProofSystem;
  /** Of its code, if it is a user's. */
  readonly digest?: string;
}

/** The digest of code that may depend on anything, so that its rows are never used again. */
export const UNKNOWN = "unknown";

const SOLVE: Method = {
  name: "solve",
  sorts: ["dag", "grid", "formula"],
  options: {},
  system: cdcl,
};

export async function methodOf(given: string | Entry): Promise<Method> {
  if (given === SOLVE.name) return SOLVE;
  const [name, entry, digest] =
    typeof given === "string"
      ? [given, await entryIn(ENTRIES, given)]
      : [given.name, asEntry(given), UNKNOWN];
  if (!entry)
    throw new InputError(`a method is a module or one of ${METHODS.join(", ")}, not ${name}`);
  if (!name) throw new InputError("an entry needs a name, for its rows");
  const system = systemOf(entry);
  // The other choices are columns of their own.
  const { reduce } = system.choices ?? {};
  const options = { ...(reduce && { reduce }), ...(await optionsOf(entry)) };
  return { name, entry, sorts: (await subjectOf(entry)).sorts, options, system, digest };
}

/** Whether `--max-space` bears on it. */
export function takesSpace({ entry, options }: Method): boolean {
  return !entry || Object.hasOwn(options, "maxSpace");
}

/** In a row's options: the method whose formula a number or a text stands for. */
export const FORMULA_OF = "formulaOf";

/** The `options` of a row, such as `k=3&asPrinted=true`. */
export function withOption(options: string | undefined, name: string, value: string): string {
  return [...(options?.split("&") ?? []), pairOf(name, value)].sort().join("&");
}

/** As in an address, but only what `URLSearchParams` would misread is escaped. */
export function pairOf(name: string, value: string): string {
  return `${name.replace(/[%&+=]/g, encodeURIComponent)}=${value.replace(/[%&+]/g, encodeURIComponent)}`;
}

export function settingsIn(options: string | undefined, specs: OptionSpecs): Settings {
  const own = [...new URLSearchParams(options)].filter(([name]) => Object.hasOwn(specs, name));
  return Object.fromEntries(own.map(([name, text]) => [name, parseOption(specs[name], text)]));
}
