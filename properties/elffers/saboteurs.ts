import type { Formula } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { restart } from "../../src/engine/driver/commands.js";
import type { Construction } from "../../src/engine/driver/construction.js";
import { worstCase } from "../../src/engine/heuristics/worst-case.js";
import { extractPebbling } from "../../src/papers/ben-sasson-nordstrom/extraction.js";
import { binaryPebble } from "../../src/pebbling/binary-pebble.js";
import { spaceFloor } from "../../src/pebbling/black-white/floor.js";
import { Dag } from "../../src/pebbling/dag.js";
import { defaultPebbling } from "../../src/pebbling/default-pebbling.js";
import { bitReversal, bitReversalTree } from "../../src/pebbling/families/bit-reversal.js";
import {
  carlsonSavage,
  carlsonSavageSpaceTree,
  carlsonSavageTimeTree,
} from "../../src/pebbling/families/carlson-savage.js";
import { superconcentrators } from "../../src/pebbling/families/superconcentrators.js";
import { pebblingFormula } from "../../src/pebbling/formula.js";
import { moveOf } from "../../src/pebbling/game.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { blackPebblingOf } from "../../src/pebbling/trees/black-pebbling.js";
import { cacheFreeTree } from "../../src/pebbling/trees/cache-free.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { leavesLast } from "../../src/pebbling/trees/leaves-last.js";
import type { XorVertex } from "../../src/pebbling/xor-vertex.js";
import { tseitinFormula } from "../../src/tseitin/formula.js";
import { gridDpRefutation } from "../../src/tseitin/refutations/grid-dp.js";
import { gridTreelikeRefutation } from "../../src/tseitin/refutations/grid-treelike.js";
import { solveDp } from "../../src/tseitin/solve-dp.js";
import { solveTreelike } from "../../src/tseitin/solve-treelike.js";
import { hoarding, without } from "../faults.js";
import { rewritten, type Saboteur, sabotage } from "../saboteur.js";

/** Blind search, which gives up once it is far past every bound on these instances. */
function blindly(formula: Formula): Construction {
  const search = worstCase(formula);
  return {
    ...search,
    *schedule() {
      const schedule = search.schedule();
      for (let left = 500_000, next = schedule.next(); left > 0 && !next.done; left--) {
        next = schedule.next(yield next.value);
      }
    },
  };
}

/** The graph with the predecessors that `edit` gives each vertex. */
function rewired(dag: Dag, edit: (predecessors: number[], v: number) => number[]): Dag {
  return new Dag(upTo(dag.size).map((v) => edit(dag.predecessors(v), v)));
}

const WITH_RESTARTS = ["lemma-3.4", "lemma-5.3"];
const WITHOUT_RESTARTS = ["lemma-5.14", "lemma-5.14-robust", "lemma-5.21"];
const ON_VISITS = ["claim-5.15", "claim-5.16", "claim-5.19", "claim-5.20"];

export const saboteurs: readonly Saboteur[] = [
  ...sabotage(worstCase, ["theorem-4.1"], {
    "the worst case never forgets": (formula, options) => hoarding(worstCase(formula, options)),
  }),
  ...sabotage(pebble, WITH_RESTARTS, {
    "Pebble searches blindly": (dag) => blindly(pebblingFormula(dag)),
    "Pebble ignores its pebbling": (dag) => pebble(dag),
    "Pebble never forgets": (dag, options) => without(pebble(dag, options), "release"),
    "PebbleSink runs as printed": (dag, options) => pebble(dag, { ...options, asPrinted: true }),
  }),
  ...sabotage(pebble, [...WITH_RESTARTS, "pebble-laws"], {
    "Pebble wastes ⌊v/32⌋ restarts at vertex v": (dag, options) =>
      rewritten(pebble(dag, options), (command, _, call) => {
        if (command.kind !== "restart") return [command];
        const [{ vertex }] = (call?.args ?? []) as XorVertex[];
        return upTo(1 + (vertex >> 5)).map(restart);
      }),
  }),
  ...sabotage(binaryPebble, [...WITHOUT_RESTARTS, "claim-5.20", "theorem-5.26"], {
    "BinaryPebble searches blindly": (tree) => blindly(pebblingFormula(tree.dag)),
  }),
  ...sabotage(binaryPebble, [...WITHOUT_RESTARTS, "claim-5.16", "corollary-5.27"], {
    "BinaryPebble never forgets a pebble": (tree, options) =>
      without(binaryPebble(tree, options), "release"),
  }),
  ...sabotage(binaryPebble, [...WITHOUT_RESTARTS, ...ON_VISITS], {
    "DeepVisit runs as printed": (tree) => binaryPebble(tree, { asPrinted: true }),
  }),
  ...sabotage(binaryPebble, ["claim-5.20"], {
    "BinaryPebble erases only in Cleanup": (tree) => binaryPebble(tree, { cleanupOnly: true }),
  }),
  ...sabotage(solveDp, ["theorem-6.3"], {
    "SolveDP searches blindly": (grid) => blindly(tseitinFormula(grid)),
    "SolveDP runs as printed": (grid) => solveDp(grid, { asPrinted: true }),
  }),
  ...sabotage(solveDp, ["theorem-6.3", "lemma-6.5"], {
    "SolveDP never forgets L_j": (grid, options) => without(solveDp(grid, options), "release"),
  }),
  ...sabotage(solveTreelike, ["theorem-6.3", "lemma-6.6"], {
    "SolveTreelike is SolveDP": solveDp,
    "SolveTreelike never forgets": (grid, options) => hoarding(solveTreelike(grid, options)),
  }),
  ...sabotage(pebblingRefutation, ["lemma-5.1"], {
    "the resolution refutation ignores its pebbling": (dag) => pebblingRefutation(dag),
  }),
  ...sabotage(gridTreelikeRefutation, ["theorem-6.2-small"], {
    "the tree-like refutation of a grid is the short one": gridDpRefutation,
  }),
  ...sabotage(blackPebblingOf, ["proposition-5.8"], {
    "the black pebbling ignores its tree": ({ dag }) => defaultPebbling(dag),
  }),
  ...sabotage(depthFirstTree, ["proposition-5.5"], {
    "the depth-first tree caches nothing": cacheFreeTree,
  }),
  ...sabotage(cacheFreeTree, ["proposition-5.9"], {
    "the cache-free tree caches": depthFirstTree,
  }),
  ...sabotage(leavesLast, ["lemma-5.13", "lemma-5.21"], {
    "cached leaves stay where they are": (tree) => tree,
  }),
  ...sabotage(carlsonSavageTimeTree, ["claim-5.28"], {
    "the fast tree of a Carlson–Savage graph is the depth-first one": (c, r) =>
      depthFirstTree(carlsonSavage(c, r)),
  }),
  ...sabotage(carlsonSavageSpaceTree, ["theorem-5.26", "corollary-5.27"], {
    "the small tree of a Carlson–Savage graph is the fast one": carlsonSavageTimeTree,
  }),
  ...sabotage(bitReversalTree, ["theorem-5.33"], {
    "the tree of a bit reversal graph ignores s": (k) => depthFirstTree(bitReversal(k)),
  }),
  ...sabotage(bitReversal, ["definition-5.31"], {
    "π is the identity": (k) =>
      rewired(bitReversal(k), ([u, fed], v) => (fed ? [u, v - 2 ** k] : u ? [u] : [])),
  }),
  ...sabotage(carlsonSavage, ["definition-5.25"], {
    "a Carlson–Savage graph of more than 500 vertices has one spine too few": (c, r) =>
      carlsonSavage(carlsonSavage(c, r).size > 500 && c > 1 ? c - 1 : c, r),
  }),
  ...sabotage(superconcentrators, ["theorem-5.22-superconcentrator"], {
    "the joints of a stack form a path"(m, r) {
      const dag = superconcentrators(m, r);
      const isJoint = (v: number): boolean => dag.predecessors(v).length === 1;
      return rewired(dag, (list, v) => (isJoint(v) && isJoint(v - 1) ? [...list, v - 1] : list));
    },
  }),
  ...sabotage(extractPebbling, ["theorem-5.2", "lemma-5.21-extraction"], {
    "the extraction ignores its proof, and pebbles every vertex": (dag) => {
      const all = [...dag.vertices()];
      return [...all, ...all.slice(0, -1).map((v) => -v)].map(moveOf);
    },
    "the extraction takes white pebbles for black ones": (dag, proof) =>
      extractPebbling(dag, proof).map((move) => ({ ...move, colour: "black" as const })),
  }),
  ...sabotage(spaceFloor, ["lemma-5.21-extraction"], {
    "the floor is one too high": (dag) => spaceFloor(dag) + 1,
    "the floor ignores its graph": () => 0,
  }),
];
