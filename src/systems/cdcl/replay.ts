import { InputError } from "../../cdcl-model/errors.js";
import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import type { Restrictions } from "../../cdcl-model/rules.js";
import {
  type Element,
  elementSink,
  feed,
  type Ints,
  lend,
  stream,
  type Trace,
  type TraceSink,
  type Verdict,
} from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { Interpreter, type Report, reporting } from "./interpreter.js";
import { type HeldScheme, heldTo } from "./learning.js";

/** Watches a replay. The view is live: copy from it what must outlast the call. */
export interface Observer {
  /** The element has not been checked yet. Throw `IllegalTrace` to refuse it. */
  before?(element: Element, view: SolverView): void;
  after?(element: Element, view: SolverView): void;
  enter?(procedure: string, view: SolverView): void;
  leave?(view: SolverView): void;
  annotate?(key: string, value: string): void;
  /** The trace has ended, and all of it was legal. */
  end?(view: SolverView): void;
}

export interface ReplayOptions extends Restrictions {
  /** Receives each element that the interpreter has accepted. Cheaper than an observer. */
  readonly sink?: TraceSink;
  readonly observer?: Observer;
}

/** What `check` holds a trace to, and who listens to it. */
export interface CheckOptions extends ReplayOptions {
  /** Holds every learned clause to a scheme: any that `scheme` takes, or that `prove` learns by. */
  readonly learn?: HeldScheme;
}

const OPTIONS: readonly string[] = ["learn", "scheme", "restarts", "sink", "observer"];

/** Replays a trace against a formula, and measures it. */
export function check(formula: Formula, trace: Trace, given: CheckOptions = {}): Report {
  // Such as `decide`, which would leave the trace held to nothing.
  const unknown = Object.keys(given).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new InputError(`check takes ${OPTIONS.join(", ")}, not ${unknown}`);
  const options = replayOptionsOf(given);
  const interpreter = new Interpreter(formula, options).accelerate();
  return reportOn(interpreter, options, () => stream(trace, entranceOf(interpreter, options)));
}

/** Turns `learn` into a scheme of the model, and an observer for what the model has no scheme for. */
export function replayOptionsOf({ learn, ...options }: CheckOptions): ReplayOptions {
  if (learn === undefined) return options;
  const { scheme, judge } = heldTo(learn, options.scheme);
  return {
    ...options,
    scheme,
    observer: judge ? judged(options.observer, judge) : options.observer,
  };
}

/** The observer, with a judge that is the last to see an element before its check, and the first after. */
export function judged(inner: Observer = {}, judge: Pick<Observer, "before" | "after">): Observer {
  return {
    before(element, view) {
      inner.before?.(element, view);
      judge.before?.(element, view);
    },
    after(element, view) {
      judge.after?.(element, view);
      inner.after?.(element, view);
    },
    enter: inner.enter?.bind(inner),
    leave: inner.leave?.bind(inner),
    annotate: inner.annotate?.bind(inner),
    end: inner.end?.bind(inner),
  };
}

/** Lets `play` feed the interpreter, and turns a refusal into a report. */
export function reportOn(
  interpreter: Interpreter,
  { observer }: ReplayOptions,
  play: () => void,
): Report {
  return reporting(() => {
    play();
    const report = interpreter.report();
    if (report.legal) observer?.end?.(interpreter.view);
    return report;
  });
}

/** Where a trace goes in, to reach the interpreter and whoever listens to it. */
export function entranceOf(interpreter: Interpreter, { sink, observer }: ReplayOptions): TraceSink {
  const checked = observer ? observed(interpreter, observer) : interpreter;
  return sink ? new Tee(checked, sink) : checked;
}

function observed(interpreter: Interpreter, observer: Observer): TraceSink {
  const { view } = interpreter;
  const sink = elementSink((element) => {
    observer.before?.(element, view);
    feed(interpreter, element);
    observer.after?.(element, view);
  });
  sink.conclude = (verdict) => interpreter.conclude(verdict);
  if (observer.enter) sink.enter = (procedure) => observer.enter?.(procedure, view);
  if (observer.leave) sink.leave = () => observer.leave?.(view);
  if (observer.annotate) sink.annotate = (key, value) => observer.annotate?.(key, value);
  return { ...sink, borrows: true };
}

/** Passes everything to one sink and then to another. */
export class Tee implements TraceSink {
  readonly borrows = true;
  // Commentary costs its source some work, so these exist only if a sink asks for it.
  readonly enter?: (procedure: string) => void;
  readonly leave?: () => void;
  readonly annotate?: (key: string, value: string) => void;
  private readonly first: TraceSink;
  private readonly second: TraceSink;

  constructor(first: TraceSink, second: TraceSink) {
    this.first = first;
    this.second = second;
    if (first.enter ?? first.leave ?? second.enter ?? second.leave) {
      this.enter = (procedure) => {
        first.enter?.(procedure);
        second.enter?.(procedure);
      };
      this.leave = () => {
        first.leave?.();
        second.leave?.();
      };
    }
    if (first.annotate ?? second.annotate) {
      this.annotate = (key, value) => {
        first.annotate?.(key, value);
        second.annotate?.(key, value);
      };
    }
  }

  decide(literal: Literal): void {
    this.first.decide(literal);
    this.second.decide(literal);
  }

  propagate(literal: Literal, reason: ClauseId): void {
    this.first.propagate(literal, reason);
    this.second.propagate(literal, reason);
  }

  learn(id: ClauseId, literals: Ints, chain: Ints): void {
    lend(this.first, id, literals, chain);
    lend(this.second, id, literals, chain);
  }

  delete(id: ClauseId): void {
    this.first.delete(id);
    this.second.delete(id);
  }

  restart(): void {
    this.first.restart();
    this.second.restart();
  }

  conclude(verdict: Verdict): void {
    this.first.conclude?.(verdict);
    this.second.conclude?.(verdict);
  }
}
