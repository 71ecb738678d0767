import fc from "fast-check";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { Formula } from "../../src/cdcl-model/formula.js";
import { drawFigure } from "../../src/figures/draw.js";
import { clauseLabel, nameSpan, trailLabel } from "../../src/figures/notation.js";
import { printable, words } from "../../src/figures/scene/label.js";
import { themeVariables } from "../../src/figures/scene/palette.js";
import { sceneOf } from "../../src/figures/scene/scene.js";
import { text } from "../../src/figures/scene/shapes.js";
import { svgOf } from "../../src/figures/scene/svg.js";
import { texOf } from "../../src/figures/scene/tex.js";
import { tikzOf } from "../../src/figures/scene/tikz.js";
import { pyramid } from "../../src/pebbling/families/pyramid.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { HOSTILE_NAMES } from "../support/names.js";
import { filesOf } from "./support.js";

const named = (...names) => new Formula(names.length, [], (variable) => names[variable - 1]);
const pictureOf = (label, title = "title") => sceneOf(title, [text({ x: 0, y: 0 }, label)]);
const anyName = fc.oneof(
  fc.constantFrom(...HOSTILE_NAMES),
  fc.string({ minLength: 1 }),
  fc.string({ minLength: 1, unit: "binary" }),
);

test.each([
  ["u1", "\\overline{u}_{1}"],
  ["v12_2", "\\overline{v}_{12,2}"],
  ["x_{1,2}", "\\overline{x}_{1,2}"],
  ["x₁", "\\overline{x}_{1}"],
  ["eh'_0_2", "\\overline{\\mathit{eh}}'_{0,2}"],
  ["{p_{1,2}}^1", "\\overline{p}^{1}_{1,2}"],
  ["{{x(3)}^1}^2", "\\overline{x(3)}^{1,2}"],
  ["{{p_{{1,2}}}}^{i}", "\\overline{p}^{i}_{1,2}"],
  ["X_{p_{1,2}}^1", "\\overline{X}^{1}_{p,1,2}"],
  ["α", "\\overline{\\alpha}"],
  ["a%_1", "\\overline{\\mbox{\\ttfamily a\\texttt{\\char37}}}_{1}"],
  ["7", "\\overline{\\mbox{\\ttfamily 7}}"],
  [undefined, "\\overline{x}_{1}"],
])("the negation of %s is %s", (name, tex) => {
  expect(texOf(clauseLabel(named(name), [-1]))).toBe(`$${tex}$`);
});

test("only mathematics passes in the shape of cnfgen's names", () => {
  for (const name of ["{\\input{x}}^1", "{a}^{\\evil}", "X_{a%}^1", "{a}}{}^1", "{^^5cevil}^1"]) {
    expect(nameSpan(name).face).toBe("code");
  }
});

test("an assignment is one formula", () => {
  expect(texOf(trailLabel(named("u1", "u2"), 2, [1, 2]))).toBe(
    "$u_{2} = 1 \\,/\\, u_{1} \\lor u_{2}$",
  );
});

test("variables with different names never look the same", () => {
  const formula = named("y1", "y_1", "y_{1}", "x_5", undefined, "y₁");
  const printed = [1, 2, 3, 4, 5, 6].map((variable) => texOf(clauseLabel(formula, [variable])));
  expect(new Set(printed).size).toBe(6);
});

test("no name becomes markup in SVG", () => {
  const property = fc.property(anyName, (name) => {
    const svg = svgOf(pictureOf([{ text: printable(name), face: "code" }, nameSpan(name)], name));
    const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
    expect(svg).not.toMatch(
      /<(?!\/?(svg|title|rect|text|tspan)\b)|&(?!(amp|lt|gt);)|(?!\n)\p{Cc}/u,
    );
    expect(picture.querySelector("tspan").textContent).toBe(printable(name).trim());
  });
  fc.assert(property, { numRuns: 200 });
});

test("no name leaves its group, starts a comment or calls a command in LaTeX", () => {
  const property = fc.property(anyName, (name) => {
    const tex = texOf([nameSpan(`${name}\\evil`), words(`${name}\\evil`)]);
    const bare = tex.replace(/\\[^A-Za-z]/g, "");
    expect(bare).not.toMatch(/[%#&~^]|\\evil|\\input/);
    expect(bare.match(/\$/g)).toHaveLength(2);
    expect(bare.split("{").length).toBe(bare.split("}").length);
  });
  fc.assert(property, { numRuns: 200 });
});

test("SVG draws an overline and lowers a subscript", () => {
  const svg = svgOf(pictureOf(clauseLabel(named("u1"), [-1])));
  const [stem, subscript] = [...svg.matchAll(/<tspan [^>]*y="([\d.]+)"/g)].map(([, y]) =>
    Number(y),
  );
  expect(subscript).toBeGreaterThan(stem);
  expect(Number(/<path d="M\S+ (\S+)h/.exec(svg)[1])).toBeLessThan(stem - 4);
});

test("a saved SVG has its own ground and colours, and a themed one takes the page's", () => {
  const { formula, trace } = filesOf(pebble(pyramid(2)));
  const { scene } = drawFigure(formula, trace, { at: 17 });
  const [saved, themed] = [svgOf(scene), svgOf(scene, { themed: true })];
  expect(saved).toMatch(/<\/title>\n<rect [^>]*fill="#ffffff"/);
  expect(saved).not.toContain("var(");
  expect(themed).not.toMatch(/(fill|stroke)="#/);
  for (const [, variable] of themed.matchAll(/var\((--[\w-]+)/g))
    expect(themeVariables("dark")).toContain(`${variable}:`);
  expect(tikzOf(scene).match(/^\\(path|node)/gm)).toHaveLength(scene.shapes.length);
});

test("only the source of r(G) is set as ∗", () => {
  const texts = (...names) => texOf(clauseLabel(named(...names), [-1, 3]));
  expect(texts("star1", "star2", "u1")).toBe("$\\overline{{\\ast}}_{1} \\lor u_{1}$");
  expect(texts("starx1", "starx2", "star1")).toMatch(/ast.*\\mathit\{star\}_\{1\}/);
  expect(texts("star1", "moon1", "u1")).toContain("\\mathit{star}");
});
