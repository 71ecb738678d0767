/** A black-white pebbling: the graph at the peak of space, beside the life of every pebble. */
import { upTo } from "../../collections/ranges.js";
import type { AnyDag, Vertex } from "../../pebbling/dag.js";
import type { Move } from "../../pebbling/game.js";
import { type Frame, frameOf, type Point } from "../scene/geometry.js";
import { lineKey, withLegend } from "../scene/legend.js";
import { widthOf } from "../scene/metrics.js";
import { checkSize, type Scene, sceneOf } from "../scene/scene.js";
import { boundsOf, pill, polyline, type Shape, SMALL, TINY, text } from "../scene/shapes.js";
import { dagLayout } from "./dag-layout.js";
import { vertexName } from "./pebble-marks.js";

const MAX_VERTICES = 100;
const MAX_MOVES = 600;
const ROW = 11;
const BAR = 6.5;
/** Of the time axis, unless a move would get too little or too much of it. */
const WIDTH = 300;
const [LEAST_STEP, MOST_STEP] = [3, 14];
const PEBBLES = {
  black: { fill: "ink", stroke: "ink" },
  white: { fill: "paper", stroke: "ink", weight: 1.1 },
} as const;
const BARE = { fill: "wash", stroke: "rule" } as const;
const PEAK = { stroke: "blue", dashed: true } as const;

/** A pebble, from the move that places it up to the one that removes it. Moves count from 1. */
interface Life {
  readonly vertex: Vertex;
  readonly colour: Move["colour"];
  readonly from: number;
  to: number;
}

/** @param moves a legal pebbling */
export function pebblingScene(dag: AnyDag, moves: readonly Move[]): Scene {
  checkSize(dag.size, MAX_VERTICES, "vertices");
  checkSize(moves.length, MAX_MOVES, "moves");
  const lives = livesOf(moves);
  const positions = upTo(moves.length).map((move) =>
    lives.filter(({ from, to }) => from <= move && move < to),
  );
  const space = Math.max(...positions.map(({ length }) => length));
  // Of the peaks, the first with the most white pebbles.
  const whites = positions.map((pebbles) =>
    pebbles.length < space ? -1 : pebbles.filter(({ colour }) => colour === "white").length,
  );
  const peak = whites.indexOf(Math.max(...whites)) + 1;

  const layout = dagLayout(dag, { from: 1, to: dag.size });
  const discs = layout.frames.flatMap((frame, i) =>
    disc(dag, i + 1, frame, positions[peak - 1] ?? []),
  );
  const graph = [...layout.arrows, ...discs];
  const keys = [...layout.keys];
  const { x, y, width } = frameOf(boundsOf(graph));
  const names = Math.max(...[...dag.vertices()].map((v) => widthOf(vertexName(dag, v), SMALL)));
  const origin = { x: x + width / 2 + 24 + names, y: y + (ROW * dag.size) / 2 };
  for (const colour of ["black", "white"] as const) {
    const sample = (frame: Frame): Shape[] => [pill({ ...frame, height: BAR }, PEBBLES[colour])];
    if (lives.some((life) => life.colour === colour)) keys.push([sample, `${colour} pebble`]);
  }
  keys.push(lineKey(PEAK, `the position shown: space ${space}, after move ${peak}`));
  const shapes = [...graph, ...timeline(dag, lives, origin, moves.length, peak)];
  return sceneOf(`A pebbling of time ${moves.length} and space ${space}`, withLegend(shapes, keys));
}

function livesOf(moves: readonly Move[]): Life[] {
  const lives: Life[] = [];
  moves.forEach(({ action, colour, vertex }, i) => {
    if (action === "place") lives.push({ vertex, colour, from: i + 1, to: moves.length + 1 });
    else (lives.findLast((life) => life.vertex === vertex) as Life).to = i + 1;
  });
  return lives;
}

function disc(dag: AnyDag, v: Vertex, frame: Frame, pebbles: readonly Life[]): Shape[] {
  const pebble = pebbles.find(({ vertex }) => vertex === v)?.colour;
  const colour = pebble === "black" ? "paper" : pebble ? "ink" : "muted";
  const name = text(frame, vertexName(dag, v), { size: 9, colour });
  return [pill(frame, pebble ? PEBBLES[pebble] : BARE), name];
}

/** A row for each vertex, upwards from `origin`, and a column for each move. */
function timeline(
  dag: AnyDag,
  lives: readonly Life[],
  origin: Point,
  time: number,
  peak: number,
): Shape[] {
  const step = Math.min(Math.max(WIDTH / time, LEAST_STEP), MOST_STEP);
  const at = (move: number, row: number): Point => ({
    x: origin.x + step * move,
    y: origin.y - ROW * (row - 0.5),
  });
  const rows = [...dag.vertices()].flatMap((v) => [
    polyline([at(0, v), at(time + 1, v)], { stroke: "rule", weight: 0.4 }),
    text(at(-4 / step, v), vertexName(dag, v), { size: SMALL, anchor: "end" }),
  ]);
  const bars = lives.map(({ vertex, colour, from, to }) => {
    const frame = { ...at((from + to) / 2, vertex), width: step * (to - from), height: BAR };
    return pill(frame, PEBBLES[colour]);
  });
  const every = step > 8 ? 5 : step > 4 ? 10 : 20;
  const ticks = Array.from({ length: Math.floor(time / every) + 1 }, (_, i) => i * every || 1);
  const muted = { size: TINY, colour: "muted" } as const;
  return [
    ...rows,
    ...ticks.flatMap((move) => [
      polyline([at(move, 0.4), at(move, dag.size + 0.5)], { stroke: "rule", weight: 0.4 }),
      text(at(move, -0.1), move, muted),
    ]),
    polyline([at(peak + 0.5, 0.2), at(peak + 0.5, dag.size + 0.8)], PEAK),
    ...bars,
    text(at((time + 1) / 2, -1), "move", { ...muted, size: SMALL }),
  ];
}
