import { checkParameter, checkVertexCount, type Dag, type Vertex } from "../dag.js";
import { Drawing } from "./drawing.js";

/** Adds a vertex to a graph under construction, and returns it. */
export type AddVertex = (predecessors: Vertex[]) => Vertex;

/** The complete binary tree of height h, with edges towards the root, numbered layer by layer. */
export function binaryTree(height: number): Dag {
  checkParameter("the height of a tree", height, 0);
  checkVertexCount(2 ** (height + 1) - 1);
  const drawing = new Drawing();
  const leaves = Array.from({ length: 2 ** height }, (_, i) => drawing.add([], [i, 0]));
  addTree(leaves, (children) => {
    const [x, y] = drawing.position(children[0]);
    return drawing.add(children, [x + 2 ** y / 2, y + 1]);
  });
  return drawing.dag();
}

/** Adds a balanced binary tree over the leaves, and returns its root. */
export function addTree(leaves: readonly Vertex[], add: AddVertex): Vertex {
  const queue = [...leaves];
  for (let i = 0; i + 1 < queue.length; i += 2) queue.push(add([queue[i], queue[i + 1]]));
  return queue[queue.length - 1];
}
