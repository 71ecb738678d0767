/** The trade-off graphs and their trees: Section 5.5. */

import fc from "fast-check";
import { shortestPebbling } from "../../src/pebbling/exact-search.js";
import {
  bitReversal,
  bitReversalTree,
  intervalsWithin,
} from "../../src/pebbling/families/bit-reversal.js";
import { pyramidTree } from "../../src/pebbling/families/pyramid.js";
import { superconcentrators } from "../../src/pebbling/families/superconcentrators.js";
import { pebblingFormula } from "../../src/pebbling/formula.js";
import { checkPebbling } from "../../src/pebbling/game.js";
import {
  cacheFreeOrder,
  cacheFreeSpaces,
  cacheFreeTree,
} from "../../src/pebbling/trees/cache-free.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { robustDag } from "../../src/pebbling/trees/robust.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { adversaries, CUTTING_SCHEMES, type Opponent } from "../generators/adversaries.js";
import { between } from "../generators/numbers.js";
import { ensureCost } from "../reports.js";
import { tested } from "../saboteur.js";
import { familyWitness, graphWitness } from "../witnesses.js";
import { claims as carlsonSavage } from "./carlson-savage.js";
import { BEYOND_UIP, ensureLemma521, lemma521Witness } from "./tree-bounds.js";

/** A larger tree is measured, but its refutation is not run. */
const LARGEST_REFUTED = 150;

const solvers = adversaries(CUTTING_SCHEMES);

export const claims: readonly Claim[] = [
  defineClaim<[m: number, r: number, Opponent]>({
    id: "theorem-5.22",
    place: "Theorem 5.22, upper bounds",
    statement:
      "Φ̂(m, r) has a tree of time ≤ 69mr + 2m, space ≤ 3m, and one of space ≤ d + 2, time ≤ 2^(d+1), for d = (12r + 1)·log₂ m + r + 1, and ≤ m^(8r) while m ≤ 64; CDCL follows by Lemma 5.21, under any cut",
    runs: 16,
    instances: fc.tuple(fc.oneof(between(2, 3), between(2, 64)), between(1, 3), solvers),
    covers: { "CDCL on both trees": 0.06, [BEYOND_UIP]: 0.02, "a stack with m ≥ 16": 0.06 },
    grown: { wide: (size) => [16 * size, 2, {}], high: (r) => [3, r, { learn: "decision" }] },
    work: 300_000,
    check([m, r, adversary]) {
      const dag = superconcentrators(m, r);
      const fast = tested(depthFirstTree)(dag);
      ensureCost("the fast tree", fast, { time: 69 * m * r + 2 * m, space: 3 * m });
      ensureLemma521(fast, adversary, LARGEST_REFUTED);
      cover("a stack with m ≥ 16", m >= 16 && r >= 2);

      // The paper's constant is in the exponent, so that is where it is measured.
      const d = (12 * r + 1) * Math.log2(m) + r + 1;
      const cost = { time: cacheFreeOrder(dag), space: cacheFreeSpaces(dag)[dag.sink] };
      ensureCost("the small tree", cost, { space: d + 2 });
      ensureAtMost("log₂ of its time", Math.log2(cost.time), d + 1);
      if (m <= 64)
        ensureAtMost("the exponent of m in its time", Math.log(cost.time) / Math.log(m), 8 * r);
      if (cost.time > LARGEST_REFUTED) return;
      const small = tested(cacheFreeTree)(dag);
      ensure(small.time === cost.time && small.space === cost.space, "its cost is not as computed");
      ensureLemma521(small, adversary, LARGEST_REFUTED);
      cover("CDCL on both trees");
    },
    witness: ([m, r, adversary]) => lemma521Witness(`superconcentrators:${m},${r}`, adversary),
  }),
  defineClaim({
    id: "theorem-5.22-width-as-printed",
    place: "Theorems 5.22, 5.26 and 5.33, and Corollary 5.27",
    statement: "the formula that the proof takes, Peb⊕ of r(Φ̂(m, r)), is a 3-CNF",
    kind: "gap in a proof",
    instances: fc.tuple(between(2, 8), between(1, 3)),
    check([m, r]) {
      const clauses = [...pebblingFormula(robustDag(superconcentrators(m, r))).clauses()];
      ensureAtMost("the width", Math.max(...clauses.map(({ length }) => length)), 3);
    },
    witness: ([m, r]) => ({
      ...graphWitness(robustDag(superconcentrators(m, r)), "formula pebbling"),
      description: `r(G) of superconcentrators:${m},${r}`,
    }),
  }),
  defineClaim({
    id: "proposition-5.24",
    statement: "the pyramid of height h ≥ 1 has a tree of time h² + h + 1 and space h + 2",
    runs: 30,
    instances: between(1, 60),
    grown: (h) => h,
    work: 50_000,
    check(h) {
      const tree = tested(pyramidTree)(h);
      const { size } = tree.dag;
      spend(size);
      ensure(2 * size === (h + 1) * (h + 2), `a graph of ${size} vertices is not the pyramid`);
      ensureCost("the tree", tree, { time: h * h + h + 1, space: h + 2 });
    },
    witness: (h) => familyWitness(`pyramid:${h}`, "pebbling"),
  }),
  ...carlsonSavage,
  defineClaim({
    id: "theorem-5.32-as-printed",
    statement: "for n = 2·2^k and s > 3, a complete black pebbling has time ≥ n²/(18s²) + 2n",
    kind: "possible extraction damage",
    instances: fc.tuple(between(1, 3), between(4, 16)),
    check([k, s]) {
      const dag = bitReversal(k);
      const moves = shortestPebbling(dag, s);
      checkPebbling(dag, moves);
      // To be complete, it removes every pebble that it places but the sink's.
      const complete = 2 * moves.filter((move) => move > 0).length - 1;
      const bound = dag.size ** 2 / (18 * s * s) + 2 * dag.size;
      ensure(
        complete >= bound,
        `a complete pebbling has time ${complete}, below ${bound.toFixed(2)}`,
      );
    },
    witness: ([k, s]) => ({
      ...graphWitness(bitReversal(k), "pebbling", ` --space ${s}`),
      description: `k = ${k}, s = ${s}`,
    }),
  }),
  defineClaim<[k: number, s: number, Opponent]>({
    id: "theorem-5.33",
    place: "Theorem 5.33, upper bound",
    statement:
      "for s ≤ n = 2^k, the tree has space ≤ s + 2 and time ≤ n²/(2s) + 3n; CDCL follows by Lemma 5.21, under any cut",
    runs: 24,
    instances: between(1, 8).chain((k) => {
      const intervals = fc.oneof(between(1, 2 ** (k >> 1)), between(1, 2 ** k));
      return fc.tuple(fc.constant(k), intervals, solvers);
    }),
    covers: { "CDCL with a cache node": 0.06, [BEYOND_UIP]: 0.03, "2 ≤ s ≤ √n": 0.1 },
    grown: {
      "s = 2": (size) => [size + 5, 2, {}],
      "s = √n": (size) => [2 * size + 4, 2 ** (size + 2), {}],
      "s = n/3": (size) => [size + 6, Math.ceil(2 ** (size + 6) / 3), {}],
    },
    check([k, s, adversary]) {
      const n = 2 ** k;
      const tree = tested(bitReversalTree)(k, s);
      ensure(`${tree.dag}` === `${bitReversal(k)}`, "the tree is of another graph");
      ensureCost("the tree", tree, { time: (n * n) / (2 * s) + 3 * n, space: s + 2 });
      ensure(intervalsWithin(k, tree.space) >= s, "its space as a budget gives fewer intervals");
      const isRefuted = ensureLemma521(tree, adversary, LARGEST_REFUTED) !== undefined;
      cover("CDCL with a cache node", isRefuted && k >= 2 && s >= 2);
      cover("2 ≤ s ≤ √n", s >= 2 && s * s <= n);
    },
    witness: ([k, s]) => ({
      ...familyWitness(`bit-reversal:${k}`, "pebbling", ` --budget ${s + 2}`),
      description: `k = ${k}, s = ${s}`,
    }),
  }),
];
