/** Pebble: Lemmas 3.4 and 5.3. */

import fc, { type Arbitrary } from "fast-check";
import type { SolverView } from "../../src/cdcl-model/view.js";
import type { Dag, Vertex } from "../../src/pebbling/dag.js";
import { checkPebbling, type Pebbling } from "../../src/pebbling/game.js";
import { pebble } from "../../src/pebbling/pebble.js";
import type { XorVertex } from "../../src/pebbling/xor-vertex.js";
import { type Checkpoints, withCheckpoints, withEveryPropagationListed } from "../checkpoints.js";
import { type Claim, cover, defineClaim, type Enumerator, ensure, ensureAtMost } from "../claim.js";
import {
  EVERY_CUT,
  EVERY_ORDER,
  flagsOf,
  type Opponent,
  type Opposition,
} from "../generators/adversaries.js";
import { isPointed, type PebbledDag, pebbledDags, pebbledLadders } from "../generators/dags.js";
import { ALL_PEBBLED_DAGS, against, derived } from "../generators/enumerations.js";
import { PEBBLED_DAGS, paired } from "../generators/families.js";
import { worstRun } from "../reports.js";
import { tested } from "../saboteur.js";
import { pebblingWitness, type Witness } from "../witnesses.js";
import { pebbledIn } from "./tree-bounds.js";

interface Lemma {
  readonly number: string;
  readonly opposition: Opposition;
  readonly under: string;
}

const LEMMA_3_4: Lemma = { number: "3.4", opposition: EVERY_ORDER, under: "1UIP" };
const LEMMA_5_3: Lemma = { number: "5.3", opposition: EVERY_CUT, under: "any cut" };

const ALL_POINTED = derived(
  ALL_PEBBLED_DAGS,
  (game) => (isPointed(game.dag) ? [game] : []),
  (scope) => `${scope} with fan-in 2`,
);

function repaired({ number, opposition, under }: Lemma, timePerMove: number): Claim {
  return defineClaim<[PebbledDag, Opponent]>({
    id: `lemma-${number}`,
    statement: `Pebble takes space ≤ 2s + 3 and time ≤ ${timePerMove}τ, under ${under} and any order`,
    ...against(opposition, fc.oneof(pebbledDags(), pebbledLadders(30)), ALL_PEBBLED_DAGS),
    covers: {
      "a restart": 0.4,
      "a pebble removed": 0.2,
      "a vertex pebbled again": 0.07,
      "a vertex with one predecessor": 0.1,
    },
    grown: paired(PEBBLED_DAGS, { learn: opposition.opponents[0].learn }),
    work: 60_000,
    check([{ dag, pebbling }, opponent]) {
      const { time, space } = checkPebbling(dag, pebbling);
      const plain = tested(pebble)(dag, { pebbling });
      // Under other cuts the spent clauses differ, and the proof does not say what they propagate.
      const listed = opposition === EVERY_ORDER ? withEveryPropagationListed(plain) : plain;
      const construction = withCheckpoints(listed, () => databaseMirrorsPebbles(dag, pebbling));
      const report = worstRun(construction, opponent);
      ensureAtMost("the space", report.space, 2 * space + 3, `s = ${space}`);
      ensureAtMost("the time", report.time, timePerMove * time, `τ = ${time}`);

      const moves = pebbling.slice(0, time - 1).filter((move) => !dag.isSource(Math.abs(move)));
      const placed = moves.filter((move) => move > 0);
      const halves = 2 * placed.length;
      ensure(report.restarts === halves, `${report.restarts} restarts for ${halves} half pebbles`);
      cover("a restart", halves > 0);
      cover("a pebble removed", placed.length < moves.length);
      cover("a vertex pebbled again", new Set(placed).size < placed.length);
      cover("a vertex with one predecessor", !isPointed(dag));
    },
    witness: ([game, opponent]) => pebblingWitness(game, "prove pebble", flagsOf(opponent)),
  });
}

function asPrinted(lemma: Lemma, games: Arbitrary<PebbledDag>, all: Enumerator<PebbledDag>): Claim {
  return defineClaim<[PebbledDag, Opponent]>({
    id: `lemma-${lemma.number}-as-printed`,
    statement: `the printed Pebble takes space ≤ 2s + 3, under ${lemma.under} and any order`,
    kind: "gap in a proof",
    ...against(lemma.opposition, games, all),
    check([{ dag, pebbling }, opponent]) {
      const { space } = checkPebbling(dag, pebbling);
      const report = worstRun(pebble(dag, { pebbling, asPrinted: true }), opponent);
      ensureAtMost("the space", report.space, 2 * space + 3, `s = ${space}`);
    },
    witness: printedWitness,
  });
}

/** Without it, a printed procedure that we had copied wrongly would pass for the paper's fault. */
const unrepaired = defineClaim<[PebbledDag, Opponent]>({
  id: "lemma-5.3-unrepaired",
  statement: "the printed Pebble is a refutation in space ≤ 2s + 5, under any cut and any order",
  runs: 40,
  ...against(EVERY_CUT, fc.oneof(pebbledDags(), pebbledLadders(8)), ALL_PEBBLED_DAGS),
  covers: { "space above 2s + 3": 0.02 },
  grown: paired(PEBBLED_DAGS, {}),
  work: 30_000,
  check([{ dag, pebbling }, opponent]) {
    const s = checkPebbling(dag, pebbling).space;
    const { space } = worstRun(tested(pebble)(dag, { pebbling, asPrinted: true }), opponent);
    ensureAtMost("the space", space, 2 * s + 5, `s = ${s}`);
    cover("space above 2s + 3", space > 2 * s + 3);
  },
  witness: printedWitness,
});

function printedWitness([game, opponent]: [PebbledDag, Opponent]): Witness {
  return pebblingWitness(game, "prove pebble", ` --as-printed${flagsOf(opponent)}`);
}

/**
 * The proof's invariant: whenever a search for conflicts starts, the learned clauses are the
 * pebbles and no more, but for the first half of the pebble that is being placed.
 */
function databaseMirrorsPebbles(dag: Dag, pebbling: Pebbling): Checkpoints {
  const pebbled = new Set<Vertex>();
  const moves = pebbling.filter((move) => !dag.isSource(Math.abs(move)))[Symbol.iterator]();
  return {
    before({ name, args }) {
      if (name !== "FindConflicts") return undefined;
      const [{ vertex }, half] = args as [XorVertex, number];
      if (half === 0) {
        let move = moves.next().value ?? dag.sink;
        for (; move < 0; move = moves.next().value ?? dag.sink) pebbled.delete(-move);
        ensure(vertex === move, `vertex ${vertex} is pebbled where the pebbling has ${move}`);
      }
      const expected = [...pebbled];
      if (half === 1) pebbled.add(vertex);
      return (view: SolverView) => {
        const isExact = view.learnedClauses().length === 2 * expected.length + half;
        ensure(
          isExact && expected.every(pebbledIn(view, dag)),
          `at half ${half} of vertex ${vertex}, the database is not the pebbles {${expected}}`,
        );
      };
    },
  };
}

export const claims: readonly Claim[] = [
  repaired(LEMMA_3_4, 90),
  // Section 3 treats no vertex with one predecessor, so no counterexample may have one.
  asPrinted(LEMMA_3_4, pebbledLadders(6), ALL_POINTED),
  repaired(LEMMA_5_3, 102),
  asPrinted(LEMMA_5_3, pebbledDags({ maxVertices: 6 }), ALL_PEBBLED_DAGS),
  unrepaired,
];
