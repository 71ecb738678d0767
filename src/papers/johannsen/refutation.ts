/** The regular RTL(k) refutation of Peb^⊕k(G) (Johannsen, Theorem 7). */
import type { Clause, Formula } from "../../cdcl-model/formula.js";
import { type Recursion, runRecursion } from "../../collections/recursion.js";
import { checkParameter, type Dag, type Vertex } from "../../pebbling/dag.js";
import { plainPebblingFormula } from "../../pebbling/formula.js";
import { TreeBuilder } from "../../systems/lemma-trees/builder.js";
import { checkTreeSize, type LemmaTree } from "../../systems/lemma-trees/lemma-tree.js";
import { column, isOddClause, xorify } from "./xorify.js";

/**
 * Peb^⊕k(G) and its refutation, of at most 2^(3k)·n nodes. The paper expands the open leaves vertex
 * by vertex, each clause at its first occurrence. This expands a leaf when post-order reaches it,
 * which gives the same tree.
 */
export function xorPebblingRtl(dag: Dag, k: number): { formula: Formula; tree: LemmaTree } {
  checkParameter("k", k, 1);
  checkTreeSize(xorPebblingRtlSize(dag, k));
  const formula = xorify(plainPebblingFormula(dag), k);
  const builder = new TreeBuilder(formula);

  /**
   * Derives `goal` from the axioms goal ∨ ¬x_u^⊕k ∨ ¬x_v^⊕k, given [u, v]. It is R_v with `goal`
   * added, and with a copy of R_u in place of each leaf from ¬x_v^⊕k.
   */
  function* derive(goal: Clause, vertices: readonly Vertex[]): Recursion<Clause> {
    const known = builder.idOf(goal);
    if (known !== undefined) return builder.leaf(known);
    const v = vertices[vertices.length - 1];
    const variables = column(v, k);

    /** The subtree of R_v whose path falsifies `path`. */
    function* subtree(path: Clause): Recursion<Clause> {
      if (path.length === k) {
        if (isOddClause(path)) return yield derive(path, inOrder(dag, v));
        return yield derive([...goal, ...path], vertices.slice(0, -1));
      }
      const x = variables[path.length];
      const left = yield subtree([...path, -x]);
      const right = yield subtree([...path, x]);
      return builder.resolve(left, right, x);
    }
    const clause = yield subtree([]);
    // The goals of width k are the clauses of some x_w^⊕k.
    if (clause.length === k) builder.keep();
    return clause;
  }

  runRecursion(derive([], [dag.sink]));
  return { formula, tree: builder.tree };
}

/** The later predecessor is eliminated nearer the root, so that it may depend on the earlier. */
function inOrder(dag: Dag, w: Vertex): Vertex[] {
  return dag.predecessors(w).sort((u, v) => u - v);
}

export function xorPebblingRtlSize(dag: Dag, k: number): number {
  const steps = 2 ** k - 1;
  const clauses = 2 ** (k - 1);
  const stepsByIndegree = [0, clauses * steps, clauses * (1 + clauses) * steps];
  let total = steps;
  for (const w of dag.vertices()) total += stepsByIndegree[dag.predecessors(w).length];
  return 2 * total + 1;
}
