/** The steps that the proof of absorption makes, checked as a run takes them. */
import type { Clause, Literal } from "../../src/cdcl-model/formula.js";
import { clauseOf, levelOf, type SolverView, trailOf } from "../../src/cdcl-model/view.js";
import type { Observer } from "../../src/systems/cdcl/replay.js";
import { resolventsOf } from "../../src/systems/resolution/measures.js";
import type { ResolutionProof, Step } from "../../src/systems/resolution/proof.js";
import { cover, ensure, ensureAtMost } from "../claim.js";
import { isPartOf, isTautology, propagated } from "../clauses.js";
import type { Turn } from "./turns.js";

export function absorptionObserver(proof: ResolutionProof): Observer {
  const atExit: ((view: SolverView) => void)[] = [];
  const n = proof.formula.variables;
  const hadTurn = new Set<Step>();
  let turn = { clause: [] as Clause, x: 0, literals: 0, hasDecided: false, isSubsumed: false };

  const absorbAt = (x: Literal, entry: SolverView): void => {
    const { clause } = turn;
    const { learned, restarts } = entry.measures;
    turn.x = x;
    ensureAtMost(
      "the calls for a clause",
      ++turn.literals,
      isTautology(clause) ? 0 : clause.length,
    );
    const goesOn = trailOf(entry).every(
      ({ literal, reason }) => reason !== null || (literal !== -x && clause.includes(-literal)),
    );
    cover("a decision that serves again", goesOn && entry.level > 0);
    atExit.push(({ measures }) => {
      ensureAtMost("the conflicts for a literal", measures.learned - learned, n);
      ensureAtMost("the restarts for a literal", measures.restarts - restarts, goesOn ? 0 : 1);
    });
  };

  const ensureAbsorbed = (database: readonly Clause[], step: Step, when: string): void => {
    const clause = proof.clause(step);
    const isAbsorbed = clause.every((x) => absorbs(database, clause, x));
    ensure(isAbsorbed, `step ${step} is not absorbed ${when}`);
  };

  /** The earlier lemmas on which the chain that ends in `step` rests. */
  const lemmasFor = (step: Step): Step[] =>
    premisesOf(proof, step).flatMap((each) => (hadTurn.has(each) ? each : lemmasFor(each)));

  const absorb = (step: Step, entry: SolverView): void => {
    const [clause, before] = [proof.clause(step), databaseOf(entry)];
    turn = { clause, x: 0, literals: 0, hasDecided: false, isSubsumed: false };
    ensure(hadTurn.size === 0 || entry.mode !== "UNSAT", "a turn comes after the refutation");
    for (const lemma of lemmasFor(step)) ensureAbsorbed(before, lemma, `when ${step} needs it`);
    ensure(!propagated(before, clause), `propagation does not refute step ${step}`);
    hadTurn.add(step);
    atExit.push((view) => {
      const database = databaseOf(view);
      ensureAbsorbed(database, step, "after its turn");
      const isLearned = database.some((known) => isPartOf(known, clause));
      cover("a clause that is absorbed and not learned", view.mode !== "UNSAT" && !isLearned);
    });
  };

  return {
    enter(label, entry) {
      const [name, argument] = label.split(/[()]/);
      (name === "AbsorbAt" ? absorbAt : absorb)(Number(argument), entry);
    },
    after(element, view) {
      // The argument counts on a database that only grows.
      if (element.kind === "delete") ensure(!turn.hasDecided, "a clause is deleted in mid-turn");
      else if (element.kind === "learn") {
        const open = element.literals.filter(
          (y) => view.positionOf(y) >= 0 || levelOf(view, y) > 0,
        );
        turn.isSubsumed ||= isPartOf(open, turn.clause);
      } else if (element.kind === "decide") {
        ensure(!turn.isSubsumed, "a turn goes on after a part of its clause is learned");
        ensure(
          view.positionOf(turn.x) <= 0,
          `the work on ${turn.x} goes on after it is propagated`,
        );
        turn.hasDecided = true;
      }
    },
    leave: (view) => atExit.pop()?.(view),
  };
}

function premisesOf(proof: ResolutionProof, step: Step): Step[] {
  return [proof.left(step), proof.right(step)].filter((premise) => !proof.isAxiom(premise));
}

function absorbs(database: readonly Clause[], clause: Clause, x: Literal): boolean {
  const rest = clause.filter((y) => y !== x);
  return propagated(database, rest)?.has(x) ?? true;
}

function databaseOf(view: SolverView): Clause[] {
  return [...view.formula.clauses(), ...view.learnedClauses().map((id) => clauseOf(view, id))];
}

/** A turn takes a whole chain of resolvents that are used once, up to n of them. */
export function ensureChains(turns: readonly Turn[], proof: ResolutionProof): void {
  const n = proof.formula.variables;
  const above = (step: Step): Step[] => premisesOf(proof, step);
  const uses = [...resolventsOf(proof)].flatMap(above);
  const isUsedOnce = (step: Step): boolean => uses.indexOf(step) === uses.lastIndexOf(step);
  const hasTurn = new Set(turns.map(({ step }) => step));
  for (const { step } of turns) {
    const chain = [step];
    for (const link of chain) chain.push(...above(link).filter((each) => !hasTurn.has(each)));
    ensureAtMost("the steps of a turn", chain.length, n);
    const isWhole = chain.length === n || !above(chain[chain.length - 1]).some(isUsedOnce);
    ensure(isWhole, `the turn of step ${step} leaves out a part of its chain`);
  }
}
