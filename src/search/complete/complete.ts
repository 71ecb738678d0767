import { InputError, LimitError, oneOf } from "../../cdcl-model/errors.js";
import type { Clause, Formula } from "../../cdcl-model/formula.js";
import { copyOf, feed, type TraceSink } from "../../cdcl-model/trace.js";
import { type SolverView, verdictOf } from "../../cdcl-model/view.js";
import { Analyser, LEARNING_SCHEMES, type LearningScheme } from "../../engine/driver/analysis.js";
import { seededChoice } from "../../engine/driver/random.js";
import { showClause } from "../../io/notation.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import {
  type PrintedStep,
  type Stretch,
  stretchesOf,
} from "../../systems/cdcl/formats/steps/printed.js";
import { Interpreter, type Report } from "../../systems/cdcl/interpreter.js";
import { entranceOf, type ReplayOptions, reportOn } from "../../systems/cdcl/replay.js";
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

/**
 * Fills in the propagations and derivations that printed steps leave out, with `learn` also the
 * learned clauses, and replays the result. No printed step is changed, moved or dropped. If there is
 * no completion, the report's error is at the first step that no choice makes legal.
 * @throws LimitError if the budget ends before the search does
 */
export function complete(
  formula: Formula,
  steps: Iterable<PrintedStep>,
  options: CompleteOptions = {},
): Report {
  const interpreter = new Interpreter(formula);
  const completion = new Completion(interpreter, options);
  const stretches = stretchesOf(steps);
  let next = stretches.next();
  try {
    const report = reportOn(interpreter, options, () => {
      for (; !next.done; next = stretches.next()) completion.add(next.value);
      completion.finish();
    });
    // A line that cannot be read counts before an illegal one of the same run between restarts.
    while (!next.done && next.value.closing?.kind !== "restart") next = stretches.next();
    return report;
  } finally {
    stretches.return(undefined);
  }
}

/** Hands the plans to the interpreter, and takes over where the planner is stuck. */
class Completion implements Bench {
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
    if (learn !== undefined) oneOf("learn", learn, LEARNING_SCHEMES);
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
      const step = this.approach(rest);
      const objection =
        step.kind === "learn" &&
        (step.derivation ? "its chain does not fit" : objectionTo(this.board, step.clause)[1]);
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
    do {
      if (this.analyser) propagateAll(this.board);
      this.submit();
    } while (this.learn());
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
    this.submit();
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
    this.submit();
    return step;
  }

  /** If there are a conflict and a scheme: learns from the falsified clause of the lowest id. */
  private learn(): Clause | undefined {
    const { analyser, board, view } = this;
    if (!analyser || view.mode !== "CONFLICT") return undefined;
    const { literals, chain } = analyser.analyse(view, board.now.falsified[0]);
    const clause = copyOf(literals);
    board.learn(clause, copyOf(chain));
    this.submit();
    return clause;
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
