/** Lemma 5.1 (Ben-Sasson and Nordström): a black pebbling as a resolution refutation. */
import type { Clause, Literal } from "../cdcl-model/formula.js";
import { checkStepCount, ResolutionProof, type Step } from "../systems/resolution/proof.js";
import type { AnyDag, Vertex } from "./dag.js";
import { defaultPebbling } from "./default-pebbling.js";
import { pebblingFormula } from "./formula.js";
import { checkPebbling, type Pebbling } from "./game.js";
import { type Substitution, XOR } from "./substitution.js";

/**
 * Refutes the pebbling formula. With XOR of two and in-degree 2, a pebbling of time τ and space s
 * gives length at most 38τ and space at most 2s + 3. Its lemmas are the pebble clauses.
 * @throws IllegalMove if the pebbling is not legal
 */
export function pebblingRefutation(
  dag: AnyDag,
  pebbling: Pebbling = defaultPebbling(dag),
  f: Substitution = XOR,
): ResolutionProof {
  const placements = pebbling.slice(0, checkPebbling(dag, pebbling).time).filter((v) => v > 0);
  const inner = placements.filter((v) => !dag.isSource(v));
  checkStepCount(inner.reduce((sum, v) => sum + leastClauses(f, dag.inDegreeOf(v)), 0));
  const proof = new ResolutionProof(pebblingFormula(dag, f));
  const pebbles = new Map<Vertex, Step[]>();

  /** Derives `head` from the axioms which say that it holds if these vertices are true. */
  const derive = (head: Clause, [u, ...others]: readonly Vertex[]): Step => {
    if (u === undefined) return proof.axiom(head);
    const [whenTrue, whenFalse, variables] = [f.trueAt(u), f.falseAt(u), f.variablesAt(u)];
    const derived: Step[] = [];
    /** `head` or some of these literals of u, by cases on its other variables. */
    const byCases = (literals: readonly Literal[]): Step => {
      const i = indexOfSubset(whenFalse, literals);
      if (i >= 0) {
        derived[i] ??= derive([...head, ...whenFalse[i]], others);
        return derived[i];
      }
      const j = indexOfSubset(whenTrue, literals);
      if (j >= 0) return pebbles.get(u)?.[j] ?? proof.axiom(whenTrue[j]);
      const next = variables[literals.length];
      // An axiom that is taken last need not be held during a derivation.
      const x = indexOfSubset(whenFalse, [...literals, -next]) >= 0 ? -next : next;
      const [left, right] = [x, -x].map((literal) => byCases([...literals, literal]));
      return proof.resolveIfNeeded(left, right, -x);
    };
    return byCases([]);
  };

  for (const v of inner) {
    const steps = f.trueAt(v).map((clause) => derive(clause, dag.predecessors(v)));
    for (const step of steps) proof.markLemma(step);
    pebbles.set(v, steps);
  }
  derive([], placements.slice(-1));
  return proof;
}

/** A placement takes each axiom of its vertex, and resolves with each pebble clause on the way up. */
function leastClauses({ whenTrue, whenFalse }: Substitution, degree: number): number {
  let clauses = 1;
  for (let i = 0; i < degree; i++) clauses = whenFalse.length * (clauses + 1) + whenTrue.length - 1;
  return whenTrue.length * clauses;
}

function indexOfSubset(cnf: readonly Clause[], literals: readonly Literal[]): number {
  return cnf.findIndex((clause) => clause.every((x) => literals.includes(x)));
}
