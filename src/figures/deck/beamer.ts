/** A range of a trace as Beamer frames with overlays. */
import type { Formula } from "../../cdcl-model/formula.js";
import type { Trace } from "../../cdcl-model/trace.js";
import { check } from "../../systems/cdcl/replay.js";
import { ALL, type Interval } from "../interval.js";
import type { LatexListing } from "../listing/latex.js";
import { callTex } from "../notation.js";
import { frameOf, rounded } from "../scene/geometry.js";
import { words } from "../scene/label.js";
import { widthOf } from "../scene/metrics.js";
import { definitionsFor, latexOf, texOf } from "../scene/tex.js";
import { coloursOf } from "../scene/tikz.js";
import { boardOverlays, WIDTH } from "./board.js";
import { graphOverlays } from "./graph.js";
import { MACROS, overlaid, overlaidPicture } from "./overlays.js";
import type { Slide } from "./slides.js";
import { Storyboard } from "./storyboard.js";

export interface BeamerOptions {
  /** The elements to step through. Default: all. */
  readonly range?: Interval;
  /** A whole document. Otherwise frames for `\input`. */
  readonly standalone?: boolean;
}

/** What a 4:3 frame has below its title, and the width of that title. */
const HEIGHT = 230;
const TITLE_WIDTH = 290;

const PREAMBLE = String.raw`% For 16:9, give the class the option aspectratio=169.
\documentclass{beamer}
\usepackage{tikz}
\usefonttheme[onlymath]{serif}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=3mm, text margin right=3mm}`;

/**
 * Replays a trace and makes a frame for each conflict, with a slide for each step.
 * @throws FigureTooLarge if there would be too many slides, or one that could not be read
 */
export function beamerDeck(
  formula: Formula,
  trace: Trace,
  { range = ALL, standalone = false }: BeamerOptions = {},
): LatexListing {
  const observer = new Storyboard(range);
  const report = check(formula, trace, { observer });
  if (!report.legal) return { report };
  const { episodes, wording } = observer;
  const boards = boardOverlays(episodes, wording);
  const { height } = frameOf(boards[0].bounds);
  const graphs = graphOverlays(episodes, { width: WIDTH, height: HEIGHT - height });
  const share = rounded(height / HEIGHT);
  const frames = episodes.flatMap(({ slides }, i) => [
    "",
    "\\begin{frame}[t]",
    `\\frametitle{%\n${overlaid(slides.map((slide) => [titleOf(slide)])).join("%\n")}}`,
    ...overlaidPicture(graphs[i], 1 - share),
    ...overlaidPicture(boards[i], share),
    "\\end{frame}",
  ]);
  const fragment = [
    "% Needs the class beamer, and \\usepackage{tikz}.",
    ...definitionsFor(frames),
    ...coloursOf([...graphs, ...boards].flatMap(({ slides }) => slides.flat())),
    MACROS,
    ...frames,
  ];
  return { report, latex: latexOf(fragment, standalone && PREAMBLE) };
}

/** It keeps to one line of one height, or the pictures below it would move. */
function titleOf({ view, title, procedure }: Slide): string {
  const spare = TITLE_WIDTH - widthOf(title, 14.4);
  const headline = `\\strut\\smash{${texOf(spare < 0 ? title.slice(0, 1) : title)}}`;
  if (!procedure || widthOf([words(procedure)], 10) > spare) return headline;
  return `${headline}\\hskip0pt plus1filll{\\footnotesize\\rmfamily ${callTex(view.formula, procedure)}}`;
}
