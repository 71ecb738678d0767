/** Proposition 1, and the step that several papers take with it: a restriction leaves F. */

import fc from "fast-check";
import type { Clause, Literal } from "../../src/cdcl-model/formula.js";
import { restrict } from "../../src/papers/johannsen/restriction.js";
import { analyzeResolution } from "../../src/systems/resolution/analysis.js";
import { resolventsOf, usedSteps } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof, Step } from "../../src/systems/resolution/proof.js";
import { treeLikeness } from "../../src/systems/resolution/shape/tree-likeness.js";
import { usedDag } from "../../src/systems/resolution/shape/used-dag.js";
import { Grid } from "../../src/tseitin/grid.js";
import { gridTreelikeRefutation } from "../../src/tseitin/refutations/grid-treelike.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { isPartOf, sequenceKey, setKey } from "../clauses.js";
import { grownFrom, REFUTATIONS } from "../generators/families.js";
import { literalsOf } from "../generators/formulas.js";
import { grownRefutations, hardRefutations } from "../generators/refutations.js";
import { ensureBuilt } from "../proofs.js";
import { tested } from "../saboteur.js";
import { refutationWitness, type Witness } from "../witnesses.js";

/** F⌈ρ by its definition. */
export function restrictedClauses(clauses: Iterable<Clause>, rho: readonly Literal[]): Clause[] {
  return [...clauses]
    .filter((clause) => !clause.some((literal) => rho.includes(literal)))
    .map((clause) => clause.filter((literal) => !rho.includes(-literal)));
}

/** The refutation restricts to one of these clauses that is no longer, and has its shape. */
export function ensureRestricts(
  proof: ResolutionProof,
  rho: readonly Literal[],
  expected: Iterable<Clause>,
): ResolutionProof {
  const restricted = ensureBuilt(() => tested(restrict)(proof, rho));
  const isExpected = setKey(restricted.formula.clauses()) === setKey(expected);
  ensure(isExpected, "the restriction leaves other clauses");
  ensure(restricted.root, "the restriction is no refutation");
  const [before, after] = [proof, restricted].map((each) => analyzeResolution(each));
  ensure(after.length <= before.length, "the restriction is longer");
  for (const shape of ["treeLike", "regular", "ordered"] as const) {
    ensure(after[shape].holds || !before[shape].holds, `the restriction is not ${shape}`);
  }
  spend(proof.length);
  cover("a regular refutation", before.regular.holds);
  cover("a step that is left", after.resolutions > 0);
  return restricted;
}

export function restrictionWitness(proof: ResolutionProof, rho: readonly Literal[]): Witness {
  const flag = (name: string, sign: number): string => {
    const variables = rho.filter((x) => x * sign > 0).map(Math.abs);
    return variables.length > 0 ? ` --${name} ${variables}` : "";
  };
  const witness = refutationWitness(proof, `restrict${flag("true", 1)}${flag("false", -1)}`);
  return { ...witness, description: `${witness.description}, with ρ = {${rho.join(", ")}}` };
}

const signs = fc.array(fc.constantFrom(0, 0, 0, 1, -1), { minLength: 20, maxLength: 20 });

/** A tree-like derivation of C, as a step of a refutation, with a restriction. */
const derivations = fc
  .noBias(fc.tuple(grownRefutations(), fc.nat(99), signs))
  .map(([proof, pick, values]) => {
    const steps = resolventsOf(proof);
    const goal = steps[pick % steps.length] ?? proof.length;
    return { proof, goal, rho: literalsOf(values, proof.formula) };
  });

function derivationWitness(instance: { proof: ResolutionProof; goal: Step; rho: Literal[] }) {
  const { proof, goal, rho } = instance;
  const { description, files } = restrictionWitness(proof, rho);
  return { description: `C = (${proof.clause(goal).join(" ")}) in ${description}`, files };
}

const proposition1 = defineClaim({
  id: "johannsen-proposition-1",
  statement:
    "A tree-like derivation of C from F, and a restriction ρ that does not satisfy C, give a " +
    "tree-like derivation of a subclause of C⌈ρ from F⌈ρ that is no larger.",
  instances: derivations,
  covers: { "a step that is left out": 0.15, "a proper subclause": 0.02 },
  grown(columns) {
    const proof = gridTreelikeRefutation(new Grid(1, columns + 1));
    return { proof, goal: proof.length, rho: [proof.formula.variables] };
  },
  work: 20_000,
  check({ proof, goal, rho }) {
    // C is a step of a refutation, or the last of a derivation of its own.
    const derivation = ensureBuilt(() =>
      goal % 2 === 0
        ? tested(restrict)(proof, rho, goal)
        : tested(restrict)(restrict(proof, [], goal), rho),
    );
    const expected = sequenceKey(restrictedClauses(proof.formula.clauses(), rho));
    ensure(sequenceKey(derivation.formula.clauses()) === expected, "its formula is not F⌈ρ");
    const [target] = restrictedClauses([proof.clause(goal)], rho);
    if (!target) return ensure(derivation.length === 0, "ρ satisfies C, but something is derived");
    ensure(derivation.length > 0, "nothing is derived");
    const derived = derivation.clause(derivation.length);
    ensure(isPartOf(derived, target), `it derives ${derived}, which is no part of ${target}`);
    ensure(treeLikeness(usedDag(derivation)).holds, "it is not tree-like");
    const size = usedSteps(proof, goal).length;
    spend(size);
    ensureAtMost("the size", derivation.length, size);
    cover("a step that is left out", derivation.length < size);
    cover("a proper subclause", derived.length < target.length);
  },
  witness: derivationWitness,
});

const proposition1AsPrinted = defineClaim({
  id: "johannsen-proposition-1-as-printed",
  statement:
    "Resolution derives C⌈ρ itself from F⌈ρ. So each literal of C⌈ρ occurs in a clause of F⌈ρ.",
  kind: "false statement",
  instances: derivations,
  check({ proof, goal, rho }) {
    const [target = []] = restrictedClauses([proof.clause(goal)], rho);
    const left = restrictedClauses(proof.formula.clauses(), rho).flat();
    const lost = target.find((literal) => !left.includes(literal));
    ensure(!lost, `C⌈ρ has the literal ${lost}, and no clause of F⌈ρ does`);
  },
  witness: derivationWitness,
});

/** It stands here as it is Proposition 1 for other shapes. */
export const naturalRefinements = defineClaim({
  id: "beame-proposition-4.1",
  statement:
    "A restriction turns a refutation of F into one of F⌈ρ that is no longer. It is tree-like, " +
    "regular or ordered if the first is.",
  runs: 60,
  instances: fc
    .noBias(fc.tuple(hardRefutations(), signs))
    .map(([proof, values]) => ({ proof, rho: literalsOf(values, proof.formula) })),
  covers: { "a regular refutation": 0.3, "a step that is left": 0.25 },
  grown: grownFrom(REFUTATIONS, (proof) => ({ proof, rho: [1, -proof.formula.variables] })),
  work: 12_000,
  check({ proof, rho }) {
    ensureRestricts(proof, rho, restrictedClauses(proof.formula.clauses(), rho));
  },
  witness: ({ proof, rho }) => restrictionWitness(proof, rho),
});

export const claims: readonly Claim[] = [proposition1, proposition1AsPrinted];
