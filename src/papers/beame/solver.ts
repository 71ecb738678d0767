/**
 * CL and CL-- of Beame, Kautz and Sabharwal, as in Chapter 4 of Sabharwal's thesis, whose numbers
 * this folder uses. They are laxer than the strict model: a learned clause need not assert, a
 * branch is flipped with no reason, and CL-- may branch on a variable that has a value.
 */
import { InputError, LimitError, oneOf } from "../../cdcl-model/errors.js";
import { type Formula, isLiteral, type Literal } from "../../cdcl-model/formula.js";
import type { Verdict } from "../../cdcl-model/trace.js";
import { upTo } from "../../collections/ranges.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import type { ResolutionProof } from "../../systems/resolution/proof.js";
import type { ConflictGraph, Cut } from "./conflict-graph.js";
import { Implications } from "./implications.js";
import { type Known, KnownClauses, keyOf } from "./known-clauses.js";
import { CL_SCHEMES, type ClScheme, type CutChoice, cutOf } from "./schemes.js";

export interface ClOptions {
  /** Default: `first-new-cut`. */
  readonly learn?: ClScheme;
  /** `true` is CL-- (Definition 4.12). */
  readonly branchAssigned?: boolean;
  /** More conflicts than this end in a `LimitError`. Default: no limit. */
  readonly maxConflicts?: number;
}

/** A run of CL or CL-- that has halted. */
export interface ClRun {
  readonly verdict: Verdict;
  /** The literals that it took from its branching sequence: the size of a CL proof. */
  readonly size: number;
  readonly conflicts: number;
  readonly learned: number;
  readonly restarts: number;
  /** Every learned clause as a lemma, and with UNSAT the empty clause, derived by resolution. */
  readonly proof: ResolutionProof;
  /** With SAT: the true literals, in order of variables. */
  readonly assignment?: readonly Literal[];
}

export interface Conflict {
  readonly graph: ConflictGraph;
  /** The conflict clause. There is none if both conflict literals are decisions. */
  readonly clause?: Known;
}

/** Algorithm 4.1 with fast backtracking. The caller is DecideNextBranch. */
export class ClSolver {
  readonly known: KnownClauses;
  readonly implications: Implications;
  private readonly options: Required<Omit<ClOptions, "learn">>;
  private readonly cutOf: CutChoice;
  /** For each level from 1, the literal to flip to, or 0 if its branch is a flipped one. */
  private readonly untried: Literal[] = [];
  private readonly counts = { size: 0, conflicts: 0, learned: 0, restarts: 0 };

  /** @param scheme takes the place of `options.learn` */
  constructor(formula: Formula, options: ClOptions = {}, scheme?: CutChoice) {
    const { learn = "first-new-cut", branchAssigned = false, maxConflicts = Infinity } = options;
    oneOf("learn", learn, CL_SCHEMES);
    this.cutOf = scheme ?? ((graph, context) => cutOf(learn, graph, context));
    this.options = { branchAssigned, maxConflicts };
    this.known = new KnownClauses(formula);
    this.implications = new Implications(this.known);
    const empty = this.known.find([]);
    if (empty) empty.step();
    else this.settle(this.implications.deduce());
  }

  get verdict(): Verdict | null {
    if (this.known.proof.root !== undefined) return "UNSAT";
    return this.implications.isTotal ? "SAT" : null;
  }

  /**
   * Takes the next literal of a branching sequence, and sets it to FALSE (Definition 4.2).
   * @param preferred the graph to analyse if it is one of the conflict: the solver may choose
   * @returns the conflict that the branch runs into, if any
   */
  branch(literal: Literal, preferred?: ConflictGraph): Conflict | undefined {
    const { implications } = this;
    const { variables } = this.known.proof.formula;
    if (!isLiteral(literal, variables)) {
      throw new InputError(`cannot branch on ${literal} in a formula with ${variables} variables`);
    }
    if (this.verdict) return undefined;
    this.counts.size++;
    if (implications.isAssigned(literal) && !this.options.branchAssigned) return undefined;
    this.untried.push(literal);
    return this.settle(implications.decide(-literal, preferred));
  }

  restart(): void {
    if (this.verdict) return;
    this.counts.restarts++;
    this.backtrack(0);
    this.settle(this.implications.deduce());
  }

  /** @throws InvalidProof if the solver has not halted */
  result(): ClRun {
    const { verdict, implications } = this;
    const { proof } = this.known;
    if (!verdict) {
      throw new InvalidProof("incomplete", "the branching sequence ends before the solver halts");
    }
    if (verdict === "UNSAT") return { verdict, ...this.counts, proof };
    const assignment = upTo(proof.formula.variables).map((v) => (implications.isTrue(v) ? v : -v));
    return { verdict, ...this.counts, proof, assignment };
  }

  /** Learns and backtracks until no conflict is left. Returns the first. */
  private settle(start: ConflictGraph | undefined): Conflict | undefined {
    const { implications } = this;
    let first: Conflict | undefined;
    for (let graph = start; graph; ) {
      const level = graph
        .decisions()
        .reduce((most, v) => Math.max(most, implications.levelOfDecision(v)), 0);
      const clause = this.analyse(graph, level);
      first ??= { graph, clause };
      if (level === 0) break;
      const other = this.untried[level - 1];
      this.backtrack(level - 1);
      graph = implications.deduce();
      if (graph || other === 0 || implications.isAssigned(other)) continue;
      this.untried.push(0);
      graph = implications.decide(other);
    }
    return first;
  }

  private analyse(graph: ConflictGraph, level: number): Known | undefined {
    const { known, implications, options } = this;
    if (++this.counts.conflicts > options.maxConflicts) {
      throw new LimitError(`the run is past its limit of ${options.maxConflicts} conflicts`);
    }
    if (level === 0) return known.add(graph.derive(graph.decisionCut(), known.proof));
    if (graph.conflictLiterals.every((literal) => graph.isDecision(literal))) return undefined;
    const cut = this.cutOf(graph, implications);
    return known.find(graph.conflictClause(cut)) ?? this.learn(graph, cut);
  }

  private learn(graph: ConflictGraph, cut: Cut): Known {
    const { proof } = this.known;
    const step = graph.derive(cut, proof);
    if (keyOf(proof.clause(step)) !== keyOf(graph.conflictClause(cut))) {
      throw new InvalidProof("not-derived", "resolution does not give the clause of the cut");
    }
    proof.markLemma(step);
    this.counts.learned++;
    return this.known.add(step);
  }

  private backtrack(level: number): void {
    this.implications.backtrack(level);
    this.untried.length = level;
  }
}
