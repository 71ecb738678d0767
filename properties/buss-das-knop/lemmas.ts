/** The sequents and formulas on which the simulations rest. */
import fc from "fast-check";
import { upTo } from "../../src/collections/ranges.js";
import { type Edges, edgesOf, Paths } from "../../src/papers/buss-das-knop/paths.js";
import { proveSequent } from "../../src/papers/buss-das-knop/prover.js";
import { showFormula, showSequent } from "../../src/systems/sequents/formats/writer.js";
import { conj, disj, subformulas } from "../../src/systems/sequents/forms.js";
import {
  type Cedent,
  type Formula,
  type Literal,
  literal,
  sameSequent,
  sequent,
} from "../../src/systems/sequents/formula.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { ensureBuilt } from "../proofs.js";
import { tested } from "../saboteur.js";
import { PROGRAMS } from "./families.js";
import { allTruths, programs } from "./generators.js";
import { ensureWithin, programWitness } from "./shared.js";

const literalsNamed = (name: string, signs: readonly boolean[]): Literal[] =>
  signs.map((negative, i) => literal(`${name}${i + 1}`, negative));

const signs = fc.array(fc.boolean(), { minLength: 1, maxLength: 8, size: "max" });

const proposition34 = defineClaim({
  id: "buss-das-knop-proposition-3.4",
  statement:
    "For n literals in all, the six sequents on Conj and Disj have cut-free Tree-LDT proofs of at " +
    "most n·(n + 10) lines.",
  runs: 8,
  instances: fc.noBias(fc.tuple(signs, signs)).map(([ofP, ofQ]) => ({
    p: literalsNamed("p", ofP),
    q: literalsNamed("q", ofQ),
  })),
  grown(size) {
    const positive = upTo(size).map(() => false);
    return { p: literalsNamed("p", positive), q: literalsNamed("q", positive) };
  },
  work: 60_000,
  covers: { "ten literals or more": 0.15 },
  check({ p, q }) {
    const both = [...p, ...q];
    const n = both.length;
    cover("ten literals or more", n >= 10);
    const goals = [
      ...[p, q].map((part) => sequent([conj(both)], [conj(part)])),
      sequent([conj(p), conj(q)], [conj(both)]),
      ...[p, q].map((part) => sequent([disj(part)], [disj(both)])),
      sequent([disj(both)], [disj(p), disj(q)]),
    ];
    for (const goal of goals) {
      const found = ensureBuilt(() => tested(proveSequent)(goal));
      const isProof = !Array.isArray(found) && found.cutFree && sameSequent(found.endsequent, goal);
      ensure(isProof, `${showSequent(goal)} gets no cut-free proof`);
      spend(20 * found.lines.length);
      ensureAtMost("the number of lines", found.lines.length, n * (n + 10));
    }
  },
  witness: ({ p, q }) => ({ description: showSequent(sequent([conj(p), conj(q)], [])) }),
});

/** A range has fewer than 2·v edges across its middle, and each takes two paths in a half. */
export function reachBound(v: number): number {
  return (8 * v) ** Math.ceil(Math.log2(v));
}

/** Reach for each of these formulas, in the graph below them. */
export function reachOf(formulas: Cedent, edges: Edges): (Formula | undefined)[] {
  const paths = new Paths(formulas, edges);
  return formulas.map((f) => paths.reach(f));
}

const reach = defineClaim({
  id: "buss-das-knop-reach",
  place: "proof of Theorem 6.4",
  statement:
    "Each subformula of an eNDT formula is true exactly if its vertex reaches 1. In a graph of v " +
    "vertices, Reach has at most (8·v)^⌈log₂ v⌉ leaves.",
  grown: PROGRAMS,
  work: 150_000,
  runs: 100,
  instances: programs(),
  covers: { "a part that is reached in two ways": 0.3 },
  check({ definitions, a, b }) {
    const vertices = subformulas([a, b, ...definitions.map(({ formula }) => formula)]);
    const edges = tested(edgesOf)(definitions);
    const targets = vertices.flatMap((f) => edges(f).flatMap(([to]) => (to === 1 ? [] : to)));
    cover("a part that is reached in two ways", new Set(targets).size < targets.length);
    const images = tested(reachOf)(vertices, edges);
    const largest = images.reduce((most, f) => Math.max(most, f?.size ?? 0), 0);
    ensureWithin("the size over its bound", largest, 1, reachBound(vertices.length + 1));
    spend(10 * subformulas(images.filter((f) => f !== undefined)).length);
    for (const holds of allTruths(definitions, vertices)) {
      const wrong = vertices.find((f, i) => holds(f) !== (!!images[i] && holds(images[i])));
      ensure(!wrong, `Reach is not equivalent to ${wrong && showFormula(wrong)}`);
    }
  },
  witness: programWitness,
});

export const lemmaClaims: readonly Claim[] = [proposition34, reach];
