/** Optimal black pebblings of small graphs, by breadth-first search over sets of pebbles. */
import { InputError, LimitError } from "../cdcl-model/errors.js";
import { IntBuffer } from "../cdcl-model/int-buffer.js";
import { type AnyDag, checkParameter } from "./dag.js";
import type { Pebbling } from "./game.js";
import { ancestorSets, countOf, highestOf, predecessorSets, setOf } from "./vertex-sets.js";

/** A graph of up to 26 vertices has no more positions than this. */
const MAX_POSITIONS = 2 ** 25;

export interface OptimalPebbling {
  readonly space: number;
  /** No black pebbling in that space reaches a sink in fewer moves. */
  readonly pebbling: Pebbling;
}

/**
 * A shortest black pebbling for each space, from the pebbling number to `fewestPlacements`.
 * Each is searched for when it is asked for.
 * @throws LimitError above 32 vertices, and above 26 if the search meets too many positions
 */
export function* optimalPebblings(dag: AnyDag): Generator<OptimalPebbling> {
  const fewest = fewestPlacements(dag);
  let pebbling: Pebbling | undefined;
  for (let space = 1; space <= fewest; space++) {
    // Once each vertex is pebbled only once, another pebble can only save a removal.
    if (pebbling?.filter((move) => move > 0).length === fewest) {
      const lastRemoval = pebbling.findLastIndex((move) => move < 0);
      pebbling = pebbling.toSpliced(lastRemoval, 1);
    } else pebbling = search(dag, space);
    if (pebbling) yield { space, pebbling };
  }
}

/** The vertices from which a sink is reached, for the sink with the fewest. With one sink, all. */
export function fewestPlacements(dag: AnyDag): number {
  const ancestors = ancestorSets(dag);
  return 1 + Math.min(...dag.sinks.map((z) => countOf(ancestors[z - 1])));
}

/** The least space of any black pebbling. Pebbles do not slide. */
export function pebblingNumber(dag: AnyDag): number {
  const [least] = optimalPebblings(dag);
  return least.space;
}

/**
 * A black pebbling with the fewest moves among those of at most this space.
 * @throws InputError with the pebbling number, if there is none
 */
export function shortestPebbling(dag: AnyDag, space: number): Pebbling {
  checkParameter("the space", space, 1);
  const usable = Math.min(space, fewestPlacements(dag));
  for (const optimal of optimalPebblings(dag)) {
    if (optimal.space > space) {
      throw new InputError(
        `no pebbling has space ${space}: the pebbling number is ${optimal.space}`,
      );
    }
    if (optimal.space === usable) return optimal.pebbling;
  }
  throw new Error("a pebble for each vertex is always enough");
}

/**
 * A removal can wait until its pebble is wanted. So a step is one placement, after one removal if
 * all pebbles are in use, and the fewest steps give the fewest moves.
 */
function search(dag: AnyDag, space: number): Pebbling | undefined {
  const needs = predecessorSets(dag);
  const sinks = setOf(dag.sinks);
  const last = dag.size - 1;
  const queue = new Queue(last);
  for (let at = 0; at < queue.positions.length; at++) {
    const position = queue.positions.data[at];
    const isFull = countOf(position) === space;
    for (let v = last; v >= 0; v--) {
      if ((position >> v) & 1 || needs[v] & ~position) continue;
      const spare = position & ~needs[v];
      if (isFull && !spare) continue;
      if ((sinks >> v) & 1) {
        return [...queue.movesTo(at), ...(isFull ? [-highestOf(spare)] : []), v + 1];
      }
      const placed = position | (1 << v);
      if (!isFull) queue.offer(placed, at);
      else for (let rest = spare; rest; rest &= rest - 1) queue.offer(placed ^ (rest & -rest), at);
    }
  }
  return undefined;
}

/** The positions found so far, from the empty one on, each with the one that it was found from. */
class Queue {
  readonly positions = new IntBuffer();
  private readonly origins = new IntBuffer();
  private readonly seen: Int32Array;

  constructor(bits: number) {
    this.seen = new Int32Array(Math.ceil(2 ** bits / 32));
    this.offer(0, 0);
  }

  offer(position: number, origin: number): void {
    const bit = 1 << (position & 31);
    if (this.seen[position >> 5] & bit) return;
    if (this.positions.length === MAX_POSITIONS) {
      const pebbles = `${countOf(position)} pebbles`;
      throw new LimitError(
        `with ${pebbles} the search passes its limit of ${MAX_POSITIONS} positions`,
      );
    }
    this.seen[position >> 5] |= bit;
    this.positions.push(position);
    this.origins.push(origin);
  }

  movesTo(index: number): number[] {
    const { data } = this.positions;
    const moves: number[] = [];
    for (let at = index; at > 0; at = this.origins.data[at]) {
      const [before, after] = [data[this.origins.data[at]], data[at]];
      moves.push(highestOf(after & ~before));
      if (before & ~after) moves.push(-highestOf(before & ~after));
    }
    return moves.reverse();
  }
}
