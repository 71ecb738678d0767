import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { spaceScene } from "../../figures/kinds/space.js";
import { sampleOf } from "../../figures/kinds/space-series.js";
import { zoomKeys } from "../camera.js";
import { onKey, useSize } from "../hooks.js";
import { Figure, SaveButtons, ZoomButtons } from "./figure.js";
import { useNow } from "./now.js";

/** Pixels per point. */
const SCALE = 4 / 3;
/** For the labels of the axes. */
const MARGIN_POINTS = 50;
const HEIGHT_POINTS = 34;
const FEWEST_ELEMENTS = 16;

/** It zooms along time, and its window moves with the moment. */
export function SpacePlot(): JSX.Element {
  const { timeline, moment, view, goTo } = useNow();
  const track = useRef<HTMLDivElement>(null);
  const room = useSize(track);
  const [zoom, setZoom] = useState(0);
  const { end } = timeline;
  const deepest = Math.max(Math.floor(Math.log2(end / FEWEST_ELEMENTS)), 0);
  const length = Math.ceil(end / 2 ** Math.min(zoom, deepest));
  const shown = useRef({ from: 0, to: -1 });
  const { from, to } = shown.current;
  const showFrom = (wanted: number): void => {
    const start = Math.max(0, Math.min(wanted, end - length));
    shown.current = { from: start, to: start + length };
  };
  if (moment < from || moment > to || to > end || to - from !== length)
    showFrom(moment - (length >> 1));
  const samples = useMemo(() => timeline.samplesIn(shown.current), [timeline, shown.current]);
  const cursor = sampleOf(view.measures);
  const isWindow = length < end;
  const width = Math.max(room.width / SCALE - MARGIN_POINTS, 100);
  const scene = spaceScene(samples, { width, height: HEIGHT_POINTS, cursor, isWindow });

  const zoomBy = (steps: number): void => setZoom(Math.max(0, Math.min(zoom + steps, deepest)));
  const actions = {
    isFitted: !isWindow,
    zoomIn: () => zoomBy(1),
    zoomOut: () => zoomBy(-1),
    fit: () => setZoom(0),
  };
  const pan = (share: number): void => goTo(moment + share * length);
  const keys = {
    ...zoomKeys(actions),
    "Shift+ArrowLeft": () => pan(-0.25),
    "Shift+ArrowRight": () => pan(0.25),
  };
  const drag = (event: PointerEvent): void => {
    if (event.buttons !== 1) return;
    track.current?.setPointerCapture(event.pointerId);
    const toScene = track.current?.querySelector("svg")?.getScreenCTM()?.inverse();
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toScene);
    // Past an end of the window, it pulls the window along.
    const beyond = x < 0 ? x / width : Math.max(x / width - 1, 0);
    const pull = Math.round(beyond * length);
    if (pull !== 0 && isWindow) {
      showFrom(shown.current.from + pull);
      goTo(pull < 0 ? shown.current.from : shown.current.to);
    } else goTo(timeline.momentAt(scene.timeAt(x)));
  };
  return (
    <footer class="pane">
      <div
        ref={track}
        class="track"
        role="slider"
        tabIndex={0}
        aria-label="Space over time"
        aria-valuemin={0}
        aria-valuemax={end}
        aria-valuenow={moment}
        onKeyDown={(event) => onKey(event, keys)}
        onPointerDown={drag}
        onPointerMove={drag}
      >
        <Figure scene={scene} scale={SCALE} />
      </div>
      <div class="tools">
        <span class="group">
          <ZoomButtons {...actions} />
        </span>
        <SaveButtons scene={() => spaceScene(samples, { cursor, isWindow })} name="space" />
      </div>
    </footer>
  );
}
