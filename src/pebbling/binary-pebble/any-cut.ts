/**
 * BinaryPebble for every cutting scheme, on r(T). It is ours, and proves Lemma 5.21 as stated.
 *
 * A cut may resolve a propagated literal away, but never a decision. So a pebble clause is kept only
 * if both of its variables are decisions, and a visit gives the left child one half of its pebble,
 * where the paper's gives both. In r(G) that is enough: a vertex of G is the left child of an edge,
 * and each edge is visited at least twice. Edges get no pebbles.
 */
import {
  decide,
  learn,
  procedure,
  propagated,
  refuted,
  type Schedule,
} from "../../engine/driver/commands.js";
import type { Construction } from "../../engine/driver/construction.js";
import { dagAnnotation, treeAnnotation } from "../annotation.js";
import { pebblingFormula } from "../formula.js";
import { robustTree } from "../trees/robust.js";
import type { TreePebbling } from "../trees/tree-pebbling.js";
import { type Bit, XorVertex } from "../xor-vertex.js";
import { Halves } from "./halves.js";
import { XorNode } from "./xor-node.js";

/** Refutes the formula of r(G) without restarts and under every cut, from any tree T of G. */
export function anyCutPebble(tree: TreePebbling): Construction {
  const robust = robustTree(tree);
  return {
    formula: pebblingFormula(robust.dag),
    restarts: false,
    forgetsEagerly: true,
    ignoresCuts: true,
    annotations: () => [dagAnnotation(robust.dag), treeAnnotation(robust)],
    *schedule(): Schedule {
      yield refuteRoot(new XorNode(robust, robust.root));
    },
  };
}

const refuteRoot = procedure("BinaryPebble", function* (p: XorNode): Schedule {
  yield* bothValues(p, new Halves(p.tree));
  yield refuted();
});

/** Both visits start with p even, and end in a conflict at the level of p₂. */
const deepVisit = procedure("DeepVisit", (p: XorNode, halves: Halves) =>
  visitChildren(p.children(), halves),
);

/** Every vertex of G right below p has half a pebble or more, so it takes constant time. */
const quickVisit = procedure("QuickVisit", (p: XorVertex, halves: Halves) =>
  visitChildren(p.predecessors(), halves),
);

function* visitChildren([l, r]: readonly XorVertex[], halves: Halves): Schedule {
  const b: Bit = halves.count(l) === 1 ? 1 : 0;
  const other: Bit = b ? 0 : 1;
  if (isInner(l) && halves.count(l) === 2) yield halves.reopen(l);

  yield decide(l.first(b));
  if (halves.count(l) === 2 && !isInner(l)) yield propagated(l.second(other));
  else {
    yield decide(l.second(b));
    yield isInner(l) ? deepVisit(l, halves) : quickVisit(l, halves);
    yield* halves.learn(l, b);
  }
  yield* bothValues(r, halves);
  yield learn({ asserts: l.first(other) });

  // Now ℓ(l)₁ is propagated, so what is learned about l serves only to assert.
  if (halves.count(l) === 2) yield propagated(l.second(b));
  else {
    yield decide(l.second(other));
    yield quickVisit(vertexOf(l), halves);
    yield learn({ asserts: l.second(b) });
  }
  yield* bothValues(vertexOf(r), halves);
}

/** For a vertex that the trail forces to be even: a right child, or the sink. */
function* bothValues(r: XorVertex, halves: Halves): Schedule {
  const isSource = r.dag.isSource(r.vertex);
  yield decide(r.first(0));
  if (!isSource) {
    yield propagated(r.second(0));
    yield isInner(r) ? deepVisit(r, halves) : quickVisit(r, halves);
  }
  yield learn({ asserts: r.first(1) });
  if (!isSource) {
    yield propagated(r.second(1));
    yield quickVisit(vertexOf(r), halves);
  }
}

function isInner(p: XorVertex): p is XorNode {
  return p instanceof XorNode && !p.isLeaf;
}

function vertexOf({ dag, vertex }: XorVertex): XorVertex {
  return new XorVertex(dag, vertex);
}
