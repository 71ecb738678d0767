/** The catalogue as plain data, from which the page makes its form. */

import { ENTRIES, entriesOf } from "../../catalogue/list.js";
import type { Entry } from "../../entries/entry.js";
import { optionsOf, subjectOf } from "../../entries/kinds.js";
import type { OptionSpecs } from "../../entries/options.js";
import { systemOf } from "../../entries/product.js";
import { formOf } from "../../entries/subject.js";
import type { Job } from "./job.js";
import { TYPED_ITEM } from "./typed.js";

export interface MenuItem {
  /** The paper. */
  readonly group: string;
  readonly summary: string;
  /** What the instance is called, its help, and whether a file can stand for it. */
  readonly instance?: { readonly name: string; readonly help: string; readonly isFile: boolean };
  readonly options: OptionSpecs;
  /** What the form starts with. */
  readonly example: Job;
}

export async function menuOfCatalogue(): Promise<MenuItem[]> {
  const entries = [...(await entriesOf(ENTRIES))];
  const items = await Promise.all(entries.map(([entry, [name]]) => itemOf(name, entry)));
  return [...items, TYPED_ITEM];
}

export async function itemOf(name: string, entry: Entry): Promise<MenuItem> {
  const { paper = "Others", system = systemOf(entry).name, summary, example = "" } = entry;
  const { parameters, sorts } = await subjectOf(entry);
  const instance = {
    name: formOf(parameters),
    help: parameters.map(({ help }) => help).join("; "),
    isFile: sorts.includes("dag") || sorts.includes("formula"),
  };
  return {
    group: paper,
    summary: `${system}: ${summary}`,
    instance: parameters.length > 0 ? instance : undefined,
    options: { ...(await optionsOf(entry)), ...systemOf(entry).choices },
    example: { entry: name, instance: example, file: "", options: {} },
  };
}
