/** Johannsen, Exponential Separations in a Hierarchy of Clause Learning Proof Systems. */

import fc from "fast-check";
import { type Clause, Formula, type Literal } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { xorPebblingRtl, xorPebblingRtlSize } from "../../src/papers/johannsen/refutation.js";
import { column, xorify } from "../../src/papers/johannsen/xorify.js";
import { Dag } from "../../src/pebbling/dag.js";
import { paulTarjanCeloniParts } from "../../src/pebbling/families/paul-tarjan-celoni.js";
import { superconcentratorStack } from "../../src/pebbling/families/superconcentrators.js";
import { plainPebblingFormula } from "../../src/pebbling/formula.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { assignmentsOf, satisfies, setKey } from "../clauses.js";
import {
  ensureClauses,
  ensureGraph,
  multiplied,
  type Node,
  parityCnf,
  sourceNodes,
} from "../definitions.js";
import { disjointPaths } from "../disjoint-paths.js";
import { dags, isPointed, sharesInnerVertex } from "../generators/dags.js";
import { ALL_DAGS, derived } from "../generators/enumerations.js";
import { GRAPHS, grownFrom, ladder } from "../generators/families.js";
import { formulas } from "../generators/formulas.js";
import { ensureTreeRefutation } from "../proofs.js";
import { tested } from "../saboteur.js";
import { familyWitness, graphWitness } from "../witnesses.js";
import { claims as lowerBound } from "./lower-bound.js";
import { restrictedClauses, claims as restriction } from "./restriction.js";

/** The sinks of a superconcentrator on these inputs. Another claim shows that the graph is one. */
function superconcentrator(inputs: readonly Node[]): Node[] {
  const { dag, copies } = superconcentratorStack(inputs.length, 1);
  const nodes: Node[] = [];
  for (const v of dag.vertices())
    nodes[v] = inputs[v - 1] ?? dag.predecessors(v).map((u) => nodes[u]);
  return copies[0].sinks.map((v) => nodes[v]);
}

/** The sinks of G(k). Its lower bound doubles at each level only as the two copies are in series. */
function recursion(sources: readonly Node[], depth: number): Node[] {
  if (depth === 0) return superconcentrator(sources);
  const half = sources.length / 2;
  const first = superconcentrator(upTo(half).map((j) => [sources[j - 1], sources[half + j - 1]]));
  const last = superconcentrator(recursion(recursion(first, depth - 1), depth - 1));
  return [...last, ...last].map((output, j) => [sources[j], output]);
}

function treeOver(row: readonly Node[]): Node {
  const half = row.length / 2;
  return half < 1 ? row[0] : [treeOver(row.slice(0, half)), treeOver(row.slice(half))];
}

const theorem4 = defineClaim({
  id: "johannsen-theorem-4",
  statement:
    "The graph G(k) of Paul, Tarjan and Celoni is pointed, and has two copies of G(k − 1) in series between two superconcentrators. With d levels of recursion it has " +
    "at most 37(d + 1)·2^k vertices. " +
    "From one half of its sources to one half of its sinks it is a superconcentrator, which is " +
    "what their lower bound needs.",
  runs: 12,
  instances: fc.noBias(
    fc.record({
      k: fc.integer({ min: 2, max: 5 }),
      depth: fc.integer({ min: 1, max: 4 }),
      halves: fc.tuple(fc.nat(1), fc.nat(1)),
      orders: fc.tuple(shuffled(16), shuffled(16)),
    }),
  ),
  grown: (size) => ({
    k: size + 5,
    depth: 2,
    halves: [0, 1] as [number, number],
    orders: [upTo(16), upTo(16).reverse()] as [number[], number[]],
  }),
  work: 18_000,
  check({ k, depth, halves, orders }) {
    const b = Math.max(1, k - depth);
    const { dag, sources, sinks } = tested(paulTarjanCeloniParts)(k, b);
    ensure(isPointed(dag), "a vertex has one predecessor");
    ensure(sources.length === 2 ** k && sinks.length === 2 ** k, "its width is not 2^k");
    ensureGraph(dag, treeOver(recursion(sourceNodes(2 ** k), k - b)));
    ensureAtMost("the number of vertices", dag.size, 37 * (k - b + 1) * 2 ** k);
    const half = 2 ** (k - 1);
    const [from, to] = [sources, sinks].map((row, i) =>
      [...orders[i], ...upTo(half).slice(16)]
        .filter((j) => j <= half)
        .map((j) => row[halves[i] * half + j - 1]),
    );
    for (const count of half > 16 ? [half / 2] : upTo(half)) {
      const paths = disjointPaths(dag, from.slice(0, count), to.slice(0, count));
      ensure(paths === count, `${count} sources and sinks have only ${paths} disjoint paths`);
    }
  },
  witness: ({ k, depth }) =>
    familyWitness(`paul-tarjan-celoni:${k},${Math.max(1, k - depth)}`, "prove xor-rtl"),
});

function shuffled(count: number): fc.Arbitrary<number[]> {
  return fc.shuffledSubarray(upTo(count), { minLength: count });
}

const xorification = defineClaim({
  id: "johannsen-xorification",
  place: "Section 6",
  statement:
    "An assignment satisfies X(C, k, β) exactly if C holds with x read as x₁ ⊕ … ⊕ x_k ⊕ β₁(x), " +
    "or as x₁ ⊕ β₁(x) where β₀(x) = 1.",
  runs: 60,
  instances: fc.record({
    formula: formulas({ maxVariables: 2 }),
    k: fc.integer({ min: 1, max: 3 }),
    beta0: fc.subarray([1, 2]),
    beta1: fc.subarray([1, 2]),
  }),
  covers: { "an XOR of several variables": 0.15, "a single variable": 0.15, "a negation": 0.15 },
  check({ formula, k, beta0, beta1 }) {
    const variables = upTo(formula.variables);
    const [single, negated] = [beta0, beta1].map((xs) => xs.filter((x) => variables.includes(x)));
    for (const clause of formula.clauses()) {
      const one = new Formula(formula.variables, [clause]);
      const xorified = tested(xorify)(one, k, { single, negated });
      cover("an XOR of several variables", k > 1 && single.length < variables.length);
      cover("a single variable", k > 1 && single.length > 0);
      cover("a negation", negated.length > 0);
      for (const assignment of assignmentsOf(xorified.variables)) {
        const values = variables.map((x) => {
          const rows = column(x, k).slice(0, single.includes(x) ? 1 : k);
          const ones = rows.filter((row) => assignment.includes(row)).length;
          return (ones + Number(negated.includes(x))) % 2 === 1 ? x : -x;
        });
        const holds = clause.some((literal) => values.includes(literal));
        ensure(satisfies(assignment, xorified) === holds, `they differ under ${assignment}`);
      }
    }
  },
});

const xorifiedClauses = defineClaim<[Formula, k: number]>({
  id: "johannsen-xorified-clauses",
  place: "Section 6",
  statement:
    "X(F, k, β) has the clauses of each literal's parity constraint, multiplied out, and no others.",
  runs: 10,
  instances: fc.tuple(formulas(), fc.integer({ min: 1, max: 2 })),
  grown: {
    ladders: (size) => [plainPebblingFormula(ladder(size)), 2],
    "wide clauses": (size) => [pigeonholeFormula(2, size), 2],
    "long columns": (k) => [pigeonholeFormula(3), k],
  },
  work: 20_000,
  check([formula, k]) {
    const [single, negated] = [5, 3].map((d) => upTo(formula.variables).filter((x) => x % d === 0));
    const cnfOf = (literal: Literal): Clause[] => {
      const x = Math.abs(literal);
      const rows = upTo(x % 5 === 0 ? 1 : k).map((row) => (x - 1) * k + row);
      return parityCnf(rows, Number(literal > 0) + Number(x % 3 === 0));
    };
    const clauses = [...formula.clauses()].flatMap((clause) => multiplied(...clause.map(cnfOf)));
    ensureClauses(tested(xorify)(formula, k, { single, negated }), clauses);
  },
});

const theorem6Restriction = defineClaim({
  id: "johannsen-theorem-6-restriction",
  place: "proof of Theorem 6",
  statement:
    "Setting the third row of Peb^⊕3(G), and the second row in one column, leaves Peb_β^⊕2(G), " +
    "where β₀ marks that column and β₁ is the parity of what is set in each.",
  runs: 30,
  instances: fc.record({
    dag: dags({ maxVertices: 5 }),
    pick: fc.nat(4),
    ones: fc.subarray(upTo(15)),
  }),
  grown: (size) => ({ dag: ladder(size), pick: size, ones: upTo(size).map((i) => 2 * i) }),
  work: 5000,
  check({ dag, pick, ones }) {
    const plain = plainPebblingFormula(dag);
    const single = 1 + (pick % dag.size);
    const set = [...upTo(dag.size).map((v) => 3 * v), 3 * single - 1];
    const rho = set.map((x) => (ones.includes(x) ? x : -x));
    const negated = upTo(dag.size).filter(
      (v) => column(v, 3).filter((x) => rho.includes(x)).length % 2 === 1,
    );
    const renamed = (literal: Literal): Literal => literal - Math.trunc(literal / 3);
    const wide = tested(xorify)(plain, 3);
    spend(wide.clauseCount);
    const restricted = restrictedClauses(wide.clauses(), rho).map((clause) => clause.map(renamed));
    const expected = tested(xorify)(plain, 2, { single: [single], negated }).clauses();
    ensure(setKey(restricted) === setKey(expected), `they differ under ${rho}`);
  },
});

/** `dags` lists the predecessors in rising order, and a file need not. */
function eitherWayRound(graphs: fc.Arbitrary<Dag>): fc.Arbitrary<Dag> {
  const turned = (dag: Dag): Dag =>
    new Dag(upTo(dag.size).map((v) => dag.predecessors(v).reverse()));
  return fc.oneof(graphs, graphs.map(turned));
}

const theorem7 = defineClaim<{ dag: Dag; k: number }>({
  id: "johannsen-theorem-7",
  statement:
    "For a DAG with n vertices, Peb^⊕k(G) has a regular RTL(k) refutation of at most 2^(3k)·n " +
    "nodes, as predicted. It derives each clause of x_v^⊕k once, for each v that is no source, and keeps no other.",
  runs: 40,
  instances: fc.noBias(
    fc.record({
      dag: eitherWayRound(dags({ maxVertices: 12 })),
      k: fc.integer({ min: 1, max: 3 }),
    }),
  ),
  covers: { "a lemma": 0.2, "a shared vertex": 0.1 },
  exhaustive: derived(
    ALL_DAGS,
    (dag) => upTo(3).map((k) => ({ dag, k })),
    (scope) => `${scope}, for k ≤ 3`,
  ),
  grown: {
    ...grownFrom(GRAPHS, (dag) => ({ dag, k: 2 })),
    "long columns": (k) => ({ dag: ladder(2), k }),
  },
  work: 15_000,
  check({ dag, k }) {
    const refutation = tested(xorPebblingRtl)(dag, k);
    const expected = xorify(plainPebblingFormula(dag), k).clauses();
    ensure(setKey(refutation.formula.clauses()) === setKey(expected), "it is of another formula");
    const restrictions = { system: "rtl", regularTree: true, lemmaWidth: k } as const;
    const { size, kept, lemmas } = ensureTreeRefutation(refutation, restrictions);
    ensureAtMost("the size", size, 2 ** (3 * k) * dag.size);
    ensure(size === xorPebblingRtlSize(dag, k), `its ${size} nodes are not as predicted`);
    const inner = upTo(dag.size).filter((v) => !dag.isSource(v));
    ensure(kept === 2 ** (k - 1) * inner.length, `it keeps ${kept} clauses`);
    cover("a lemma", lemmas > 0);
    cover("a shared vertex", sharesInnerVertex(dag));
  },
  witness: ({ dag, k }) => ({
    ...graphWitness(dag, "prove xor-rtl", ` -k ${k}`),
    description: `graph ${dag}, with k = ${k}`,
  }),
});

export const claims: readonly Claim[] = [
  ...restriction,
  theorem4,
  xorification,
  xorifiedClauses,
  ...lowerBound,
  theorem6Restriction,
  theorem7,
];
