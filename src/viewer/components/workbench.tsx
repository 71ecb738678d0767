/** Where a visitor chooses what to run, and waits for it. */

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { hashOf, START } from "../address.js";
import type { Session } from "../session.js";
import { draftOf, keepDraft, SHELF } from "../storage.js";
import { EXAMPLES } from "../workbench/examples.js";
import { DROPPED, type Job, type Judged, TYPED, TYPED_FILE } from "../workbench/job.js";
import { type MenuItem, menuOfCatalogue } from "../workbench/menu.js";
import { Button, Field } from "./controls.js";
import { Notice, ProblemText, Running, useFocus } from "./dialogs.js";
import { Fields } from "./fields.js";
import { Table } from "./parts.js";
import { Primer } from "./primer.js";

export function Workbench({ session }: { session: Session }): JSX.Element {
  const [menu, setMenu] = useState<readonly MenuItem[]>();
  useEffect(() => void menuOfCatalogue().then(setMenu), []);
  return (
    <div class="lobby">
      <section class="pane welcome">
        <p>
          Step through the runs that papers on proof complexity construct, or find one by hand.
          Every step is checked, and it all happens in this page.
        </p>
        <Primer />
        <ul class="examples">
          {EXAMPLES.map(({ title, text, job, moment }) => (
            <li key={title}>
              <a href={hashOf({ job, place: { ...START, moment } }, SHELF)}>
                <b>{title}</b>
                <span class="note">{text}</span>
              </a>
            </li>
          ))}
        </ul>
      </section>
      {menu && <Form session={session} menu={menu} />}
    </div>
  );
}

function Form({ session, menu }: { session: Session; menu: readonly MenuItem[] }): JSX.Element {
  const { history, report, notice, worker } = session;
  const { form, job } = history.address;
  const seed = job?.entry === DROPPED ? undefined : job;
  const item = menu.find(({ example }) => example.entry === (form ?? seed?.entry)) ?? menu[0];
  const { entry } = item.example;
  const [, redraw] = useState({});
  const element = useRef<HTMLFormElement>(null);
  // On a narrow screen the form stands below the welcome, which only a first visit needs.
  useLayoutEffect(() => {
    if (form ?? job) element.current?.scrollIntoView({ block: "nearest" });
  }, []);

  // What was typed and never run comes first, unless the address asks for a run.
  const stored = draftOf(entry);
  const given = seed?.entry === entry ? seed : undefined;
  const isUnrun = stored?.wasRun === false && (form !== undefined || !given);
  const draft = isUnrun ? stored.job : (given ?? stored?.job ?? item.example);

  const show = (name: string): void => {
    worker.stop();
    session.dismiss();
    if (name !== form) history.replace({ form: name, job: seed, place: START });
    redraw({});
  };
  const keep = (next: Job, wasRun = false): void => {
    keepDraft({ job: next, wasRun });
    show(entry);
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    session.submit(draft);
  };
  const problem = notice?.isOfForm && (
    <Notice kind="refusal" onClose={session.dismiss} takesFocus>
      <ProblemText {...notice} source={notice.file === TYPED_FILE ? draft.file : undefined} />
    </Notice>
  );
  const isTyped = entry === TYPED;
  const isInFile = isTyped && notice?.file === TYPED_FILE;
  const groups = [...new Set(menu.map(({ group }) => group))].filter(Boolean);
  const groupOf = (paper: string): JSX.Element => (
    <optgroup key={paper} label={paper}>
      {menu.map(
        ({ group, example }) =>
          group === paper && <option key={example.entry}>{example.entry}</option>,
      )}
    </optgroup>
  );
  return (
    <form ref={element} class="pane workbench" onSubmit={submit}>
      <div class="group">
        <Button
          text="Run a construction"
          isOn={!isTyped}
          press={() => show(menu[0].example.entry)}
        />
        <Button text="Type a formula" isOn={isTyped} press={() => show(TYPED)} />
      </div>
      {!isTyped && (
        <Field name="Construction" note={`${item.summary} (${item.group})`}>
          <select value={entry} onChange={(event) => show(event.currentTarget.value)}>
            {groups.map(groupOf)}
          </select>
        </Field>
      )}
      <Fields key={entry} item={item} job={draft} onChange={keep} problem={isInFile && problem} />
      <div class="row">
        <Button text="Run" type="submit" class="primary" />
        {isUnrun && given && JSON.stringify(given) !== JSON.stringify(draft) && (
          <Button
            text="Discard the changes since the last run"
            class="link"
            press={() => keep(given, true)}
          />
        )}
      </div>
      {!session.isOpening && <Running {...worker} stop={session.stop} />}
      {!isInFile && problem}
      {report && <Report key={report} {...report} />}
    </form>
  );
}

export function Report({ outcome, title }: Judged): JSX.Element {
  const { headline, rows, finished } = outcome;
  return (
    <div ref={useFocus()} class={finished ? "result" : "refusal"} role="status" tabIndex={-1}>
      <h2>{headline}</h2>
      <Table rows={rows} />
      <p class="note">
        From <code>{title}</code>, which gives no CDCL trace to step through.
      </p>
    </div>
  );
}
