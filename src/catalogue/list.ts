/** The one list of constructions and of families of formulas. An entry loads when it is named. */
import type { Entry, Family } from "../entries/entry.js";
import { SIMULATIONS } from "./simulations.js";

export type List<T> = Readonly<Record<string, () => Promise<{ default: T }>>>;

/** In the order of the help: the main paper first. */
const CONSTRUCTIONS: List<Entry> = {
  pebble: () => import("../pebbling/entries/pebble.js"),
  "binary-pebble": () => import("../pebbling/entries/binary-pebble.js"),
  "solve-dp": () => import("../tseitin/entries/solve-dp.js"),
  "solve-treelike": () => import("../tseitin/entries/solve-treelike.js"),
  "worst-case": () => import("../engine/entries/worst-case.js"),
  branching: () => import("../papers/beame/entries/branching.js"),
  refinement: () => import("../papers/beame/entries/refinement.js"),
  "dpll-learning": () => import("../papers/hertel/entries/dpll-learning.js"),
  "pool-res": () => import("../papers/van-gelder/entries/pool-res.js"),
  "pool-simulation": () => import("../papers/van-gelder/entries/pool-simulation.js"),
  ordering: () => import("../papers/van-gelder/entries/ordering.js"),
  "no-triangles": () => import("../papers/van-gelder/entries/no-triangles.js"),
  "guarded-ordering-proof": () =>
    import("../papers/bonet-buss-johannsen/entries/guarded-ordering-proof.js"),
  "guarded-pebbling-proof": () =>
    import("../papers/bonet-buss-johannsen/entries/guarded-pebbling-proof.js"),
  "guarded-ordering": () => import("../papers/bonet-buss-johannsen/entries/guarded-ordering.js"),
  "guarded-pebbling": () => import("../papers/bonet-buss-johannsen/entries/guarded-pebbling.js"),
  "stone-proof": () => import("../papers/buss-kolodziejczyk/entries/stone-proof.js"),
  "xor-rtl": () => import("../papers/johannsen/entries/xor-rtl.js"),
  "local-lemmas": () => import("../papers/jia/entries/local-lemmas.js"),
  ref: () => import("../papers/bell/entries/ref.js"),
  "ref-model": () => import("../papers/bell/entries/ref-model.js"),
  nullstellensatz: () => import("../papers/buss/entries/nullstellensatz.js"),
  sequent: () => import("../papers/buss-das-knop/entries/sequent.js"),
  proposition: () => import("../papers/buss-das-knop/entries/proposition.js"),
};

/** All that `prove`, `sweep` and the page can run. A simulation runs on a formula and its proof. */
export const ENTRIES: List<Entry> = {
  ...CONSTRUCTIONS,
  ...Object.fromEntries(
    Object.entries(SIMULATIONS).map(([name, load]) => [
      name,
      async () => {
        const { entryOfSimulation } = await import("../entries/simulation-entry.js");
        return { default: entryOfSimulation({ ...(await load()), name }) };
      },
    ]),
  ),
};

export const FAMILIES: List<Family> = {
  pebbling: () => import("../pebbling/entries/pebbling-formula.js"),
  tseitin: () => import("../tseitin/entries/tseitin-formula.js"),
  pigeonhole: () => import("../formulas/entries/pigeonhole-formula.js"),
  "relativized-pigeonhole": () => import("../formulas/entries/relativized-pigeonhole-formula.js"),
  rphp: () => import("../formulas/entries/relativized-pigeonhole-formula.js"),
  ordering: () => import("../formulas/entries/ordering-formula.js"),
  "no-triangles": () => import("../papers/van-gelder/entries/no-triangles-formula.js"),
  "guarded-ordering": () =>
    import("../papers/bonet-buss-johannsen/entries/guarded-ordering-formula.js"),
  "guarded-pebbling": () =>
    import("../papers/bonet-buss-johannsen/entries/guarded-pebbling-formula.js"),
  stone: () => import("../papers/buss-kolodziejczyk/entries/stone-formula.js"),
  xorify: () => import("../papers/johannsen/entries/xorify-formula.js"),
  "cl-encoding": () => import("../papers/hertel/entries/cl-encoding-formula.js"),
  "trace-extension": () => import("../papers/beame/entries/trace-extension-formula.js"),
  ref: () => import("../papers/bell/entries/ref-formula.js"),
  lift: () => import("../papers/bell/entries/lift-formula.js"),
};

export async function entryIn<T>(list: List<T>, name: string): Promise<T | undefined> {
  return Object.hasOwn(list, name) ? (await list[name]()).default : undefined;
}

/** Loads the whole list. An entry that is listed again has a second name. */
export async function entriesOf<T>(list: List<T>): Promise<Map<T, string[]>> {
  const modules = await Promise.all(Object.values(list).map((load) => load()));
  const names = new Map<T, string[]>();
  for (const [index, name] of Object.keys(list).entries()) {
    const entry = modules[index].default;
    names.set(entry, [...(names.get(entry) ?? []), name]);
  }
  return names;
}
