/** Zoom and pan, for a drawing in an element that scrolls. */
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Bounds, frameOf, type Point } from "../figures/scene/geometry.js";
import { type Keys, onKey, useSize } from "./hooks.js";

/** Scales are in pixels per point. A drawing is shown whole if that leaves it this large. */
const LEAST_WHOLE = 1.2;
/** Or else at this scale, at which a name is 13 pixels high. */
const READABLE = 1.45;
const LARGEST_WHOLE = 1.9;
const LARGEST = 6;
const ZOOM_STEP = 1.3;
const PAN_PIXELS = 60;
/** The focus may stray this far from the middle, as a share of each side, before the view moves. */
const SLACK = 0.22;

/** What the buttons and keys of any zoom do. */
export interface Zoom {
  readonly isFitted: boolean;
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
}

interface Camera extends Zoom {
  readonly scale: number;
  readonly isFollowing: boolean;
  /** For the element that scrolls. Its first child is the drawing. */
  readonly props: JSX.IntrinsicElements["div"];
  follow(): void;
}

export function useCamera(bounds: Bounds, focus: Point | undefined): Camera {
  const ref: RefObject<HTMLDivElement | null> = useRef(null);
  const room = useSize(ref);
  const [chosen, setChosen] = useState<number | "fit" | "readable">("readable");
  const [isFollowing, setFollowing] = useState(true);
  /** A point of the drawing, and where on the screen it must stay during a zoom. */
  const pinned = useRef<[point: Point, at: Point] | undefined>(undefined);
  const fingers = useRef(0);

  const { width, height } = frameOf(bounds);
  const whole = Math.min((room.width - 2) / width, (room.height - 2) / height, LARGEST_WHOLE);
  const readable = whole >= LEAST_WHOLE ? whole : READABLE;
  const scale = typeof chosen === "number" ? chosen : { fit: whole, readable }[chosen];

  const port = (): HTMLElement => ref.current as HTMLElement;
  const middle = (): Point => frameOf(port().getBoundingClientRect());
  const origin = (): DOMRect => port().children[0].getBoundingClientRect();
  const onScreen = ({ x, y }: Point): Point => ({
    x: origin().left + (x - bounds.left) * scale,
    y: origin().top + (y - bounds.top) * scale,
  });

  useLayoutEffect(() => {
    const [point, at] = pinned.current ?? [isFollowing ? focus : undefined, middle()];
    if (!point) return;
    const slack = pinned.current ? 0 : SLACK;
    pinned.current = undefined;
    const { x, y } = onScreen(point);
    const beyond = (by: number, side: number): number => (Math.abs(by) > slack * side ? by : 0);
    port().scrollBy(beyond(x - at.x, room.width), beyond(y - at.y, room.height));
  }, [focus?.x, focus?.y, bounds.left, bounds.top, width, height, scale, room, isFollowing]);

  const zoom = (factor: number, at = isFollowing && focus ? onScreen(focus) : middle()): void => {
    const next = Math.max(Math.min(whole, 1), Math.min(scale * factor, LARGEST));
    if (next === scale) return;
    const { left, top } = origin();
    const point = { x: bounds.left + (at.x - left) / scale, y: bounds.top + (at.y - top) / scale };
    pinned.current = [point, at];
    setChosen(next);
  };
  const pan = (right: number, down: number): void => {
    const { scrollLeft, scrollTop } = port();
    port().scrollBy(right, down);
    if (scrollLeft !== port().scrollLeft || scrollTop !== port().scrollTop) setFollowing(false);
  };
  const isFitted = chosen === "fit";
  const actions = {
    isFitted,
    zoomIn: () => zoom(ZOOM_STEP),
    zoomOut: () => zoom(1 / ZOOM_STEP),
    fit: () => setChosen(isFitted ? "readable" : "fit"),
    follow(): void {
      if (isFitted) setChosen("readable");
      setFollowing(isFitted || !isFollowing);
    },
  };
  const keys: Keys = {
    ...zoomKeys(actions),
    f: actions.follow,
    "Shift+ArrowLeft": () => pan(-PAN_PIXELS, 0),
    "Shift+ArrowRight": () => pan(PAN_PIXELS, 0),
    "Shift+ArrowUp": () => pan(0, -PAN_PIXELS),
    "Shift+ArrowDown": () => pan(0, PAN_PIXELS),
  };

  const props: Camera["props"] = {
    ref,
    onKeyDown: (event) => onKey(event, keys),
    // A finger scrolls by itself, and a button must get its click.
    onPointerMove(event) {
      if (event.pointerType === "touch" || event.buttons !== 1) return;
      if ((event.target as Element).closest("button")) return;
      port().setPointerCapture(event.pointerId);
      pan(-event.movementX, -event.movementY);
    },
    // A pinch on a touchpad also comes as this.
    onWheel(event) {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const turn = Math.max(-1, Math.min(-event.deltaY / 25, 1));
      zoom(ZOOM_STEP ** turn, { x: event.clientX, y: event.clientY });
    },
    onTouchStart({ touches }) {
      fingers.current = pinchOf(touches)?.span ?? 0;
    },
    onTouchMove(event) {
      const pinch = pinchOf(event.touches);
      if (!pinch || !fingers.current) return;
      if (event.cancelable) event.preventDefault();
      zoom(pinch.span / fingers.current, pinch);
      fingers.current = pinch.span;
    },
  };
  return { ...actions, scale, isFollowing: isFollowing && !isFitted, props };
}

export function zoomKeys({ zoomIn, zoomOut, fit }: Zoom): Keys {
  return { "+": zoomIn, "=": zoomIn, "-": zoomOut, 0: fit };
}

/** The point between two fingers, and their distance. */
function pinchOf(touches: TouchList): (Point & { span: number }) | undefined {
  if (touches.length !== 2) return undefined;
  const [a, b] = touches;
  const span = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  return { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2, span };
}
