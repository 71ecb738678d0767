/** The slides of a Beamer frame as one text, in which whatever stays is written once. */

import { type Bounds, rounded } from "../scene/geometry.js";
import { BASELINE, NORMAL, type Shape } from "../scene/shapes.js";
import { texOf } from "../scene/tex.js";
import { command, nameOf, pictureOf } from "../scene/tikz.js";

/** One picture as each slide of a frame shows it. */
export interface Overlays {
  readonly bounds: Bounds;
  readonly slides: readonly (readonly Shape[])[];
}

/**
 * TeX does the fitting, as only it knows the theme and the aspect ratio. Texts are no TikZ nodes,
 * which would double the time to compile.
 */
export const MACROS = String.raw`% Centres a picture in a share of the frame's height, as large as it fits.
\providecommand\pebbletracefit[2]{\par\nointerlineskip\begingroup
  \setbox2=\hbox{\normalfont\fontsize{${NORMAL}}{12}\selectfont#2}%
  \edef\pebbletraceroom{\the\dimexpr#1\dimexpr\textheight-38pt\relax\relax}%
  \pgfmathsetmacro\pebbletracescale{min(1.2, \linewidth/\wd2, \pebbletraceroom/\ht2)}%
  \vbox to\pebbletraceroom{\vss\hbox to\linewidth{\hss\scalebox{\pebbletracescale}{\box2}\hss}\vss}%
  \endgroup}
% x, y, anchor, scale, colour, text
\providecommand\pebbletracetext[6]{{\pgfsettransformentries{#4}{0}{0}{#4}{#1pt}{-#2pt}%
  \pgftext[base,#3]{\color{#5}#6}}}`;

const ANCHORS = { start: "left", middle: "", end: "right" } as const;

/** @param share of the height below the title */
export function overlaidPicture({ bounds, slides }: Overlays, share: number): string[] {
  const body = overlaid(slides.map((shapes) => shapes.map(lineOf)));
  return [`\\pebbletracefit{${rounded(share)}}{%`, ...pictureOf(bounds, body), "}"];
}

function lineOf(shape: Shape): string {
  if (shape.kind !== "text") return command(shape);
  const { x, y, anchor, size, colour, label } = shape;
  const place = [rounded(x), rounded(y + BASELINE * size), ANCHORS[anchor]];
  const look = [rounded(size / NORMAL), nameOf(colour)];
  return `\\pebbletracetext{${[...place, ...look, texOf(label)].join("}{")}}`;
}

/** The lines of all slides, each under the `\only` that gives every slide its own, in its order. */
export function overlaid(slides: readonly (readonly string[])[]): string[] {
  const merged: { line: string; runs: [from: number, to: number][] }[] = [];
  slides.forEach((lines, index) => {
    const own = new Set(lines);
    let next = 0;
    for (const line of lines) {
      while (next < merged.length && !own.has(merged[next].line)) next++;
      const known = merged.findIndex((each, i) => i >= next && each.line === line);
      if (known < 0) merged.splice(next, 0, { line, runs: [] });
      else next = known;
      const { runs } = merged[next++];
      const last = runs.at(-1);
      if (last?.[1] === index) last[1]++;
      else runs.push([index + 1, index + 1]);
    }
  });
  return merged.map(({ line, runs }) => {
    const list = runs.map(([from, to]) => (from === to ? from : `${from}-${to}`));
    // Without `all`, a handout would print the slides on top of each other.
    return `\\only<all:${list.join(",")}>{${line}}`;
  });
}
