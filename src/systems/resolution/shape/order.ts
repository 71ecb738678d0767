/**
 * A refutation is ordered if one order of the variables fits the resolutions along every path. That
 * is so just if this graph is acyclic: x → y when a resolvent over x is resolved over y.
 */
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import { type Recursion, runRecursion } from "../../../collections/recursion.js";
import type { Step } from "../proof.js";
import { type Groups, grouped } from "./groups.js";
import type { UsedDag } from "./used-dag.js";

/** Step `premise` resolves over `variable`, and `step` resolves it over the cycle's next variable. */
export interface Precedence {
  readonly variable: number;
  readonly premise: Step;
  readonly step: Step;
}

/** Whether a refutation is ordered, with the evidence. */
export interface Orderedness {
  /** One order of the variables fits the resolutions along every path. */
  readonly holds: boolean;
  /** The variables on cycles, each of which is resolved both before and after some variable. */
  readonly violatingVariables: number;
  /** If it holds: the variables that are resolved, from the axioms to the empty clause. */
  readonly order?: readonly number[];
  /** If it fails: steps that no order fits. */
  readonly cycle?: readonly Precedence[];
}

/** A table of this many recent edges keeps most repeats out of the graph. */
const RECENT = 1 << 14;

export function orderedness(dag: UsedDag): Orderedness {
  const { edges, variables } = graphOf(dag);
  const order = reversePostorder(adjacency(dag, edges, 0), variables);
  const { violatingVariables, cycle } = cyclesOf(adjacency(dag, edges, 1), order);
  if (cycle.length === 0) return { holds: true, violatingVariables, order };
  return { holds: false, violatingVariables, cycle: stepsBehind(dag, edges, cycle) };
}

/** The resolved variables from the last, and the edges in order: x, y and the step over y. */
function graphOf(dag: UsedDag): { edges: Int32Array; variables: number[] } {
  const { proof, slots, lastSlot, length } = dag;
  const { axioms } = proof.chains;
  const isResolved = new Uint8Array(proof.formula.variables + 1);
  const bySlot = new Int32Array(lastSlot + 1);
  const edges = new IntBuffer();
  const recent = new Int32Array(2 * Math.min(RECENT, 1 << (32 - Math.clz32(length))));
  /** x is 0 for an axiom. */
  const add = (x: number, y: number, step: Step): void => {
    const at = ((Math.imul(x, 181) + y) << 1) & (recent.length - 1);
    if (recent[at] === x && recent[at + 1] === y) return;
    recent[at] = x;
    recent[at + 1] = y;
    isResolved[y] = 1;
    if (x === 0) return;
    edges.push(x);
    edges.push(y);
    edges.push(step);
  };
  dag.eachChain(({ id, first, start, sides, pivots, from, to }) => {
    let x = bySlot[slots[first]];
    for (let at = from, step = start; at < to; at++) {
      const y = Math.abs(pivots[at]);
      step += 1 + Number(sides[at] <= axioms);
      add(x, y, step);
      add(bySlot[slots[sides[at]]], y, step);
      x = y;
    }
    bySlot[slots[id]] = x;
  });
  const variables: number[] = [];
  for (let v = isResolved.length - 1; v > 0; v--) if (isResolved[v]) variables.push(v);
  return { edges: edges.view(), variables };
}

/** @param end 0 groups the edges by x, and 1 by y */
function adjacency({ proof }: UsedDag, edges: Int32Array, end: 0 | 1): Groups {
  return grouped(proof.formula.variables, (put) => {
    for (let at = 0; at < edges.length; at += 3) put(edges[at + end], edges[at + 1 - end]);
  });
}

/** A topological order, if there is one. */
function reversePostorder(
  { starts, ends, values }: Groups,
  variables: readonly number[],
): number[] {
  const seen = new Uint8Array(starts.length);
  const finished: number[] = [];
  function* visit(v: number): Recursion<void> {
    seen[v] = 1;
    for (let at = starts[v]; at < ends[v]; at++) if (!seen[values[at]]) yield visit(values[at]);
    finished.push(v);
  }
  for (const variable of variables) if (!seen[variable]) runRecursion(visit(variable));
  return finished.reverse();
}

/**
 * The second pass of Kosaraju's algorithm for strongly connected components. It counts the variables
 * on cycles, and gives a shortest cycle through the first of them.
 */
function cyclesOf(
  backward: Groups,
  order: readonly number[],
): { violatingVariables: number; cycle: number[] } {
  // By variable: the next on a shortest way to the root of its component, or −1 if it is on no cycle.
  const successors = new Int32Array(backward.starts.length);
  for (const root of order) {
    const queue = successors[root] === 0 ? [root] : [];
    for (const v of queue) {
      for (let at = backward.starts[v]; at < backward.ends[v]; at++) {
        const u = backward.values[at];
        if (successors[u] === 0) queue.push(u);
        successors[u] ||= v;
      }
    }
    successors[root] ||= -1;
  }
  const onCycles = order.filter((v) => successors[v] > 0);
  const cycle = onCycles.slice(0, 1);
  for (const v of cycle) if (successors[v] !== cycle[0]) cycle.push(successors[v]);
  return { violatingVariables: onCycles.length, cycle };
}

function stepsBehind(
  { proof }: UsedDag,
  edges: Int32Array,
  cycle: readonly number[],
): Precedence[] {
  const places = new Map(cycle.map((variable, place) => [variable, place]));
  const found = new Array<Precedence>(cycle.length);
  for (let at = 0; at < edges.length; at += 3) {
    const variable = edges[at];
    const place = places.get(variable);
    if (place === undefined || cycle[(place + 1) % cycle.length] !== edges[at + 1]) continue;
    const step = edges[at + 2];
    const isLeft = Math.abs(proof.pivot(proof.left(step))) === variable;
    found[place] ??= { variable, premise: isLeft ? proof.left(step) : proof.right(step), step };
  }
  return found;
}
