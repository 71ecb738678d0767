/** Theorem 5.2 and Lemma 5.21(2): refutations give black-white pebblings, and so a floor on space. */

import fc from "fast-check";
import { InputError } from "../../src/cdcl-model/errors.js";
import type { Trace } from "../../src/cdcl-model/trace.js";
import type { Adversary } from "../../src/engine/driver/driver.js";
import { prove } from "../../src/engine/driver/prove.js";
import { solve } from "../../src/engine/heuristics/solve.js";
import { extractPebbling } from "../../src/papers/ben-sasson-nordstrom/extraction.js";
import { binaryPebble } from "../../src/pebbling/binary-pebble.js";
import { spaceFloor } from "../../src/pebbling/black-white/floor.js";
import type { AnyDag, Dag } from "../../src/pebbling/dag.js";
import { bitReversal } from "../../src/pebbling/families/bit-reversal.js";
import { pebblingFormula } from "../../src/pebbling/formula.js";
import { type Cost, checkBlackWhitePebbling, type Move } from "../../src/pebbling/game.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { blackPebblingOf } from "../../src/pebbling/trees/black-pebbling.js";
import { cacheFreeTree } from "../../src/pebbling/trees/cache-free.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import { robustDag } from "../../src/pebbling/trees/robust-dag.js";
import { blackWhiteFromRobust } from "../../src/pebbling/trees/robust-pebblings.js";
import { resolutionOfTrace } from "../../src/systems/resolution/from-trace.js";
import {
  measureResolution,
  resolventsOf,
  usedSteps,
} from "../../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensureAtMost, spend } from "../claim.js";
import { flagsOf } from "../generators/adversaries.js";
import { dags, type PebbledDag, pebbledDags } from "../generators/dags.js";
import { ladder, PEBBLED_DAGS, paired } from "../generators/families.js";
import { ensureBuilt } from "../proofs.js";
import { ensureRefutation } from "../reports.js";
import { tested } from "../saboteur.js";
import { graphWitness, pebblingWitness, treeWitness, type Witness } from "../witnesses.js";
import { hall } from "./hall.js";

const WHITE = "a white pebble";

/** A limit on space rules out the random schemes and orders. */
const solvers: fc.Arbitrary<Adversary> = fc.record({
  learn: fc.constantFrom("1uip", "last-uip", "decision"),
  order: fc.constantFrom("first", "last"),
  seed: fc.nat(9999),
});

/** To pebble each vertex once takes more space, so the extraction has to follow the proof. */
const repebbled: fc.Arbitrary<PebbledDag> = fc.constant(4).map((k) => {
  const tree = cacheFreeTree(bitReversal(k));
  return { dag: tree.dag, pebbling: blackPebblingOf(tree) };
});

export const claims: readonly Claim[] = [
  defineClaim<[PebbledDag, Adversary | undefined]>({
    id: "theorem-5.2",
    statement:
      "a resolution refutation of Peb⊕ in clause space s, with a uses of axioms, gives a black-white pebbling of time ≤ 4a and space ≤ s − 1",
    instances: fc.oneof(
      {
        arbitrary: fc.tuple(pebbledDags(), fc.option(solvers, { nil: undefined, freq: 3 })),
        weight: 15,
      },
      fc.tuple(repebbled, fc.constant(undefined)),
    ),
    runs: 120,
    covers: {
      [WHITE]: 0.05,
      "a proof by a solver": 0.3,
      "a proof from a pebbling": 0.1,
      "more vertices than 3s": 0.01,
    },
    grown: paired(PEBBLED_DAGS, undefined),
    work: 20_000,
    check([{ dag, pebbling }, solver]) {
      const proof = solver
        ? resolutionOfTrace(pebblingFormula(dag), tightRun(dag, solver)).proof
        : pebblingRefutation(dag, pebbling);
      const { time, space } = costOf(dag, () => tested(extractPebbling)(dag, proof));
      spend(proof.length);
      ensureAtMost("the time", time, 4 * usesOfAxioms(proof));
      const s = measureResolution(proof, usedSteps(proof)).space;
      ensureAtMost("the space", space, s - 1);
      cover("more vertices than 3s", dag.size > 3 * s);
      cover(solver ? "a proof by a solver" : "a proof from a pebbling");
    },
    witness: ([game, solver]) =>
      solver ? solverWitness(game.dag, solver) : pebblingWitness(game, "compare pebble"),
  }),
  hall,
  defineClaim<[Dag, Adversary, "G" | "r(G)" | "BinaryPebble"]>({
    id: "lemma-5.21-extraction",
    statement:
      "a CDCL refutation of Peb⊕ of G or r(G) in time τ and space s gives a black-white pebbling of G of time ≤ 8τ and space ≤ s + 1, and s is at least the floor",
    instances: fc.oneof(
      { arbitrary: fc.tuple(dags(), solvers, fc.constant("G" as const)), weight: 3 },
      fc.tuple(dags({ maxVertices: 4 }), solvers, fc.constant("r(G)" as const)),
      fc.tuple(dags(), solvers, fc.constant("BinaryPebble" as const)),
    ),
    runs: 120,
    covers: {
      [WHITE]: 0.05,
      G: 0.3,
      "r(G)": 0.1,
      BinaryPebble: 0.1,
      "a run at the floor": 0.1,
    },
    grown: (size) => [ladder(size), {}, "BinaryPebble"],
    work: 80_000,
    check([dag, solver, kind]) {
      const graph = kind === "G" ? dag : robustDag(dag);
      const trace: Trace =
        kind === "BinaryPebble"
          ? (sink) => void prove(binaryPebble(robustTree(depthFirstTree(dag))), { sink })
          : tightRun(graph, solver);
      const { report, proof } = resolutionOfTrace(pebblingFormula(graph), trace);
      const run = ensureRefutation(report);
      const { time, space } = costOf(dag, () => {
        const moves = tested(extractPebbling)(graph, proof);
        return kind === "G" ? moves : blackWhiteFromRobust(dag, moves);
      });
      const floor = tested(spaceFloor)(graph);
      ensureAtMost("the time", time, 8 * run.time);
      ensureAtMost("the space", space, run.space + 1);
      ensureAtMost("the floor", floor, run.space);
      cover(kind);
      cover("a run at the floor", floor === run.space);
    },
    witness: ([dag, solver, kind]) =>
      kind === "BinaryPebble"
        ? treeWitness(depthFirstTree(dag), "prove binary-pebble")
        : solverWitness(kind === "G" ? dag : robustDag(dag), solver),
  }),
];

function solverWitness(dag: AnyDag, solver: Adversary): Witness {
  const { description, files } = graphWitness(dag, "pebbling");
  return { description: `${description}, by solve${flagsOf(solver)} in little space`, files };
}

/** A run of `solve` in little space, where the bounds come closest. */
function tightRun(dag: AnyDag, solver: Adversary): Trace {
  const formula = pebblingFormula(dag);
  for (let maxSpace = 1; ; maxSpace = Math.ceil(1.25 * maxSpace)) {
    const options = { ...solver, maxSpace, maxConflicts: 30 * maxSpace };
    const report = solve(formula, options);
    if (!report.legal || report.verdict) return (sink) => void solve(formula, { ...options, sink });
  }
}

function costOf(dag: AnyDag, extract: () => readonly Move[]): Cost {
  const moves = ensureBuilt(extract, InputError);
  cover(
    WHITE,
    moves.some(({ colour }) => colour === "white"),
  );
  return ensureBuilt(() => checkBlackWhitePebbling(dag, moves), InputError);
}

function usesOfAxioms(proof: ResolutionProof): number {
  const premises = [...resolventsOf(proof)].flatMap((step) => [
    proof.left(step),
    proof.right(step),
  ]);
  return premises.filter((step) => proof.isAxiom(step)).length;
}
