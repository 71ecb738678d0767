/** Pebblings: `4` places a pebble on vertex 4, and `-4` removes it. */
import { InputError } from "../../cdcl-model/errors.js";
import type { Input } from "../../io/input.js";
import { quoted, Scanner, unquoted } from "../../io/scanner.js";
import type { AnyDag } from "../dag.js";
import {
  checkBlackWhitePebbling,
  checkPebbling,
  coloured,
  IllegalMove,
  type Move,
  type Pebbling,
} from "../game.js";
import { VertexWords } from "./vertex-words.js";

/** The lines and the mark that the `pebble` tool prints around its moves. */
const SKIPPED = /^(?:([cCs])(?![\p{L}\d_]).*|(v)(?!\S))/su;
const MOVE = /([-+]?)("(?:\\.|[^"\\])*"|[^\s,]+)/g;

/**
 * Reads a black pebbling of `dag`, and checks it.
 * @throws InputError with the line of the first move that is unreadable or illegal
 */
export function readPebbling(input: Input, dag: AnyDag): Pebbling {
  return readMoves(input, dag, (moves) => checkPebbling(dag, moves));
}

/**
 * Reads a complete black-white pebbling, and checks it. As in the output of `bwpebble`, no colour is
 * written: a pebble is black if its predecessors have pebbles when it is placed.
 * @throws InputError with the line of the first move that is unreadable or illegal
 */
export function readBlackWhitePebbling(input: Input, dag: AnyDag): Move[] {
  const check = (moves: Pebbling): unknown => checkBlackWhitePebbling(dag, coloured(dag, moves));
  return coloured(dag, readMoves(input, dag, check));
}

function readMoves(input: Input, dag: AnyDag, check: (moves: Pebbling) => unknown): Pebbling {
  const scanner = new Scanner(input);
  const words = new VertexWords(dag);
  const moves: number[] = [];
  const lines: number[] = [];
  let hint = "";
  while (scanner.nextLine()) {
    const text = scanner.rest();
    const [skipped = "", comment, mark = comment] = SKIPPED.exec(text) ?? [];
    if (mark && words.vertexOf(mark)) {
      hint ||= ` (the ${mark} that starts line ${scanner.line} is no move: write +${mark})`;
    }
    for (const [, sign, word] of text.slice(skipped.length).matchAll(MOVE)) {
      const vertex = words.vertexOf(unquoted(word));
      if (!vertex) throw new InputError(`the graph has no vertex ${quoted(word)}`, scanner.line);
      moves.push(sign === "-" ? -vertex : vertex);
      lines.push(scanner.line);
    }
  }
  try {
    check(moves);
  } catch (error) {
    if (error instanceof IllegalMove) error.line = lines[error.move - 1];
    if (error instanceof InputError) error.message += hint;
    throw error;
  }
  return moves;
}

/** The file of a pebbling, a move on each line. Give `dag` if it came from a graph file. */
export function pebblingText(pebbling: Pebbling, dag?: AnyDag): string {
  const words = dag && new VertexWords(dag);
  const lineOf = (move: number): string =>
    `${move < 0 ? "-" : ""}${words?.wordOf(Math.abs(move)) ?? Math.abs(move)}\n`;
  return pebbling.map(lineOf).join("");
}
