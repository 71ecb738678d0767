/** The formula or the product that a point names. */

import { argumentsOf, formulaOf } from "../catalogue/instances.js";
import { InputError } from "../cdcl-model/errors.js";
import type { Formula } from "../cdcl-model/formula.js";
import type { Limits } from "../engine/heuristics/budget.js";
import type { Entry } from "../entries/entry.js";
import type { Files } from "../entries/files.js";
import { formulaIn, productOf } from "../entries/product.js";
import { DAG_FORMULA_OPTIONS } from "../entries/subjects/dag.js";
import type { Makes, Product } from "../entries/system.js";
import { kindOf } from "../io/kind.js";
import type { TreeLimit } from "../pebbling/trees/size.js";
import type { Sources } from "./inputs.js";
import { FORMULA_OF, type Method, settingsIn } from "./methods.js";
import type { Point } from "./rows.js";

/** What every point of a sweep may cost. */
export interface PointLimits extends Limits, TreeLimit {}

/** What a point is run with, in whichever thread. */
export interface Workbench extends Sources {
  readonly files: Files;
  readonly limits: PointLimits;
  /** The message for a row. Default: the error's own. */
  explain?(error: unknown, method: string): Promise<string>;
}

export function methodIn({ methods }: Sources, name: string): Method {
  return methods.find((method) => method.name === name) as Method;
}

export async function formulaAt(point: Point, bench: Workbench): Promise<Formula> {
  const { instance, robust } = point;
  const { files } = bench;
  const source = new URLSearchParams(point.options).get(FORMULA_OF);
  if (source !== null) {
    const formula = formulaIn(await productAt(point, source, bench));
    if (!formula)
      throw new InputError(`${source} has no formula that ${point.method} could refute`);
    return formula;
  }
  const options = { robust, ...settingsIn(point.options, DAG_FORMULA_OPTIONS) };
  const isGraphFile = files.exists(instance) && files.read(instance, kindOf) === "graph";
  return formulaOf(isGraphFile ? `pebbling:${instance}` : instance, files, options);
}

/** What the entry of this name builds at the point. */
export async function productAt(
  point: Point,
  name: string,
  bench: Workbench,
): Promise<Product<Makes>> {
  const method = methodIn(bench, name);
  const entry = method.entry as Entry;
  const { tree, budget, learn, order, seed, maxSpace } = point;
  const { maxConflicts, ...limits } = bench.limits;
  // A low limit stops a trace, which shows how far it got. Only a hopeless one is refused.
  const least = method.system.choices ? Number(method.options.maxConflicts?.default ?? 0) : 0;
  const settings = {
    ...{ tree, budget, learn, order, seed, maxSpace, ...limits },
    robust: point.robust && !entry.robust,
    ...(maxConflicts !== undefined && { maxConflicts: Math.max(maxConflicts, least) }),
    ...settingsIn(point.options, method.options),
  };
  const formula = (): Promise<Formula> => formulaAt(point, bench);
  return productOf(entry, await argumentsOf(entry, point.instance, settings, bench.files, formula));
}
