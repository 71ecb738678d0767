/** Buss, Proof Complexity (slides, 2021), part II. The slides define the systems; the bounds are ours. */

import fc from "fast-check";
import type { Formula } from "../../src/cdcl-model/formula.js";
import { judge } from "../../src/entries/proofs.js";
import type { Proofs } from "../../src/entries/system.js";
import {
  calculusOfNullstellensatz,
  idealOfCalculus,
  nullstellensatzOfCalculus,
  sheraliAdamsOfNullstellensatz,
  squaresOfSheraliAdams,
} from "../../src/papers/buss/between.js";
import { nullstellensatzOfPebbling } from "../../src/papers/buss/from-pebbling.js";
import { calculusOf, sheraliAdamsOf } from "../../src/papers/buss/from-resolution.js";
import { cuttingPlanesOf } from "../../src/papers/lindblad/cutting-planes.js";
import type { Dag, Vertex } from "../../src/pebbling/dag.js";
import { binaryTree } from "../../src/pebbling/families/binary-tree.js";
import { plainPebblingFormula } from "../../src/pebbling/formula.js";
import { checkPebbling } from "../../src/pebbling/game.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { Substitution } from "../../src/pebbling/substitution.js";
import type { AlgebraicProof, CalculusProof } from "../../src/systems/algebra/proofs.js";
import {
  measureResolution,
  resolventsOf,
  usedSteps,
} from "../../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { pebbledDags, withDefaultPebbling } from "../generators/dags.js";
import {
  chainRefutation,
  type Families,
  grownFrom,
  ladder,
  REFUTATIONS,
} from "../generators/families.js";
import { emptyAxioms, refutations } from "../generators/refutations.js";
import { ensureProof } from "../reports.js";
import { tested } from "../saboteur.js";
import { formulaWitness, pebblingWitness } from "../witnesses.js";
import { claims as encodings } from "./encodings.js";

function measured(formula: Formula, proof: AlgebraicProof): { degree: number; size: number } {
  const judged = judge(proof.system, { formula, proof } as Proofs[typeof proof.system]);
  const { degree, size } = ensureProof(judged);
  spend((size * degree) / 16);
  return { degree, size };
}

/** Polynomial calculus has 2^k monomials for a clause with k positive literals, so these are narrow. */
const NARROW: Families<ResolutionProof> = {
  chains: chainRefutation,
  ladders: REFUTATIONS.ladders,
  // The paths from the root grow as the Fibonacci numbers, and so may the coefficients.
  "plain ladders": (size) =>
    pebblingRefutation(ladder(size), undefined, Substitution.parse("or:1")),
};
/** Nullstellensatz multiplies out the whole proof. */
const CHAINS = { chains: chainRefutation };

/** A claim about what becomes of random resolution refutations. */
function simulation(
  name: string,
  statement: string,
  check: (proof: ResolutionProof, formula: Formula) => void,
  grown: Families<ResolutionProof> = NARROW,
): Claim<ResolutionProof> {
  return defineClaim({
    id: `buss-${name}`,
    place: "Buss's slides, the algebraic systems",
    statement,
    runs: 50,
    instances: fc.oneof({ arbitrary: refutations({ maxVariables: 4 }), weight: 9 }, emptyAxioms()),
    grown,
    work: 12_000,
    covers: { "five resolution steps": 0.15, "a clause that is used twice": 0.08 },
    check(proof) {
      const steps = usedSteps(proof);
      const resolvents = steps.filter((step) => !proof.isAxiom(step)).length;
      cover("five resolution steps", resolvents >= 5);
      cover("a clause that is used twice", steps.length < 2 * resolvents + 1);
      check(proof, proof.formula);
    },
    witness: ({ formula }) => formulaWitness(formula),
  });
}

const resolutionToCalculus = simulation(
  "resolution-to-calculus",
  "Resolution of width w gives polynomial calculus of degree w + 1, with 4·2^k monomials for " +
    "each resolvent that has k positive literals.",
  (proof, formula) => {
    const steps = usedSteps(proof);
    const { width } = measureResolution(proof, steps);
    const monomials = [...steps]
      .filter((step) => !proof.isAxiom(step) || step === proof.root)
      .reduce((sum, step) => sum + 4 * 2 ** proof.clause(step).filter((x) => x > 0).length, 0);
    const { degree, size } = measured(formula, tested(calculusOf)(proof));
    ensureAtMost("the degree", degree, width + 1);
    ensureAtMost("the size", size, monomials);
  },
);

const resolutionToSheraliAdams = simulation(
  "resolution-to-sherali-adams",
  "Resolution of width w gives Sherali–Adams of degree w + 1.",
  (proof, formula) => {
    const { width } = measureResolution(proof, usedSteps(proof));
    ensureAtMost("the degree", measured(formula, tested(sheraliAdamsOf)(proof)).degree, width + 1);
  },
);

const cuttingPlanes = simulation(
  "resolution-to-cutting-planes",
  "Resolution of width w gives cutting planes with one derivation for each resolvent, of at most " +
    "2w + 2 operations. It divides only where the premises share a literal.",
  (proof, formula) => {
    const result = tested(cuttingPlanesOf)(proof);
    measured(formula, result);
    const derivations = [...result.lines].filter((line) => "operations" in line);
    const steps = resolventsOf(proof);
    ensure(derivations.length === steps.length, "the derivations are not those of the resolvents");
    for (const [i, { operations }] of derivations.entries()) {
      const [left, right] = [proof.left(steps[i]), proof.right(steps[i])];
      const pivot = proof.pivot(steps[i]);
      const shares = proof
        .clause(left)
        .some((x) => x !== pivot && x !== -pivot && proof.contains(right, x));
      const bound = shares ? 2 * proof.width(steps[i]) + 2 : 3;
      ensureAtMost("the operations", operations.length, bound);
    }
  },
  { ...NARROW, ...REFUTATIONS },
);

/** As a file may have it: a line that nothing uses, and a deletion, before the others. */
function untidyCalculusOf(proof: ResolutionProof): CalculusProof {
  const { system, lines } = calculusOf(proof);
  const m = proof.formula.clauseCount;
  const moved = (id: number): number => (id > m ? id + 1 : id);
  const inferences = lines
    .filter((line) => "premises" in line)
    .map((line) => ({
      ...line,
      id: line.id + 1,
      premises: line.premises.map((each) => ({ ...each, id: moved(each.id) })),
    }));
  return { system, lines: [{ ...inferences[0], id: m + 1 }, { deleted: m + 1 }, ...inferences] };
}

const sameSets = simulation(
  "calculus-and-nullstellensatz",
  "Polynomial calculus and Nullstellensatz refute the same formulas, and the calculus needs no " +
    "more degree.",
  (proof, formula) => {
    const identity = tested(nullstellensatzOfCalculus)(formula, untidyCalculusOf(proof));
    const { degree } = measured(formula, tested(calculusOfNullstellensatz)(formula, identity));
    ensureAtMost("the degree", degree, measured(formula, identity).degree);
  },
  CHAINS,
);

const calculusToIps = simulation(
  "calculus-to-ips",
  "Polynomial calculus of size S and degree d gives an IPS circuit of size (d + 1)·S.",
  (proof, formula) => {
    const calculus = untidyCalculusOf(proof);
    const { degree, size } = measured(formula, calculus);
    const circuit = tested(idealOfCalculus)(formula, calculus);
    ensureAtMost("the size", measured(formula, circuit).size, (degree + 1) * size);
  },
);

const nullstellensatzToSheraliAdams = simulation(
  "nullstellensatz-to-sherali-adams",
  "Nullstellensatz of degree d over the rationals gives Sherali–Adams of degree d + 1.",
  (proof, formula) => {
    const identity = nullstellensatzOfCalculus(formula, calculusOf(proof));
    const { degree } = measured(formula, tested(sheraliAdamsOfNullstellensatz)(formula, identity));
    ensureAtMost("the degree", degree, measured(formula, identity).degree + 1);
  },
  CHAINS,
);

const sheraliAdamsToSquares = simulation(
  "sherali-adams-to-squares",
  "Sherali–Adams of degree d gives a sum of squares of degree 2d.",
  (proof, formula) => {
    const identity = sheraliAdamsOf(proof);
    const { degree } = measured(formula, tested(squaresOfSheraliAdams)(formula, identity));
    ensureAtMost("the degree", degree, 2 * measured(formula, identity).degree);
  },
);

/** Pebbles each missing predecessor, then `v`, and takes the predecessors off by running backwards. */
function reversibly(dag: Dag, v: Vertex, held: readonly Vertex[]): number[] {
  const missing = dag.predecessors(v).filter((u) => !held.includes(u));
  missing.sort((a, b) => a - b);
  const moves = missing.flatMap((u, i) => reversibly(dag, u, [...held, ...missing.slice(0, i)]));
  return [...moves, v, ...moves.map((move) => -move).reverse()];
}

const pebblingToNullstellensatz = defineClaim({
  id: "buss-pebbling-to-nullstellensatz",
  place: "Buss's slides, the algebraic systems",
  statement:
    "A reversible pebbling in time t and space s gives a Nullstellensatz refutation of the plain " +
    "pebbling formula of degree s and size 2t + 1. Any other black pebbling gives that size too.",
  runs: 50,
  instances: pebbledDags({ maxVertices: 8 }),
  covers: { "a pebble is taken off": 0.15 },
  grown: grownFrom({ "binary trees": binaryTree, ladders: ladder }, withDefaultPebbling),
  work: 30_000,
  check({ dag, pebbling: any }) {
    const formula = plainPebblingFormula(dag);
    const other = measured(formula, tested(nullstellensatzOfPebbling)(dag, any));
    const cost = checkPebbling(dag, any);
    ensureAtMost("the size from any pebbling", other.size, 2 * cost.time + 1);
    // Running backwards takes time exponential in the depth.
    if (dag.size > 8 && dag.edgeCount >= dag.size) return;
    const pebbling = reversibly(dag, dag.sink, []);
    const { time, space } = checkPebbling(dag, pebbling);
    cover("a pebble is taken off", time > space);
    const { degree, size } = measured(formula, tested(nullstellensatzOfPebbling)(dag, pebbling));
    ensureAtMost("the degree", degree, space);
    ensureAtMost("the size", size, 2 * time + 1);
  },
  witness: (game) => pebblingWitness(game, "pebbling"),
});

export const claims: readonly Claim[] = [
  ...encodings,
  resolutionToCalculus,
  resolutionToSheraliAdams,
  {
    ...cuttingPlanes,
    id: "lindblad-cutting-planes",
    place: "Lindblad, Section 2.2.2 (the claim is ours)",
  },
  pebblingToNullstellensatz,
  sameSets,
  calculusToIps,
  nullstellensatzToSheraliAdams,
  sheraliAdamsToSquares,
];
