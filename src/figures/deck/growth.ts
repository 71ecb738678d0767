/** The part of an episode's graph that one slide shows. */
import type { Literal } from "../../cdcl-model/formula.js";
import {
  allVertices,
  type ConflictGraph,
  type ConflictVertex,
  conflictSide,
  FALSUM,
  vertexAt,
} from "../kinds/conflict-graph.js";
import type { ConflictLayout } from "../kinds/conflict-layout.js";
import { CUT_EDGE, EDGE, graphShapes } from "../kinds/conflict-vertex.js";
import type { Frame } from "../scene/geometry.js";
import type { Paint, Shape } from "../scene/shapes.js";
import type { Slide } from "./slides.js";

const NEW: Paint = { stroke: "blue", weight: 1.2 };

/** By the literal whose place each takes in the layout. */
function verticesOn(slide: Slide, graph: ConflictGraph): Map<Literal, ConflictVertex> {
  const { view } = slide;
  const opposite = graph.vertices.at(-1);
  const shown = new Map<Literal, ConflictVertex>();
  for (const vertex of allVertices(graph)) {
    const position = view.positionOf(vertex.literal);
    if (vertex === opposite ? slide.showsConflict : position > 0) shown.set(vertex.literal, vertex);
    else if (vertex !== opposite && position < 0) {
      shown.set(vertex.literal, vertexAt(view, -position, true));
    }
  }
  return shown;
}

export function drawingOf(slide: Slide, graph: ConflictGraph, layout: ConflictLayout): Shape[] {
  const { view, cut, assigned, showsConflict } = slide;
  const shown = verticesOn(slide, graph);
  const inner = cut && conflictSide(graph, cut.pivots);
  const isAside = (literal: Literal): boolean =>
    cut !== undefined && graph.bystanders?.some((each) => each.literal === literal) === true;
  const edgePaint = (from: Literal, to: Literal): Paint | undefined => {
    const head = shown.get(to);
    if (to === FALSUM ? !showsConflict : !head?.causes.includes(from)) return undefined;
    if (inner?.has(to) && cut?.resolvent.includes(-from)) return CUT_EDGE;
    if (head && head.literal === assigned) return NEW;
    return isAside(to) ? { stroke: "rule" } : EDGE;
  };
  const emphasisOf = (literal: Literal): Paint => {
    if (literal === assigned) return { fill: "blueFill" };
    if (inner?.has(literal)) return { fill: "redWash", stroke: "red" };
    return isAside(literal) ? { fill: "paper", stroke: "rule" } : {};
  };
  const frameAt = (place: Literal): Frame => layout.frames.get(place) as Frame;
  const frames = new Map([...shown].map(([place, { literal }]) => [literal, frameAt(place)]));
  if (showsConflict) frames.set(FALSUM, frameAt(FALSUM));
  const part = { vertices: [...shown.values()], uips: cut ? graph.uips : [] };
  return graphShapes(view, part, { frames, edges: layout.edges }, edgePaint, emphasisOf);
}
