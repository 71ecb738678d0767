/** Carlson–Savage graphs: Theorem 5.26, Corollary 5.27 and Claims 5.28 to 5.30. */

import fc from "fast-check";
import { upTo } from "../../src/collections/ranges.js";
import type { Dag, Vertex } from "../../src/pebbling/dag.js";
import {
  carlsonSavage,
  carlsonSavageSpaceTree,
  carlsonSavageTimeTree,
} from "../../src/pebbling/families/carlson-savage.js";
import type { TreePebbling } from "../../src/pebbling/trees/tree-pebbling.js";
import { unfold } from "../../src/pebbling/trees/unfold.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { adversaries, CUTTING_SCHEMES, type Opponent } from "../generators/adversaries.js";
import { between } from "../generators/numbers.js";
import { postfixOf } from "../generators/trees.js";
import { ensureCost } from "../reports.js";
import { tested } from "../saboteur.js";
import { familyWitness, type Witness } from "../witnesses.js";
import { BEYOND_UIP, ensureLemma521, lemma521Witness } from "./tree-bounds.js";

type Size = readonly [c: number, r: number];

/** A larger tree is measured, but its refutation is not run. */
const LARGEST_REFUTED = 400;
const LARGEST_BUILT = 2_000_000;
const RECURSION = "c ≥ 2 and r ≥ 2";

function timeTree([c, r]: Size): TreePebbling {
  const tree = tested(carlsonSavageTimeTree)(c, r);
  spend(tree.order);
  return tree;
}

const theorem526 = defineClaim<[Size, Opponent]>({
  id: "theorem-5.26",
  place: "Theorem 5.26, upper bounds",
  statement:
    "Γ̂(c, r) has a tree of time ≤ 4|V|, space ≤ 2r + 1 + 3c, and one of space ≤ 2r + 2, time ≤ 77·c^(2r−1)·(r − 1)!; CDCL follows by Lemma 5.21, under any cut",
  runs: 12,
  instances: fc.tuple(
    fc.oneof(fc.tuple(between(2, 3), between(2, 3)), fc.tuple(between(1, 2), between(1, 5))),
    adversaries(CUTTING_SCHEMES),
  ),
  covers: { [`CDCL on both trees, for ${RECURSION}`]: 0.04, [BEYOND_UIP]: 0.06, "r ≥ 3": 0.15 },
  grown: { wide: (c) => [[c + 5, 2], {}], high: (size) => [[2, 8 * size], {}] },
  work: 300_000,
  check([[c, r], adversary]) {
    const fast = timeTree([c, r]);
    ensureCost("the fast tree", fast, { time: 4 * fast.dag.size, space: 2 * r + 1 + 3 * c });
    const time = 77 * c ** (2 * r - 1) * factorial(r - 1);
    ensureLemma521(fast, adversary, LARGEST_REFUTED);
    cover("r ≥ 3", r >= 3);
    if (time > LARGEST_BUILT) return;
    const small = tested(carlsonSavageSpaceTree)(c, r);
    ensureCost("the small tree", small, { time, space: 2 * r + 2 });
    const isRefuted = ensureLemma521(small, adversary, LARGEST_REFUTED) !== undefined;
    cover(`CDCL on both trees, for ${RECURSION}`, c >= 2 && r >= 2 && isRefuted);
  },
  witness: ([[c, r], adversary]) => lemma521Witness(`carlson-savage:${c},${r}`, adversary),
});

/** With g(n) = n^(1/8), the proof of Theorem 5.26 takes c = r². At r = 3 the small tree is too large. */
const corollary527 = defineClaim<[r: number, Opponent]>({
  id: "corollary-5.27",
  place: "Corollary 5.27, upper bounds",
  statement:
    "Γ̂(r², r) has n ≥ r⁸/2 vertices, and with g = (2n)^(1/8), a tree of time ≤ 4n, space ≤ 3g² + 2g + 1, and one of space ≤ 2g + 2, time ≤ n^g; CDCL follows by Lemma 5.21, under any cut",
  runs: 2,
  instances: fc.tuple(between(2, 3), adversaries(CUTTING_SCHEMES)),
  grown: {
    "1UIP": (size) => [size + 1, {}],
    "the decision scheme": (size) => [size + 1, { learn: "decision" }],
  },
  work: 400_000,
  check([r, adversary]) {
    const fast = timeTree([r * r, r]);
    const n = fast.dag.size;
    ensureAtMost("r⁸/2", r ** 8 / 2, n);
    const g = (2 * n) ** (1 / 8);
    ensureCost("the fast tree", fast, { time: 4 * n, space: 3 * g * g + 2 * g + 1 });
    ensureLemma521(fast, adversary, 1000);
    if (r > 2) return;
    const small = tested(carlsonSavageSpaceTree)(r * r, r);
    ensureCost("the small tree", small, { space: 2 * g + 2 });
    ensureAtMost("the exponent of n in its time", Math.log(small.time) / Math.log(n), g);
    ensure(ensureLemma521(small, adversary, 1000), "the small tree is too large to run");
  },
  witness: ([r, adversary]) => lemma521Witness(`carlson-savage:${r * r},${r}`, adversary),
});

function witness([c, r]: Size): Witness {
  return familyWitness(`carlson-savage:${c},${r}`, "pebbling", " --tree time");
}

/** Claims 5.28 to 5.30 all speak of the time-efficient tree. */
const TIME_TREES = {
  runs: 20,
  instances: fc.tuple(between(1, 5), between(1, 4)),
  covers: { [RECURSION]: 0.25 },
  grown: { wide: (c: number): Size => [c + 1, 3], high: (r: number): Size => [2, r] },
  work: 20_000,
  witness,
};

const claim528 = defineClaim<Size>({
  id: "claim-5.28",
  statement:
    "put together as in the text, the time-efficient tree has a cache node for each leaf that is no source, and it is the tree that we run",
  ...TIME_TREES,
  check([c, r]) {
    cover(RECURSION, c >= 2 && r >= 2);
    const dag = carlsonSavage(c, r);
    const printed = printedTimeTree(dag, c, r);
    const inner = new Set<Vertex>();
    for (const [i, v] of printed.entries()) {
      if (v > 0) inner.add(v);
      else ensure(inner.has(-v) || dag.isSource(-v), `leaf ${i + 1} has no cache node`);
    }
    const ours = postfixOf(timeTree([c, r]));
    ensure(`${ours}` === `${printed}`, "the tree that we run is not that of the text");
  },
});

const claim529 = defineClaim<Size>({
  id: "claim-5.29",
  statement: "T_(τ,r) and c − 1 copies of T_(*,r) have no more inner nodes than Γ(c, r) has edges",
  ...TIME_TREES,
  check([c, r]) {
    cover(RECURSION, c >= 2 && r >= 2);
    const tree = timeTree([c, r]);
    const inner = upTo(tree.order).filter((p) => !tree.isLeaf(p)).length;
    // The chain on top has c − 1 inner nodes and twice as many edges.
    ensureAtMost("the count of inner nodes", inner - (c - 1), tree.dag.edgeCount - 2 * (c - 1));
  },
});

const claim530 = defineClaim<Size>({
  id: "claim-5.30",
  statement: "in T_(τ,r+1), the alive nodes and the visited qⱼ and pⱼ number ≤ 2r + 3 + 3c",
  ...TIME_TREES,
  instances: fc.tuple(between(2, 5), between(1, 4)),
  check([c, r]) {
    cover(RECURSION, r >= 2);
    // With c ≥ 2 the next spine uses every qⱼ and pⱼ, so in the whole tree they count as alive.
    ensureCost("the tree", timeTree([c, r + 1]), { space: 2 * r + 3 + 3 * c });
  },
  witness: ([c, r]) => witness([c, r + 1]),
});

/** T̂_(τ,r) in postfix form, by the attachments of the proof of Theorem 5.26. It may be invalid. */
function printedTimeTree(dag: Dag, c: number, r: number): number[] {
  const pyramid = (z: Vertex): number[] => {
    const seen = new Set<Vertex>();
    return [...unfold(z, (v) => (seen.size < seen.add(v).size ? dag.predecessors(v) : []))];
  };
  /** The `length` vertices that end in `top`, each the first predecessor of the next. */
  const chain = (top: Vertex, length: number): Vertex[] => {
    const vertices = [top];
    while (vertices.length < length) vertices.push(dag.predecessors(vertices.at(-1) ?? top)[0]);
    return vertices.reverse();
  };
  const feederOf = (v: Vertex): Vertex => dag.predecessors(v).at(-1) ?? v;
  /** T_(τ,level) if `attaches`, and otherwise T_(*,level). */
  const spine = (sink: Vertex, level: number, attaches: boolean): number[] => {
    if (level === 1) return [...dag.predecessors(sink).map((s) => -s), sink];
    return chain(sink, 2 * c * c * (level - 1)).flatMap((v, i) => {
      if (!attaches || i >= 3 * c) return [-feederOf(v), v];
      const isGamma = c <= i && i < 2 * c;
      return [...(isGamma ? spine(feederOf(v), level - 1, i === c) : pyramid(feederOf(v))), v];
    });
  };
  const [gamma, ...etas] = chain(dag.sink, c);
  return [...spine(gamma, r, true), ...etas.flatMap((v) => [...spine(feederOf(v), r, false), v])];
}

function factorial(n: number): number {
  return n > 1 ? n * factorial(n - 1) : 1;
}

export const claims: readonly Claim[] = [theorem526, corollary527, claim528, claim529, claim530];
