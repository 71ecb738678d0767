/** Consecutive conflicts as a resolution DAG, like the paper's Figure 2. */
import { InputError } from "../../cdcl-model/errors.js";
import type { ClauseId, Formula } from "../../cdcl-model/formula.js";
import type { Point } from "../scene/geometry.js";
import { arrowKey, type Key, withLegend } from "../scene/legend.js";
import { arrow } from "../scene/routes.js";
import { checkSize, type Scene, sceneOf } from "../scene/scene.js";
import { boundsOf, box, type Shape } from "../scene/shapes.js";
import type { AnalysedConflict } from "./analysed-conflict.js";
import {
  CLAUSES,
  CORNER,
  type Inlet,
  importsOf,
  LANE,
  type Panel,
  panelOf,
  REASON,
  STEP,
  trailHeight,
} from "./resolution-panel.js";

const MAX_STEPS = 40;

const KEYS: readonly Key[] = [
  ...Object.entries(CLAUSES).map(([role, paint]): Key => [(frame) => [box(frame, 2, paint)], role]),
  arrowKey(STEP, "resolution"),
  arrowKey(REASON, "reason"),
];

export function resolutionScene(formula: Formula, conflicts: readonly AnalysedConflict[]): Scene {
  if (conflicts.length === 0) throw new InputError("there is no conflict to draw");
  for (const { pivots } of conflicts)
    checkSize(pivots.length, MAX_STEPS, "steps in one derivation");
  const y = Math.max(...conflicts.map(trailHeight));
  const panels: Panel[] = [];
  const outlets = new Map<ClauseId, Point>();
  let x = 0;
  for (const conflict of conflicts) {
    const earlier = new Set(outlets.keys());
    x += LANE * new Set(importsOf(conflict, earlier)).size;
    const panel = panelOf(formula, conflict, { x, y }, earlier);
    panels.push(panel);
    if (conflict.learned) outlets.set(conflict.learned.id, panel.outlet);
    x = boundsOf(panel.shapes).right + 14;
  }
  const shapes = [...linksOf(panels, outlets), ...panels.flatMap((panel) => panel.shapes)];
  const [first, last] = [conflicts[0].after, conflicts[conflicts.length - 1].after];
  const title = `The resolution DAG of the conflicts after elements ${first} to ${last}`;
  return sceneOf(title, withLegend(shapes, KEYS));
}

/** Each learned clause runs below the panels in a lane of its own, and up to where it is used. */
function linksOf(panels: readonly Panel[], outlets: ReadonlyMap<ClauseId, Point>): Shape[] {
  const lanes = lanesOf(panels, outlets);
  return panels.flatMap(({ inlets }) => {
    const ids = [...new Set(inlets.toSorted((a, b) => b.at.y - a.at.y).map(({ id }) => id))];
    return ids.flatMap((id, index) => {
      const own = inlets.filter((inlet) => inlet.id === id).sort((a, b) => b.at.y - a.at.y);
      const x = own[0].at.x - 5 - LANE * (index + 1);
      return branches(outlets.get(id) as Point, { x, y: lanes.get(id) as number }, own);
    });
  });
}

/** For each clause that is used, a y below the panels that it passes and the lanes that it meets. */
function lanesOf(
  panels: readonly Panel[],
  outlets: ReadonlyMap<ClauseId, Point>,
): Map<ClauseId, number> {
  const runs = [...outlets].map(([id, outlet]) => ({
    id,
    from: panels.findIndex((panel) => panel.outlet === outlet),
    to: panels.findLastIndex(({ inlets }) => inlets.some((inlet) => inlet.id === id)),
  }));
  const floors = panels.map(({ outlet }) => outlet.y + 4);
  const lanes = new Map<ClauseId, number>();
  for (const { id, from, to } of runs.sort((a, b) => a.to - a.from - (b.to - b.from))) {
    if (to < 0) continue;
    const y = Math.max(...floors.slice(from, to)) + LANE;
    floors.fill(y, from, to);
    lanes.set(id, y);
  }
  return lanes;
}

/** From an outlet along a lane to `foot`, and from there up or down to each inlet. */
function branches(outlet: Point, foot: Point, inlets: readonly Inlet[]): Shape[] {
  const steps = inlets.filter(({ isReason }) => !isReason);
  const turn = ({ at }: Inlet): Point[] => [{ x: foot.x, y: at.y }, at];
  const trunk = [outlet, { x: outlet.x, y: foot.y }, foot];
  return inlets.flatMap((inlet) => {
    if (!inlet.isReason) return arrow([...trunk, ...turn(inlet)], STEP, CORNER);
    if (steps.length === 0) return arrow([...trunk, ...turn(inlet)], REASON, CORNER);
    // Dashes on top of the solid edge would blur it, so they start where it turns off.
    const fork = { x: foot.x, y: Math.min(foot.y, steps[0].at.y) + CORNER };
    return arrow([fork, ...turn(inlet)], REASON, CORNER);
  });
}
