/** CDCL with restarts simulates resolution, as Buss's slides prove it. */

import fc from "fast-check";
import { trailOf } from "../../src/cdcl-model/view.js";
import type { Adversary } from "../../src/engine/driver/driver.js";
import { prove } from "../../src/engine/driver/prove.js";
import { absorb } from "../../src/papers/pipatsrisawat/absorb.js";
import type { LegalReport } from "../../src/systems/cdcl/interpreter.js";
import type { Observer } from "../../src/systems/cdcl/replay.js";
import { measureResolution, usedSteps } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { isPartOf } from "../clauses.js";
import { adversaries, flagsOf } from "../generators/adversaries.js";
import { grownFrom, REFUTATIONS } from "../generators/families.js";
import { hardRefutations, solverRefutations } from "../generators/refutations.js";
import { derivedClauses } from "../proofs.js";
import { ensureRefutation } from "../reports.js";
import { tested } from "../saboteur.js";
import { refutationWitness, type Witness } from "../witnesses.js";
import { absorptionObserver, ensureChains } from "./steps.js";
import { neededIn, recordingTurns, type Turn } from "./turns.js";

interface Instance {
  readonly proof: ResolutionProof;
  readonly adversary: Adversary;
  readonly forget: boolean;
}

const instances = fc.record({
  proof: fc.oneof({ arbitrary: hardRefutations(), weight: 3 }, solverRefutations(14)),
  adversary: adversaries(),
  forget: fc.noBias(fc.constantFrom(true, true, false)),
});

const grown = grownFrom(REFUTATIONS, (proof) => ({ proof, adversary: {}, forget: true }));

function witness({ proof, adversary, forget }: Instance): Witness {
  return refutationWitness(proof, `absorb${flagsOf(adversary)}${forget ? "" : " --no-forget"}`);
}

/** Runs the construction, with `observer` beside the one that records its turns. */
function run({ proof, adversary, forget }: Instance, observer: Observer): [LegalReport, Turn[]] {
  const turns: Turn[] = [];
  const recorder = recordingTurns(turns);
  const both: Observer = {
    ...recorder,
    ...observer,
    enter(label, view) {
      recorder.enter?.(label, view);
      observer.enter?.(label, view);
    },
  };
  const construction = tested(absorb)(proof, forget ? {} : { forget });
  const report = ensureRefutation(prove(construction, { ...adversary, observer: both }));
  ensure(forget || report.deletions === 0, "a clause is deleted, though all are to be kept");
  cover("a restart", report.restarts > 0);
  cover("a deletion", report.deletions > 0);
  return [report, turns];
}

const COVERS = { "a restart": 0.08, "a deletion": 0.08 };

const theorem = defineClaim<Instance>({
  id: "pipatsrisawat-simulation",
  place: "in Buss's slides",
  statement:
    "Under every asserting scheme, a refutation on n variables whose resolvents have W literals " +
    "in all gives a CDCL refutation that decides only against one of them at a time. It has " +
    "r ≤ W + 1 restarts, l ≤ n·W learned clauses and time at most (3n + 4)·l + (n + 1)·(r + 1). " +
    "With deletions, width w and clause space s give space at most (s·(n + 1) + 2)·w·n + n, and at " +
    "most the clauses that the lemmas with a use left have touched.",
  instances,
  covers: COVERS,
  grown,
  work: 25_000,
  check(instance) {
    const { proof, forget } = instance;
    const n = proof.formula.variables;
    const clauses = derivedClauses(proof);
    const [{ restarts, learned, time, space }, turns] = run(instance, {
      after({ kind }, view) {
        if (kind !== "decide") return;
        const against = trailOf(view).flatMap(({ literal, reason }) => (reason ? [] : -literal));
        const isOfProof = clauses.some((clause) => isPartOf(against, clause));
        ensure(isOfProof, `the decisions falsify ${against}, which is in no resolvent`);
      },
    });
    const total = clauses.flat().length;
    ensureAtMost("the number of restarts", restarts, total + 1);
    ensureAtMost("the number of learned clauses", learned, n * total);
    ensureAtMost("the time", time, (3 * n + 4) * learned + (n + 1) * (restarts + 1));
    if (!forget) return;
    const { width, space: s } = measureResolution(proof, usedSteps(proof));
    ensureAtMost("the space", space, (s * (n + 1) + 2) * width * n + n);
    const needed = neededIn(turns, proof).map(({ size }) => size);
    ensureAtMost("the space, by the clauses touched", space, Math.max(0, ...needed));
  },
  witness,
});

const lemmas = defineClaim<Instance>({
  id: "pipatsrisawat-absorption",
  place: "Lemmas 1 and 2 of Buss's slides",
  statement:
    "When the turn of a clause C comes, the database absorbs the lemmas that C is derived from, " +
    "and unit propagation refutes ¬C. After at most n conflicts and " +
    "one restart for each of its literals, the database absorbs C. With deletions, each clause " +
    "that is left at the first decision was touched for C or for a lemma with a use left.",
  runs: 200,
  instances,
  covers: {
    ...COVERS,
    "a clause that is absorbed and not learned": 0.06,
    "a decision that serves again": 0.06,
  },
  grown,
  work: 5000,
  check(instance) {
    const { proof, forget } = instance;
    const [{ learned }, turns] = run(instance, absorptionObserver(proof));
    const inTurns = turns.reduce((sum, { conflicts }) => sum + conflicts, 0);
    ensure(inTurns === learned, "a clause is learned in no clause's turn");
    ensureChains(turns, proof);
    if (!forget) return;
    for (const [place, needed] of neededIn(turns, proof).entries()) {
      const { step, kept } = turns[place];
      const idle = kept?.find((id) => !needed.has(id));
      ensure(!idle, `clause ${idle} is kept for no lemma when the turn of step ${step} comes`);
    }
  },
  witness,
});

export const claims: readonly Claim[] = [theorem, lemmas];
