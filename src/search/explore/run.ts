/** The states of the exhaustive adversary, and when two of them are one. */
import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Measures } from "../../cdcl-model/measures.js";
import type { Rank } from "../../cdcl-model/rules.js";
import type { Element } from "../../cdcl-model/trace.js";
import type { Tag } from "../../engine/driver/commands.js";

/**
 * No rule and no cut depends on these, so runs that differ in nothing else have the same futures.
 * They are merged for as long as the schedule cannot tell them apart either.
 */
export const enum Detail {
  None = 0,
  /** The order of the propagations within a level. */
  Order = 1,
  /** The ids of learned clauses. */
  Ids = 2,
  /** The measures and the scheme. */
  Costs = 4,
}

export interface Entry {
  readonly literal: Literal;
  /** 0 for a decision. */
  readonly reason: ClauseId;
  /** Stands for the reason's literals, whatever its id. */
  readonly name: number;
  /** Some of the merged runs have another literal at this position. */
  readonly isVague: boolean;
}

export interface Learned {
  readonly id: ClauseId;
  readonly literals: Clause;
  /** Stands for the literals. No two clauses in a database have the same, as one would be unit. */
  readonly name: number;
  /** `undefined` for a spent clause. */
  readonly tag: Tag | undefined;
  /** Stands for the literals and the tag together. */
  readonly taggedName: number;
}

/** A trace, latest element first. Traces with a common start share it. */
export interface History {
  readonly element: Element;
  readonly before: History | undefined;
}

/** With it, a run also stands for those with deeper cuts: see cut-guard.ts. */
export interface Guard {
  /** The literals that must stay off the trail, in rising order. */
  readonly barred: readonly Literal[];
  /** The most that deeper cuts can have added to the time. */
  readonly slack: number;
}

/** A run up to some point. It stands for all the runs that were merged with it. */
export interface Run {
  readonly trail: readonly Entry[];
  /** By ascending id. */
  readonly learned: readonly Learned[];
  readonly lastId: ClauseId;
  /** The last element was a deletion. */
  readonly reducing: boolean;
  readonly measures: Readonly<Measures>;
  readonly scheme: Rank;
  readonly history: History | undefined;
  /** Whether the merged runs differ in their ids, and in their costs. */
  readonly vague: Detail;
  readonly guard: Guard | undefined;
}

/** `run`, as it stands for `other` too. They have the same key. */
export function merged(run: Run, other: Run): Run {
  const hasSameIds =
    run.lastId === other.lastId &&
    run.learned.every(
      ({ id, name }, i) => id === other.learned[i].id && name === other.learned[i].name,
    );
  let vague = run.vague | other.vague | (hasSameIds ? Detail.None : Detail.Ids);
  if (!(vague & Detail.Costs) && !hasSameCosts(run, other)) vague |= Detail.Costs;
  const becomesVague = ({ literal, isVague }: Entry, i: number): boolean =>
    !isVague && (other.trail[i].isVague || other.trail[i].literal !== literal);
  const trail = run.trail.some(becomesVague)
    ? Array.from(run.trail, (each, i) => (becomesVague(each, i) ? vagueEntry(each) : each))
    : run.trail;
  // A spread would give the run another shape in V8, which slows all code that reads runs.
  const { learned, lastId, reducing, measures, scheme, history, guard } = run;
  return { trail, learned, lastId, reducing, measures, scheme, history, vague, guard };
}

function vagueEntry({ literal, reason, name }: Entry): Entry {
  return { literal, reason, name, isVague: true };
}

function hasSameCosts(a: Run, b: Run): boolean {
  const others = Object.values(b.measures);
  return a.scheme === b.scheme && Object.values(a.measures).every((each, i) => each === others[i]);
}

/** Of a run that stands for deeper cuts, a bound on their times. */
export function timeOf({ measures, guard }: Run): number {
  return measures.time + (guard?.slack ?? 0);
}

export function traceOf({ history }: Run): Element[] {
  const elements: Element[] = [];
  for (let at = history; at; at = at.before) elements.push(at.element);
  return elements.reverse();
}
