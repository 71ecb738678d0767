/**
 * Theorem 6.4: each formula of an eLNDT proof becomes "its vertex reaches 1". The paper only cites
 * the proofs of its equivalence (25). Ours take each direction by induction on the ranges of `Paths`.
 */

import { memoized } from "../../collections/memoized.js";
import type { Theorem } from "../../systems/sequents/check.js";
import { chain, formulasIn } from "../../systems/sequents/forms.js";
import {
  type Cedent,
  type Formula,
  type Literal,
  not,
  on,
  partsOf,
  type Side,
} from "../../systems/sequents/formula.js";
import type { Builder, Derivation } from "./builder.js";
import { type Edge, edgesOf, halves, middleOf, Paths, type Way } from "./paths.js";
import { identity, lemma } from "./prover.js";
import { replace, type Translated } from "./replace.js";

export function elndtToLk(builder: Builder, source: Theorem): Translated {
  const paths = new Paths(formulasIn(source), edgesOf(source.definitions));
  const { top } = paths;
  const truth = lemma(builder, on("right", top));
  const same = (f: Formula): Derivation => (f === top ? truth : identity(builder, f));
  const path = (u: number, v: number): Formula => paths.between(u, v).formula;

  /** Path(u, x), φ(x, y), Path(y, v) → Path(u, v), for an edge (x, y) that crosses the middle. */
  function across(u: number, edge: Edge, v: number): Derivation {
    const { conjuncts, within } = paths.between(u, v).ways.get(edge) as Way;
    const all = (rest: Cedent): Derivation =>
      rest.length === 1
        ? same(rest[0])
        : builder.introduce("right", chain("and", rest), [same(rest[0]), all(rest.slice(1))]);
    return within.reduce((last, f) => builder.introduce("right", f, [last]), all(conjuncts));
  }

  /** Brings Path(u, v) in on the left, given a derivation from the conjuncts of each of its ways. */
  function byWays(u: number, v: number, derive: (edge: Edge) => Derivation): Derivation {
    function split(f: Formula, ways: readonly Way[]): Derivation {
      if (ways.length > 1) {
        const cases = halves(ways).map((half, i) => split(partsOf(f)[i], half));
        return builder.introduce("left", f, cases);
      }
      const [{ conjuncts, edge }] = ways;
      return conjuncts
        .slice(0, -1)
        .reduceRight(
          (last, _, i) => builder.introduce("left", chain("and", conjuncts.slice(i)), [last]),
          derive(edge),
        );
    }
    const { formula, ways } = paths.between(u, v);
    return builder.cut(top, truth, split(formula, [...ways.values()]));
  }

  /** φ(u, j), Path(j, v) → Path(u, v) for each v, where the edge is (u, j). */
  function prefixed(first: Edge): (v: number) => Derivation {
    const { from: u, to: j } = first;
    const prove = memoized((v: number): Derivation => {
      if (j < middleOf(u, v)) return across(u, first, v);
      return byWays(j, v, (edge) =>
        builder.cut(path(u, edge.from), prove(edge.from), across(u, edge, v)),
      );
    });
    return prove;
  }

  /**
   * Path(u, v) → Path(j, v), … for each v, over the edges (u, j) that are `open`.
   * @param closed refutes the label of the other edge
   */
  function shortened(
    u: number,
    open: readonly Edge[],
    closed?: Derivation,
  ): (v: number) => Derivation {
    const prove = memoized(
      (v: number): Derivation =>
        byWays(u, v, (edge) => {
          const x = edge.from;
          if (x === u) return open.includes(edge) ? same(path(edge.to, v)) : (closed as Derivation);
          return open
            .filter(({ to }) => paths.connects(to, x))
            .reduce(
              (last, { to }) => builder.cut(path(to, x), last, across(to, edge, v)),
              prove(x),
            );
        }),
    );
    return prove;
  }

  function tie(side: Side, f: Formula, premise: number): Derivation {
    const u = paths.numberOf(f);
    const edges = paths.edgesFrom(u);
    if (f.kind !== "dec")
      return side === "left" ? shortened(u, edges)(0) : prefixed(edges[premise])(0);
    // The first sequent has p on the right, and the second has it on the left.
    const both: Literal[] = [f.p, not(f.p)];
    if (side === "left") {
      const closed = premise === 0 ? same(f.p) : builder.axiom(both, []);
      return shortened(u, [edges[premise]], closed)(0);
    }
    const last = prefixed(edges[premise])(0);
    return premise === 0 ? builder.cut(not(f.p), builder.axiom([], both), last) : last;
  }
  return replace(builder, source, { image: (f) => paths.reach(f) as Formula, tie });
}
