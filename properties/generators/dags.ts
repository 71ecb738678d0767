import fc, { type Arbitrary } from "fast-check";
import { AnyDag, Dag, type Vertex } from "../../src/pebbling/dag.js";
import { defaultPebbling } from "../../src/pebbling/default-pebbling.js";
import type { Pebbling } from "../../src/pebbling/game.js";

/** Limits on random graphs. */
export interface DagConstraints {
  /** Default: 10. */
  readonly maxVertices?: number;
}

/** A graph, and a legal black pebbling of it. */
export interface PebbledDag<Graph extends AnyDag = Dag> {
  readonly dag: Graph;
  readonly pebbling: Pebbling;
}

/** Every DAG that the paper allows, up to a size. They shrink to smaller ones of the same kind. */
export function dags({ maxVertices = 10 }: DagConstraints = {}): Arbitrary<Dag> {
  // How far back each predecessor lies; 0 is none. Near ones give deep graphs with shared vertices.
  const distance = fc.oneof(fc.nat(3), fc.nat(3), fc.nat(maxVertices));
  return fc
    .array(fc.tuple(distance, distance), { maxLength: maxVertices - 1, size: "max" })
    .map(dagOfDistances);
}

/** Each vertex after the first has its predecessors at these distances before it. */
export function dagOfDistances(distances: readonly (readonly number[])[]): Dag {
  const all: Vertex[][] = [[], ...distances].map((pair, before) => {
    const predecessors = pair.filter((d) => d > 0).map((d) => Math.max(1, before + 1 - d));
    return [...new Set(predecessors)].sort((a, b) => a - b);
  });
  return leadingToLast(all).dag;
}

/** The part of a graph that leads to its last vertex, and the number that each vertex had before. */
export function leadingToLast(lists: readonly (readonly Vertex[])[]): { dag: Dag; kept: Vertex[] } {
  const used = new Set([lists.length]);
  for (let v = lists.length; v > 0; v--) if (used.has(v)) for (const u of lists[v - 1]) used.add(u);
  const kept = [...used].sort((a, b) => a - b);
  return { dag: new Dag(kept.map((v) => lists[v - 1].map((u) => kept.indexOf(u) + 1))), kept };
}

/** Up to 8 vertices, each with at most so many predecessors among the five before it. */
export function anyDags(inDegree: number): Arbitrary<AnyDag> {
  const distances = fc.uniqueArray(fc.integer({ min: 1, max: 5 }), { maxLength: inDegree });
  return fc
    .tuple(fc.array(distances, { maxLength: 7, size: "max" }), fc.boolean())
    .map(([all, isChain]) => {
      const lists = [[], ...all].map((back, before) => {
        const near = isChain ? [...new Set([1, ...back])].slice(0, inDegree) : back;
        return near.map((d) => before + 1 - d).filter((u) => u > 0);
      });
      return new AnyDag(lists);
    });
}

/** Whether caching and repebbling can differ on it. */
export function sharesInnerVertex(dag: Dag): boolean {
  const inner = listsOf(dag)
    .flat()
    .filter((u) => !dag.isSource(u));
  return new Set(inner).size < inner.length;
}

/** DAGs with legal black pebblings, which may wander, drop pebbles early and leave them lying. */
export function pebbledDags(constraints: DagConstraints = {}): Arbitrary<PebbledDag> {
  return pebbled(dags(constraints));
}

/**
 * The same on graphs with two sources, where every other vertex has two predecessors and one is the
 * vertex before it. Nearly every move is then as dear as a move can be.
 */
export function pebbledLadders(maxVertices: number): Arbitrary<PebbledDag> {
  const distances = fc.array(fc.integer({ min: 2, max: 4 }), {
    minLength: 1,
    maxLength: maxVertices - 2,
    size: "max",
  });
  const ladders = distances.map((rungs) => {
    return new Dag([[], [], ...rungs.map((back, i) => [Math.max(1, i + 3 - back), i + 2])]);
  });
  const hoarded = ladders.map((dag) => ({ dag, pebbling: [...dag.vertices()] }));
  return fc.oneof({ arbitrary: pebbled(ladders), weight: 4 }, { arbitrary: hoarded, weight: 1 });
}

export function pebbled<G extends AnyDag>(graphs: Arbitrary<G>): Arbitrary<PebbledDag<G>> {
  return fc
    .tuple(graphs, fc.array(fc.nat(99), { maxLength: 30 }), fc.array(fc.boolean()))
    .map(([dag, walk, keeps]) => ({ dag, pebbling: pebblingOf(dag, walk, keeps) }));
}

export function withDefaultPebbling<G extends AnyDag>(dag: G): PebbledDag<G> {
  return { dag, pebbling: defaultPebbling(dag) };
}

/** Makes the legal moves that `walk` picks, and then heads for the sink. */
function pebblingOf(dag: AnyDag, walk: readonly number[], keeps: readonly boolean[]): Pebbling {
  const moves: number[] = [];
  const pebbled = new Set<Vertex>();
  const toggle = (v: Vertex): void => {
    const removes = pebbled.delete(v);
    if (!removes) pebbled.add(v);
    moves.push(removes ? -v : v);
  };
  const isReady = (v: Vertex): boolean => dag.predecessors(v).every((u) => pebbled.has(u));
  for (const pick of walk) {
    const legal = [...dag.vertices()].filter((v) => v < dag.size && (pebbled.has(v) || isReady(v)));
    if (legal.length > 0) toggle(legal[pick % legal.length]);
  }

  const missing = new Set([dag.size]);
  for (let v = dag.size; v > 0; v--) {
    if (missing.has(v)) for (const u of dag.predecessors(v)) if (!pebbled.has(u)) missing.add(u);
  }
  for (const v of [...missing].sort((a, b) => a - b)) {
    const needed = new Set([...missing].flatMap((w) => dag.predecessors(w)));
    for (const u of [...pebbled]) if (!needed.has(u) && !keeps[moves.length]) toggle(u);
    toggle(v);
    missing.delete(v);
  }
  return moves;
}

/** The predecessors of each vertex, as the constructor of a graph takes them. */
export function listsOf(dag: AnyDag): Vertex[][] {
  return [...dag.vertices()].map((v) => dag.predecessors(v));
}

/** No vertex has just one predecessor. */
export function isPointed(dag: Dag): boolean {
  return listsOf(dag).every(({ length }) => length !== 1);
}
