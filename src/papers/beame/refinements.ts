/** A search within the refinements of Proposition 4.2, to set beside CL on a separating family. */
import { InputError, LimitError, oneOf } from "../../cdcl-model/errors.js";
import type { Clause, Formula, Literal } from "../../cdcl-model/formula.js";
import { upTo } from "../../collections/ranges.js";
import { ResolutionProof, type Step } from "../../systems/resolution/proof.js";

export const REFINEMENTS = ["tree-like", "regular", "ordered"] as const;
/** A restriction of resolution that CL is separated from. */
export type Refinement = (typeof REFINEMENTS)[number];

/** What `searchRefinement` takes. */
export interface RefinementOptions {
  /** Default: `regular`. */
  readonly within?: Refinement;
  /** The search gives up with a `LimitError` after it has looked at so many clauses. Default: 2³⁰. */
  readonly maxWork?: number;
}

interface Derived {
  readonly clause: Clause;
  /** The variables that its derivation resolves on, as bits. */
  readonly pivots: bigint;
  step(): Step;
}

/**
 * Some refutation within a refinement of resolution, by branching until a clause is false. Its length
 * bounds the least from above. An ordered search takes the variables by number, and the others take
 * one from a shortest open clause. Unless it is tree-like, it reuses a derived clause wherever that
 * resolves on no variable of the branch.
 * @throws InputError if the formula is satisfiable
 */
export function searchRefinement(
  formula: Formula,
  options: RefinementOptions = {},
): ResolutionProof {
  const { within = "regular", maxWork = 2 ** 30 } = options;
  oneOf("within", within, REFINEMENTS);
  const proof = new ResolutionProof(formula);
  const axioms = upTo(formula.clauseCount).map((id): Derived => {
    let step: Step | undefined;
    const shared = (): Step => (step ??= proof.axiom(id));
    return {
      clause: formula.clause(id),
      pivots: 0n,
      step: within === "tree-like" ? () => proof.axiom(id) : shared,
    };
  });
  const known = [...axioms];
  /** At n + l: whether the literal l is true. */
  const truths = new Uint8Array(2 * formula.variables + 1);
  const isTrue = (literal: Literal): boolean => truths[formula.variables + literal] === 1;
  const isFalse = (literal: Literal): boolean => isTrue(-literal);
  let work = 0;

  function nextVariable(): number {
    let [best, least] = [0, Infinity];
    for (const { clause } of axioms) {
      if (clause.some(isTrue)) continue;
      const open = clause.filter((literal) => !isFalse(literal)).map(Math.abs);
      const rank = within === "ordered" ? Math.min(...open) : open.length;
      if (rank < least) [best, least] = [Math.min(...open), rank];
    }
    if (best === 0) throw new InputError("the formula is satisfiable");
    return best;
  }

  /** @param branch the variables that may not be resolved on, as bits */
  function refute(branch: bigint): Derived {
    work += known.length + axioms.length;
    if (work > maxWork)
      throw new LimitError(`the search is past its limit of ${maxWork} clause visits`);
    const found = known.find(({ clause, pivots }) => clause.every(isFalse) && !(pivots & branch));
    if (found) return found;
    const x = nextVariable();
    const bit = 1n << BigInt(x);
    const premises: Derived[] = [];
    for (const literal of [-x, x]) {
      truths[formula.variables + literal] = 1;
      const premise = refute(branch | (within === "ordered" ? 2n * bit - 1n : bit));
      truths[formula.variables + literal] = 0;
      if (!premise.clause.includes(-literal)) return premise;
      premises.push(premise);
    }
    const [a, b] = premises;
    const step = proof.resolve(a.step(), b.step(), x);
    const derived = {
      clause: proof.clause(step),
      pivots: a.pivots | b.pivots | bit,
      step: () => step,
    };
    if (within !== "tree-like") known.push(derived);
    return derived;
  }
  refute(0n).step();
  return proof;
}
