/** What the instances of a sweep are. Nothing is built yet, so one past a limit costs only its own points. */

import { familyIn, familyOfGraph, formulaOf } from "../catalogue/instances.js";
import { entryIn, FAMILIES } from "../catalogue/list.js";
import { InputError } from "../cdcl-model/errors.js";
import type { Formula } from "../cdcl-model/formula.js";
import type { Files } from "../entries/files.js";
import { FAMILY_FORMS, isFamilyMember } from "../entries/graphs.js";
import { formOf, type Sort } from "../entries/subject.js";
import { DAG_FORMULA_OPTIONS, loadDag } from "../entries/subjects/dag.js";
import { MULTIGRAPH_FORMS } from "../entries/subjects/multigraph.js";
import { kindOf } from "../io/kind.js";
import { settingsIn } from "./methods.js";
import type { Point } from "./rows.js";

export const SORT_NAMES: Record<Sort, string> = {
  dag: "a DAG",
  grid: "a grid",
  formula: "a formula",
  numbers: "a number",
  text: "a text",
};

/** How the numbers of a family's member are written, such as `WxL` or `PIGEONS[,HOLES]`. */
export async function formOfFamily(name: string): Promise<string | undefined> {
  const takes = (await entryIn(FAMILIES, name))?.takes;
  if (typeof takes === "object") return formOf(takes);
  return [...FAMILY_FORMS, ...MULTIGRAPH_FORMS]
    .find((form) => familyIn(form) === name)
    ?.split(":")[1];
}

/** The formula of a point's own instance. A DAG stands for its pebbling formula. */
export function formulaNamed({ instance, robust, options }: Point, files: Files): Promise<Formula> {
  const isGraphFile = files.exists(instance) && files.read(instance, kindOf) === "graph";
  const settings = { robust, ...settingsIn(options, DAG_FORMULA_OPTIONS) };
  return formulaOf(isGraphFile ? `pebbling:${instance}` : instance, files, settings);
}

/** A file is read here, so that a bad one fails early. */
export async function sortOf(text: string, files: Files): Promise<Sort> {
  const name = familyIn(text);
  if (files.exists(text)) {
    const isFormula = files.read(text, kindOf) !== "graph";
    await (isFormula ? formulaOf(text, files) : loadDag(text, files));
    return isFormula ? "formula" : "dag";
  }
  if (/^\d+(,\d+)*$/.test(text)) return "numbers";
  if (isFamilyMember(text)) return "dag";
  if (name === undefined && /[./\\]/.test(text)) return files.read(text, () => "formula");
  if (!Object.hasOwn(FAMILIES, name ?? "")) await familyOfGraph(text);
  const form = await formOfFamily(name ?? "");
  const pattern = form?.replace(/[A-Z]+/g, "\\d+").replace(/\[(.*?)\]/g, "($1)?");
  if (pattern && !new RegExp(`^${name}:${pattern}$`).test(text)) {
    throw new InputError(`expected ${name}:${form} with whole numbers or ranges, not ${text}`);
  }
  return name === "grid" ? "grid" : "formula";
}
