/** The guarded formulas, and our runs on them without restarts. */
import fc from "fast-check";
import type { Clause, Formula } from "../../src/cdcl-model/formula.js";
import { pairs, upTo } from "../../src/collections/ranges.js";
import type { Call } from "../../src/engine/driver/commands.js";
import type { Construction } from "../../src/engine/driver/construction.js";
import { ORDERS, type Order } from "../../src/engine/driver/order.js";
import { prove } from "../../src/engine/driver/prove.js";
import { GUARD_RULES, type GuardOptions } from "../../src/papers/bonet-buss-johannsen/guards.js";
import {
  guardedOrdering,
  guardedOrderingRefutation,
} from "../../src/papers/bonet-buss-johannsen/ordering.js";
import {
  guardedPebbling,
  guardedPebblingRefutation,
} from "../../src/papers/bonet-buss-johannsen/pebbling.js";
import { guardedOrderingRun } from "../../src/papers/bonet-buss-johannsen/without-restarts/ordering.js";
import { guardedPebblingRun } from "../../src/papers/bonet-buss-johannsen/without-restarts/pebbling.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { type Claim, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { keyOf } from "../clauses.js";
import { ensureClauses, multiplied, parityCnf, variablesOf } from "../definitions.js";
import { dags } from "../generators/dags.js";
import { GRAPHS, paired } from "../generators/families.js";
import { ensureRefutation } from "../reports.js";
import { rewritten, tested } from "../saboteur.js";

const PLACE = "Bonet, Buss and Johannsen";

type Setting = GuardOptions & { readonly order: Order };

const settings: fc.Arbitrary<Setting> = fc.record({
  guards: fc.constantFrom("random", ...GUARD_RULES),
  guardSeed: fc.nat(),
  order: fc.constantFrom(...ORDERS),
});
const USUAL: Setting = { guards: "random", order: "first" };
const sizes = (max: number): fc.Arbitrary<number> => fc.integer({ min: 4, max });
const ORDERINGS = paired({ elements: (size) => size + 3 }, USUAL);
/** The clauses of a smaller graph may leave no variable for a guard. */
const graphs = dags({ maxVertices: 12 }).filter(({ size }) => size > 3);
const LARGER_GRAPHS = paired(
  { pyramids: (size) => pyramid(size + 1), ladders: (size) => GRAPHS["rough ladders"](size + 3) },
  USUAL,
);

/**
 * The formula is the `bare` clauses, and C ∨ g and C ∨ ¬g for each C of the `hidden` ones, where g is
 * a variable that is not in C. The guards are read off the formula, as any will do.
 */
function ensureGuarded(formula: Formula, bare: Clause[], hidden: Clause[]): void {
  const guards = new Map(
    [...formula.clauses()].map((each) => [keyOf(each.slice(0, -1)), each.at(-1)]),
  );
  const guarded = hidden.flatMap((clause) => {
    const g = guards.get(keyOf(clause));
    ensure(g && !clause.includes(g) && !clause.includes(-g), `${clause} has no guard of its own`);
    return multiplied([clause], [[g], [-g]]);
  });
  ensureClauses(formula, [...bare, ...guarded]);
}

function ensureLength(proof: ResolutionProof, formula: Formula, bound: number): void {
  ensureClauses(proof.formula, formula.clauses());
  ensure(proof.root, "the proof does not reach the empty clause");
  ensureAtMost("the length", proof.length, bound);
}

/** The run has at most so many searches, of at most so many decisions each. */
function ensureSearches(run: Construction, order: Order, searches: number, longest: number): void {
  const decisions = new Map<Call | undefined, number>();
  const watched = rewritten(run, (command, within, call) => {
    if (within === "Search") {
      decisions.set(call, (decisions.get(call) ?? 0) + Number(command.kind === "decide"));
    }
    return [command];
  });
  const { scheme, restarts } = ensureRefutation(prove(watched, { order }));
  ensure(scheme === "1uip" && restarts === 0, `it learns by ${scheme}, with ${restarts} restarts`);
  ensureAtMost("the searches", decisions.size, searches);
  ensureAtMost("the decisions of a search", Math.max(0, ...decisions.values()), longest);
}

export const claims: readonly Claim[] = [
  defineClaim({
    id: "guarded-ordering-formula",
    place: PLACE,
    statement:
      "GGT(n) says that a total order has no least element, with a guard on each triangle, and has a refutation of length at most 3n³/2",
    instances: fc.tuple(sizes(9), settings),
    runs: 20,
    grown: ORDERINGS,
    work: 2_000,
    check([n, setting]) {
      const { formula } = tested(guardedOrdering)(n, setting);
      const variable = variablesOf(formula);
      const x = (i: number, j: number): number =>
        i < j ? variable("x", i, j) : -variable("x", j, i);
      const others = (...some: number[]): number[] => upTo(n).filter((i) => !some.includes(i));
      const triangles = [...pairs(n)].flatMap(([i, j]) =>
        others(j).flatMap((k) => (k > i ? [[-x(i, j), -x(j, k), -x(k, i)]] : [])),
      );
      const notLeast = upTo(n).map((i) => others(i).map((j) => x(j, i)));
      ensureGuarded(formula, notLeast, triangles);
      ensureLength(guardedOrderingRefutation(n, setting), formula, 1.5 * n ** 3);
    },
  }),
  defineClaim({
    id: "guarded-pebbling-formula",
    place: PLACE,
    statement:
      "the guarded pebbling formula is the XOR pebbling formula with a guard on each clause, and has a refutation of length at most 54N",
    instances: fc.tuple(graphs, settings),
    runs: 20,
    grown: LARGER_GRAPHS,
    work: 2_000,
    check([dag, setting]) {
      const { formula } = tested(guardedPebbling)(dag, setting);
      const is = (value: number) => (v: number) => parityCnf([2 * v - 1, 2 * v], value);
      const induction = [...dag.vertices()].flatMap((v) =>
        multiplied(is(1)(v), ...dag.predecessors(v).map(is(0))),
      );
      ensureGuarded(formula, [], [...induction, ...is(0)(dag.sink)]);
      ensureLength(guardedPebblingRefutation(dag, setting), formula, 54 * dag.size);
    },
  }),
  defineClaim({
    id: "guarded-ordering-without-restarts",
    place: "Elffers et al., Section 7",
    statement:
      "1UIP refutes GGT(n) without restarts, by at most n³ searches of at most n(n − 1)/2 decisions each",
    instances: fc.tuple(sizes(8), settings),
    runs: 20,
    grown: ORDERINGS,
    work: 150_000,
    check([n, setting]) {
      const run = tested(guardedOrderingRun)(n, setting);
      ensureSearches(run, setting.order, n ** 3, (n * (n - 1)) / 2);
    },
  }),
  defineClaim({
    id: "guarded-pebbling-without-restarts",
    place: "Elffers et al., Section 7",
    statement:
      "1UIP refutes guarded pebbling on N vertices and E edges without restarts, by at most 4N² searches of at most 5E + 5 decisions each",
    instances: fc.tuple(graphs, settings),
    runs: 20,
    grown: LARGER_GRAPHS,
    work: 40_000,
    check([dag, setting]) {
      const run = tested(guardedPebblingRun)(dag, setting);
      ensureSearches(run, setting.order, 4 * dag.size ** 2, 5 * dag.edgeCount + 5);
    },
  }),
];
