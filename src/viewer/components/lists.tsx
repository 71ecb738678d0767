/** The trail, the database and the procedure stack. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ClauseId } from "../../cdcl-model/formula.js";
import { clauseOf } from "../../cdcl-model/view.js";
import { clauseBreakpoint, variableBreakpoint } from "../breakpoints.js";
import { nameOfCall } from "../call-tree.js";
import { keyOf } from "../hand/bench.js";
import { Dot } from "./breakpoints.js";
import { Button } from "./controls.js";
import { AssignmentText, ClauseText } from "./maths.js";
import { toggled, useNow } from "./now.js";
import { Pane } from "./parts.js";

const ROWS_AT_ONCE = 40;
/** So few are shown from the start, as for a formula that was typed. */
const FEW_AXIOMS = 15;

export function Trail(): JSX.Element {
  const { view } = useNow();
  const row = (index: number): JSX.Element => {
    const position = index + 1;
    const [literal, reason] = [view.literalAt(position), view.reasonAt(position)];
    const opensLevel = reason === null || position === 1;
    return (
      <li key={position} class={reason === null ? "decision" : undefined}>
        <Dot breakpoint={variableBreakpoint(view.formula, literal)} />
        <span class="margin">{opensLevel && view.levelAt(position)}</span>
        <span class="assignment">
          <AssignmentText of={literal} />
        </span>
        <span class="note">{reason === null ? "decision" : <ClauseText of={reason} />}</span>
      </li>
    );
  };
  return (
    <Pane title="Trail" tools={<span class="note">level {view.level}</span>}>
      <Latest count={view.trailLength} row={row} />
    </Pane>
  );
}

export function Database(): JSX.Element {
  const { view } = useNow();
  const { clauseCount } = view.formula;
  const [withAxioms, setWithAxioms] = useState(clauseCount <= FEW_AXIOMS);
  const learned = view.learnedClauses();
  const axioms = withAxioms ? clauseCount : 0;
  const [unit, falsified] = [new Set(view.unitClauses()), new Set(view.falsifiedClauses())];
  const row = (index: number): JSX.Element => {
    const id = index < axioms ? index + 1 : learned[index - axioms];
    const role =
      (view.propagatedBy(id) > 0 && "reason") ||
      (falsified.has(id) && "falsified") ||
      (unit.has(id) && "unit");
    return (
      <li key={id}>
        {index >= axioms && <Dot breakpoint={clauseBreakpoint(view.formula, clauseOf(view, id))} />}
        <span class="margin">{id}</span>
        <span>
          <ClauseText of={id} /> {role && <span class={`chip ${role}`}>{role}</span>}
        </span>
        {index >= axioms && <KeepOrDelete id={id} />}
      </li>
    );
  };
  const toggle = (): void => setWithAxioms(!withAxioms);
  const tools = (
    <>
      <span class="note">{learned.length} learned</span>
      <Button text={`${clauseCount} axioms`} isOn={withAxioms} press={toggle} />
    </>
  );
  return (
    <Pane title="Database" tools={tools}>
      <Latest count={axioms + learned.length} row={row} />
    </Pane>
  );
}

function KeepOrDelete({ id }: { id: ClauseId }): JSX.Element {
  const { view, place, change, make } = useNow();
  const key = keyOf(clauseOf(view, id));
  const isKept = place.kept.includes(key);
  const remove = (): void => void make({ kind: "delete", ids: [id] });
  return (
    <span class="controls">
      <Button
        text={isKept ? "kept" : "keep"}
        aria-label={`keep clause ${id}`}
        title="A clause that is kept is never spent"
        isOn={isKept}
        press={() => change({ kept: toggled(place.kept, key) })}
      />
      <Button text="×" aria-label={`delete clause ${id}`} title="Delete" press={remove} />
    </span>
  );
}

export function Procedures(): JSX.Element {
  const { timeline, moment, goTo } = useNow();
  const calls = timeline.calls.stackAt(moment);
  const row = (depth: number): JSX.Element => {
    const { label, start, end } = calls[depth];
    return (
      <li key={depth}>
        <Dot breakpoint={`procedure:${nameOfCall(label)}`} />
        <span class="margin">{depth + 1}</span>
        <span class="call">{label}</span>
        <Button text="start" class="link" press={() => goTo(start + 1)} />
        <Button text="end" class="link" press={() => goTo(end)} />
      </li>
    );
  };
  return (
    <Pane title="Procedures" kind="short">
      <Latest count={calls.length} row={row} />
    </Pane>
  );
}

/** Rows 0 to `count - 1`, resting on the last. Earlier ones are made only when asked for. */
function Latest(props: { count: number; row: (index: number) => JSX.Element }): JSX.Element {
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  const from = Math.max(0, props.count - shown);
  return (
    <div class="latest">
      <div>
        {props.count === 0 && <p class="note">empty</p>}
        {from > 0 && <Button text={`${from} earlier`} press={() => setShown(4 * shown)} />}
        <ol>{Array.from({ length: props.count - from }, (_, i) => props.row(from + i))}</ol>
      </div>
    </div>
  );
}
