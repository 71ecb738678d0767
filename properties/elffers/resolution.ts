/** Resolution: Theorem 2.1, Lemma 5.1 and the upper bounds of Theorem 6.2. */

import fc, { type Arbitrary } from "fast-check";
import { Formula } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { worstCase } from "../../src/engine/heuristics/worst-case.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { pebblingFormula, vertexOf } from "../../src/pebbling/formula.js";
import { checkPebbling } from "../../src/pebbling/game.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { check } from "../../src/systems/cdcl/replay.js";
import { analyzeResolution } from "../../src/systems/resolution/analysis.js";
import { resolutionOfTrace } from "../../src/systems/resolution/from-trace.js";
import { measureResolution } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { tseitinFormula } from "../../src/tseitin/formula.js";
import { Grid } from "../../src/tseitin/grid.js";
import { gridDpRefutation } from "../../src/tseitin/refutations/grid-dp.js";
import {
  gridTreelikeLength,
  gridTreelikeRefutation,
} from "../../src/tseitin/refutations/grid-treelike.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { sequenceKey } from "../clauses.js";
import { pebbledDags, pebbledLadders } from "../generators/dags.js";
import { ALL_GRIDS, ALL_PEBBLED_DAGS } from "../generators/enumerations.js";
import { chainFormula, GRIDS, grownFrom, ladder, PEBBLED_DAGS } from "../generators/families.js";
import { gridsWith } from "../generators/grids.js";
import { type LegalTrace, legalTraces, traceOf } from "../generators/traces.js";
import { ensureRefutes, learnedClauses } from "../proofs.js";
import { ensureRefutation } from "../reports.js";
import { tested } from "../saboteur.js";
import {
  clausesOf,
  familyWitness,
  pebblingWitness,
  traceFiles,
  type Witness,
} from "../witnesses.js";

function ensureWithin(
  proof: ResolutionProof,
  formula: Formula,
  length: number,
  space: number,
): void {
  ensureRefutes(proof, formula);
  const measures = measureResolution(proof);
  spend(proof.length);
  ensureAtMost("the length", measures.length, length);
  ensureAtMost("the space", measures.space, space);
}

function refutations(traces: Arbitrary<LegalTrace>): Arbitrary<LegalTrace> {
  return traces.filter(({ formula, elements }) => {
    const report = check(formula, elements);
    return !report.legal || report.verdict === "UNSAT";
  });
}

/** Short lists of short clauses, none empty, so that counterexamples are plain. */
function tinyFormulas(): Arbitrary<Formula> {
  const clause = fc.uniqueArray(fc.constantFrom(1, -1, 2, -2), { minLength: 1, maxLength: 2 });
  return fc.array(clause, { maxLength: 6 }).map((clauses) => new Formula(2, clauses));
}

function traceWitness({ formula, elements }: LegalTrace): Witness {
  return {
    description: `clauses ${clausesOf(formula)}, and a trace of length ${elements.length}`,
    files: traceFiles(formula, elements),
    command: "analyze f.cnf f.trace",
  };
}

const theorem21 = defineClaim({
  id: "theorem-2.1",
  statement: "A CDCL refutation translates to resolution of length ≤ τ + n + 1 and space ≤ s + 3",
  instances: refutations(legalTraces()),
  covers: { "a learned clause": 0.15, "a deletion": 0.02, "a restart": 0.05 },
  grown: grownFrom(
    {
      chains: (n) => worstCase(chainFormula(n)),
      "Pebble on ladders": (size) => pebble(ladder(size)),
      pigeons: (size) => worstCase(pigeonholeFormula(size + 1)),
    },
    traceOf,
  ),
  work: 20_000,
  check({ formula, elements }) {
    const { report, proof } = tested(resolutionOfTrace)(formula, elements);
    const { time, space, learned, deletions, restarts } = ensureRefutation(report);
    ensureWithin(proof, formula, time + formula.variables + 1, space + 3);
    cover("a learned clause", learned > 0);
    cover("a deletion", deletions > 0);
    cover("a restart", restarts > 0);
  },
  witness: traceWitness,
});

const theorem21AsPrinted = defineClaim({
  id: "theorem-2.1-as-printed",
  statement: "a formula with a CDCL refutation in time τ has a resolution refutation of length ≤ τ",
  kind: "false statement",
  instances: refutations(legalTraces({ formulas: tinyFormulas(), maxChoices: 20 })),
  check({ formula, elements }) {
    // Not only the proof's translation fails: with no empty axiom, any refutation has three clauses.
    const { time } = ensureRefutation(check(formula, elements));
    ensure(time >= 3, `the time is ${time}, and no resolution refutation is shorter than 3`);
  },
  witness: traceWitness,
});

const lemma51 = defineClaim({
  id: "lemma-5.1",
  statement: "A black pebbling gives a resolution refutation of length ≤ 38τ and space ≤ 2s + 3",
  instances: fc.oneof(pebbledDags(), pebbledLadders(30)),
  exhaustive: ALL_PEBBLED_DAGS,
  covers: { "more vertices than 2s + 3": 0.03 },
  grown: PEBBLED_DAGS,
  work: 25_000,
  check({ dag, pebbling }) {
    const { time, space } = checkPebbling(dag, pebbling);
    const proof = tested(pebblingRefutation)(dag, pebbling);
    ensureWithin(proof, pebblingFormula(dag), 38 * time, 2 * space + 3);
    const placed = pebbling.slice(0, time).filter((v) => v > 0 && !dag.isSource(v));
    const lemmas = [...proof.lemmas()].map((step) => vertexOf(proof.clause(step)[0]));
    ensure(
      `${lemmas}` === `${placed.flatMap((v) => [v, v])}`,
      "the lemmas do not follow the pebbles",
    );
    cover("more vertices than 2s + 3", dag.size > 2 * space + 3);
  },
  witness: (game) => pebblingWitness(game, "compare pebble"),
});

/**
 * The variables of each lemma of the dynamic program: for v = 2, 3, …, the k edges that leave the
 * first v vertices are odd, which takes 2^(k − 1) clauses.
 */
function borderLemmas(grid: Grid): number[][] {
  const edges = [...grid.edges()];
  return upTo(grid.size - 1)
    .slice(1)
    .flatMap((v) => {
      const border = edges.flatMap(([from, to], i) => (from <= v && v < to ? i + 1 : []));
      return Array.from({ length: 2 ** (border.length - 1) }, () => border);
    });
}

const shortGridRefutation = defineClaim({
  id: "theorem-6.2-short",
  statement: "A grid has an ordered refutation of length ≤ 46·4^w·wℓ and space ≤ 2·4^w + 14",
  runs: 20,
  instances: gridsWith([new Grid(3, 8)]),
  exhaustive: ALL_GRIDS,
  covers: { "a vertex of degree 8": 0.1 },
  grown: GRIDS,
  work: 40_000,
  check(grid) {
    cover("a vertex of degree 8", grid.rows >= 3 && grid.columns >= 3);
    const proof = tested(gridDpRefutation)(grid);
    ensureWithin(
      proof,
      tseitinFormula(grid),
      46 * 4 ** grid.rows * grid.size,
      2 * 4 ** grid.rows + 14,
    );
    ensure(analyzeResolution(proof).ordered.holds, "the refutation is not ordered");
    const isInTurn =
      sequenceKey(learnedClauses(proof).map((each) => each.map(Math.abs))) ===
      sequenceKey(borderLemmas(grid));
    ensure(isInTurn, "the lemmas are not the parity constraints of the borders");
  },
  witness: (grid) => familyWitness(grid, "compare solve-dp"),
});

const smallGridRefutation = defineClaim({
  id: "theorem-6.2-small",
  statement:
    "A grid has a tree-like refutation of length ≤ 3·2^w·4^(w⌈log ℓ⌉) and space ≤ 2w(⌈log ℓ⌉ + 1)",
  runs: 15,
  instances: gridsWith([new Grid(2, 4)]),
  exhaustive: ALL_GRIDS,
  covers: { "two halvings, with w ≥ 2": 0.15 },
  grown: GRIDS,
  work: 100_000,
  check(grid) {
    cover("two halvings, with w ≥ 2", grid.rows >= 2 && grid.columns >= 3);
    const [w, depth] = [grid.rows, Math.ceil(Math.log2(grid.columns))];
    const proof = tested(gridTreelikeRefutation)(grid);
    ensureWithin(proof, tseitinFormula(grid), 3 * 2 ** w * 4 ** (w * depth), 2 * w * (depth + 1));
    ensure(analyzeResolution(proof).treeLike.holds, "the refutation is not tree-like");
    ensure(proof.length === gridTreelikeLength(grid), "its length does not follow the recurrence");
  },
  witness: (grid) => familyWitness(grid, "compare solve-treelike"),
});

export const claims: readonly Claim[] = [
  theorem21,
  theorem21AsPrinted,
  lemma51,
  shortGridRefutation,
  smallGridRefutation,
];
