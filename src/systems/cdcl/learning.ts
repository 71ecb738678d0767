/** Holds a finished trace to a learning scheme, under any name that `prove` or the model has for one. */
import { oneOf } from "../../cdcl-model/errors.js";
import type { Literal } from "../../cdcl-model/formula.js";
import { type Scheme, settled, wider } from "../../cdcl-model/rules.js";
import type { Element } from "../../cdcl-model/trace.js";
import { levelOf, type SolverView } from "../../cdcl-model/view.js";
import { showClause, showLiteral } from "../../io/notation.js";
import { IllegalTrace, type Rejection, rejectionAt } from "./explain.js";

interface Held {
  /** The scheme of the model that it lies in. */
  readonly within: Scheme;
  /** What else is wrong with a learned clause, in the state of its conflict. */
  readonly fault?: (clause: readonly Literal[], view: SolverView) => string | undefined;
}

/** A random scheme allows whatever it could have picked. */
const HELD = {
  asserting: { within: "asserting" },
  cutting: { within: "cutting" },
  uip: { within: "uip" },
  "1uip": { within: "1uip" },
  "last-uip": {
    within: "uip",
    fault: (clause, view) =>
      propagatedIn(
        clause.filter((literal) => levelOf(view, literal) === view.level),
        view,
      ),
  },
  decision: { within: "cutting", fault: propagatedIn },
  "all-decisions": {
    within: "asserting",
    fault: (clause, view) => propagatedIn(clause, view) ?? missingDecision(clause, view),
  },
  "random-uip": { within: "uip" },
  "random-cut": { within: "cutting" },
} as const satisfies Record<string, Held>;

/** A scheme that `check` can hold learned clauses to: one of the model's, or one that `prove` learns by. */
export type HeldScheme = keyof typeof HELD;
export const HELD_SCHEMES = Object.keys(HELD) as readonly HeldScheme[];

interface Judge {
  before(element: Element, view: SolverView): void;
  after(): void;
}

/**
 * The scheme for the interpreter, and a judge of the rest if `learn` asks for more.
 * @param other a scheme that must be kept as well
 */
export function heldTo(learn: HeldScheme, other?: Scheme): { scheme: Scheme; judge?: Judge } {
  const { within, fault }: Held = HELD[oneOf("learn", learn, HELD_SCHEMES)];
  const required = settled({ scheme: other }).scheme;
  const scheme = wider(within, required) === within ? required : within;
  if (!fault) return { scheme };
  let objection: Rejection | undefined;
  const judge: Judge = {
    before(element, view) {
      // The interpreter is sure to refuse a clause that is not falsified.
      if (element.kind !== "learn" || element.literals.some((each) => view.positionOf(each) >= 0))
        return;
      const cause = fault(element.literals, view);
      if (!cause) return;
      const message = `cannot learn ${showClause(view.formula, element.literals)} under the scheme ${learn}: ${cause}`;
      objection = {
        ...rejectionAt(view, "policy-learn", message),
        allowed: `a clause of the scheme ${learn}`,
      };
    },
    // Only now, so that an element which also breaks the model is refused for that.
    after() {
      if (objection) throw new IllegalTrace(objection);
    },
  };
  return { scheme, judge };
}

function propagatedIn(clause: readonly Literal[], view: SolverView): string | undefined {
  const literal = clause.find((each) => view.reasonAt(-view.positionOf(each)) !== null);
  if (literal === undefined) return undefined;
  return `${showLiteral(view.formula, literal)} was falsified by a propagation, and not by a decision`;
}

function missingDecision(clause: readonly Literal[], view: SolverView): string | undefined {
  const { size } = new Set(clause);
  return size < view.level ? `it negates ${size} of the ${view.level} decisions` : undefined;
}
