import { expect, test } from "vitest";
import { Formula } from "../../../src/cdcl-model/formula.js";
import { upTo } from "../../../src/collections/ranges.js";
import { prove } from "../../../src/engine/driver/prove.js";
import { seededChoice } from "../../../src/engine/driver/random.js";
import { readProof } from "../../../src/entries/proofs.js";
import { analyzeResolution } from "../../../src/systems/resolution/analysis.js";
import { resolutionOfTrace } from "../../../src/systems/resolution/from-trace.js";
import { LEVEL_ZERO_MODES } from "../../../src/systems/resolution/level-zero.js";
import { measureResolution, usedSteps } from "../../../src/systems/resolution/measures.js";
import { ResolutionProof } from "../../../src/systems/resolution/proof.js";
import { Grid } from "../../../src/tseitin/grid.js";
import { solveDp } from "../../../src/tseitin/solve-dp.js";
import { figure1 } from "./figure-1.js";
import { sampleRefutations } from "./refutations.js";

/** The measures by their definitions, on sets. */
function byDefinition(proof) {
  const steps = [...usedSteps(proof)];
  const vars = (step) => proof.clause(step).map(Math.abs);
  const [uses, gone, tree, before] = [new Map(), new Map(), new Map(), new Map()];
  const [vertices, variables] = [new Set(), new Set()];
  let regular = true;
  for (const step of steps) {
    const premises = proof.isAxiom(step) ? [] : [proof.left(step), proof.right(step)];
    const pivot = Math.abs(proof.pivot(step));
    const above = premises.flatMap((p) => [...gone.get(p)]);
    gone.set(step, new Set(pivot ? [...above, pivot] : []));
    tree.set(
      step,
      premises.reduce((sum, p) => sum + tree.get(p), 1n),
    );
    before.set(pivot, new Set([...(before.get(pivot) ?? []), ...above]));
    if (above.includes(pivot)) regular = false;
    for (const p of premises) {
      uses.set(p, (uses.get(p) ?? 0) + 1);
      for (const v of vars(step).filter((v) => !vars(p).includes(v) && gone.get(p).has(v))) {
        vertices.add(step);
        variables.add(v);
      }
    }
  }
  for (const set of before.values()) for (const v of set) for (const u of before.get(v)) set.add(u);
  const onCycles = [...before].filter(([v, set]) => set.has(v)).length;
  const reused = [...uses.values()].filter((count) => count > 1);
  return {
    treeLike: {
      holds: reused.length === 0,
      violatingVertices: reused.length,
      violatingEdges: reused.reduce((sum, count) => sum + count - 1, 0),
      copyCost: tree.get(proof.root) - BigInt(steps.length),
      log2TreeLength: expect.closeTo(Math.log2(Number(tree.get(proof.root)))),
    },
    regular: {
      holds: regular,
      violatingVertices: vertices.size,
      violatingVariables: variables.size,
    },
    ordered: { holds: onCycles === 0, violatingVariables: onCycles },
  };
}

function expectTrueWitnesses(proof, { treeLike, regular, ordered }) {
  const isPremise = (a, b) => proof.left(b) === a || proof.right(b) === a;
  const over = (step) => Math.abs(proof.pivot(step));
  if (!treeLike.holds) {
    expect(treeLike.reuse.usedBy.every((step) => isPremise(treeLike.reuse.step, step))).toBe(true);
  }
  if (!regular.holds) {
    const { steps, variable } = regular.path;
    expect(steps.length).toBeGreaterThan(1);
    expect([over(steps[0]), over(steps.at(-1))]).toEqual([variable, variable]);
    expect(steps.slice(1).every((step, i) => isPremise(steps[i], step))).toBe(true);
  }
  if (ordered.holds) {
    const rank = (step) => ordered.order.indexOf(over(step));
    const fits = (step) => Math.max(rank(proof.left(step)), rank(proof.right(step))) < rank(step);
    expect(usedSteps(proof).every((step) => proof.isAxiom(step) || fits(step))).toBe(true);
  } else {
    ordered.cycle.forEach(({ variable, premise, step }, i, all) => {
      const next = all[(i + 1) % all.length].variable;
      expect([over(premise), over(step), isPremise(premise, step)]).toEqual([variable, next, true]);
    });
  }
}

test("Figure 1 is tree-like and regular", () => {
  const analysis = analyzeResolution(figure1());
  expect(analysis).toMatchObject({ length: 9, width: 3, resolutions: 4 });
  expect(analysis.treeLike).toMatchObject({ holds: true, copyCost: 0n });
  expect(analysis.regular.holds).toBe(true);
  expect(analysis.ordered.order).toEqual([3, 2, 1]);
});

test("every measure meets its definition and every witness is true, in each mode", () => {
  const construction = solveDp(new Grid(1, 20));
  const { formula } = construction;
  const manyVariables = { formula, elements: (sink) => prove(construction, { sink }) };
  const shapes = new Set();
  for (const { formula, elements } of [...sampleRefutations(50), manyVariables]) {
    for (const levelZero of LEVEL_ZERO_MODES) {
      const { proof } = resolutionOfTrace(formula, elements, { levelZero });
      const analysis = analyzeResolution(proof);
      const { treeLike, regular, ordered, length, resolutions, unused } = analysis;
      expect(analysis).toMatchObject(byDefinition(proof));
      expectTrueWitnesses(proof, analysis);
      expect(analysis).toMatchObject(measureResolution(proof, usedSteps(proof)));
      expect(analysis.whole).toEqual(measureResolution(proof));
      expect(length).toBe(2 * resolutions + 1 - treeLike.violatingEdges);
      expect(length + unused.initial + unused.learned + unused.intermediate).toBe(proof.length);
      shapes.add(`${treeLike.holds} ${regular.holds} ${ordered.holds}`);
    }
  }
  expect(shapes.size).toBeGreaterThanOrEqual(5);
});

test.each([3, 100])("the passes that skip miss nothing, on edges of length up to %i", (reach) => {
  const [n, choose] = [400, seededChoice(reach)];
  const predecessors = upTo(n).map((v) => {
    const earlier = v === 1 ? [] : upTo(3).map(() => v - 1 - choose(Math.min(reach, v - 1)));
    return [...new Set(earlier)];
  });
  const clauses = predecessors.map((each, i) => [i + 1, ...each.map((u) => -u)]);
  const sinks = upTo(n).filter((v) => !predecessors.some((each) => each.includes(v)));
  const proof = new ResolutionProof(new Formula(n, [...clauses, sinks.map((v) => -v)]));
  const units = [];
  for (const each of [...predecessors, sinks]) {
    const axiom = proof.axiom(units.length + 1);
    units.push(each.reduce((rest, u) => proof.resolve(rest, units[u - 1]), axiom));
  }
  const analysis = analyzeResolution(proof);
  expect(analysis).toMatchObject(byDefinition(proof));
  expectTrueWitnesses(proof, analysis);
});

test("a step within a chain can be used again, and the proof stays what it was", () => {
  const construction = solveDp(new Grid(2, 3));
  const { proof } = resolutionOfTrace(construction.formula, (sink) =>
    prove(construction, { sink }),
  );
  const steps = Array.from({ length: proof.length }, (_, i) => i + 1);
  const listing = () =>
    steps.map((s) => `${proof.left(s)} ${proof.right(s)} ${proof.isLemma(s)} ${proof.clause(s)}`);
  const [before, { whole, unused, ...used }] = [listing(), analyzeResolution(proof)];
  const step = steps.findLast((s) => !proof.isAxiom(s) && proof.isAxiom(proof.right(s)));
  const again = proof.resolve(proof.left(step), proof.right(step));
  expect(proof.clause(again)).toEqual(proof.clause(step));
  expect(listing()).toEqual(before);
  expect(analyzeResolution(proof)).toMatchObject({ ...used, whole: measureResolution(proof) });
});

test.each([
  ["keep", [1, 2, 6, 7], 0],
  ["resolve", [1, 2], 2],
  ["strip", [1, 2], 0],
])("Lindblad's example A.2 with %s", (levelZero, learned, irregular) => {
  const [a, c, b, p, x, y, z] = [1, 2, 3, 4, 5, 6, 7];
  const clauses = [
    [x, -y],
    [-x, -y],
    [x, -z],
    [-x, -z],
    [a, p, y],
    [b, p, y],
    [c, -p, y, z],
  ];
  const formula = new Formula(7, [...clauses, [-a, -b], [-c, a], [-c, b]]);
  const lrat = `11 -6 0 1 2 0\n12 -7 0 3 4 0\n13 1 2 0 11 12 7 5 0\n14 3 2 0 11 12 7 6 0\n`;
  const { proof } = readProof(formula, lrat, { levelZero });
  const steps = Array.from({ length: proof.length }, (_, i) => i + 1);
  const usesOf = (unit) => steps.filter((step) => proof.right(step) === unit).length;
  const expected = { keep: [12, 0, 0], resolve: [18, 4, 2], strip: [15, 3, 1] }[levelZero];
  expect([proof.length, usesOf(3), usesOf(6)]).toEqual(expected);
  expect([...proof.lemmas()].map((step) => proof.clause(step))).toContainEqual(learned);
  const bringsBackY = (step) =>
    proof.clause(step).includes(y) && Math.abs(proof.pivot(proof.left(step))) === y;
  expect(steps.filter(bringsBackY)).toHaveLength(irregular);
});

test("a deep proof needs no stack, and a huge tree is given by its logarithm", () => {
  const n = 12_000;
  const clauses = [[1]];
  for (let v = 1; v < 2 * n; v += 2) clauses.push([-v, v + 1], [-v, -v - 1, v + 2]);
  const proof = new ResolutionProof(new Formula(2 * n + 1, [...clauses, [-2 * n - 1]]));
  let unit = proof.axiom(1);
  for (let id = 2; id <= 2 * n; id += 2) {
    const half = proof.resolve(proof.axiom(id), unit);
    unit = proof.resolve(proof.resolve(proof.axiom(id + 1), half), unit);
  }
  expect(() => analyzeResolution(proof)).toThrow("no empty clause");
  proof.resolve(unit, proof.axiom(2 * n + 2));
  const { treeLike, regular, ordered } = analyzeResolution(proof);
  expect(treeLike).toMatchObject({ violatingVertices: n, copyCost: null });
  expect(treeLike.log2TreeLength).toBeCloseTo(n + Math.log2(6));
  expect(regular).toMatchObject({ violatingVertices: n, violatingVariables: n });
  expect(ordered.violatingVariables).toBe(2 * n);
});

test("the test of regularity refuses past its limit, and names its cost", () => {
  const { formula, elements } = sampleRefutations(40).reduce((a, b) =>
    a.elements.length > b.elements.length ? a : b,
  );
  const { proof } = resolutionOfTrace(formula, elements);
  expect(() => analyzeResolution(proof, { regularityLimit: 1 })).toThrow(
    /passes over about \d+ steps/,
  );
  expect(analyzeResolution(proof, { regularityLimit: 2 * proof.length })).toEqual(
    analyzeResolution(proof),
  );
});
