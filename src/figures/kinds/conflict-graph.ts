/** The conflict graph of Section 2.4, as a graph: `conflict.ts` draws it. */

import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import { clauseOf, type SolverView } from "../../cdcl-model/view.js";
import { inTrailOrder } from "../../search/complete/listing-lines.js";

/** The vertex in which the two conflict literals meet. */
export const FALSUM: Literal = 0;

export interface ConflictVertex {
  readonly literal: Literal;
  readonly level: number;
  readonly isDecision: boolean;
  /** The literals that imply it. None are listed if it is `pruned`. */
  readonly causes: readonly Literal[];
  /** It has causes, but they are left out. */
  readonly pruned: boolean;
}

export interface ConflictGraph {
  /** In the order of the trail. The last is the opposite of the conflict literal. */
  readonly vertices: readonly ConflictVertex[];
  /** From the first UIP back to the last decision. At level 0 there is none. */
  readonly uips: readonly Literal[];
  /** Of an implication graph: the assignments that lead to no conflict, in the order of the trail. */
  readonly bystanders?: readonly ConflictVertex[];
}

/** @param expands whether to show the causes of the literal at a position of the trail */
export function conflictGraph(
  view: SolverView,
  conflict: ClauseId,
  expands: (position: number) => boolean,
): ConflictGraph {
  const falsified = clauseOf(view, conflict);
  const last = falsified.reduce(
    (latest, literal) => Math.max(latest, -view.positionOf(literal)),
    0,
  );
  if (last === 0) return { vertices: [], uips: [] };
  const { level } = view;
  const opposite = -view.literalAt(last);
  const causes = causesOf(view, conflict, opposite);
  const vertices: ConflictVertex[] = [
    { literal: opposite, level, isDecision: false, causes, pruned: false },
  ];
  const uips: Literal[] = [];
  const pending = new Set([-opposite, ...causes]);
  let atConflictLevel = [...pending].filter((literal) => isCurrent(view, literal)).length;

  for (let position = last; pending.size > 0; position--) {
    const literal = view.literalAt(position);
    if (!pending.delete(literal)) continue;
    if (isCurrent(view, literal) && --atConflictLevel === 0 && level > 0) uips.push(literal);
    const vertex = vertexAt(view, position, expands(position));
    vertices.push(vertex);
    for (const cause of vertex.causes) {
      if (!pending.has(cause) && isCurrent(view, cause)) atConflictLevel++;
      pending.add(cause);
    }
  }
  return { vertices: vertices.reverse(), uips };
}

/** The conflict graph, if there is a conflict, and all else that `expands` selects, with its causes. */
export function implicationGraph(
  view: SolverView,
  conflict: ClauseId | undefined,
  expands: (position: number) => boolean,
): Required<ConflictGraph> {
  const graph = conflict ? conflictGraph(view, conflict, expands) : { vertices: [], uips: [] };
  const inConflict = new Set(graph.vertices.map(({ literal }) => literal));
  const causes = new Set<Literal>();
  const bystanders: ConflictVertex[] = [];
  for (let at = view.trailLength; at > 0; at--) {
    const literal = view.literalAt(at);
    if (inConflict.has(literal) || !(expands(at) || causes.has(literal))) continue;
    const vertex = vertexAt(view, at, expands(at));
    bystanders.push(vertex);
    for (const cause of vertex.causes) causes.add(cause);
  }
  return { ...graph, bystanders: bystanders.reverse() };
}

export function allVertices({ vertices, bystanders = [] }: ConflictGraph): ConflictVertex[] {
  return [...vertices, ...bystanders];
}

export function edgeCount(graph: ConflictGraph): number {
  return allVertices(graph).reduce((sum, { causes }) => sum + causes.length, 0);
}

/** The literals of the trail on which a chain resolves. */
export function pivotsOf(view: SolverView, chain: readonly ClauseId[]): Literal[] {
  return chain.slice(1).map((id) => view.literalAt(view.propagatedBy(id)));
}

/** The vertices to the right of the cut that resolves on these literals. */
export function conflictSide(
  { vertices }: ConflictGraph,
  pivots: readonly Literal[],
): Set<Literal> {
  return new Set([FALSUM, vertices[vertices.length - 1].literal, ...pivots]);
}

/** The clause after each resolution step of a chain. */
export function resolventsOf(view: SolverView, chain: readonly ClauseId[]): Clause[] {
  let resolvent: Clause = clauseOf(view, chain[0]);
  return pivotsOf(view, chain).map((pivot, step) => {
    const both = [...resolvent, ...clauseOf(view, chain[step + 1])];
    const rest = both.filter((literal) => Math.abs(literal) !== Math.abs(pivot));
    resolvent = inTrailOrder(rest, view);
    return resolvent;
  });
}

/**
 * The chain of a conflict that no element analyses: to the first UIP, and at level 0 on to the
 * empty clause.
 */
export function defaultChain(view: SolverView, conflict: ClauseId): ClauseId[] {
  const { vertices, uips } = conflictGraph(view, conflict, (at) => view.levelAt(at) === view.level);
  const resolved = vertices
    .slice(vertices.findIndex(({ literal }) => literal === uips[0]) + 1, -1)
    .map(({ literal }) => view.reasonAt(view.positionOf(literal)) as ClauseId);
  return [conflict, ...resolved.reverse()];
}

export function vertexAt(view: SolverView, position: number, expanded: boolean): ConflictVertex {
  const literal = view.literalAt(position);
  const reason = view.reasonAt(position);
  const causes = reason === null ? [] : causesOf(view, reason, literal);
  return {
    literal,
    level: view.levelAt(position),
    isDecision: reason === null,
    causes: expanded ? causes : [],
    pruned: !expanded && causes.length > 0,
  };
}

function causesOf(view: SolverView, reason: ClauseId, implied: Literal): Literal[] {
  return clauseOf(view, reason)
    .filter((literal) => literal !== implied)
    .map((literal) => -literal);
}

function isCurrent(view: SolverView, literal: Literal): boolean {
  return view.levelAt(view.positionOf(literal)) === view.level;
}
