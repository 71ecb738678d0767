/** The cut-free prover of Remark 2.5, and the inductions of Proposition 2.6 and Lemma 5.11. */
import { InputError } from "../../cdcl-model/errors.js";
import { memoized } from "../../collections/memoized.js";
import { checkLanguage, type Definition, type Theorem } from "../../systems/sequents/check.js";
import {
  belongTo,
  isTrue,
  negation,
  truthUnder,
  variablesOf,
} from "../../systems/sequents/forms.js";
import {
  type Cedent,
  type Formula,
  formulasOf,
  type Literal,
  not,
  on,
  partsOf,
  plus,
  type Sequent,
  type Side,
  sequent,
  without,
} from "../../systems/sequents/formula.js";
import { mayName } from "../../systems/sequents/rules.js";
import { Builder, type Derivation, failure, opposite, SIDES, touches } from "./builder.js";

/** A literal for each variable. */
export type Countermodel = Literal[];

const NARROWEST_FIRST = [
  "LDT",
  "1-LK",
  "LNDT",
  "2-LK",
  "LK",
  "eLDT",
  "eLNDT",
  "eLK",
  "LK-eDT",
  "LK-eNDT",
];

/**
 * The first calculus that has these formulas and definitions.
 * @throws InvalidProof if an extension variable is misused: one that is defined by itself would be unfolded for ever
 */
export function narrowestSystem(formulas: Cedent, definitions: readonly Definition[]): string {
  const system = NARROWEST_FIRST.find(
    (each) => belongTo(each, formulas) && definitions.every((d) => mayName(each, d.formula)),
  );
  if (!system)
    throw new InputError("beside decisions, no system allows ∧ within a decision or a definition");
  const { admit } = checkLanguage(system, definitions);
  for (const f of formulas) admit(f);
  return system;
}

/**
 * A tree-like proof that cuts only with extension axioms, or an assignment that falsifies `goal`.
 * @example
 * const { goal, definitions } = readSequent("e := (a p b); e, p -> b");
 * const proof = proveSequent(goal, definitions);
 */
export function proveSequent(
  goal: Sequent,
  definitions: readonly Definition[] = [],
): Theorem | Countermodel {
  const formulas = [...formulasOf(goal), ...definitions.flatMap((d) => [d.variable, d.formula])];
  const system = narrowestSystem(formulas, definitions);
  const builder = new Builder(definitions);
  const found = search(builder, goal);
  if (!Array.isArray(found)) return builder.finish(`Tree-${system}`, found, goal);
  if (isTrue(goal, truthUnder(found, definitions))) throw failure("finds a wrong countermodel");
  const variables = variablesOf(formulas).sort((p, q) => (p.name < q.name ? -1 : 1));
  return variables.map((p) => (found.includes(p) ? p : not(p)));
}

/**
 * For the sequents of Propositions 3.4, 3.6(a) and 4.5. On these the search branches only over the
 * leaves of the antecedent, so it takes polynomial time.
 */
export function lemma(builder: Builder, goal: Sequent): Derivation {
  const found = search(builder, goal);
  if (Array.isArray(found)) throw failure("needs a false lemma");
  return found;
}

/** Applies rules backwards: one that leaves a single premise open, or else the leftmost. */
function search(builder: Builder, given: Sequent): Derivation | Countermodel {
  builder.spend(given);
  const goal = sequent([...new Set(given.left)], [...new Set(given.right)]);
  const [left, right] = SIDES.map((side) => goal[side].filter((f) => f.kind === "literal"));
  const axiom = axiomIn({ left, right });
  if (axiom) return builder.axiom(...axiom);
  const common = goal.left.find((f) => goal.right.includes(f));
  if (common) return identity(builder, common);

  const isOpen = (active: Sequent): boolean => !axiomIn(plus({ left, right }, active));
  const choices = SIDES.flatMap((side) =>
    goal[side].flatMap((f) => (f.kind === "literal" ? [] : [{ side, f }])),
  );
  if (choices.length === 0) return [...left, ...right.map(not)];
  const { side, f } =
    choices.find((each) => builder.needs(each.side, each.f).filter(isOpen).length < 2) ??
    choices[0];
  const premises: Derivation[] = [];
  for (const active of builder.needs(side, f)) {
    const found = search(builder, plus(without(goal, on(side, f)), active));
    if (Array.isArray(found) || !touches(found, active)) return found;
    premises.push(found);
  }
  return builder.introduce(side, f, premises);
}

function axiomIn({ left, right }: Sequent): [Formula[], Formula[]] | undefined {
  for (const p of left) {
    if (p.kind !== "literal") continue;
    if (right.includes(p)) return [[p], [p]];
    if (left.includes(not(p))) return [[p, not(p)], []];
  }
  const p = right.find((f) => f.kind === "literal" && right.includes(not(f)));
  return p && [[], [p, negation(p)]];
}

const identities = new WeakMap<Builder, (f: Formula) => Derivation>();

/** Proposition 2.6(a): f → f. A builder proves it once for each formula. */
export function identity(builder: Builder, f: Formula): Derivation {
  const prove = identities.get(builder) ?? induction(builder, (part) => sequent([part], [part]));
  identities.set(builder, prove);
  return prove(f);
}

/** Proposition 2.6(b) and (c), for a DT formula: → f, ¬f and f, ¬f →. */
export function opposites(builder: Builder, side: Side, f: Formula): Derivation {
  return induction(builder, (part) => on(side, part, negation(part)))(f);
}

/** Proposition 2.6(d) to (g): the two sequents that tie (A p B), on one side, to A and to B. */
export function branches(builder: Builder, side: Side, f: Formula): Derivation[] {
  return builder.needs(opposite(side), f).map((active, i) => {
    const known = [identity(builder, partsOf(f)[i])];
    return byCases(builder, on(side, f), active, known);
  });
}

/**
 * Proves `statement(C)`, whose formulas all branch as C does, by induction on C.
 * @param given proves what is left of a statement about a literal
 * @param context formulas that every statement has besides
 */
export function induction(
  builder: Builder,
  statement: (c: Formula) => Sequent,
  given: readonly Derivation[] = [],
  context: Sequent = on("left"),
): (c: Formula) => Derivation {
  const prove = memoized((c: Formula): Derivation => {
    const goal = statement(c);
    if (c.kind !== "extension") {
      return byCases(builder, goal, context, [...partsOf(c).map(prove), ...given]);
    }
    if (goal.left[0] === c && goal.right[0] === c) return builder.axiom([c], [c]);
    return byCases(builder, goal, context, [prove(builder.defined.get(c) as Formula)]);
  });
  return prove;
}

/** Undoes the top connective of each formula of `pending`. Each case is an axiom, or `known`. */
function byCases(
  builder: Builder,
  pending: Sequent,
  context: Sequent,
  known: readonly Derivation[],
): Derivation {
  const side = SIDES.findLast((each) => pending[each].length > 0);
  if (side) {
    const [f] = pending[side];
    const next = (active: Sequent): Derivation =>
      byCases(builder, without(pending, on(side, f)), plus(context, active), known);
    if (f.kind === "literal") return next(on(side, f));
    return builder.introduce(side, f, builder.needs(side, f).map(next));
  }
  const axiom = axiomIn(context);
  if (axiom) return builder.axiom(...axiom);
  const fitting = known.find((each) => formulasOf(without(each, context)).length === 0);
  if (!fitting) throw failure("leaves a case open");
  return fitting;
}
