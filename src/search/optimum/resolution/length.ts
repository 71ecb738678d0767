/**
 * Shortest refutations. Among them, take one whose premises are narrowest in total. Every clause in
 * it is used. No step takes a premise that an axiom or an earlier clause strictly subsumes, since
 * that clause would do as well. Listed depth first, and with a premise that depends on the other one
 * first, its clauses that await their first use form a stack. Only such lists are searched.
 */
import { NOTHING, type Puzzle } from "../masks/cheapest-path.js";
import { type Mask, satisfies, within } from "../masks/masks.js";
import { type Need, needsOf } from "../masks/needs.js";
import { type Inference, resolventOf } from "./steps.js";

/** A state is the clauses that have been used, axioms among them, and the stack. */
export function lengthPuzzle(variables: number, axioms: readonly Mask[]): Puzzle<Inference> {
  const needs = needsOf(variables, axioms);
  const isAxiom = new Set(axioms);
  return {
    moves(from, visit) {
      const [used, stack] = from ?? NOTHING;
      const known = [...used, ...stack];
      const unstated = axioms.filter((axiom) => satisfies(axiom, known));
      const sides = [...used, ...unstated];

      const infer = (left: Mask, right: Mask, popped: number): void => {
        const clause = resolventOf(left, right);
        if (clause === undefined || !satisfies(clause, sides) || !satisfies(clause, stack)) return;
        const waiting = stack.slice(0, stack.length - popped);
        if (waiting.some((each) => within(clause, each))) return;
        const fresh = [left, right].filter((premise) => !used.includes(premise));
        const kept = [...used, ...fresh].filter((each) => !within(clause, each));
        const cost = 1 + fresh.length - popped;
        visit({ cost, left, right, clause, after: [kept, [...waiting, clause], [], 0] });
      };

      for (let i = 0; i < sides.length; i++) {
        for (let j = 0; j < i; j++) infer(sides[i], sides[j], 0);
      }
      const top = stack.length - 1;
      if (top >= 0) for (const side of sides) infer(stack[top], side, 1);
      if (top >= 1) infer(stack[top], stack[top - 1], 2);
    },
    after: ({ after }) => after,
    cost: ({ cost }) => cost,
    isLast: ({ clause }) => clause === 0,
    estimate: ({ after: [used, stack] }) => lengthToCome(needs, isAxiom, used, stack),
  };
}

/**
 * To join k clauses takes k − 1 steps. The stack is among them, and one more for each of some
 * assignments that satisfy the stack and falsify no clause in common. If such an assignment
 * satisfies all clauses so far, an axiom has yet to be stated for it.
 */
function lengthToCome(
  needs: readonly Need[],
  isAxiom: ReadonlySet<Mask>,
  used: readonly Mask[],
  stack: readonly Mask[],
): number {
  const lemmas = used.filter((clause) => !isAxiom.has(clause));
  const counted = [...stack];
  let length = stack.length - 1;
  for (const { axioms, assignments } of needs) {
    let open: Mask | undefined;
    let isBare = false;
    for (let i = 0; i < assignments.length && !isBare; i++) {
      if (!satisfies(assignments[i], counted)) continue;
      open = assignments[i];
      isBare = satisfies(open, lemmas);
    }
    if (open === undefined) continue;
    length += isBare && !axioms.some((axiom) => used.includes(axiom)) ? 2 : 1;
    for (const lemma of lemmas) if (within(lemma, open)) counted.push(lemma);
  }
  return length;
}
