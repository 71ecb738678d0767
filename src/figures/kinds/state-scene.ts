import { elementCount } from "../../cdcl-model/measures.js";
import type { SolverView } from "../../cdcl-model/view.js";
import type { Frame } from "../scene/geometry.js";
import { type Key, withLegend } from "../scene/legend.js";
import { type Scene, sceneOf } from "../scene/scene.js";
import type { Shape } from "../scene/shapes.js";

/** A figure of one state, in which the page can point at a part. */
export interface StateScene extends Scene {
  /** Where each literal, vertex, node or variable stands, by its number. */
  readonly frames: ReadonlyMap<number, Frame>;
}

export function stateScene(
  subject: string,
  view: SolverView,
  shapes: readonly Shape[],
  keys: readonly Key[] = [],
  frames: StateScene["frames"] = new Map(),
): StateScene {
  const title = `${subject} after element ${elementCount(view.measures)}`;
  return { ...sceneOf(title, withLegend(shapes, keys)), frames };
}
