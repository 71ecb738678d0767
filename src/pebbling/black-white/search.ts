/**
 * Optimal black-white pebblings of small graphs, by A*.
 *
 * Played backwards with the colours swapped, a pebbling is again legal. So the search starts with a
 * white pebble on a sink, and ends when no white one is left. Every pebble that it places is also
 * removed, so the fewest placements give the fewest moves.
 */
import { InputError, LimitError } from "../../cdcl-model/errors.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { type Node, StateTable } from "../../collections/state-table.js";
import { type AnyDag, checkParameter } from "../dag.js";
import { fewestPlacements } from "../exact-search.js";
import { coloured, type Move } from "../game.js";
import { ancestorSets, countOf, highestOf, predecessorSets, setOf } from "../vertex-sets.js";

const MAX_POSITIONS = 2 ** 24;

export interface OptimalBlackWhitePebbling {
  readonly space: number;
  /** No complete pebbling in that space has fewer. */
  readonly moves: readonly Move[];
}

/**
 * A shortest complete pebbling for each space, from the black-white pebbling number up to the first
 * space in which no vertex is pebbled twice. Each is searched for when it is asked for.
 * @throws LimitError above 32 vertices, and if the search meets too many positions
 */
export function* optimalBlackWhitePebblings(dag: AnyDag): Generator<OptimalBlackWhitePebbling> {
  const fewestMoves = 2 * fewestPlacements(dag) - 1;
  for (let space = 1; ; space++) {
    const moves = shortest(dag, space);
    if (moves) yield { space, moves };
    if (moves?.length === fewestMoves) return;
  }
}

/** The least space of any pebbling that ends with a black pebble on a sink and no other. */
export function blackWhiteNumber(dag: AnyDag): number {
  const [least] = optimalBlackWhitePebblings(dag);
  return least.space;
}

/**
 * A complete pebbling with the fewest moves among those of at most this space.
 * @throws InputError with the black-white pebbling number, if there is none
 */
export function shortestBlackWhitePebbling(dag: AnyDag, space: number): readonly Move[] {
  checkParameter("the space", space, 1);
  const moves = shortest(dag, space);
  if (moves) return moves;
  const least = `the black-white pebbling number is ${blackWhiteNumber(dag)}`;
  throw new InputError(`no pebbling has space ${space}: ${least}`);
}

/** Whether a pebbling in this space visits a sink: it starts and ends with no pebble at all. */
export function canVisit(dag: AnyDag, space: number, maxPositions = MAX_POSITIONS): boolean {
  return new Search(dag, space, "visit", maxPositions).run() !== undefined;
}

function shortest(dag: AnyDag, space: number): Move[] | undefined {
  const search = new Search(dag, space, "stay", MAX_POSITIONS);
  const end = search.run();
  return end === undefined ? undefined : coloured(dag, search.movesBackFrom(end));
}

/**
 * A step removes a black pebble, or settles a vertex: it places a black pebble there, or removes the
 * white one. A white pebble can wait until it is needed, so it comes with the step that needs it.
 */
class Search {
  private readonly space: number;
  /** For each bit, the predecessors of its vertex, and all the ancestors. */
  private readonly needs: Int32Array;
  private readonly ancestors: Int32Array;
  /** On a visit, the sink's white pebble only marks the goal. It takes no room until it is settled. */
  private readonly weightless: number;
  private readonly maxPositions: number;
  /** A position is its black and its white pebbles, and its cost is the number of placements. */
  private readonly positions = new StateTable();
  private readonly key = new IntBuffer();
  /** At index k, the positions from which k placements in all may do, each with its own count. */
  private readonly open: (IntBuffer | undefined)[] = [];

  constructor(dag: AnyDag, space: number, goal: "stay" | "visit", maxPositions: number) {
    this.space = space;
    this.needs = predecessorSets(dag);
    this.ancestors = ancestorSets(dag);
    this.weightless = goal === "visit" ? setOf(dag.sinks) : 0;
    this.maxPositions = maxPositions;
    for (const z of dag.sinks) this.offer(0, setOf([z]), 0, 0);
  }

  /** A position without white pebbles that takes the fewest placements, if there is one. */
  run(): Node | undefined {
    for (const stack of this.open) {
      while (stack && stack.length > 0) {
        const at = stack.data[--stack.length];
        if (stack.data[--stack.length] > this.positions.costOf(at)) continue;
        if (this.white(at) === 0) return at;
        this.expand(at);
      }
    }
    return undefined;
  }

  /** The pebbling in its own direction: the steps are undone, from the last to the first. */
  movesBackFrom(end: Node): number[] {
    const { positions } = this;
    const pebbles = (at: number): number => this.black(at) | this.white(at);
    const moves: number[] = [];
    const play = (set: number, sign: 1 | -1): void => {
      for (let rest = set; rest; rest &= rest - 1) moves.push(sign * highestOf(rest & -rest));
    };
    for (let at = end, from = positions.parentOf(at); from !== 0; from = positions.parentOf(at)) {
      // A step can drop black pebbles that it has just used, so they return first.
      play(this.black(from) & ~pebbles(at), 1);
      play(this.white(from) & ~pebbles(at), 1);
      play(this.black(at) & ~pebbles(from), -1);
      play(this.white(at) & ~pebbles(from), -1);
      at = from;
    }
    return moves;
  }

  private expand(at: Node): void {
    const [black, white] = [this.black(at), this.white(at)];
    const placed = this.positions.costOf(at);
    for (let rest = black; rest; rest &= rest - 1) {
      this.offer(black ^ (rest & -rest), white, placed, at);
    }
    const pebbles = (black | white) & ~this.weightless;
    for (let rest = (this.below(white) | white) & ~black; rest; rest &= rest - 1) {
      const bit = rest & -rest;
      const missing = this.needs[highestOf(bit) - 1] & ~pebbles;
      if (countOf(pebbles | missing | bit) > this.space) continue;
      const total = placed + countOf(missing);
      if (white & bit) this.offer(black, (white ^ bit) | missing, total, at);
      else this.offer(black | bit, white | missing, total + 1, at);
    }
  }

  /** Only a vertex below a white pebble can help to remove one, so other black pebbles go. */
  private offer(allBlack: number, white: number, placed: number, origin: Node): void {
    const black = allBlack & this.below(white);
    const { positions, key, maxPositions } = this;
    key.clear();
    key.push(black);
    key.push(white);
    const at = positions.nodeOf(key);
    if (positions.size > maxPositions) {
      throw new LimitError(`the black-white search passes its limit of ${maxPositions} positions`);
    }
    if (placed >= positions.costOf(at)) return;
    positions.reach(at, placed, origin);
    const estimate = placed + this.owed(black, white);
    const stack = this.open[estimate] ?? new IntBuffer();
    this.open[estimate] = stack;
    stack.push(placed);
    stack.push(at);
  }

  private black(at: Node): number {
    return this.positions.keyAt(at, 0);
  }

  private white(at: Node): number {
    return this.positions.keyAt(at, 1);
  }

  /** The ancestors of a set of vertices. */
  private below(set: number): number {
    let all = 0;
    for (let rest = set; rest; rest &= rest - 1) all |= this.ancestors[highestOf(rest & -rest) - 1];
    return all;
  }

  /**
   * The vertices with a path of empty vertices to a white pebble. Each must still be pebbled, so
   * their number is a lower bound on the placements to come.
   */
  private owed(black: number, white: number): number {
    let bare = 0;
    for (let rest = white; rest; ) {
      const v = highestOf(rest) - 1;
      const next = this.needs[v] & ~(black | white);
      bare |= next;
      rest = (rest ^ (1 << v)) | next;
    }
    return countOf(bare);
  }
}
