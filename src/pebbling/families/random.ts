import { type Choose, seededChoice } from "../../engine/driver/random.js";
import { checkParameter, checkVertexCount, Dag, type Vertex } from "../dag.js";

/** A DAG with the given number of vertices that depends on the seed alone. */
export function randomDag(vertices: number, seed: number): Dag {
  checkParameter("the number of vertices", vertices, 1);
  checkParameter("the seed", seed, 0);
  checkVertexCount(vertices);
  const choose = seededChoice(seed);
  const predecessors: Vertex[][] = Array.from({ length: vertices }, () => []);
  /** Later vertices with room for a predecessor. There is always one: the last to be added. */
  const open: Vertex[] = [vertices];
  for (let u = vertices - 1; u >= 1; u--) {
    // One successor makes the last vertex the only sink. A second makes the graph no tree.
    const successors = [takeAny(open, choose)];
    if (open.length > 0 && choose(2) === 0) successors.push(takeAny(open, choose));
    for (const v of successors) if (predecessors[v - 1].unshift(u) < 2) open.push(v);
    open.push(u);
  }
  return new Dag(predecessors);
}

/** Takes a random item that is not `barred` out of the list. The last one fills its place. */
export function takeAny(items: number[], choose: Choose, barred?: readonly number[]): number {
  let index = choose(items.length);
  while (barred?.includes(items[index])) index = choose(items.length);
  const item = items[index];
  items[index] = items[items.length - 1];
  items.pop();
  return item;
}
