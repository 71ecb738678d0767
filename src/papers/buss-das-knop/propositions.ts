/** The propositions and lemmas that give each formula a list of sequents with short proofs. */
import { InputError } from "../../cdcl-model/errors.js";
import { memoized } from "../../collections/memoized.js";
import type { Definition, Theorem } from "../../systems/sequents/check.js";
import { belongTo, cls, normalForm, rebuilt, tms } from "../../systems/sequents/forms.js";
import {
  type Cedent,
  type Formula,
  gate,
  type Literal,
  not,
  on,
  plus,
  type Sequent,
  sequent,
} from "../../systems/sequents/formula.js";
import { Builder, checkWork, type Derivation, workOf } from "./builder.js";
import { induction, lemma, narrowestSystem } from "./prover.js";

/** A sequent, and how to derive it or a part of it. */
type Part = readonly [goal: Sequent, derive: () => Derivation];

interface Proposition {
  /** The calculus that the formula must belong to. */
  readonly of: string;
  /** That of the proofs. Default: the narrowest that has the formula. */
  readonly system?: string;
  parts(builder: Builder, f: Formula): Part[];
}

const PROPOSITIONS = {
  "3.6": { of: "LDT", system: "Tree-1-LK", parts: termsAndClauses },
  "3.7": { of: "LDT", system: "Tree-1-LK", parts: clausesGiveTerms("atomic cuts") },
  "3.7-cut-free": { of: "LDT", system: "1-LK", parts: clausesGiveTerms("no cuts") },
  "4.5": { of: "LNDT", system: "Tree-LNDT", parts: normalForms },
  "5.12": { of: "eLNDT", parts: renaming },
} satisfies Record<string, Proposition>;

export type PropositionName = keyof typeof PROPOSITIONS;
export const PROPOSITION_NAMES = Object.keys(PROPOSITIONS) as PropositionName[];

/** The sequents of a proposition about `f`, in the paper's order. Each is proved when it is asked for. */
export function proveProposition(
  name: PropositionName,
  f: Formula,
  definitions: readonly Definition[] = [],
): (() => Theorem)[] {
  const proposition: Proposition = PROPOSITIONS[name];
  const formulas = [f, ...definitions.flatMap(({ variable, formula }) => [variable, formula])];
  if (!belongTo(proposition.of, formulas)) {
    throw new InputError(`statement ${name} takes only a formula of ${proposition.of}`);
  }
  const narrowest = narrowestSystem(formulas, definitions);
  const system = proposition.system ?? (narrowest.endsWith("LDT") ? "eLDT" : "eLNDT");
  const builder = new Builder(definitions);
  builder.reserve(formulas);
  return proposition.parts(builder, f).map(
    ([goal, derive]) =>
      () =>
        builder.finish(system, derive(), goal),
  );
}

function searched(builder: Builder, left: Cedent, right: Cedent): Part {
  return [sequent(left, right), () => lemma(builder, sequent(left, right))];
}

/** Proposition 3.6: (a), and for a decision (b) and (c). */
function termsAndClauses(builder: Builder, f: Formula): Part[] {
  const [terms, clauses] = [tms(f), cls(f)];
  checkWork(terms.length * clauses.length * workOf(2));
  const implied = terms.flatMap((t) => clauses.map((c) => searched(builder, [t], [c])));
  if (f.kind !== "dec") return implied;
  const { a, p, b } = f;
  // A clause or a term of f comes from that of a branch, which stands at the same place here.
  const high = cls(a).length;
  /** (i) and (iii) have p on the right, and (ii) and (iv) have it on the left. */
  const part = (isHigh: boolean, whole: Sequent, core: Sequent): Part => {
    const given = on(isHigh ? "left" : "right", p);
    return [plus(whole, given), () => lemma(builder, plus(core, given))];
  };
  /** (c) has the sequents of (b), with terms for clauses and turned round. */
  function ofBranches(formsOf: typeof cls, turned: typeof sequent): Part[] {
    const [long, branches] = [formsOf(f), [formsOf(a), formsOf(b)]];
    const short = branches.flat();
    const within = (isHigh: boolean, i: number): Cedent => (isHigh === i >= high ? [short[i]] : []);
    return [
      ...short.map((d, i) => part(i >= high, turned(long, [d]), turned([long[i]], [d]))),
      ...branches.flatMap((branch, k) =>
        long.map((d, i) => part(k > 0, turned(branch, [d]), turned(within(k > 0, i), [d]))),
      ),
    ];
  }
  const mirrored = (left: Cedent, right: Cedent): Sequent => sequent(right, left);
  return [...implied, ...ofBranches(cls, sequent), ...ofBranches(tms, mirrored)];
}

/**
 * Proposition 3.7: Cls(f) → Tms(f). The paper omits the cut-free proof. In ours, the derivation for
 * the second branch takes the place of each axiom on p in that for the first.
 */
function clausesGiveTerms(cuts: "atomic cuts" | "no cuts"): Proposition["parts"] {
  return (builder, whole) => {
    /** From Cls(f) → Tms(f), puts q ∨ before each clause and ¬q ∧ before each term. */
    function guarded(q: Literal, f: Formula, fromQ: Derivation, toNotQ: Derivation): Derivation {
      const half = cls(f).reduce(
        (rest, c) => builder.introduce("left", gate("or", q, c), [fromQ, rest]),
        prove(f),
      );
      return tms(f).reduce(
        (rest, t) => builder.introduce("right", gate("and", not(q), t), [toNotQ, rest]),
        half,
      );
    }
    const prove = memoized((f: Formula): Derivation => {
      if (f.kind !== "dec") return builder.axiom([f], [f]);
      const { a, p, b } = f;
      const [same, either] = [builder.axiom([p], [p]), builder.axiom([], [p, not(p)])];
      const fromP = guarded(not(p), b, builder.axiom([p, not(p)], []), same);
      if (cuts === "atomic cuts") return builder.cut(p, guarded(p, a, same, either), fromP);
      return guarded(p, a, fromP, guarded(not(p), b, builder.axiom([not(p)], [not(p)]), either));
    });
    return [[sequent(cls(whole), tms(whole)), () => prove(whole)]];
  };
}

/** Proposition 4.5: (a) to (d) for a decision, and (e) to (g) for a disjunction. */
function normalForms(builder: Builder, f: Formula): Part[] {
  if (!("a" in f)) throw new InputError("statement 4.5 takes a decision or a disjunction");
  const [whole, a, b] = [f, f.a, f.b].map(normalForm);
  const sequents: [Cedent, Cedent][] =
    f.kind === "dec"
      ? [
          [[a], [f.p, whole]],
          [[f.p, b], [whole]],
          [[whole], [a, f.p]],
          [[f.p, whole], [b]],
        ]
      : [
          [[a], [whole]],
          [[b], [whole]],
          [[whole], [a, b]],
        ];
  return sequents.map(([left, right]) => searched(builder, left, right));
}

/** Lemma 5.12: f → g and g → f, where g is f over new extension variables. */
function renaming(builder: Builder, f: Formula): Part[] {
  const renamed = memoized(
    (c: Formula): Formula =>
      c.kind === "extension"
        ? builder.define(renamed(builder.defined.get(c) as Formula))
        : rebuilt(c, renamed),
  );
  return [
    (c: Formula) => sequent([c], [renamed(c)]),
    (c: Formula) => sequent([renamed(c)], [c]),
  ].map((statement) => [statement(f), () => induction(builder, statement)(f)]);
}
