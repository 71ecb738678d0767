import type { AnyDag, Vertex } from "../dag.js";

/**
 * How pebbling and tree files refer to vertices. A graph file's own numbers are the names of its
 * vertices, so they keep their meaning when the DAG is numbered anew. The DAG's numbers serve only
 * where no name is a number.
 */
export class VertexWords {
  private readonly dag: AnyDag;
  private readonly byName = new Map<string, Vertex>();
  private readonly takesNumbers: boolean;

  constructor(dag: AnyDag) {
    this.dag = dag;
    if (dag.labels.name)
      for (const v of dag.vertices()) this.byName.set(dag.nameOf(v).normalize(), v);
    this.takesNumbers = ![...this.byName.keys()].some(isNumber);
  }

  /** The vertex that a file means by `word`, if there is one. */
  vertexOf(word: string): Vertex | undefined {
    if (!this.takesNumbers || !isNumber(word)) return this.byName.get(word);
    return this.dag.has(Number(word)) ? Number(word) : undefined;
  }

  /** What to write for a vertex: a number where one serves, as other tools read only those, or its name in quotes. */
  wordOf(v: Vertex): string {
    const word = this.takesNumbers ? String(v) : this.dag.nameOf(v);
    return isNumber(word) ? word : JSON.stringify(word);
  }
}

function isNumber(word: string): boolean {
  return /^\d+$/.test(word);
}
