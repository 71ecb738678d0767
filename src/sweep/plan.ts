/** What a sweep is asked for, and the checks that it makes sense. */

import { InputError } from "../cdcl-model/errors.js";
import type { SolverName } from "../engine/heuristics/settings.js";
import type { Entry } from "../entries/entry.js";
import type { Files } from "../entries/files.js";
import { type OptionSpecs, type OptionValue, parseOption, parsing } from "../entries/options.js";
import type { Sort } from "../entries/subject.js";
import { DAG_FORMULA_OPTIONS } from "../entries/subjects/dag.js";
import { Substitution } from "../pebbling/substitution.js";
import { SORT_NAMES, sortOf } from "./instances.js";
import { type Method, methodOf, takesSpace } from "./methods.js";
import { expandRanges } from "./ranges.js";
import type { Point } from "./rows.js";

export type Setting = Exclude<
  keyof Point,
  "method" | "instance" | "robust" | "maxSpace" | "options"
>;
type Lists = { readonly [Name in Setting]?: readonly NonNullable<Point[Name]>[] };

/** Every method runs on every instance that suits it, with every combination of its settings. */
export interface SweepRequest extends Lists {
  /** As on the command line, such as `pyramid:2..6`. */
  readonly instances: readonly string[];
  /** Names, and entries that have one. Default: `solve`, and the constructions without restarts. */
  readonly methods?: readonly (string | Entry)[];
  /** Values for the methods' own options, such as `{ asPrinted: [false, true] }`. */
  readonly options?: Readonly<Record<string, readonly OptionValue[]>>;
  /** For `solve`: solvers whose policies and order stand in for those that have no list. */
  readonly like?: readonly SolverName[];
  /** `same` is each space that a construction takes on the instance. Default: `none`. */
  readonly maxSpace?: readonly (number | "none" | "same")[];
  /** Takes the formula of r(G) for a DAG G. `binary-pebble` implies it, for every method. */
  readonly robust?: boolean;
}

/** A request with its names looked up. */
export interface Plan extends Omit<SweepRequest, "instances" | "methods"> {
  readonly instances: ReadonlyMap<string, Instance>;
  readonly methods: readonly Method[];
}

export interface Instance {
  readonly name: string;
  /** An entry that takes no instance runs on its own name, which has no sort. */
  readonly sort: Sort | undefined;
  /** The method that says which formula it stands for, if it does not say itself. */
  readonly source: Method | undefined;
  /** Those that run on it. */
  readonly methods: readonly Method[];
}

const DEFAULT_METHODS = ["binary-pebble", "solve-dp", "solve-treelike", "solve"];
/** Options of entries that a sweep has lists or limits of its own for. */
const OWN_SETTINGS = ["tree", "budget", "robust", "seed"];

/** Refuses a request of which some part would have no effect. */
export async function planOf(
  request: SweepRequest,
  files: Files,
  lookUp: (given: string | Entry) => Promise<Method> = methodOf,
): Promise<Plan> {
  const named = await Promise.all((request.methods ?? DEFAULT_METHODS).map((each) => lookUp(each)));
  const isOut = (method: Method): boolean => !!request.options?.substitute && needsXor(method);
  const methods = request.methods ? named : named.filter((method) => !isOut(method));
  const twice = methods.find(({ name }, at) => methods.findIndex((m) => m.name === name) < at);
  if (twice) throw new InputError(`two methods have the name ${twice.name}`);
  const takesText = methods.some(({ sorts }) => sorts.includes("text"));
  const instances = new Map<string, Instance>();
  const texts = request.instances.flatMap((each) =>
    files.exists(each) ? each : expandRanges(each),
  );
  for (const text of texts) {
    const sort = await sortOf(text, files).catch((error: unknown): Sort => {
      if (takesText && error instanceof InputError) return "text";
      throw error;
    });
    instances.set(text, instanceOf(text, sort, methods));
  }
  for (const { name, sorts } of methods) {
    if (sorts.length === 0) instances.set(name, instanceOf(name, undefined, methods));
  }
  if (instances.size === 0) {
    throw new InputError("name an instance, such as pyramid:2..6, or result files with --from");
  }
  const plan = { ...request, instances, methods };
  const used = [...new Set([...instances.values()].flatMap((each) => each.methods))];
  const idle = request.methods && methods.find((method) => !used.includes(method));
  if (idle)
    throw new InputError(
      `${idle.name} runs on ${SORT_NAMES[idle.sorts.at(-1) as Sort]}, and no instance is one`,
    );
  checkSettings(plan, used);
  return plan;
}

function instanceOf(name: string, sort: Sort | undefined, all: readonly Method[]): Instance {
  const own = all.filter((method) => (sort ? method.sorts.includes(sort) : method.name === name));
  const source = sort === "dag" || sort === "grid" || sort === "formula" ? undefined : own[0];
  const methods = all.filter((each) => own.includes(each) || (source && takesAnyFormula(each)));
  if (methods.length > 0) return { name, sort, source, methods };
  throw new InputError(
    `${name} is ${SORT_NAMES[sort ?? "text"]}, which none of the methods runs on`,
  );
}

export function takesAnyFormula({ sorts }: Method): boolean {
  return sorts.includes("formula") && !sorts.includes("text");
}

function needsXor(method: Method): boolean {
  return String(method.sorts) === "dag" && !method.options.substitute;
}

function checkSettings(plan: Plan, used: readonly Method[]): void {
  if ((plan.tree ?? plan.budget) && !used.some(({ options }) => options.budget)) {
    throw new InputError("a tree or budget is for pebble and binary-pebble, and neither runs");
  }
  const { like, decide, restartPolicy, reduce, minimize, maxSpace } = plan;
  if ((like ?? decide ?? restartPolicy ?? reduce ?? minimize) && used.every(({ entry }) => entry)) {
    throw new InputError("policies are for solve, which does not run");
  }
  if (maxSpace && !used.some(takesSpace)) {
    throw new InputError(
      "limits on space are for solve and the methods that have --max-space in prove, and none runs",
    );
  }
  if (maxSpace?.includes("same") && used.every(takesSpace)) {
    throw new InputError("the same space as the constructions needs a construction beside solve");
  }
  const hasDag = [...plan.instances.values()].some(({ sort }) => sort === "dag");
  if (hasDag && plan.options?.substitute) {
    for (const value of plan.options.substitute) Substitution.parse(String(value));
    const bound = used.find(needsXor);
    if (bound) throw new InputError(`${bound.name} takes no substitution`);
  }
  const offered: OptionSpecs[] = used.map(({ options }) => options);
  if (hasDag && used.some(takesAnyFormula)) offered.push(DAG_FORMULA_OPTIONS);
  for (const [name, values] of Object.entries(plan.options ?? {})) {
    if (OWN_SETTINGS.includes(name)) throw new InputError(`a sweep sets ${name} by --${name}`);
    const specs = offered.flatMap((options) => (Object.hasOwn(options, name) ? options[name] : []));
    if (specs.length === 0) throw new InputError(`no method that runs has the option ${name}`);
    for (const spec of specs) {
      for (const value of values) parsing(name, String(value), (text) => parseOption(spec, text));
    }
  }
}
