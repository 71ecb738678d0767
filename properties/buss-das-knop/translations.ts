/** The simulations. The paper gives no exponents, so the bounds are those that our constructions keep. */

import fc, { type Arbitrary } from "fast-check";
import * as entries from "../../src/papers/buss-das-knop/entries/simulations.js";
import type { Theorem } from "../../src/systems/sequents/check.js";
import {
  belongTo,
  cls,
  conj,
  conjTerms,
  disj,
  dnf,
  formulasIn,
  members,
  negation,
  normalForm,
  subformulas,
  tms,
} from "../../src/systems/sequents/forms.js";
import {
  type Formula,
  formulasOf,
  minus,
  type Sequent,
  sameSequent,
  sequent,
  sizeOf,
} from "../../src/systems/sequents/formula.js";
import { type Claim, cover, defineClaim, ensure, spend } from "../claim.js";
import { tested } from "../saboteur.js";
import { proofFamilies } from "./families.js";
import { allTruths, endingInTrees, proofs } from "./generators.js";
import { reachBound } from "./lemmas.js";
import { accepted, ensureWithin, proofWitness, widestLine } from "./shared.js";

/** Of the given proof, as the statements define them. */
type Sizes = Readonly<Record<"n" | "l" | "f" | "v", number>>;

/** The measure of the result is at most `factor` times the term. */
type Bound = readonly [
  measure: keyof typeof MEASURES,
  factor: number,
  term: string,
  scale: (sizes: Sizes, source: Theorem) => number,
];

const MEASURES = {
  size: ({ size }: Theorem): number => size,
  "number of lines": ({ lines }: Theorem): number => lines.length,
  "largest formula": (proof: Theorem): number =>
    formulasIn(proof).reduce((most, f) => Math.max(most, f.size), 0),
};

const POWERS = ["", "", "²", "³", "⁴"];

/** Each line becomes a derivation whose size depends on that line alone. */
const perLine = (factor: number, power: number): Bound => [
  "size",
  factor,
  `n·ℓ${POWERS[power]}`,
  ({ n, l }) => n * l ** power,
];

interface Simulation {
  /** What becomes of the end sequent, in words. */
  readonly says: string;
  /** Without it, each formula of the end sequent must keep its place and its truth table. */
  endsequent?(given: Sequent): Sequent;
  readonly bounds: readonly Bound[];
  readonly instances?: Arbitrary<Theorem>;
}

const each =
  (image: (f: Formula) => Formula) =>
  ({ left, right }: Sequent): Sequent =>
    sequent(left.map(image), right.map(image));
const treeOf = (f: Formula): Formula =>
  f.kind === "or" ? disj(members("or", f)) : conj(members("and", f));
const isCnf = (f: Formula): boolean => f.kind === "and" && f.depth === 2;
const isDnf = (f: Formula): boolean => !isCnf(f);

const withHypotheses = (system: string, steps: number): Arbitrary<Theorem> =>
  fc.oneof(
    { arbitrary: proofs(system, steps), weight: 3 },
    proofs(system, steps, { hypotheses: true }),
  );

/** A cut in a tree repeats its smaller premise once for each leaf of the formula. */
function copyDepth({ lines, treeLike }: Theorem): number {
  const above: { size: number; depth: number }[] = [];
  for (const line of lines) {
    const premises = line.premises.map((place) => above[place]).sort((a, b) => b.size - a.size);
    above.push({
      size: premises.reduce((sum, { size }) => sum + size, sizeOf(formulasOf(line))),
      depth: Math.max(0, ...premises.map(({ depth }, i) => depth + (line.rule === "cut" ? i : 0))),
    });
  }
  return treeLike ? above[lines.length - 1].depth : 0;
}

const SIMULATIONS: Readonly<Record<string, Simulation>> = {
  "3.9": {
    says: "with Disj for clauses and Conj for terms",
    endsequent: each(treeOf),
    bounds: [perLine(10, 2)],
  },
  "3.10": {
    says:
      "with Cls on the left and Tms on the right. Let d be 0 or, for a tree, the most cuts at which " +
      "one path takes the smaller premise, so that d ≤ log₂ n",
    endsequent: ({ left, right }) => sequent(left.flatMap(cls), right.flatMap(tms)),
    bounds: [
      ["size", 4, "n·ℓ·f^(3 + d)", ({ n, l, f }, source) => n * l * f ** (3 + copyDepth(source))],
    ],
  },
  "4.6": {
    says: "with NF for what is not in normal form",
    endsequent: each((f) => (belongTo("LNDT-NF", [f]) ? f : normalForm(f))),
    bounds: [perLine(10, 3)],
  },
  "4.7": {
    says: "of the same sequent",
    endsequent: (s) => s,
    bounds: [
      ["size", 20, "n³", ({ n }) => n ** 3],
      ["number of lines", 10, "n²", ({ n }) => n ** 2],
    ],
    instances: withHypotheses("LDT", 7),
  },
  "4.7-converse": {
    says: "of the same DT sequent",
    endsequent: (s) => s,
    bounds: [["size", 10, "n·(n + ℓ³)", ({ n, l }) => n * (n + l ** 3)]],
    instances: withHypotheses("Tree-LNDT", 7).map(endingInTrees),
  },
  "4.9": { says: "with ⋁Tms for each formula", endsequent: each(dnf), bounds: [perLine(10, 3)] },
  "4.9-converse": {
    says: "with Conj for terms, and each CNF negated on the other side",
    endsequent: ({ left, right }) =>
      each(conjTerms)(
        sequent(
          [...left.filter(isDnf), ...right.filter(isCnf).map(negation)],
          [...right.filter(isDnf), ...left.filter(isCnf).map(negation)],
        ),
      ),
    bounds: [perLine(10, 2)],
  },
  "6.1": {
    says: "with Disj for clauses, Conj for terms and an equivalent leaf for any other formula",
    bounds: [perLine(10, 3), ["largest formula", 2, "f", ({ f }) => f]],
  },
  "6.2": {
    says: "with eDT formulas kept, and the others as under Theorem 6.1",
    bounds: [perLine(10, 3), ["largest formula", 2, "f²", ({ f }) => f ** 2]],
  },
  "6.3": {
    says: "with eNDT formulas kept, Conj for terms and an equivalent formula for any other",
    bounds: [perLine(10, 3), ["largest formula", 2, "f²", ({ f }) => f ** 2]],
  },
  "6.4": {
    says: "with an equivalent Reach for each formula",
    bounds: [
      ["number of lines", 10, "(n·ℓ + v³·log₂ v)", ({ n, l, v }) => n * l + v ** 3 * Math.log2(v)],
      ["largest formula", 1, "(8·v)^⌈log₂ v⌉", ({ v }) => reachBound(v)],
    ],
  },
};

/** By the number in a claim's id. */
export const TRANSLATIONS: Readonly<Record<string, entries.Translation>> = Object.fromEntries(
  Object.values(entries).flatMap((each) =>
    "derive" in each ? [[each.theorem?.slice("Theorem ".length).replace(", ", "-"), each]] : [],
  ),
);

const TREES_STAY_TREES = ["3.9", "3.10", "4.6", "4.9", "4.9-converse"];

function claimOf([theorem, { says, endsequent, bounds, instances }]: [string, Simulation]): Claim {
  const translation = TRANSLATIONS[theorem];
  const { from, to } = translation;
  const keepsTrees = TREES_STAY_TREES.includes(theorem);
  const sharing = from.startsWith("Tree-") ? "a cut on ∨" : "a shared line";
  const told = bounds.map(([name, factor, term]) => `its ${name} is at most ${factor}·${term}`);
  return defineClaim({
    id: `buss-das-knop-theorem-${theorem}`,
    statement:
      `A proof in ${from} gives one in ${to} ${says}.${keepsTrees ? " Trees stay trees." : ""} ` +
      "Let the first have size n, v − 1 subformulas, formulas of at most f leaves, and at most ℓ " +
      `leaves in any line and the definitions together. Of the second, ${told.join(", and ")}.`,
    runs: 40,
    instances: instances ?? withHypotheses(from, 10),
    grown: proofFamilies(from, keepsTrees ? `Tree-${from}` : from),
    work: theorem === "4.7" ? 80_000 : 30_000,
    covers: { "a cut on a compound formula": 0.1, "a contraction": 0.05, [sharing]: 0.03 },
    check(source) {
      const cuts = source.lines.filter(({ rule }) => rule === "cut").map((line) => line.principal);
      cover(
        "a cut on a compound formula",
        cuts.some(({ size }) => size > 1),
      );
      cover(
        "a contraction",
        source.lines.some(({ rule }) => rule.startsWith("c-")),
      );
      cover(sharing, from.startsWith("Tree-") ? !belongTo("LDT", cuts) : !source.treeLike);

      const result = accepted(() => tested(entries.translate)(source, translation));
      ensure(result.system === (keepsTrees && source.treeLike ? `Tree-${to}` : to), "wrong system");
      const kept = endsequent
        ? sameSequent(result.endsequent, endsequent(source.endsequent))
        : meansTheSame(source, result);
      ensure(kept, "the end sequent is not the stated translation");
      const assumed = result.hypotheses.every((line) =>
        source.hypotheses.some((given) => sameSequent(given, line)),
      );
      ensure(assumed, "it has a new hypothesis");
      if (to.startsWith("eL")) {
        const expected = formulasOf(source.endsequent).flatMap((f) =>
          belongTo(to, [f]) ? [f] : belongTo("1-LK", [f]) ? [treeOf(f)] : [],
        );
        const lacking = minus(expected, formulasOf(result.endsequent));
        ensure(lacking.length === 0, "a program, a clause or a term does not end as stated");
      }
      spend(source.size / 2);
      const sizes = {
        n: source.size,
        l: widestLine(source) + sizeOf(source.definitions.map(({ formula }) => formula)),
        f: MEASURES["largest formula"](source),
        v: subformulas(formulasIn(source)).length + 1,
      };
      for (const [name, factor, term, scale] of bounds) {
        ensureWithin(
          `the ${name} over ${term}`,
          MEASURES[name](result),
          factor,
          scale(sizes, source),
        );
      }
    },
    witness: (source) => proofWitness(source, `${from}-to-${to}`.toLowerCase()),
  });
}

function meansTheSame(source: Theorem, result: Theorem): boolean {
  const given = formulasIn(source);
  const [before, after] = [source, result].map(({ definitions, endsequent }) => {
    const tables = allTruths(definitions, given).map((holds) => formulasOf(endsequent).map(holds));
    return JSON.stringify([endsequent.left.length, tables]);
  });
  return before === after;
}

export const translationClaims: readonly Claim[] = Object.entries(SIMULATIONS).map(claimOf);
