/** The one checker of all the calculi. Nothing outside this folder is trusted. */
import { type EvidenceKind, evidence, type Sealed } from "../../cdcl-model/evidence.js";
import { InvalidProof } from "../resolution/invalid-proof.js";
import {
  type Extension,
  type Formula,
  formulasOf,
  minus,
  partsOf,
  plus,
  type Sequent,
  sameSequent,
  sizeOf,
  without,
} from "./formula.js";
import {
  activeIn,
  allows,
  introduced,
  isAxiom,
  mayName,
  type Rule,
  SYSTEM,
  sideOf,
} from "./rules.js";

export interface Line extends Sequent {
  readonly rule: Rule;
  /** Places in the list of lines, from 0. */
  readonly premises: readonly number[];
  /** The line of the file, for messages. */
  readonly at?: number;
}

export interface Definition {
  readonly variable: Extension;
  readonly formula: Formula;
  readonly at?: number;
}

export interface Proof {
  /** Such as `LDT` or `Tree-2-LK`. */
  readonly system: string;
  readonly definitions: readonly Definition[];
  readonly lines: readonly Line[];
}

export interface CheckedLine extends Line {
  /** The formula that the rule introduces or cuts. Of an initial sequent, the first if it has one. */
  readonly principal: Formula;
}

interface Facts extends Proof {
  readonly lines: readonly CheckedLine[];
  /** It is true wherever the hypotheses are, and so valid if there are none. */
  readonly endsequent: Sequent;
  /** The lines that are assumed. Each has only literals, and so is a clause. */
  readonly hypotheses: readonly CheckedLine[];
  /** The leaves of all formulas in lines and definitions. */
  readonly size: number;
  /** Every line but the last is a premise exactly once. */
  readonly treeLike: boolean;
  readonly cutFree: boolean;
}

const { kind, seal } = evidence<Facts>();

/** A proof that has passed the checker, which alone can make one. */
export type Theorem = Sealed<Facts>;
export const Theorem: EvidenceKind<Facts> = kind;

/** @throws InvalidProof at the first fault */
export function checkProof(proof: Proof): Theorem {
  const { system, definitions, lines } = proof;
  const { admit, defined } = checkLanguage(system, definitions);
  if (lines.length === 0) throw new InvalidProof("unfinished", "the proof has no lines");
  const checked: CheckedLine[] = [];
  let size = sizeOf(definitions.map(({ formula }) => formula));
  for (const given of lines) {
    const { rule, at } = given;
    const line = {
      rule,
      premises: [...given.premises],
      left: [...given.left],
      right: [...given.right],
      at,
    };
    for (const formula of formulasOf(line)) admit(formula, at);
    size += sizeOf(line.left) + sizeOf(line.right);
    const { premises, left, right } = line;
    checked.push({ rule, premises, left, right, at, principal: checkLine(line, checked, defined) });
  }
  // Only now, as frozen arrays are slow to read.
  for (const line of checked) [line, line.premises, line.left, line.right].forEach(Object.freeze);
  const stray = notUsedOnce(checked);
  if (stray && system.startsWith("Tree-")) {
    throw new InvalidProof("tree", "a tree must use this line exactly once", stray.at);
  }
  return seal({
    system,
    definitions: Object.freeze(definitions.map((each) => Object.freeze({ ...each }))),
    lines: Object.freeze(checked),
    endsequent: checked[checked.length - 1],
    hypotheses: Object.freeze(checked.filter(({ rule }) => rule === "hypothesis")),
    size,
    treeLike: !stray,
    cutFree: checked.every(({ rule }) => rule !== "cut"),
  });
}

export interface Language {
  readonly defined: ReadonlyMap<Formula, Formula>;
  /** Refuses a formula that the system or the definitions do not allow. */
  admit(f: Formula, at?: number): void;
}

export function checkLanguage(system: string, definitions: readonly Definition[]): Language {
  if (!SYSTEM.test(system)) throw new InvalidProof("system", `there is no system ${system}`);
  const names = new Set(definitions.map(({ variable }) => variable.name));
  const defined = new Map<Formula, Formula>();
  const admitted = new Set<Formula>();

  function admit(whole: Formula, at?: number): void {
    if (admitted.has(whole)) return;
    const open = [whole];
    for (let f = open.pop(); f; f = open.pop()) {
      if (admitted.has(f)) continue;
      checkTop(f, at);
      admitted.add(f);
      open.push(...partsOf(f), ...(f.kind === "dec" ? [f.p] : []));
    }
  }

  function checkTop(f: Formula, at?: number): void {
    if (!allows(system, f)) throw new InvalidProof("language", `a formula is not of ${system}`, at);
    if (f.kind === "extension" && !defined.has(f)) {
      throw new InvalidProof("extension", `${f.name} is used before it is defined`, at);
    }
    if (f.kind === "literal" && names.has(f.name)) {
      const message = `${f.name} is an extension variable, so it cannot be negated or decided on`;
      throw new InvalidProof("extension", message, at);
    }
  }

  for (const { variable, formula, at } of definitions) {
    if (defined.has(variable)) {
      throw new InvalidProof("extension", `${variable.name} is defined twice`, at);
    }
    admit(formula, at);
    if (!mayName(system, formula)) {
      throw new InvalidProof("language", `in ${system} a definition is a branching program`, at);
    }
    defined.set(variable, formula);
    admit(variable, at);
  }
  return { admit, defined };
}

/** Returns the principal formula. */
function checkLine(line: Line, before: Line[], defined: Language["defined"]): Formula {
  const { rule, at } = line;
  const premises = line.premises.map((place) => before[place]);
  const fault = (message: string, name: string = rule): InvalidProof =>
    new InvalidProof(name, message, at);
  if (!premises.every(Boolean)) throw fault("a premise is no earlier line", "premise");
  if (rule === "axiom") {
    if (premises.length === 0 && isAxiom(line, defined)) return formulasOf(line)[0];
    throw fault("this is not an initial sequent");
  }
  if (rule === "hypothesis") {
    const formulas = formulasOf(line);
    if (premises.length === 0 && formulas.every((f) => f.kind === "literal")) return formulas[0];
    throw fault("a hypothesis has only literals, and no premise");
  }
  const principal = premises.length > 0 && principalOf(line, premises[0]);
  const active = principal ? activeIn(rule, principal) : [];
  if (!principal || active.length === 0) throw fault(`${rule} has no formula to act on`);
  if (active.length !== premises.length) {
    throw fault(`${rule} takes ${active.length === 1 ? "one premise" : "two premises"}`);
  }
  const added = introduced(rule, principal);
  const context = without(line, added);
  const wrong = sameSequent(plus(context, added), line)
    ? premises.findIndex((premise, i) => !sameSequent(premise, plus(context, active[i])))
    : 0;
  if (wrong < 0) return principal;
  throw fault(`the ${wrong ? "second" : "first"} premise does not fit ${rule}`);
}

function principalOf(line: Line, premise: Line): Formula | undefined {
  const side = sideOf(line.rule);
  const removes = line.rule === "cut" || line.rule === "c-l" || line.rule === "c-r";
  return (removes ? minus(premise[side], line[side]) : minus(line[side], premise[side]))[0];
}

function notUsedOnce(lines: readonly Line[]): Line | undefined {
  const uses = new Uint32Array(lines.length);
  for (const { premises } of lines) for (const place of premises) uses[place]++;
  return lines.slice(0, -1).find((_, place) => uses[place] !== 1);
}
