/** Why the solver is in its mode, what may come of it, and where in the instance it is at work. */
import type { JSX } from "preact";
import { implicationScene } from "../../figures/kinds/conflict.js";
import { type Failure, isDerailment } from "../derailment.js";
import { figuresOf } from "../instance-scenes.js";
import { Conflict } from "./conflict.js";
import { Button } from "./controls.js";
import { type Drawn, FigurePane } from "./figure.js";
import { NextMove } from "./next-move.js";
import { useNow } from "./now.js";
import { Pane, Table } from "./parts.js";
import { Primer } from "./primer.js";

export function Situation({ failure }: { failure: Failure | undefined }): JSX.Element {
  const { view } = useNow();
  const isConflict = view.mode === "CONFLICT" || view.mode === "UNSAT";
  return (
    <div class={failure ? "column situation failed" : "column situation"}>
      {failure && <Refusal failure={failure} />}
      <div class="pair">
        {isConflict ? <Conflict /> : <Implications />}
        <NextMove />
      </div>
    </div>
  );
}

function Implications(): JSX.Element {
  const { moment, view } = useNow();
  if (moment === 0) {
    return (
      <Pane title="Step forward, or make a move of your own" kind="primer">
        <div class="prose">
          <Primer />
        </div>
      </Pane>
    );
  }
  const focus = view.trailLength > 0 ? view.literalAt(view.trailLength) : undefined;
  const draw = (): Drawn => ({ scene: implicationScene(view), focus });
  return <FigurePane title="Implications" slot="situation" draw={draw} />;
}

/** The pebbled graph, the tree or the grid, if the trace's comments describe one. */
export function InstanceFigure(): JSX.Element | null {
  const now = useNow();
  const figures = figuresOf(now.timeline.instance);
  if (figures.length === 0) return null;
  const shown = figures.find(({ name }) => name === now.place.figure) ?? figures[0];
  const next = figures[(figures.indexOf(shown) + 1) % figures.length];
  const choose = (): void => now.change({ figure: next.name });
  const tools = next !== shown && <Button text={next.name} press={choose} />;
  return (
    <FigurePane title={shown.name} slot="instance" draw={() => shown.draw(now)} tools={tools} />
  );
}

function Refusal({ failure }: { failure: Failure }): JSX.Element {
  const { element, line, message, rule, allowed, expected, actual, procedures } = failure;
  const rows = Object.entries({ expected, actual, within: procedures?.at(-1), rule, allowed });
  return (
    <div class="refusal" role="alert">
      <h2>
        {isDerailment(failure) ? "Derailed" : "Illegal"} at element {element}
        {line && `, line ${line}`}
      </h2>
      <p>{message}</p>
      <Table rows={rows.filter((row): row is [string, string] => Boolean(row[1]))} />
      {isDerailment(failure) && <p class="note">This is the trace's own account.</p>}
    </div>
  );
}
