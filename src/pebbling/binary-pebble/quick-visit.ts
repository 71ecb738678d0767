/** QuickVisit: the visit of a node whose scaffolding is at most two levels below it. */
import {
  decide,
  expectThat,
  learn,
  procedure,
  type Schedule,
} from "../../engine/driver/commands.js";
import { conflictsWithTwo } from "../pebble.js";
import type { Bit } from "../xor-vertex.js";
import type { Pebbles } from "./pebbles.js";
import type { XorNode } from "./xor-node.js";

/** The case of QuickVisit whose requirements an inner node meets, if any. */
export function quickCaseOf(p: XorNode, pebbles: Pebbles): 1 | 2 | 3 | undefined {
  const [l, r] = p.children();
  const isReady = (q: XorNode): boolean => !q.isLeaf && q.children().every((c) => pebbles.has(c));
  if (pebbles.has(l) && pebbles.has(r)) return 1;
  if (pebbles.has(r) && isReady(l)) return 2;
  return pebbles.has(l) && isReady(r) ? 3 : undefined;
}

/** Starts with ℓ(p)₁ = ℓ(p)₂ = b, and ends in a conflict at the level of ℓ(p)₂. */
export const quickVisit = procedure("QuickVisit", (p: XorNode, b: Bit, pebbles: Pebbles) => {
  const [l, r] = p.children();
  switch (quickCaseOf(p, pebbles)) {
    case 1:
      return conflictsWithTwo(p, b, l, r);
    case 2:
      return pebbleOnTheWay(p, b, l, r, pebbles);
    case 3:
      return pebbleOnTheWay(p, b, r, l, pebbles);
    default:
      return noCase(p);
  }
});

function* noCase(p: XorNode): Schedule {
  yield expectThat(() => `no case of QuickVisit applies to ${p}: its scaffolding is missing`);
}

/** Case 2, where r is pebbled and l only has pebbled children. It pebbles l. */
function* pebbleOnTheWay(p: XorNode, b: Bit, l: XorNode, r: XorNode, pebbles: Pebbles): Schedule {
  const [p1, p2] = p.pebbleClause(b);
  const [l1, l2, r1] = [l.first(1), l.second(1), r.first(1)];
  yield decide(-l1);
  yield decide(-l2);
  yield quickVisit(l, 0, pebbles);
  yield pebbles.learnHalf(l, 0);
  yield decide(-r1);
  yield learn({ clause: [p1, p2, l1, -l2, r1], asserts: r1 });
  yield learn({ clause: [p1, p2, l1], asserts: l1 });
  yield decide(l2);
  yield quickVisit(l, 1, pebbles);
  yield pebbles.learnHalf(l, 1);
  yield decide(-r1);
  yield learn({ clause: [p1, p2, -l1, l2, r1], asserts: r1 });
}
