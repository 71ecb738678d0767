import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useTicks, useWindowEvent } from "../hooks.js";
import { KeyButton, Select } from "./controls.js";
import { useNow } from "./now.js";

/** Elements a second. */
const PACES = [1, 4, 20, 200, 5000];

/**
 * Plays up to the next breakpoint or the end, or until the visitor does anything else.
 * @param stops the moments of the breakpoints, ascending
 */
export function Player({ stops }: { stops: readonly number[] }): JSX.Element {
  const { timeline, moment, change } = useNow();
  const playTo = (target: number): void => change({ moment: target, resolutions: undefined });
  const [pace, setPace] = useState(PACES[1]);
  const [isPlaying, setPlaying] = useState(false);
  useTicks(isPlaying ? pace : 0, (elements) => {
    const stop = stops.find((each) => each > moment) ?? timeline.end;
    if (moment + elements >= stop) setPlaying(false);
    playTo(Math.min(moment + elements, stop));
  });
  const toggle = (): void => {
    if (!isPlaying && moment === timeline.end) playTo(0);
    setPlaying(!isPlaying);
  };
  const interrupt = ({ target }: Event): void => {
    const isWatching = target instanceof Element && target.closest(".play, .viewport");
    if (!isWatching) setPlaying(false);
  };
  useWindowEvent("keydown", ({ key }) => key !== " " && setPlaying(false));
  useWindowEvent("pointerdown", interrupt);
  useWindowEvent("focusin", interrupt);
  useWindowEvent("change", interrupt);
  useWindowEvent("popstate", interrupt);
  return (
    <>
      <KeyButton text={isPlaying ? "Pause" : "Play"} hotkey=" " class="play" press={toggle} />
      <Select
        label="Elements a second"
        choices={PACES}
        value={pace}
        text={(each) => `${each}/s`}
        set={setPace}
      />
    </>
  );
}
