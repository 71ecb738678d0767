/** A report shows only the widest scheme of a trace. Here each clause is judged by itself. */
import { strictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { legalTraces } from "../../properties/generators/traces.js";
import { ChainChecker } from "../../src/cdcl-model/chain-checker.js";
import { atConflictLevel, derive, schemeOf } from "../../src/cdcl-model/derivation.js";
import { Formula } from "../../src/cdcl-model/formula.js";
import { SCHEMES } from "../../src/cdcl-model/rules.js";
import { feed } from "../../src/cdcl-model/trace.js";
import { trailOf } from "../../src/cdcl-model/view.js";
import { Interpreter } from "../../src/systems/cdcl/interpreter.js";
import { forAll, pigeonhole, tally } from "./support.js";

const CHAINS_PER_CONFLICT = 150;

/** The legal chains of a conflict in every order, shortest first, with their resolvents. */
function* chainsOf(view) {
  const reasons = trailOf(view).flatMap(({ reason }) => reason ?? []);
  const queue = view.falsifiedClauses().map((id) => [id]);
  for (const chain of queue) {
    const { resolvent, pivots } = derive(view, chain);
    yield [chain, [...resolvent]];
    for (const reason of reasons) {
      const pivot = view.literalAt(view.propagatedBy(reason));
      const fits = resolvent.has(-pivot) && !pivots.has(pivot);
      if (fits && queue.length < CHAINS_PER_CONFLICT) queue.push([...chain, reason]);
    }
  }
}

/** The clause without one of its literals, with and without another false literal in its place. */
function withOneExchanged(view, clause) {
  const other = trailOf(view).find(({ literal }) => !clause.includes(-literal));
  const shorter = clause.map((_, index) => clause.toSpliced(index, 1));
  return other ? [...shorter, ...shorter.map((rest) => [...rest, -other.literal])] : shorter;
}

function schemeOrRule(checker, clause, chain) {
  try {
    return SCHEMES[checker.check(clause, chain)];
  } catch (error) {
    return error.fault.rule;
  }
}

/** Two diamonds in a row, 1 → {2, 3} → 4 → {5, 6}: the UIPs are 4 and 1. */
const diamonds = new Formula(6, [
  [-1, 2],
  [-1, 3],
  [-2, -3, 4],
  [-4, 5],
  [-4, 6],
  [-5, -6],
]);

test("every chain of a conflict has the scheme of the definition, and needs its whole resolvent", () => {
  const seen = tally();
  const traces = fc.oneof(
    legalTraces(),
    legalTraces({ formulas: fc.constantFrom(diamonds, pigeonhole(2)) }),
  );
  forAll(60, traces, ({ formula, elements }) => {
    const interpreter = new Interpreter(formula);
    const { view } = interpreter;
    const checker = new ChainChecker(view);
    for (const element of elements) {
      for (const [chain, clause] of element.kind === "learn" ? chainsOf(view) : []) {
        const asserting = atConflictLevel(view, clause).length === 1;
        const expected = asserting ? schemeOf(view, clause, chain) : "clause-not-asserting";
        strictEqual(schemeOrRule(checker, clause, chain), expected);
        seen.count(expected);
        for (const short of withOneExchanged(view, clause)) {
          strictEqual(schemeOrRule(checker, short, chain), "clause-misses-resolvent");
        }
      }
      feed(interpreter, element);
    }
  });
  expect(seen.rare(SCHEMES, 3)).toEqual([]);
});

test("a clause with an unassigned literal starts no chain", () => {
  const { view } = new Interpreter(diamonds);
  expect(new ChainChecker(view).startsFalsified([1])).toBe(false);
});
