import fc, { type Arbitrary } from "fast-check";
import { LEARNING_SCHEMES, type LearningScheme } from "../../src/engine/driver/analysis.js";
import type { Adversary } from "../../src/engine/driver/driver.js";
import { ORDERS } from "../../src/engine/driver/order.js";

/** The schemes that learn the clause of a unique implication point. */
export const UIP_SCHEMES: readonly LearningScheme[] = ["1uip", "last-uip", "random-uip"];
/** The schemes that learn the clause of any cut of the conflict graph. */
export const CUTTING_SCHEMES: readonly LearningScheme[] = [
  ...UIP_SCHEMES,
  "decision",
  "random-cut",
];

/** A learning scheme, an order and a seed. They shrink to the first scheme, `first` and 0. */
export function adversaries(
  schemes: readonly LearningScheme[] = LEARNING_SCHEMES,
): Arbitrary<Required<Adversary>> {
  return fc.record(
    { learn: fc.constantFrom(...schemes), order: fc.constantFrom(...ORDERS), seed: fc.nat(9999) },
    { noNullPrototype: true },
  );
}

/** One solver, or all that the exhaustive adversary follows for the scheme `learn`. */
export interface Opponent extends Adversary {
  readonly exhaustive?: boolean;
}

/** The solvers that a claim sets against each of its instances. */
export interface Opposition {
  /** For a random instance. */
  readonly drawn: Arbitrary<Opponent>;
  /** For an enumerated one, and how the scope says so. */
  readonly opponents: readonly Opponent[];
  readonly words: string;
}

export const EVERY_ORDER = everyRun(["1uip"], "every order under 1UIP");
export const EVERY_UIP = everyRun(UIP_SCHEMES, "every order and every UIP");
export const EVERY_CUT = everyRun(CUTTING_SCHEMES, "every order and every cut");
/** For a check with an observer, which follows one run at a time. */
export const FOUR_SOLVERS: Opposition = {
  drawn: EVERY_UIP.drawn,
  opponents: (["1uip", "last-uip"] as const).flatMap((learn) => [
    { learn, order: "first" },
    { learn, order: "last" },
  ]),
  words: "the first and the last order and UIP only",
};

/** The last scheme may learn whatever the others do. */
function everyRun(schemes: readonly LearningScheme[], words: string): Opposition {
  const opponents = [{ learn: schemes.at(-1), exhaustive: true }];
  return { drawn: adversaries(schemes), opponents, words };
}

/** The flags of `prove` that give this adversary, each after a space. Defaults are left out. */
export function flagsOf(opponent: Opponent): string {
  const { learn = "1uip", order = "first", seed = 0 } = opponent;
  const flags = [
    learn !== "1uip" && ` --learn ${learn}`,
    order !== "first" && ` --order ${order}`,
    seed !== 0 && ` --seed ${seed}`,
    opponent.exhaustive && " --all-orders",
  ];
  return flags.filter(Boolean).join("");
}
