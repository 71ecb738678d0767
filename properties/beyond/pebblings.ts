/** The pebblings that the constructions follow unless they are given one, and the floor below them all. */
import fc from "fast-check";
import { upTo } from "../../src/collections/ranges.js";
import { binarize } from "../../src/pebbling/binarize.js";
import { spaceFloor, visitingNumber } from "../../src/pebbling/black-white/floor.js";
import { AnyDag, Dag, type Vertex } from "../../src/pebbling/dag.js";
import { defaultPebbling } from "../../src/pebbling/default-pebbling.js";
import { bitReversal } from "../../src/pebbling/families/bit-reversal.js";
import { path } from "../../src/pebbling/families/path.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { checkPebbling } from "../../src/pebbling/game.js";
import { budgetTree } from "../../src/pebbling/trees/budget.js";
import { cacheFreeOrder, cacheFreeSpaces } from "../../src/pebbling/trees/cache-free.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { anyDags, dags } from "../generators/dags.js";
import { GRAPHS, ladder, rungs } from "../generators/families.js";
import { between } from "../generators/numbers.js";
import { ensureCost } from "../reports.js";
import { tested } from "../saboteur.js";
import { graphWitness } from "../witnesses.js";

const byDefault = defineClaim<Dag>({
  id: "default-pebbling",
  statement:
    "the default pebbling places each vertex once, depth first, and holds no pebble past its last use",
  runs: 40,
  instances: dags({ maxVertices: 20 }),
  grown: GRAPHS,
  work: 20_000,
  check(dag) {
    const moves = defaultPebbling(dag);
    const { time, space } = checkPebbling(dag, moves);
    const placed = moves.filter((move) => move > 0);
    const finished = new Set<Vertex>();
    const visit = (v: Vertex): void => {
      for (const u of dag.predecessors(v)) if (!finished.has(u)) visit(u);
      finished.add(v);
    };
    visit(dag.sink);
    ensure(`${placed}` === `${[...finished]}`, "the placements are not those of the search");
    const lastUses = new Map(placed.flatMap((v) => dag.predecessors(v).map((u) => [u, v])));
    let [held, most] = [0, 0];
    for (const v of placed) {
      most = Math.max(most, ++held);
      held -= dag.predecessors(v).filter((u) => lastUses.get(u) === v).length;
    }
    ensureCost("the pebbling", { time, space }, { time: 2 * dag.size - 1, space: most });
    spend(4 * time);
  },
  witness: (dag) => graphWitness(dag, "pebbling"),
});

const withinBudget = defineClaim<[Dag, quarters: number]>({
  id: "budget-tree",
  statement:
    "between the spaces of the cache-free and the depth-first tree, the tree for a budget keeps to it, and is no slower than either of the two that fits",
  runs: 40,
  instances: fc.tuple(
    fc.oneof(dags({ maxVertices: 24 }), between(2, 5).map(bitReversal)),
    between(0, 4),
  ),
  grown: { "bit reversal": (k) => [bitReversal(k), 1], pyramids: (h) => [pyramid(h), 4] },
  work: 10_000,
  covers: { "a budget between the two": 0.05 },
  check([dag, quarters]) {
    const fast = depthFirstTree(dag);
    const least = Math.min(cacheFreeSpaces(dag)[dag.sink], fast.space);
    const budget = least + Math.floor((quarters * (fast.space - least)) / 4);
    const tree = budgetTree(dag, budget);
    const time = budget === fast.space ? fast.time : cacheFreeOrder(dag);
    ensureCost("the tree", tree, { space: budget });
    ensure(tree.dag === dag && tree.time <= time, `the tree has time ${tree.time}, above ${time}`);
    cover("a budget between the two", least < budget && budget < fast.space);
    spend(tree.order);
  },
});

const binarized = defineClaim<AnyDag>({
  id: "binarize",
  statement:
    "binarizing joins the predecessors of each vertex, and the sinks, by the fewest new vertices, and loses no edge",
  runs: 40,
  instances: anyDags(4),
  grown: {
    "in-degree 3": (size) => new AnyDag(rungs(size, 3)),
    "one wide vertex": (d) => new AnyDag(rungs(1, d)),
    "many sinks": (size) => new AnyDag([[], ...upTo(size).map(() => [1])]),
  },
  work: 2000,
  check(dag) {
    const binary = binarize(dag);
    const named = new Map([...binary.vertices()].map((v) => [binary.nameOf(v), v]));
    const originals = (v: Vertex): string[] =>
      binary.nameOf(v).startsWith("join")
        ? binary.predecessors(v).flatMap(originals)
        : [binary.nameOf(v)];
    let joins = dag.sinks.length - 1;
    for (const v of dag.vertices()) {
      const found = binary.predecessors(named.get(`${v}`) ?? 0).flatMap(originals);
      const isSame = `${found.sort()}` === `${dag.predecessors(v).map(String).sort()}`;
      ensure(isSame, `vertex ${v} stands on ${found}`);
      joins += Math.max(0, found.length - 2);
    }
    ensureAtMost("the number of vertices", binary.size, dag.size + joins);
    spend(binary.size);
  },
});

/** The graph with a path of so many vertices below its first source. */
function onTail(dag: Dag, length: number): Dag {
  const lists = [...dag.vertices()].map((v) => dag.predecessors(v).map((u) => u + length));
  return new Dag([...rungs(length, 1), ...lists.slice(1)]);
}

const floor = defineClaim<[top: Dag, tail: number]>({
  id: "space-floor",
  place: "after Theorem 5.2",
  statement:
    "the floor is the visiting number of a small graph, also when a path of any length hangs below it, and at most the space of the default pebbling of any graph",
  runs: 20,
  instances: fc.tuple(dags(), between(3, 80)),
  grown: {
    paths: (size) => [path(1), size + 2],
    tails: (size) => [pyramid(2), size + 2],
    ladders: (size) => [ladder(size), 3],
  },
  work: 3000,
  covers: { "more than 32 vertices": 0.2 },
  check([top, tail]) {
    const dag = onTail(top, tail);
    const found = tested(spaceFloor)(dag);
    ensureAtMost("the floor", found, checkPebbling(dag, defaultPebbling(dag)).space);
    cover("more than 32 vertices", dag.size > 32);
    spend(dag.size);
    if (top.size > 10) return;
    // Two pebbles walk along a path of any length.
    const exact = visitingNumber(onTail(top, 3));
    ensure(found === exact, `the floor is ${found}, and the visiting number ${exact}`);
  },
  witness: ([top, tail]) => graphWitness(onTail(top, tail), "pebbling"),
});

export const claims: readonly Claim[] = [byDefault, withinBudget, binarized, floor];
