/**
 * The black and the black-white pebble game (Section 5). Of several sinks, any one is the goal: a
 * pebbling formula says that each is false, so a pebble on one refutes it.
 */
import { InputError } from "../cdcl-model/errors.js";
import type { AnyDag, Vertex } from "./dag.js";

/** The moves of a black pebbling: `v` places a pebble on vertex v, and `-v` removes it. */
export type Pebbling = readonly number[];

export interface Move {
  readonly action: "place" | "remove";
  readonly colour: "black" | "white";
  readonly vertex: Vertex;
}

export interface Cost {
  readonly time: number;
  readonly space: number;
}

/** A move of a pebbling breaks the rules of its game. */
export class IllegalMove extends InputError {
  override readonly name: string = "IllegalMove";
  /** The number of the move, from 1. */
  readonly move: number;

  constructor(move: number, message: string) {
    super(`move ${move} ${message}`);
    this.move = move;
  }
}

/**
 * The cost of a black pebbling, up to the move that first pebbles a sink. Later moves must be
 * legal, and cost nothing.
 * @throws IllegalMove
 */
export function checkPebbling(dag: AnyDag, pebbling: Pebbling): Cost {
  const board = new Board(dag);
  let cost: Cost | undefined;
  for (const move of pebbling) {
    board.play(moveOf(move));
    if (move > 0 && dag.isSink(move)) cost ??= board.cost();
  }
  if (!cost) throw new InputError(`the pebbling never reaches ${goalOf(dag)}`);
  return cost;
}

/**
 * The cost of a complete black-white pebbling: it ends with a black pebble on a sink and no other.
 * @throws IllegalMove
 */
export function checkBlackWhitePebbling(dag: AnyDag, moves: Iterable<Move>): Cost {
  const board = new Board(dag);
  for (const move of moves) board.play(move);
  const sink = dag.sinks.find((z) => board.pebbles[z] === Pebble.Black);
  if (!sink) {
    const lack = dag.sinks.length > 1 ? "no sink has a" : `${goalOf(dag)} has no`;
    throw new InputError(`${lack} black pebble at the end`);
  }
  const left = board.pebbles.findIndex((pebble, v) => pebble !== Pebble.None && v !== sink);
  if (left > 0) throw new InputError(`vertex ${dag.nameOf(left)} still has a pebble at the end`);
  return board.cost();
}

/** A move of a black pebbling, as a move of the black-white game. */
export function moveOf(move: number): Move {
  return { action: move > 0 ? "place" : "remove", colour: "black", vertex: Math.abs(move) };
}

/**
 * Placements and removals as moves of the black-white game. A black pebble is never worse than a
 * white one, so a pebble is white only if a predecessor is bare when it is placed.
 */
export function coloured(dag: AnyDag, signed: Iterable<number>): Move[] {
  const pebbles = new Map<Vertex, Move["colour"]>();
  return Array.from(signed, (each): Move => {
    const move = moveOf(each);
    const { action, vertex } = move;
    if (action === "place") {
      const isReady = dag.predecessors(vertex).every((u) => pebbles.has(u));
      pebbles.set(vertex, isReady ? "black" : "white");
    }
    const colour = pebbles.get(vertex) ?? move.colour;
    if (action === "remove") pebbles.delete(vertex);
    return { action, colour, vertex };
  });
}

/** The inverse of `moveOf` and of `coloured`. */
export function signedOf({ action, vertex }: Move): number {
  return action === "place" ? vertex : -vertex;
}

/** Placing a black pebble and removing a white one do; the other two moves are free. */
export function needsPredecessors({ action, colour }: Move): boolean {
  return (action === "place") === (colour === "black");
}

function goalOf(dag: AnyDag): string {
  return dag.sinks.length > 1 ? "a sink" : `the sink ${dag.nameOf(dag.size)}`;
}

const enum Pebble {
  None,
  Black,
  White,
}

class Board {
  /** By vertex. */
  readonly pebbles: Uint8Array;
  private readonly dag: AnyDag;
  private count = 0;
  private time = 0;
  private space = 0;

  constructor(dag: AnyDag) {
    this.dag = dag;
    this.pebbles = new Uint8Array(dag.size + 1);
  }

  play(move: Move): void {
    const { dag, pebbles } = this;
    const { vertex } = move;
    const places = move.action === "place";
    const pebble = move.colour === "black" ? Pebble.Black : Pebble.White;
    this.time++;
    if (!dag.has(vertex)) {
      throw new IllegalMove(this.time, `is on ${vertex}, but the vertices are 1 to ${dag.size}`);
    }
    if (places && pebbles[vertex] !== Pebble.None) this.refuse(move, "it has a pebble already");
    if (!places && pebbles[vertex] !== pebble) this.refuse(move, "it has none");
    const needed = needsPredecessors(move) ? dag.inDegreeOf(vertex) : 0;
    for (let i = 0; i < needed; i++) {
      const u = dag.predecessor(vertex, i);
      if (!pebbles[u]) this.refuse(move, `its predecessor ${dag.nameOf(u)} has no pebble`);
    }
    pebbles[vertex] = places ? pebble : Pebble.None;
    this.count += places ? 1 : -1;
    this.space = Math.max(this.space, this.count);
  }

  cost(): Cost {
    return { time: this.time, space: this.space };
  }

  private refuse({ action, colour, vertex }: Move, obstacle: string): never {
    const where = `${action === "place" ? "on" : "from"} ${this.dag.nameOf(vertex)}`;
    throw new IllegalMove(this.time, `cannot ${action} a ${colour} pebble ${where}: ${obstacle}`);
  }
}
