/** Section 6: PoolRes simulates clause learning. */

import fc, { type Arbitrary } from "fast-check";
import type { Clause, Formula } from "../../src/cdcl-model/formula.js";
import { type Element, elementSink } from "../../src/cdcl-model/trace.js";
import { levelOf, trailOf } from "../../src/cdcl-model/view.js";
import type { LearningScheme } from "../../src/engine/driver/analysis.js";
import type { Construction } from "../../src/engine/driver/construction.js";
import type { Adversary } from "../../src/engine/driver/driver.js";
import { prove } from "../../src/engine/driver/prove.js";
import { simulateTrace } from "../../src/papers/van-gelder/trace-simulation.js";
import { binaryPebble } from "../../src/pebbling/binary-pebble.js";
import { path } from "../../src/pebbling/families/path.js";
import { pebblingFormula } from "../../src/pebbling/formula.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import type { Observer } from "../../src/systems/cdcl/replay.js";
import { Grid } from "../../src/tseitin/grid.js";
import { solveDp } from "../../src/tseitin/solve-dp.js";
import { type Claim, cover, defineClaim, ensure, ensureAtMost } from "../claim.js";
import { sequenceKey } from "../clauses.js";
import { adversaries, UIP_SCHEMES } from "../generators/adversaries.js";
import { dags } from "../generators/dags.js";
import { ladder } from "../generators/families.js";
import { hardFormulas, randomCnfs } from "../generators/formulas.js";
import { randomSearch } from "../generators/searches.js";
import { ensureBuilt, ensureTreeRefutation, keptClauses } from "../proofs.js";
import { ensureLegal } from "../reports.js";
import { tested } from "../saboteur.js";
import { traceFiles, type Witness } from "../witnesses.js";
import { claims as dpll } from "./dpll.js";

type Instance = readonly [Construction, Adversary];

/** Solvers that decide at random, and neither restart nor forget. */
function solvers(formulas: Arbitrary<Formula>, schemes?: LearningScheme[]): Arbitrary<Instance> {
  return fc
    .noBias(fc.tuple(formulas, adversaries(schemes)))
    .map(([formula, adversary]) => [randomSearch(formula, adversary), adversary]);
}

/** Runs on ever more variables. */
function searches(learn: LearningScheme): (size: number) => Instance {
  return (size) => [randomSearch(pebblingFormula(path(size)), { seed: 1 }), { learn }];
}

interface Run {
  readonly formula: Formula;
  readonly trace: readonly Element[];
  readonly propagations: number;
  readonly learned: readonly Clause[];
  /** Each backjump undoes one level, as in GRASP. */
  readonly isChronological: boolean;
  /**
   * The look-ahead skips no assertion. Each one that a backjump undoes is a pivot of that conflict,
   * or else the scheme is RelSat and the backjump undoes one level. Under any other scheme, a later
   * conflict may skip a decision that the assertion depends on.
   */
  readonly skipsNothing: boolean;
}

function runOf([construction, adversary]: Instance): Run {
  const trace: Element[] = [];
  const learned: Clause[] = [];
  const shape = { isChronological: true, skipsNothing: true };
  const assertions = new Map<number, boolean>();
  const observer: Observer = {
    before(element, view) {
      if (element.kind === "propagate") {
        assertions.set(element.literal, trace.at(-1)?.kind === "learn");
      }
      if (element.kind !== "learn") return;
      const { literals, chain } = element;
      learned.push(literals);
      const levels = literals.map((x) => levelOf(view, x)).filter((level) => level < view.level);
      const level = Math.max(0, ...levels);
      const undone = trailOf(view).filter((each) => each.level > level);
      shape.isChronological &&= level === view.level - 1;
      shape.skipsNothing &&=
        (level === view.level - 1 && adversary.learn === "last-uip") ||
        undone.every(
          ({ literal, reason }) => !reason || !assertions.get(literal) || chain.includes(reason),
        );
    },
  };
  const sink = elementSink((element) => trace.push(element));
  const { verdict, propagations } = ensureLegal(
    prove(construction, { ...adversary, sink, observer }),
  );
  fc.pre(verdict === "UNSAT");
  return { formula: construction.formula, trace, propagations, learned, ...shape };
}

/** The tree is a pool refutation. If it is to be exact, it derives each learned clause in turn. */
function ensureSimulates({ formula, trace, propagations, learned }: Run, isExact: boolean): void {
  const { tree, fates } = ensureBuilt(() => tested(simulateTrace)(formula, trace));
  const { steps, lemmas } = ensureTreeRefutation({ formula, tree }, { system: "pool" });
  cover("a clause that is derived late", fates.late > 0);
  cover("a clause that cannot be derived", fates.irregular > 0);
  ensure(fates.inPlace + fates.late + fates.irregular <= learned.length, "a clause has two fates");
  if (!isExact) return;
  cover("an exact tree with a lemma", lemmas > 0);
  ensure(fates.inPlace === learned.length, "a clause is not derived where it is asserted");
  const isSame = sequenceKey(keptClauses(tree)) === sequenceKey([...learned, []]);
  ensure(isSame, "the tree does not derive the learned clauses in turn");
  ensureAtMost("the number of steps", steps, propagations);
}

function witness(instance: Instance): Witness {
  const { formula, trace, learned } = runOf(instance);
  return {
    description: `a run that learns ${learned.length} clauses on ${formula.variables} variables`,
    command: "prove pool-simulation f.cnf --from-trace f.trace",
    files: traceFiles(formula, trace),
  };
}

const relSat = defineClaim<Instance>({
  id: "van-gelder-rel-sat",
  place: "Section 6.2",
  statement:
    "A run without restarts that learns the clause of the last UIP gives a pool refutation. If " +
    "each backjump undoes one level, or no assertion but its own pivots, the tree derives each " +
    "learned clause in turn, in at most one step for each propagation.",
  instances: solvers(hardFormulas(), ["last-uip"]),
  covers: { "an exact tree with a lemma": 0.05 },
  grown: searches("last-uip"),
  work: 20_000,
  check(instance) {
    const run = runOf(instance);
    ensure(run.skipsNothing || !run.isChronological, "a chronological run skips an assertion");
    ensureSimulates(run, run.skipsNothing);
  },
  witness,
});

const firstUip = defineClaim<Instance>({
  id: "van-gelder-first-uip",
  place: "Section 6.3",
  statement:
    "A run without restarts gives a pool refutation under every asserting scheme. Under a UIP " +
    "scheme, if the look-ahead skips no assertion, the tree derives each learned clause in turn, " +
    "in at most one step for each propagation.",
  runs: 150,
  instances: fc.oneof(solvers(hardFormulas(), ["1uip"]), solvers(hardFormulas())),
  covers: {
    "an exact tree with a lemma": 0.03,
    "a clause that is derived late": 0.02,
    "a clause that cannot be derived": 0.05,
  },
  grown: searches("1uip"),
  work: 20_000,
  check(instance) {
    const run = runOf(instance);
    ensureSimulates(run, run.skipsNothing && UIP_SCHEMES.includes(instance[1].learn ?? "1uip"));
  },
  witness,
});

const constructions = defineClaim<Instance>({
  id: "van-gelder-constructions",
  place: "Section 6.3, on the traces of Elffers et al.",
  statement:
    "The 1UIP traces of BinaryPebble and SolveDP give pool refutations that derive each learned " +
    "clause in turn, in at most one step for each propagation.",
  runs: 16,
  instances: fc.noBias(
    fc.tuple(
      fc.oneof(
        dags({ maxVertices: 7 }).map((dag) => binaryPebble(robustTree(depthFirstTree(dag)))),
        fc.integer({ min: 2, max: 5 }).map((columns) => solveDp(new Grid(2, columns))),
      ),
      adversaries(["1uip"]),
    ),
  ),
  covers: { "an exact tree with a lemma": 0.2 },
  grown: {
    BinaryPebble: (size) => [binaryPebble(robustTree(depthFirstTree(ladder(size)))), {}],
    SolveDP: (size) => [solveDp(new Grid(2, size + 1)), {}],
  },
  work: 120_000,
  check: (instance) => ensureSimulates(runOf(instance), true),
  witness,
});

const firstUipAsPrinted = defineClaim<Instance>({
  id: "van-gelder-first-uip-as-printed",
  place: "Section 6.3",
  statement:
    "If a run learns first-UIP clauses and each backjump undoes one level, the look-ahead skips " +
    "no learned clause that the refutation needs.",
  kind: "gap in a proof",
  instances: solvers(randomCnfs(10, 6), ["1uip"]),
  check(instance) {
    const { formula, trace, isChronological } = runOf(instance);
    if (!isChronological) return;
    const { late, irregular } = simulateTrace(formula, trace).fates;
    ensure(late + irregular === 0, `it skips ${late + irregular} that the refutation needs`);
  },
  witness,
});

export const claims: readonly Claim[] = [
  relSat,
  firstUip,
  firstUipAsPrinted,
  constructions,
  ...dpll,
];
