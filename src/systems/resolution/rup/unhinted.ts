/** DRAT, DPR and FRAT: proofs that need state only their lemmas. */
import { type ClauseId, type Formula, isLiteral } from "../../../cdcl-model/formula.js";
import type { Ints } from "../../../cdcl-model/trace.js";
import { showClause } from "../../../io/notation.js";
import { InvalidProof, type Place } from "../invalid-proof.js";
import type { LemmaSink } from "../lemma-sink.js";
import { ForwardCheck } from "./forward.js";
import { RatCheck } from "./rat.js";
import { type LeftOut, prStepOf, ratStepOf } from "./redundancy.js";

/** Passes to a sink every lemma that unit propagation derives from the axioms and such lemmas. */
export class UnhintedProof {
  private readonly check: ForwardCheck;
  private readonly place: Place;
  /** From the first lemma on that is not RUP, has a new variable, or is a tautology. */
  private rat: RatCheck | undefined = undefined;

  constructor(formula: Formula, sink: LemmaSink, place: Place) {
    this.check = new ForwardCheck(formula, sink);
    this.place = place;
  }

  /** @returns the lemma's id in the sink, or 0 if it is a tautology or is left out */
  add(literals: Ints, hints?: Ints): ClauseId {
    const { line } = this.place;
    const pr = prStepOf(literals, line);
    const withoutWitness = pr && this.derive(pr.clause, hints);
    if (withoutWitness !== undefined) return withoutWitness;
    const id = this.derive(literals, hints);
    // If both readings hold, later lemmas may use either.
    const isPr = pr && this.ratCheck().leaveOut(pr, !id);
    if (id !== undefined || isPr || this.ratCheck().leaveOut(ratStepOf(literals, line))) {
      return id ?? 0;
    }
    const lemma = showClause(this.check.database.formula, [...new Set(pr?.clause ?? literals)]);
    const nor = pr ? ", and its witness does not make it a PR step" : "";
    throw new InvalidProof(
      "not-implied",
      `${lemma} does not follow by unit propagation${nor}`,
      line,
    );
  }

  delete(literals: Ints): void {
    this.check.delete(literals);
    this.rat?.delete(literals);
  }

  outcome(): LeftOut | undefined {
    return this.rat?.outcome(this.check.database.contradiction !== undefined);
  }

  /** @returns 0 for a tautology, and nothing if the lemma is not RUP */
  private derive(literals: Ints, hints?: Ints): ClauseId | undefined {
    const { check } = this;
    for (let i = 0; i < literals.length; i++) {
      if (!isLiteral(literals[i], check.database.formula.variables)) this.ratCheck();
    }
    const id = check.database.open(literals) ? check.derive(hints) : 0;
    if (id === 0) this.ratCheck();
    if (id !== undefined) this.rat?.keep(literals);
    return id;
  }

  private ratCheck(): RatCheck {
    this.rat ??= new RatCheck(this.check);
    return this.rat;
  }
}
