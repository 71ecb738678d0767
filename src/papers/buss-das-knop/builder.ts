/**
 * Builds proofs as the paper describes them, with weakenings and contractions left unsaid. Cedents
 * are sets here, and a derivation may prove less than was planned: the same sequent with formulas
 * left out. `finish` puts them back.
 */
import { LimitError } from "../../cdcl-model/errors.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import {
  checkProof,
  type Definition,
  type Line,
  type Theorem,
} from "../../systems/sequents/check.js";
import { variablesOf } from "../../systems/sequents/forms.js";
import {
  type Cedent,
  type Extension,
  extension,
  type Formula,
  minus,
  on,
  plus,
  type Sequent,
  type Side,
  sequent,
  without,
} from "../../systems/sequents/formula.js";
import { activeIn, introduced, type Rule } from "../../systems/sequents/rules.js";

export interface Derivation extends Sequent {
  readonly rule: Rule;
  readonly premises: readonly Derivation[];
}

/** Occurrences of formulas that one construction may handle. They take about 1 GB. */
const MAX_WORK = 2 ** 25;
/** The memory of a line, in occurrences. */
const LINE_WORK = 40;
export const SIDES: readonly Side[] = ["left", "right"];

export function opposite(side: Side): Side {
  return side === "left" ? "right" : "left";
}

/** What a line of this many formulas costs. */
export function workOf(formulas: number): number {
  return LINE_WORK + formulas;
}

/** @param work what a construction has taken, or at least will */
export function checkWork(work: number): void {
  if (work <= MAX_WORK) return;
  throw new LimitError(`the sequent proof would outgrow the limit of ${MAX_WORK} formulas`);
}

export function failure(what: string): InvalidProof {
  return new InvalidProof("construction", `a construction ${what}`);
}

export class Builder {
  readonly defined: Map<Extension, Formula>;
  private readonly taken = new Set<string>();
  private lastIndex = 0;
  private work = 0;

  constructor(definitions: readonly Definition[] = []) {
    this.defined = new Map(definitions.map(({ variable, formula }) => [variable, formula]));
  }

  /** No new extension variable will be named as a variable of these formulas. */
  reserve(formulas: Cedent): void {
    for (const { name } of variablesOf(formulas)) this.taken.add(name);
  }

  define(formula: Formula): Extension {
    const variable = extension(`e${++this.lastIndex}`);
    if (this.taken.has(variable.name) || this.defined.has(variable)) return this.define(formula);
    this.spend(on("left", formula));
    this.defined.set(variable, formula);
    return variable;
  }

  axiom(left: Cedent, right: Cedent): Derivation {
    return this.line("axiom", sequent(left, right), []);
  }

  hypothesis({ left, right }: Sequent): Derivation {
    return this.line("hypothesis", sequent([...new Set(left)], [...new Set(right)]), []);
  }

  /** From Γ → Δ, f and f, Γ → Δ. */
  cut(f: Formula, first: Derivation, second: Derivation): Derivation {
    return this.infer("cut", f, [first, second]);
  }

  /** What `introduce` needs in each premise. An extension variable needs its definition. */
  needs(side: Side, f: Formula): Sequent[] {
    if (f.kind !== "extension") return activeIn(ruleFor(side, f), f);
    return [on(side, this.defined.get(f) as Formula)];
  }

  /** Brings in a formula by the rule of its connective, or by a cut with an extension axiom. */
  introduce(side: Side, f: Formula, premises: readonly Derivation[]): Derivation {
    if (f.kind !== "extension") return this.infer(ruleFor(side, f), f, premises);
    const meaning = this.defined.get(f) as Formula;
    return side === "left"
      ? this.cut(meaning, this.axiom([f], [meaning]), premises[0])
      : this.cut(meaning, premises[0], this.axiom([meaning], [f]));
  }

  /** Weakens a derivation until it ends with `goal`. */
  weaken(derivation: Derivation, goal: Sequent): Derivation {
    let last = derivation;
    for (const side of SIDES) {
      const extra = minus(last[side], goal[side]);
      if (extra.length > 0) throw failure("proves another sequent than it should");
      for (const f of minus(goal[side], last[side])) {
        last = this.line(side === "left" ? "w-l" : "w-r", plus(last, on(side, f)), [last]);
      }
    }
    return last;
  }

  /** The checked proof of `goal`. For a tree-like system, a line is copied for each use. */
  finish(system: string, derivation: Derivation, goal: Sequent): Theorem {
    const root = { ...this.weaken(derivation, goal), left: goal.left, right: goal.right };
    let lines = linesOf(root, "shared");
    if (system.startsWith("Tree-")) {
      const works: number[] = [];
      for (const { left, right, premises } of lines) {
        works.push(premises.reduce((sum, i) => sum + works[i], workOf(left.length + right.length)));
      }
      checkWork(works[lines.length - 1]);
      lines = linesOf(root, "copied");
    }
    const definitions = [...this.defined].map(([variable, formula]) => ({ variable, formula }));
    return checkProof({ system, definitions, lines });
  }

  spend({ left, right }: Sequent): void {
    this.work += workOf(left.length + right.length);
    checkWork(this.work);
  }

  private infer(rule: Rule, f: Formula, premises: readonly Derivation[]): Derivation {
    const active = activeIn(rule, f);
    const enough = premises.find((premise, i) => !touches(premise, active[i]));
    if (enough) return enough;
    const rests = premises.map((premise, i) => without(premise, active[i]));
    const context = rests.reduce((all, rest) => plus(all, without(rest, all)));
    const fitted = premises.map((premise, i) => this.weaken(premise, plus(context, active[i])));
    const added = introduced(rule, f);
    const conclusion = this.line(rule, plus(context, added), fitted);
    if (!touches(context, added)) return conclusion;
    return this.line(added.left.length > 0 ? "c-l" : "c-r", context, [conclusion]);
  }

  private line(rule: Rule, conclusion: Sequent, premises: readonly Derivation[]): Derivation {
    this.spend(conclusion);
    return { rule, premises, left: conclusion.left, right: conclusion.right };
  }
}

/** The lines of a derivation, each after its premises. @param reused what becomes of one that is used twice */
function linesOf(root: Derivation, reused: "shared" | "copied"): Line[] {
  const places = new Map<Derivation, number>();
  const lines: Line[] = [];
  const path = [{ last: root, premises: [] as number[] }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const { last, premises } = top;
    const next = last.premises[premises.length];
    if (places.has(next)) premises.push(places.get(next) as number);
    else if (next) path.push({ last: next, premises: [] });
    else {
      if (reused === "shared") places.set(last, lines.length);
      path.pop();
      path.at(-1)?.premises.push(lines.length);
      lines.push({ rule: last.rule, premises, left: last.left, right: last.right });
    }
  }
  return lines;
}

/** Whether two sequents have a formula on the same side. The second should be the shorter. */
export function touches(whole: Sequent, part: Sequent): boolean {
  return SIDES.some((side) => part[side].some((f) => whole[side].includes(f)));
}

function ruleFor(side: Side, f: Formula): Rule {
  return `${f.kind}-${side[0]}` as Rule;
}
