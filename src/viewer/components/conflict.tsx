import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { derive } from "../../cdcl-model/derivation.js";
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { levelOf, type SolverView } from "../../cdcl-model/view.js";
import { conflictScene } from "../../figures/kinds/conflict.js";
import { defaultChain, FALSUM, pivotsOf } from "../../figures/kinds/conflict-graph.js";
import { showAssignment, showClause } from "../../io/notation.js";
import { withLiteralMoved } from "../hand/cut.js";
import { Button, KeyButton, Select } from "./controls.js";
import { type Drawn, FigurePane } from "./figure.js";
import { ClauseText } from "./maths.js";
import { useNow } from "./now.js";

/** The conflict graph, with the run's own analysis one resolution at a time, or the visitor's cut. */
export function Conflict(): JSX.Element {
  const { timeline, moment, view, place, change, make } = useNow();
  const [picked, setPicked] = useState<{ view: SolverView; chain: ClauseId[] } | undefined>();
  const pick = (chain: ClauseId[]): void => setPicked({ view, chain });
  const falsified = view.falsifiedClauses();
  const next = timeline.elements.at(moment);
  const own = next?.kind === "learn" ? next : { chain: defaultChain(view, falsified[0]) };
  const cut = picked?.view === view ? picked.chain : undefined;
  const all = own.chain.length - 1;
  const steps = Math.min(place.resolutions ?? all, all);
  const chain = cut ?? own.chain.slice(0, steps + 1);
  const walk = (by: number): void => {
    setPicked(undefined);
    change({ resolutions: cut ? steps : steps + by });
  };

  const canLearn = view.mode === "CONFLICT";
  const draw = (): Drawn => {
    const scene = conflictScene(view, cut ? { analysis: { chain } } : { analysis: own, steps });
    const pivots = pivotsOf(view, chain);
    const isPropagated = (literal: Literal): boolean =>
      view.positionOf(literal) > 0 && view.reasonAt(view.positionOf(literal)) !== null;
    const movable = canLearn ? [...scene.frames.keys()].filter(isPropagated) : [];
    const handles = movable.map((literal) => ({
      part: literal,
      title: `resolve on ${showAssignment(view.formula, literal)}`,
      isOn: pivots.includes(literal),
      press: () => pick(withLiteralMoved(view, chain, literal)),
    }));
    return { scene, handles, focus: pivots.at(-1) ?? FALSUM };
  };
  const shown = (id: ClauseId): string => showClause(view.formula, view.clause(id) ?? []);
  return (
    <FigurePane title="Conflict" slot="situation" draw={draw}>
      <p class="row analysis">
        <span class="group">
          <KeyButton
            text={cut ? "Drop this cut" : "Step back"}
            hotkey="ArrowUp"
            disabled={!cut && steps === 0}
            press={() => walk(-1)}
          />
          <KeyButton
            text="Resolve"
            hotkey="ArrowDown"
            disabled={Boolean(cut) || steps === all}
            press={() => walk(1)}
          />
        </span>
        {canLearn && (
          <Button
            text="Learn this cut"
            class={cut && "primary"}
            title="Learn the clause of the cut that is shown"
            press={() => make({ kind: "learn", chain })}
          />
        )}
        {canLearn && falsified.length > 1 && (
          <Select
            label="Falsified clause"
            choices={falsified}
            value={chain[0]}
            text={shown}
            set={(id) => pick(defaultChain(view, id))}
          />
        )}
        <span class="last">
          {!cut && (
            <>
              <span class="note">
                {steps === 0 ? "Starts from " : `Step ${steps} of ${all}, with `}
              </span>
              <ClauseText of={chain[steps]} />.{" "}
            </>
          )}
          {canLearn && <span class="note">{prospectOf(view, chain)}</span>}
        </span>
      </p>
    </FigurePane>
  );
}

function prospectOf(view: SolverView, chain: readonly ClauseId[]): string {
  const levels = [...derive(view, chain).resolvent].map((literal) => levelOf(view, literal));
  const [, second = 0] = levels.sort((a, b) => b - a);
  if (second < view.level) return `Backjump to level ${second}.`;
  return "Not asserting yet: click a literal to move the cut.";
}
