/** Shows what the address names: a run, a report, or the form. */

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Address, START } from "../address.js";
import { type Contents, madeBy } from "../contents.js";
import { useWindowEvent } from "../hooks.js";
import { openContents } from "../open.js";
import { useSession } from "../session.js";
import { DROPPED, TYPED } from "../workbench/job.js";
import { Button } from "./controls.js";
import { Notice, ProblemText, Running } from "./dialogs.js";
import { Header } from "./header.js";
import { MadeBy } from "./parts.js";
import { Stepper } from "./stepper.js";
import { Report, Workbench } from "./workbench.js";

export function App({ contents }: { contents: Contents }): JSX.Element {
  const own = useMemo(() => openContents(contents), []);
  const session = useSession(own);
  const { history, opened, report, notice, worker } = session;
  const { address } = history;
  const { job, place } = address;
  const isDropped = job?.entry === DROPPED && address.form === undefined;
  /** It stands alone, while the report of an entry stands in the form. */
  const verdict = isDropped ? report : undefined;
  const run = opened?.bench.runAt(place);
  const isByHand = run !== opened?.bench.opened;

  /** Where the form leads back to. */
  const lastRun = useRef<Address | undefined>(own && { place: START });
  if (opened) lastRun.current = address;
  const back = lastRun.current;
  const title = (opened ?? verdict)?.title ?? (own ? "pebbletrace" : contents.title);
  useLayoutEffect(() => {
    document.title = title === "pebbletrace" ? title : `${title} · pebbletrace`;
  }, [title]);
  useLeavingControls();

  const newRun = (): void => {
    const seed = isDropped ? undefined : job;
    history.push({ form: seed?.entry ?? TYPED, job: seed, place: START });
  };
  const command = `${opened?.command ?? contents.command}${isByHand ? ", then moves by hand" : ""}`;
  const trouble = notice?.isOfForm ? undefined : notice;
  return (
    <MadeBy.Provider value={madeBy(command, contents.version)}>
      <div class={opened ? "app" : "app choosing"}>
        <Header title={title} run={run} rows={isByHand ? [] : opened?.rows} onFiles={session.drop}>
          {(opened || verdict) && <Button text="New run" press={newRun} />}
          {!opened && back && <Button text="Back to the trace" press={() => history.push(back)} />}
        </Header>
        {trouble && (
          <Notice kind="refusal" onClose={session.dismiss} takesFocus>
            <ProblemText {...trouble} />
          </Notice>
        )}
        {session.isOpening && <Running {...worker} stop={session.stop} />}
        {opened && (
          <Stepper
            key={opened.bench}
            opened={opened}
            place={place}
            setPlace={(next) => history.replace({ job, place: next })}
          />
        )}
        {verdict && <Report {...verdict} />}
        {!opened && !verdict && <Workbench session={session} />}
      </div>
    </MadeBy.Provider>
  );
}

/** After a click on a button, or Esc in a field, the keys go to the run again. */
function useLeavingControls(): void {
  const leave = (target: EventTarget | null, controls: string): void => {
    if (!(target instanceof Element) || target.closest("[popover]")) return;
    target.closest<HTMLElement>(controls)?.blur();
  };
  useWindowEvent("click", ({ detail, target }) => detail > 0 && leave(target, "button"), true);
  useWindowEvent(
    "keyup",
    ({ key, target }) => key === "Escape" && leave(target, "main input, nav input"),
  );
}
