import { extractPebbling } from "../../src/papers/ben-sasson-nordstrom/extraction.js";
import { spaceFloor } from "../../src/pebbling/black-white/floor.js";
import { moveOf } from "../../src/pebbling/game.js";
import { type Saboteur, sabotage } from "../saboteur.js";

const FLOOR = ["lemma-5.21-extraction"];
const BOTH = ["theorem-5.2", ...FLOOR];

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(extractPebbling, BOTH, {
    "the extraction ignores its proof, and pebbles every vertex": (dag) => {
      const all = [...dag.vertices()];
      return [...all, ...all.slice(0, -1).map((v) => -v)].map(moveOf);
    },
    "the extraction takes white pebbles for black ones": (dag, proof) =>
      extractPebbling(dag, proof).map((move) => ({ ...move, colour: "black" as const })),
  }),
  ...sabotage(spaceFloor, FLOOR, {
    "the floor is one too high": (dag) => spaceFloor(dag) + 1,
    "the floor ignores its graph": () => 0,
  }),
];
