import type { AnyDag, Vertex } from "./dag.js";
import type { Pebbling } from "./game.js";

/**
 * Pebbles the last sink and each of its ancestors once, depth first, and frees each pebble after
 * its last use.
 */
export function defaultPebbling(dag: AnyDag): Pebbling {
  const sink = dag.size;
  const usesLeft = usesOf(dag);
  const moves: number[] = [];
  /** How many of its predecessors the search has looked at. A pebbled vertex counts itself too. */
  const seen = new Int32Array(dag.size + 1);
  const stack: Vertex[] = [sink];
  for (;;) {
    const v = stack[stack.length - 1];
    const index = seen[v]++;
    if (index < dag.inDegreeOf(v)) {
      if (seen[dag.predecessor(v, index)] === 0) stack.push(dag.predecessor(v, index));
      continue;
    }
    moves.push(v);
    if (stack.pop() === sink) return moves;
    for (let i = 0; i < index; i++) {
      if (--usesLeft[dag.predecessor(v, i)] === 0) moves.push(-dag.predecessor(v, i));
    }
  }
}

/** For each vertex, its successors among the last sink and the ancestors of that. */
function usesOf(dag: AnyDag): Int32Array {
  const uses = new Int32Array(dag.size + 1);
  for (let v = dag.size; v > 0; v--) {
    if (v < dag.size && uses[v] === 0) continue;
    for (let i = 0; i < dag.inDegreeOf(v); i++) uses[dag.predecessor(v, i)]++;
  }
  return uses;
}
