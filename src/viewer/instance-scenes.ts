/** The figures of an instance. Of a large one they show the part where the solver is at work. */

import type { Literal } from "../cdcl-model/formula.js";
import type { SolverView } from "../cdcl-model/view.js";
import type { Instance } from "../figures/instance.js";
import type { Interval } from "../figures/interval.js";
import { gridScene } from "../figures/kinds/grid.js";
import { pebblesScene } from "../figures/kinds/pebbles.js";
import type { StateScene } from "../figures/kinds/state-scene.js";
import { treeScene, visitedNode } from "../figures/kinds/tree.js";
import { FigureTooLarge } from "../figures/scene/scene.js";
import { DAG_KEY, TREE_KEY } from "../pebbling/annotation.js";
import { XOR } from "../pebbling/substitution.js";
import { GRID_KEY } from "../tseitin/annotation.js";
import type { Timeline } from "./timeline.js";

/** The moment that the page shows. */
export interface Now {
  readonly timeline: Timeline;
  readonly moment: number;
  readonly view: SolverView;
}

/** A figure, with the part at which the solver is at work, which the page keeps in sight. */
export interface Focused {
  readonly scene: StateScene;
  readonly focus?: number;
}

/** A graph up to the first size is drawn whole. The parts are what is laid out without a delay. */
const WHOLE = 160;
const VERTICES = 66;
const NODES = 60;
const COLUMNS = 12;
/** How many elements ahead to look for a decision, when the trail has none. */
const HORIZON = 1000;

const FIGURES = [
  { name: "Graph", key: DAG_KEY, draw: drawGraph },
  { name: "Tree", key: TREE_KEY, draw: drawTree },
  { name: "Grid", key: GRID_KEY, draw: drawGrid },
] as const;

export function figuresOf(instance: Instance): (typeof FIGURES)[number][] {
  return FIGURES.filter(({ key }) => instance.has(key));
}

const tooWide = new WeakSet<Instance>();

function drawGraph(now: Now): Focused {
  const { instance } = now.timeline;
  const dag = instance.dag();
  const { substitution = XOR } = dag;
  // The source ∗ of r(G) takes part in nearly every conflict, and so marks no place.
  const isPlace = (literal: Literal): boolean =>
    !/^starx*$/.test(dag.nameOf(substitution.vertexOf(literal)));
  const vertex = substitution.vertexOf(decisionAt(now, isPlace));
  const isWhole = dag.size <= WHOLE && !tooWide.has(instance);
  const part = around(vertex, 1, dag.size, isWhole ? dag.size : VERTICES);
  try {
    return { scene: pebblesScene(now.view, dag, part), focus: vertex };
  } catch (error) {
    if (!isWhole || !(error instanceof FigureTooLarge)) throw error;
    tooWide.add(instance);
    return drawGraph(now);
  }
}

function drawTree({ timeline, moment, view }: Now): Focused {
  const tree = timeline.instance.tree();
  const stack = timeline.calls.stackAt(moment).map(({ label }) => label);
  const visited = visitedNode(tree, stack);
  const focus = visited ?? tree.order;
  return { scene: treeScene(view, tree, visited, around(focus, 1, tree.order, NODES)), focus };
}

function drawGrid(now: Now): Focused {
  const grid = now.timeline.instance.grid();
  const focus = Math.abs(decisionAt(now));
  const part = around(grid.edge(focus).column, 0, grid.columns - 1, COLUMNS);
  return { scene: gridScene(now.view, grid, part), focus };
}

/** The last decision on the trail, or else the next to come, or else the last variable. */
function decisionAt({ timeline, moment, view }: Now, counts = (_: Literal) => true): Literal {
  for (let position = view.trailLength; position > 0; position--) {
    const literal = view.literalAt(position);
    if (view.reasonAt(position) === null && counts(literal)) return literal;
  }
  for (const element of timeline.elements.slice(moment, moment + HORIZON)) {
    if (element.kind === "decide" && counts(element.literal)) return element.literal;
  }
  return view.formula.variables;
}

/** `length` numbers from `least` to `most`. They move in jumps, so the picture mostly stands still. */
function around(focus: number, least: number, most: number, length: number): Interval {
  const jump = Math.ceil(length / 3);
  const wanted = least + (Math.floor((focus - least) / jump) - 1) * jump;
  const from = Math.max(least, Math.min(wanted, most - length + 1));
  return { from, to: Math.min(most, from + length - 1) };
}
