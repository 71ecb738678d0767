/**
 * Refutations within a clause space. Unlike a learned clause, a clause in memory forces nothing. So
 * more and stronger clauses are never worse: a subsumed one is neither derived nor kept, and others
 * leave only to make room. An axiom is held for one step, as it can be stated again.
 */
import { NOTHING, type Puzzle } from "../masks/cheapest-path.js";
import { type Mask, satisfies, sizeOf, within } from "../masks/masks.js";
import { type Inference, resolventOf } from "./steps.js";

/** A state is the resolvents in memory. Those with a narrow clause are tried first. */
export function spacePuzzle(
  axioms: readonly Mask[],
  space: number,
): Omit<Puzzle<Inference>, "cost"> {
  return {
    moves(from, visit) {
      const [memory] = from ?? NOTHING;
      const clauses = [...memory, ...axioms];

      const infer = (left: Mask, right: Mask): void => {
        const clause = resolventOf(left, right);
        if (clause === undefined || !satisfies(clause, clauses)) return;
        const rest = memory.filter((each) => !within(clause, each));
        const premises = rest.filter((each) => each === left || each === right);
        const others = rest.filter((each) => each !== left && each !== right);
        // The step holds two premises and the resolvent. The next one needs a free place.
        for (const kept of choices(others, space - 3)) {
          for (const held of choices([clause, ...premises, ...kept], space - 1)) {
            if (held[0] === clause)
              visit({ cost: 0, left, right, clause, after: [held, [], [], 0] });
          }
        }
      };

      for (let i = 0; i < clauses.length; i++) {
        for (let j = 0; j < i; j++) infer(clauses[i], clauses[j]);
      }
    },
    after: ({ after }) => after,
    isLast: ({ clause }) => clause === 0,
    estimate: ({ after: [memory] }) => Math.min(...memory.map(sizeOf)),
  };
}

/** The ways to keep as many clauses as there is room for, in their order. */
function choices(clauses: readonly Mask[], room: number): (readonly Mask[])[] {
  if (clauses.length <= room) return [clauses];
  if (room === 0) return [[]];
  const [first, ...rest] = clauses;
  return [...choices(rest, room - 1).map((each) => [first, ...each]), ...choices(rest, room)];
}
