/** The learning schemes of Section 4.2.5. Each picks a cut in a conflict graph. */
import type { Clause, Literal } from "../../cdcl-model/formula.js";
import type { Choose } from "../../engine/driver/random.js";
import type { ConflictGraph, Cut } from "./conflict-graph.js";

export const CL_SCHEMES = ["first-new-cut", "decision", "rel-sat", "1uip", "2uip"] as const;
export type ClScheme = (typeof CL_SCHEMES)[number];

export interface SchemeContext {
  isKnown(clause: Clause): boolean;
  levelOfDecision(literal: Literal): number;
}

/** A scheme as a function, like `cutOf`. */
export type CutChoice = (graph: ConflictGraph, context: SchemeContext) => Cut;

/**
 * The paper's nondeterministic scheme, with its choices made at random. It moves back one node at a
 * time, and leaves no edge from the conflict side to the reason side. It stops at each new clause
 * with even odds, so it mostly stays near the conflict, where a clause says the least.
 */
export function randomNewCut(choose: Choose): CutChoice {
  return (graph, context) => {
    const successors = new Map(graph.literals.map((v) => [v, 0]));
    const count = (v: Literal, change: number): void => {
      for (const u of graph.predecessors(v))
        successors.set(u, (successors.get(u) as number) + change);
    };
    for (const v of graph.literals) count(v, 1);
    const isFree = (v: Literal): boolean => successors.get(v) === 0 && !graph.isDecision(v);
    const [cut, free] = [new Set<Literal>(), graph.conflictLiterals.filter(isFree)];
    let found: Cut | undefined;
    while (free.length > 0) {
      const [v] = free.splice(choose(free.length), 1);
      cut.add(v);
      count(v, -1);
      free.push(...graph.predecessors(v).filter(isFree));
      if (context.isKnown(graph.conflictClause(cut))) continue;
      found = new Set(cut);
      if (choose(2) === 0) break;
    }
    return found ?? cut;
  };
}

/** For a graph in which a conflict literal is implied. */
export function cutOf(scheme: ClScheme, graph: ConflictGraph, context: SchemeContext): Cut {
  if (scheme === "decision") return graph.decisionCut();
  const start = graph.conflictLiterals.find((literal) => !graph.isDecision(literal)) as Literal;
  const cut = new Set([start]);
  if (scheme === "first-new-cut") return firstNewCut(graph, cut, context);
  return uipCut(scheme, graph, cut, context);
}

/**
 * Definition 4.8, moving back from Λ̄ breadth first. It ends at the decision cut, which only in CL--
 * can be known already.
 */
function firstNewCut(graph: ConflictGraph, cut: Set<Literal>, context: SchemeContext): Cut {
  const newAfter = (moved: readonly Literal[]): Cut | undefined => {
    const { size } = cut;
    for (const literal of moved) if (!graph.isDecision(literal)) cut.add(literal);
    return cut.size > size ? ifNew() : undefined;
  };
  const ifNew = (): Cut | undefined => {
    const smaller = minimized(graph, cut);
    return context.isKnown(graph.conflictClause(smaller)) ? undefined : smaller;
  };
  let found = ifNew() ?? newAfter(graph.conflictLiterals);
  for (const node of cut) found ??= newAfter(graph.predecessors(node));
  return found ?? cut;
}

/** Definition 4.7. Late nodes go first, so that no removal prevents another. */
function minimized(graph: ConflictGraph, cut: Cut): Cut {
  const frontier = graph.frontier(cut);
  const smaller = new Set(cut);
  for (const v of graph.literals.toReversed()) {
    if (!frontier.has(v) || graph.isDecision(v)) continue;
    if (!graph.predecessors(v).every((predecessor) => frontier.has(predecessor))) continue;
    frontier.delete(v);
    smaller.add(v);
  }
  return smaller;
}

/** rel-sat goes back to the decision of the conflict level, and 2UIP treats the next level too. */
function uipCut(
  scheme: ClScheme,
  graph: ConflictGraph,
  cut: Set<Literal>,
  context: SchemeContext,
): Cut {
  // The level of an implied literal is the highest among the decisions that imply it.
  const levels = new Map<Literal, number>();
  const levelOf = (literal: Literal): number => levels.get(literal) as number;
  const highest = (literals: readonly Literal[]): number =>
    literals.reduce((most, literal) => Math.max(most, levelOf(literal)), 0);
  for (const v of graph.literals) {
    levels.set(
      v,
      graph.isDecision(v) ? context.levelOfDecision(v) : highest(graph.predecessors(v)),
    );
  }
  const moveBackIn = (level: number): void => {
    const open = new Set([...graph.frontier(cut)].filter((v) => levelOf(v) === level));
    for (const v of graph.literals.toReversed()) {
      if (open.size === 1 && scheme !== "rel-sat") return;
      if (graph.isDecision(v) || !open.delete(v)) continue;
      cut.add(v);
      for (const u of graph.predecessors(v)) if (levelOf(u) === level) open.add(u);
    }
  };
  const level = highest(graph.conflictLiterals);
  moveBackIn(level);
  if (scheme !== "2uip") return cut;
  const before = highest([...graph.frontier(cut)].filter((v) => levelOf(v) < level));
  if (before > 0) moveBackIn(before);
  return cut;
}
