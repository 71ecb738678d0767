/**
 * A second bound on the cost of lessons, for axioms that cannot share a conflict cheaply.
 *
 * An assignment of a need falsifies a clause of the final conflict. If that clause is a lesson, the
 * assignment falsifies a clause of its derivation, and so on down to an axiom of the need. Say that
 * the conflict with this axiom carries the assignment. The assignments get weights such that the load
 * of a lesson with k resolutions is at most (2k + 5) / 7. That is 1 for the shortest lesson.
 */
import { type Mask, satisfies, sizeOf, within } from "../masks/masks.js";
import type { Need } from "../masks/needs.js";

/** To find the weights takes up to 4ⁿ steps. */
const MAX_VARIABLES = 10;

interface Item {
  readonly need: Need;
  readonly falses: Mask;
}

export class Load {
  /** By clique and need. Only the needs of the widest axioms have weight, and all the same. */
  private readonly items: readonly Item[];
  private weight = 1;

  constructor(variables: number, needs: readonly Need[]) {
    const widthOf = ({ axioms }: Need): number => sizeOf(axioms[0]);
    const widest = variables > MAX_VARIABLES ? Infinity : Math.max(...needs.map(widthOf));
    this.items = needs
      .filter((need) => widthOf(need) === widest)
      .flatMap((need) => need.assignments.map((falses) => ({ need, falses })));
    this.lighten(this.items, variables, 0);
  }

  /** What is left for future lessons to carry, beside the final conflict. */
  after(learned: readonly Mask[]): number {
    const open = this.items.filter(({ falses }) => satisfies(falses, learned));
    const all = open.reduce((sum, { need }) => sum + 1 / need.assignments.length, 0);
    return this.weight * (all - inOneConflict(open));
  }

  /**
   * Lowers the weight until it suits every lesson. Each variable is resolved on, or else the lesson
   * has it with one sign, which all that it carries falsify, or else none of its axioms has it.
   */
  private lighten(items: readonly Item[], variables: number, resolutions: number): void {
    const allowed = (2 * Math.max(1, resolutions) + 5) / 7 / inOneConflict(items);
    if (allowed >= this.weight) return;
    if (variables === 0) {
      this.weight = allowed;
      return;
    }
    const literal = 1 << (2 * variables - 2);
    const lacks = (axiom: Mask): boolean => (axiom & (3 * literal)) === 0;
    for (const fits of [
      ({ falses }: Item) => within(literal, falses),
      ({ falses }: Item) => !within(literal, falses),
      ({ need }: Item) => need.axioms.some(lacks),
    ]) {
      this.lighten(items.filter(fits), variables - 1, resolutions);
    }
    this.lighten(items, variables - 1, resolutions + 1);
  }
}

/** The most of these items that one conflict can carry, in whole needs: it has one from each clique. */
function inOneConflict(items: readonly Item[]): number {
  const most: number[] = [];
  let share = 0;
  items.forEach(({ need }, i) => {
    share = (i > 0 && items[i - 1].need === need ? share : 0) + 1 / need.assignments.length;
    most[need.clique] = Math.max(most[need.clique] ?? 0, share);
  });
  return most.reduce((sum, each) => sum + each, 0);
}
