/** What the proofs of Lemmas 4.1 and 4.4 assume of a refutation, and what the repair assumes. */
import fc from "fast-check";
import type { Clause } from "../../src/cdcl-model/formula.js";
import { withoutRedundantClauses, withUnitsLast } from "../../src/papers/beame/simplify.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { isPartOf, isTautology, keyOf, propagated } from "../clauses.js";
import { REFUTATIONS } from "../generators/families.js";
import { emptyAxioms, hardRefutations } from "../generators/refutations.js";
import { derivedClauses, ensureRefutes } from "../proofs.js";
import { tested } from "../saboteur.js";
import { refutationWitness } from "../witnesses.js";

/** The first derived clause that has a fault, given the axioms and the derived clauses before it. */
function firstWith(
  fault: (clause: Clause, earlier: readonly Clause[]) => boolean,
  proof: ResolutionProof,
): Clause | undefined {
  const [axioms, derived] = [[...proof.formula.clauses()], derivedClauses(proof)];
  return derived.find((clause, i) => fault(clause, [...axioms, ...derived.slice(0, i)]));
}

function isRedundant(clause: Clause, earlier: readonly Clause[]): boolean {
  const near = earlier.filter((each) => each.filter((x) => !clause.includes(x)).length <= 1);
  const isStrictPart = (literals: Clause): boolean =>
    isPartOf(literals, clause) && !isPartOf(clause, literals);
  const resolvents = (a: Clause, b: Clause): Clause[] =>
    a
      .filter((x) => b.includes(-x))
      .map((x) => [...a.filter((y) => y !== x), ...b.filter((y) => y !== -x)]);
  return near.some((a) => near.some((b) => resolvents(a, b).some(isStrictPart)));
}

/** The solver would skip its trace variable, or have nothing to learn from it. */
function isNeedless(clause: Clause, earlier: readonly Clause[]): boolean {
  const fixed = propagated(earlier, []);
  if (!fixed) return false;
  const isKnown = earlier.some((each) => keyOf(each) === keyOf(clause));
  return isKnown || isTautology(clause) || clause.some((x) => fixed.has(x));
}

export const preparation: Claim = defineClaim({
  id: "beame-lemma-4.1-preparation",
  place: "proof of Lemma 4.1",
  statement:
    "A refutation of k steps gives one of at most k in which no derived clause has a strict " +
    "subclause that two earlier ones resolve to. It gives another of at most k + n in which none " +
    "is known or satisfied by propagation, until the earlier ones propagate a conflict.",
  runs: 80,
  instances: fc.oneof({ arbitrary: hardRefutations(), weight: 9 }, emptyAxioms()),
  grown: REFUTATIONS.ladders,
  work: 100_000,
  covers: { "a redundant clause": 0.1, "a satisfied clause": 0.03 },
  check(proof) {
    const [simple, repaired] = [tested(withoutRedundantClauses), tested(withUnitsLast)].map(
      (prepare) => prepare(proof),
    );
    for (const each of [simple, repaired]) ensureRefutes(each, proof.formula);
    const [redundant, needless] = [firstWith(isRedundant, simple), firstWith(isNeedless, repaired)];
    ensure(!redundant, `two earlier clauses resolve to a strict subclause of ${redundant}`);
    ensure(!needless, `${needless} is known or satisfied when it is derived`);
    const [k, ...steps] = [proof, simple, repaired].map((each) => derivedClauses(each).length);
    spend(3 * k * (k + proof.formula.clauseCount));
    ensureAtMost("the steps without redundant clauses", steps[0], k);
    ensureAtMost("the steps with the units last", steps[1], k + proof.formula.variables);
    cover("a redundant clause", firstWith(isRedundant, proof) !== undefined);
    cover("a satisfied clause", firstWith(isNeedless, proof) !== undefined);
  },
  witness: (proof) => refutationWitness(proof, "trace-extension"),
});
