/** A scene as SVG. */

import { frameOf, type Point, rounded } from "./geometry.js";
import { printable, type Span } from "./label.js";
import { indexWidth, SCRIPT, scriptWidth, stemWidth } from "./metrics.js";
import { type Colour, PALETTE } from "./palette.js";
import type { Scene } from "./scene.js";
import {
  BASELINE,
  box,
  DASH,
  type Paint,
  type Shape,
  type Text,
  THIN,
  textFrame,
} from "./shapes.js";

export interface SvgOptions {
  /**
   * For use inside a page: no background, and colours from the variables of `themeVariables`.
   * Otherwise the picture is dark on its own white ground, so it can be read on any other.
   */
  readonly themed?: boolean;
  /** Plain text that is kept in the file, and not shown. */
  readonly metadata?: string;
}

type Attributes = Record<string, string | number | undefined>;
type Colours = (colour: Colour) => string;

const SERIF = "'Latin Modern Roman','CMU Serif','Times New Roman',Times,'Liberation Serif',serif";
const MONOSPACE = "'Latin Modern Mono','CMU Typewriter Text',monospace";
const MATH = "'Latin Modern Math','Cambria Math','STIX Two Math','DejaVu Serif',serif";
const PIXELS_PER_POINT = 4 / 3;

/** The `viewBox` is the scene's bounds, so its user units are the scene's points. */
export function svgOf(scene: Scene, { themed = false, metadata }: SvgOptions = {}): string {
  const colours: Colours = (colour) =>
    themed ? `var(--figure-${colour},${PALETTE[colour].light})` : PALETTE[colour].light;
  const frame = frameOf(scene.bounds);
  const ground = themed ? [] : [box(frame, 3, { fill: "paper" })];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `${scene.bounds.left} ${scene.bounds.top} ${frame.width} ${frame.height}`,
    width: Math.round(frame.width * PIXELS_PER_POINT),
    height: Math.round(frame.height * PIXELS_PER_POINT),
    role: "img",
    "font-family": SERIF,
    "text-anchor": "middle",
    "stroke-linejoin": "round",
  };
  const lines = [
    tag("title", {}, escaped(printable(scene.title))),
    ...(metadata ? [tag("metadata", {}, escaped(printable(metadata)))] : []),
    ...[...ground, ...scene.shapes].map((shape) => shapeTag(shape, colours)),
  ];
  return `${tag("svg", attributes, `\n${lines.join("\n")}\n`)}\n`;
}

function shapeTag(shape: Shape, colours: Colours): string {
  if (shape.kind === "text") return textTags(shape, colours(shape.colour));
  if (shape.kind === "box") {
    const { x, y, width, height, radius } = shape;
    const place = { x: x - width / 2, y: y - height / 2, width, height, rx: radius || undefined };
    return tag("rect", { ...place, ...painted(shape, colours) });
  }
  const steps = shape.segments.map(
    (to) => `${to.length === 1 ? "L" : "C"}${to.map(pair).join(" ")}`,
  );
  const d = `M${pair(shape.start)}${steps.join("")}${shape.fill ? "Z" : ""}`;
  return tag("path", { d, ...painted(shape, colours) });
}

function painted({ fill, stroke, weight = THIN, dashed }: Paint, colours: Colours): Attributes {
  return {
    fill: fill ? colours(fill) : "none",
    stroke: stroke && colours(stroke),
    "stroke-width": stroke && weight,
    "stroke-dasharray": dashed ? DASH.join(" ") : undefined,
  };
}

/**
 * Each piece is centred where TeX would put it, and overlines are drawn. So the line keeps its
 * shape in whatever font the reader has, and in viewers that know no `text-decoration`.
 */
function textTags(text: Text, colour: string): string {
  const { size } = text;
  const frame = textFrame(text);
  const y = text.y + BASELINE * size;
  let x = frame.x - frame.width / 2;
  let pieces = "";
  let bars = "";
  for (const span of text.label) {
    const [stem, script] = [size * stemWidth(span), size * scriptWidth(span)];
    pieces += stemTag(span, { x, y }, size) + scriptTags(span, { x: x + stem, y }, size);
    if (span.overline) {
      const height = /^[acegmnopqrsuvwxyz]+$/.test(span.text) ? 0.64 : 0.88;
      bars += `M${pair({ x: x + 0.03 * size, y: y - height * size })}h${rounded(stem)}`;
    }
    x += stem + script;
  }
  const overlines = tag("path", { d: bars, stroke: colour, "stroke-width": 0.06 * size });
  return tag("text", { "font-size": size, fill: colour }, pieces) + (bars && overlines);
}

function stemTag(span: Span, { x, y }: Point, size: number): string {
  // SVG drops the spaces at the ends of a piece, so they must not count towards its place.
  const text = span.text.trim();
  const indent = span.text.slice(0, span.text.indexOf(text));
  const before = indent === "" ? 0 : size * stemWidth({ ...span, text: indent });
  const width = size * stemWidth({ ...span, text });
  const fitted = text.length > 2 ? { textLength: width, lengthAdjust: "spacingAndGlyphs" } : {};
  const attributes = {
    x: x + before + width / 2,
    y,
    "font-style": span.face === "italic" ? "italic" : undefined,
    "font-family": { code: MONOSPACE, symbol: MATH, words: undefined, italic: undefined }[
      span.face
    ],
    ...fitted,
  };
  return tag("tspan", attributes, escaped(text));
}

function scriptTags(span: Span, { x, y }: Point, size: number): string {
  const prime = span.prime ? tag("tspan", { x: x + 0.16 * size, y }, "′") : "";
  const index = (text: string | undefined, drop: number): string => {
    if (!text) return "";
    const place = { x: x + (size * indexWidth(text)) / 2, y: y + drop * size };
    const script = escaped(text).replace(/[a-z]+/gi, (letters) =>
      tag("tspan", { "font-style": "italic" }, letters),
    );
    return tag("tspan", { ...place, "font-size": SCRIPT * size }, script);
  };
  const above = prime + index(span.superscript, -0.4);
  return above + index(span.subscript, above ? 0.25 : 0.17);
}

function tag(name: string, attributes: Attributes, contents?: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const list = given.map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : value}"`,
  );
  return `<${name}${list.join("")}${contents === undefined ? "/>" : `>${contents}</${name}>`}`;
}

function pair({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
