import { oneOf } from "../../cdcl-model/errors.js";
import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import {
  type Commentary,
  type Element,
  feed,
  type Ints,
  type TraceSink,
} from "../../cdcl-model/trace.js";
import { type SolverView, verdictOf } from "../../cdcl-model/view.js";
import { Interpreter, type Report } from "../../systems/cdcl/interpreter.js";
import { entranceOf, type ReplayOptions, reportOn } from "../../systems/cdcl/replay.js";
import { Analyser, type Analysis, LEARNING_SCHEMES, type LearningScheme } from "./analysis.js";
import { Agenda, ORDERS, type Order } from "./order.js";
import { seededChoice } from "./random.js";
import type { Solver } from "./solver.js";

/** The choices that a construction leaves to the solver. */
export interface Adversary {
  /** Which clause the solver learns. Default: `1uip`. */
  readonly learn?: LearningScheme;
  /** Which unit or falsified clause the solver takes. Default: `first`. */
  readonly order?: Order;
  /** For the random schemes and order. Default: 0. */
  readonly seed?: number;
}

/** The solver's own choices, the restrictions on its run, and who listens to it. */
export interface DriveOptions extends Adversary, ReplayOptions {}

/**
 * Lets `play` steer a solver. Every element goes through the interpreter, whose report this is.
 * An `IllegalTrace` that `play` throws becomes the report's error.
 */
export function drive(
  formula: Formula,
  options: DriveOptions,
  play: (driver: Driver) => void,
): Report {
  const interpreter = new Interpreter(formula, options);
  const sink = entranceOf(interpreter, options);
  const driver = new Driver(interpreter, sink, options);
  return reportOn(interpreter, options, () => {
    play(driver);
    const verdict = verdictOf(interpreter.view);
    if (verdict) sink.conclude?.(verdict);
  });
}

/**
 * The solver of `drive`. It has no state of its own to get wrong: it asks the interpreter. As in the
 * kernel, the methods that run for each element are arrow functions, which V8 compiles better.
 */
export class Driver implements Solver {
  readonly view: SolverView;
  readonly cutter: Analyser;
  private readonly interpreter: Interpreter;
  private readonly sink: TraceSink;
  private readonly agenda: Agenda;

  constructor(interpreter: Interpreter, sink: TraceSink, adversary: Adversary) {
    const { learn = "1uip", order = "first", seed = 0 } = adversary;
    oneOf("learn", learn, LEARNING_SCHEMES);
    oneOf("order", order, ORDERS);
    const choose = seededChoice(seed);
    this.view = interpreter.view;
    this.interpreter = interpreter;
    this.sink = sink;
    this.agenda = new Agenda(order, choose);
    this.cutter = new Analyser(this.view.formula.variables, learn, choose);
  }

  get commentary(): Commentary {
    return this.sink;
  }

  readonly decide = (literal: Literal): void => {
    this.agenda.clear();
    this.sink.decide(literal);
  };

  delete(id: ClauseId): void {
    this.sink.delete(id);
  }

  restart(): void {
    this.agenda.clear();
    this.sink.restart();
  }

  readonly propagate = (): void => {
    const { agenda } = this;
    this.interpreter.reportUnits(agenda);
    if (!agenda.take(this.view)) throw new RangeError("no clause is unit");
    this.sink.propagate(agenda.forced, agenda.reason);
  };

  propagateOnly(literal: Literal, admits: (reason: ClauseId) => boolean): boolean {
    this.interpreter.reportUnits(this.agenda);
    const reason = this.view.positionOf(literal) === 0 && this.agenda.reasonFor(literal, admits);
    if (reason) this.sink.propagate(literal, reason);
    return Boolean(reason);
  }

  /** Propagates and learns, up to a stable state or a halt. */
  settle(): void {
    for (let { mode } = this.view; mode === "UNIT" || mode === "CONFLICT"; { mode } = this.view) {
      if (mode === "UNIT") this.propagate();
      else this.learn(this.analyse());
    }
  }

  take(element: Element): void {
    feed(this.sink, element);
  }

  /** In mode CONFLICT: the falsified clause that the order picks. */
  conflict(): ClauseId {
    if (this.view.mode !== "CONFLICT") throw new RangeError("there is no conflict to analyse");
    return this.agenda.firstOf(this.interpreter.falsifiedIds());
  }

  pick(conflicts: Ints): ClauseId {
    return this.agenda.firstOf(conflicts);
  }

  readonly analyse = (conflicts?: Ints): Analysis => {
    return this.cutter.analyse(this.view, conflicts ? this.pick(conflicts) : this.conflict());
  };

  readonly learn = ({ literals, chain }: Analysis): ClauseId => {
    const id = this.view.lastId + 1;
    this.agenda.clear();
    this.sink.learn(id, literals, chain);
    this.sink.propagate(literals[literals.length - 1], id);
    return id;
  };
}
