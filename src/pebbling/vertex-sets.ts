/** Sets of vertices as words, for the exact searches. Vertex v is bit v − 1. */
import { LimitError } from "../cdcl-model/errors.js";
import type { AnyDag, Vertex } from "./dag.js";

export const MAX_SEARCH_VERTICES = 32;

export function setOf(vertices: readonly Vertex[]): number {
  return vertices.reduce((set, v) => set | (1 << (v - 1)), 0);
}

/** At index v − 1, the predecessors of v. */
export function predecessorSets(dag: AnyDag): Int32Array {
  if (dag.size > MAX_SEARCH_VERTICES) {
    const limit = `the limit of the exact search is ${MAX_SEARCH_VERTICES}`;
    throw new LimitError(`the graph has ${dag.size} vertices, and ${limit}`);
  }
  return Int32Array.from(dag.vertices(), (v) => setOf(dag.predecessors(v)));
}

/** At index v − 1, the ancestors of v. */
export function ancestorSets(dag: AnyDag): Int32Array {
  const sets = predecessorSets(dag);
  for (const v of dag.vertices()) for (const u of dag.predecessors(v)) sets[v - 1] |= sets[u - 1];
  return sets;
}

export function highestOf(set: number): Vertex {
  return 32 - Math.clz32(set);
}

export function countOf(set: number): number {
  let count = 0;
  for (let rest = set; rest; rest &= rest - 1) count++;
  return count;
}
