import { expect, test } from "vitest";
import { ensureTreeRefutation } from "../../../properties/proofs.js";
import { LimitError } from "../../../src/cdcl-model/errors.js";
import { Formula } from "../../../src/cdcl-model/formula.js";
import { dagOfFamily } from "../../../src/entries/graphs.js";
import { dpllWithLearning } from "../../../src/papers/hertel/algorithm-1.js";
import { clEncoding } from "../../../src/papers/hertel/encoding.js";
import { simulateInCl } from "../../../src/papers/hertel/simulation.js";
import { xorPebblingRtl } from "../../../src/papers/johannsen/refutation.js";
import { xorify } from "../../../src/papers/johannsen/xorify.js";
import { ntFormula } from "../../../src/papers/van-gelder/formulas.js";
import { imitating, poolRes } from "../../../src/papers/van-gelder/pool-res.js";
import { regularGtRefutation } from "../../../src/papers/van-gelder/regular-refutations.js";
import { pebblingFormula, plainPebblingFormula } from "../../../src/pebbling/formula.js";
import { checkLemmaTree } from "../../../src/systems/lemma-trees/check.js";
import { accepting, heuristicChoices, split } from "../../../src/systems/lemma-trees/choices.js";
import { ResolutionProof } from "../../../src/systems/resolution/proof.js";

const asSet = (formula) => new Set([...formula.clauses()].map((c) => String(c.toSorted())));
const contradiction = new Formula(1, [[-1], [1]]);

test("the 2-fold xorification of a pebbling formula is the XOR pebbling formula", () => {
  const dag = dagOfFamily("pyramid:3");
  expect(asSet(xorify(plainPebblingFormula(dag), 2))).toEqual(asSet(pebblingFormula(dag)));
});

test("Theorem 7 needs lemmas of width k, which are not input", () => {
  const { formula, tree } = xorPebblingRtl(dagOfFamily("pyramid:2"), 3);
  expect(checkLemmaTree(formula, tree, { lemmaWidth: 2 }).error.rule).toBe("lemma-width");
  expect(checkLemmaTree(formula, tree, { system: "wrti" }).error.rule).toBe("input-lemmas");
});

test("depth is bounded by memory, not by the call stack", () => {
  const { formula, tree } = xorPebblingRtl(dagOfFamily("path:8000"), 1);
  expect(ensureTreeRefutation({ formula, tree }, { system: "pool" }).depth).toBe(8000);
  const run = dpllWithLearning(formula, heuristicChoices());
  expect(ensureTreeRefutation({ formula, ...run }, { system: "cl" }).steps).toBe(8000);
});

test("the NT formulas have the variables and clauses of Definition 5.5 and equation (9)", () => {
  const sizes = [0, 1, 2]
    .map((stars) => ntFormula(5, stars))
    .map((f) => [f.variables, f.clauseCount]);
  expect(sizes).toEqual([
    [20, 45],
    [20, 65],
    [60, 165],
  ]);
  const formula = ntFormula(5, 2);
  // The paper's own example is s(2n) = ⟨3,4⟩.
  expect([11, 21, 22].map((x) => formula.nameOf(x))).toEqual(["x_3_4", "x_3_1_2", "y_3_1_2"]);
  // r(3,1,2) = (6·3 + 10·1 + 2) mod 20 = 10.
  expect(formula.clause(26).map((l) => formula.nameOf(-l))).toEqual([
    "x_3_1",
    "x_1_2",
    "x_2_3",
    "x_3_4",
  ]);
});

test("PoolRes omits a split that its first call does not need, unless a leaf does", () => {
  const formula = new Formula(3, [[-1], [1], [-2, -3]]);
  const refute = split(1, accepting([-1]), accepting([1]));
  const sizeOf = (first) => {
    const run = poolRes(formula, split(2, first, refute), { learn: false });
    return ensureTreeRefutation({ formula, ...run }, { system: "pool" }).size;
  };
  expect(sizeOf(refute)).toBe(3);
  expect(sizeOf(split(3, accepting([-2, -3]), refute))).toBe(7);
});

test.each([
  [() => 1, /not falsified/],
  [() => 3, /no clause 3/],
  [accepting([7]), /lacks/],
  [split(2, accepting([-1]), accepting([1])), /cannot branch on 2/],
  [split(1, split(-1, accepting([1]), accepting([-1])), accepting([1])), /cannot branch on ¬x1/],
])("PoolRes refuses a choice that it does not offer: %#", (choice, message) => {
  expect(() => poolRes(contradiction, choice)).toThrow(message);
});

test("where no clause is subsumed, the simulation is the tree of the outline", () => {
  const nodes = (options) => [...simulateInCl(regularGtRefutation(3), options).tree.nodes()];
  expect(nodes({})).toEqual(nodes({ asPrinted: true }));
});

test.each([0, 1, 5])("the simulation takes a refutation of %i steps on one variable", (steps) => {
  const proof = new ResolutionProof(new Formula(1, [[-1], [1], [1, -1], []]));
  let last = proof.axiom(steps === 0 ? 4 : 1);
  for (let i = 1; i <= steps; i++) last = proof.resolve(last, proof.axiom(i < steps ? 3 : 2));
  for (const learnAll of [false, true]) {
    const { size } = ensureTreeRefutation(simulateInCl(proof, { learnAll }), { system: "cl" });
    expect(size).toBeLessThanOrEqual(72);
  }
});

test("R(F) gives its variables names that F does not use", () => {
  const encoded = clEncoding(new Formula(1, [[1]], () => "a"));
  expect([1, 2, 3, 7, 8, 9].map((x) => encoded.nameOf(x))).toEqual([
    "a",
    "a_R",
    "b",
    "y0",
    "y1",
    "z1",
  ]);
});

test.each([
  () => xorify(contradiction, 40),
  () => xorPebblingRtl(dagOfFamily("pyramid:9"), 9),
  () => ntFormula(101),
  () => clEncoding(new Formula(129, [])),
  () => poolRes(contradiction, heuristicChoices(), { maxNodes: 2 }),
])("a size past a limit is refused: %#", (build) => {
  expect(build).toThrow(LimitError);
});

test("PoolRes cannot follow a refutation whose search tree is not regular", () => {
  const proof = new ResolutionProof(new Formula(2, [[1], [-1, 2], [-2, -1]]));
  [2, 3, 1].reduce((step, id) => proof.resolve(step, proof.axiom(id)), proof.axiom(1));
  expect(() => poolRes(proof.formula, imitating(proof))).toThrow(/meets x1 twice/);
});
