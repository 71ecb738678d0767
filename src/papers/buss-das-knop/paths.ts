/**
 * Formulas of quasipolynomial size for the paths of G_π, in the proof of Theorem 6.4. The graph has
 * no cycle, so its vertices are numbered with every edge going down, to the vertex 1 as number 0.
 * Halve the range of numbers until u and v fall apart. A path from u to v then crosses the middle by
 * one edge, and the paths before and after that edge each stay within one half.
 */
import type { Definition } from "../../systems/sequents/check.js";
import { chain, meaningsOf, variablesOf } from "../../systems/sequents/forms.js";
import {
  type Cedent,
  type Formula,
  gate,
  literal,
  not,
  partsOf,
} from "../../systems/sequents/formula.js";
import { checkWork, workOf } from "./builder.js";

/** For each edge that leaves a formula: where it goes, and when it is there. */
export type Edges = (vertex: Formula) => (readonly [to: Formula | 1, label: Formula | true])[];

/** The paper gives ∨ no edges. It needs one to each part. */
export function edgesOf(definitions: readonly Definition[]): Edges {
  const defined = meaningsOf(definitions);
  return (f) => {
    if (f.kind === "literal") return [[1, f]];
    if (f.kind === "extension") return [[defined.get(f) as Formula, true]];
    return partsOf(f).map((part, i) => [part, f.kind !== "dec" || (i === 0 ? not(f.p) : f.p)]);
  };
}

export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly label: Formula;
}

/** One disjunct of a path: to the edge, along it, and on from it. */
export interface Way {
  readonly edge: Edge;
  /** Those three conditions, without any that is ⊤, unless all are. */
  readonly conjuncts: Cedent;
  /** The disjunctions that it lies in, from the innermost. */
  readonly within: Formula[];
}

export interface Path {
  readonly formula: Formula;
  readonly ways: ReadonlyMap<Edge, Way>;
}

export class Paths {
  /** p ∨ ¬p, as in the paper. */
  readonly top: Formula;
  private readonly numbers = new Map<Formula | 1, number>([[1, 0]]);
  /** By vertex. */
  private readonly leaving: Edge[][] = [[]];
  /** By vertex: those that a path can reach, with itself. */
  private readonly below: Set<number>[] = [new Set([0])];
  private readonly paths: Map<number, Path>[] = [new Map()];
  /** By the middle of a range: the edges that cross it, and stay in the range. */
  private readonly crossing: Edge[][] = [[]];
  private work = 0;

  constructor(formulas: Cedent, edges: Edges) {
    const [p = literal("p")] = variablesOf(formulas);
    this.top = gate("or", p, not(p));
    // Depth first, so that the parts of a formula lie close to it and few edges cross a middle.
    const open = formulas.toReversed();
    for (let f = open.at(-1); f; f = open.at(-1)) {
      const next = edges(f).find(([to]) => !this.numbers.has(to));
      if (next) open.push(next[0] as Formula);
      else if (this.numbers.has(f)) open.pop();
      else this.add(f, edges(f));
    }
  }

  get vertices(): number {
    return this.numbers.size;
  }

  numberOf(f: Formula): number {
    return this.numbers.get(f) as number;
  }

  edgesFrom(u: number): readonly Edge[] {
    return this.leaving[u];
  }

  /** Whether some assignment might give a path. */
  connects(u: number, v: number): boolean {
    return this.below[u].has(v);
  }

  /** The paper's Reach, which for a literal is that literal. It is undefined if no path leads to 1. */
  reach(f: Formula): Formula | undefined {
    const u = this.numberOf(f);
    return this.connects(u, 0) ? this.between(u, 0).formula : undefined;
  }

  /** "There is a path from u to v", for two vertices that are connected. */
  between(u: number, v: number): Path {
    let path = this.paths[u].get(v);
    if (!path) {
      const ways = (u === v ? [] : this.crossing[middleOf(u, v)])
        .filter(({ from, to }) => this.connects(u, from) && this.connects(to, v))
        .map((edge) => this.way(u, edge, v));
      const formula = u === v ? this.top : disjunction(ways);
      path = { formula, ways: new Map(ways.map((way) => [way.edge, way])) };
      this.paths[u].set(v, path);
      this.spend(ways.length * workOf(0));
    }
    return path;
  }

  private way(u: number, edge: Edge, v: number): Way {
    const all = [this.between(u, edge.from).formula, edge.label, this.between(edge.to, v).formula];
    const conjuncts = all.filter((f) => f !== this.top);
    return { edge, conjuncts: conjuncts.length > 0 ? conjuncts : [this.top], within: [] };
  }

  private add(f: Formula, edges: ReturnType<Edges>): void {
    const from = this.numbers.size;
    this.numbers.set(f, from);
    const leaving = edges.map(([to, label]) => ({
      from,
      to: this.numbers.get(to) as number,
      label: label === true ? this.top : label,
    }));
    this.leaving.push(leaving);
    this.below.push(new Set([from, ...leaving.flatMap(({ to }) => [...this.below[to]])]));
    this.paths.push(new Map());
    this.crossing.push([]);
    for (const edge of leaving) this.crossing[middleOf(from, edge.to)].push(edge);
    this.spend(this.below[from].size);
  }

  private spend(work: number): void {
    this.work += work;
    checkWork(this.work);
  }
}

/** The first number of the upper half, in the smallest range that has u > v. */
export function middleOf(u: number, v: number): number {
  return u & -(1 << (31 - Math.clz32(u ^ v)));
}

export function halves<T>(items: readonly T[]): T[][] {
  return [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
}

/** It is balanced, so that a way is a few inferences from the whole. */
function disjunction(ways: readonly Way[]): Formula {
  if (ways.length === 1) return chain("and", ways[0].conjuncts);
  const [a, b] = halves(ways).map(disjunction);
  const whole = gate("or", a, b);
  for (const { within } of ways) within.push(whole);
  return whole;
}
