/**
 * Pebble for any in-degree d, any number of sinks, and any function f of k variables and c clauses.
 * The graph has n vertices. The pebbling has space s, and p placements that are on no source or sink.
 */

import fc, { type Arbitrary } from "fast-check";
import { upTo } from "../../src/collections/ranges.js";
import { AnyDag } from "../../src/pebbling/dag.js";
import { checkPebbling } from "../../src/pebbling/game.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { Substitution } from "../../src/pebbling/substitution.js";
import { type Claim, cover, defineClaim, type Enumerator, ensureAtMost } from "../claim.js";
import { adversaries, flagsOf, type Opponent } from "../generators/adversaries.js";
import {
  anyDags,
  type PebbledDag,
  pebbled,
  pebbledLadders,
  withDefaultPebbling,
} from "../generators/dags.js";
import { type Families, rungs } from "../generators/families.js";
import { worstRun } from "../reports.js";
import { tested } from "../saboteur.js";
import { pebblingWitness } from "../witnesses.js";

type Game = PebbledDag<AnyDag>;

type Instance = [Game, Substitution, Opponent];

/** Of a placement, at most 2 to this power for each pebble clause. */
const CONFLICT_BITS = 6;

function truthTables(arity: number): string[] {
  const rows = 2 ** arity;
  const bits = (i: number): string => (i + 1).toString(2).padStart(rows, "0");
  return Array.from({ length: 2 ** rows - 2 }, (_, i) => `table:${bits(i)}`);
}

const NAMED = ["xor:2", "xor:3", "or:2", "or:3", "neq:2", "neq:3", "maj:2", "maj:3", "maj:4"];

function instances(hasUnitClause: boolean): Arbitrary<Instance> {
  const among = (texts: readonly string[]): Arbitrary<Substitution> =>
    fc
      .constantFrom(...texts)
      .map(Substitution.parse)
      .filter((f) => f.hasUnitClause === hasUnitClause);
  const functions = fc.oneof(
    { arbitrary: among(NAMED), weight: 2 },
    among([1, 2, 3].flatMap(truthTables)),
  );
  return functions.chain((f) => {
    const inDegree = Math.min(4, Math.floor(CONFLICT_BITS / (f.arity - 1)));
    const games = fc.oneof<Arbitrary<Game>[]>(
      ...Array(4).fill(pebbled(anyDags(inDegree))),
      pebbledLadders(14),
    );
    return fc.tuple(games, fc.constant(f), adversaries());
  });
}

/** Each vertex with each set of earlier ones, under each function of two variables. */
function allInstances(hasUnitClause: boolean): Enumerator<Instance> {
  const functions = truthTables(2)
    .map(Substitution.parse)
    .filter((f) => f.hasUnitClause === hasUnitClause);
  return {
    *instances(size) {
      for (let edges = 0; edges < 2 ** ((size * (size - 1)) / 2); edges++) {
        let bit = 0;
        const lists = upTo(size).map((v) => upTo(v - 1).filter(() => (edges >> bit++) & 1));
        const game = withDefaultPebbling(new AnyDag(lists));
        for (const f of functions) yield [game, f, { learn: "random-cut", exhaustive: true }];
      }
    },
    scope: (size) =>
      `all DAGs of at most ${size} vertices with their default pebblings, ` +
      "these functions of two variables, every order and every cut",
  };
}

/** Ladders of in-degree d under a function. */
function ladders(d: number, f: string): Families<Instance> {
  const family = (size: number): Instance => {
    const game = withDefaultPebbling(new AnyDag(rungs(size, d)));
    return [game, Substitution.parse(f), { learn: "decision" }];
  };
  return { [`${f} at in-degree ${d}`]: family };
}

const WITH_UNITS = { ...ladders(2, "or:2"), ...ladders(3, "or:3"), ...ladders(1, "table:0001") };
const WITHOUT_UNITS = {
  ...ladders(3, "xor:2"),
  ...ladders(4, "xor:2"),
  ...ladders(1, "xor:3"),
  ...ladders(2, "maj:3"),
  ...ladders(2, "neq:3"),
};

function claimOf(hasUnitClause: boolean): Claim {
  const [kind, perConflict] = hasUnitClause ? ["a unit", "2nk"] : ["no unit", "3(d + 1)k"];
  return defineClaim<Instance>({
    id: hasUnitClause ? "pebble-unit-clauses" : "pebble-any-substitution",
    place: "Beyond Elffers et al., Lemma 5.3",
    statement:
      `if f and ¬f have ${kind} clause, Pebble takes space ≤ cs + (d + 1)k and ` +
      `time ≤ ${perConflict}·2^(d(k − 1))·(cp + 2^(k − 1)), under any scheme and order`,
    instances: instances(hasUnitClause),
    exhaustive: allInstances(hasUnitClause),
    runs: 150,
    covers: {
      "in-degree above 2": 0.05,
      "several sinks": 0.1,
      "a restart": 0.15,
      "a pebble removed": 0.1,
      "a function of three variables or more": 0.2,
    },
    grown: hasUnitClause ? WITH_UNITS : WITHOUT_UNITS,
    work: 100_000,
    check([{ dag, pebbling }, f, opponent]) {
      const { time: τ, space: s } = checkPebbling(dag, pebbling);
      const [c, d, k] = [f.whenTrue.length, dag.inDegree, f.arity];
      const report = worstRun(tested(pebble)(dag, { pebbling, substitution: f }), opponent);
      const moves = pebbling.slice(0, τ - 1).filter((move) => !dag.isSource(Math.abs(move)));
      const p = moves.filter((move) => move > 0).length;
      const conflicts = 2 ** (d * (k - 1)) * (c * p + 2 ** (k - 1));
      // Where one variable can force f, propagation is not confined to a vertex and its predecessors.
      const each = hasUnitClause ? 2 * dag.size * k : 3 * (d + 1) * k;
      ensureAtMost("the space", report.space, c * s + (d + 1) * k, `s = ${s}`);
      ensureAtMost("the time", report.time, each * conflicts, `p = ${p}`);

      cover("in-degree above 2", d > 2);
      cover("several sinks", dag.sinks.length > 1);
      cover("a restart", report.restarts > 0);
      cover("a pebble removed", p < moves.length);
      cover("a function of three variables or more", k > 2);
    },
    witness: ([game, f, opponent]) =>
      pebblingWitness(game, "prove pebble", ` --substitute ${f}${flagsOf(opponent)}`),
  });
}

export const claims: readonly Claim[] = [claimOf(false), claimOf(true)];
