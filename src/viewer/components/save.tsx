import type { JSX } from "preact";
import { useContext, useState } from "preact/hooks";
import { FigureTooLarge } from "../../figures/scene/scene.js";
import { FORMATS, type Format, fileOf } from "../hand/save.js";
import { problemOf } from "../problem.js";
import type { Timeline } from "../timeline.js";
import { NumberField } from "./controls.js";
import { Dialog, Offers } from "./dialogs.js";
import { Alert, download, MadeBy } from "./parts.js";

export function SaveDialog({ run }: { run: Timeline }): JSX.Element {
  const comment = useContext(MadeBy);
  const [from, setFrom] = useState<number>();
  const [to, setTo] = useState<number>();
  const [problem, setProblem] = useState("");
  const save = (format: Format): void => {
    try {
      const range = { from: from || 1, to: to ?? Infinity };
      download(format.name, fileOf(format, { run, comment, range }));
      setProblem("");
    } catch (error) {
      const advice = error instanceof FigureTooLarge ? ": choose fewer elements" : "";
      setProblem(problemOf(error).problem + advice);
    }
  };
  return (
    <Dialog id="save" title="Save the run" onClose={() => setProblem("")}>
      <Offers offers={FORMATS} take={save} />
      <div class="row">
        <NumberField label="Listing and slides from element" placeholder="1" set={setFrom} />
        <NumberField label="to" placeholder={String(run.end)} set={setTo} />
      </div>
      <Alert kind="refusal" text={problem} />
    </Dialog>
  );
}
