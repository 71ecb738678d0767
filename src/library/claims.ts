/** Claims. */

export {
  type Claim,
  cover,
  defineClaim,
  type Enumerator as ClaimEnumerator,
  ensure,
  ensureAtMost,
  type Family as ClaimFamily,
  type Kind as ClaimKind,
  type Status as ClaimStatus,
  spend,
} from "../../properties/claim.js";
export type { ClaimResult } from "../../properties/claim-result.js";
export {
  adversaries,
  CUTTING_SCHEMES,
  UIP_SCHEMES,
} from "../../properties/generators/adversaries.js";
export {
  type DagConstraints,
  dags,
  type PebbledDag,
  pebbledDags,
} from "../../properties/generators/dags.js";
export { editDag, editTree } from "../../properties/generators/edits.js";
export { allDags, allTreePebblings } from "../../properties/generators/enumerations.js";
export {
  type FormulaConstraints,
  formulas,
  unsatisfiableFormulas,
} from "../../properties/generators/formulas.js";
export { type GridConstraints, grids } from "../../properties/generators/grids.js";
export { robustTreePebblings } from "../../properties/generators/special-trees.js";
export {
  type LegalTrace,
  legalTraces,
  type TraceConstraints,
} from "../../properties/generators/traces.js";
export { type TreeConstraints, treePebblings } from "../../properties/generators/trees.js";
export { LEDGER } from "../../properties/ledger.js";
export { ensureLegal, ensureProof, ensureRefutation } from "../../properties/reports.js";
export { type ClaimOptions, runClaim } from "../../properties/run-claim.js";
export type { Witness } from "../../properties/witnesses.js";
