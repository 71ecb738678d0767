import { CompiledKernel } from "./compiled.js";
import { type EvidenceKind, evidence, type Sealed } from "./evidence.js";
import type { ClauseId, Formula, Literal } from "./formula.js";
import { Kernel } from "./kernel.js";
import { MachineView } from "./machine-view.js";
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
import { type Element, type Ints, learning, type TraceSink, type Verdict } from "./trace.js";
import { type SolverView, verdictOf } from "./view.js";
import type { UnitListener } from "./watches.js";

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
  /** Starts the compiled kernel, if that is allowed and has not been tried. */
  private compile: (() => CompiledKernel | undefined) | undefined = undefined;
  /** The state is here until the machine is needed, and from then on in the machine. */
  private compiled: CompiledKernel | undefined = undefined;
  private machine: MachineView | undefined = undefined;
  /** The machine's kernel, until something is refused. */
  private kernel: Kernel | undefined = undefined;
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
    return this.started();
  }

  /** @internal Lets the compiled kernel take records, as long as they learn by `scheme` or narrower. */
  accelerate(scheme: Rank = Rank.Asserting): this {
    const held = Math.max(scheme, this.scheme);
    this.compile = () => CompiledKernel.start(this.formula, held, this.restarts);
    return this;
  }

  /** @internal Where the compiled kernel stops, the next element makes it hand over its state. */
  takeRecords(records: Int32Array): number {
    if (this.machine || this.refusal) return 0;
    this.compiled ??= this.compile?.();
    this.compile = undefined;
    try {
      return this.compiled?.replay(records).place ?? 0;
    } catch (error) {
      this.refusal = error;
      throw error;
    }
  }

  /** Assigns an unassigned variable, and opens a level. */
  decide(literal: Literal): void {
    try {
      this.unlessRefused().decide(literal);
    } catch (error) {
      throw this.refused(error, { kind: "decide", literal });
    }
  }

  /** Assigns the literal that the unit clause `reason` forces. */
  propagate(literal: Literal, reason: ClauseId): void {
    try {
      this.unlessRefused().propagate(literal, reason);
    } catch (error) {
      throw this.refused(error, { kind: "propagate", literal, reason });
    }
  }

  /** Adds the clause that `chain` derives from the conflict, and backjumps. */
  learn(id: ClauseId, literals: Ints, chain: Ints): void {
    try {
      this.unlessRefused().learn(id, literals, chain);
    } catch (error) {
      throw this.refused(error, learning(id, literals, chain));
    }
  }

  /** Removes a learned clause that is no reason on the trail. */
  delete(id: ClauseId): void {
    try {
      this.unlessRefused().delete(id);
    } catch (error) {
      throw this.refused(error, { kind: "delete", id });
    }
  }

  /** Empties the trail. */
  restart(): void {
    try {
      this.unlessRefused().restart();
    } catch (error) {
      throw this.refused(error, { kind: "restart" });
    }
  }

  /** Refuses the trace unless the solver has halted with this verdict. */
  conclude(verdict: Verdict): void {
    try {
      this.unlessRefused().conclude(verdict);
    } catch (error) {
      throw this.refused(error, verdict);
    }
  }

  /** The report on the elements so far. It throws the refusal, if there was one. */
  protected vouch(): LegalReport {
    if (this.refusal) throw this.refusal;
    const { formula } = this;
    const state = this.compiled ?? this.started();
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

  /** @internal For the driver: the clauses that have become unit since it last asked. */
  reportUnits(to: UnitListener): void {
    this.started().watches.reportUnits(to);
  }

  /** @internal For the driver: `view.falsifiedClauses()` in any order, without allocation. */
  falsifiedIds(): Int32Array {
    return this.started().watches.falsifiedIds();
  }

  /** @internal How many watches have been looked at: the work that is not linear by design. */
  get watchVisits(): number {
    return this.started().watches.visits;
  }

  private started(): MachineView {
    return this.machine ?? this.start();
  }

  private start(): MachineView {
    if (this.refusal) throw this.refusal;
    const machine = new MachineView(this.formula);
    const kernel = new Kernel(machine, this.scheme, this.restarts);
    this.compiled?.handOver(machine, kernel);
    this.compiled = undefined;
    this.kernel = kernel;
    this.machine = machine;
    return machine;
  }

  private unlessRefused(): Kernel {
    if (this.kernel) return this.kernel;
    // With a machine and no kernel, something was refused, and this throws it.
    this.start();
    return this.unlessRefused();
  }

  private refused(error: unknown, what: Element | Verdict): unknown {
    if (!(error instanceof Breach)) return error;
    // The refusal must stand even if its wording fails.
    this.kernel = undefined;
    this.refusal = error;
    this.refusal = this.wording(this.view, what, error.fault);
    return this.refusal;
  }
}
