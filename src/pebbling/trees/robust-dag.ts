import {
  checkVertexCount,
  Dag,
  type DagLabels,
  type Point,
  PredecessorLists,
  type Vertex,
} from "../dag.js";

/** The new source, which the paper calls *. */
export const STAR: Vertex = 1;

/** r(G), and where the parts of G lie in it. */
export class Subdivision {
  readonly original: Dag;
  readonly dag: Dag;
  /** Each vertex of G comes right after the vertices of the edges into it. */
  private readonly images: Int32Array;
  /** For a vertex of r(G), the vertex of G that it is, or that its edge leads to. */
  private readonly heads: Int32Array;

  constructor(original: Dag) {
    this.original = original;
    const lists = new PredecessorLists();
    // With no edge, * would be a second sink.
    if (original.size > 1) lists.add([]);
    const size = lists.size + original.size + original.edgeCount;
    checkVertexCount(size, "r(G)");
    this.images = new Int32Array(original.size + 1);
    this.heads = new Int32Array(size + 1);
    for (let v = 1; v <= original.size; v++) {
      const edges = original.predecessors(v).map((u) => lists.add([this.images[u], STAR]));
      this.images[v] = lists.add(edges.length === 1 ? [edges[0], STAR] : edges);
      for (let x = lists.size - edges.length; x <= lists.size; x++) this.heads[x] = v;
    }
    this.dag = new Dag(lists, { name: this.names(), position: this.positions() });
  }

  vertex(v: Vertex): Vertex {
    return this.images[v];
  }

  /** The vertex that splits the edge from u to v. */
  edge(u: Vertex, v: Vertex): Vertex {
    const { original } = this;
    return this.images[v] - (original.predecessor(v, 0) === u ? original.inDegreeOf(v) : 1);
  }

  /** What a vertex of r(G) stands for: nothing for *, one vertex of G, or the ends of an edge. */
  origin(x: Vertex): Vertex[] {
    const v = this.heads[x];
    if (v === 0) return [];
    const index = this.original.inDegreeOf(v) - (this.images[v] - x);
    return x === this.images[v] ? [v] : [this.original.predecessor(v, index), v];
  }

  /** `star` and `e_u_v`, lengthened until no name of G is like them. */
  private names(): DagLabels["name"] {
    const { original } = this;
    const taken = original.labels.name ? original.map((v) => original.nameOf(v)) : [];
    const star = unused("star", taken, (name) => name);
    const edge = unused("e", taken, (name) => name.split("_", 1)[0]);
    // Between names with underscores, `e_a_b_c` could be either of two edges.
    const isPlain = taken.every((name) => /^[\p{L}\d]+$/u.test(name));
    const end = (v: Vertex): string => (isPlain ? original.nameOf(v) : String(v));
    return (x) => {
      const [u, v] = this.origin(x);
      if (!u) return star;
      return v ? `${edge}_${end(u)}_${end(v)}` : original.nameOf(u);
    };
  }

  private positions(): DagLabels["position"] {
    const { position } = this.original.labels;
    let points: Point[] | undefined;
    if (!position) return undefined;
    return (x) => {
      points ??= this.layOut(position);
      return points[x - 1];
    };
  }

  /** * goes to the lower left, and an edge's vertex to the middle of the edge, if that is free. */
  private layOut(position: (v: Vertex) => Point): Point[] {
    const old = this.original.map(position);
    const least = (axis: 0 | 1): number => old.reduce((a, p) => Math.min(a, p[axis]), Infinity);
    const crowds = new Map<number, Map<number, number>>();
    /** Counts one more at a point, and says how many were there before. */
    const arrive = (point: Point): number => {
      const row = crowds.get(point[1]) ?? new Map<number, number>();
      const crowd = row.get(point[0]) ?? 0;
      crowds.set(point[1], row.set(point[0], crowd + 1));
      return crowd;
    };
    old.forEach(arrive);
    return this.dag.map((x) => {
      const ends = this.origin(x);
      if (ends.length === 0) return [least(0) - 1, least(1)];
      const from = old[ends[0] - 1];
      if (ends.length === 1) return from;
      const to = old[ends[1] - 1];
      return between(from, to, 1 - 1 / (2 + arrive(between(from, to, 1 / 2))));
    });
  }
}

/**
 * r(G) (Definition 5.11): a new vertex splits each edge, and a new source * becomes the second
 * predecessor of every vertex with only one. * is vertex 1, and each vertex of G follows its edges.
 */
export function robustDag(dag: Dag): Dag {
  return new Subdivision(dag).dag;
}

function unused(word: string, names: readonly string[], key: (name: string) => string): string {
  const keys = new Set(names.map(key));
  let candidate = word;
  while (keys.has(candidate)) candidate += "x";
  return candidate;
}

function between(from: Point, to: Point, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}
