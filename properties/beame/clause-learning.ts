/** Beame, Kautz and Sabharwal, with the numbers of Chapter 4 of Sabharwal's thesis. */

import fc from "fast-check";
import { type Clause, Formula } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { runBranchingSequence } from "../../src/papers/beame/branching.js";
import { NON_REDUNDANT_SCHEMES, simulateInClMinus } from "../../src/papers/beame/cl-minus.js";
import type { ClRun } from "../../src/papers/beame/solver.js";
import {
  proofTraceExtension,
  refuteTraceExtension,
} from "../../src/papers/beame/trace-extension.js";
import { resolventsOf } from "../../src/systems/resolution/measures.js";
import { ResolutionProof, type Step } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { isPartOf, propagated, sequenceKey, setKey } from "../clauses.js";
import { eitherSign, multiplied } from "../definitions.js";
import { paired, REFUTATIONS } from "../generators/families.js";
import { grownRefutations, hardRefutations } from "../generators/refutations.js";
import {
  ensureRestricts,
  naturalRefinements,
  restrictionWitness,
} from "../johannsen/restriction.js";
import { derivedClauses, ensureBuilt, ensureNewVariables, learnedClauses } from "../proofs.js";
import { tested } from "../saboteur.js";
import { refutationWitness } from "../witnesses.js";
import { claims as conflicts } from "./conflicts.js";
import { preparation } from "./preparation.js";
import { claims as separations } from "./separations.js";

function refutingRun(construct: () => ClRun): ClRun {
  const run = ensureBuilt(construct);
  ensure(run.proof.root !== undefined, "the run does not derive the empty clause");
  return run;
}

/** C₁, C₂, …, read off the trace clauses that follow F in its extension. */
function tracedClauses(extension: Formula, { variables, clauseCount }: Formula): Clause[] {
  const traced = upTo(extension.variables - variables).map((): number[] => []);
  for (const clause of [...extension.clauses()].slice(clauseCount)) {
    const [notX, t] = clause;
    ensure(clause.length === 2 && t > variables, `${clause} is no trace clause`);
    traced[t - variables - 1].push(-notX);
  }
  return traced;
}

const lemma41 = defineClaim({
  id: "beame-lemma-4.1",
  statement:
    "Let π have k resolution steps, and let π′ be π with the steps on propagated variables put " +
    "last. CL with FirstNewCut and no restarts learns the i-th clause of π′ from its i-th branch, " +
    "and refutes PT(F, π′) in size at most k, which is less than the size of π.",
  runs: 250,
  // The printed proof fails mostly on sparse refutations.
  instances: fc.oneof(hardRefutations(), grownRefutations(), grownRefutations()),
  grown: REFUTATIONS,
  work: 60_000,
  covers: { "five branches": 0.15, "a clause with a propagated literal": 0.05 },
  check(proof) {
    const run = refutingRun(() => tested(refuteTraceExtension)(proof));
    const resolvents = derivedClauses(proof);
    ensureAtMost("the size", run.size, resolvents.length);
    spend(resolvents.length * (20 + resolvents.length));
    ensure(run.restarts === 0, "the run restarts");
    const known: Clause[] = [...proof.formula.clauses()];
    const extension = run.proof.formula;
    const start = [...extension.clauses()].slice(0, known.length);
    ensure(sequenceKey(start) === sequenceKey(known), "the extension does not start with F");
    const traced = tracedClauses(extension, proof.formula).slice(0, run.size);
    const isInTurn = sequenceKey(learnedClauses(run.proof)) === sequenceKey(traced);
    ensure(isInTurn && traced.length === run.size, "the i-th branch does not teach C_i");
    for (const clause of traced) {
      const fixed = propagated(known, []);
      const open = clause.filter((x) => !fixed?.has(-x));
      ensure(
        resolvents.some((each) => isPartOf(open, each)),
        `π has no clause for ${clause}`,
      );
      cover("a clause with a propagated literal", open.length < clause.length);
      known.push(clause);
    }
    cover("five branches", run.size >= 5);
  },
  witness: (proof) => refutationWitness(proof, "trace-extension"),
});

const lemma41AsPrinted = defineClaim({
  id: "beame-lemma-4.1-as-printed",
  place: "proof of Lemma 4.1",
  statement:
    "If no clause of π has a strict subclause that two earlier ones resolve to, then after " +
    "branching on the i-th trace variable CL knows C_i or a part of it.",
  kind: "gap in a proof",
  // Algorithm 4.1 branches before it first propagates. Without a unit clause, that changes nothing.
  instances: grownRefutations().filter(({ formula }) =>
    [...formula.clauses()].every(({ length }) => length > 1),
  ),
  check(proof) {
    refutingRun(() => refuteTraceExtension(proof, { asPrinted: true }));
  },
  witness: (proof) => refutationWitness(proof, "trace-extension --as-printed"),
});

/** A refutation of PT(F, π) by CL, and the trace variables. */
function extendedRefutation(proof: ResolutionProof): [ResolutionProof, number[]] {
  const extension = tested(proofTraceExtension)(proof);
  const ts = upTo(extension.variables).slice(proof.formula.variables);
  return [runBranchingSequence(extension, ts).proof, ts];
}

const lemma42 = defineClaim({
  id: "beame-lemma-4.2",
  place: "Definition 4.11 and proof of Lemma 4.2",
  statement:
    "PT(F, π) has a new trace variable for each derived clause but v and Λ. Setting them all to true " +
    "turns it into F, and a refutation of it into one of F that is no longer.",
  runs: 40,
  instances: grownRefutations(),
  covers: { "a step that is left": 0.4 },
  check(proof) {
    const [refutation, ts] = extendedRefutation(proof);
    const axioms = [...proof.formula.clauses()];
    const traced = tracedClauses(refutation.formula, proof.formula);
    const root = proof.root as Step;
    const v = Math.max(proof.left(root), proof.right(root));
    const S = [...resolventsOf(proof)].filter((step) => step !== v && step !== root);
    const expected = S.map((step) => proof.clause(step));
    const isSame = setKey([...axioms, ...traced]) === setKey([...axioms, ...expected]);
    ensure(isSame, "the trace variables are not those of the derived clauses");
    ensureRestricts(refutation, ts, axioms);
    // Also where F is an extension itself.
    ensureNewVariables(tested(proofTraceExtension)(refutation), refutation.formula);
  },
  witness: (proof) => restrictionWitness(...extendedRefutation(proof)),
});

/**
 * A refutation of seven steps, of which the first derives c ∨ d. But ¬c implies each aᵢ by way of bᵢ,
 * and the aᵢ are not all true. So the conflict comes before d, in a graph with about 3ⁿ cuts.
 */
function fan(n: number): ResolutionProof {
  const [a, b] = [(i: number): number => 2 * i + 2, (i: number): number => 2 * i + 3];
  const spokes = upTo(n).flatMap((i) => [
    [1, b(i)],
    [-b(i), a(i)],
  ]);
  // Every clause on c = 1, d = 2 and a third variable, so that none is unit once c is false.
  const cube = multiplied(...[1, 2, 3].map(eitherSign));
  const proof = new ResolutionProof(
    new Formula(b(n), [...spokes, upTo(n).map((i) => -a(i)), ...cube]),
  );
  const derive = (clause: Clause): Step => {
    const x = clause.length + 1;
    return x > 3
      ? proof.axiom(clause)
      : proof.resolve(derive([...clause, x]), derive([...clause, -x]));
  };
  derive([]);
  return proof;
}

const lemma44 = defineClaim<[ResolutionProof, (typeof NON_REDUNDANT_SCHEMES)[number]]>({
  id: "beame-lemma-4.4",
  statement:
    "A refutation of width w with k steps on n variables gives a CL-- proof with r restarts and size " +
    "at most w·(r + 1). Under the decision scheme r ≤ k, and each learned clause is part of a " +
    "resolvent, and the printed sequence serves too. " +
    "FirstNewCut, and any non-redundant scheme that leaves no edge from the conflict side to the " +
    "reason side, may need a clause's literals again. They learn a new clause each time, and " +
    "r ≤ n·(n + 1)·k.",
  runs: 200,
  instances: fc.oneof(
    fc.tuple(hardRefutations(), fc.noBias(fc.constantFrom(...NON_REDUNDANT_SCHEMES))),
    // The printed sequence fails mostly on these.
    fc.tuple(grownRefutations(), fc.constant("first-new-cut" as const)),
  ),
  grown: Object.fromEntries(
    NON_REDUNDANT_SCHEMES.flatMap((learn) =>
      Object.entries(paired({ ...REFUTATIONS, fans: fan }, learn)).map(([name, family]) => [
        `${name} under ${learn}`,
        family,
      ]),
    ),
  ),
  work: 40_000,
  covers: { "five restarts": 0.06, "a clause that is taken again": 0.08 },
  check([proof, learn]) {
    const n = proof.formula.variables;
    const run = refutingRun(() => tested(simulateInClMinus)(proof, { learn }));
    const { size, restarts } = run;
    const resolvents = derivedClauses(proof);
    const k = resolvents.length;
    spend((k + restarts) * (20 + k / 4 + n));
    const width = Math.max(0, ...resolvents.map(({ length }) => length));
    ensureAtMost("the size", size, width * (restarts + 1));
    const others = learnedClauses(run.proof).filter(
      (clause) => !resolvents.some((each) => isPartOf(clause, each)),
    );
    if (learn === "decision") {
      ensure(others.length === 0, `it learns ${others[0]}, which is part of no resolvent`);
      ensure(restarts <= k, `the decision scheme takes ${restarts} restarts for ${k} steps`);
      if (k <= 20) refutingRun(() => simulateInClMinus(proof, { learn, asPrinted: true }));
    } else {
      ensureAtMost(`the restarts under ${learn}`, restarts, n * (n + 1) * k);
      ensure(restarts <= k + others.length, "a clause is taken again, but nothing was learned");
    }
    cover("five restarts", restarts >= 5);
    cover("a clause that is taken again", others.length > 0);
  },
  witness: ([proof, learn]) => refutationWitness(proof, `cl-minus --learn ${learn}`),
});

const lemma44AsPrinted = defineClaim({
  id: "beame-lemma-4.4-as-printed",
  place: "proof of Lemma 4.4",
  statement:
    "For such a π and any non-redundant scheme, such as FirstNewCut, CL-- knows C_i or a part of " +
    "it after the i-th restart point. The proof leaves the order of the literals of C_i open, and " +
    "they are taken by variable.",
  kind: "open choice",
  instances: grownRefutations(),
  check(proof) {
    refutingRun(() => simulateInClMinus(proof, { asPrinted: true }));
  },
  witness: (proof) => refutationWitness(proof, "cl-minus --as-printed"),
});

export const claims: readonly Claim[] = [
  naturalRefinements,
  ...conflicts,
  preparation,
  lemma41,
  lemma41AsPrinted,
  lemma42,
  ...separations,
  lemma44,
  lemma44AsPrinted,
];
