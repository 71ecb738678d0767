/**
 * A depth-first search with a cache of bounded size. It plans ahead, so it knows how far away the
 * next use of each vertex is. A miss puts a plan for the missing vertex in front of all others.
 */
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { Dag, Vertex } from "../../dag.js";
import { cacheFreeSpaces, hardestFirst } from "../cache-free.js";
import { Agenda, Step } from "./agenda.js";
import { Cache } from "./cache.js";

/** The nodes of a tree in the form that `TreePebbling` takes, or why there is none. */
export type Outcome = Int32Array | "stuck" | "too large";

/**
 * Whom to evict. `cheapest`: the least cost of repebbling over distance to the next use.
 * `furthest`: the greatest distance, as Belady does. Either first takes what no plan wants.
 */
type Policy = "cheapest" | "furthest";

/** Below every worth of a vertex that is wanted. */
const UNWANTED = -1e9;
/** How many nodes a search may spend on repebblings that are not sure to fit. */
const PATIENCE = 2 ** 18;

/**
 * The better outcome of two policies: `cheapest` wins on deep graphs, and `furthest` on paths.
 * It is never stuck with a budget that is enough for the cache-free tree.
 */
export function evictingSearch(dag: Dag, maxNodes: number): (budget: number) => Outcome {
  const spaces = cacheFreeSpaces(dag);
  const children: Vertex[][] = [[]];
  /** The logarithm of the order of each vertex's cache-free tree. */
  const costs = new Float64Array(dag.size + 1);
  for (const v of dag.vertices()) {
    children.push(hardestFirst(dag, v, spaces));
    costs[v] = children[v].reduce((sum, u) => logSum(sum, costs[u]), 0);
  }

  function run(policy: Policy, budget: number, most: number): Outcome {
    const cache = new Cache(dag.size, budget, (v) => {
      if (!agenda.urgency(v)) return UNWANTED + (policy === "cheapest" ? costs[v] : -v);
      return policy === "cheapest" ? costs[v] - Math.log1p(agenda.distance(v)) : agenda.urgency(v);
    });
    const agenda: Agenda = new Agenda(children, cache);
    const postfix = new IntBuffer();
    for (agenda.plan(dag.sink); !agenda.isEmpty; ) {
      const step = agenda.nextStep();
      const v = agenda.pop();
      if (step === Step.Pebble) {
        postfix.push(v);
        if (!cache.takeSlot()) return "stuck";
        cache.add(v);
        for (const u of children[v]) {
          if (dag.isSource(u)) cache.freeSlot();
          else cache.unpin(u);
        }
      } else if (cache.has(v)) {
        if (step === Step.Descend) agenda.dropThrough(v);
        postfix.push(-v);
        cache.pin(v);
      } else if (dag.isSource(v)) {
        postfix.push(-v);
        if (!cache.takeSlot()) return "stuck";
      } else if (step === Step.Use) {
        // If it does not fit, finding that out can take exponential time.
        const mayNotFit = cache.pinned + spaces[v] > budget;
        if (mayNotFit && postfix.length > dag.edgeCount + PATIENCE) return "stuck";
        agenda.plan(v);
      }
      if (postfix.length > most) return "too large";
    }
    return postfix.view();
  }

  return (budget) => {
    const first = run("cheapest", budget, maxNodes);
    const failed = typeof first === "string";
    const second = run("furthest", budget, failed ? maxNodes : first.length - 1);
    return second === "stuck" || (second === "too large" && !failed) ? first : second;
  };
}

/** log(e^a + e^b), where the powers themselves would overflow. */
function logSum(a: number, b: number): number {
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}
