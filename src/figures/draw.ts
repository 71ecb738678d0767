/** Figures of a trace that streams by once: each kind keeps just what it needs. */
import { InputError } from "../cdcl-model/errors.js";
import type { Formula } from "../cdcl-model/formula.js";
import { elementCount, noMeasures } from "../cdcl-model/measures.js";
import { type State, stateOf, viewOf } from "../cdcl-model/state.js";
import type { Learning, Trace } from "../cdcl-model/trace.js";
import type { SolverView } from "../cdcl-model/view.js";
import type { Report } from "../systems/cdcl/interpreter.js";
import { check, type Observer } from "../systems/cdcl/replay.js";
import { Bookmark } from "./bookmark.js";
import { type FigureOptions, kindOf } from "./choice.js";
import { Instance } from "./instance.js";
import { ALL, checkElement, isIn } from "./interval.js";
import { analysedConflict } from "./kinds/analysed-conflict.js";
import { conflictScene, implicationScene } from "./kinds/conflict.js";
import { gridScene } from "./kinds/grid.js";
import { pebblesScene } from "./kinds/pebbles.js";
import { resolutionScene } from "./kinds/resolution.js";
import { spaceScene } from "./kinds/space.js";
import { type SpaceSample, SpaceSeries, sampleOf } from "./kinds/space-series.js";
import { treeScene, visitedNode } from "./kinds/tree.js";
import { checkSize, type Scene } from "./scene/scene.js";

export interface DrawnFigure {
  readonly report: Report;
  /** An illegal trace has none. */
  readonly scene?: Scene;
}

type DrawState = (view: SolverView, procedures: readonly string[]) => Scene;

/** A figure looks no further into the procedure stack. */
const INNERMOST = 4;
const MAX_CONFLICTS = 10;

/** Watches a replay, and draws when all of it has proved legal. */
interface Painter extends Omit<Observer, "end"> {
  finish(last: SolverView): Scene;
}

/**
 * Replays a trace and draws one figure of it, for `svgOf` or `tikzOf`.
 * @throws FigureTooLarge if it could not be read
 * @throws InputError if the trace has nothing to show for these options
 */
export function drawFigure(
  formula: Formula,
  trace: Trace,
  options: FigureOptions = {},
): DrawnFigure {
  const painter = painterOf(formula, options);
  let scene: Scene | undefined;
  const end = (last: SolverView): void => {
    for (const element of [options.at, options.range?.from]) checkElement(element, last);
    scene = painter.finish(last);
  };
  const report = check(formula, trace, { observer: { ...painter, end } });
  return { report, scene };
}

function painterOf(formula: Formula, options: FigureOptions): Painter {
  const { part } = options;
  const instance = new Instance(formula);
  const ofState = (draw: DrawState): Painter => ({
    ...statePainter(formula, draw, options),
    annotate: (key, value) => instance.annotate(key, value),
  });
  switch (kindOf(options)) {
    case "conflict":
      return conflictPainter(options);
    case "implication":
      return ofState(implicationScene);
    case "resolution":
      return resolutionPainter(options);
    case "pebbles":
      return ofState((view) => pebblesScene(view, instance.dag(), part));
    case "tree":
      return ofState((view, stack) =>
        treeScene(view, instance.tree(), visitedNode(instance.tree(), stack), part),
      );
    case "grid":
      return ofState((view) => gridScene(view, instance.grid(), part));
    case "space":
      return spacePainter(options);
  }
}

function conflictPainter({ at = 0, resolutions: steps }: FigureOptions): Painter {
  let found: { state: State; analysis: Learning } | undefined;
  return {
    before(element, view) {
      if (found || element.kind !== "learn" || elementCount(view.measures) + 1 < at) return;
      found = { state: stateOf(view), analysis: element };
    },
    finish(last) {
      if (found) return conflictScene(viewOf(found.state), { analysis: found.analysis, steps });
      if (last.falsifiedClauses().length > 0) return conflictScene(last, { steps });
      throw new InputError(`the trace has no conflict${at > 1 ? ` from element ${at} on` : ""}`);
    },
  };
}

function resolutionPainter({ range = ALL }: FigureOptions): Painter {
  const analyses: { state: State; analysis: Learning }[] = [];
  let count = 0;
  return {
    before(element, view) {
      if (element.kind !== "learn" || !isIn(range, elementCount(view.measures) + 1)) return;
      if (++count <= MAX_CONFLICTS) analyses.push({ state: stateOf(view), analysis: element });
    },
    finish(last) {
      const hasFinal = last.mode === "UNSAT" && range.to >= elementCount(last.measures);
      checkSize(count + Number(hasFinal), MAX_CONFLICTS, "conflicts");
      const conflicts = analyses.map(({ state, analysis }) =>
        analysedConflict(viewOf(state), analysis),
      );
      if (hasFinal) conflicts.push(analysedConflict(last));
      return resolutionScene(last.formula, conflicts);
    },
  };
}

function statePainter(formula: Formula, draw: DrawState, { at }: FigureOptions): Painter {
  const bookmark = new Bookmark(formula);
  const stack: string[] = [];
  let procedures: string[] | undefined;
  return {
    enter: (procedure) => stack.push(procedure),
    leave: () => stack.pop(),
    before({ kind }, view) {
      const { learned, deletions, space } = view.measures;
      const peaks = kind === "learn" && learned - deletions === space;
      if (at === undefined ? !peaks : at !== elementCount(view.measures)) return;
      bookmark.moveHere();
      procedures = stack.slice(-INNERMOST);
    },
    after(element) {
      if (at === undefined || !procedures) bookmark.pass(element);
    },
    finish: (last) => (procedures ? draw(bookmark.view, procedures) : draw(last, stack)),
  };
}

function spacePainter({ at, range = ALL }: FigureOptions): Painter {
  const series = new SpaceSeries();
  // The plot starts in the state before the first element of the range.
  const states = { from: range.from - 1, to: range.to };
  let cursor: SpaceSample | undefined;
  const record = (sample: SpaceSample): void => {
    if (!isIn(states, sample.element)) return;
    series.record(sample);
    if (sample.element === at) cursor = sample;
  };
  record(sampleOf(noMeasures()));
  return {
    after: (_, view) => record(sampleOf(view.measures)),
    finish(last) {
      if (at !== undefined && !cursor) throw new InputError(`element ${at} is not in the range`);
      const isWindow = range.from > 1 || range.to < elementCount(last.measures);
      return spaceScene(series.samples(), { cursor, isWindow });
    },
  };
}
