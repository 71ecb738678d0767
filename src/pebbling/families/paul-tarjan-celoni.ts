/**
 * The graphs of Paul, Tarjan and Celoni, which Johannsen's Theorem 4 cites. G(k) has 2^k sources and
 * 2^k sinks. G(b) is a superconcentrator. G(k + 1) folds its sources in half and leads them through
 * a superconcentrator, two copies of G(k) and another superconcentrator. Each sink hangs on an
 * output of that, and on the source opposite. With b = 8, n vertices need Ω(n / log n) pebbles.
 */
import { checkParameter, checkVertexCount, Dag, type Vertex } from "../dag.js";
import { type AddVertex, addTree } from "./binary-tree.js";
import { addSuperconcentrator, superconcentratorSize } from "./superconcentrators.js";

/** G(k) under a binary tree. It is pointed: one sink, and no vertex with just one predecessor. */
export function paulTarjanCeloni(k: number, b: number): Dag {
  return paulTarjanCeloniParts(k, b).dag;
}

/** With the sources and the sinks of G(k). */
export function paulTarjanCeloniParts(
  k: number,
  b: number,
): { dag: Dag; sources: Vertex[]; sinks: Vertex[] } {
  checkParameter("the level at which the recursion ends", b, 1);
  checkParameter("the level of the graph", k, b);
  checkVertexCount(2 ** k);
  checkVertexCount(2 ** (k + 1) - 1 + addedBy(k, b));
  const lists: Vertex[][] = [];
  const add: AddVertex = (predecessors) => lists.push(predecessors);
  const superconcentrator = (inputs: Vertex[]): Vertex[] => addSuperconcentrator(inputs, add);
  const graph = (inputs: Vertex[]): Vertex[] => {
    if (inputs.length === 2 ** b) return superconcentrator(inputs);
    const half = inputs.length / 2;
    const folded = inputs.slice(0, half).map((v, j) => add([v, inputs[half + j]]));
    const outputs = superconcentrator(graph(graph(superconcentrator(folded))));
    return inputs.map((v, j) => add([v, outputs[j % half]]));
  };

  const sources = Array.from({ length: 2 ** k }, () => add([]));
  const sinks = graph(sources);
  addTree(sinks, add);
  return { dag: new Dag(lists), sources, sinks };
}

/** The vertices of G(k) that are no sources. */
function addedBy(k: number, b: number): number {
  const inner = (width: number): number => superconcentratorSize(width) - width;
  if (k === b) return inner(2 ** b);
  return 2 * addedBy(k - 1, b) + 2 * inner(2 ** (k - 1)) + 3 * 2 ** (k - 1);
}
