/** The conflict graph with the cut of an analysis, and the implication graph of any state. */

import { derive } from "../../cdcl-model/derivation.js";
import { InputError } from "../../cdcl-model/errors.js";
import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { counted } from "../../io/counted.js";
import { inTrailOrder } from "../../search/complete/listing-lines.js";
import { clauseLabel } from "../notation.js";
import { type Bounds, frameOf } from "../scene/geometry.js";
import { type Label, symbol, words } from "../scene/label.js";
import { widthOf } from "../scene/metrics.js";
import { checkSize } from "../scene/scene.js";
import {
  boundsOf,
  box,
  NORMAL,
  type Paint,
  type Shape,
  SMALL,
  THICK,
  text,
  vertical,
} from "../scene/shapes.js";
import {
  allVertices,
  type ConflictGraph,
  conflictGraph,
  conflictSide,
  defaultChain,
  edgeCount,
  implicationGraph,
  pivotsOf,
} from "./conflict-graph.js";
import { conflictLayout } from "./conflict-layout.js";
import { CUT_EDGE, EDGE, graphShapes, vertexKeys } from "./conflict-vertex.js";
import { type StateScene, stateScene } from "./state-scene.js";

export interface ConflictOptions {
  /**
   * The derivation to show, such as the element that follows the conflict. Default: the first
   * falsified clause, analysed to the first UIP, and at level 0 to the empty clause.
   */
  readonly analysis?: { readonly chain: readonly ClauseId[]; readonly literals?: Clause };
  /** Stops after this many resolution steps. All numbers give the vertices the same places. */
  readonly steps?: number;
}

/** A graph with more edges is shown without the causes of earlier levels. */
const SHOWN_WHOLE = 24;
/** Of an implication graph with more literals or edges, only the current level and its causes are. */
const IMPLICATIONS_SHOWN_WHOLE = 60;
const MAX_VERTICES = 100;
const MAX_EDGES = 250;
const ORIGIN = { x: 0, y: 0 };

/** For a state in which a clause is falsified. */
export function conflictScene(view: SolverView, options: ConflictOptions = {}): StateScene {
  const chain = chainOf(view, options);
  const { steps = chain.length - 1 } = options;
  if (!(steps >= 0 && steps < chain.length)) {
    throw new InputError(
      `the analysis has ${counted(chain.length - 1, "resolution step")}, not ${steps}`,
    );
  }
  const pivots = pivotsOf(view, chain);
  const graph = readableGraph(view, chain[0], new Set(pivots));
  const subject = "The conflict graph";
  if (graph.vertices.length === 0) return stateScene(subject, view, [text(ORIGIN, [symbol("⊥")])]);

  const { resolvent } = derive(view, chain.slice(0, steps + 1));
  const inner = conflictSide(graph, pivots.slice(0, steps));
  const everyStep = options.steps !== undefined;
  const layout = conflictLayout(view.formula, graph, pivots, { everyStep });
  // A resolved variable can return, and then the resolvent comes from no cut.
  const edgePaint = (from: Literal, to: Literal): Paint =>
    inner.has(to) && resolvent.has(-from) ? CUT_EDGE : EDGE;
  const drawing = graphShapes(view, graph, layout, edgePaint);
  const bounds = boundsOf(drawing);
  const cut = layout.cutBefore(inner);
  const shapes = [...(cut === undefined ? [] : cutShapes(cut, bounds)), ...drawing];
  const captions = captionsOf(view, [...resolvent], steps, chain.length - 1, options);
  captions.forEach((caption, line) => {
    const at = { x: frameOf(bounds).x, y: bounds.bottom + 22 + 14 * line };
    shapes.push({ ...text(at, caption), aside: `caption ${line}` });
  });
  const keys = vertexKeys(view, graph, "conflict level");
  return stateScene(subject, view, shapes, keys, layout.frames);
}

/** The trail, with an edge from each cause to its effect. */
export function implicationScene(view: SolverView): StateScene {
  const subject = "The implication graph";
  if (view.trailLength === 0) {
    const content = view.mode === "UNSAT" ? [symbol("⊥")] : "The trail is empty.";
    return stateScene(subject, view, [text(ORIGIN, content)]);
  }
  const [conflict] = view.falsifiedClauses();
  let graph: ConflictGraph = implicationGraph(view, conflict, () => true);
  if (Math.max(view.trailLength, edgeCount(graph)) > IMPLICATIONS_SHOWN_WHOLE) {
    graph = withinLimits(implicationGraph(view, conflict, (at) => view.levelAt(at) === view.level));
  }
  const layout = conflictLayout(view.formula, graph);
  const shapes = graphShapes(view, graph, layout);
  const shown = allVertices(graph).filter(({ literal }) => view.positionOf(literal) > 0).length;
  if (shown < view.trailLength) {
    const bounds = boundsOf(shapes);
    const note = `${shown} of the ${view.trailLength} assignments`;
    shapes.push(text({ x: frameOf(bounds).x, y: bounds.bottom + 14 }, note, { size: SMALL }));
  }
  const keys = vertexKeys(view, graph, "current level");
  return stateScene(subject, view, shapes, keys, layout.frames);
}

function chainOf(view: SolverView, { analysis }: ConflictOptions): readonly ClauseId[] {
  const [conflict] = view.falsifiedClauses();
  if (conflict === undefined) throw new InputError("no clause is falsified in this state");
  if (!analysis) return defaultChain(view, conflict);
  const { fault } = derive(view, analysis.chain);
  if (fault) throw new InputError(`the chain is no derivation in this state (${fault.rule})`);
  return analysis.chain;
}

function readableGraph(view: SolverView, conflict: ClauseId, pivots: Set<Literal>): ConflictGraph {
  const isResolved = (position: number): boolean => pivots.has(view.literalAt(position));
  const isCurrent = (position: number): boolean => view.levelAt(position) === view.level;
  const whole = conflictGraph(view, conflict, () => true);
  if (edgeCount(whole) <= SHOWN_WHOLE) return whole;
  let graph = conflictGraph(view, conflict, (at) => isResolved(at) || isCurrent(at));
  if (edgeCount(graph) > 2 * SHOWN_WHOLE) {
    // With part of the level left out, only the whole graph knows which vertices are UIPs.
    graph = { ...conflictGraph(view, conflict, isResolved), uips: whole.uips };
  }
  return withinLimits(graph);
}

function withinLimits(graph: ConflictGraph): ConflictGraph {
  checkSize(allVertices(graph).length, MAX_VERTICES, "literals");
  checkSize(edgeCount(graph), MAX_EDGES, "edges");
  return graph;
}

/** The shaded conflict side, the dashed cut and the names of the two sides. */
export function cutShapes(x: number, graph: Bounds): Shape[] {
  const [leftName, rightName] = [[words("reason side")], [words("conflict side")]];
  const [top, bottom] = [graph.top - 20, graph.bottom + 8];
  const right = Math.max(graph.right + 8, x + widthOf(rightName, SMALL) + 12);
  return [
    box(frameOf({ left: x, top, right, bottom }), 0, { fill: "redWash" }),
    vertical(x, top, bottom, { stroke: "red", weight: THICK, dashed: true }),
    text({ x: x - 6, y: top + 9 }, leftName, { size: SMALL, anchor: "end", colour: "muted" }),
    text({ x: x + 6, y: top + 9 }, rightName, { size: SMALL, anchor: "start", colour: "red" }),
  ];
}

function captionsOf(
  view: SolverView,
  resolvent: Literal[],
  steps: number,
  all: number,
  { analysis }: ConflictOptions,
): Label[] {
  const line = (lead: string, clause: Clause): Label[] =>
    wrapped([words(`${lead}: `), ...clauseLabel(view.formula, inTrailOrder(clause, view))]);
  if (steps === 0) return line("Falsified clause", resolvent);
  const whole = counted(all, "resolution step");
  if (steps < all) return line(`After ${steps} of ${whole}`, resolvent);
  const learned = analysis?.literals && [...new Set(analysis.literals)];
  if (learned?.length === resolvent.length) return line(`Learned in ${whole}`, resolvent);
  return [...line(`After ${whole}`, resolvent), ...(learned ? line("Learned", learned) : [])];
}

/** Breaks a long clause into lines, before an ∨. */
function wrapped(label: Label): Label[] {
  const lines: Label[] = [[]];
  for (const span of label) {
    const line = lines[lines.length - 1];
    if (span.text === "∨" && widthOf(line, NORMAL) > 280) lines.push([span]);
    else lines[lines.length - 1] = [...line, span];
  }
  return lines;
}
