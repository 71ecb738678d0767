/** Hands the plans to the interpreter, and takes over where the planner is stuck. */
import { InputError, LimitError } from "../../cdcl-model/errors.js";
import type { Clause } from "../../cdcl-model/formula.js";
import { feed, learning, type TraceSink } from "../../cdcl-model/trace.js";
import { type SolverView, verdictOf } from "../../cdcl-model/view.js";
import { Analyser, LEARNING_SCHEMES, type LearningScheme } from "../../engine/driver/analysis.js";
import { checkChoice } from "../../engine/driver/driver.js";
import { seededChoice } from "../../engine/driver/random.js";
import { showClause } from "../../io/notation.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import type {
  PrintedLearning,
  PrintedStep,
  Stretch,
} from "../../systems/cdcl/formats/steps/printed.js";
import type { Interpreter } from "../../systems/cdcl/interpreter.js";
import { entranceOf, type ReplayOptions } from "../../systems/cdcl/replay.js";
import { Board } from "./board.js";
import { Budget, DEFAULT_BUDGET } from "./budget.js";
import { propagateAll } from "./fill.js";
import { Planner } from "./plan.js";
import { type Bench, culpritOf, objectionTo, refuse } from "./refusal.js";

/** What `complete` may fill in, how long it searches, and who listens to the result. */
export interface CompleteOptions extends Pick<ReplayOptions, "sink" | "observer"> {
  /** How many choices may be taken back without getting a step further. Default: 100,000. */
  readonly maxChoices?: number;
  /**
   * Learns by this scheme at each conflict for which no clause is printed, and goes on after the
   * last step until the state is stable or the solver halts.
   */
  readonly learn?: LearningScheme;
  /** For the random schemes. Default: 0. */
  readonly seed?: number;
}

export class Completion implements Bench {
  readonly board: Board;
  readonly sink: TraceSink;
  readonly view: SolverView;
  private readonly interpreter: Interpreter;
  private readonly budget: Budget;
  private readonly analyser: Analyser | undefined;
  private planner: Planner;

  constructor(interpreter: Interpreter, options: CompleteOptions) {
    const { maxChoices = DEFAULT_BUDGET, learn, seed = 0 } = options;
    const { formula } = interpreter.view;
    if (learn !== undefined) checkChoice("learn", learn, LEARNING_SCHEMES);
    this.board = new Board(formula);
    this.sink = entranceOf(interpreter, options);
    this.view = interpreter.view;
    this.interpreter = interpreter;
    this.budget = new Budget(maxChoices);
    this.analyser = learn && new Analyser(formula.variables, learn, seededChoice(seed));
    this.planner = new Planner(this.board, this.budget);
  }

  add(stretch: Stretch): void {
    const { closing } = stretch;
    if (closing?.kind === "analyse" && !this.analyser) {
      throw new InputError('"add" needs a clause, or --learn 1uip to fill one in', closing.line);
    }
    // What was learned on the way to a step, in case that step is refused.
    let note = "";
    for (let rest = stretch; !this.planner.add(rest); ) {
      this.submit();
      const step = this.approach(rest);
      this.submit();
      const objection = step.kind === "learn" && this.objectionTo(step);
      const learned = onLine(step.line, () => this.learn());
      // The model halts where a paper would learn the empty clause.
      if (step.kind === "analyse" && (learned || this.view.mode === "UNSAT")) return;
      if (!learned) onLine(step.line, () => refuse(this, step), note);
      const clause = showClause(this.board.formula, learned ?? []);
      note = objection
        ? `. At the conflict before, ${objection}, so ${clause} was learned`
        : `. Before it, ${clause} was learned`;
      const from = step.kind === "propagate" ? rest.propagations.indexOf(step) : Infinity;
      rest = { propagations: rest.propagations.slice(from), closing };
    }
    if (closing?.kind === "verdict") {
      this.submit();
      // Only the interpreter hears of it here: the sink gets one verdict, at the end.
      onLine(closing.line, () => this.interpreter.conclude(closing.verdict));
    } else if (this.planner.isFinal()) this.submit();
  }

  finish(): void {
    this.submit();
    if (this.analyser) {
      do {
        propagateAll(this.board);
        this.submit();
      } while (this.learn());
    }
    const verdict = verdictOf(this.view);
    if (verdict) this.sink.conclude?.(verdict);
  }

  /** Brings the interpreter up to the board. The search never goes back past this point. */
  private submit(): void {
    this.planner = new Planner(this.board, this.budget);
    for (const { element, step } of this.board.commit()) {
      onLine(step?.line, () => feed(this.sink, element));
    }
  }

  /** Propagates up to the step at which a stretch is stuck, and returns that. */
  private approach(stretch: Stretch): PrintedStep {
    const { size } = this.budget;
    const diagnosis = new Budget(size);
    const step = culpritOf(this.board, stretch, diagnosis);
    if (this.budget.exceeded || diagnosis.exceeded) {
      const message = `no way to this step was found within the budget of ${size} choices`;
      throw new LimitError(
        `${message}: print more propagations, or raise --max-choices`,
        step?.line,
      );
    }
    this.budget.refill();
    if (this.analyser) {
      // A conflict that is waiting may be what the step lacks.
      const { board } = this;
      const before = board.now;
      propagateAll(board);
      if (!board.inConflict) board.goTo(before);
    }
    return step;
  }

  private objectionTo({ clause, derivation }: PrintedLearning): string {
    return derivation ? "its chain does not fit" : objectionTo(this.board, clause)[1];
  }

  /** If there are a conflict and a scheme: learns from the falsified clause of the lowest id. */
  private learn(): Clause | undefined {
    const { analyser, board, view } = this;
    if (!analyser || view.mode !== "CONFLICT") return undefined;
    const { literals, chain } = analyser.analyse(view, board.now.falsified[0]);
    const element = learning(board.lastId + 1, literals, chain);
    board.play(element);
    this.submit();
    return element.literals;
  }
}

function onLine<T>(line: number | undefined, action: () => T, note = ""): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof IllegalTrace)) throw error;
    const { rejection } = error;
    throw new IllegalTrace({
      ...rejection,
      line: rejection.line ?? line ?? null,
      message: rejection.message + note,
    });
  }
}
