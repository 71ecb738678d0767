import { InputError, LimitError } from "../cdcl-model/errors.js";
import { IntBuffer } from "../cdcl-model/int-buffer.js";

/** Vertices count from 1, in topological order. */
export type Vertex = number;
export type Point = readonly [x: number, y: number];

export interface DagLabels {
  /** Default: the vertex's number. */
  readonly name?: (vertex: Vertex) => string;
  /** Where to draw a vertex, with y growing towards the sink. */
  readonly position?: (vertex: Vertex) => Point;
}

export const MAX_VERTICES: number = 2 ** 22;
const LISTED = 8;

/** The predecessors of vertex 1, of vertex 2, and so on. */
type Lists = readonly (readonly Vertex[])[];

/** Such lists while a graph is made, without an object for each. The graph then shares its arrays. */
export class PredecessorLists {
  /** The predecessors of v lie in `tails` from `ends[v - 1]` up to `ends[v]`. */
  readonly tails = new IntBuffer();
  readonly ends = new IntBuffer();

  constructor(lists: Lists = []) {
    this.ends.push(0);
    for (const list of lists) this.add(list);
  }

  get size(): number {
    return this.ends.length - 1;
  }

  /** Adds a vertex, and returns it. */
  add(predecessors: readonly Vertex[]): Vertex {
    const v = this.ends.length;
    for (let i = 0; i < predecessors.length; i++) {
      const u = predecessors[i];
      if (!Number.isInteger(u) || u < 1 || u >= v) {
        throw new InputError(`vertex ${v} has the predecessor ${u}, which is no earlier vertex`);
      }
      this.tails.push(u);
    }
    this.ends.push(this.tails.length);
    return v;
  }
}

/** A directed acyclic graph, of any in-degree and with any number of sinks. */
export class AnyDag {
  /** The number of vertices. */
  readonly size: number;
  readonly edgeCount: number;
  /** The most predecessors of any vertex. */
  readonly inDegree: number;
  /** In rising order, so they end with the last vertex. */
  readonly sinks: readonly Vertex[];
  readonly labels: DagLabels;
  /** As in `PredecessorLists`. */
  private readonly tails: Int32Array;
  private readonly ends: Int32Array;
  /** 0 for a sink. */
  private readonly lastSuccessors: Int32Array;
  /** Those that were asked for. A trace names each vertex many times. */
  #names: string[] | undefined;

  /** @param predecessors those of vertex 1, of vertex 2, and so on */
  constructor(predecessors: Lists | PredecessorLists, labels: DagLabels = {}) {
    const lists =
      predecessors instanceof PredecessorLists ? predecessors : new PredecessorLists(predecessors);
    if (lists.size === 0) throw new InputError("the graph has no vertex");
    checkVertexCount(lists.size);
    this.size = lists.size;
    this.edgeCount = lists.tails.length;
    this.labels = labels;
    this.tails = lists.tails.view();
    this.ends = lists.ends.view();
    this.lastSuccessors = new Int32Array(this.size + 1);
    this.inDegree = this.connect();
    const sinks: Vertex[] = [];
    const nextSink = (v: Vertex): Vertex => this.lastSuccessors.indexOf(0, v + 1);
    for (let z = nextSink(0); z > 0; z = nextSink(z)) sinks.push(z);
    this.sinks = sinks;
  }

  *vertices(): Generator<Vertex> {
    for (let v = 1; v <= this.size; v++) yield v;
  }

  /** A list with an entry for each vertex. */
  map<T>(entryOf: (v: Vertex) => T): T[] {
    const entries = new Array<T>(this.size);
    for (let v = 1; v <= this.size; v++) entries[v - 1] = entryOf(v);
    return entries;
  }

  has(v: number): boolean {
    return Number.isInteger(v) && v >= 1 && v <= this.size;
  }

  predecessors(v: Vertex): Vertex[] {
    const { tails, ends } = this;
    // The usual case. A list that grows takes ten times the memory.
    if (ends[v] - ends[v - 1] === 2) return [tails[ends[v] - 2], tails[ends[v] - 1]];
    const list: Vertex[] = [];
    for (let i = ends[v - 1]; i < ends[v]; i++) list.push(tails[i]);
    return list;
  }

  inDegreeOf(v: Vertex): number {
    return this.ends[v] - this.ends[v - 1];
  }

  /** `predecessors(v)[index]`, without making the list. */
  predecessor(v: Vertex, index: number): Vertex {
    return this.tails[this.ends[v - 1] + index];
  }

  isSource(v: Vertex): boolean {
    return this.ends[v - 1] === this.ends[v];
  }

  isSink(v: Vertex): boolean {
    return this.lastSuccessors[v] === 0;
  }

  nameOf(v: Vertex): string {
    this.#names ??= new Array(this.size + 1);
    this.#names[v] ??= this.labels.name?.(v) ?? String(v);
    return this.#names[v];
  }

  /** The graph as predecessor lists: `2:1 3:1,2`. A source has one only if it is a sink too. */
  toString(): string {
    const listed = [...this.vertices()].filter((v) => !this.isSource(v) || this.isSink(v));
    return listed.map((v) => `${v}:${this.predecessors(v)}`).join(" ");
  }

  /** Finds the last successor of each vertex, and returns the in-degree. */
  private connect(): number {
    const { size, tails, ends, lastSuccessors } = this;
    let inDegree = 0;
    for (let v = 1; v <= size; v++) {
      inDegree = Math.max(inDegree, ends[v] - ends[v - 1]);
      for (let i = ends[v - 1]; i < ends[v]; i++) {
        if (lastSuccessors[tails[i]] === v) {
          const [head, tail] = [this.nameOf(v), this.nameOf(tails[i])];
          throw new InputError(`vertex ${head} has the predecessor ${tail} twice`);
        }
        lastSuccessors[tails[i]] = v;
      }
    }
    return inDegree;
  }
}

/** The paper's kind of DAG: one sink, and at most two predecessors at each vertex. */
export class Dag extends AnyDag {
  /** The last vertex. */
  readonly sink: Vertex;

  /** @param predecessors those of vertex 1, of vertex 2, and so on */
  constructor(predecessors: Lists | PredecessorLists, labels: DagLabels = {}) {
    super(predecessors, labels);
    const excess = excessOf(this);
    if (excess) throw new InputError(excess);
    this.sink = this.size;
  }
}

/** Why the graph is not of the paper's kind, if it is not. */
export function excessOf(dag: AnyDag): string | undefined {
  const list = (vertices: readonly Vertex[]): string => {
    const names = vertices.slice(0, LISTED).map((v) => dag.nameOf(v));
    return `${vertices.length}: ${names.join(", ")}${vertices.length > LISTED ? ", …" : ""}`;
  };
  const v = dag.inDegree > 2 && [...dag.vertices()].find((v) => dag.inDegreeOf(v) > 2);
  if (v) {
    return `vertex ${dag.nameOf(v)} may have two predecessors, but has ${list(dag.predecessors(v))}`;
  }
  return dag.sinks.length > 1 ? `the graph needs one sink, but has ${list(dag.sinks)}` : undefined;
}

/** Call before building a graph of this size. */
export function checkVertexCount(count: number, what = "the graph"): void {
  if (count > MAX_VERTICES) {
    const size = Number.isFinite(count) ? count : "more than 1e308";
    throw new LimitError(`${what} has ${size} vertices, and the limit is ${MAX_VERTICES}`);
  }
}

/** Refuses a parameter of a family that is not a whole number from `least` on. */
export function checkParameter(what: string, value: number, least: number): void {
  if (!Number.isInteger(value) || value < least) {
    throw new InputError(`${what} must be a whole number, at least ${least}, not ${value}`);
  }
}
