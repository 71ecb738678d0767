/** The smallest formulas on which a freedom of the solver pays, as found by exhaustive search. */
import fc from "fast-check";
import { Formula } from "../../src/cdcl-model/formula.js";
import type { Point } from "../../src/search/optimum/front.js";
import { type OptimumOptions, optimum } from "../../src/search/optimum/optimum.js";
import { type Claim, cover, defineClaim, ensure } from "../claim.js";
import { tested } from "../saboteur.js";
import { clausesOf } from "../witnesses.js";
import { MAX_VARIABLES, minimalFormulas, someMinimalFormulas } from "./small-formulas.js";

type Points = readonly Point[];

interface Separation {
  readonly id: string;
  /** Such as `Restarts save space`. */
  readonly effect: string;
  /** The witness, with commas between its clauses. */
  readonly formula: string;
  /** The solvers to compare, and their fronts on the witness. */
  readonly fronts: readonly (readonly [solver: keyof typeof SOLVERS, front: string])[];
  shows(...fronts: Points[]): boolean;
}

const SOLVERS = {
  "under 1uip": {},
  "without restarts": { restarts: false },
  "under uip": { scheme: "uip" },
  "under cutting": { scheme: "cutting" },
} satisfies Record<string, OptimumOptions>;

const NINE_CLAUSES =
  "1 2, -1 2, -2 3 4, 1 -2 -3 4, -1 -2 -3 4, 1 -2 3 -4, -1 -2 3 -4, 1 -2 -3 -4, -1 -2 -3 -4";

export const SEPARATIONS: readonly Separation[] = [
  {
    id: "restarts-save-space",
    effect: "Restarts save space",
    formula:
      "1 2, 3 4, -1 2 3, -1 2 -3 4, 1 -2 -3 4, -1 -2 -3 4, 1 -2 3 -4, -1 -2 3 -4, -1 2 -3 -4, " +
      "1 -2 -3 -4, -1 -2 -3 -4",
    fronts: [
      ["under 1uip", "2:42 3:31"],
      ["without restarts", "3:31"],
    ],
    shows: ([free], [bound]) => free.space < bound.space,
  },
  {
    id: "restarts-save-time",
    effect: "Restarts save time within some space",
    formula: NINE_CLAUSES,
    fronts: [
      ["under 1uip", "2:28 3:25"],
      ["without restarts", "2:29 3:25"],
    ],
    shows: beats,
  },
  {
    id: "uip-beats-1uip",
    effect: "A later UIP beats the first",
    formula: "1 2, -1 2, 1 -2 3, -1 -2 3, -3 4, -3 -4",
    fronts: [
      ["under uip", "1:16 2:15"],
      ["under 1uip", "2:15"],
    ],
    shows: beats,
  },
  {
    id: "cut-beats-uip",
    effect: "A cut through earlier levels beats every UIP",
    formula:
      "1 2, 3 4, -1 -2 3, -1 2 -3 4, 1 -2 -3 4, -1 -2 -3 4, -1 2 3 -4, 1 -2 3 -4, -1 2 -3 -4, " +
      "1 -2 -3 -4, -1 -2 -3 -4",
    fronts: [
      ["under cutting", "2:44 3:38 4:37"],
      ["under uip", "3:38 4:37"],
    ],
    shows: beats,
  },
  {
    id: "deletion-costs-time",
    effect: "Deletion costs time",
    formula: "1 2, -1 2, 1 3, -1 -2 3, -2 -3 4, -2 -3 -4",
    fronts: [["under 1uip", "1:16 2:15"]],
    shows: (front) => front.length > 1,
  },
  {
    id: "deletion-costs-more",
    effect: "A clause less of space costs more time than one deletion takes",
    formula: NINE_CLAUSES,
    fronts: [["under 1uip", "2:28 3:25"]],
    shows: (front) => front.some(({ time }, i) => i > 0 && front[i - 1].time > time + 1),
  },
];

/** Within some space, the first solver is faster, or alone in having a refutation. */
function beats(one: Points, other: Points): boolean {
  return one.some((a) => !other.some((b) => b.space <= a.space && b.time <= a.time));
}

export function witnessOf({ formula }: Separation): Formula {
  const clauses = formula.split(", ").map((clause) => clause.split(" ").map(Number));
  return new Formula(Math.max(...clauses.flat()), clauses);
}

function claimOf(separation: Separation): Claim<Formula> {
  const { id, effect, fronts, shows } = separation;
  const witness = witnessOf(separation);
  const fewer = witness.clauseCount - 1;
  const range = (clauses: number): string =>
    `minimally unsatisfiable formula of at most ${MAX_VARIABLES} variables and ${clauses} clauses`;
  return defineClaim({
    id: `separation-${id}`,
    place: "Found by search",
    statement:
      `${effect} on ${clausesOf(witness)}, and on no ${range(fewer)}. As space:time, its front ` +
      `is ${fronts.map(([solver, front]) => `${front} ${solver}`).join(", and ")}.`,
    runs: 12,
    instances: fc.oneof(
      fc.constant(witness),
      someMinimalFormulas().filter(({ clauseCount }) => clauseCount <= fewer),
    ),
    covers: { "the witness": 0.1, "a smaller formula": 0.1 },
    exhaustive: {
      instances: (size) =>
        size <= fewer ? minimalFormulas(size) : size > fewer + 1 ? [] : [witness],
      scope: (size) =>
        `${size > fewer ? "the witness, and " : ""}every ${range(Math.min(size, fewer))}`,
    },
    check(formula) {
      const found = fronts.map(([solver]) => {
        const { proved, front } = tested(optimum)(formula, SOLVERS[solver]);
        ensure(proved, `the front ${solver} is not proved`);
        return front;
      });
      cover(formula === witness ? "the witness" : "a smaller formula");
      if (formula !== witness) return ensure(!shows(...found), "a smaller formula shows it");
      fronts.forEach(([solver, expected], i) => {
        const front = found[i].map(({ space, time }) => `${space}:${time}`).join(" ");
        ensure(front === expected, `the front ${solver} is ${front}`);
      });
      ensure(shows(...found), "the witness does not show it");
    },
  });
}

export const claims: readonly Claim[] = SEPARATIONS.map(claimOf);
