/** Ref(F, s) and the liftings, each held to what it means. The variables are found by their names. */
import fc from "fast-check";
import type { Clause, Formula, Literal } from "../../src/cdcl-model/formula.js";
import { upTo } from "../../src/collections/ranges.js";
import { seededChoice } from "../../src/engine/driver/random.js";
import { Blocks } from "../../src/papers/bell/blocks.js";
import { lift } from "../../src/papers/bell/lift.js";
import { Ref } from "../../src/papers/bell/ref.js";
import { leastResolution } from "../../src/search/optimum/resolution/least.js";
import { usedSteps } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../../src/systems/resolution/proof.js";
import { type Claim, cover, defineClaim, ensure, spend } from "../claim.js";
import { variablesOf } from "../definitions.js";
import { chainFormula, chainRefutation } from "../generators/families.js";
import { formulas, unsatisfiableFormulas } from "../generators/formulas.js";
import { tested } from "../saboteur.js";

/** A line of a refutation, as the variables of Table 1 describe it. */
interface Line {
  disabled: boolean;
  isAxiom: boolean;
  literals: Literal[];
  weakens: number[];
  inferences: [left: number, right: number, x: number][];
}

/** The lines that these true variables describe, from 1. */
function linesOf(truths: readonly string[], s: number): Line[] {
  const lines = [0, ...upTo(s)].map(
    (): Line => ({ disabled: false, isAxiom: false, literals: [], weakens: [], inferences: [] }),
  );
  for (const name of truths.filter((each) => each.startsWith("B"))) {
    const [block, kind, ...rest] = name.split(/[._]/);
    const [line, [a, b, c]] = [lines[Number(block.slice(1))], rest.map(Number)];
    if (kind === "D") line.disabled = true;
    if (kind === "A") line.isAxiom = true;
    if (kind === "B") line.literals.push(b ? a : -a);
    if (kind === "W") line.weakens.push(a);
    if (kind === "I") line.inferences.push([a, b, c]);
  }
  return lines;
}

/** Each reason that a line gives must be right, and unless it is disabled it must give one. */
function isRefutation(lines: readonly Line[], formula: Formula): boolean {
  const isRight = ({ disabled, isAxiom, literals, weakens, inferences }: Line): boolean => {
    const keeps = (clause: Clause, pivot = 0): boolean =>
      clause.every((l) => l === pivot || literals.includes(l));
    const isPremise = (j: number, pivot: Literal): boolean =>
      !lines[j].disabled && lines[j].literals.includes(pivot) && keeps(lines[j].literals, pivot);
    return (
      (isAxiom ? weakens.length > 0 : disabled || inferences.length > 0) &&
      weakens.every((k) => keeps(formula.clause(k))) &&
      inferences.every(([left, right, x]) => isPremise(left, x) && isPremise(right, -x))
    );
  };
  const last = lines[lines.length - 1];
  return lines.slice(1).every(isRight) && !last.disabled && last.literals.length === 0;
}

const nameOf = (stem: string, l: Literal): string => `${stem}_${Math.abs(l)}_${Number(l > 0)}`;

/**
 * The true variables for a refutation and two lines to spare, with every literal: the first line,
 * which is disabled, and the last but one, which any other line may be a premise of.
 */
function encoded(proof: ResolutionProof): [truths: string[], s: number] {
  const { formula } = proof;
  const steps = [...usedSteps(proof)];
  const s = steps.length + 2;
  const place = (step: number): number => (step === proof.root ? s : steps.indexOf(step) + 2);
  const all = upTo(formula.variables).flatMap((x) => [x, -x]);
  const truths = [
    ...upTo(formula.clauseCount).flatMap((k) => formula.clause(k).map((l) => nameOf(`C${k}.C`, l))),
    ...[1, s - 1].flatMap((i) => all.map((l) => nameOf(`B${i}.B`, l))),
    ...["B1.D", `B${s - 1}.A`, `B${s - 1}.W_1`],
  ];
  for (const step of steps) {
    const [line, pivot] = [`B${place(step)}`, proof.pivot(step)];
    truths.push(...proof.clause(step).map((l) => nameOf(`${line}.B`, l)));
    if (proof.isAxiom(step)) truths.push(`${line}.A`, `${line}.W_${proof.axiomId(step)}`);
    else {
      const premises = [proof.left(step), proof.right(step)].map(place);
      truths.push(
        `${line}.I_${(pivot < 0 ? premises : premises.reverse()).join("_")}_${Math.abs(pivot)}`,
      );
    }
  }
  return [truths, s];
}

export function refFormula(formula: Formula, s: number): Formula {
  return new Ref(formula, s).formula();
}

const refMeaning = defineClaim({
  id: "bell-ref-definition",
  place: "Tables 1 and 2",
  statement:
    "An assignment satisfies Ref(F, s) exactly if it describes F and a refutation of it. This is " +
    "tried on a shortest refutation with two lines to spare, and after each change of one variable.",
  runs: 8,
  instances: unsatisfiableFormulas({ maxVariables: 2 }).map((f) => leastResolution(f).length.proof),
  grown: chainRefutation,
  covers: { "a change that leaves a refutation": 0.5 },
  check(proof) {
    const [truths, s] = encoded(proof);
    const ref = tested(refFormula)(proof.formula, s);
    const variable = variablesOf(ref);
    const model = new Set(truths.map((name) => variable(name)));
    const isTrue = (l: Literal): boolean => model.has(Math.abs(l)) === l > 0;
    /** The variables whose change falsifies a clause. */
    const critical = new Set<number>();
    for (const clause of ref.clauses()) {
      const satisfied = clause.filter(isTrue);
      ensure(satisfied.length > 0, "a refutation is no model");
      if (satisfied.length === 1) critical.add(Math.abs(satisfied[0]));
    }
    for (const x of upTo(ref.variables)) {
      const name = ref.nameOf(x);
      const changed = model.has(x) ? truths.filter((each) => each !== name) : [...truths, name];
      const isRight = name.startsWith("B") && isRefutation(linesOf(changed, s), proof.formula);
      ensure(
        isRight !== critical.has(x),
        `a change of ${name} ${isRight ? "is refused" : "passes"}`,
      );
      cover("a change that leaves a refutation", isRight);
      spend(truths.length);
    }
  },
});

const liftMeaning = defineClaim({
  id: "bell-lift-definition",
  place: "Section 6",
  statement:
    "Let each pointer choose the copies of its block. An assignment then falsifies as many clauses " +
    "of the lifted formula as the chosen copies falsify of G.",
  runs: 40,
  instances: fc.record({
    formula: formulas({ maxVariables: 4 }),
    size: fc.integer({ min: 1, max: 3 }),
    pointerBits: fc.integer({ min: 1, max: 2 }),
  }),
  grown: {
    "many blocks": (n) => ({ formula: chainFormula(4 * n), size: 2, pointerBits: 1 }),
    "long pointers": (pointerBits) => ({ formula: chainFormula(3), size: 2, pointerBits }),
  },
  work: 50_000,
  covers: { "a false clause": 0.3 },
  check({ formula, size, pointerBits }) {
    const blockOf = (x: number): string => `b${Math.ceil(x / size)}`;
    const lifted = tested(lift)(formula, {
      blocks: new Blocks(formula.variables, blockOf),
      pointerBits,
    });
    const [variable, choose] = [variablesOf(lifted), seededChoice(1)];
    const falsified = (of: Formula, value: (x: number) => number): number =>
      [...of.clauses()].filter((clause) =>
        clause.every((l) => value(Math.abs(l)) !== Number(l > 0)),
      ).length;
    for (const _ of upTo(8)) {
      const values = [0, ...upTo(lifted.variables).map(() => choose(2))];
      const chosen = (x: number): number => {
        const bit = (i: number): number =>
          values[variable(`${blockOf(x)}.s${pointerBits > 1 ? i : ""}`)];
        const pointer = upTo(pointerBits).reduce((sum, i) => sum + bit(i - 1) * 2 ** (i - 1), 0);
        return values[variable(`${blockOf(x)}.${formula.nameOf(x)}`, pointer)];
      };
      const [expected, found] = [falsified(formula, chosen), falsified(lifted, (x) => values[x])];
      ensure(found === expected, `an assignment falsifies ${found} clauses, not ${expected}`);
      cover("a false clause", found > 0);
      spend(lifted.clauseCount);
    }
  },
});

export const definitionClaims: readonly Claim[] = [refMeaning, liftMeaning];
