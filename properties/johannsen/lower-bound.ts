/** Lemma 3, and the walk down a tree-like refutation that proves Theorem 5. */
import fc from "fast-check";
import { LimitError } from "../../src/cdcl-model/errors.js";
import type { Formula, Literal } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { column, xorify } from "../../src/papers/johannsen/xorify.js";
import type { Dag, Vertex } from "../../src/pebbling/dag.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { plainPebblingFormula } from "../../src/pebbling/formula.js";
import { usedSteps } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof, Step } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { dagOfDistances, isPointed } from "../generators/dags.js";
import { grownFrom, ladder } from "../generators/families.js";
import { between } from "../generators/numbers.js";
import { randomTreeRefutation } from "../generators/refutations.js";
import { choiceSeeds } from "../generators/searches.js";
import { ensureBuilt } from "../proofs.js";
import { tested } from "../saboteur.js";
import { cnfFile } from "../witnesses.js";

/** Graphs of up to 8 vertices, with three sources unless one is not needed. */
const pointedDags = fc
  .noBias(fc.array(fc.tuple(between(1, 2), between(1, 2)), { minLength: 1, maxLength: 5 }))
  .map((rungs) => dagOfDistances([[], [], ...rungs.map(([a, b]) => [a, a + b])]))
  .filter(isPointed);

/** peb(G, S, T), by trying all positions with ever more pebbles. */
function peb(dag: Dag, free: readonly Vertex[], targets: readonly Vertex[]): number {
  if (dag.size > 30) throw new LimitError("a position has 30 bits, one for each vertex");
  const setOf = (vertices: readonly Vertex[]): number => vertices.reduce((s, v) => s | (1 << v), 0);
  const needs = upTo(dag.size).map((v) => (free.includes(v) ? 0 : setOf(dag.predecessors(v))));
  for (let space = 1; ; space++) {
    const counts = new Map([[0, 0]]);
    for (const [position, count] of counts) {
      if (position & setOf(targets)) return space;
      spend(dag.size / 100);
      for (const v of dag.vertices()) {
        const moved = position ^ (1 << v);
        if (moved < position) counts.set(moved, count - 1);
        else if (count < space && !(needs[v - 1] & ~position)) counts.set(moved, count + 1);
      }
    }
  }
}

const lemma3 = defineClaim({
  id: "johannsen-lemma-3",
  statement:
    "For v outside S and T, peb(G, S, T) is at most one more than the larger of " +
    "peb(G, S ∪ {v}, T) and peb(G, S, T ∪ {v}).",
  runs: 40,
  instances: fc.record({ dag: pointedDags, free: fc.subarray(upTo(7), { maxLength: 2 }) }),
  covers: { equality: 0.05 },
  grown: grownFrom({ pyramids: pyramid, ladders: ladder }, (dag) => ({ dag, free: [] })),
  work: 3000,
  check({ dag, free }) {
    const [S, T] = [free.filter((v) => v < dag.sink), [dag.sink]];
    const pebbles = peb(dag, S, T);
    for (const v of upTo(dag.size - 1).filter((each) => !S.includes(each))) {
      const bound = 1 + Math.max(peb(dag, [...S, v], T), peb(dag, S, [...T, v]));
      ensureAtMost("peb(G, S, T)", pebbles, bound, `v = ${v}`);
      cover("equality", pebbles === bound);
    }
  },
  witness: ({ dag, free }) => ({ description: `graph ${dag}, with S = {${free}}` }),
});

interface Instance {
  readonly dag: Dag;
  /** Where β₀ is 1, and where β₁ is. */
  readonly single: readonly Vertex[];
  readonly negated: readonly Vertex[];
  readonly seed: number;
}

function formulaOf({ dag, single, negated }: Instance): Formula {
  return tested(xorify)(plainPebblingFormula(dag), 2, { single, negated });
}

/** A clause C_i of the walk, with peb(G, S_i, T_i) and b_i. */
interface Stop {
  readonly step: Step;
  readonly pebbles: number;
  readonly singles: number;
}

function walk({ dag, single, negated }: Instance, proof: ResolutionProof): Stop[] {
  const S = upTo(dag.size).filter((v) => dag.isSource(v));
  const T = [dag.sink];
  const rho = new Set<Literal>();
  const vertexOf = (literal: Literal): Vertex => Math.ceil(Math.abs(literal) / 2);
  const rowsOf = (v: Vertex): number[] => column(v, 2).slice(0, single.includes(v) ? 1 : 2);
  const isSet = (x: number): boolean => rho.has(x) || rho.has(-x);
  /** ρ(x_v^⊕), with the variables that are not set read as 0. */
  const parityOf = (v: Vertex): boolean =>
    rowsOf(v).reduce((parity, x) => parity !== rho.has(x), negated.includes(v));

  const stops: Stop[] = [];
  for (let step = proof.root as Step; ; ) {
    const pebbles = peb(dag, S, T);
    stops.push({ step, pebbles, singles: single.filter((v) => isSet(rowsOf(v)[0])).length });
    if (proof.isAxiom(step)) break;
    const pivot = proof.pivot(step);
    const [x, v] = [Math.abs(pivot), vertexOf(pivot)];
    const isNew = !S.includes(v) && !T.includes(v);
    if (isNew) (peb(dag, S, [...T, v]) === pebbles ? T : S).push(v);
    const [left, right] = [proof.left(step), proof.right(step)];
    const halves = isNew && S.includes(v) && !single.includes(v);
    cover("case 4a", isNew && S.includes(v) && !halves);
    cover("case 4b", halves);
    // Cases 1 to 4a all give x_v^⊕ the value 1 in S, and 0 in T.
    if (halves) rho.add(sizeAt(proof, left) <= sizeAt(proof, right) ? pivot : -pivot);
    else rho.add(parityOf(v) === S.includes(v) ? -x : x);
    step = rho.has(pivot) ? left : right;
  }

  const leaf = proof.clause(stops[stops.length - 1].step);
  const vertices = [...new Set(leaf.map(vertexOf))];
  for (const v of vertices) {
    ensure(rowsOf(v).every(isSet), `the walk ends with x_${v}^⊕ open`);
    ensure(parityOf(v) === S.includes(v), `the value of x_${v}^⊕ does not say where ${v} is`);
  }
  ensure(vertices.length === 3, "the walk ends at an axiom of a source or of the sink");
  return stops;
}

function sizeAt(proof: ResolutionProof, step: Step): number {
  return usedSteps(proof, step).length;
}

const theorem5 = defineClaim<Instance>({
  id: "johannsen-theorem-5",
  statement:
    "In a tree-like refutation of Peb_β^⊕2(G), the walk of the proof ends at a pebbling axiom with " +
    "peb(G, S, T) ≤ 3. Each step loses at most one pebble, and only where it halves the tree or sets " +
    "a single variable. The subtree at C_i has at least 2^(peb(G, S_i, T_i) − b_h + b_i − 2) − 1 nodes.",
  runs: 80,
  instances: fc
    .noBias(fc.tuple(pointedDags, fc.subarray(upTo(8)), fc.subarray(upTo(8)), choiceSeeds))
    .map(([dag, single, negated, seed]) => {
      const within = (vertices: Vertex[]): Vertex[] => vertices.filter((v) => dag.has(v));
      return { dag, single: within(single), negated: within(negated), seed };
    }),
  covers: { "case 4a": 0.01, "case 4b": 0.03 },
  grown: {
    pyramids: (h) => ({ dag: pyramid(h), single: [], negated: [], seed: 1 }),
    "pyramids with β": (h) => ({ dag: pyramid(h), single: [h + 2], negated: upTo(h), seed: 1 }),
  },
  work: 3000,
  check(instance) {
    const proof = ensureBuilt(() => randomTreeRefutation(formulaOf(instance), instance.seed));
    spend(proof.length);
    const stops = walk(instance, proof);
    const last = stops[stops.length - 1];
    ensureAtMost("the pebbles at the end of the walk", last.pebbles, 3);
    for (const [i, { step, pebbles, singles }] of stops.entries()) {
      const size = sizeAt(proof, step);
      ensureAtMost("the lower bound", 2 ** (pebbles - last.singles + singles - 2) - 1, size);
      const next = stops[i + 1];
      if (!next) break;
      const isPaid = next.singles > singles || size > 2 * sizeAt(proof, next.step);
      ensureAtMost("the pebbles that a step loses", pebbles - next.pebbles, isPaid ? 1 : 0);
    }
  },
  witness: (instance) => ({
    description: `graph ${instance.dag}, β₀ on {${instance.single}}, β₁ on {${instance.negated}}`,
    command: `prove pool-res f.cnf --no-learn --branch random --seed ${instance.seed}`,
    files: cnfFile(formulaOf(instance)),
  }),
});

export const claims: readonly Claim[] = [lemma3, theorem5];
