/** Bell, Automating Regular or Ordered Resolution is NP-Hard. */

import fc from "fast-check";
import { type Clause, Formula, type Literal } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { type Choose, seededChoice } from "../../src/engine/driver/random.js";
import { solve } from "../../src/engine/heuristics/solve.js";
import { Blocks, blockShape } from "../../src/papers/bell/blocks.js";
import { lift, liftRefutation } from "../../src/papers/bell/lift.js";
import { decodeRef, Ref } from "../../src/papers/bell/ref.js";
import { refuteRef } from "../../src/papers/bell/refutation.js";
import { leastResolution } from "../../src/search/optimum/resolution/least.js";
import { analyzeResolution } from "../../src/systems/resolution/analysis.js";
import { ResolutionProof, type Step } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost, spend } from "../claim.js";
import { isPartOf, setKey } from "../clauses.js";
import { chainFormula, type Families } from "../generators/families.js";
import { completeFormula, formulas, unsatisfiableFormulas } from "../generators/formulas.js";
import { ensureRefutes } from "../proofs.js";
import { tested } from "../saboteur.js";
import { clausesOf } from "../witnesses.js";
import { definitionClaims } from "./definitions.js";

const upperBound = defineClaim({
  id: "bell-ordered-refutation",
  place: "Section 5",
  statement:
    "If α satisfies F, then Ref(F, s) has a block-ordered refutation of block-width 2 that " +
    "follows α, with at most s·(s²n(n + 2) + m(n + 1) + 1) + n + 1 resolutions, and in fact at " +
    "most T(n + 2) + s(m(n + 1) + 1) + n + 1 for T inference variables.",
  instances: fc.record({
    all: formulas({ maxVariables: 3 }),
    bits: fc.nat(7),
    s: fc.integer({ min: 1, max: 4 }),
    weakening: fc.boolean(),
  }),
  runs: 60,
  grown: {
    "many lines": (s) => ({ all: chainFormula(2), bits: 3, s, weakening: false }),
    "many variables": (n) => ({ all: chainFormula(n), bits: -1, s: 3, weakening: n % 2 === 0 }),
  },
  work: 100_000,
  covers: { "an inference and two axioms": 0.2, weakening: 0.2 },
  check({ all, bits, s, weakening }) {
    const n = all.variables;
    const alpha = upTo(n).map((q) => ((bits >> (q - 1)) & 1 ? q : -q));
    const clauses = [...all.clauses()].filter((each) => each.some((l) => alpha.includes(l)));
    const m = clauses.length;
    cover("an inference and two axioms", s > 1 && m > 1);
    cover("weakening", weakening);
    const ref = new Ref(new Formula(n, clauses), s);
    const proof = tested(refuteRef)(ref, alpha, weakening ? { weakening } : {});
    const axioms = [...ref.formula().clauses()];
    spend(10 * axioms.length);
    for (const [at, clause] of [...proof.formula.clauses()].entries()) {
      const weakens = (axiom: Clause): boolean => isPartOf(axiom, clause);
      ensure(
        weakening && at >= axioms.length ? axioms.some(weakens) : weakens(axioms[at] ?? [0]),
        `${clause} is no axiom`,
      );
    }
    const { resolutions, ordered } = analyzeResolution(proof);
    const isFalseLiteral = (v: number): boolean =>
      upTo(s).some((i) => alpha.some((l) => ref.B(i, -l) === v));
    ensure(!ordered.order?.some(isFalseLiteral), "it resolves on a literal that α makes false");
    const { blockOrdered, blockWidth } = blockShape(proof, Blocks.byName(proof.formula));
    ensure(blockOrdered, "it is not block-ordered");
    ensureAtMost("the block-width", blockWidth, 2);
    const rest = s * (m * (n + 1) + 1) + n + 1;
    const inferences = (n * (s - 1) * s * (2 * s - 1)) / 6;
    ensureAtMost("the resolutions, by the paper", resolutions, s ** 3 * n * (n + 2) + rest);
    ensureAtMost("the resolutions", resolutions, inferences * (n + 2) + rest);
    if (weakening) {
      const added = [...proof.formula.clauses()].slice(axioms.length);
      const expected = upTo(m).map((k) => alpha.map((l) => ref.C(k, l)));
      ensure(setKey(added) === setKey(expected), "the weakenings do not say that α satisfies F");
    }
  },
});

const meaning = defineClaim({
  id: "bell-ref-models",
  place: "Section 3",
  statement:
    "Let L be the least length of a refutation of F. Then Ref(F, L) is satisfiable, and a model " +
    "decodes to such a refutation. Ref(F, s) is unsatisfiable for s = min(L − 1, 4), beyond which " +
    "a solver takes too long.",
  instances: unsatisfiableFormulas({ maxVariables: 2 }),
  runs: 20,
  covers: { "a refutation with two resolutions or more": 0.25 },
  check(formula) {
    const least = leastResolution(formula).length.value;
    cover("a refutation with two resolutions or more", least > 3);
    const modelAt = (s: number): readonly Literal[] | undefined => {
      const report = solve(new Ref(formula, s).formula());
      return report.legal ? report.assignment : undefined;
    };
    const below = Math.min(least - 1, 4);
    ensure(below === 0 || !modelAt(below), `Ref(F, ${below}) is satisfiable`);
    const model = modelAt(least);
    ensure(model, `Ref(F, ${least}) is unsatisfiable`);
    const proof = tested(decodeRef)(new Ref(formula, least), model);
    ensureRefutes(proof, formula);
    ensureAtMost("the length", analyzeResolution(proof).length, least);
  },
});

/** A decision tree that asks for one whole block after another, as resolution. */
function blockRegularRefutation(formula: Formula, blocks: Blocks, choose: Choose): ResolutionProof {
  const proof = new ResolutionProof(formula);
  const clauses = [...formula.clauses()];
  const refute = (truths: Literal[], queue: number[], open: number[]): Step => {
    const falsified = clauses.findIndex((clause) => clause.every((l) => truths.includes(-l)));
    if (falsified >= 0) return proof.axiom(falsified + 1);
    const [x, ...rest] = queue;
    if (x) {
      const [left, right] = [x, -x].map((literal) => refute([...truths, literal], rest, open));
      return proof.resolveIfNeeded(left, right, x);
    }
    const block = open[choose(open.length)];
    const members = upTo(formula.variables).filter((v) => blocks.of(v) === block);
    return refute(
      truths,
      members,
      open.filter((each) => each !== block),
    );
  };
  refute([], [], [...blocks.names.keys()]);
  return proof;
}

interface Lifted {
  readonly proof: ResolutionProof;
  readonly blocks: Blocks;
  readonly pointerBits: number;
}

/** Without a seed, the proof takes the blocks in order. */
function inBlocks(formula: Formula, size: number, pointerBits: number, seed?: number): Lifted {
  const blocks = new Blocks(formula.variables, (v) => `${Math.ceil(v / size)}`);
  const choose = seed === undefined ? () => 0 : seededChoice(seed);
  return { blocks, proof: blockRegularRefutation(formula, blocks, choose), pointerBits };
}

/** The refutation that the lemmas are meant for, of Ref(F, s) for F = x₁. */
function ofRef(s: number, pointerBits: number): Lifted {
  const proof = refuteRef(new Ref(new Formula(1, [[1]]), s), [1]);
  return { proof, blocks: Blocks.byName(proof.formula), pointerBits };
}

function liftingClaim(lemma: string, bits: readonly number[], grown: Families<Lifted>): Claim {
  const few = bits[0] > 1;
  return defineClaim<Lifted>({
    id: `bell-lemma-${lemma}`,
    statement:
      `With c ${few ? "> 2" : "= 2"} copies, a block-regular refutation P of G lifts to a regular ` +
      "one, which is ordered if P is block-ordered. It has between c and (2·c − 1)·c^bw(P) " +
      "resolutions for each of P's.",
    runs: few ? 50 : 100,
    instances: fc
      .record({
        formula: fc.oneof(
          unsatisfiableFormulas({ maxVariables: few ? 3 : 5 }),
          fc.constantFrom(3, 4).map(completeFormula),
        ),
        size: fc.integer({ min: few ? 2 : 1, max: 3 }),
        seed: fc.option(fc.nat(), { freq: 3, nil: undefined }),
        pointerBits: fc.constantFrom(...bits),
      })
      .map(({ formula, size, seed, pointerBits }) => inBlocks(formula, size, pointerBits, seed)),
    grown: { "Ref(F, s)": (s) => ofRef(s, bits[0]), ...grown },
    work: 100_000,
    covers: {
      "a block-ordered proof": 0.3,
      ...(!few && { "one that is only block-regular": 0.04 }),
    },
    check: checkLifting,
    witness: ({ proof, blocks, pointerBits }) => ({
      description: `${clausesOf(proof.formula)}, in ${blocks.names.length} blocks with pointers of ${pointerBits} bits`,
    }),
  });
}

function checkLifting({ proof, blocks, pointerBits }: Lifted): void {
  const { formula } = proof;
  const { blockRegular, blockOrdered, blockWidth } = blockShape(proof, blocks);
  ensure(blockRegular, "the given proof is not block-regular");
  cover(blockOrdered ? "a block-ordered proof" : "one that is only block-regular");
  const result = tested(liftRefutation)(proof, { blocks, pointerBits });
  spend(10 * (result.length + result.formula.clauseCount));
  // That `lift` is right is the claim bell-lift-definition.
  ensureRefutes(result, lift(formula, { blocks, pointerBits }));
  const [before, after] = [proof, result].map((each) => analyzeResolution(each));
  const c = 2 ** pointerBits;
  ensure(after.regular.holds, "the lifted proof is not regular");
  ensure(after.ordered.holds || !blockOrdered, "the lifted proof is not ordered");
  ensure(after.resolutions >= c * before.resolutions, "it does not follow the given proof");
  ensureAtMost(
    "the resolutions",
    after.resolutions,
    (2 * c - 1) * c ** blockWidth * before.resolutions,
  );
}

const equivalence = defineClaim({
  id: "bell-block-ordered-as-printed",
  place: "after Definition 2",
  statement: "A refutation that is block-regular and ordered is block-ordered.",
  kind: "false statement",
  instances: fc.shuffledSubarray([1, 2, 3, 4], { minLength: 4 }),
  check([a, b, c, d]) {
    const proof = new ResolutionProof(
      new Formula(5, [[a, b, 5], [c, d, -5], [-1], [-2], [-3], [-4]]),
    );
    const branch = (id: number, ...pivots: number[]): Step =>
      pivots.reduce((step, x) => proof.resolve(step, proof.axiom([-x])), proof.axiom(id));
    proof.resolve(branch(1, a, b), branch(2, c, d));
    const shape = blockShape(proof, new Blocks(5, (v) => `${Math.ceil(v / 2)}`));
    const premise = shape.blockRegular && analyzeResolution(proof).ordered.holds;
    ensure(!premise || shape.blockOrdered, "its two branches take the blocks in opposite orders");
  },
  witness: ([a, b, c, d]) => ({
    description: `blocks {1, 2}, {3, 4}, {5}; one branch resolves ${a}, ${b}, 5 and the other ${c}, ${d}, 5`,
    files: {
      "f.cnf": `p cnf 5 6\n${a} ${b} 5 0\n${c} ${d} -5 0\n-1 0\n-2 0\n-3 0\n-4 0\n`,
      "f.lrat": `7 ${b} 5 0 ${a + 2} 1 0\n8 5 0 ${b + 2} 7 0\n9 ${d} -5 0 ${c + 2} 2 0\n10 -5 0 ${d + 2} 9 0\n11 0 8 10 0\n`,
      "f.blocks": "1 2\n3 4\n",
    },
    command: "analyze f.cnf f.lrat --blocks f.blocks",
  }),
});

export const claims: readonly Claim[] = [
  ...definitionClaims,
  meaning,
  upperBound,
  liftingClaim("6.2", [1], { "many blocks": (n) => inBlocks(completeFormula(n), 1, 1) }),
  liftingClaim("6.3", [2, 3], { "long pointers": (size) => ofRef(2, size) }),
  equivalence,
];
