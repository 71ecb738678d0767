/** The ways to get to another moment, and what has happened at this one. */
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ascending } from "../../cdcl-model/view.js";
import { hitsOf } from "../breakpoints.js";
import type { Bench } from "../hand/bench.js";
import { useKeys } from "../hooks.js";
import { BreakpointBar } from "./breakpoints.js";
import { Button, KeyButton } from "./controls.js";
import { ElementText } from "./maths.js";
import { useNow } from "./now.js";
import { Player } from "./player.js";

export function Toolbar({ bench }: { bench: Bench }): JSX.Element {
  const { timeline, moment, place, change } = useNow();
  const { breakpoints } = place;
  const { calls, end } = timeline;
  const hits = useMemo(
    () => breakpoints.map((breakpoint) => hitsOf(timeline, breakpoint)),
    [timeline, breakpoints],
  );
  const stops = useMemo(
    () => hits.flatMap((each) => (typeof each === "string" ? [] : each)).sort(ascending),
    [hits],
  );
  const [isEditing, setEditing] = useState(false);
  const showsBar = isEditing || breakpoints.length > 0;
  const toggleBar = (): void => {
    setEditing(!showsBar);
    if (breakpoints.length > 0) change({ breakpoints: [] });
  };
  const undo = (): void => change(bench.undo(place));
  const redo = (): void => change(bench.redo(place));
  useKeys({ "Ctrl+z": undo, "Ctrl+y": redo, "Ctrl+Z": redo });

  const [lastConflict, nextConflict] = [
    timeline.conflictFrom(moment, -1),
    timeline.conflictFrom(moment, 1),
  ];
  const lastHit = stops.findLast((stop) => stop < moment) ?? moment;
  const nextHit = stops.find((stop) => stop > moment) ?? moment;
  const hasCalls = calls.names.size > 0;
  return (
    <>
      <div class="row steps">
        <span class="group">
          <Jump name="Start" sign="|‹" hotkey="Home" to={0} />
          <Jump name="Previous conflict" text="‹ Conflict" sign="«" hotkey="p" to={lastConflict} />
          <Jump name="Back" sign="‹" hotkey="ArrowLeft" to={moment - 1} />
          <Jump name="Forward" sign="›" hotkey="ArrowRight" to={moment + 1} />
          <Jump name="Next conflict" text="Conflict ›" sign="»" hotkey="n" to={nextConflict} />
          {hasCalls && <Jump name="Step over" text="Over" hotkey="o" to={calls.stepOver(moment)} />}
          {hasCalls && <Jump name="Step out" text="Out" hotkey="u" to={calls.stepOut(moment)} />}
          <Jump name="End" sign="›|" hotkey="End" to={end} />
        </span>
        <Player stops={stops} />
        <Button
          text={breakpoints.length > 0 ? "Clear breakpoints" : "Breakpoints"}
          isOn={showsBar}
          press={toggleBar}
        />
        <span class="group spacer">
          <KeyButton text="Undo" hotkey="z" disabled={place.moves.length === 0} press={undo} />
          <KeyButton text="Redo" hotkey="y" disabled={place.undone.length === 0} press={redo} />
        </span>
      </div>
      {showsBar && (
        <BreakpointBar hits={hits}>
          <span class="group">
            <Jump name="Previous breakpoint" text="‹ Hit" hotkey="b" to={lastHit} />
            <Jump name="Next breakpoint" text="Hit ›" hotkey="c" to={nextHit} />
          </span>
        </BreakpointBar>
      )}
    </>
  );
}

interface JumpProps {
  readonly name: string;
  /** On the button, if the name is too long for it. */
  readonly text?: string;
  /** On the button, on a narrow screen. */
  readonly sign?: string;
  readonly hotkey: string;
  readonly to: number;
}

function Jump({ name, text = name, sign, hotkey, to }: JumpProps): JSX.Element {
  const { timeline, moment, goTo } = useNow();
  return (
    <KeyButton
      text={<span>{text}</span>}
      hotkey={hotkey}
      title={name}
      aria-label={name}
      data-sign={sign}
      disabled={timeline.clamped(to) === moment}
      press={() => goTo(to)}
    />
  );
}

export function Status({ children }: { children: ComponentChildren }): JSX.Element {
  const { timeline, moment, view, goTo } = useNow();
  const { elements, end } = timeline;
  const [last, next] = [elements[moment - 1], elements.at(moment)];
  const jump = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void => {
    const target = field.valueAsNumber;
    field.blur();
    if (!Number.isNaN(target)) goTo(target);
  };
  return (
    <div class="row status">
      <label>
        Element <input type="number" min={0} max={end} value={moment} onChange={jump} /> of {end}
      </label>
      <span class={`chip mode ${view.mode}`}>{view.mode}</span>
      <span class="last" aria-live="polite">
        {last ? <ElementText of={last} /> : "the start"}
        {last?.kind === "learn" && `. Backjump to level ${view.level}`}
        {next && next.kind !== "learn" && (
          <span class="note next">
            next: <ElementText of={next} />
          </span>
        )}
      </span>
      {children}
      <span class="note so-far">
        time {view.measures.time}, space {view.measures.space} so far
      </span>
    </div>
  );
}
