/** The graph of a pebbling formula, with its pebbles, half pebbles and assigned values. */

import type { SolverView } from "../../cdcl-model/view.js";
import type { SubstitutedDag } from "../../pebbling/annotation.js";
import type { AnyDag, Vertex } from "../../pebbling/dag.js";
import { type Interval, isIn, numbersIn, partOf } from "../interval.js";
import { dagLayout } from "./dag-layout.js";
import { vertexKeys, vertexName, vertexShapes, vertexStates } from "./pebble-marks.js";
import { type StateScene, stateScene } from "./state-scene.js";

const MAX_VERTICES = 300;

/** @param part the vertices to draw. Default: all. */
export function pebblesScene(view: SolverView, dag: SubstitutedDag, part?: Interval): StateScene {
  const shown = partOf({ from: 1, to: dag.size }, MAX_VERTICES, "vertices", part);
  const { frames, badges, hub, arrows, keys } = dagLayout(dag, shown);
  const stateOf = vertexStates(view, dag.substitution);
  const cutOff = cutOffIn(dag, shown, hub);
  const vertices = numbersIn(shown);
  const looks = vertices.map((v) => ({
    ...stateOf(v),
    isSource: dag.isSource(v),
    isCutOff: cutOff.has(v),
  }));
  const discs = vertices.flatMap((v, i) =>
    vertexShapes(frames[i], badges[i], vertexName(dag, v), looks[i]),
  );
  const legend = [...vertexKeys(looks), ...keys];
  const places = new Map(vertices.map((v, i) => [v, frames[i]]));
  return stateScene("The graph and its pebbles", view, [...arrows, ...discs], legend, places);
}

/** The ends of the edges that leave a part. */
function cutOffIn(dag: AnyDag, part: Interval, hub: Vertex | undefined): Set<Vertex> {
  const ends = new Set<Vertex>();
  for (let v = part.from; v <= dag.size; v++) {
    for (const u of dag.predecessors(v)) {
      if (u !== hub && isIn(part, u) !== isIn(part, v)) ends.add(u).add(v);
    }
  }
  return ends;
}
