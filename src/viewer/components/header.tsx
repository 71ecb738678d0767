import type { ComponentChildren, JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Notes } from "../../entries/entry.js";
import { outcomeOfReport } from "../../systems/cdcl/entries/outcome.js";
import { isDerailment } from "../derailment.js";
import { useWindowEvent } from "../hooks.js";
import type { Timeline } from "../timeline.js";
import { Button } from "./controls.js";
import { Dialog } from "./dialogs.js";
import { MadeBy, Table } from "./parts.js";
import { Primer } from "./primer.js";
import { SaveDialog } from "./save.js";

interface Props {
  readonly title: string;
  /** The run on the screen, and what its entry adds to the measures. */
  readonly run?: Timeline;
  readonly rows?: Notes["rows"];
  readonly onFiles: (files: readonly File[]) => void;
  readonly children: ComponentChildren;
}

export function Header({ title, run, rows, onFiles, children }: Props): JSX.Element {
  const choose = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void => {
    onFiles([...(field.files ?? [])]);
    // So that the same file can be chosen again after an edit.
    field.value = "";
  };
  // Dragged text is left to the field that it is dropped in.
  const takes = (event: DragEvent): boolean => {
    const hasFiles = event.dataTransfer?.types.includes("Files") === true;
    if (hasFiles) event.preventDefault();
    return hasFiles;
  };
  useWindowEvent("dragover", takes);
  useWindowEvent(
    "drop",
    (event) => takes(event) && onFiles([...(event.dataTransfer?.files ?? [])]),
  );
  const help = run ? "Measures and help" : "Help";
  return (
    <header class="row">
      <h1 title={title}>{title}</h1>
      {run && <Outcome run={run} />}
      <span class="row spacer">
        {children}
        <label class="open" title="A formula, a proof, steps or a graph. You can also drop them.">
          Open files
          <input type="file" multiple onChange={choose} />
        </label>
        {run && <Button text="Save" popovertarget="save" />}
        <Button text={help} popovertarget="about" />
      </span>
      {run && <SaveDialog run={run} />}
      <Dialog id="about" title={help}>
        {run?.report.legal && <Table rows={outcomeOfReport(run.report, { rows }).rows} />}
        <Primer />
        <Table rows={HELP} />
        <p class="note">{useContext(MadeBy)}</p>
      </Dialog>
    </header>
  );
}

/** The page's own replay comes first, whatever the trace says of itself. */
function Outcome({ run: { report, failure } }: { run: Timeline }): JSX.Element {
  const word = !failure || isDerailment(failure) ? "derailed" : "illegal";
  return (
    <>
      {report.legal && (report.verdict || word !== "illegal") && (
        <span class={`chip outcome ${report.verdict ? "unit" : ""}`}>
          legal, {report.verdict ?? "unfinished"}: time {report.time}, space {report.space},{" "}
          {report.scheme}
        </span>
      )}
      {failure && (
        <span class="chip outcome falsified">{`${word} at element ${failure.element}`}</span>
      )}
    </>
  );
}

const HELP = [
  ["Moves", "Make one in any state. It replaces the rest of the run, and Undo takes it back."],
  ["Units", "Step back to a state in which several clauses are unit, and press one."],
  ["Cuts", "In a conflict, click literals to move the cut. Then press Learn this cut."],
  ["Spent", "A learned clause is spent unless you keep it or it is a reason on the trail."],
  ["Figures", "Drag to pan. Ctrl and the wheel, or a pinch, zooms."],
  ["+ − 0 f", "In a figure: zoom, fit, follow the current step. Shift and an arrow pans."],
  ["Breakpoints", "Click the dot beside an assignment, a learned clause or a procedure."],
  ["c b", "To the next or the previous hit. Play stops at each."],
  [
    "Sharing",
    "The address holds the run, your moves and the breakpoints, but no dropped formula or proof.",
  ],
] as const;
