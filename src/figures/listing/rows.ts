/** The rows of a listing in the paper's notation, collected from a replay. */
import { derive } from "../../cdcl-model/derivation.js";
import type { Formula } from "../../cdcl-model/formula.js";
import { elementCount } from "../../cdcl-model/measures.js";
import type { Element, Learning } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import {
  type ElementLine,
  Listing,
  type ListingLine,
  type ListingOptions,
} from "../../search/complete/listing-lines.js";
import type { Observer } from "../../systems/cdcl/replay.js";
import { ALL, checkElement, type Interval, isIn } from "../interval.js";
import { analysedConflict } from "../kinds/analysed-conflict.js";
import { clauseLabel, literalSpan, trailLabel } from "../notation.js";
import { type Label, symbol, words } from "../scene/label.js";
import { FigureTooLarge } from "../scene/scene.js";

export interface RowOptions extends ListingOptions {
  /** The elements to list. Default: all. */
  readonly range?: Interval;
  /** Lists the resolution steps below each learned clause, and below UNSAT. */
  readonly derivations?: boolean;
  /** Heads the lines of each procedure with its name, if the trace's comments give it. */
  readonly procedures?: boolean;
  /** Numbers the lines 1, 2, 3, as the paper does. Otherwise each has its element's number. */
  readonly renumber?: boolean;
}

/** `depth` is the number of procedures around the row. */
export type Row = { readonly depth: number } & (
  | { readonly kind: "line"; readonly number?: number; readonly label: Label }
  | { readonly kind: "step"; readonly label: Label }
  | { readonly kind: "heading"; readonly procedure: string }
);

/** About forty pages. */
const MAX_ROWS = 5000;
/** A range that starts deep in a recursion is headed by this many of the procedures around it. */
const HEADINGS_AT_ONCE = 6;

export class Rows implements Observer {
  readonly rows: Row[] = [];
  private readonly formula: Formula;
  private readonly options: RowOptions;
  private readonly range: Interval;
  /** It is dropped after the range, since to find what may be hidden is slower than the replay. */
  private listing: Listing | undefined;
  private readonly stack: string[] = [];
  /** How many procedures of the stack have their heading. One without lines gets none. */
  private headed = 0;
  private lines = 0;
  /** Of the conflict whose line comes next. */
  private steps: Label[] = [];

  constructor(formula: Formula, options: RowOptions) {
    this.formula = formula;
    this.options = options;
    this.range = options.range ?? ALL;
    this.listing = new Listing((line) => this.receive(line), options, this.range.from);
  }

  before(element: Element, view: SolverView): void {
    this.listing?.before(element, view);
    if (!this.options.derivations || element.kind !== "learn") return;
    const isListed = isIn(this.range, elementCount(view.measures) + 1);
    // The interpreter is about to refuse a chain with a fault.
    if (isListed && !derive(view, element.chain).fault) this.steps = stepsOf(view, element);
  }

  after(element: Element, view: SolverView): void {
    this.listing?.after(element, view);
    const isPast = element.kind !== "propagate" && elementCount(view.measures) > this.range.to;
    if (isPast) this.listing = undefined;
  }

  enter(procedure: string): void {
    if (this.options.procedures) this.listing?.enter(procedure);
  }

  leave(): void {
    if (this.options.procedures) this.listing?.leave();
  }

  end(view: SolverView): void {
    checkElement(this.options.range?.from, view);
    const { listing } = this;
    if (elementCount(view.measures) > this.range.to) this.listing = undefined;
    else if (this.options.derivations && view.mode === "UNSAT") this.steps = stepsOf(view);
    listing?.end(view);
  }

  private receive(line: ListingLine): void {
    if (line.kind === "enter") this.stack.push(line.procedure);
    else if (line.kind === "leave") {
      this.stack.pop();
      this.headed = Math.min(this.headed, this.stack.length);
    } else if (line.kind === "verdict") {
      if (this.listing) this.addLine([words(line.verdict)], undefined, true);
    } else if (!line.hidden && isIn(this.range, line.number)) {
      this.addLine(labelOf(this.formula, line), line.number, line.kind === "learn");
    }
  }

  private addLine(label: Label, element: number | undefined, endsConflict: boolean): void {
    const { rows, stack } = this;
    const depth = stack.length;
    for (let i = Math.max(this.headed, depth - HEADINGS_AT_ONCE); i < depth; i++) {
      rows.push({ kind: "heading", depth: i, procedure: stack[i] });
    }
    this.headed = depth;
    const number = this.options.renumber ? ++this.lines : element;
    rows.push({ kind: "line", depth, number, label });
    if (endsConflict)
      for (const label of this.steps.splice(0)) rows.push({ kind: "step", depth, label });
    if (rows.length > MAX_ROWS) {
      throw new FigureTooLarge(`the listing would have more than ${MAX_ROWS} lines`);
    }
  }
}

function labelOf(formula: Formula, { kind, literal, clause }: ElementLine): Label {
  switch (kind) {
    case "decide":
      return trailLabel(formula, literal, null);
    case "propagate":
      return trailLabel(formula, literal, clause);
    case "learn":
      return [
        words("add "),
        ...clauseLabel(formula, clause),
        symbol("/"),
        { text: "σ", face: "italic" },
      ];
    case "delete":
      return [words("del "), ...clauseLabel(formula, clause)];
    case "restart":
      return [words("R")];
  }
}

function stepsOf(view: SolverView, learning?: Learning): Label[] {
  const { formula } = view;
  const { premises, pivots, resolvents } = analysedConflict(view, learning);
  const [conflict, ...reasons] = premises.map(({ clause }) => clauseLabel(formula, clause));
  const steps = reasons.map((reason, i) => [
    words("on "),
    literalSpan(formula, pivots[i]),
    words(" with "),
    ...reason,
    words(" gives "),
    ...clauseLabel(formula, resolvents[i]),
  ]);
  return [[words("conflict "), ...conflict], ...steps];
}
