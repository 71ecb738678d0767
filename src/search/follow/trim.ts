/** The same run in the least space. */
import type { ClauseId, Formula } from "../../cdcl-model/formula.js";
import { RecordReader, RecordWriter } from "../../cdcl-model/records.js";
import { type Element, elementsOf, feed, type Trace } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { procedure, type Schedule, take } from "../../engine/driver/commands.js";
import type { Construction } from "../../engine/driver/construction.js";
import { IllegalTrace } from "../../systems/cdcl/explain.js";
import { check } from "../../systems/cdcl/replay.js";

/** So many elements are turned back into objects at a time. */
const BLOCK = 256;

/** After so many elements a procedure begins, or without a name ends. */
interface Mark {
  readonly at: number;
  readonly name?: string;
}

/**
 * Deletes each learned clause of a run before the first decision after its last use, and changes
 * nothing else. No other deletions give these steps less space. A deletion takes one unit of time.
 *
 * @throws IllegalTrace if the run is illegal
 * @example
 * const { space } = prove(trim(formula, readTrace(text)));
 */
export function trim(formula: Formula, trace: Trace): Construction {
  const tape = new Tape();
  const marks: Mark[] = [];
  const lives = new Lives();
  const annotations: [string, string][] = [];
  const report = check(formula, trace, {
    observer: {
      after(element, view) {
        lives.note(element, view);
        if (element.kind !== "delete") tape.push(element);
      },
      enter: (name) => marks.push({ at: tape.length, name }),
      leave: () => marks.push({ at: tape.length }),
      annotate: (key, value) => annotations.push([key, value]),
      end: (view) => lives.keepOneOf(view.falsifiedClauses()),
    },
  });
  if (!report.legal) throw new IllegalTrace(report.error);

  function schedule(): Schedule {
    const elements = tape[Symbol.iterator]();
    const due = lives.ended().reverse();
    let [taken, marked, decisions] = [0, 0, 0];

    /** Takes elements up to the end of the procedure at hand. */
    function* replay(): Schedule {
      for (;;) {
        while (marks[marked]?.at === taken) {
          const { name } = marks[marked++];
          if (name === undefined) return;
          yield procedure(name, replay)();
        }
        const { done, value: element } = elements.next();
        if (done) return;
        if (element.kind === "decide") {
          while (due.at(-1)?.end === decisions)
            yield take({ kind: "delete", id: (due.pop() as Life).id });
          decisions++;
        }
        taken++;
        yield take(element);
      }
    }
    return replay();
  }
  return { formula, annotations: () => annotations, schedule };
}

/** Elements as records: objects would take several times the memory. */
class Tape {
  length = 0;
  private readonly blocks: Int32Array[] = [];
  private readonly writer = new RecordWriter((block) => this.blocks.push(block.slice()), {
    line: 0,
  });

  push(element: Element): void {
    feed(this.writer, element);
    if (++this.length % BLOCK === 0) this.writer.flush();
  }

  *[Symbol.iterator](): Generator<Element> {
    const reader = new RecordReader();
    this.writer.flush();
    for (const block of this.blocks)
      yield* elementsOf((sink) => reader.feed(sink, block, 0, block.length));
  }
}

interface Life {
  readonly id: ClauseId;
  /** The number of decisions before it can go. */
  end: number;
}

/**
 * When each learned clause is spent. To delete it then leaves the rest legal: that only takes unit
 * clauses away, and the run never again propagates by it or finds it falsified.
 */
class Lives {
  private readonly lives = new Map<ClauseId, Life>();
  /** The learned clauses that are reasons, in the order of the trail. */
  private readonly reasons: { readonly life: Life; readonly position: number }[] = [];
  private decisions = 0;

  note(element: Element, { trailLength }: SolverView): void {
    const { lives, reasons, decisions } = this;
    while (reasons.length > 0 && reasons[reasons.length - 1].position > trailLength) {
      reasons[reasons.length - 1].life.end = decisions;
      reasons.pop();
    }
    if (element.kind === "decide") this.decisions++;
    else if (element.kind === "propagate") {
      const life = lives.get(element.reason);
      if (!life) return;
      life.end = Infinity;
      reasons.push({ life, position: trailLength });
    } else if (element.kind === "learn") {
      const conflict = lives.get(element.chain[0]);
      if (conflict) conflict.end = decisions;
      lives.set(element.id, { id: element.id, end: decisions });
    }
  }

  /** The last conflict has no analysis, so any falsified clause will do. An axiom is free. */
  keepOneOf(falsified: readonly ClauseId[]): void {
    const lives = falsified.flatMap((id) => this.lives.get(id) ?? []);
    if (lives.length === 0 || lives.length < falsified.length) return;
    lives.reduce((a, b) => (a.end > b.end ? a : b)).end = Infinity;
  }

  /** In the order of their ends. */
  ended(): Life[] {
    return [...this.lives.values()]
      .filter(({ end }) => end < Infinity)
      .sort((a, b) => a.end - b.end);
  }
}
