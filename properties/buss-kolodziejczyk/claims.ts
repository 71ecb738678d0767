/** The stone formulas. The run without restarts is examples/tutorial/stones.ts, which has its own claim. */
import fc from "fast-check";
import type { Clause } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { stoneFormula, stoneRefutation } from "../../src/papers/buss-kolodziejczyk/stones.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { type Claim, defineClaim, ensureAtMost } from "../claim.js";
import { isTautology } from "../clauses.js";
import { ensureClauses, multiplied, variablesOf } from "../definitions.js";
import { dags } from "../generators/dags.js";
import { ensureBuilt, ensureRefutes } from "../proofs.js";
import { tested } from "../saboteur.js";

export const claims: readonly Claim[] = [
  defineClaim({
    id: "stone-formula",
    statement:
      "the stone formula says that each vertex has a stone, that red passes to successors, and that the sink is blue; with m stones it has a refutation of length at most 3Nm³ + 2",
    instances: fc.record({ dag: dags({ maxVertices: 8 }), m: fc.integer({ min: 1, max: 5 }) }),
    runs: 25,
    grown: {
      "more stones": (m) => ({ dag: pyramid(2), m }),
      pyramids: (h) => ({ dag: pyramid(h), m: 3 }),
    },
    work: 2_000,
    check({ dag, m }) {
      const formula = tested(stoneFormula)(dag, m);
      const x = variablesOf(formula);
      const stones = upTo(m);
      const against = (v: number, colour: number): Clause[] =>
        stones.map((j) => [-x("P", v, j), -colour * x("R", j)]);
      const [red, blue] = [1, -1];
      const clauses = [...dag.vertices()].flatMap((v) => [
        stones.map((j) => x("P", v, j)),
        ...multiplied(against(v, blue), ...dag.predecessors(v).map((u) => against(u, red))),
      ]);
      ensureClauses(formula, [
        ...clauses.filter((each) => !isTautology(each)),
        ...against(dag.sink, red),
      ]);

      const proof = ensureBuilt(() => tested(stoneRefutation)(dag, m));
      ensureRefutes(proof, formula);
      ensureAtMost("the length", proof.length, 3 * dag.size * m ** 3 + 2);
    },
  }),
];
