/** Section 5: pool resolution is exponentially stronger than regular resolution. */

import fc from "fast-check";
import { type Clause, Formula, type Literal } from "../../src/cdcl-model/formula.js";
import { pairs, upTo } from "../../src/collections/ranges.js";
import { orderingFormula } from "../../src/formulas/ordering.js";
import { Edges, ntFormula } from "../../src/papers/van-gelder/formulas.js";
import {
  gtPoolRefutation,
  ntPoolRefutation,
} from "../../src/papers/van-gelder/pool-refutations.js";
import { poolRes } from "../../src/papers/van-gelder/pool-res.js";
import { heuristicChoices } from "../../src/systems/lemma-trees/choices.js";
import type { LemmaTree } from "../../src/systems/lemma-trees/lemma-tree.js";
import { lemmaTreeToResolution } from "../../src/systems/lemma-trees/to-resolution.js";
import { analyzeResolution } from "../../src/systems/resolution/analysis.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { type Claim, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { keyOf, setKey } from "../clauses.js";
import { ensureClauses, variablesOf } from "../definitions.js";
import { between } from "../generators/numbers.js";
import { randomTreeRefutation } from "../generators/refutations.js";
import { choiceSeeds } from "../generators/searches.js";
import { ensureRestricts, restrictionWitness } from "../johannsen/restriction.js";
import { ensureBuilt, ensureTreeRefutation, keptClauses } from "../proofs.js";
import { tested } from "../saboteur.js";
import { cnfFile } from "../witnesses.js";

function isRegular({ formula, tree }: { formula: Formula; tree: LemmaTree }): boolean {
  return analyzeResolution(lemmaTreeToResolution(formula, tree)).regular.holds;
}

const sizes = between(2, 7);
const EVERY_N = {
  runs: 10,
  instances: sizes,
  exhaustive: { instances: (n: number) => [n], scope: (n: number) => `all n ≤ ${n}` },
  grown: (size: number) => size + 1,
  work: 60_000,
};

type Name = "GT" | "NT" | "NT*" | "NT**";

/** Definitions 5.1 to 5.5 and equations (8) and (9), with T(i,j,k) as transitivity. */
function ensureFormula(formula: Formula, n: number, name: Name): void {
  const variable = variablesOf(formula);
  const others = (j: number): number[] => upTo(n).filter((i) => i !== j);
  const table = [0, ...upTo(n)].map((i) =>
    [0, ...upTo(n)].map((j) => (i && j && i !== j ? variable("x", i, j) : 0)),
  );
  const e = (i: number, j: number): Literal => table[i][j];
  const s = table.flat().filter(Boolean);
  function* clauses(): Generator<Clause> {
    for (const j of upTo(n)) yield others(j).map((i) => e(i, j));
    for (const [i, j] of pairs(n)) yield [-e(i, j), -e(j, i)];
    if (name !== "GT") for (const [i, j] of pairs(n)) yield [e(i, j), e(j, i)];
    for (const i of upTo(n)) {
      for (const j of others(i)) for (const k of others(i)) if (j !== k) yield* onTriple(i, j, k);
    }
  }
  function onTriple(i: number, j: number, k: number): Clause[] {
    if (name === "GT") return [[-e(i, j), -e(j, k), e(i, k)]];
    if (i < j || i < k) return [];
    const a = [-e(i, j), -e(j, k), -e(k, i)];
    if (name === "NT") return [a];
    const guard = s[((n + 1) * i + 2 * n * j + k) % s.length];
    const guarded = [
      [...a, -guard],
      [...a, guard],
    ];
    if (name === "NT*") return guarded;
    const [x, y] = [variable("x", i, j, k), variable("y", i, j, k)];
    return [...guarded, [x, -y], [-x, y], ...a.map((literal) => [x, -literal])];
  }
  ensureClauses(formula, clauses());
}

const definition55 = defineClaim<[Name, number]>({
  id: "van-gelder-definition-5.5",
  statement:
    "GT(n), NT(n), NT*(n) and NT**(n) have the clauses of their definitions, and no others.",
  runs: 8,
  instances: fc.tuple(fc.constantFrom<Name>("GT", "NT", "NT*", "NT**"), sizes),
  grown: {
    GT: (size) => ["GT", size + 1],
    "NT*": (size) => ["NT*", size + 1],
    "NT**": (size) => ["NT**", size + 1],
  },
  work: 200_000,
  check([name, n]) {
    const stars = (name.length - 2) as 0 | 1 | 2;
    ensureFormula(name === "GT" ? orderingFormula(n) : ntFormula(n, stars), n, name);
  },
});

const theorem56 = defineClaim({
  id: "van-gelder-theorem-5.6",
  statement:
    "With T(i,j,k) as transitivity, GT(n) has a regular refutation of at most n³/3 steps, and " +
    "NT(n) one of at most 5n³/6.",
  ...EVERY_N,
  check(n) {
    const cases = [
      ["GT", ensureBuilt(() => tested(gtPoolRefutation)(n)), 1 / 3],
      ["NT", ensureBuilt(() => tested(ntPoolRefutation)(n, 0)), 5 / 6],
    ] as const;
    for (const [name, refutation, constant] of cases) {
      ensureFormula(refutation.formula, n, name);
      const { steps } = ensureTreeRefutation(refutation, { system: "pool", steps: "standard" });
      ensure(isRegular(refutation), `the refutation of ${name}(${n}) is not regular`);
      ensureAtMost(`the steps for ${name}(n)`, steps, Math.floor(constant * n ** 3));
    }
  },
  witness: (n) => ({ description: `n = ${n}`, command: `prove no-triangles ${n}` }),
});

/** The positive literal of each transitivity clause, ⟨i,k⟩, becomes ¬⟨k,i⟩. */
function printedGt(n: number): Formula {
  const edges = new Edges(n);
  const gt = orderingFormula(n);
  const clauses = [...gt.clauses()].map((clause) =>
    clause.map((literal) => {
      const [i, k] = edges.ends(Math.abs(literal));
      return literal > 0 && clause.some((other) => other < 0) ? -edges.edge(k, i) : literal;
    }),
  );
  return new Formula(gt.variables, clauses, (variable) => gt.givenName(variable));
}

const theorem56AsPrinted = defineClaim({
  id: "van-gelder-theorem-5.6-as-printed",
  place: "Theorem 5.6 with equation (7)",
  statement: "With T(i,j,k) = [¬⟨i,j⟩, ¬⟨j,k⟩, ¬⟨k,i⟩], GT(n) has a refutation.",
  kind: "possible extraction damage",
  instances: fc.integer({ min: 1, max: 6 }),
  check(n) {
    const { assignment } = poolRes(printedGt(n), heuristicChoices({ units: true }));
    const edges = assignment?.filter((x) => x > 0).map((x) => new Edges(n).ends(x).join("→"));
    ensure(!edges, `the edges ${edges?.join(", ")} satisfy it`);
  },
  witness: (n) => ({
    description: `GT(${n}) as printed`,
    command: "prove pool-res f.cnf",
    files: cnfFile(printedGt(n)),
  }),
});

const theorem57Fairness = defineClaim({
  id: "van-gelder-theorem-5.7-fairness",
  place: "proof of Theorem 5.7",
  statement: "For n ≥ 50, the function r of equation (8) takes each value at least 0.2·n times.",
  runs: 3,
  instances: fc.integer({ min: 50, max: 70 }),
  grown: (size) => 37 + 13 * size,
  work: 50_000,
  check(n) {
    const edges = new Edges(n);
    const counts = new Array<number>(edges.count).fill(0);
    for (const triple of edges.qualifyingTriples()) counts[edges.guard(triple) - 1]++;
    spend(n ** 3 / 30);
    const least = Math.min(...counts);
    ensureAtMost("0.2·n, against the least count", n / 5, least);
  },
  witness: (n) => ({ description: `n = ${n}` }),
});

/** A tree-like refutation of NT**(n), and the literals x_ijk. */
function tracedRefutation([n, seed]: [number, number]): [ResolutionProof, number[]] {
  const edges = new Edges(n);
  const xs = edges.qualifyingTriples().map((_, index) => edges.traceVariable(index));
  return [randomTreeRefutation(ntFormula(n, 2), seed), xs];
}

const theorem58 = defineClaim({
  id: "van-gelder-theorem-5.8",
  place: "proof of Theorem 5.8",
  statement:
    "Setting every x_ijk to 1 turns NT**(n) into NT*(n) and the units y_ijk. It turns a regular " +
    "refutation into a regular one that is no longer, and uses none of these units.",
  runs: 10,
  instances: fc.noBias(fc.tuple(fc.integer({ min: 3, max: 4 }), choiceSeeds)),
  covers: { "a regular refutation": 1, "a step that is left": 1 },
  check(instance) {
    const [proof, xs] = tracedRefutation(instance);
    const starred = ntFormula(instance[0], 1);
    const restricted = ensureRestricts(proof, xs, [
      ...starred.clauses(),
      ...xs.map((x) => [x + 1]),
    ]);
    const variables = upTo(restricted.length).flatMap((step) =>
      restricted.clause(step).map(Math.abs),
    );
    ensure(Math.max(...variables) <= starred.variables, "the restriction uses a unit y_ijk");
  },
  witness: (instance) => restrictionWitness(...tracedRefutation(instance)),
});

const theorem59 = defineClaim({
  id: "van-gelder-theorem-5.9",
  statement:
    "NT**(n) has a pool refutation of at most 17n³/6 steps, which for n ≥ 4 is not regular. It " +
    "derives each A(i,j,k) that is no axiom.",
  ...EVERY_N,
  check(n) {
    const refutation = ensureBuilt(() => tested(ntPoolRefutation)(n, 2));
    ensureFormula(refutation.formula, n, "NT**");
    const { steps } = ensureTreeRefutation(refutation, { system: "pool" });
    ensureAtMost("the number of steps", steps, Math.floor((17 * n ** 3) / 6));
    ensure(n < 4 || !isRegular(refutation), "the refutation is regular");
    const known = [...refutation.formula.clauses(), ...keptClauses(refutation.tree)];
    const keys = new Set(known.map(keyOf));
    const edges = new Edges(n);
    for (const triple of edges.qualifyingTriples()) {
      ensure(keys.has(setKey([edges.noTriangle(triple)])), `A(${triple}) is not derived`);
    }
  },
  witness: (n) => ({ description: `n = ${n}`, command: `prove no-triangles ${n} --stars 2` }),
});

export const claims: readonly Claim[] = [
  definition55,
  theorem56,
  theorem56AsPrinted,
  theorem57Fairness,
  theorem58,
  theorem59,
];
