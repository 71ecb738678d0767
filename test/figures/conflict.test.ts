import fc from "fast-check";
import { expect, test } from "vitest";
import { legalTraces } from "../../properties/generators/traces.js";
import { derive, firstUipClause, schemeOf } from "../../src/cdcl-model/derivation.js";
import { Formula } from "../../src/cdcl-model/formula.js";
import { initialState, viewOf } from "../../src/cdcl-model/state.js";
import { conflictScene } from "../../src/figures/kinds/conflict.js";
import { conflictGraph, defaultChain, FALSUM } from "../../src/figures/kinds/conflict-graph.js";
import { conflictLayout } from "../../src/figures/kinds/conflict-layout.js";
import { grown, pointsAlong, touches } from "../../src/figures/scene/geometry.js";
import { FigureTooLarge } from "../../src/figures/scene/scene.js";
import { step } from "../../src/systems/cdcl/step.js";
import { collisionsOf, conflictsOf, decide, LECTURE, propagate, textsOf } from "./support.js";

/** The conflict at the end of some elements. */
function conflictAfter(formula, elements) {
  return elements.reduce((state, element) => step(state, element), initialState(formula));
}

const BUSS = viewOf(conflictAfter(LECTURE.formula, LECTURE.elements.slice(0, 10)));

function forAllConflicts(numRuns, most, holds) {
  let seen = 0;
  const property = fc.property(legalTraces({ maxChoices: 80 }), (trace) => {
    for (const conflict of conflictsOf(trace).slice(-most)) {
      seen++;
      holds(conflict);
    }
  });
  fc.assert(property, { numRuns });
  expect(seen).toBeGreaterThan(0);
}

test("Buss's conflict has the UIPs y and x, and gives his clause", () => {
  const { uips } = conflictGraph(BUSS, 8, () => true);
  expect(uips.map((uip) => BUSS.formula.nameOf(uip))).toEqual(["y", "x"]);
  expect(textsOf(conflictScene(BUSS))).toContain("After 4 resolution steps: ¬a ∨ ¬b ∨ ¬c ∨ ¬y");
  expect(textsOf(conflictScene(BUSS, { steps: 0 }))).toContain("Falsified clause: ¬t ∨ ¬v ∨ ¬w");
});

test("the vertices keep their places from step to step", () => {
  const places = (steps) =>
    conflictScene(BUSS, { steps }).shapes.filter(
      ({ kind, height }) => kind === "box" && height === 18,
    );
  expect(places(0)).toHaveLength(12);
  for (const steps of [1, 2, 3, 4]) expect(places(steps)).toEqual(places(0));
});

test("a UIP is a vertex on all paths from the last decision to the conflict", () => {
  forAllConflicts(30, 5, ({ view }) => {
    const { vertices, uips } = conflictGraph(view, view.falsifiedClauses()[0], () => true);
    if (view.level === 0) return expect(uips).toEqual([]);
    const opposite = vertices.at(-1).literal;
    const separates = (removed) => {
      const reached = new Set();
      for (const { literal, causes, isDecision, level } of vertices) {
        const isReached =
          (isDecision && level === view.level) || causes.some((cause) => reached.has(cause));
        if (isReached && literal !== removed) reached.add(literal);
      }
      return !reached.has(opposite) && !reached.has(-opposite);
    };
    expect(uips).toEqual(
      vertices
        .map(({ literal }) => literal)
        .filter(separates)
        .reverse(),
    );
  });
});

test("the default chain derives the clause of the first UIP, or the empty clause", () => {
  forAllConflicts(30, 5, ({ view }) => {
    const [conflict] = view.falsifiedClauses();
    const { resolvent, fault } = derive(view, defaultChain(view, conflict));
    expect(fault).toBeUndefined();
    expect(resolvent).toEqual(view.level === 0 ? new Set() : firstUipClause(view, conflict));
  });
});

test("after each step of a cutting analysis, the edges that cross the line are the resolvent's", () => {
  forAllConflicts(12, 2, ({ view, analysis }) => {
    if (
      !analysis ||
      schemeOf(view, [...new Set(analysis.literals)], analysis.chain) === "asserting"
    )
      return;
    const { chain } = analysis;
    const pivots = chain.slice(1).map((id) => view.literalAt(view.propagatedBy(id)));
    const graph = conflictGraph(view, chain[0], () => true);
    const { frames, edges, cutBefore } = conflictLayout(view.formula, graph, pivots, {
      everyStep: true,
    });
    for (let k = 0; k < chain.length; k++) {
      const line = cutBefore(
        new Set([FALSUM, graph.vertices.at(-1).literal, ...pivots.slice(0, k)]),
      );
      const crossing = edges.filter(
        ({ from, to }) => frames.get(from).x < line && frames.get(to).x > line,
      );
      expect(new Set(crossing.map(({ from }) => -from))).toEqual(
        derive(view, chain.slice(0, k + 1)).resolvent,
      );
    }
  });
});

test("in any legal analysis, no text meets another and no edge runs through a vertex", () => {
  forAllConflicts(12, 2, ({ view, analysis }) => {
    const scene = conflictScene(view, { analysis });
    expect(collisionsOf(scene)).toEqual([]);
    const vertices = scene.shapes.filter(({ kind, height }) => kind === "box" && height === 18);
    for (const edge of scene.shapes.filter(({ kind, fill }) => kind === "path" && !fill)) {
      expect(vertices.filter((vertex) => touches(pointsAlong(edge), grown(vertex, -3)))).toEqual(
        [],
      );
    }
  });
});

/** Decide 1, which implies 2, 3, … in turn. Then decide n + 1, which conflicts with n. */
function afterLongChain(n) {
  const links = Array.from({ length: n - 1 }, (_, i) => [-(i + 1), i + 2]);
  const formula = new Formula(n + 2, [...links, [-n, -(n + 1), n + 2], [-(n + 1), -(n + 2)]]);
  const elements = [
    decide(1),
    ...links.map(([, next], i) => propagate(next, i + 1)),
    decide(n + 1),
    propagate(n + 2, n),
  ];
  return viewOf(conflictAfter(formula, elements));
}

test("a long history of earlier levels is left out, and the key says so", () => {
  expect(textsOf(conflictScene(afterLongChain(5)))).not.toContain("causes not shown");
  const texts = textsOf(conflictScene(afterLongChain(120)));
  expect(texts).toContain("causes not shown");
  expect(texts).toContain("x_120");
  expect(texts).not.toContain("x_119");
});

test("refuses what it cannot show", () => {
  const view = afterLongChain(120);
  const chain = [121, ...Array.from({ length: 120 }, (_, i) => 120 - i)];
  expect(() => conflictScene(view, { analysis: { chain } })).toThrow(FigureTooLarge);
  expect(() => conflictScene(BUSS, { steps: 5 })).toThrow("has 4 resolution steps, not 5");
  expect(() => conflictScene(BUSS, { analysis: { chain: [1] } })).toThrow("no derivation");
  expect(() => conflictScene(viewOf(initialState(BUSS.formula)))).toThrow("no clause is falsified");
});
