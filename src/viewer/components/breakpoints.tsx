import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../io/counted.js";
import {
  BREAKPOINT_KINDS,
  type Breakpoint,
  type BreakpointKind,
  hitsOf,
  partsOf,
} from "../breakpoints.js";
import { Button, Select, typing } from "./controls.js";
import { toggled, useNow } from "./now.js";
import { Alert } from "./parts.js";

const HINTS: Record<BreakpointKind, string> = {
  variable: "its name",
  procedure: "Name, or Name(x",
  clause: "a | ~b",
};

interface BarProps {
  /** For each breakpoint. */
  readonly hits: readonly ReturnType<typeof hitsOf>[];
  readonly children: ComponentChildren;
}

export function BreakpointBar({ hits, children }: BarProps): JSX.Element {
  const { timeline, moment, place, change } = useNow();
  const { breakpoints } = place;
  const [kind, setKind] = useState(BREAKPOINT_KINDS[0]);
  const [text, setText] = useState("");
  const [problem, setProblem] = useState("");
  const add = (event: Event): void => {
    event.preventDefault();
    const breakpoint: Breakpoint = `${kind}:${text.trim()}`;
    const found = hitsOf(timeline, breakpoint);
    setProblem(typeof found === "string" ? found : "");
    if (typeof found === "string") return;
    if (!breakpoints.includes(breakpoint)) change({ breakpoints: [...breakpoints, breakpoint] });
    setText("");
    // The keys go back to the trace.
    (document.activeElement as HTMLElement).blur();
  };
  const chip = (breakpoint: Breakpoint, index: number): JSX.Element => {
    const found = hits[index];
    const isHit = typeof found !== "string" && found.includes(moment);
    const note = typeof found === "string" ? found : counted(found.length, "hit");
    return (
      <button
        key={breakpoint}
        type="button"
        class={isHit ? "breakpoint hit" : "breakpoint"}
        title="Remove"
        onClick={() => change({ breakpoints: toggled(breakpoints, breakpoint) })}
      >
        {partsOf(breakpoint).join(" ")} <span class="note">{note} ×</span>
      </button>
    );
  };
  return (
    <form class="row" onSubmit={add}>
      {children}
      <Select label="Kind of breakpoint" choices={BREAKPOINT_KINDS} value={kind} set={setKind} />
      <input
        {...typing(text, setText)}
        aria-label="Break at"
        size={14}
        required
        list={kind === "procedure" ? "procedures" : undefined}
        placeholder={HINTS[kind]}
      />
      <datalist id="procedures">
        {[...timeline.calls.names].slice(0, 100).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <button type="submit">Add</button>
      {breakpoints.map(chip)}
      <Alert kind="problem" text={problem} />
    </form>
  );
}

/** The dot in the margin of a row, as in a debugger. The keyboard has the bar instead. */
export function Dot({ breakpoint }: { breakpoint: Breakpoint }): JSX.Element {
  const { place, change } = useNow();
  return (
    <Button
      class="dot"
      tabIndex={-1}
      title={`Break at ${partsOf(breakpoint).join(" ")}`}
      isOn={place.breakpoints.includes(breakpoint)}
      press={() => change({ breakpoints: toggled(place.breakpoints, breakpoint) })}
    />
  );
}
