/**
 * The plan that Theorems 3.9, 4.6, 4.9 and 6.1 to 6.4 share: replace each formula, and mend each
 * inference that no longer fits by cuts with lemmas.
 */

import { memoized } from "../../collections/memoized.js";
import type { CheckedLine, Theorem } from "../../systems/sequents/check.js";
import { meaningsOf, rebuilt } from "../../systems/sequents/forms.js";
import {
  type Formula,
  formulasOf,
  on,
  partsOf,
  plus,
  type Sequent,
  type Side,
  sequent,
} from "../../systems/sequents/formula.js";
import { isStructural, sideOf } from "../../systems/sequents/rules.js";
import { type Builder, type Derivation, opposite, SIDES } from "./builder.js";
import { identity, lemma } from "./prover.js";

/** A derivation, and the sequent that it is to prove. */
export type Translated = readonly [Derivation, Sequent];

export interface Replacement {
  image(f: Formula): Formula;
  /** Whether the image stands for the negation, on the other side. */
  moves?(f: Formula): boolean;
  /**
   * Proves the image of a sequent that ties `f`, on this side, to its parts: the one for this
   * premise of the rule that brings `f` in on the other side. Default: by `lemma`.
   */
  tie?(side: Side, f: Formula, premise: number): Derivation;
  /** What the end sequent must have for `f`, where that is not its image. Last cuts put it there. */
  atEnd?(f: Formula): Formula | undefined;
}

/** Translates the lines in order, each from the translations of its premises. */
export function lineByLine(
  builder: Builder,
  { lines }: Theorem,
  translate: (line: CheckedLine, premises: Derivation[]) => Derivation,
): Derivation {
  const done: Derivation[] = [];
  for (const line of lines) {
    const premises = line.premises.map((place) => done[place]);
    // Every translation keeps literals as they are.
    if (line.rule === "hypothesis") done.push(builder.hypothesis(line));
    else done.push(isStructural(line.rule) ? premises[0] : translate(line, premises));
  }
  return done[lines.length - 1];
}

export function replace(builder: Builder, source: Theorem, replacement: Replacement): Translated {
  const { moves = () => false } = replacement;
  const image = memoized(replacement.image);
  const stays = (f: Formula): boolean => !moves(f);
  const translate = ({ left, right }: Sequent, by = image): Sequent =>
    sequent(
      [...left.filter(stays), ...right.filter(moves)].map(by),
      [...right.filter(stays), ...left.filter(moves)].map(by),
    );
  /** Cuts `f` from one side of `premise`, and from the other side of `other`. */
  const cutFrom = (side: Side, f: Formula, premise: Derivation, other: Derivation): Derivation =>
    (side === "right") === stays(f)
      ? builder.cut(image(f), premise, other)
      : builder.cut(image(f), other, premise);

  const tiesOn = (side: Side): ((f: Formula) => Derivation[]) =>
    memoized((f: Formula) =>
      builder
        .needs(opposite(side), f)
        .map(
          (active, i) =>
            replacement.tie?.(side, f, i) ?? lemma(builder, translate(plus(active, on(side, f)))),
        ),
    );
  const tiesOf = { left: tiesOn("left"), right: tiesOn("right") };
  const defined = meaningsOf(source.definitions);

  /** An extension axiom ties its variable to the definition. */
  function axiom(line: Sequent): Derivation {
    const [f, g] = formulasOf(line);
    if (image(f) === f && image(g) === g) return builder.axiom(line.left, line.right);
    const [side, e] = defined.get(f) === g ? (["left", f] as const) : (["right", g] as const);
    return (f !== g && replacement.tie?.(side, e, 0)) || identity(builder, image(f));
  }

  let last = lineByLine(builder, source, (line, premises) => {
    const { rule, principal: f } = line;
    const [side, parts] = [sideOf(rule), partsOf(f)];
    if (rule === "axiom") return axiom(line);
    if (rule === "cut") return cutFrom("right", f, premises[0], premises[1]);
    if (stays(f) && image(f) === rebuilt(f, image)) {
      return builder.introduce(side, image(f), premises);
    }
    const ties = tiesOf[side](f);
    if (f.kind === "dec") {
      const [low, high] = parts.map((part, i) => cutFrom(side, part, premises[i], ties[i]));
      return builder.cut(f.p, low, high);
    }
    return premises.length === 1
      ? parts.reduce((rest, part, i) => cutFrom(side, part, rest, ties[i]), premises[0])
      : parts.reduce((rest, part, i) => cutFrom(side, part, premises[i], rest), ties[0]);
  });

  const final = (f: Formula): Formula => replacement.atEnd?.(f) ?? image(f);
  for (const side of SIDES) {
    for (const f of source.endsequent[side].filter((each) => final(each) !== image(each))) {
      const [from, to] = side === "left" ? [final(f), image(f)] : [image(f), final(f)];
      last = cutFrom(side, f, last, lemma(builder, sequent([from], [to])));
    }
  }
  return [last, translate(source.endsequent, final)];
}
