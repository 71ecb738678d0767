/**
 * RAT and PR steps add clauses that need not be implied, so they are not resolution. Each is left
 * out, and so is each lemma that follows only with one. They are still checked, to say truly what
 * the file is, but no such check can add a step to a resolution proof.
 */
import type { Clause, ClauseId, Formula, Literal } from "../../../cdcl-model/formula.js";
import type { Ints } from "../../../cdcl-model/trace.js";
import { showClause } from "../../../io/notation.js";
import type { ClauseList } from "../clause-list.js";
import { InvalidProof } from "../invalid-proof.js";

/** The lemmas of a file that are no part of its resolution proof. */
export interface LeftOut {
  /** How many there are. */
  readonly lemmas: number;
  /** The line of the first. */
  readonly line: number;
  /** The kind of step that the first needs. */
  readonly rule: "RAT" | "PR";
}

export interface RedundantStep {
  readonly rule: LeftOut["rule"];
  readonly line: number;
  readonly clause: Clause;
  /** Setting these literals repairs any model of the earlier clauses that falsifies `clause`. */
  readonly witness: Clause;
}

export function ratStepOf(literals: Ints, line: number): RedundantStep {
  const clause = Array.from(literals);
  return { rule: "RAT", line, clause, witness: clause.slice(0, 1) };
}

/**
 * DPR and LPR write the witness after the clause, and start both with the same literal. Such a line
 * may also be a plain lemma that repeats its first literal, so a caller tries both readings.
 */
export function prStepOf(literals: Ints, line: number): RedundantStep | undefined {
  const at = literals.indexOf(literals[0], 1);
  if (at < 0) return undefined;
  const clause = Array.from(literals);
  return { rule: "PR", line, clause, witness: clause.splice(at) };
}

/** Decides the rule of PR, and so of RAT, on the live clauses of a growing list. */
export class RedundancyRule {
  private readonly clauses: ClauseList;
  private readonly isLive: (id: ClauseId) => boolean;
  /** The clauses with each literal, among the first `listed`. */
  private readonly occurrences = new Map<Literal, ClauseId[]>();
  private listed = 0;

  constructor(clauses: ClauseList, isLive: (id: ClauseId) => boolean) {
    this.clauses = clauses;
    this.isLive = isLive;
  }

  /**
   * Whether the witness keeps every clause true.
   * @param follows is asked about what the witness leaves of each clause that it shortens
   * @param skipsSatisfied false asks also about a clause that the witness satisfies
   */
  allows(
    witness: Clause,
    follows: (rest: Clause, id: ClauseId) => boolean,
    skipsSatisfied = true,
  ): boolean {
    const set = new Set(witness);
    if (set.size === 0 || witness.some((literal) => set.has(-literal))) return false;
    const shortened = new Set(witness.flatMap((literal) => this.clausesWith(-literal)));
    return [...shortened].every((id) => {
      const rest = this.clauses.copy(id).filter((literal) => !set.has(-literal));
      return (skipsSatisfied && rest.some((literal) => set.has(literal))) || follows(rest, id);
    });
  }

  private clausesWith(literal: Literal): ClauseId[] {
    const { occurrences, clauses } = this;
    while (this.listed < clauses.count) {
      const id = ++this.listed;
      for (const each of clauses.get(id))
        occurrences.get(each)?.push(id) ?? occurrences.set(each, [id]);
    }
    const live = occurrences.get(literal)?.filter(this.isLive) ?? [];
    occurrences.set(literal, live);
    return live;
  }
}

/** Counts the lemmas that are left out, and words the refusal if the proof cannot do without them. */
export class Omissions {
  /** The step on which a contradiction rests. */
  needed: RedundantStep | undefined = undefined;
  private first: RedundantStep | undefined = undefined;
  private lemmas = 0;
  private hasPr = false;

  /** @param origin the step on which the lemma rests, which may be the lemma itself */
  add(lemma: RedundantStep, origin: RedundantStep): void {
    this.first ??= origin;
    this.hasPr ||= lemma.rule === "PR" || origin.rule === "PR";
    if (lemma.clause.length === 0) this.needed = origin;
    this.lemmas++;
  }

  /**
   * @param letter starts the name of the format, if every lemma has passed that format's check
   * @throws InvalidProof if lemmas were left out, and the others are no refutation
   */
  outcome(
    formula: Formula,
    isRefuted: boolean,
    letter: "D" | "L" | undefined,
  ): LeftOut | undefined {
    const { first, needed, lemmas } = this;
    if (first === undefined) return undefined;
    if (isRefuted) return { lemmas, line: first.line, rule: first.rule };
    const { rule, line, clause } = needed ?? first;
    const past = clause.map(Math.abs).find((variable) => variable > formula.variables);
    const lemma = past ? `a lemma with the new variable ${past}` : showClause(formula, clause);
    const format = `${letter}${this.hasPr ? "PR" : "RAT"}`;
    const valid = needed && letter ? `the proof is valid ${format}, but not resolution: ` : "";
    const why = needed ? "the empty clause needs it" : "the file ends before the empty clause";
    const advice =
      rule === "RAT"
        ? "To avoid RAT steps, run cadical with --plain, or kissat with --factor=false"
        : "A PR step adds a clause that need not be implied, which resolution cannot do";
    const message = `${valid}${lemma} is a ${rule} step, and ${why}. ${advice}`;
    throw new InvalidProof(`${rule.toLowerCase()}-step`, message, line);
  }
}
