/** What a state leaves to choose, each with what it leads to: a decision, a unit or a cut. */

import { Fragment, type JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Literal } from "../../cdcl-model/formula.js";
import { openLiterals, type SolverView } from "../../cdcl-model/view.js";
import { Analyser } from "../../engine/driver/analysis.js";
import { type Filling, Snapshot } from "../hand/fill.js";
import { solverText } from "../hand/move.js";
import { variablesFoundBy } from "../shown-names.js";
import { Button } from "./controls.js";
import { AssignmentText, ClauseText } from "./maths.js";
import { useNow } from "./now.js";

const LITERALS_AT_ONCE = 64;
/** With more, a forecast takes long enough to be felt, so it waits until it is searched for. */
const MANY_CLAUSES = 200_000;
/** In milliseconds: how long the forecasts may hold up the page, and how long they let it run. */
const SLICE = 20;
const PAUSE = 30;
const UNITS_SHOWN = 100;
const NAMED_CUTS = ["1uip", "last-uip", "decision"] as const;

interface Props {
  /** A part of a name. */
  readonly filter: string;
  readonly onlyLearning: boolean;
}

export function Decisions({ filter, onlyLearning }: Props): JSX.Element {
  const { view, make } = useNow();
  const { formula } = view;
  const [most, setMost] = useState(LITERALS_AT_ONCE);
  const open = useMemo(() => unassigned(view, filter), [view, filter]);
  const wanted = useMemo(() => {
    if (onlyLearning) return open;
    return formula.clauseCount > MANY_CLAUSES && filter === "" ? [] : open.slice(0, most);
  }, [open, most, onlyLearning]);
  const forecasts = useForecasts(wanted);
  const isLearning = (literal: Literal): boolean => lessonsIn(forecasts.get(literal)).length > 0;
  const offered = onlyLearning ? open.filter(isLearning) : open;
  const choice = (literal: Literal): JSX.Element => (
    <li key={literal} class={isLearning(literal) ? "learns" : undefined}>
      <Button
        text={<AssignmentText of={literal} />}
        aria-label={`decide ${formula.nameOf(Math.abs(literal))} = ${Number(literal > 0)}`}
        press={() => make({ kind: "decide", literal })}
      />
      <Forecast filling={forecasts.get(literal)} />
    </li>
  );
  const isDone = wanted.every((literal) => forecasts.has(literal));
  return (
    <>
      <ul class="choices" aria-busy={!isDone}>
        {offered.slice(0, most).map(choice)}
      </ul>
      {offered.length === 0 && (
        <p class="note">{isDone ? "No such decision is open." : "Looking…"}</p>
      )}
      {offered.length > most && (
        <Button text={`${offered.length - most} more`} press={() => setMost(4 * most)} />
      )}
    </>
  );
}

function unassigned(view: SolverView, filter: string): Literal[] {
  return variablesFoundBy(filter, view.formula)
    .filter((variable) => view.positionOf(variable) === 0)
    .flatMap((variable) => [-variable, variable]);
}

/** They come a few at a time, and only once the visitor has stopped at a state. */
function useForecasts(literals: readonly Literal[]): ReadonlyMap<Literal, Filling> {
  const { view, solver } = useNow();
  const known = useMemo(() => new Map<Literal, Filling>(), [view, solverText(solver)]);
  const [, redraw] = useState(0);
  useEffect(() => {
    const left = literals.filter((literal) => !known.has(literal)).reverse();
    let snapshot: Snapshot | undefined;
    const work = (): void => {
      snapshot ??= new Snapshot(view);
      const end = performance.now() + SLICE;
      while (left.length > 0 && performance.now() < end) {
        const literal = left.pop() as Literal;
        known.set(literal, snapshot.fill(solver, literal));
      }
      redraw((count) => count + 1);
      if (left.length > 0) timer = setTimeout(work, PAUSE);
    };
    let timer = setTimeout(work, 2 * PAUSE);
    return () => clearTimeout(timer);
  }, [known, literals]);
  return known;
}

function lessonsIn(filling: Filling | undefined): (readonly Literal[])[] {
  return filling?.elements.flatMap((each) => (each.kind === "learn" ? [each.literals] : [])) ?? [];
}

function Forecast({ filling }: { filling?: Filling }): JSX.Element | null {
  if (!filling) return null;
  const { elements, mode } = filling;
  const lessons = lessonsIn(filling).map((clause, index) => (
    <Fragment key={index}>
      {index === 0 ? "learns " : ", then "}
      <ClauseText of={clause} />
    </Fragment>
  ));
  return (
    <span class="forecast">
      {lessons.length > 0 ? lessons : elements.length > 0 && `propagates ${elements.length}`}{" "}
      {(mode === "SAT" || mode === "UNSAT") && <span class={`chip ${mode}`}>{mode}</span>}
    </span>
  );
}

export function Units(): JSX.Element {
  const { timeline, moment, view, make } = useNow();
  const units = view.unitClauses();
  const next = timeline.elements.at(moment);
  const choice = (reason: number): JSX.Element => (
    <li key={reason}>
      <Button
        text={<AssignmentText of={openLiterals(view, reason)[0]} />}
        aria-label={`propagate by clause ${reason}`}
        press={() => make({ kind: "propagate", reason })}
      />
      <span class="forecast">
        by <ClauseText of={reason} />
      </span>
      {next?.kind === "propagate" && next.reason === reason && <span class="chip unit">next</span>}
    </li>
  );
  const more = units.length - UNITS_SHOWN;
  return (
    <>
      <ol class="units">{units.slice(0, UNITS_SHOWN).map(choice)}</ol>
      {more > 0 && <p class="note">{more} more are unit.</p>}
    </>
  );
}

export function Cuts(): JSX.Element {
  const { view, make } = useNow();
  const [conflict] = view.falsifiedClauses();
  const choice = (scheme: (typeof NAMED_CUTS)[number]): JSX.Element => {
    const cut = new Analyser(view.formula.variables, scheme, () => 0).analyse(view, conflict);
    return (
      <li key={scheme}>
        <Button text={scheme} press={() => make({ kind: "learn", chain: [...cut.chain] })} />
        <span class="forecast">
          learns <ClauseText of={[...cut.literals]} />
        </span>
      </li>
    );
  };
  return (
    <div class="cuts">
      <p class="note">Take a scheme's cut, or click literals in the graph to make your own.</p>
      <ul>{NAMED_CUTS.map(choice)}</ul>
    </div>
  );
}
