/** The families of graphs are those of their definitions, and as hard as is known. */

import fc from "fast-check";
import { upTo } from "../../src/collections/ranges.js";
import { seededChoice } from "../../src/engine/driver/random.js";
import type { Dag, Vertex } from "../../src/pebbling/dag.js";
import { pebblingNumber, shortestPebbling } from "../../src/pebbling/exact-search.js";
import { binaryTree } from "../../src/pebbling/families/binary-tree.js";
import { bitReversal } from "../../src/pebbling/families/bit-reversal.js";
import { carlsonSavage } from "../../src/pebbling/families/carlson-savage.js";
import { concentrator } from "../../src/pebbling/families/concentrator.js";
import { path } from "../../src/pebbling/families/path.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { pyramidOfPyramids } from "../../src/pebbling/families/pyramid-of-pyramids.js";
import { randomDag } from "../../src/pebbling/families/random.js";
import { superconcentrators } from "../../src/pebbling/families/superconcentrators.js";
import { checkPebbling } from "../../src/pebbling/game.js";
import { robustDag } from "../../src/pebbling/trees/robust.js";
import { type Claim, cover, defineClaim, ensure, spend } from "../claim.js";
import { ensureGraph, type Node, sourceNodes } from "../definitions.js";
import { disjointPaths } from "../disjoint-paths.js";
import { dags } from "../generators/dags.js";
import { ALL_DAGS } from "../generators/enumerations.js";
import { GRAPHS } from "../generators/families.js";
import { between } from "../generators/numbers.js";
import { tested } from "../saboteur.js";
import { familyWitness, graphWitness } from "../witnesses.js";

/** The pyramid over a row. `vertex` says what stands on two neighbours. */
function pyramidOver(row: Node[], vertex = (...both: Node[]): Node => both): Node {
  while (row.length > 1) row = row.slice(1).map((right, j) => vertex(row[j], right));
  return row[0];
}

function treeNode(height: number): Node {
  return height === 0 ? [] : [treeNode(height - 1), treeNode(height - 1)];
}

/** The vertices of a path, each with the vertex that feeds it, if there is one. */
function pathAlong(feeders: readonly Node[][]): Node[] {
  const nodes: Node[] = [];
  for (const feeder of feeders) nodes.push([...nodes.slice(-1), ...feeder]);
  return nodes;
}

/** π(0), π(1), and so on. */
function reversals(k: number): number[] {
  const bitsOf = (i: number): string[] => [...i.toString(2).padStart(k, "0")];
  const π = (i: number): number => Number.parseInt(bitsOf(i).reverse().join(""), 2);
  return upTo(2 ** k).map((i) => π(i - 1));
}

const small = defineClaim({
  id: "simple-graphs",
  place: "Definition 5.23",
  statement:
    "paths, pyramids, binary trees and pyramids of pyramids are as defined; a random graph of n ≥ 64 vertices has 1.2n edges or more; from height 1, the pebbling number of a pyramid or a tree is h + 2",
  runs: 8,
  instances: between(1, 8),
  grown: (size) => size,
  work: 60_000,
  check(h) {
    ensureGraph(path(16 * h), pathAlong(upTo(16 * h).map(() => []))[16 * h - 1]);
    ensureGraph(tested(pyramid)(h), pyramidOver(sourceNodes(h + 1)));
    const height = Math.min(h, Math.floor(2 * Math.log2(h + 1)));
    ensureGraph(binaryTree(height), treeNode(height));
    const random = randomDag(16 * h, h);
    ensure(random.size === 16 * h, `the random graph has ${random.size} vertices`);
    ensure(h < 4 || random.edgeCount >= 1.2 * random.size, "the random graph is nearly a tree");
    const root = Math.floor(Math.sqrt(h));
    for (const [outer, inner] of [
      [root + 1, root],
      [1, h >> 1],
    ]) {
      const vertex = (...below: Node[]): Node => pyramidOver(upTo(inner + 1).map(() => [...below]));
      const row = upTo(outer + 1).map(() => vertex());
      ensureGraph(pyramidOfPyramids(outer, inner), pyramidOver(row, vertex));
    }
    for (const dag of h <= 3 ? [pyramid(h), binaryTree(h)] : []) {
      ensure(pebblingNumber(dag) === h + 2, `the pebbling number of ${dag} is not ${h + 2}`);
    }
  },
});

const robust = defineClaim({
  id: "definition-5.11",
  statement:
    "r(G) splits each edge by a vertex, and gives the new source to each vertex that has one predecessor",
  runs: 40,
  instances: dags(),
  exhaustive: ALL_DAGS,
  grown: GRAPHS,
  work: 20_000,
  check(dag) {
    const star: Node = [];
    const nodes: Node[] = [];
    for (const v of dag.vertices()) {
      const edges = dag.predecessors(v).map((u) => [nodes[u], star]);
      nodes[v] = edges.length === 1 ? [edges[0], star] : edges;
    }
    ensureGraph(robustDag(dag), nodes[dag.sink]);
  },
  witness: (dag) => graphWitness(dag, "pebbling"),
});

/** The vertices of one copy: its sources, and at each width w two concentrators made of binary trees. */
function copySize(m: number): number {
  let size = m;
  for (let w = m; w > 1; w = Math.floor((2 * w) / 3)) {
    size += 2 * w * Math.min(6, w >> 1) - Math.floor((2 * w) / 3);
  }
  return size;
}

const stack = defineClaim<[m: number, r: number, seed: number]>({
  id: "theorem-5.22-superconcentrator",
  place: "Section 5.5",
  statement:
    "Φ̂(m, r) has r copies of Pippenger's graph in series, and in each any k sources have k disjoint paths to any k sinks",
  runs: 16,
  instances: fc.tuple(between(2, 48), between(1, 3), fc.nat()),
  grown: { wide: (size) => [size + 1, 2, 0], high: (r) => [4, r, 0] },
  work: 100_000,
  covers: { "a stack with m ≥ 16": 0.15 },
  check([m, r, seed]) {
    const dag = tested(superconcentrators)(m, r);
    ensure(dag.size === r * copySize(m) + 2 * m - 1, `it has ${dag.size} vertices`);
    // The sources of each copy, and of the tree on top, are the vertices without two predecessors.
    const joints = [...dag.vertices()].filter((v) => dag.predecessors(v).length < 2);
    spend(dag.size);
    ensure(joints.length === m * (r + 1), "the copies are not joined by m edges");
    const choose = seededChoice(seed);
    for (const copy of upTo(r)) {
      const order = upTo(m).map((i) => i - 1);
      // Seed 0 leaves the halves in one piece.
      for (let i = m - 1; seed > 0 && i > 0; i--) order.push(...order.splice(choose(i + 1), 1));
      const row = (j: number): Vertex[] => order.map((i) => joints[j * m + i]);
      // Halves that face each other nowhere are the hardest: no direct edge helps them.
      for (const k of [m >> 1, 1 + choose(m), m]) {
        const [from, to] = [row(copy - 1).slice(0, k), row(copy).slice(m - k)];
        ensure(disjointPaths(dag, from, to) === k, `${from} do not all reach ${to}`);
      }
    }
    cover("a stack with m ≥ 16", m >= 16 && r >= 2);
  },
  witness: ([m, r]) => familyWitness(`superconcentrators:${m},${r}`, "pebbling"),
});

const concentrators = defineClaim({
  id: "theorem-5.22-concentrator",
  place: "Section 5.5",
  statement:
    "up to half of the inputs of a concentrator have as many outputs, also when each is picked to add the fewest",
  runs: 20,
  instances: between(2, 100),
  grown: (size) => size + 1,
  work: 100_000,
  check(m) {
    const outputsOf = concentrator(m);
    for (const first of [0, m >> 1, m - 1]) {
      const [open, reached] = [new Set(outputsOf), new Set<number>()];
      const added = (outputs: number[]): number => outputs.filter((o) => !reached.has(o)).length;
      for (let count = 1, next = outputsOf[first]; 2 * count <= m; count++) {
        open.delete(next);
        for (const output of next) reached.add(output);
        ensure(reached.size >= count, `${count} inputs have only ${reached.size} outputs`);
        next = [...open].reduce((best, each) => (added(each) < added(best) ? each : best));
      }
    }
    spend(m * m);
  },
});

const spines = defineClaim<[c: number, r: number]>({
  id: "definition-5.25",
  statement:
    "in Γ̂(c, r), each spine of 2c²·r vertices draws in turn on c pyramids of height 2r and on the c sinks below, as the bound (5.2) needs",
  runs: 12,
  instances: fc.tuple(between(1, 5), between(1, 4)),
  grown: { wide: (c) => [c, 3], high: (r) => [2, r] },
  work: 40_000,
  check([c, r]) {
    const sources = sourceNodes(2);
    let sinks = upTo(c).map((): Node => [...sources]);
    for (const level of upTo(r - 1)) {
      const feeders = [...upTo(c).map(() => pyramidOver(sourceNodes(2 * level + 1))), ...sinks];
      const inTurn = upTo(c * level).flatMap(() => feeders.map((each) => [each]));
      sinks = upTo(c).map(() => pathAlong(inTurn)[inTurn.length - 1]);
    }
    const top = sinks.reduce((eta, gamma) => [eta, gamma]);
    ensureGraph(tested(carlsonSavage)(c, r), top);
  },
  witness: ([c, r]) => familyWitness(`carlson-savage:${c},${r}`, "pebbling"),
});

/** With three pebbles only one can stay on the lower path, so each step back starts it again. */
function ensureSlowInSpaceThree(dag: Dag, targets: readonly number[]): void {
  const climbs = targets.map((to, i) => (to > targets[i - 1] ? to - targets[i - 1] : to + 1));
  const least = climbs.reduce((sum, climb) => sum + climb + 1, 0);
  const moves = shortestPebbling(dag, 3);
  const placements = moves.filter((move) => move > 0).length;
  ensure(checkPebbling(dag, moves).space === 3, "it does not take three pebbles");
  ensure(placements === least, `three pebbles take ${placements} placements, not ${least}`);
}

const reversal = defineClaim({
  id: "definition-5.31",
  statement:
    "in the bit reversal graph, u_π(i) precedes vᵢ; for k ≤ 3, the fastest pebbling in space 3 climbs the lower path again whenever π falls",
  runs: 4,
  instances: between(1, 5),
  grown: (k) => k,
  work: 20_000,
  check(k) {
    const [dag, targets] = [tested(bitReversal)(k), reversals(k)];
    const lower = pathAlong(targets.map(() => []));
    ensureGraph(dag, pathAlong(targets.map((i) => [lower[i]]))[2 ** k - 1]);
    if (k <= 3) ensureSlowInSpaceThree(dag, targets);
  },
  witness: (k) => familyWitness(`bit-reversal:${k}`, "pebbling"),
});

export const claims: readonly Claim[] = [small, robust, stack, concentrators, spines, reversal];
