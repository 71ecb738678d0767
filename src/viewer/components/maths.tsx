/** Assignments, clauses and elements of the run on the screen, as the figures print them. */
import type { JSX } from "preact";
import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import type { Element } from "../../cdcl-model/trace.js";
import { clauseOf } from "../../cdcl-model/view.js";
import { assignmentLabel, clauseLabel } from "../../figures/notation.js";
import type { Label } from "../../figures/scene/label.js";
import { useNow } from "./now.js";

export function AssignmentText({ of }: { of: Literal }): JSX.Element {
  return maths(assignmentLabel(useNow().view.formula, of));
}

export function ClauseText({ of }: { of: Clause | ClauseId }): JSX.Element {
  const { view } = useNow();
  return maths(clauseLabel(view.formula, typeof of === "number" ? clauseOf(view, of) : of));
}

export function ElementText({ of }: { of: Element }): JSX.Element {
  return (
    <span>
      {of.kind}
      {of.kind !== "restart" && " "}
      {"literal" in of && <AssignmentText of={of.literal} />}
      {of.kind === "learn" && <ClauseText of={of.literals} />}
      {of.kind === "delete" && `clause ${of.id}`}
    </span>
  );
}

function maths(label: Label): JSX.Element {
  const spans = label.map(({ text, face, overline, prime, subscript, superscript }, index) => (
    <span key={index} class={face}>
      <span class={overline ? "overline" : undefined}>
        {face === "symbol" && "∨=/".includes(text) ? ` ${text} ` : text}
      </span>
      {prime && "′"}
      {superscript && <sup>{superscript}</sup>}
      {subscript && <sub>{subscript}</sub>}
    </span>
  ));
  return <span class="maths">{spans}</span>;
}
