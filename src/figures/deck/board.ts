/** What stands below the graph: the caption, the trail and the clauses. It never moves. */

import type { ClauseId } from "../../cdcl-model/formula.js";
import { elementCount } from "../../cdcl-model/measures.js";
import { ascending } from "../../cdcl-model/view.js";
import { upTo } from "../../collections/ranges.js";
import { clauseLabel } from "../notation.js";
import type { Bounds } from "../scene/geometry.js";
import type { Label } from "../scene/label.js";
import { widthOf } from "../scene/metrics.js";
import { FigureTooLarge } from "../scene/scene.js";
import { boundsOf, horizontal, NORMAL, type Shape, SMALL, TINY, text } from "../scene/shapes.js";
import { AROUND_CLAUSE, clauseShapes, markShapes, STATUSES, type Status } from "./clauses.js";
import type { Overlays } from "./overlays.js";
import { LEGIBLE, type Slide, shownClause, type Wording } from "./slides.js";
import type { Episode } from "./storyboard.js";
import { FONT, ROW, ROWS, trailShapes } from "./trail.js";

/** That of a 4:3 frame, and the most that is taken to keep one list of clauses on all slides. */
export const WIDTH = 335;
const WIDEST = 400;
/** The first row lies at y = 0. */
const HEADINGS = -15;
const CAPTION = -37;
const TOP = -54;
const GAP = 4;

/** Clauses column by column, learned ones last. A table may be too wide, and must then shrink. */
interface Table {
  readonly columns: readonly { readonly ids: readonly ClauseId[]; readonly width: number }[];
  readonly width: number;
}

export function boardOverlays(episodes: readonly Episode[], wording: Wording): Overlays[] {
  const all = episodes.flatMap(({ slides }) => slides);
  const left = Math.max(boundsOf(all.flatMap(trailShapes)).right, 30) + 12;
  const tablesOf = (
    slides: readonly Slide[],
    ids = slides.flatMap(({ focus }) => focus),
  ): Table[] =>
    tablesFor([...new Set(ids)].sort(ascending), (id) => {
      const { view } = slides.find((slide) => holds(slide, id)) as Slide;
      return widthOf(clauseLabel(view.formula, shownClause(view, id, wording)), FONT);
    });
  const within = (most: number, tables: readonly Table[]): Table | undefined =>
    tables.find(({ width }) => left + width <= most);

  // The whole database if it fits, or else the clauses that the deck, the frame or the slide uses.
  const axioms = upTo(Math.min(all[0].view.formula.clauseCount, 99));
  const learned = all.flatMap(({ view }) => view.learnedClauses().slice(0, 99));
  const [whole, used] = [tablesOf(all, [...axioms, ...learned]), tablesOf(all)].map(
    (tables) => within(WIDTH, tables) ?? within(WIDEST, tables.toReversed()),
  );
  const shared = whole ?? used;
  const right = Math.max(WIDTH, left + (shared?.width ?? 0));
  const drawn = episodes.map(({ slides }) => {
    const table = shared ?? within(right, tablesOf(slides));
    return slides.map((slide, i) => {
      // The next slide's clause is the one that has just become unit or falsified.
      const near = slides.slice(i, i + 2);
      const ids = near.flatMap(({ focus }) => focus).slice(0, ROWS);
      return [
        ...captionShapes(slide, right),
        ...headings(left, right, whole ? "Clauses" : "Clauses in use"),
        ...trailShapes(slide),
        ...tableShapes(slide, table ?? tablesOf(near, ids)[ROWS - 1], { left, right }, wording),
      ];
    });
  });
  const bottom = Math.max(boundsOf(drawn.flat(2)).bottom, ROW / 2) + 1;
  const bounds = { left: -1, top: TOP, right: right + 1, bottom };
  return drawn.map((slides) => ({ bounds, slides }));
}

function holds({ view, learned }: Slide, id: ClauseId): boolean {
  return learned?.id === id || view.clause(id) !== undefined;
}

/** With one row, with two, and so on. */
function tablesFor(ids: readonly ClauseId[], widthOfClause: (id: ClauseId) => number): Table[] {
  const widths = ids.map((id) => widthOfClause(id) + AROUND_CLAUSE);
  return upTo(ROWS).map((rows) => {
    const columns = Array.from({ length: Math.ceil(ids.length / rows) }, (_, i) => ({
      ids: ids.slice(i * rows, (i + 1) * rows),
      width: Math.max(...widths.slice(i * rows, (i + 1) * rows)),
    }));
    return { columns, width: columns.reduce((sum, { width }) => sum + width + GAP, -GAP) };
  });
}

function tableShapes(
  slide: Slide,
  table: Table,
  { left, right }: Pick<Bounds, "left" | "right">,
  wording: Wording,
): Shape[] {
  const { view, focus, deletes = false } = slide;
  const size = FONT * shrinking(slide, table.width - AROUND_CLAUSE, right - left - AROUND_CLAUSE);
  const spare = (right - left - table.width) / table.columns.length;
  let edge = left;
  return table.columns.flatMap((column) => {
    const width = column.width + spare;
    const x = edge + width / 2;
    edge += width + GAP;
    return column.ids.flatMap((id, row) => {
      if (!holds(slide, id)) return [];
      const frame = { x, y: row * ROW, width, height: ROW - 1.5 };
      const inFocus = focus.includes(id);
      const look = { size, inFocus, deleted: deletes && inFocus };
      return clauseShapes(view, shownClause(view, id, wording), frame, look);
    });
  });
}

function headings(left: number, right: number, clauses: string): Shape[] {
  const y = HEADINGS;
  const heading = (from: number, to: number, name: string): Shape[] => [
    text({ x: from, y }, name, { size: SMALL, anchor: "start", colour: "muted" }),
    horizontal(y + 6, from, to, { stroke: "rule" }),
  ];
  const keys = (Object.keys(STATUSES) as Status[]).flatMap((status, i) => {
    const x = right - [104, 62, 33][i];
    const style = { size: TINY, anchor: "start", colour: STATUSES[status].stroke } as const;
    return [...markShapes({ x, y }, status), text({ x: x + 6, y }, status, style)];
  });
  return [...heading(0, left - 8, "Trail"), ...heading(left, right, clauses), ...keys];
}

/** A sentence, or a resolution step as an inference. */
function captionShapes(slide: Slide, width: number): Shape[] {
  const { caption, premises } = slide;
  const x = width / 2;
  const widths = (premises ?? []).map((premise) => widthOf(premise, NORMAL));
  const natural = Math.max(widthOf(caption, NORMAL), premises ? widths[0] + 20 + widths[1] : 0);
  const scale = shrinking(slide, natural, width);
  const line = (at: number, dy: number, label: Label, colour: "ink" | "red"): Shape =>
    text({ x: at, y: CAPTION + dy }, label, { size: NORMAL * scale, colour });
  if (!premises) return [line(x, 0, caption, "ink")];
  const [left, right] = [x - (scale * natural) / 2, x + (scale * natural) / 2];
  return [
    line(left + (scale * widths[0]) / 2, -7, premises[0], "ink"),
    line(right - (scale * widths[1]) / 2, -7, premises[1], "ink"),
    horizontal(CAPTION, left, right, { stroke: "ink" }),
    line(x, 8, caption, "red"),
  ];
}

/** The factor by which a text fits its room. */
function shrinking({ view }: Slide, width: number, room: number): number {
  if (room >= LEGIBLE * width) return Math.min(1, room / width);
  const element = elementCount(view.measures);
  throw new FigureTooLarge(`a clause after element ${element} is too long for a slide`);
}
