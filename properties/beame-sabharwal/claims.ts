/** Restart elimination, as Buss's slides outline it, with our padding. */

import fc from "fast-check";
import { LimitError } from "../../src/cdcl-model/errors.js";
import { type ClauseId, Formula } from "../../src/cdcl-model/formula.js";
import { SCHEMES } from "../../src/cdcl-model/rules.js";
import { type Element, elementSink } from "../../src/cdcl-model/trace.js";
import { upTo } from "../../src/collections/ranges.js";
import { prove } from "../../src/engine/driver/prove.js";
import { solve } from "../../src/engine/heuristics/solve.js";
import { worstCase } from "../../src/engine/heuristics/worst-case.js";
import { orderingFormula } from "../../src/formulas/ordering.js";
import { pigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { padded } from "../../src/papers/beame-sabharwal/padding.js";
import { restartFree } from "../../src/papers/beame-sabharwal/restart-free.js";
import { path } from "../../src/pebbling/families/path.js";
import { pebblingFormula } from "../../src/pebbling/formula.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { check, type Observer } from "../../src/systems/cdcl/replay.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { ensureClauses, variablesOf } from "../definitions.js";
import { adversaries } from "../generators/adversaries.js";
import { dags } from "../generators/dags.js";
import { ladder } from "../generators/families.js";
import { behind, unsatisfiableFormulas } from "../generators/formulas.js";
import { type LegalTrace, legalTraces, traceOf } from "../generators/traces.js";
import { ensureBuilt, ensureNewVariables } from "../proofs.js";
import { ensureLegal, ensureRefutation } from "../reports.js";
import { tested } from "../saboteur.js";
import { traceFiles } from "../witnesses.js";

const pebbleRuns = fc
  .tuple(dags({ maxVertices: 12 }), adversaries())
  .map(([dag, adversary]) => traceOf(pebble(dag), adversary));

/** A refutation on n + 3 variables that first restarts 2ⁿ − 1 times. */
function restless(n: number): LegalTrace {
  const { formula, elements } = traceOf(worstCase(behind(n - 1, pebblingFormula(path(2)))));
  const restarts = upTo(2 ** n - 1).map((): Element => ({ kind: "restart" }));
  return { formula, elements: [...restarts, ...elements] };
}

const withUnitsToLearn = fc.constantFrom(
  pigeonholeFormula(4),
  orderingFormula(4),
  pebblingFormula(path(4)),
);

/** Counts the literals of level 0, and reports a chain that the copy must shorten. */
function watchLevelZero(): Observer & { literals: number } {
  const reasons = new Set<ClauseId>();
  return {
    literals: 0,
    after(element, view) {
      if (view.level === 0) this.literals = view.trailLength;
      if (element.kind === "propagate" && view.level === 0) reasons.add(element.reason);
      if (element.kind !== "learn") return;
      const isThrough = element.chain.some((id) => reasons.has(id));
      cover("a chain through level 0", isThrough);
    },
  };
}

const decisionsOn = (n: number, elements: readonly Element[]): string =>
  elements
    .flatMap((e) => (e.kind === "decide" && Math.abs(e.literal) <= n ? e.literal : []))
    .join();

const elimination = defineClaim<LegalTrace>({
  id: "buss-restart-elimination",
  statement:
    "A refutation of F in time T and space S with R restarts gives one of F ∧ Gₙ without " +
    "restarts, with the same decisions on F and the same scheme, in time T + 8R + (z + 1)·k and " +
    "space S + k + z, for k = ⌈log₂(R + 1)⌉ and z literals at level 0.",
  instances: fc.oneof(pebbleRuns, legalTraces({ formulas: withUnitsToLearn })),
  covers: { "a gadget used again": 0.12, "a chain through level 0": 0.2 },
  grown: {
    "Pebble on ladders": (size) => traceOf(pebble(ladder(size))),
    "2ⁿ − 1 restarts": restless,
  },
  work: 120_000,
  check({ formula, elements }) {
    const levelZero = watchLevelZero();
    const original = ensureRefutation(check(formula, elements, { observer: levelZero }));
    const z = levelZero.literals;
    // The padding is meant to be large enough for every trace here, so a refusal refutes the claim.
    const copy = ensureBuilt(() => tested(restartFree)(formula, elements), LimitError);
    const made: Element[] = [];
    const run = ensureRefutation(prove(copy, { sink: elementSink((each) => made.push(each)) }));
    const n = formula.variables;
    ensure(run.restarts === 0, "the run restarts");
    ensure(decisionsOn(n, made) === decisionsOn(n, elements), "the decisions on F differ");
    ensure(SCHEMES.indexOf(run.scheme) >= SCHEMES.indexOf(original.scheme), "the scheme is wider");
    const k = Math.ceil(Math.log2(original.restarts + 1));
    cover("a gadget used again", run.learned - original.learned > k);
    if (k === 0) return;
    ensureAtMost("the time added", run.time - original.time, 8 * original.restarts + (z + 1) * k);
    ensureAtMost("the space added", run.space - original.space, k + z);
  },
  witness: ({ formula, elements }) => ({
    description: `a trace of ${elements.length} elements on ${formula.variables} variables`,
    files: traceFiles(formula, elements),
    command: "prove restart-free f.cnf --proof f.trace",
  }),
});

const padding = defineClaim<Formula>({
  id: "buss-restart-padding",
  statement:
    "Gₙ is satisfiable, and has 2n + 8 gadgets a ∧ b → c, ¬c on variables of their own. By buss-restart-elimination, k of them give 2ᵏ − 1 backjumps, so Gₙ stands in for exponentially many restarts.",
  instances: unsatisfiableFormulas(),
  runs: 30,
  grown: (size) => pebblingFormula(path(size)),
  work: 8000,
  check(formula) {
    const n = formula.variables;
    const both = tested(padded)(formula);
    const variable = variablesOf(both);
    const gadgets = upTo(2 * n + 8).flatMap((i) => {
      const [a, b, c] = [..."abc"].map((name) => variable("pad", name, i));
      ensure(Math.min(a, b, c) > n, "it has a variable of F");
      return [
        [-a, -b, c],
        [-a, -b, -c],
      ];
    });
    ensureClauses(both, [...formula.clauses(), ...gadgets]);
    const alone = tested(padded)(new Formula(n, []));
    ensureNewVariables(tested(padded)(alone), alone);
    ensure(ensureLegal(solve(alone)).verdict === "SAT", "the padding is unsatisfiable");
  },
});

export const claims: readonly Claim[] = [elimination, padding];
