/** A* over states that are made of clauses, up to the formula's symmetries. */
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import { type Node, StateTable } from "../../../collections/state-table.js";
import type { Job } from "../race.js";
import { identity, inverse, type Renaming, renamed } from "./automorphisms.js";
import { MAX_EXACT_VARIABLES, type Mask } from "./masks.js";
import type { Symmetry } from "./symmetry.js";

/** All that the future of a state depends on. No mask is 0. */
export type Parts = readonly [
  set: readonly Mask[],
  sequence: readonly Mask[],
  rest: readonly Mask[],
  /** Less is better: a state is not followed if it has been reached as cheaply with a lower tag. */
  tag: number,
];

export const NOTHING: Parts = [[], [], [], 0];

export interface Puzzle<Move> {
  /**
   * Calls `visit` with each move from a state, or with each first move.
   * @param spent the cost of the state. If it is given, moves of no interest may be left out
   */
  moves(from: Parts | undefined, visit: (move: Move) => void, spent?: number): void;
  after(move: Move): Parts;
  cost(move: Move): number;
  isLast(move: Move): boolean;
  /** At most the cost still to come after a move that is not the last. */
  estimate(move: Move): number;
}

/** Each move comes with the way from its masks back to the formula's own. */
export type Path<Move> = readonly (readonly [Move, (mask: Mask) => Mask])[];

/** Where a search reports to, and learns what others have found meanwhile. */
export interface Goal<Move> {
  /** Paths through a state with this tag are of interest if they cost less. A lower tag has no lower ceiling. */
  ceiling(tag: number): number;
  found(path: Path<Move>): void;
  /** No path of interest is left that costs less than this, which may be infinite. */
  proved(floor: number): void;
}

/** Turns grow with the search, so a long one gets most of the time beside the local search. */
const LEAST_TURN = 2048;
const LONGEST_TURN = 16_384;

/** A symmetry of the formula maps paths to paths of the same cost, so a state stands for its images. */
export function* cheapestPath<Move>(
  puzzle: Puzzle<Move>,
  symmetry: Symmetry,
  goal: Goal<Move>,
): Job {
  const table = new StateTable();
  const key = new IntBuffer();
  /** Pairs of a node and its cost, by the least cost of a whole path through it. */
  const queue: IntBuffer[] = [];
  let queued = 0;
  /** The first bucket that may hold a node. No path costs less than the highest it has been. */
  let next = 0;
  let floor = 0;
  let parent: Node = 0;
  let spent = 0;
  let visits = 0;
  let ceiling = 0;
  let last: Move[] = [];

  const visit = (move: Move): void => {
    const cost = spent + puzzle.cost(move);
    visits++;
    if (puzzle.isLast(move)) {
      if (cost < ceiling) last.push(move);
      return;
    }
    // With no ceiling the estimate cuts nothing off, and only new states need it.
    const early = ceiling < Infinity ? cost + puzzle.estimate(move) : undefined;
    if (early !== undefined && early >= ceiling) return;
    pack(puzzle.after(move), symmetry, key);
    const node = table.nodeOf(key);
    // The estimate need not be consistent, so a state may be opened again.
    if (cost >= table.costOf(node)) return;
    table.reach(node, cost, parent);
    const total = early ?? cost + puzzle.estimate(move);
    while (queue.length <= total) queue.push(new IntBuffer());
    queue[total].push(node);
    queue[total].push(cost);
    queued++;
    next = Math.min(next, total);
  };

  const expand = (from: Parts | undefined): void => {
    ceiling = goal.ceiling(from?.[3] ?? 0);
    puzzle.moves(from, visit, spent);
    for (const move of last) goal.found(pathTo(parent, move, puzzle, symmetry, table));
    last = [];
    visits++;
  };

  /** Tags up to the size of the set are rare, and not worth the look. */
  const isOfInterest = ([set, , , tag]: Parts): boolean => {
    for (let lower = set.length + 1; lower < tag; lower++) {
      key.clear();
      key.append(table.keyOf(parent));
      key.data[0] = lower;
      if (table.costOf(table.nodeOf(key)) <= spent) return false;
    }
    return next < goal.ceiling(tag);
  };

  expand(undefined);
  while (next < Math.min(queue.length, goal.ceiling(0))) {
    const bucket = queue[next];
    if (bucket.length === 0) {
      floor = Math.max(floor, ++next);
      continue;
    }
    spent = bucket.data[--bucket.length];
    parent = bucket.data[--bucket.length];
    if (spent !== table.costOf(parent)) continue;
    const state = unpack(table.keyOf(parent));
    if (isOfInterest(state)) expand(state);
    if (visits < Math.min(LONGEST_TURN, LEAST_TURN + table.size / 8)) continue;
    visits = 0;
    goal.proved(floor);
    yield table.bytes + 8 * queued;
  }
  goal.proved(Infinity);
}

/**
 * Looks for any path, and meets each state once. The estimate is then only an order in which to try
 * the states, and need not be a bound.
 * @param isWanted is false once there is a path, from this search or another
 * @returns `true` if there is no path
 */
export function* anyPath<Move>(
  puzzle: Omit<Puzzle<Move>, "cost">,
  symmetry: Symmetry,
  found: Goal<Move>["found"],
  isWanted: () => boolean,
): Generator<number, boolean> {
  const goal = { ceiling: () => (isWanted() ? Infinity : 0), found, proved: () => {} };
  yield* cheapestPath({ ...puzzle, cost: () => 0 }, symmetry, goal);
  return isWanted();
}

/** Writes the tag and the three lists of the state's representative, with a 0 between the lists. */
function pack([set, sequence, rest, tag]: Parts, symmetry: Symmetry, key: IntBuffer): Renaming {
  const renaming = symmetry.normalizing(set, sequence);
  key.clear();
  key.push(tag);
  pushSorted(key, set, renaming);
  key.push(0);
  for (const mask of sequence) key.push(renamed(renaming, mask));
  key.push(0);
  pushSorted(key, rest, renaming);
  return renaming;
}

function pushSorted(key: IntBuffer, masks: readonly Mask[], renaming: Renaming): void {
  const start = key.length;
  for (const mask of masks) key.insertInOrder(renamed(renaming, mask), start);
}

function unpack(key: Int32Array): Parts {
  const lists: Mask[][] = [[], [], []];
  for (let i = 1, part = 0; i < key.length; i++) {
    if (key[i] === 0) part++;
    else lists[part].push(key[i]);
  }
  return [lists[0], lists[1], lists[2], key[0]];
}

/** Moves are not stored: finds again the cheapest one into each state on the way. */
function pathTo<Move>(
  end: Node,
  lastMove: Move,
  puzzle: Puzzle<Move>,
  symmetry: Symmetry,
  table: StateTable,
): Path<Move> {
  const nodes: Node[] = [];
  for (let node = end; node !== 0; node = table.parentOf(node)) nodes.push(node);
  const key = new IntBuffer();
  const path: [Move, (mask: Mask) => Mask][] = [];
  let back: Renaming = identity(MAX_EXACT_VARIABLES);
  const add = (move: Move, renaming: Renaming): void => {
    path.push([move, (mask) => renamed(renaming, mask)]);
  };
  let from: Parts | undefined;
  let cost = 0;
  for (const node of nodes.reverse()) {
    const ways: [Move, Renaming][] = [];
    puzzle.moves(from, (move) => {
      if (puzzle.isLast(move)) return;
      const renaming = pack(puzzle.after(move), symmetry, key);
      if (table.hasKey(node, key)) ways.push([move, inverse(renaming)]);
    });
    const [[move, undo]] = ways.sort(([a], [b]) => puzzle.cost(a) - puzzle.cost(b));
    // A dearer path would be reported as the best.
    cost += puzzle.cost(move);
    if (cost > table.costOf(node)) throw new Error("the search cannot find its own path again");
    add(move, back);
    back = undo.map((bit) => back[bit]);
    from = unpack(table.keyOf(node));
  }
  add(lastMove, back);
  return path;
}
