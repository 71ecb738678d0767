/** Polynomial calculus. Products are measured before x² becomes x, and before they cancel. */
import type { Located } from "../../resolution/invalid-proof.js";
import { clausePolynomial } from "../axioms.js";
import { Polynomial } from "../polynomial.js";
import type { CalculusProof } from "../proofs.js";
import { type Audit, isUnit, refuse, refuseUnknown, shown } from "./audit.js";

/** Returns whether the last line is a contradiction. */
export function checkCalculus(audit: Audit, { lines }: CalculusProof): boolean {
  const { formula, modulus } = audit;
  const reduced = (polynomial: Polynomial): Polynomial => polynomial.multilinear().modulo(modulus);
  /** By id. A deleted line is null, and a clause is encoded only when it is used. */
  const known = new Map<number, Polynomial | null>();
  const has = (id: number): boolean =>
    known.has(id) ? known.get(id) !== null : formula.isAxiom(id);
  const lineOf = (id: number, place: Located): Polynomial => {
    if (!has(id)) refuseUnknown(id, known.has(id), place);
    if (!known.has(id)) known.set(id, reduced(clausePolynomial(formula.clause(id))));
    return known.get(id) as Polynomial;
  };

  let last = Polynomial.ZERO;
  for (const line of lines) {
    if ("deleted" in line) {
      if (!has(line.deleted)) refuseUnknown(line.deleted, known.has(line.deleted), line);
      known.set(line.deleted, null);
      continue;
    }
    if (has(line.id)) refuse("id-in-use", `the id ${line.id} is in use`, line);
    if (line.premises.length === 0 && reduced(line.conclusion).size > 0) {
      refuse("not-an-axiom", `${shown(line.conclusion)} is no axiom of the formula`, line);
    }
    const products = line.premises.map(({ id, multiplier }) =>
      audit.measure(lineOf(id, line).times(multiplier)),
    );
    last = audit.measure(reduced(Polynomial.sum(products)));
    if (!last.equals(reduced(line.conclusion))) {
      const message = `the premises give ${shown(last)}, not ${shown(line.conclusion)}`;
      refuse("wrong-conclusion", message, line);
    }
    known.set(line.id, last);
  }
  return isUnit(last);
}
