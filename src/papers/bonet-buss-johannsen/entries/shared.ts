import { GUARD_RULES } from "../guards.js";

export const GUARDS = {
  guards: {
    type: "choice",
    help: "the variable that guards a clause: a random one, the next after its own, or the least",
    choices: GUARD_RULES,
    default: "random",
  },
  guardSeed: { type: "number", help: "the seed of random guards", default: 0 },
} as const;

export const ELEMENTS = [{ name: "n", help: "the number of elements", least: 4 }] as const;
