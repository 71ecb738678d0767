/** A scene as TikZ. */

import { type Bounds, type Point, rounded } from "./geometry.js";
import { printable } from "./label.js";
import { type Colour, PALETTE } from "./palette.js";
import type { Scene } from "./scene.js";
import {
  BASELINE,
  type Box,
  DASH,
  NORMAL,
  type Paint,
  type Path,
  type Shape,
  type Text,
  THIN,
} from "./shapes.js";
import { definitionsFor, latexOf, texOf } from "./tex.js";

export interface TikzOptions {
  /** A whole document, whose page is the picture. Otherwise a fragment for `\input`. */
  readonly standalone?: boolean;
}

const ANCHORS = { start: "base west", middle: "base", end: "base east" } as const;
/** The font is fixed, since the layout has counted on its size. */
const SETTINGS = [
  "x=1pt, y=-1pt, line join=round",
  `line width=${THIN}pt`,
  `every node/.style={inner sep=0pt, outer sep=0pt, font=\\normalfont\\fontsize{${NORMAL}}{12}\\selectfont}`,
].join(", ");

/** It needs the package tikz, and no library. */
export function tikzOf(scene: Scene, { standalone = false }: TikzOptions = {}): string {
  const body = scene.shapes.map(command);
  const picture = [
    `% ${printable(scene.title)}`,
    "% Needs \\usepackage{tikz}.",
    ...pictureOf(scene.bounds, body, [...definitionsFor(body), ...coloursOf(scene.shapes)]),
  ];
  return latexOf(picture, standalone && "\\documentclass{standalone}\n\\usepackage{tikz}");
}

export function pictureOf(bounds: Bounds, body: string[], definitions: string[] = []): string[] {
  const { left, top, right, bottom } = bounds;
  return [
    `\\begin{tikzpicture}[${SETTINGS}]`,
    ...definitions,
    `\\useasboundingbox ${pair({ x: left, y: top })} rectangle ${pair({ x: right, y: bottom })};`,
    ...body,
    "\\end{tikzpicture}%",
  ];
}

export function command(shape: Shape): string {
  if (shape.kind === "text") return node(shape);
  return shape.kind === "box" ? outline(shape) : line(shape);
}

function node({ x, y, label, size, anchor, colour }: Text): string {
  const scale = size === NORMAL ? "" : `, scale=${rounded(size / NORMAL)}`;
  const options = `anchor=${ANCHORS[anchor]}, text=${nameOf(colour)}${scale}`;
  return `\\node[${options}] at ${pair({ x, y: y + BASELINE * size })} {${texOf(label)}};`;
}

function outline(box: Box): string {
  const { x, y, width, height, radius } = box;
  if (width === 2 * radius && height === 2 * radius) {
    return `\\path[${painted(box)}] ${pair(box)} circle[radius=${rounded(radius)}pt];`;
  }
  const corners = radius > 0 ? `, rounded corners=${rounded(radius)}pt` : "";
  const [from, to] = [-0.5, 0.5].map((side) => pair({ x: x + side * width, y: y + side * height }));
  return `\\path[${painted(box)}${corners}] ${from} rectangle ${to};`;
}

function line(path: Path): string {
  const steps = path.segments.map((segment, index) => {
    const [first, second, to] = segment.map(pair);
    const step = to ? `.. controls ${first} and ${second} .. ${to}` : `-- ${first}`;
    return `${index % 6 === 5 ? "\n  " : " "}${step}`;
  });
  return `\\path[${painted(path)}] ${pair(path.start)}${steps.join("")}${path.fill ? " -- cycle" : ""};`;
}

function painted({ fill, stroke, weight = THIN, dashed }: Paint): string {
  const options = [
    fill && `fill=${nameOf(fill)}`,
    stroke && `draw=${nameOf(stroke)}`,
    weight !== THIN && `line width=${weight}pt`,
    dashed && `dash pattern=on ${DASH[0]}pt off ${DASH[1]}pt`,
  ];
  return options.filter(Boolean).join(", ");
}

/** The definitions of the colours that these shapes use. */
export function coloursOf(shapes: readonly Shape[]): string[] {
  const used = shapes.flatMap((shape) =>
    shape.kind === "text" ? [shape.colour] : [shape.fill, shape.stroke],
  );
  return [...new Set(used)].filter((colour) => colour !== undefined).map(definition);
}

function definition(colour: Colour): string {
  return `\\definecolor{${nameOf(colour)}}{HTML}{${PALETTE[colour].light.slice(1).toUpperCase()}}`;
}

export function nameOf(colour: Colour): string {
  return `pt-${colour}`;
}

function pair({ x, y }: Point): string {
  return `(${rounded(x)},${rounded(y)})`;
}
