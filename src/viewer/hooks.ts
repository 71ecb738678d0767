import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Size } from "../figures/scene/geometry.js";

const FRAMES_PER_SECOND = 20;

/** For a callback that outlives a render. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

/** Listens on the window, always with the latest `listener`. */
export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  capture = false,
): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => {
    const listen = (event: WindowEventMap[Type]): void => latest.current(event);
    addEventListener(type, listen, capture);
    return () => removeEventListener(type, listen, capture);
  }, [type]);
}

/** By `KeyboardEvent.key`, with `Shift+` before an arrow and `Ctrl+` before any key. */
export type Keys = Readonly<Record<string, () => void>>;

/** Acts on a key that is not meant for a dialog, a field or a button. */
export function onKey(event: KeyboardEvent, actions: Keys): void {
  if (event.defaultPrevented || event.altKey || document.querySelector(":popover-open")) return;
  if (event.target instanceof Element && event.target.closest(ownersOf(event.key))) return;
  const shift = event.shiftKey && event.key.startsWith("Arrow") ? "Shift+" : "";
  const key = `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${shift}${event.key}`;
  if (!Object.hasOwn(actions, key)) return;
  event.preventDefault();
  actions[key]();
}

/** The controls that have their own use for a key. */
function ownersOf(key: string): string {
  const fields = "textarea, input:not([type=file], [type=checkbox])";
  if (key === " ") return `${fields}, input, button, summary`;
  return /^(Arrow(Up|Down)|Home|End)$/.test(key) ? `${fields}, select` : fields;
}

export function useKeys(actions: Keys): void {
  useWindowEvent("keydown", (event) => onKey(event, actions));
}

/** Asks for `pace` elements a second, in as many calls as the page can draw. At 0 it rests. */
export function useTicks(pace: number, advance: (elements: number) => void): void {
  const latest = useLatest(advance);
  useLayoutEffect(() => {
    if (pace === 0) return undefined;
    const elements = Math.ceil(pace / FRAMES_PER_SECOND);
    const timer = setInterval(() => latest.current(elements), (1000 * elements) / pace);
    return () => clearInterval(timer);
  }, [pace]);
}

/** The room in an element, scroll bars included. */
export function useSize(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current as HTMLElement;
    const measure = (): void =>
      setSize({ width: element.offsetWidth, height: element.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element, { box: "border-box" });
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}
