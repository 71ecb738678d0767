/** The implication graphs of a deck: each is laid out once, and as much of it as can be read. */
import { elementCount } from "../../cdcl-model/measures.js";
import { cutShapes } from "../kinds/conflict.js";
import {
  allVertices,
  conflictSide,
  edgeCount,
  implicationGraph,
  pivotsOf,
} from "../kinds/conflict-graph.js";
import { type ConflictLayout, conflictLayout } from "../kinds/conflict-layout.js";
import { vertexKeys } from "../kinds/conflict-vertex.js";
import { frameOf, type Size } from "../scene/geometry.js";
import { withLegend } from "../scene/legend.js";
import { FigureTooLarge } from "../scene/scene.js";
import { boundsOf, text } from "../scene/shapes.js";
import { drawingOf } from "./growth.js";
import type { Overlays } from "./overlays.js";
import { type Act, borrowed, type Places, placesIn, withAssertion } from "./places.js";
import { LEGIBLE } from "./slides.js";
import type { Episode } from "./storyboard.js";

/** A graph that would have to shrink more is shown in part. */
const READABLE = 0.65;
/** More vertices or edges do not fit, and take long to lay out. */
const MAX_PARTS = 60;

interface Fitted {
  readonly overlays: Overlays[];
  readonly scale: number;
}

/** From the last episode back, as a later conflict tends to contain the earlier ones. */
export function graphOverlays(episodes: readonly Episode[], room: Size): Overlays[] {
  const acts = episodes.map((episode) => actOf(episode, () => true));
  const overlays: Overlays[] = [];
  for (let end = acts.length; end > 0; end = acts.length - overlays.length) {
    const host = acts[end - 1];
    let start = end - 1;
    while (start > 0 && placesIn(host, acts[start - 1])) start--;
    const together = fitted(acts.slice(start, end), true, room);
    overlays.unshift(...(together.scale >= READABLE ? together : abridged(host, room)).overlays);
  }
  return overlays;
}

function actOf(episode: Episode, expands: (position: number) => boolean): Act {
  return { ...episode, graph: implicationGraph(episode.peak, episode.chain[0], expands) };
}

/** Leaves out earlier levels, then all that is not resolved on, then the room for each cut. */
function abridged(whole: Act, room: Size): Fitted {
  const { peak, chain } = whole;
  const pivots = pivotsOf(peak, chain);
  const parts = [
    () => true,
    (at: number) => peak.levelAt(at) === peak.level,
    (at: number) => at === peak.trailLength,
  ].map((keeps) => actOf(whole, (at) => keeps(at) || pivots.includes(peak.literalAt(at))));
  let best: Fitted = { overlays: [], scale: 0 };
  for (const everyStep of [true, false]) {
    for (const part of parts) {
      // With part of the level left out, only the whole graph knows which vertices are UIPs.
      const graph = { ...part.graph, uips: whole.graph.uips };
      const next = fitted([{ ...part, graph }], everyStep, room);
      if (next.scale >= READABLE) return next;
      // To show less must gain something.
      if (next.scale > (best.scale < LEGIBLE ? 1 : 1.15) * best.scale) best = next;
    }
  }
  if (best.scale >= LEGIBLE) return best;
  const element = elementCount(peak.measures);
  throw new FigureTooLarge(`the graph after element ${element} is too large for a slide`);
}

/** All in the layout of the last. */
function fitted(acts: readonly Act[], everyStep: boolean, room: Size): Fitted {
  const host = acts[acts.length - 1];
  const size = Math.max(allVertices(host.graph).length, edgeCount(host.graph));
  if (size > MAX_PARTS) return { overlays: [], scale: 0 };
  if (size === 0) {
    const bounds = { left: 0, top: 0, right: 1, bottom: 1 };
    return { overlays: acts.map(() => ({ bounds, slides: [] })), scale: 1 };
  }
  const places = acts.map((act) => placesIn(host, act) as Places);
  const uips = acts.flatMap(({ graph }, i) =>
    graph.uips.flatMap((uip) => places[i].get(uip) ?? []),
  );
  const layout = layoutOf({ ...host, graph: { ...host.graph, uips } }, everyStep, room);
  const drawings = acts.map(({ slides, graph }, i) => {
    const own = borrowed(layout, places[i]);
    return slides.map((slide) => ({
      slide,
      shapes: drawingOf(slide, graph, own),
      line: slide.cut && own.cutBefore(conflictSide(graph, slide.cut.pivots)),
    }));
  });
  const inner = boundsOf(drawings.flat().flatMap(({ shapes }) => shapes));
  const tight = { ...inner, top: inner.top + 4, bottom: inner.bottom - 5, right: inner.right - 4 };
  // Where the graph is about to grow, the first slide says how to read it.
  const heading = text({ ...frameOf(inner), y: frameOf(inner).y - 10 }, "Implication graph");
  const key = withLegend([heading], vertexKeys(host.peak, host.graph, "current level"));
  const frames = drawings.map((slides) =>
    slides.map(({ slide, shapes, line }) => {
      if (slide.opens && slide.view.trailLength === 0) return key;
      return line === undefined ? shapes : [...cutShapes(line, tight), ...shapes];
    }),
  );
  const { left, top, right, bottom } = boundsOf(frames.flat(2));
  const bounds = { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
  const { width, height } = frameOf(bounds);
  const scale = Math.min(room.width / width, room.height / height);
  return { overlays: frames.map((slides) => ({ bounds, slides })), scale };
}

/** The columns stand as far apart as the slide allows. */
function layoutOf(act: Act, everyStep: boolean, room: Size): ConflictLayout {
  const { peak, chain } = act;
  const laidOut = (ranksep: number): ConflictLayout => {
    const options = { everyStep, ranksep, nodesep: 5, edgesep: 4 };
    return conflictLayout(peak.formula, withAssertion(act), pivotsOf(peak, chain), options);
  };
  const frames = [...laidOut(0).frames.values()];
  const columns = new Set(frames.map(({ x }) => Math.round(x))).size;
  const spare = 1.1 * room.width - Math.max(...frames.map(({ x, width }) => x + width / 2));
  return laidOut(Math.min(Math.max(spare / columns, 16), 40));
}
