import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { legalTraces } from "../../properties/generators/traces.js";
import { trailOf } from "../../src/cdcl-model/view.js";
import { dagOfFamily } from "../../src/entries/graphs.js";
import { Bookmark } from "../../src/figures/bookmark.js";
import { drawFigure } from "../../src/figures/draw.js";
import { analysedConflict } from "../../src/figures/kinds/analysed-conflict.js";
import { dagLayout } from "../../src/figures/kinds/dag-layout.js";
import { vertexStates } from "../../src/figures/kinds/pebble-marks.js";
import { resolutionScene } from "../../src/figures/kinds/resolution.js";
import { spaceScene } from "../../src/figures/kinds/space.js";
import { SpaceSeries } from "../../src/figures/kinds/space-series.js";
import { clearance, grown, pointsAlong, touches } from "../../src/figures/scene/geometry.js";
import { smooth } from "../../src/figures/scene/routes.js";
import { FigureTooLarge } from "../../src/figures/scene/scene.js";
import { binaryPebble } from "../../src/pebbling/binary-pebble.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { depthFirstTree } from "../../src/pebbling/trees/depth-first.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import { readTrace } from "../../src/systems/cdcl/formats/trace-reader.js";
import { check } from "../../src/systems/cdcl/replay.js";
import { Grid } from "../../src/tseitin/grid.js";
import { solveDp } from "../../src/tseitin/solve-dp.js";
import { collisionsOf, conflictsOf, filesOf, textsOf } from "./support.js";

const PYRAMID = filesOf(pebble(pyramid(2)));
const TREE = robustTree(depthFirstTree(pyramid(3)));
const BINARY = filesOf(binaryPebble(TREE));
const GRID = filesOf(solveDp(new Grid(2, 3)));

const draw = ({ formula, trace }, options) => drawFigure(formula, trace, options).scene;
const count = (scene, wanted) =>
  scene.shapes.filter((shape) =>
    Object.entries(wanted).every(([key, value]) => shape[key] === value),
  ).length;

test.each([
  [{}, "Space over time"],
  [{ at: 8 }, "The conflict graph after element 9"],
  [{ at: 10 }, "The conflict graph after element 9"],
  [{ resolutions: 0 }, "The conflict graph after element 6"],
  [{ range: { from: 7, to: 15 } }, "The resolution DAG of the conflicts after elements 6 to 14"],
  [{ figure: "pebbles", at: 0 }, "The graph and its pebbles after element 0"],
  [{ figure: "pebbles", at: 130 }, "The graph and its pebbles after element 130"],
])("%j gives: %s", (options, title) => {
  expect(draw(PYRAMID, options).title).toContain(title);
});

test.each([
  ["pebbles", PYRAMID],
  ["pebbles", BINARY],
  ["tree", BINARY],
  ["grid", GRID],
  ["conflict", GRID],
  ["space", GRID],
])("no texts meet in the figure %s", (figure, files) => {
  for (const at of [undefined, 100]) expect(collisionsOf(draw(files, { figure, at }))).toEqual([]);
});

describe("pebbles", () => {
  test("are the pebble clauses of the database, and nothing else in it", () => {
    const halves = [];
    const after = (_, view) =>
      halves.push([4, 5].map((v) => vertexStates(view)(v).halves.map(Number).join("")).join());
    check(PYRAMID.formula, PYRAMID.trace, { observer: { after } });
    expect([...new Set(halves)]).toEqual(["00,00", "10,00", "11,00", "11,10", "11,11"]);
    expect(halves.indexOf("10,00") + 1).toBe(18);
  });

  test("show the values on the trail", () => {
    const texts = textsOf(draw(PYRAMID, { figure: "pebbles", at: 5 }));
    expect(texts.slice(0, 9)).toEqual(["u", "0 1", "v", "0 –", "w", "x", "0 0", "y", "z"]);
  });

  test("have no edge that runs through a vertex, in any graph", () => {
    const isClear = (dag) => {
      const { frames, edges } = dagLayout(dag, { from: 1, to: dag.size });
      for (const points of edges) {
        const others = frames.filter((frame) =>
          [points[0], points.at(-1)].every((end) => clearance(end, frame) > 1),
        );
        expect(others).toHaveLength(dag.size - 2);
        const samples = pointsAlong(smooth(points));
        expect(others.filter((frame) => touches(samples, grown(frame, -2)))).toEqual([]);
      }
    };
    for (const family of ["carlson-savage:2,2", "bit-reversal:3", "random:30,1"])
      isClear(dagOfFamily(family));
  });

  test("a part marks the vertices whose neighbours it leaves out", () => {
    const scene = draw(PYRAMID, { figure: "pebbles", at: 0, part: { from: 4, to: 99 } });
    expect(textsOf(scene)).toEqual(["x", "y", "z", "neighbour not shown"]);
    expect(count(scene, { dashed: true, height: 19 })).toBe(2);
  });
});

test("the tree has a link for each cached leaf, and marks the path that is being visited", () => {
  const cached = Array.from({ length: TREE.order }, (_, i) => TREE.cacheNode(i + 1)).filter(
    Boolean,
  );
  const scene = draw(BINARY, { figure: "tree" });
  expect(cached).not.toHaveLength(0);
  // The key has one more.
  expect(count(scene, { kind: "path", dashed: true })).toBe(cached.length + 1);
  expect(textsOf(scene)).toContain("being visited");
});

test("the grid shows each assigned edge, and a violated vertex only in a conflict", () => {
  const states = [];
  check(GRID.formula, GRID.trace, {
    observer: {
      after: (_, { trailLength, level, mode }) => states.push({ trailLength, level, mode }),
    },
  });
  for (let at = 1; at <= 16; at++) {
    const { trailLength, level, mode } = states[at - 1];
    const scene = draw(GRID, { figure: "grid", at });
    expect(count(scene, { kind: "box", width: 9 })).toBe(trailLength + 2);
    expect(count(scene, { kind: "box", fill: "ink" })).toBe(level + 1);
    expect(textsOf(scene).includes("parity violated")).toBe(mode === "CONFLICT");
  }
});

describe("the resolution DAG", () => {
  test("draws a learned clause once, however often it is used", () => {
    const texts = textsOf(draw(PYRAMID, { range: { from: 1, to: 18 } }));
    for (const clause of ["x_1 ∨ x_2 ∨ u_1 ∨ ¬u_2 ∨ v_1", "x_1 ∨ x_2"]) {
      expect(texts.filter((text) => text === clause)).toHaveLength(1);
    }
  });

  test("ends in the empty clause", () => {
    expect(textsOf(draw(PYRAMID, { range: { from: 125, to: Infinity } }))).toContain("⊥");
  });

  test("of any legal trace has an arrow for each premise, and no texts that meet", () => {
    const property = fc.property(legalTraces({ maxChoices: 80 }), (trace) => {
      const conflicts = conflictsOf(trace)
        .slice(-6)
        .map(({ view, analysis }) => analysedConflict(view, analysis));
      fc.pre(conflicts.length > 0);
      const scene = resolutionScene(trace.formula, conflicts);
      const arrows = conflicts.map(
        ({ pivots, resolvents, learned }) =>
          2 * pivots.length + Number(learned?.clause.length > resolvents.at(-1)?.length),
      );
      expect(count(scene, { kind: "path", fill: "ink" })).toBe(arrows.reduce((a, b) => a + b, 1));
      expect(collisionsOf(scene)).toEqual([]);
    });
    fc.assert(property, { numRuns: 15 });
  });
});

describe("space over time", () => {
  test("states the space that the replay measured", () => {
    const { report, scene } = drawFigure(GRID.formula, GRID.trace);
    expect(scene.title).toContain(
      `at most ${report.space} learned clauses from time 0 to ${report.time}`,
    );
  });

  test("keeps every lone peak and trough of a long run, in few samples", () => {
    const series = new SpaceSeries();
    const spaceAt = (i) => ({ 1: 50 + (i % 7), 4001: 0 })[i % 9001] ?? 20;
    const all = Array.from({ length: 200_000 }, (_, i) => ({
      element: i,
      time: 3 * i,
      space: spaceAt(i),
    }));
    for (const sample of all) series.record(sample);
    const kept = series.samples();
    expect(kept.length).toBeLessThan(2100);
    expect(kept.filter(({ space }) => space !== 20)).toEqual(
      all.filter(({ space }) => space !== 20),
    );
    expect([kept[0], kept.at(-1)]).toEqual([all[0], all.at(-1)]);
  });

  test("does not call the peak of a range the run's space", () => {
    const { formula, trace } = GRID;
    const textsIn = (range) =>
      textsOf(drawFigure(formula, trace, { figure: "space", range }).scene);
    expect(textsIn(undefined).join()).toMatch(/space \d+, first/);
    expect(textsIn({ from: 1, to: 30 }).join()).toMatch(/window's peak \d+, first/);
  });

  test("turns a place into a time", () => {
    const scene = spaceScene([100, 900].map((time) => ({ element: time, time, space: 1 })));
    expect([-50, 80, 1e6].map(scene.timeAt)).toEqual([100, 300, 900]);
  });
});

describe("comments", () => {
  const edited = (files, from, to) => ({
    ...files,
    trace: readTrace(files.text.replace(from, to)),
  });

  test("are needed only by the figures of the instance", () => {
    const bare = filesOf(pebble(pyramid(2)), { commentary: false });
    for (const options of [{}, { at: 17 }, { range: { from: 1, to: 18 } }]) {
      expect(draw(bare, options).shapes).toEqual(draw(PYRAMID, options).shapes);
      expect(draw(edited(PYRAMID, "@dag {", "@dag ?"), options).shapes).toEqual(
        draw(PYRAMID, options).shapes,
      );
    }
    expect(() => draw(bare, { figure: "pebbles" })).toThrow("needs the trace's @dag comment");
    expect(() => draw(PYRAMID, { figure: "tree" })).toThrow("needs the trace's @tree comment");
  });

  test("are not believed against the formula", () => {
    expect(() => draw(edited(PYRAMID, "[2,3]", "[1,3]"), { figure: "pebbles" })).toThrow(
      "another formula",
    );
    expect(() => draw(edited(GRID, "@grid 2x3", "@grid 3x2"), { figure: "grid" })).toThrow(
      "another formula",
    );
    expect(() => draw(edited(BINARY, "@tree ", "@tree 1"), { figure: "tree" })).toThrow(
      "no tree pebbling",
    );
  });

  test("with positions that coincide still give a picture", () => {
    const files = edited(PYRAMID, '"positions":[[0,0]', '"positions":[[1,0]');
    expect(collisionsOf(draw(files, { figure: "pebbles" }))).toEqual([]);
  });
});

test("a bookmark keeps its state however far the replay runs on", () => {
  const bookmark = new Bookmark(PYRAMID.formula);
  for (const literal of [7, -7]) {
    bookmark.pass({ kind: "decide", literal });
    bookmark.moveHere();
    for (let i = 0; i < 70_000; i++) bookmark.pass({ kind: "restart" });
    expect(trailOf(bookmark.view)).toEqual([{ literal, reason: null, level: 1 }]);
  }
});

test("refuses an element past the end and too many conflicts, and draws no illegal trace", () => {
  expect(() => draw(PYRAMID, { at: 131 })).toThrow("there is no element 131: the trace has 130");
  expect(() => draw(PYRAMID, { figure: "resolution" })).toThrow(FigureTooLarge);
  const illegal = drawFigure(PYRAMID.formula, [{ kind: "delete", id: 1 }]);
  expect(illegal).toMatchObject({ report: { legal: false }, scene: undefined });
});
