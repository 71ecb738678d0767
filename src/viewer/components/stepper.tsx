/** The panes of a run at one place. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Place } from "../address.js";
import type { Failure } from "../derailment.js";
import type { Finished } from "../hand/finish.js";
import { movesInForce } from "../hand/run.js";
import { useKeys } from "../hooks.js";
import type { Opened } from "../open.js";
import { Notice } from "./dialogs.js";
import { FinishDialog } from "./finish.js";
import { Database, Procedures, Trail } from "./lists.js";
import { NowContext, type Steering } from "./now.js";
import { InstanceFigure, Situation } from "./situation.js";
import { SpacePlot } from "./space-plot.js";
import { Status, Toolbar } from "./toolbar.js";

interface Props {
  readonly opened: Opened;
  readonly place: Place;
  readonly setPlace: (place: Place) => void;
}

export function Stepper({ opened, place, setPlace }: Props): JSX.Element {
  const { bench } = opened;
  const [timeline, moment] = [bench.runAt(place), bench.momentAt(place)];
  const [enlarged, enlarge] = useState<string>();
  /** An illegal move is explained for as long as the visitor stays where it was tried. */
  const [refused, setRefused] = useState<{ place: Place; failure: Failure }>();
  const [remarks, setRemarks] = useState({ timeline: bench.opened, lines: opened.remarks ?? [] });

  const now: Steering = {
    timeline,
    moment,
    view: timeline.viewAt(moment),
    place,
    solver: bench.solverAt(place),
    enlarged,
    enlarge,
    change: (to) => setPlace({ ...place, ...to }),
    // A conflict opens unsolved, so that it can be walked through.
    goTo(target) {
      const next = timeline.clamped(target);
      const isConflict = timeline.elements.at(next)?.kind === "learn";
      setPlace({ ...place, moment: next, resolutions: isConflict ? 0 : undefined });
    },
    make(...actions) {
      const [reached, failure] = bench.make(place, ...actions);
      setPlace(reached);
      setRefused(failure && { place: reached, failure });
      return !failure;
    },
  };
  const take = ({ trace, remark }: Finished): void => {
    const [reached] = bench.make(place, { kind: "take", trace });
    setPlace(reached);
    setRemarks({ timeline: bench.runAt(reached), lines: [remark] });
  };
  const branch = movesInForce(place.moves).at(0);
  const reset = (): void => void (branch && now.make({ kind: "reset" }));
  const refusal = refused?.place === place ? refused.failure : undefined;
  useKeys({
    Escape() {
      if (refusal) setRefused(undefined);
      else if (enlarged) enlarge(undefined);
      else reset();
    },
  });

  const failure = moment === timeline.end ? timeline.failure : undefined;
  return (
    <NowContext.Provider value={now}>
      <nav>
        <Toolbar bench={bench} />
        <Status>
          {branch && (
            <button type="button" class="link" title="Undo brings your moves back" onClick={reset}>
              <span class="wordy">By hand from element {branch.moment}: </span>back to the trace{" "}
              <kbd>Esc</kbd>
            </button>
          )}
        </Status>
        {refusal && (
          <Notice kind="refusal" onClose={() => setRefused(undefined)}>
            <b>Illegal by the rule {refusal.rule}</b>: {refusal.message}.{" "}
            <span class="note">Legal here is {refusal.allowed}.</span>
          </Notice>
        )}
      </nav>
      {remarks.timeline === timeline && remarks.lines.length > 0 && (
        <Notice kind="remark" onClose={() => setRemarks({ timeline, lines: [] })}>
          {remarks.lines.join(" ")}
        </Notice>
      )}
      <main>
        <div class="column lists">
          <Trail />
          <Database />
        </div>
        <Situation failure={failure && { ...failure, line: branch ? undefined : opened.line }} />
        <div class="column instance">
          <InstanceFigure />
          {timeline.calls.names.size > 0 && (!branch || moment <= branch.moment) && <Procedures />}
        </div>
      </main>
      <SpacePlot />
      <FinishDialog opened={bench.opened} onFinish={take} />
    </NowContext.Provider>
  );
}
