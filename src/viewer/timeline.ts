import type { Formula } from "../cdcl-model/formula.js";
import { type Element, feed, stream, type TraceSink } from "../cdcl-model/trace.js";
import { type SolverView, verdictOf } from "../cdcl-model/view.js";
import { DERAILED } from "../engine/driver/recording.js";
import { Instance } from "../figures/instance.js";
import type { Interval } from "../figures/interval.js";
import { type SpaceSample, SpaceSeries } from "../figures/kinds/space-series.js";
import { Interpreter, type Report } from "../systems/cdcl/interpreter.js";
import { entranceOf, type Observer, reportOn } from "../systems/cdcl/replay.js";
import { CallTree } from "./call-tree.js";
import { Checkpoints } from "./checkpoints.js";
import { checkPageSize } from "./contents.js";
import { derailmentIn, type Failure } from "./derailment.js";

/** A trace that may look at the state while it is made. */
type LiveTrace = Iterable<Element> | ((sink: TraceSink, view: SolverView) => void);

/** A checked trace that can be entered anywhere. Moment n is the state after n elements. */
export class Timeline {
  readonly formula: Formula;
  /** The legal ones. */
  readonly elements: Element[] = [];
  readonly report: Report;
  /** What the replay refused, or else why the trace says that its construction derailed. */
  readonly failure: Failure | undefined;
  readonly calls = new CallTree();
  readonly instance: Instance;
  private readonly checkpoints = new Checkpoints();
  private last: { moment: number; view: SolverView } | undefined;

  constructor(formula: Formula, trace: LiveTrace, instance = new Instance(formula)) {
    this.formula = formula;
    this.instance = instance;
    const interpreter = new Interpreter(formula);
    let derailed = "";
    const observer: Observer = {
      annotate(key, value) {
        if (key === DERAILED) derailed = value;
        else instance.annotate(key, value);
      },
      enter: (procedure) => this.calls.enter(procedure),
      leave: () => this.calls.leave(),
      after: (element, view) => {
        checkPageSize(this.elements.push(element));
        this.calls.record();
        this.checkpoints.record(view);
      },
    };
    this.checkpoints.record(interpreter.view);
    const sink = entranceOf(interpreter, { observer });
    this.report = reportOn(interpreter, {}, () =>
      typeof trace === "function" ? trace(sink, interpreter.view) : stream(trace, sink),
    );
    this.failure = this.report.legal ? derailmentIn(derailed, this.end) : this.report.error;
  }

  get end(): number {
    return this.elements.length;
  }

  /** The nearest moment that the run has. */
  clamped(moment: number): number {
    return Math.max(0, Math.min(this.end, Math.round(moment)));
  }

  viewAt(moment: number): SolverView {
    if (this.last?.moment !== moment) {
      this.last = { moment, view: this.checkpoints.viewAt(moment, this.elements) };
    }
    return this.last.view;
  }

  /** Space over time, between two moments. */
  samplesIn({ from, to }: Interval): SpaceSample[] {
    const { times, sizes } = this.checkpoints;
    const series = new SpaceSeries();
    for (let element = from; element <= to; element++) {
      series.record({ element, time: times[element], space: sizes[element] });
    }
    return series.samples();
  }

  /** The first moment with at least this time, or the end. */
  momentAt(time: number): number {
    let [low, high] = [0, this.end];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.checkpoints.times[middle] >= time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The nearest moment in that direction that is a conflict, or else the start or the end. */
  conflictFrom(moment: number, direction: 1 | -1): number {
    for (let at = moment + direction; at > 0 && at < this.end; at += direction) {
      if (this.elements[at].kind === "learn") return at;
    }
    return direction > 0 ? this.end : 0;
  }

  /** The elements up to a moment, with the procedures that made them. */
  streamTo(sink: TraceSink, end = this.end): void {
    for (let moment = 0; moment < end; moment++) {
      this.calls.announce(sink, moment, moment + 1);
      feed(sink, this.elements[moment]);
    }
    this.calls.announce(sink, end, 0);
  }

  /** The legal part of the run, with its comments and its verdict. */
  readonly trace = (sink: TraceSink): void => {
    for (const [key, value] of this.instance.comments) sink.annotate?.(key, value);
    this.streamTo(sink);
    const verdict = verdictOf(this.viewAt(this.end));
    if (verdict) sink.conclude?.(verdict);
  };
}

export function isStable({ mode }: SolverView): boolean {
  return mode === "DEFAULT" || mode === "DECISION";
}
