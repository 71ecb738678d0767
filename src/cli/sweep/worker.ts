import { FORMULA_OF } from "../../sweep/methods.js";
import type { Point, Row } from "../../sweep/rows.js";
import type { PointLimits } from "../../sweep/run-point.js";
import { runPoint } from "../../sweep/run-point.js";
import { disk } from "../files/disk.js";
import { publishedPath, publishedWord } from "../files/published.js";
import { isModule } from "../modules/constructions.js";
import { digestOf, methodAt } from "./sources.js";

export interface Task {
  readonly point: Point;
  readonly limits: PointLimits;
}

/** A point comes from the plan, never from a result file, so only a module that was named is loaded. */
export default async function work({ point, limits }: Task): Promise<Row> {
  const names = [point.method, ...new URLSearchParams(point.options).getAll(FORMULA_OF)];
  const methods = await Promise.all([...new Set(names)].map(methodAt));
  const sources = { methods, digestOf, nameOf: publishedWord };
  return runPoint(point, { ...sources, files: disk, limits, explain });
}

async function explain(error: unknown, method: string): Promise<string> {
  if (!isModule(method)) return (error as Error).message;
  const { located } = await import("../modules/load.js");
  const { file = method, line, message } = located(error, method);
  return line === undefined ? message : `${publishedPath(file)}:${line}: ${message}`;
}
