/** The moves that a state offers. An illegal one can be tried too, and is answered by its rule. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { verdictOf } from "../../cdcl-model/view.js";
import { LEARNING_SCHEMES } from "../../engine/driver/analysis.js";
import { ORDERS } from "../../engine/driver/order.js";
import { readLiterals } from "../../io/literals.js";
import { spentClauses } from "../hand/bench.js";
import type { Solver } from "../hand/move.js";
import { useKeys } from "../hooks.js";
import { problemOf } from "../problem.js";
import { respelt } from "../shown-names.js";
import { isStable } from "../timeline.js";
import { Cuts, Decisions, Units } from "./choices.js";
import { Button, KeyButton, Select, typing } from "./controls.js";
import { ElementText } from "./maths.js";
import { useNow } from "./now.js";
import { Alert, Pane } from "./parts.js";

const LESSONS_SHOWN = 6;

export function NextMove(): JSX.Element {
  const { view, make } = useNow();
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [problem, setProblem] = useState("");
  const [onlyLearning, setOnlyLearning] = useState(false);
  useKeys({ d: () => field.current?.focus() });

  const type = (typed: string): void => {
    setText(typed);
    setProblem("");
  };
  const decide = (event: Event): void => {
    event.preventDefault();
    try {
      const literals = readLiterals(respelt(text, view.formula), view.formula).filter(Boolean);
      if (make(...literals.map((literal) => ({ kind: "decide", literal }) as const))) type("");
    } catch (error) {
      setProblem(problemOf(error).problem);
    }
  };
  return (
    <Pane title="Your move" kind={`moves ${view.mode}`} tools={<Tools />}>
      <div class="prose">
        {isStable(view) && <Lessons />}
        <form class="row" onSubmit={decide}>
          <input
            {...typing(text, type)}
            ref={field}
            class="find"
            aria-label="Find a variable, or decide"
            placeholder="Find, or x=0 (d)"
          />
          <SolverChoice />
          {isStable(view) && (
            <Button
              text="Conflicts only"
              title="Show only the decisions that lead to a conflict"
              isOn={onlyLearning}
              press={() => setOnlyLearning(!onlyLearning)}
            />
          )}
          {(view.mode === "UNIT" || view.mode === "CONFLICT") && (
            <Button text="Let the solver go on" press={() => make({ kind: "settle" })} />
          )}
        </form>
        <Alert kind="problem" text={problem} />
        {isStable(view) && <Decisions filter={lastNameIn(text)} onlyLearning={onlyLearning} />}
        {view.mode === "UNIT" && <Units />}
        {view.mode === "CONFLICT" && <Cuts />}
        {view.mode === "SAT" && <p>Every variable is assigned, and no clause is falsified.</p>}
        {view.mode === "UNSAT" && (
          <p>A clause is falsified with no decision: the formula is refuted.</p>
        )}
      </div>
    </Pane>
  );
}

function Tools(): JSX.Element {
  const { view, place, make } = useNow();
  const spent = spentClauses(view, place.kept);
  return (
    <>
      <KeyButton text="Restart" hotkey="r" press={() => make({ kind: "restart" })} />
      <KeyButton
        text={spent.length > 0 ? `Delete ${spent.length} spent` : "Delete spent"}
        hotkey="x"
        title="Delete every learned clause that is neither kept nor a reason"
        disabled={spent.length === 0}
        press={() => make({ kind: "delete", ids: spent })}
      />
      <button
        type="button"
        aria-label="Finish from here"
        disabled={verdictOf(view) !== null}
        popovertarget="finish"
      >
        Finish <span class="wordy">from here</span>
      </button>
    </>
  );
}

/** The name that is being typed, without its sign or value. */
function lastNameIn(text: string): string {
  return /([^\s~¬!=-][^\s=]*)?\s*(=\s*[01]?)?$/.exec(text)?.[1] ?? "";
}

/** The clauses that the last decision has led to. Each leads back to its conflict. */
function Lessons(): JSX.Element | null {
  const { timeline, moment, goTo } = useNow();
  const { elements } = timeline;
  const conflicts: number[] = [];
  for (let at = moment - 1; ["propagate", "learn"].includes(elements[at]?.kind); at--) {
    if (elements[at].kind === "learn") conflicts.unshift(at);
  }
  if (conflicts.length === 0) return null;
  return (
    <p class="lessons">
      <span class="note">Led to </span>
      {conflicts.slice(-LESSONS_SHOWN).map((at) => (
        <Button
          key={at}
          text={<ElementText of={elements[at]} />}
          class="link"
          title="Go to its conflict"
          press={() => goTo(at)}
        />
      ))}
    </p>
  );
}

/** The scheme and order that fill in what the visitor leaves open. */
function SolverChoice(): JSX.Element {
  const { solver, change } = useNow();
  const choose = (other: Partial<Solver>): void => change({ solver: { ...solver, ...other } });
  const reseed = (): void => choose({ seed: solver.seed + 1 });
  return (
    <>
      <Select
        label="Learning scheme"
        choices={LEARNING_SCHEMES}
        text={(scheme) => `learn ${scheme}`}
        value={solver.learn}
        set={(learn) => choose({ learn })}
      />
      <Select
        label="Order of unit and falsified clauses"
        choices={ORDERS}
        text={(order) => `${order} unit`}
        value={solver.order}
        set={(order) => choose({ order })}
      />
      {(solver.learn.startsWith("random") || solver.order === "random") && (
        <Button text={`Seed ${solver.seed}`} title="Take the next seed" press={reseed} />
      )}
    </>
  );
}
