/** What a cutting planes proof states. Anyone can make one; the checker judges it. */
import type { Literal } from "../../cdcl-model/formula.js";
import type { Located } from "../resolution/invalid-proof.js";
import type { Inequality } from "./inequality.js";

/** As in VeriPB, the clauses are the inequalities 1…m, and each derived one takes the next id. */
export interface CuttingPlanesProof {
  readonly system: "cutting-planes";
  readonly lines: Iterable<Rule>;
}

export type Rule = Located &
  /** Derives the inequality that the operations give, in reverse Polish notation. */
  (
    | { readonly operations: readonly Operation[] }
    /** Derives a clause whose negation leads to a conflict by unit propagation. */
    | { readonly propagated: Inequality }
    /** States what an earlier inequality is. */
    | { readonly id: number; readonly equals: Inequality }
    | { readonly deleted: number }
    /** States that no assignment satisfies the inequality with this id, or one of them all. */
    | { readonly contradiction: number | "any" }
  );

export type Operation =
  | { readonly kind: "inequality"; readonly id: number }
  /** x ≥ 0 or 1 − x ≥ 0. */
  | { readonly kind: "bound"; readonly literal: Literal }
  | { readonly kind: "add" | "saturate" }
  | { readonly kind: "multiply" | "divide"; readonly by: bigint }
  | { readonly kind: "weaken"; readonly variable: number };
