/**
 * The exact cost of each construction on some families, under 1UIP and the first order. A lemma's
 * bound must allow for every graph and solver, which leaves room for waste. These leave none. The
 * size of a path counts its vertices, that of a ladder its rungs, and that of a pyramid is its height.
 */
import fc from "fast-check";
import type { Construction } from "../../src/engine/driver/construction.js";
import { absorb } from "../../src/papers/pipatsrisawat/absorb.js";
import { anyCutPebble } from "../../src/pebbling/binary-pebble/any-cut.js";
import { binaryPebble } from "../../src/pebbling/binary-pebble.js";
import { AnyDag, type Dag } from "../../src/pebbling/dag.js";
import { path } from "../../src/pebbling/families/path.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import type { Cost } from "../../src/pebbling/game.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { pebblingRefutation } from "../../src/pebbling/refutation.js";
import { Substitution } from "../../src/pebbling/substitution.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import { measureResolution } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { Grid } from "../../src/tseitin/grid.js";
import { gridDpRefutation } from "../../src/tseitin/refutations/grid-dp.js";
import { solveDp } from "../../src/tseitin/solve-dp.js";
import { type Claim, defineClaim, ensure, spend } from "../claim.js";
import { ladder, rungs } from "../generators/families.js";
import { between } from "../generators/numbers.js";
import { ensureCost, worstRun } from "../reports.js";
import { tested } from "../saboteur.js";

/** The coefficients, from the highest power down. */
type Polynomial = readonly number[];
type Law = readonly [cost: (n: number) => Cost, time: Polynomial, space: Polynomial];

/** Smaller instances are all beginning and end. */
const FROM = 3;

function textOf(polynomial: Polynomial): string {
  const terms = polynomial.map((a, i) => a + ["", "n", "n²"][polynomial.length - 1 - i]);
  return terms.join(" + ").replaceAll("+ -", "− ");
}

function claimOf(id: string, subject: string, work: number, laws: Record<string, Law>): Claim {
  const names = Object.keys(laws);
  const stated = Object.entries(laws).map(([name, [, time, space]]) => {
    return `${textOf(time)} and ${textOf(space)} on ${name}`;
  });
  return defineClaim<[name: string, n: number]>({
    id: `${id}-laws`,
    place: "Measured",
    statement: `from size n = ${FROM}, the time and the space of ${subject} are at most ${stated.join("; ")}`,
    runs: 3,
    instances: fc.tuple(fc.constantFrom(...names), between(FROM, 6)),
    grown: Object.fromEntries(names.map((name) => [name, (size) => [name, size]])),
    work,
    check([name, n]) {
      fc.pre(n >= FROM);
      const [cost, ...polynomials] = laws[name];
      const [time, space] = polynomials.map((each) => each.reduce((sum, a) => sum * n + a));
      ensureCost(name, cost(n), { time, space });
    },
    witness: ([name, n]) => ({ description: `${name}, with n = ${n}` }),
  });
}

function run(construction: Construction): Cost {
  return worstRun(construction, {});
}

function measured(proof: ResolutionProof): Cost {
  ensure(proof.root, "the derivation has no empty clause");
  spend(8 * proof.length);
  const { length, space } = measureResolution(proof);
  return { time: length, space };
}

const pebbleOn = (dag: AnyDag, f = "xor:2"): Cost =>
  run(tested(pebble)(dag, { substitution: Substitution.parse(f) }));
const visits = (dag: Dag): Cost => run(tested(binaryPebble)(robustTree(depthFirstTree(dag))));
const anyCut = (dag: Dag): Cost => run(tested(anyCutPebble)(depthFirstTree(dag)));

export const claims: readonly Claim[] = [
  claimOf("pebble", "Pebble", 400_000, {
    ladders: [(n) => pebbleOn(ladder(n)), [92, -21], [9]],
    pyramids: [(n) => pebbleOn(pyramid(n)), [46, 46, -21], [2, 5]],
  }),
  claimOf("general-pebble", "Pebble", 150_000, {
    "paths with xor:3": [(n) => pebbleOn(path(n), "xor:3"), [164, -183], [10]],
    "ladders with or:2": [(n) => pebbleOn(ladder(n), "or:2"), [32, -47], [5]],
    "ladders with maj:3": [(n) => pebbleOn(ladder(n), "maj:3"), [266, -25], [12]],
    "ladders of in-degree 3": [(n) => pebbleOn(new AnyDag(rungs(n, 3))), [196, -25], [11]],
  }),
  claimOf("binary-pebble", "BinaryPebble on r(T) of the depth-first tree", 500_000, {
    paths: [(n) => visits(path(n)), [172, -186], [7]],
    pyramids: [(n) => visits(pyramid(n)), [207, 207, -18], [2, 8]],
  }),
  claimOf("any-cut", "our procedure for any cut on the depth-first tree", 500_000, {
    paths: [(n) => anyCut(path(n)), [387, -529], [8]],
    pyramids: [(n) => anyCut(pyramid(n)), [427.5, 427.5, -310], [2, 10]],
  }),
  claimOf("solve-dp", "SolveDP", 450_000, {
    "1 × 2n": [(n) => run(tested(solveDp)(new Grid(1, 2 * n))), [86, -113], [7]],
    "2 × n": [(n) => run(tested(solveDp)(new Grid(2, n))), [1448, -2615], [23]],
    "3 × n": [(n) => run(tested(solveDp)(new Grid(3, n))), [50_080, -97_314], [76]],
  }),
  claimOf("resolution", "the refutations of Lemma 5.1 and Theorem 6.2", 400_000, {
    ladders: [(n) => measured(pebblingRefutation(ladder(n))), [26, 21], [8]],
    pyramids: [(n) => measured(pebblingRefutation(pyramid(n))), [13, 25, 5], [2, 4]],
    "2 × n": [(n) => measured(gridDpRefutation(new Grid(2, n))), [344, -577], [37]],
    "3 × n": [(n) => measured(gridDpRefutation(new Grid(3, n))), [4320, -7945], [139]],
  }),
  claimOf("absorb", "absorbing the refutation of Lemma 5.1", 150_000, {
    ladders: [(n) => run(tested(absorb)(pebblingRefutation(ladder(n)))), [200, -121], [9]],
  }),
];
