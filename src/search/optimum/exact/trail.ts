/** A trail as a list that shares its start with the trails that it grew from. */
import { atMostOne, type Mask, negated } from "../masks/masks.js";

export interface Trail {
  /** The latest assignment. */
  readonly literal: Mask;
  /** 0 for a decision. */
  readonly reason: Mask;
  readonly level: number;
  /** All the literals that the trail makes false. */
  readonly falses: Mask;
  readonly before: Trail | undefined;
}

export const EMPTY: Trail = { literal: 0, reason: 0, level: 0, falses: 0, before: undefined };

export function extended(before: Trail, literal: Mask, reason: Mask): Trail {
  const level = before.level + (reason === 0 ? 1 : 0);
  return { literal, reason, level, falses: before.falses | negated(literal), before };
}

/** The start of a trail, up to the end of a level. */
export function upToLevel(trail: Trail, level: number): Trail {
  let start = trail;
  while (start.level > level && start.before) start = start.before;
  return start;
}

/** The decisions in their order, and the reasons. */
export function splitTrail(trail: Trail): [decisions: Mask[], reasons: Mask[]] {
  const decisions: Mask[] = [];
  const reasons: Mask[] = [];
  for (let at = trail; at.before; at = at.before) {
    if (at.reason === 0) decisions.push(at.literal);
    else reasons.push(at.reason);
  }
  return [decisions.reverse(), reasons];
}

/**
 * A trail with these decisions and reasons. They fix each literal's level, and leave open only the
 * order within a level. No scheme depends on that: a UIP is a dominator of the implication graph.
 */
export function trailWith(decisions: readonly Mask[], reasons: readonly Mask[]): Trail {
  let trail = EMPTY;
  for (let level = 0; level <= decisions.length; level++) {
    if (level > 0) trail = extended(trail, decisions[level - 1], 0);
    for (let old: Trail | undefined; old !== trail; ) {
      old = trail;
      for (const reason of reasons) {
        const open = reason & ~trail.falses;
        if (atMostOne(open) && !(negated(open) & trail.falses)) {
          trail = extended(trail, open, reason);
        }
      }
    }
  }
  return trail;
}
