/**
 * DeepVisit and Cleanup, with the line numbers of Section 5.4.
 *
 * As printed, DeepVisit passes over an inner node whose vertex happens to be pebbled, and so never
 * pebbles the cache nodes below it. The repair visits every inner node: it first removes such a
 * pebble, which the visit soon restores. A right child has to wait for that until line 26, because
 * its pebble may be in the scaffolding that line 24 needs.
 */
import {
  decide,
  expectThat,
  forgetSpent,
  learn,
  procedure,
  propagated,
  type Schedule,
} from "../../engine/driver/commands.js";
import type { Bit } from "../xor-vertex.js";
import type { Pebbles } from "./pebbles.js";
import { quickCaseOf, quickVisit } from "./quick-visit.js";
import type { SpareAfter } from "./scaffolding.js";
import type { XorNode } from "./xor-node.js";

/** What the visits of one run share. */
export interface Walk {
  readonly pebbles: Pebbles;
  readonly spareAfter: SpareAfter;
  readonly asPrinted: boolean;
}

/** Starts with ℓ(p)₁ = ℓ(p)₂ = 0, and ends in a conflict at the level of ℓ(p)₂. */
export const deepVisit = procedure("DeepVisit", function* (p: XorNode, walk: Walk): Schedule {
  const { pebbles, asPrinted } = walk;
  if (p.isLeaf) yield expectThat(() => `the leaf ${p} is not pebbled, against Claim 5.19`);
  const [l, r] = p.children();
  const isDue = (q: XorNode): boolean => !asPrinted && !q.isLeaf;
  if (!isDue(l) && !isDue(r) && quickCaseOf(p, pebbles)) {
    yield quickVisit(p, 0, pebbles);
    return;
  }

  // Lines 2 to 19: ℓ(l)₁ = 0.
  if (isDue(l) && pebbles.has(l)) yield pebbles.remove(l.vertex);
  yield decide(l.first(0));
  if (pebbles.has(l)) yield propagated(l.second(1));
  else {
    yield decide(l.second(0));
    yield deepVisit(l, walk);
    yield pebbles.learnHalf(l, 0);
    yield cleanup(l, walk);
  }
  const postponed = isDue(r) && pebbles.has(r);
  yield* rightChild(p, 0, !postponed, walk);
  yield learn({ clause: [...p.pebbleClause(0), l.first(1)], asserts: l.first(1) });

  // Lines 20 to 33: ℓ(l)₁ = 1.
  if (pebbles.has(l)) yield propagated(l.second(0));
  else {
    yield decide(l.second(1));
    yield quickVisit(l, 1, pebbles);
    yield pebbles.learnHalf(l, 1);
  }
  if (postponed) yield pebbles.remove(r.vertex);
  yield* rightChild(p, 1, postponed, walk);
});

/** Lines 10 to 18 and 26 to 33: with p even and l odd, ℓ(l)₁ = b, both values of r conflict. */
function* rightChild(p: XorNode, b: Bit, firstVisit: boolean, walk: Walk): Schedule {
  const { pebbles } = walk;
  const [l, r] = p.children();
  const clause = [...p.pebbleClause(0), -l.first(b), l.second(b), r.first(1)];
  yield decide(r.first(0));
  if (!pebbles.has(r)) {
    yield propagated(r.second(0));
    yield firstVisit || r.isLeaf ? deepVisit(r, walk) : quickVisit(r, 0, pebbles);
  }
  yield learn({ clause, asserts: r.first(1) });
  if (!pebbles.has(r)) {
    yield propagated(r.second(1));
    if (firstVisit) yield cleanup(r, walk);
    yield quickVisit(r, 1, pebbles);
  }
}

const cleanup = procedure("Cleanup", function* (p: XorNode, walk: Walk): Schedule {
  for (const vertex of walk.spareAfter(p)) yield walk.pebbles.remove(vertex);
  yield forgetSpent();
});
