/** A proof up to a size is only as good as its enumeration. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { without } from "../../properties/faults.js";
import { allDags, allTreePebblings } from "../../properties/generators/enumerations.js";
import { treePebblings } from "../../properties/generators/trees.js";
import { LEDGER } from "../../properties/ledger.js";
import { runClaim } from "../../properties/run-claim.js";
import { withSaboteur } from "../../properties/saboteur.js";
import { pebble } from "../../src/pebbling/pebble.js";

/** The same for isomorphic graphs: a walk from the sink that numbers vertices as it meets them. */
function shapeOf(root, childrenOf, labelOf = (v) => v) {
  const numbers = new Map();
  const walk = (node) => {
    if (!numbers.has(labelOf(node))) numbers.set(labelOf(node), numbers.size);
    return `${numbers.get(labelOf(node))}(${childrenOf(node).map(walk)})`;
  };
  return { shape: walk(root), size: numbers.size };
}

/** Every choice of up to two earlier predecessors, in either order, for each of n vertices. */
function* numberedGraphs(n) {
  if (n === 0) return yield [];
  const earlier = Array.from({ length: n - 1 }, (_, i) => i + 1);
  const pairs = earlier.flatMap((u) => earlier.map((v) => (u === v ? [u] : [u, v])));
  for (const lists of numberedGraphs(n - 1))
    for (const list of [[], ...pairs]) yield [...lists, list];
}

test.each([1, 2, 3, 4, 5, 6])("each graph of %i vertices comes once", (n) => {
  const expected = [...numberedGraphs(n)]
    .map((lists) => shapeOf(n, (v) => lists[v - 1]))
    .flatMap(({ shape, size }) => (size === n ? [shape] : []));
  const shapes = [...allDags(n)].map((dag) => shapeOf(n, (v) => dag.predecessors(v)).shape);
  expect(shapes.sort()).toEqual([...new Set(expected)].sort());
});

test("each small tree comes once", () => {
  const shape = (tree) =>
    shapeOf(
      tree.root,
      (p) => tree.children(p),
      (p) => tree.label(p),
    ).shape;
  const shapes = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((n) => [...allTreePebblings(n)].map(shape));
  const known = new Set(shapes);
  expect(known.size).toBe(shapes.length);
  const drawn = fc
    .sample(treePebblings({ maxVertices: 6 }), 2000)
    .filter((tree) => tree.order <= 9);
  expect(new Set(drawn.map(shape)).size).toBeGreaterThan(200);
  expect(drawn.map(shape).filter((each) => !known.has(each))).toEqual([]);
});

test("the procedure for any cut is proved on trees that go against their graph's order too", () => {
  const claim = LEDGER.find(({ id }) => id === "lemma-5.21-any-cut");
  const trees = [...claim.exhaustive.instances(3)].map(([tree]) => `${tree} of ${tree.dag}`);
  expect(trees.sort()).toEqual(["3(1,2) of 3:1,2", "3(1,2) of 3:2,1", "3(2(1)) of 2:1 3:2"]);
  expect(runClaim(claim, { exhaustive: 3 }).exhaustive.proved).toBe(true);
});

test("the invariants of a proof are checked under the exhaustive adversary", () => {
  const claim = LEDGER.find(({ id }) => id === "lemma-3.4");
  const by = (dag, options) => without(pebble(dag, options), "release");
  const saboteur = { replaces: pebble, by };
  expect(withSaboteur(saboteur, () => runClaim(claim, { exhaustive: 6 }))).toMatchObject({
    exhaustive: { size: 4, proved: false },
    counterexample: { reason: expect.stringContaining("the database is not the pebbles") },
  });
});
