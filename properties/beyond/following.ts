/** Runs that are made from a proof, or from another run. */
import fc from "fast-check";
import type { Formula } from "../../src/cdcl-model/formula.js";
import { type Element, elementsOf } from "../../src/cdcl-model/trace.js";
import { prove } from "../../src/engine/driver/prove.js";
import { solve } from "../../src/engine/heuristics/solve.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { pebblingFormula } from "../../src/pebbling/formula.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { follow } from "../../src/search/follow/follow.js";
import { trim } from "../../src/search/follow/trim.js";
import type { LegalReport } from "../../src/systems/cdcl/interpreter.js";
import { check } from "../../src/systems/cdcl/replay.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { Grid } from "../../src/tseitin/grid.js";
import { gridDpRefutation } from "../../src/tseitin/refutations/grid-dp.js";
import { solveDp } from "../../src/tseitin/solve-dp.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { ladder } from "../generators/families.js";
import { randomCnfs } from "../generators/formulas.js";
import { between } from "../generators/numbers.js";
import { traceOf } from "../generators/traces.js";
import { ensureCost, ensureRefutation } from "../reports.js";
import { tested } from "../saboteur.js";

function followed(proof: ResolutionProof): LegalReport {
  const run = tested(follow)(proof, { effort: 0 });
  return ensureRefutation(prove(run, { scheme: "1uip", restarts: false }));
}

const grids = defineClaim({
  id: "follow-grid",
  statement:
    "from ℓ = 4, following the short refutation of the 2 × ℓ grid under 1UIP and without restarts takes no more time than SolveDP, and at most twice its space",
  runs: 2,
  instances: between(4, 6),
  grown: (size) => 4 * size,
  work: 100_000,
  check(columns) {
    const grid = new Grid(2, columns);
    const { time, space } = ensureRefutation(prove(solveDp(grid)));
    ensureCost("the run", followed(gridDpRefutation(grid)), { time, space: 2 * space });
  },
});

const pyramids = defineClaim({
  id: "follow-pebbling",
  statement:
    "following the refutation of Lemma 5.1 on a pyramid under 1UIP and without restarts takes time at most 4 times its length",
  runs: 2,
  instances: between(1, 6),
  grown: (size) => 4 * size,
  work: 30_000,
  check(h) {
    const proof = pebblingRefutation(pyramid(h));
    ensureAtMost("the time", followed(proof).time, 4 * proof.length);
  },
});

function refutes(formula: Formula, trace: readonly Element[]): boolean {
  const report = check(formula, trace);
  return report.legal && report.verdict === "UNSAT";
}

const withoutDeletions = (trace: readonly Element[]): string =>
  JSON.stringify(trace.filter(({ kind }) => kind !== "delete"));

const trimming = defineClaim<[Formula, seed: number]>({
  id: "trim-earliest",
  statement:
    "trimming a refutation changes only its deletions, and no learned clause could go one decision sooner",
  runs: 30,
  instances: fc.tuple(randomCnfs(12, 8, 8), fc.nat(9999)),
  grown: (size) => [pebblingFormula(ladder(size)), 1],
  work: 20_000,
  covers: { "a deletion": 0.3 },
  check([formula, seed]) {
    const options = { seed, learn: "random-cut", lubyUnit: seed % 2 ? 1 : 100 } as const;
    const run = elementsOf((sink) => void solve(formula, { ...options, sink }));
    fc.pre(refutes(formula, run));
    const { elements } = traceOf(tested(trim)(formula, run));
    cover("a deletion", ensureRefutation(check(formula, elements)).deletions > 0);
    ensure(withoutDeletions(elements) === withoutDeletions(run), "another step has changed");
    const ids = run.flatMap((each) => (each.kind === "learn" ? each.id : []));
    // Each takes a replay, so a long run has only some of its clauses tried.
    for (const id of ids.filter((_, i) => i % Math.ceil(ids.length / 12) === 0)) {
      const found = elements.findIndex((each) => each.kind === "delete" && each.id === id);
      const end = found < 0 ? elements.length : found;
      const decision = elements.findLastIndex(({ kind }, at) => kind === "decide" && at < end);
      const sooner = elements.toSpliced(end, 1).toSpliced(decision, 0, { kind: "delete", id });
      ensure(!refutes(formula, sooner), `clause ${id} could go sooner`);
    }
  },
});

export const claims: readonly Claim[] = [grids, pyramids, trimming];
