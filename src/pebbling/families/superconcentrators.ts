/**
 * Stacks of superconcentrators (Theorem 5.22), by Pippenger's recursion. Each source has an edge to
 * the sink opposite. That leaves at most m/2 paths to find, and those go through a concentrator, a
 * superconcentrator of 2/3 the width, and the concentrator in reverse. Binary trees bring the
 * in-degree down to 2. One copy has fewer than 35m vertices and depth at most 12·log₂ m.
 */
import { checkParameter, checkVertexCount, type Dag, type Vertex } from "../dag.js";
import { type AddVertex, addTree } from "./binary-tree.js";
import { concentrator, degreeOf, outputCount } from "./concentrator.js";
import { Drawing } from "./drawing.js";

/**
 * Φ̂(m, r): r superconcentrators of width m on top of one another, under a binary tree. Each copy
 * takes `superconcentratorSize(m)` consecutive vertices, and begins with its sources.
 */
export function superconcentrators(m: number, r: number): Dag {
  return superconcentratorStack(m, r).dag;
}

export interface Stack {
  readonly dag: Dag;
  /** From the bottom. */
  readonly copies: readonly { readonly sources: Vertex[]; readonly sinks: Vertex[] }[];
}

export function superconcentratorStack(m: number, r: number): Stack {
  checkParameter("the width of a superconcentrator", m, 2);
  checkParameter("the number of superconcentrators", r, 1);
  checkVertexCount(r * superconcentratorSize(m) + 2 * m - 1);
  const concentrators = widthsOf(m).map(concentrator);
  const drawing = new Drawing();
  const add = byDepth(drawing);
  const over = (below: Vertex[] | undefined): Vertex[] =>
    Array.from({ length: m }, (_, i) => add(below ? [below[i]] : []));

  const copies: Stack["copies"][number][] = [];
  for (let j = 0; j < r; j++) {
    const sources = over(copies.at(-1)?.sinks);
    copies.push({ sources, sinks: addSuperconcentrator(sources, add, concentrators) });
  }
  addTree(over(copies[r - 1].sinks), add);
  return { dag: drawing.dag(), copies };
}

/** The vertices of one copy. */
export function superconcentratorSize(m: number): number {
  if (!Number.isFinite(2 * m)) return Infinity;
  return widthsOf(m).reduce((sum, w) => sum + 2 * w * degreeOf(w) - outputCount(w), m);
}

/** The widths in the recursion. It ends at width 1, where the source is the sink. */
function widthsOf(m: number): number[] {
  const widths: number[] = [];
  for (let width = m; width > 1; width = outputCount(width)) widths.push(width);
  return widths;
}

/** Returns the sinks. */
export function addSuperconcentrator(
  sources: Vertex[],
  add: AddVertex,
  concentrators: readonly number[][][] = widthsOf(sources.length).map(concentrator),
): Vertex[] {
  const rows = [sources];
  for (const [depth, outputsOf] of concentrators.entries()) {
    const feeders = Array.from({ length: outputCount(outputsOf.length) }, (): Vertex[] => []);
    for (const [i, v] of rows[depth].entries()) for (const o of outputsOf[i]) feeders[o].push(v);
    rows.push(feeders.map((group) => addTree(group, add)));
  }
  return concentrators.reduceRight(
    (inner, outputsOf, depth) =>
      rows[depth].map((v, i) => addTree([...outputsOf[i].map((o) => inner[o]), v], add)),
    rows[concentrators.length],
  );
}

/** Draws each vertex in the row of its depth. */
function byDepth(drawing: Drawing): AddVertex {
  const rowLengths: number[] = [];
  return (predecessors) => {
    const y = Math.max(-1, ...predecessors.map((u) => drawing.position(u)[1])) + 1;
    rowLengths[y] ??= 0;
    return drawing.add(predecessors, [rowLengths[y]++, y]);
  };
}
