/** Propositions 3.6, 3.7 and 4.5 and Lemma 5.12, each with its sequents written out again from the paper. */
import fc, { type Arbitrary } from "fast-check";
import {
  type PropositionName,
  proveProposition,
} from "../../src/papers/buss-das-knop/propositions.js";
import type { Definition, Theorem } from "../../src/systems/sequents/check.js";
import { showFormula } from "../../src/systems/sequents/formats/writer.js";
import { cls, normalForm, subformulas, tms } from "../../src/systems/sequents/forms.js";
import {
  type Cedent,
  dec,
  type Formula,
  gate,
  partsOf,
  type Sequent,
  sameSequent,
  sequent,
  sizeOf,
} from "../../src/systems/sequents/formula.js";
import { type Claim, cover, defineClaim, ensure } from "../claim.js";
import type { Families } from "../generators/families.js";
import { tested } from "../saboteur.js";
import type { Witness } from "../witnesses.js";
import { deepFormula, PROGRAMS, TREES } from "./families.js";
import { formulas, literals, programs } from "./generators.js";
import { accepted, ensureWithin, widestLine } from "./shared.js";

interface Statement {
  readonly says: string;
  readonly system: string;
  readonly cuts: "none" | "atomic";
  sequents(f: Formula): Sequent[];
  /** For a formula of n leaves, each proof has at most factor·n^power lines. */
  readonly lines: readonly [factor: number, power: number];
  readonly instances: Arbitrary<Formula>;
  readonly grown: Families<Formula>;
}

const decisions = (kinds: readonly ("dec" | "or")[], depth: number): Arbitrary<Formula> =>
  fc.tuple(formulas(kinds, depth), literals, formulas(kinds, depth)).map((parts) => dec(...parts));

function termsAndClauses(f: Formula): Sequent[] {
  if (f.kind !== "dec") return [];
  const { a, p, b } = f;
  return [
    ...tms(f).flatMap((c) => cls(f).map((d) => sequent([c], [d]))),
    ...cls(a).map((d) => sequent(cls(f), [d, p])),
    ...cls(b).map((d) => sequent([p, ...cls(f)], [d])),
    ...cls(f).map((d) => sequent(cls(a), [d, p])),
    ...cls(f).map((d) => sequent([p, ...cls(b)], [d])),
    ...tms(a).map((c) => sequent([c], [p, ...tms(f)])),
    ...tms(b).map((c) => sequent([p, c], tms(f))),
    ...tms(f).map((c) => sequent([c], [p, ...tms(a)])),
    ...tms(f).map((c) => sequent([p, c], tms(b))),
  ];
}

function normalForms(f: Formula): Sequent[] {
  const [whole, a, b] = [f, ...partsOf(f)].map(normalForm);
  if (f.kind !== "dec")
    return [sequent([a], [whole]), sequent([b], [whole]), sequent([whole], [a, b])];
  const { p } = f;
  return [
    sequent([a], [p, whole]),
    sequent([p, b], [whole]),
    sequent([whole], [a, p]),
    sequent([p, whole], [b]),
  ];
}

const CLAUSES_GIVE_TERMS = {
  sequents: (f: Formula): Sequent[] => [sequent(cls(f), tms(f))],
  instances: decisions(["dec"], 3),
  grown: TREES,
};

const STATEMENTS: Readonly<Partial<Record<PropositionName, Statement>>> = {
  "3.6": {
    says: "The sequents of (a), (b) and (c) have cut-free proofs in Tree-1-LK",
    system: "Tree-1-LK",
    cuts: "none",
    sequents: termsAndClauses,
    lines: [4, 2],
    instances: decisions(["dec"], 2),
    grown: TREES,
  },
  "3.7": {
    ...CLAUSES_GIVE_TERMS,
    says: "Cls(A) → Tms(A) has a proof in Tree-1-LK with only atomic cuts",
    system: "Tree-1-LK",
    cuts: "atomic",
    lines: [4, 3],
  },
  "3.7-cut-free": {
    ...CLAUSES_GIVE_TERMS,
    says: "Cls(A) → Tms(A) has a cut-free proof in 1-LK",
    system: "1-LK",
    cuts: "none",
    lines: [6, 3],
  },
  "4.5": {
    says: "The seven sequents on normal forms have cut-free proofs in Tree-LNDT",
    system: "Tree-LNDT",
    cuts: "none",
    sequents: normalForms,
    lines: [12, 2],
    instances: fc.oneof(
      decisions(["dec", "or"], 2),
      fc
        .tuple(decisions(["dec", "or"], 1), formulas(["dec", "or"], 2))
        .map(([a, b]) => gate("or", a, b)),
    ),
    grown: { ...TREES, "trees with ∨": (size) => deepFormula("LNDT", size) },
  },
};

function witnessOf(name: string, f: Formula, definitions: readonly Definition[] = []): Witness {
  const text = [
    ...definitions.map((d) => `${d.variable.name} := ${showFormula(d.formula)}`),
    showFormula(f),
  ].join("; ");
  return { description: text, command: `prove proposition '${text}' --statement ${name}` };
}

function claimOf([name, statement]: [string, Statement]): Claim {
  const { says, system, cuts, sequents, instances, grown } = statement;
  const [factor, power] = statement.lines;
  const term = `n${["", "", "²", "³"][power]}`;
  return defineClaim({
    id: `buss-das-knop-proposition-${name}`,
    statement: `${says}. For a formula of n leaves, each has at most ${factor}·${term} lines of size at most 3·n².`,
    runs: 16,
    instances,
    grown,
    work: 40_000,
    covers: { "five leaves or more": 0.2 },
    check(f) {
      cover("five leaves or more", f.size >= 5);
      const [goals, parts] = [sequents(f), tested(proveProposition)(name as PropositionName, f)];
      ensure(parts.length === goals.length, `it has ${parts.length} sequents, not ${goals.length}`);
      for (const [i, proof] of parts.map(accepted).entries()) {
        ensure(proof.system === system, `part ${i + 1} is in ${proof.system}`);
        ensure(sameSequent(proof.endsequent, goals[i]), `part ${i + 1} is another sequent`);
        const isAllowed = (g: Formula): boolean => cuts === "atomic" && g.kind === "literal";
        const wrong = proof.lines.some((line) => line.rule === "cut" && !isAllowed(line.principal));
        ensure(!wrong, `part ${i + 1} has a cut that is not allowed`);
        ensureWithin(
          `the number of lines over ${term}`,
          proof.lines.length,
          factor,
          f.size ** power,
        );
        ensureWithin("the size of a line over n²", widestLine(proof), 3, f.size ** 2);
      }
    },
    witness: (f) => witnessOf(name, f),
  });
}

/** g is f with a new extension variable for each old one, over the same definitions. */
function isRenaming(f: Formula, g: Formula, { definitions }: Theorem, old: Cedent): boolean {
  const defined = new Map<Formula, Formula>(definitions.map((d) => [d.variable, d.formula]));
  const below = (c: Formula): Cedent => (defined.has(c) ? [defined.get(c) as Formula] : partsOf(c));
  const top = (c: Formula): unknown =>
    c.kind === "literal" ? c : c.kind === "dec" ? `${c.p.id}` : c.kind;
  const images = new Map([[f, g]]);
  for (const [c, image] of images) {
    if (top(c) !== top(image) || old.includes(image)) return false;
    for (const [i, part] of below(c).entries()) {
      if ((images.get(part) ?? below(image)[i]) !== below(image)[i]) return false;
      images.set(part, below(image)[i]);
    }
  }
  return true;
}

const lemma512 = defineClaim({
  id: "buss-das-knop-lemma-5.12",
  statement:
    "If cuts are allowed, A and its copy over new extension variables imply each other by proofs of " +
    "at most 30·n lines, where A and the extension axioms have n leaves.",
  runs: 30,
  instances: programs(),
  grown: PROGRAMS,
  work: 60_000,
  covers: { "an extension variable": 0.25 },
  check({ definitions, a }) {
    cover(
      "an extension variable",
      subformulas([a]).some(({ kind }) => kind === "extension"),
    );
    const proofs = tested(proveProposition)("5.12", a, definitions).map(accepted);
    ensure(proofs.length === 2, "a direction is missing");
    const [b] = proofs[0].endsequent.right;
    const goals = [sequent([a], [b]), sequent([b], [a])];
    const old = definitions.map(({ variable }) => variable);
    const n = sizeOf([a, ...definitions.map(({ formula }) => formula)]);
    for (const [i, proof] of proofs.entries()) {
      ensure(
        sameSequent(proof.endsequent, goals[i]) && isRenaming(a, b, proof, old),
        "B is not A renamed",
      );
      ensureWithin("the number of lines over n", proof.lines.length, 30, n);
    }
  },
  witness: ({ a, definitions }) => witnessOf("5.12", a, definitions),
});

export const propositionClaims: readonly Claim[] = [
  ...Object.entries(STATEMENTS).map(claimOf),
  lemma512,
];
