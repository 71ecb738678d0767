/** From the lists of a plan to its points. */

import { systemNamed } from "../catalogue/systems.js";
import { DEFAULT_POLICIES, type Solver, solverNamed } from "../engine/heuristics/settings.js";
import type { OptionSpecs } from "../entries/options.js";
import { DAG_FORMULA_OPTIONS } from "../entries/subjects/dag.js";
import { FORMULA_OF, type Method, takesSpace, withOption } from "./methods.js";
import { type Instance, type Plan, type Setting, takesAnyFormula } from "./plan.js";
import { checkPointCount } from "./ranges.js";
import type { Point } from "./rows.js";

type Choices = readonly Partial<Point>[];

type Spaces = readonly (number | "none")[];

/** The points on one instance. By default without the spaces that `same` stands for. */
export function pointsOn(plan: Plan, instance: Instance, spaces?: Spaces): Point[] {
  const limits = spaces ?? (plan.maxSpace ?? ["none"]).filter((each) => each !== "same");
  return instance.methods.flatMap((method) =>
    ((!method.entry && plan.like) || (["default"] as const)).flatMap((like) =>
      pointsOf(plan, instance, method, limits, solverNamed(like)),
    ),
  );
}

function pointsOf(
  plan: Plan,
  instance: Instance,
  method: Method,
  maxSpaces: Spaces,
  solver: Solver,
): Point[] {
  const isDag = instance.sort === "dag" && !method.sorts.includes("text");
  const robust = plan.robust === true || instance.methods.some(({ entry }) => entry?.robust);
  let points: Point[] = [
    { method: method.name, instance: instance.name, ...(isDag && { robust }) },
  ];
  const vary = (choices: Choices, matters: (point: Point) => boolean = () => true): void => {
    checkPointCount(points.length * choices.length);
    points = points.flatMap((point) =>
      matters(point) ? choices.map((choice) => ({ ...point, ...choice })) : [point],
    );
  };
  const each = <Name extends Setting>(name: Name, ...fallback: Point[Name][]): Choices =>
    (plan[name] ?? fallback).map((value) => ({ [name]: value }));

  if (isDag && method.options.budget) {
    vary([...(plan.budget ? each("tree") : each("tree", "time")), ...each("budget")]);
  }
  vary(optionChoices(plan, instance, method));
  if (!method.entry) {
    const defaults = { ...DEFAULT_POLICIES, ...solver };
    const ranks = ({ reduce }: Point): boolean => reduce === "lbd" || reduce === "activity";
    vary(each("decide", defaults.decide));
    vary(each("restartPolicy", defaults.restarts));
    vary(each("lubyUnit", defaults.lubyUnit), ({ restartPolicy }) => restartPolicy === "luby");
    vary(each("reduce", defaults.reduce));
    vary(each("reduceBase", defaults.reduceBase), ranks);
    vary(each("reduceGrowth", defaults.reduceGrowth), ranks);
    vary(each("minimize", defaults.minimize));
  }
  if (takesSpace(method))
    vary(maxSpaces.map((maxSpace) => (maxSpace === "none" ? {} : { maxSpace })));
  const from = method.entry?.simulation?.from;
  const systems = from ? [systemNamed(from), method.system] : [method.system];
  if (systems.some(({ choices }) => choices)) {
    vary(each("learn", "1uip"));
    vary(each("order", solver.order));
  }
  // A user's `build` gets the seed, and may use it for the formula that other methods refute.
  const makers = [method, takesAnyFormula(method) ? instance.source : undefined];
  const isSeeded = makers.some((maker) => maker?.digest !== undefined || maker?.options.seed);
  vary(each("seed", 0), (point) => isSeeded || dependsOnSeed(point));
  if (method.system.choices) vary(plan.levelZero ? each("levelZero") : [{}]);
  // A proof that already has resolution steps is always analysed, as it stands.
  else if (method.system.asResolution) vary([{ levelZero: "as-written" }]);
  return points;
}

/** For a method that takes any formula, the options that choose the formula count too. */
function optionChoices(plan: Plan, instance: Instance, method: Method): Choices {
  const { source, sort }: Partial<Instance> = takesAnyFormula(method) ? instance : {};
  let choices = [source && withOption(undefined, FORMULA_OF, source.name)];
  const specs: OptionSpecs = {
    ...(sort === "dag" && DAG_FORMULA_OPTIONS),
    ...source?.entry?.options,
    ...method.options,
  };
  for (const [name, values] of Object.entries(plan.options ?? {})) {
    if (!Object.hasOwn(specs, name)) continue;
    const usual = String(specs[name].default ?? (specs[name].type === "flag" ? false : ""));
    checkPointCount(choices.length * values.length);
    choices = choices.flatMap((options) =>
      values
        .map(String)
        .map((text) => (text === usual ? options : withOption(options, name, text))),
    );
  }
  return choices.map((options) => (options === undefined ? {} : { options }));
}

function dependsOnSeed({ decide, learn, order, options }: Point): boolean {
  if (decide === "vsids" || decide === "minisat" || options?.includes("=random")) return true;
  return [decide, learn, order].some((each) => each?.startsWith("random"));
}
