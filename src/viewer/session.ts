/** Runs what the address or the visitor asks for. The history moves on only when a run is there. */

import { useLayoutEffect, useState } from "preact/hooks";
import { hashOf, START } from "./address.js";
import { type History, useHistory } from "./history.js";
import { useLatest } from "./hooks.js";
import { type Opened, openRun } from "./open.js";
import { type Problem, problemOf } from "./problem.js";
import { dimacsOf } from "./recorder.js";
import { keepDraft, SHELF } from "./storage.js";
import { DropZone, filesIn } from "./workbench/dropped.js";
import { DROPPED, type Job, type Judged } from "./workbench/job.js";
import { useWorker, type Work } from "./workbench/use-worker.js";

/** So many results are kept, so that Back need not run them again. */
const REMEMBERED = 3;
const ELSEWHERE =
  "a part of this address was kept in the tab that made it: a dropped file, or a very long text or run";

export interface Session {
  readonly history: History;
  readonly worker: Work;
  /** The address gives one of these two, once it has been run. */
  readonly opened: Opened | undefined;
  readonly report: Judged | undefined;
  readonly notice: (Problem & { readonly isOfForm?: boolean }) | undefined;
  /** The worker is busy with dropped files, and not with the form. */
  readonly isOpening: boolean;
  submit(job: Job): void;
  drop(files: readonly File[]): Promise<void>;
  stop(): void;
  dismiss(): void;
}

export function useSession(own: Opened | undefined): Session {
  const history = useHistory();
  const worker = useWorker();
  const [results] = useState(() => new Map<string, Opened | Judged>());
  const [zone] = useState(() => new DropZone());
  const [notice, setNotice] = useState<Session["notice"]>(undefined);
  const [running, setRunning] = useState<Job>();
  const { job, form, isWhole = true } = history.address;
  const latest = useLatest(history);

  const result = form !== undefined ? undefined : job ? results.get(keyOf(job)) : own;
  const opened = result && "bench" in result ? result : undefined;
  const report = result && "outcome" in result ? result : undefined;
  if (opened) zone.lend = () => dimacsOf(opened.bench.opened.formula);
  else if (report && job?.dropped) {
    zone.lend = () => filesIn(job).find(({ role }) => role === "formula")?.bytes;
  }

  const start = (asked: Job, then?: (made: Opened | Judged) => void): void => {
    const fail = (problem: Problem): void =>
      setNotice({ ...problem, isOfForm: asked.entry !== DROPPED });
    setNotice(undefined);
    setRunning(asked);
    worker.start("run", asked, (answer) => {
      if ("problem" in answer) return fail(answer);
      try {
        const made = "files" in answer ? openRun(asked, answer) : answer;
        results.delete(keyOf(asked));
        results.set(keyOf(asked), made);
        for (const key of [...results.keys()].slice(0, -REMEMBERED)) results.delete(key);
        then?.(made);
      } catch (error) {
        fail(problemOf(error));
      }
    });
  };
  useLayoutEffect(() => {
    worker.stop();
    setNotice(undefined);
    if (job?.entry !== DROPPED) zone.stopWaiting();
    if (job && form === undefined && !result && (isWhole || job.entry !== DROPPED)) start(job);
    if (!isWhole) setNotice({ problem: ELSEWHERE });
  }, [history.visit]);

  /** Leaves a job's address for the form's, so that nothing starts it again unasked. */
  const toForm = (seed: Job): void =>
    latest.current.replace({ form: seed.entry, job: seed, place: START });
  return {
    history,
    worker,
    opened,
    report,
    notice,
    isOpening: worker.elements !== undefined && running?.entry === DROPPED,
    submit(asked) {
      toForm(asked);
      start(asked, () => {
        keepDraft({ job: asked, wasRun: true });
        latest.current.push({ job: asked, place: START });
      });
    },
    async drop(files) {
      if (files.length === 0) return;
      try {
        const asked = await zone.jobFor(files);
        const arrive = (): void => latest.current.push({ job: asked, place: START });
        if (asked.entry !== DROPPED) return arrive();
        start(asked, (made) => {
          if (isFinished(made)) zone.stopWaiting();
          arrive();
        });
      } catch (error) {
        setNotice(problemOf(error));
      }
    },
    stop() {
      worker.stop();
      if (job && !result && job.entry !== DROPPED && form === undefined) toForm(job);
    },
    dismiss: () => setNotice(undefined),
  };
}

function keyOf(job: Job): string {
  return hashOf({ job, place: START }, SHELF);
}

function isFinished(made: Opened | Judged): boolean {
  if ("outcome" in made) return made.outcome.finished;
  const { report } = made.bench.opened;
  return report.legal && report.verdict !== null;
}
