import { CompiledKernel, Declined } from "./compiled-kernel.js";
import { LimitError } from "./errors.js";
import { type EvidenceKind, evidence, type Sealed } from "./evidence.js";
import type { ClauseId, Formula, Literal } from "./formula.js";
import { IntBuffer } from "./int-buffer.js";
import { Kernel } from "./kernel.js";
import { MachineView, machineOf } from "./machine-view.js";
import type { Measures } from "./measures.js";
import {
  Breach,
  type Fault,
  Rank,
  type Restrictions,
  SCHEMES,
  type Scheme,
  settled,
} from "./rules.js";
import { type Element, feed, type Ints, learning, type TraceSink, type Verdict } from "./trace.js";
import { type SolverView, verdictOf } from "./view.js";

/** From so many literals on, a run is likely to repay the start of the compiled kernel. */
const LARGE_FORMULA = 1 << 13;

interface Refuted {
  /** The formula that the trace refutes. */
  formula: Formula;
  /** What the trace cost. */
  measures: Readonly<Measures>;
  /** The narrowest scheme that the whole trace follows. */
  scheme: Scheme;
}

const { kind, seal } = evidence<Refuted>();

/** Evidence that a trace is a CDCL refutation of a formula. Only the checker can make one. */
export type Refutation = Sealed<Refuted>;
export const Refutation: EvidenceKind<Refuted> = kind;

/** The verdict and the measures of a trace whose every element is legal. */
export interface LegalReport extends Readonly<Measures> {
  readonly legal: true;
  /** `null` for an unfinished trace. */
  readonly verdict: Verdict | null;
  /** The narrowest scheme that the whole trace follows. */
  readonly scheme: Scheme;
  /** With UNSAT. */
  readonly refutation?: Refutation;
  /** With SAT: the true literals, in order of variables. */
  readonly assignment?: readonly Literal[];
}

/** Makes the error for an element, or a stated verdict, that is refused in the state `view`. */
export type Wording = (view: SolverView, refused: Element | Verdict, fault: Fault) => Error;

/**
 * Replays a trace as it streams in, and alone can vouch for it. An illegal element throws, and so
 * does everything after it.
 */
export class Checker implements TraceSink {
  /** @internal */
  readonly borrows = true;
  private readonly formula: Formula;
  private readonly scheme: Rank;
  private readonly restarts: boolean;
  private readonly wording: Wording;
  /** The scheme that the compiled kernel holds a trace to, if it may take records. */
  private accelerated: Rank | undefined = undefined;
  private started: MachineView | undefined = undefined;
  /** Either build of the kernel, until something is refused. */
  private kernel: Kernel | CompiledKernel | undefined = undefined;
  private refusal: unknown = undefined;

  constructor(formula: Formula, restrictions: Restrictions, wording: Wording) {
    const { scheme, restarts } = settled(restrictions);
    this.formula = formula;
    this.scheme = SCHEMES.indexOf(scheme);
    this.restarts = restarts;
    this.wording = wording;
  }

  /** The state after the last legal element. It changes as the replay goes on. */
  get view(): SolverView {
    return this.state;
  }

  /** @internal `view`, with the arrays behind it. */
  get state(): MachineView {
    return this.started ?? this.start();
  }

  /** @internal Lets the compiled kernel take records, as long as they learn by `scheme` or narrower. */
  accelerate(scheme: Rank = Rank.Asserting): this {
    this.accelerated = Math.max(scheme, this.scheme);
    return this;
  }

  /** @internal Before the first element: starts the compiled kernel, whatever the formula's size. */
  expectLongRun(): void {
    if (!this.started) this.start(true);
  }

  /** @internal Only a long trace comes as records. */
  takeRecords(records: Int32Array): number {
    if (this.accelerated === undefined) return 0;
    this.expectLongRun();
    try {
      return this.kernel instanceof CompiledKernel ? this.kernel.replay(records).place : 0;
    } catch (error) {
      throw this.halt(error);
    }
  }

  /** Assigns an unassigned variable, and opens a level. */
  decide(literal: Literal): void {
    try {
      this.moves().decide(literal);
    } catch (error) {
      this.refused(error, { kind: "decide", literal });
    }
  }

  /** Assigns the literal that the unit clause `reason` forces. */
  propagate(literal: Literal, reason: ClauseId): void {
    try {
      this.moves().propagate(literal, reason);
    } catch (error) {
      this.refused(error, { kind: "propagate", literal, reason });
    }
  }

  /** Adds the clause that `chain` derives from the conflict, and backjumps. */
  learn(id: ClauseId, literals: Ints, chain: Ints): void {
    try {
      this.moves().learn(id, literals, chain);
    } catch (error) {
      this.refused(error, learning(id, literals, chain));
    }
  }

  /** Removes a learned clause that is no reason on the trail. */
  delete(id: ClauseId): void {
    try {
      this.moves().delete(id);
    } catch (error) {
      this.refused(error, { kind: "delete", id });
    }
  }

  /** Empties the trail. */
  restart(): void {
    try {
      this.moves().restart();
    } catch (error) {
      this.refused(error, { kind: "restart" });
    }
  }

  /** Refuses the trace unless the solver has halted with this verdict. */
  conclude(verdict: Verdict): void {
    try {
      this.moves().conclude(verdict);
    } catch (error) {
      this.refused(error, verdict);
    }
  }

  /** The report on the elements so far. It throws the refusal, if there was one. */
  protected vouch(): LegalReport {
    if (this.refusal) throw this.refusal;
    const { formula, state } = this;
    const { scheme } = state;
    const measures = Object.freeze({ ...state.measures });
    const verdict = verdictOf(state);
    const report = { legal: true, verdict, scheme, ...measures } as const;
    if (verdict === null) return report;
    if (verdict === "UNSAT") return { ...report, refutation: seal({ formula, measures, scheme }) };
    const literalOf = (variable: number): Literal =>
      state.positionOf(variable) > 0 ? variable : -variable;
    const assignment = Array.from({ length: formula.variables }, (_, i) => literalOf(i + 1));
    return { ...report, assignment };
  }

  private start(compiles = this.formula.literalCount >= LARGE_FORMULA): MachineView {
    const { formula, scheme, restarts, accelerated = scheme } = this;
    const compiled = compiles ? CompiledKernel.start(formula, accelerated, restarts) : undefined;
    const machine = compiled ?? machineOf(formula);
    this.kernel =
      machine instanceof CompiledKernel ? machine : new Kernel(machine, scheme, restarts);
    this.started = new MachineView(formula, machine);
    return this.started;
  }

  private moves(): Kernel | CompiledKernel {
    if (this.kernel) return this.kernel;
    if (this.started) throw this.refusal;
    this.start();
    return this.moves();
  }

  /** The compiled kernel rejects nothing: the one in JavaScript takes over, and judges the element. */
  private refused(error: unknown, what: Element | Verdict): void {
    if (this.kernel instanceof CompiledKernel) {
      if (!(error instanceof Breach || error instanceof Declined)) throw this.halt(error);
      this.handOver();
      if (typeof what === "string") this.conclude(what);
      else feed(this, what);
      return;
    }
    if (!(error instanceof Breach)) throw error;
    // The refusal must stand even if its wording fails.
    this.halt(error);
    throw this.halt(this.wording(this.view, what, error.fault));
  }

  private halt(error: unknown): unknown {
    const isTrap =
      this.kernel instanceof CompiledKernel && error instanceof WebAssembly.RuntimeError;
    this.kernel = undefined;
    this.refusal = isTrap
      ? new LimitError("the system has no more memory for the clause database")
      : error;
    return this.refusal;
  }

  /**
   * Brings a machine in JavaScript into the same state. Its kernel accepts the trail again, as a
   * learned clause is unit no earlier than at the level that it jumped back to.
   */
  private handOver(): void {
    const { state } = this;
    const machine = machineOf(this.formula);
    const kernel = new Kernel(machine, this.scheme, this.restarts);
    const literals = new IntBuffer();
    for (const id of state.learnedClauses()) {
      state.copyClause(id, literals);
      machine.addClause(id, literals.data, literals.length);
    }
    for (let at = 1; at <= state.trailLength; at++) {
      const reason = state.reasonAt(at);
      if (reason === null) kernel.decide(state.literalAt(at));
      else kernel.propagate(state.literalAt(at), reason);
    }
    const { lastId, reducing, widestScheme, measures } = state.machine;
    Object.assign(machine, { lastId, reducing, widestScheme });
    Object.assign(machine.measures, measures);
    state.machine = machine;
    this.kernel = kernel;
  }
}
