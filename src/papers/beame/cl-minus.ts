/** CL-- with restarts simulates resolution (Lemma 4.4). */
import { LimitError, oneOf } from "../../cdcl-model/errors.js";
import type { Clause } from "../../cdcl-model/formula.js";
import { seededChoice } from "../../engine/driver/random.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import { resolventsOf } from "../../systems/resolution/measures.js";
import type { ResolutionProof } from "../../systems/resolution/proof.js";
import type { ConflictGraph, Node } from "./conflict-graph.js";
import { follow, graphOf, type Inference, knownInference } from "./follow.js";
import { runInduction } from "./induction.js";
import type { Known } from "./known-clauses.js";
import { randomNewCut } from "./schemes.js";
import { withoutRedundantClauses } from "./simplify.js";
import { type ClRun, ClSolver, type Conflict } from "./solver.js";

/** They learn a new clause whenever the conflict graph has one that they can reach. */
export const NON_REDUNDANT_SCHEMES = ["decision", "first-new-cut", "random-new-cut"] as const;

export interface ClMinusOptions {
  /** Default: `first-new-cut`. */
  readonly learn?: (typeof NON_REDUNDANT_SCHEMES)[number];
  /** For `random-new-cut`, which stands for any non-redundant scheme. Default: 1. */
  readonly seed?: number;
  /** Runs the paper's sequence, which takes each clause once whatever is learned. */
  readonly asPrinted?: boolean;
  /** A refutation with more resolution steps is refused with a `LimitError`. Default: no limit. */
  readonly maxSteps?: number;
}

/**
 * Refutes the formula of `proof` in CL--: it branches on the literals of each derived clause, and
 * restarts. Each restart is followed by propagation through every clause learned so far, as CL--
 * deletes none, so the time is quadratic in the steps.
 * @throws InvalidProof if the run does not go as the lemma states
 */
export function simulateInClMinus(proof: ResolutionProof, options: ClMinusOptions = {}): ClRun {
  const { learn = "first-new-cut", asPrinted = false, maxSteps = Infinity, seed = 1 } = options;
  oneOf("learn", learn, NON_REDUNDANT_SCHEMES);
  checkSteps(proof, maxSteps);
  const solver =
    learn === "random-new-cut"
      ? new ClSolver(proof.formula, { branchAssigned: true }, randomNewCut(seededChoice(seed)))
      : new ClSolver(proof.formula, { learn, branchAssigned: true });
  if (asPrinted) return runPrintedSequence(withoutRedundantClauses(proof), solver);
  follow(proof, solver.known, (inference) =>
    learnPartOf(inference, solver, learn !== "first-new-cut"),
  );
  return solver.result();
}

function checkSteps(proof: ResolutionProof, limit: number): void {
  const steps = resolventsOf(proof).length;
  if (steps <= limit) return;
  const cost = "CL-- takes time quadratic in them, and --max-steps raises the limit";
  throw new LimitError(`the refutation has ${steps} steps, above the limit of ${limit}: ${cost}`);
}

function runPrintedSequence(proof: ResolutionProof, solver: ClSolver): ClRun {
  return runInduction(proof, solver, (step) => {
    const inference = knownInference(proof, step, solver.known);
    const graph = inference && simpleGraph(inference);
    for (const x of proof.clause(step)) solver.branch(x, graph);
    solver.restart();
  });
}

/**
 * The repair. A conflict may come before the last literal of the clause, and then its graph is not
 * the simple one. So the literals are taken again until a part of the clause is learned. FirstNewCut
 * gets there if it meets the same graph each time, as it must then cut further back.
 *
 * Another scheme may have exponentially many cuts to go through in one graph. So it next meets the
 * graph with the learned clause in place of the conflict side. If no edge led back from that side,
 * this graph has fewer nodes. Only a conflict at an earlier literal brings a new one.
 */
function learnPartOf(inference: Inference, solver: ClSolver, shortens: boolean): Known | undefined {
  const { resolvent } = inference;
  for (let graph = simpleGraph(inference); !solver.verdict; ) {
    const conflict = branchToConflict(resolvent, graph, solver);
    solver.restart();
    if (conflict.clause?.literals.every((x) => resolvent.includes(x))) return conflict.clause;
    graph =
      shortens && conflict.clause ? conflict.graph.shortenedBy(conflict.clause) : conflict.graph;
  }
  return undefined;
}

function branchToConflict(clause: Clause, graph: ConflictGraph, solver: ClSolver): Conflict {
  for (const x of clause) {
    const conflict = solver.branch(x, graph);
    if (conflict) return conflict;
  }
  throw new InvalidProof("expectation", "expected a conflict once the resolvent is false");
}

function simpleGraph(inference: Inference): ConflictGraph {
  return graphOf(
    inference,
    inference.resolvent.map((x): Node => [-x, null]),
  );
}
