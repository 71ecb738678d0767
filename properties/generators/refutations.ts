import fc, { type Arbitrary } from "fast-check";
import { Formula, type Literal } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { worstCase } from "../../src/engine/heuristics/worst-case.js";
import { poolRes } from "../../src/papers/van-gelder/pool-res.js";
import { regularGtRefutation } from "../../src/papers/van-gelder/regular-refutations.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { heuristicChoices } from "../../src/systems/lemma-trees/choices.js";
import { refutationOf } from "../../src/systems/lemma-trees/search.js";
import { lemmaTreeToResolution } from "../../src/systems/lemma-trees/to-resolution.js";
import { resolutionOfTrace } from "../../src/systems/resolution/from-trace.js";
import { ResolutionProof, type Step } from "../../src/systems/resolution/proof.js";
import { adversaries } from "./adversaries.js";
import { dags } from "./dags.js";
import {
  type FormulaConstraints,
  randomCnfs,
  unsatisfiableFormulas,
  withEmptyClause,
} from "./formulas.js";
import { choiceSeeds } from "./searches.js";
import { traceOf } from "./traces.js";

/**
 * Resolution refutations of small formulas: random steps, and then a search that builds on them.
 * They may have irregular steps, repeated clauses and tautologies.
 */
export function refutations({
  maxVariables = 5,
}: FormulaConstraints = {}): Arbitrary<ResolutionProof> {
  const picks = fc.array(fc.nat(999), { maxLength: 60, size: "max" });
  return fc.tuple(unsatisfiableFormulas({ maxVariables }), picks).map(([formula, walk]) => {
    const proof = axiomsOf(formula);
    for (const pick of walk) if (proof.root === undefined) wander(proof, pick);
    if (proof.root === undefined) search(proof, []);
    return proof;
  });
}

/** Refutations without a step. */
export function emptyAxioms(): Arbitrary<ResolutionProof> {
  return withEmptyClause({ maxVariables: 3 }).map(axiomsOf);
}

function axiomsOf(formula: Formula): ResolutionProof {
  const proof = new ResolutionProof(formula);
  for (let id = 1; id <= formula.clauseCount; id++) proof.axiom(id);
  return proof;
}

/** Resolves one of the last steps with any that clashes with it. */
function wander(proof: ResolutionProof, pick: number): void {
  const left = Math.max(1, proof.length - (pick % 3));
  const partners = upTo(proof.length).filter((step) =>
    proof.clause(step).some((literal) => proof.contains(left, -literal)),
  );
  if (partners.length > 0) proof.resolve(left, partners[pick % partners.length]);
}

/** Branches on the variables in order, and stops at the latest step that the path falsifies. */
function search(proof: ResolutionProof, path: readonly Literal[]): Step {
  const falsified = upTo(proof.length).findLast((step) =>
    proof.clause(step).every((literal) => path.includes(-literal)),
  );
  if (falsified !== undefined) return falsified;
  const x = path.length + 1;
  return proof.resolveIfNeeded(search(proof, [...path, x]), search(proof, [...path, -x]), x);
}

interface Node {
  readonly clause: readonly Literal[];
  premises?: readonly [Node, Node];
}

/** Which leaf, on which variable, and in base 4 where its literals go: left, right or to both. */
type Split = readonly [leaf: number, variable: number, shares: number];

const VARIABLES = 16;

/**
 * Tree-like refutations that are grown from the empty clause, with their leaves as the formula. It
 * has few clauses on many variables, so that a solver finds no way round the refutation.
 */
export function grownRefutations(): Arbitrary<ResolutionProof> {
  const split = fc.tuple(fc.nat(99), fc.nat(99), fc.nat(4 ** 6 - 1));
  return fc.noBias(fc.array(split, { maxLength: 18, size: "max" })).map(grow);
}

function grow(splits: readonly Split[]): ResolutionProof {
  const root: Node = { clause: [] };
  const leaves = [root];
  let variables = 0;
  for (const [pick, variable, shares] of splits) {
    const at = pick % leaves.length;
    const { clause } = leaves[at];
    const wanted = VARIABLES - (variable % VARIABLES);
    const isFree = wanted <= variables && !clause.some((literal) => Math.abs(literal) === wanted);
    const y = isFree ? wanted : ++variables;
    const without = (side: number): Literal[] =>
      clause.filter((_, i) => ((shares >> (2 * i)) & 3) !== side);
    const premises = [{ clause: [y, ...without(0)] }, { clause: [-y, ...without(1)] }] as const;
    leaves[at].premises = premises;
    leaves.splice(at, 1, ...premises);
  }
  const axioms = leaves.map(({ clause }) => clause);
  const proof = new ResolutionProof(new Formula(variables, axioms));
  const stepOf = ({ clause, premises }: Node): Step =>
    premises ? proof.resolve(stepOf(premises[0]), stepOf(premises[1])) : proof.axiom(clause);
  stepOf(root);
  return proof;
}

/**
 * Refutations that a search does not stumble on: those of the ordering principle and of XOR pebbling,
 * beside sparse, dense and irregular ones.
 */
export function hardRefutations(): Arbitrary<ResolutionProof> {
  return fc.noBias(
    fc.oneof(
      { weight: 2, arbitrary: refutations({ maxVariables: 5 }) },
      { weight: 3, arbitrary: grownRefutations() },
      { weight: 1, arbitrary: fc.integer({ min: 3, max: 5 }).map(regularGtRefutation) },
      { weight: 2, arbitrary: searchedRefutations(10) },
      { weight: 2, arbitrary: dags({ maxVertices: 7 }).map((dag) => pebblingRefutation(dag)) },
    ),
  );
}

/** What a search with random decisions and learning finds for random 3-CNFs. */
export function searchedRefutations(maxVariables: number): Arbitrary<ResolutionProof> {
  return fc
    .tuple(randomCnfs(maxVariables, 8), choiceSeeds)
    .map(([formula, seed]) => {
      const { tree } = poolRes(formula, heuristicChoices({ branch: "random", seed, units: true }));
      return tree && lemmaTreeToResolution(formula, tree);
    })
    .filter((proof) => proof !== undefined);
}

/** What CDCL with random decisions and cuts finds: long chains, whose clauses are seldom prime. */
export function solverRefutations(maxVariables: number): Arbitrary<ResolutionProof> {
  return fc
    .tuple(randomCnfs(maxVariables, 6, maxVariables - 4), fc.noBias(adversaries()))
    .map(([formula, adversary]) => {
      const solver = worstCase(formula, { decide: "random", seed: adversary.seed });
      return resolutionOfTrace(formula, traceOf(solver, adversary).elements).proof;
    })
    .filter(({ root }) => root !== undefined);
}

/** The tree-like refutation of `prove pool-res --no-learn --branch random`. */
export function randomTreeRefutation(formula: Formula, seed: number): ResolutionProof {
  const choices = heuristicChoices({ branch: "random", seed, units: true });
  return lemmaTreeToResolution(formula, refutationOf(poolRes(formula, choices, { learn: false })));
}
