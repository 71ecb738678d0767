/** "Finish from here": a search in the worker completes the run, as one move. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { writeTrace } from "../../systems/cdcl/formats/trace-writer.js";
import { DEFAULT_SECONDS, type Finished, METHODS, type Method } from "../hand/finish.js";
import type { Problem } from "../problem.js";
import { bytesFrom, dimacsOf } from "../recorder.js";
import type { Timeline } from "../timeline.js";
import { useWorker } from "../workbench/use-worker.js";
import { Field, NumberField } from "./controls.js";
import { Dialog, Offers, ProblemText, Running } from "./dialogs.js";
import { useNow } from "./now.js";
import { Alert } from "./parts.js";

const OFFERS = Object.entries(METHODS).map(([method, offer]) => ({
  ...offer,
  method: method as Method,
}));

interface Props {
  /** The run before any move. If it is a refutation, it is the proof to follow. */
  readonly opened: Timeline;
  readonly onFinish: (finished: Finished) => void;
}

export function FinishDialog({ opened, onFinish }: Props): JSX.Element {
  const { timeline, moment, view, solver } = useNow();
  const worker = useWorker();
  const [maxSpace, setMaxSpace] = useState<number>();
  const [seconds, setSeconds] = useState<number>();
  const [problem, setProblem] = useState<Problem>();
  const chooser = useRef<HTMLInputElement>(null);
  const abandon = (): void => {
    worker.stop();
    setProblem(undefined);
  };
  useLayoutEffect(abandon, [view]);

  const isRefuted = opened.report.legal && opened.report.verdict === "UNSAT";
  const usual = isRefuted ? "the run that was opened" : "one that the solver finds";
  const proofToFollow = async (): Promise<Uint8Array | undefined> => {
    const file = chooser.current?.files?.[0];
    if (file) return new Uint8Array(await file.arrayBuffer());
    return isRefuted ? bytesFrom((output) => writeTrace(opened.elements, output)) : undefined;
  };
  const start = async ({ method }: { method: Method }): Promise<void> => {
    const proof = method === "follow" ? await proofToFollow() : undefined;
    const [cnf, prefix] = [dimacsOf(timeline.formula), timeline.elements.slice(0, moment)];
    setProblem(undefined);
    worker.start("finish", { method, cnf, prefix, solver, maxSpace, seconds, proof }, (answer) => {
      if ("problem" in answer) return setProblem(answer);
      document.getElementById("finish")?.hidePopover();
      onFinish(answer);
    });
  };
  return (
    <Dialog id="finish" title={`Finish from element ${moment}`} onClose={abandon}>
      <Offers offers={OFFERS} take={start} />
      <div class="row">
        <NumberField label="Space at most" placeholder="any" set={setMaxSpace} />
        <NumberField label="Seconds at most" placeholder={`${DEFAULT_SECONDS}`} set={setSeconds} />
      </div>
      <Field
        name="Proof to follow"
        note={`A trace, or DRAT, LRAT, FRAT or TraceCheck. Without a file, it is ${usual}.`}
      >
        <input ref={chooser} type="file" />
      </Field>
      <Running {...worker} />
      <Alert kind="refusal" text={problem && <ProblemText {...problem} />} />
    </Dialog>
  );
}
