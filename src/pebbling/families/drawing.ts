import { Dag, type DagLabels, type Point, PredecessorLists, type Vertex } from "../dag.js";

/** A graph under construction, with a position for each vertex. */
export class Drawing {
  private readonly predecessors = new PredecessorLists();
  private readonly coordinates: number[] = [];

  get size(): number {
    return this.predecessors.size;
  }

  add(predecessors: readonly Vertex[], point: Point): Vertex {
    this.coordinates.push(point[0], point[1]);
    return this.predecessors.add(predecessors);
  }

  position(v: Vertex): Point {
    return [this.coordinates[2 * v - 2], this.coordinates[2 * v - 1]];
  }

  dag(name?: DagLabels["name"]): Dag {
    return new Dag(this.predecessors, { name, position: (v) => this.position(v) });
  }
}
