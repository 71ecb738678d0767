/**
 * Where a literal stands when the layout was made for another: the asserted literal takes the place
 * of its opposite, and a conflict borrows the layout of a later one on the same variables.
 */
import type { Literal } from "../../cdcl-model/formula.js";
import { allVertices, type ConflictGraph, FALSUM, pivotsOf } from "../kinds/conflict-graph.js";
import type { ConflictLayout } from "../kinds/conflict-layout.js";
import type { Episode } from "./storyboard.js";

/** An episode, and as much of its graph as is shown. */
export interface Act extends Episode {
  readonly graph: ConflictGraph;
}

/** For each literal of one graph, that of another whose place it takes. */
export type Places = ReadonlyMap<Literal, Literal>;

/** All edges that need room: those of the graph, and those that the asserted literal will have. */
export function withAssertion({ graph, asserting = [] }: Act): ConflictGraph {
  const negations = asserting.map((literal) => -literal);
  const uip = negations.pop();
  const vertices = graph.vertices.map((vertex) =>
    vertex.literal === uip
      ? { ...vertex, causes: [...new Set([...vertex.causes, ...negations])] }
      : vertex,
  );
  return { ...graph, vertices };
}

/** By variable, if the host has every edge and every cut of the guest. */
export function placesIn(host: Act, guest: Act): Places | undefined {
  const [own, other] = [guest, host].map(({ graph }) => graph.vertices.at(-1)?.literal);
  if (own && Math.abs(own) !== Math.abs(other ?? 0)) return undefined;
  const hosts = new Map(allVertices(withAssertion(host)).map((each) => [each.literal, each]));
  const places = new Map([[FALSUM, FALSUM]]);
  const guests = allVertices(withAssertion(guest));
  for (const { literal } of guests) {
    const place = literal === own ? other : host.peak.positionOf(literal) > 0 ? literal : -literal;
    if (!place || !hosts.has(place)) return undefined;
    places.set(literal, place);
  }
  const placeOf = (literal: Literal): Literal => places.get(literal) as Literal;
  const hasEdges = guests.every(({ literal, causes }) =>
    causes.every((cause) => hosts.get(placeOf(literal))?.causes.includes(placeOf(cause))),
  );
  const pivots = pivotsOf(host.peak, host.chain);
  const hasCuts = pivotsOf(guest.peak, guest.chain).every((each, i) => placeOf(each) === pivots[i]);
  return hasEdges && hasCuts ? places : undefined;
}

/** The host's layout, in the literals of the guest. */
export function borrowed(layout: ConflictLayout, places: Places): ConflictLayout {
  const guests = new Map([...places].map(([guest, host]) => [host, guest]));
  const frames = [...layout.frames].flatMap(([host, frame]) => {
    const guest = guests.get(host);
    return guest === undefined ? [] : [[guest, frame] as const];
  });
  const edges = layout.edges.flatMap((edge) => {
    const [from, to] = [guests.get(edge.from), guests.get(edge.to)];
    return from === undefined || to === undefined ? [] : [{ ...edge, from, to }];
  });
  return {
    frames: new Map(frames),
    edges,
    cutBefore: (side) =>
      layout.cutBefore(new Set([...side].map((guest) => places.get(guest) as Literal))),
  };
}
