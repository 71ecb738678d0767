/** OR and AND of branching programs (Section 5), and with them Theorems 6.1 to 6.3. */

import { memoized } from "../../collections/memoized.js";
import type { Theorem } from "../../systems/sequents/check.js";
import { asTree, belongTo, formulasIn, rebuilt } from "../../systems/sequents/forms.js";
import {
  type Cedent,
  dec,
  type Formula,
  type Gate,
  plus,
  type Sequent,
  type Side,
  sequent,
} from "../../systems/sequents/formula.js";
import { allows } from "../../systems/sequents/rules.js";
import type { Builder, Derivation } from "./builder.js";
import { identity, induction } from "./prover.js";
import { replace, type Translated } from "./replace.js";

/** A sequent of Lemma 5.11, which is proved when it is asked for. */
type TruthCondition = readonly [Sequent, () => Derivation];

export interface Combination {
  readonly formula: Formula;
  /** The sequents with B, with A, and with both. */
  readonly truthConditions: readonly TruthCondition[];
}

/** OR(a, b) or AND(a, b) of Definition 5.8: b takes the place of each 0, or 1, in a copy of a. */
export function combine(builder: Builder, kind: Gate["kind"], a: Formula, b: Formula): Combination {
  const copy = memoized((c: Formula): Formula => {
    if (c.kind === "extension") return builder.define(copy(builder.defined.get(c) as Formula));
    if (c.kind === "literal") return kind === "or" ? dec(b, c, c) : dec(c, c, b);
    return rebuilt(c, copy);
  });
  // AND has the sequents of OR, turned round.
  const turned = (left: Cedent, right: Cedent): Sequent =>
    kind === "or" ? sequent(left, right) : sequent(right, left);
  const condition = (statement: (c: Formula) => Sequent, context: Sequent): TruthCondition => [
    plus(context, statement(a)),
    () => induction(builder, statement, [identity(builder, b)], context)(a),
  ];
  const truthConditions = [
    condition((c) => turned([], [copy(c)]), turned([b], [])),
    condition((c) => turned([c], [copy(c)]), turned([], [])),
    condition((c) => turned([copy(c)], [c]), turned([], [b])),
  ];
  return { formula: copy(a), truthConditions };
}

/**
 * Theorems 6.1 to 6.3: each ∧, and each ∨ that `system` lacks, becomes an extension variable for
 * AND or OR. The second part must be an extension variable, or the sizes explode. The paper says so
 * after Definition 5.8, but its case (a) leaves a literal there.
 */
export function toPrograms(builder: Builder, source: Theorem, system: string): Translated {
  for (const { variable, formula } of source.definitions) builder.defined.set(variable, formula);
  builder.reserve(formulasIn(source));
  const named = memoized((f: Formula) => (f.kind === "extension" ? f : builder.define(f)));
  const combination = memoized((f: Formula): Combination => {
    const { kind, a, b } = f as Gate;
    return combine(builder, kind, image(a), named(image(b)));
  });
  const image = memoized((f: Formula): Formula => {
    if (f.kind !== "or" && f.kind !== "and") return f;
    return allows(system, f) ? rebuilt(f, image) : builder.define(combination(f).formula);
  });

  /** Lemma 5.11 speaks of the definition of DT(f), and of the name of its second part. */
  function tie(side: Side, f: Formula, premise: number): Derivation {
    const { kind, b } = f as Gate;
    const hasBothParts = side === (kind === "or" ? "left" : "right");
    const [, derive] = combination(f).truthConditions[hasBothParts ? 2 : 1 - premise];
    const [second, name] = [image(b), named(image(b))];
    let last = derive();
    if (name !== second) {
      last =
        side === "left"
          ? builder.cut(name, last, builder.axiom([name], [second]))
          : builder.cut(name, builder.axiom([second], [name]), last);
    }
    return builder.introduce(side, image(f), [last]);
  }
  // DT(f) is an extension variable, but Definition 3.8 asks for Disj and Conj in the last line.
  const atEnd = (f: Formula): Formula | undefined =>
    image(f) !== f && belongTo("1-LK", [f]) ? asTree(f) : undefined;
  return replace(builder, source, { image, tie, atEnd });
}
