/** Section 4.2: conflicts, their trivial derivations, and the learning schemes. */
import fc from "fast-check";
import { type Clause, Formula, type Literal } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { runBranchingSequence } from "../../src/papers/beame/branching.js";
import type { ConflictGraph } from "../../src/papers/beame/conflict-graph.js";
import { CL_SCHEMES, type ClScheme, cutOf } from "../../src/papers/beame/schemes.js";
import type { ClOptions } from "../../src/papers/beame/solver.js";
import { dpll } from "../../src/papers/van-gelder/dpll.js";
import { allSteps, resolventsOf } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof, Step } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { isPartOf, isTautology, keyOf, propagated, satisfies } from "../clauses.js";
import { chainFormula } from "../generators/families.js";
import { formulas, hardFormulas } from "../generators/formulas.js";
import { choiceSeeds } from "../generators/searches.js";
import { ensureBuilt, learnedClauses } from "../proofs.js";
import { tested } from "../saboteur.js";
import { beside, formulaWitness, type Witness } from "../witnesses.js";

interface Branching extends ClOptions {
  readonly formula: Formula;
  readonly sequence: readonly Literal[];
}

function branchingWitness({ formula, sequence, learn, branchAssigned }: Branching): Witness {
  const flags = `--learn ${learn}${branchAssigned ? " --branch-assigned" : ""}`;
  const witness = formulaWitness(formula, `prove branching f.cnf --sequence sigma.txt ${flags}`);
  return beside(witness, `under ${learn}, sequence`, "sigma.txt", sequence.join(" "));
}

const VARIABLES = 12;
const literals = fc.integer({ min: -VARIABLES, max: VARIABLES }).filter((x) => x !== 0);

/** The clauses of a trivial derivation, as a formula, with its last clause as the sequence. */
const trivialDerivations = fc
  .noBias(
    fc.array(fc.tuple(fc.nat(9), fc.array(literals, { maxLength: 3 })), {
      minLength: 2,
      maxLength: 8,
    }),
  )
  .map(([[, start], ...links]): Branching => {
    const clauses: Clause[] = [[1, ...start]];
    const resolved = new Set<number>();
    let clause = [...new Set(clauses[0])];
    for (const [pick, rest] of links) {
      const fresh = clause.filter((x) => !resolved.has(Math.abs(x)));
      const pivot = fresh[pick % fresh.length];
      if (!pivot) break;
      resolved.add(Math.abs(pivot));
      const others = rest.filter((x) => Math.abs(x) !== Math.abs(pivot));
      clauses.push([-pivot, ...others]);
      clause = [...new Set([...clause.filter((x) => x !== pivot), ...others])];
    }
    // With a variable to spare, the solver does not halt on a model before the sequence ends.
    const formula = new Formula(VARIABLES + 1, clauses);
    return { formula, sequence: clause, learn: "decision", branchAssigned: true };
  })
  .filter(({ sequence }) => !isTautology(sequence));

const proposition43 = defineClaim<Branching>({
  id: "beame-proposition-4.3",
  statement:
    "If C has a trivial derivation from F, then setting its literals to false leads to a conflict " +
    "by unit propagation. So CL-- with the decision scheme knows a part of C after branching on them.",
  instances: trivialDerivations,
  covers: { "three steps or more": 0.15, "a learned clause": 0.3 },
  check({ formula, sequence, ...options }) {
    const axioms = [...formula.clauses()];
    ensure(!propagated(axioms, sequence), "unit propagation finds no conflict");
    const run = ensureBuilt(() => tested(runBranchingSequence)(formula, sequence, options));
    const [first = run.verdict === "UNSAT" ? [] : undefined] = learnedClauses(run.proof);
    const isKnown = [...axioms, first].some((known) => known && isPartOf(known, sequence));
    ensure(run.conflicts > 0 && isKnown, "the branches teach no part of C");
    cover("three steps or more", axioms.length > 3);
    cover("a learned clause", run.learned > 0);
  },
  witness: branchingWitness,
});

/** Definition 4.6: each step resolves the last with a known clause, on a variable of its own. */
function ensureTrivial(proof: ResolutionProof, last: Step): void {
  const isKnown = (step: Step): boolean => proof.isAxiom(step) || proof.isLemma(step);
  const resolved = new Set<number>();
  for (let step = last; step === last || !isKnown(step); step = proof.left(step)) {
    if (proof.isAxiom(step)) return;
    const x = Math.abs(proof.pivot(step));
    ensure(isKnown(proof.right(step)), `step ${step} resolves with a clause that is not known`);
    ensure(!resolved.has(x), `the derivation of step ${last} resolves twice on ${x}`);
    resolved.add(x);
  }
  cover("a derivation of three steps", resolved.size >= 3);
}

const proposition44 = defineClaim<Branching>({
  id: "beame-proposition-4.4",
  place: "Proposition 4.4 and Definition 4.9",
  statement:
    "By any extended branching sequence, CL and CL-- halt with a satisfying assignment or a " +
    "refutation. Each learned clause has a trivial derivation, so a conflict takes at most n steps. " +
    "In CL, the decision scheme and FirstNewCut learn a new clause from each conflict above level 0.",
  runs: 150,
  instances: fc
    .noBias(
      fc.tuple(
        fc.oneof(formulas({ maxVariables: 8 }), hardFormulas()),
        fc.array(fc.integer({ min: -12, max: 12 }), { maxLength: 30, size: "max" }),
        fc.constantFrom(...CL_SCHEMES),
        fc.boolean(),
      ),
    )
    .map(([formula, picks, learn, branchAssigned]) => {
      const sequence = picks.filter((x) => Math.abs(x) <= formula.variables);
      return { formula, sequence, learn, branchAssigned };
    }),
  grown: {
    pigeons: (n) => ({ formula: pigeonholeFormula(n), sequence: [], learn: "first-new-cut" }),
    chains: (n) => ({ formula: chainFormula(n), sequence: [], learn: "decision" }),
  },
  work: 60_000,
  covers: { "a derivation of three steps": 0.2, "a restart": 0.08, "an assignment": 0.1 },
  check({ formula, sequence, ...options }) {
    const run = ensureBuilt(() => tested(runBranchingSequence)(formula, sequence, options));
    const { proof, assignment, conflicts, learned } = run;
    if (assignment) ensure(satisfies(assignment, formula), "the assignment falsifies a clause");
    else {
      ensure(proof.root, "the run does not derive the empty clause");
      ensureTrivial(proof, proof.root);
    }
    for (const step of proof.lemmas()) ensureTrivial(proof, step);
    const steps = resolventsOf(proof, allSteps(proof)).length;
    spend(20 * steps);
    ensureAtMost("the number of steps", steps, formula.variables * conflicts);
    // After a backtrack of one level, the clause of a UIP can be the falsified clause itself.
    if (!options.branchAssigned && ["decision", "first-new-cut"].includes(options.learn ?? "")) {
      ensureAtMost("the conflicts", conflicts, learned + (assignment ? 0 : 1));
    }
    cover("a restart", run.restarts > 0);
    cover("an assignment", assignment !== undefined);
  },
  witness: branchingWitness,
});

/** What each scheme's cut is to be, in terms of paths. `cause` is the negated conflict clause. */
function ensureScheme(learn: ClScheme, graph: ConflictGraph, cause: readonly Literal[]): void {
  const decisions = graph.decisions();
  const levels = new Map<Literal, number>();
  for (const v of graph.literals) {
    const below = graph.predecessors(v).map((u) => levels.get(u) as number);
    levels.set(v, Math.max(decisions.indexOf(v) + 1, ...below));
  }
  const at = (level: number): Literal[] => cause.filter((v) => levels.get(v) === level);
  /** Whether the last decision reaches the conflict without passing v. */
  const isAvoidable = (v: Literal): boolean => {
    const reached = new Set(decisions.slice(-1).filter((u) => u !== v));
    for (const w of graph.literals) {
      if (w !== v && graph.predecessors(w).some((u) => reached.has(u))) reached.add(w);
    }
    return graph.conflictLiterals.some((w) => reached.has(w));
  };
  // The falsified clause implies the last literal, which is on the conflict side from the start.
  const firstUip = graph.literals.slice(0, -1).findLast((v) => !isAvoidable(v));
  const isCause = (part: readonly Literal[], expected: readonly (Literal | undefined)[]): void =>
    ensure(keyOf(part) === keyOf(expected as Clause), `${learn} has the cause ${cause}`);

  if (learn === "decision") isCause(cause, decisions);
  else if (learn === "first-new-cut") {
    const redundant = cause.find(
      (v) => !graph.isDecision(v) && isPartOf(graph.predecessors(v), cause),
    );
    ensure(!redundant, `the cause ${cause} is not minimized at ${redundant}`);
  } else isCause(at(decisions.length), [learn === "rel-sat" ? decisions.at(-1) : firstUip]);
  const before =
    upTo(decisions.length - 1)
      .map(at)
      .findLast((part) => part.length > 0) ?? [];
  ensure(learn !== "2uip" || before.length <= 1, `2UIP leaves ${before} of the level before`);
  cover("a first UIP that is no decision", firstUip !== decisions.at(-1));
  cover("two literals of the level before", learn === "1uip" && before.length > 1);
}

const schemes = defineClaim({
  id: "beame-schemes",
  place: "Section 4.2.5",
  statement:
    "Of the conflict level, the clause of rel-sat has only the decision, and those of 1UIP and 2UIP " +
    "only the first UIP. That of 2UIP has at most one literal of the level before. The decision " +
    "scheme gives the decisions, and FirstNewCut a minimized clause that is not known.",
  runs: 30,
  instances: fc.tuple(hardFormulas(), choiceSeeds),
  covers: { "a first UIP that is no decision": 0.2, "two literals of the level before": 0.1 },
  check([formula, seed]) {
    const axioms = new Set(Array.from(formula.clauses(), keyOf));
    const isKnown = (clause: Clause): boolean => axioms.has(keyOf(clause));
    for (const { graph } of dpll(formula, { learn: "1uip", branch: "random", seed }).conflicts) {
      const decisions = graph.decisions();
      if (decisions.length === 0) continue;
      const context = { isKnown, levelOfDecision: (v: Literal) => decisions.indexOf(v) + 1 };
      for (const learn of CL_SCHEMES) {
        const cause = [...graph.frontier(tested(cutOf)(learn, graph, context))];
        ensureScheme(learn, graph, cause);
        const isOld = isKnown(cause.map((v) => -v)) && !isPartOf(cause, decisions);
        ensure(learn !== "first-new-cut" || !isOld, "FirstNewCut gives an axiom");
      }
    }
  },
});

export const claims: readonly Claim[] = [proposition43, proposition44, schemes];
