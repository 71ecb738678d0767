import { InputError } from "../../../cdcl-model/errors.js";
import type { Formula as Cnf } from "../../../cdcl-model/formula.js";
import type { Rows } from "../../../entries/notes.js";
import { accepted, type Outcome } from "../../../entries/outcome.js";
import type { ProofSystem } from "../../../entries/system.js";
import { InvalidProof } from "../../resolution/invalid-proof.js";
import { checkProof, type Definition, type Proof, Theorem } from "../check.js";
import { readSequentProof } from "../formats/reader.js";
import { sequentLatex, showFormula, showSequent, writeSequentProof } from "../formats/writer.js";
import { isTrue, meaningsOf, truthUnder, variablesOf } from "../forms.js";
import { formulasOf, type Literal, not, partsOf, type Sequent, sizeOf } from "../formula.js";
import { falseHypothesisIn, strangerIn } from "../refutes.js";
import { SYSTEM } from "../rules.js";

const CALCULI = {
  LDT: "decision trees",
  LNDT: "nondeterministic decision trees",
  "LNDT-NF": "those in normal form",
  "1-LK": "clauses and terms",
  "2-LK": "CNFs and DNFs",
  LK: "Boolean formulas",
  eLDT: "branching programs",
  eLNDT: "nondeterministic branching programs",
  eLK: "Boolean circuits",
  "LK-eDT": "∧ and ∨ over branching programs",
  "LK-eNDT": "∧ and ∨ over nondeterministic ones",
};

type Calculus = keyof typeof CALCULI;
export type SequentSystem = Calculus | `Tree-${Calculus}` | "sequent";

interface Stated<P> {
  /** If there is one, the proof must refute it. */
  readonly formula?: Cnf;
  readonly proof: P;
}

/** A search may find that there is no proof: then it gives literals under which its goal is false. */
interface Found extends Stated<Proof | readonly Literal[]> {
  readonly goal?: Sequent;
  readonly definitions?: readonly Definition[];
}

declare module "../../../entries/system.js" {
  interface Proofs extends Record<SequentSystem, Stated<Theorem>> {}
  interface Substitutes extends Record<SequentSystem, Found> {}
}

/** The calculi whose formulas are among those of each. All the d-LK are within LK. */
const NARROWER: Partial<Record<Calculus, RegExp>> = {
  LNDT: /^(LDT|LNDT-NF)$/,
  "LNDT-NF": /^LDT$/,
  "2-LK": /^[01]-LK$/,
  "1-LK": /^0-LK$/,
  LK: /-LK$/,
  eLDT: /^LDT$/,
  eLNDT: /^e?LN?DT/,
  eLK: /LK$/,
  "LK-eDT": /^(e?LDT|(\d+-)?LK)$/,
  "LK-eNDT": /^(?!eLK)/,
};

function includes(name: string, other: string): boolean {
  const [wide, narrow] = [name, other].map((each) => each.replace("Tree-", ""));
  if (!SYSTEM.test(other) || (wide !== name && narrow === other)) return false;
  return name === "sequent" || wide === narrow || NARROWER[wide as Calculus]?.test(narrow) === true;
}

function sequentSystem(name: SequentSystem, summary: string): ProofSystem<Found> {
  const theoremIn = ({ proof }: Found): Theorem =>
    proof instanceof Theorem ? proof : checkProof(proof as Proof);
  return {
    name,
    summary,
    measures: { size: "leaves of formulas", lines: "lines" },
    standsAlone: true,
    formats: {
      sequent: {
        summary: "a sequent proof, in the calculus that is nearest",
        write: (found, output) => writeSequentProof(theoremIn(found), output),
      },
      latex: {
        summary: "a sequent proof as a tree, with bussproofs",
        write: (found, output) => output(new TextEncoder().encode(sequentLatex(theoremIn(found)))),
      },
    },
    recognises: (line) => /^p\s+sequent\b/.test(line),
    read: (formula, file) => ({ formula, proof: checkProof(readSequentProof(file)) }),
    expect({ proof }) {
      if (Array.isArray(proof) || includes(name, Object(proof).system)) return;
      throw new InputError(`the entry must build a proof in ${name}`);
    },
    check: (found) =>
      Array.isArray(found.proof)
        ? notValid(name, found, found.proof)
        : valid(theoremIn(found), found.formula),
    includes: (other) => includes(name, other),
    adopt(found) {
      if (Array.isArray(found.proof)) return found;
      const { system, definitions, lines } = found.proof as Proof;
      const isRight = name === "sequent" || system === name;
      return {
        ...found,
        proof: isRight ? theoremIn(found) : checkProof({ system: name, definitions, lines }),
      };
    },
  };
}

/** The first takes a proof in any calculus, and so reads every file. */
export const SEQUENT_SYSTEMS: readonly ProofSystem[] = [
  sequentSystem("sequent", "a sequent proof in any calculus"),
  ...(Object.entries(CALCULI) as [Calculus, string][]).flatMap(([name, formulas]) => [
    sequentSystem(name, `sequents of ${formulas}`),
    sequentSystem(`Tree-${name}`, `tree-like ${name}`),
  ]),
];

/** A larger end sequent is left to the file. */
const MAX_SHOWN = 10_000;

function cut(text: string): string {
  return text.replace(/^(.{200}).+/, "$1…");
}

/** What the extension variables of the end sequent stand for. Without that, `e -> a` looks false. */
function definitionsShown({ endsequent, definitions }: Theorem): string | null {
  const defined = meaningsOf(definitions);
  const reached = new Set(formulasOf(endsequent));
  for (const f of reached) {
    for (const part of f.kind === "extension" ? [defined.get(f) ?? f] : partsOf(f)) {
      reached.add(part);
    }
  }
  const needed = definitions.filter(({ variable }) => reached.has(variable));
  if (sizeOf(needed.map(({ formula }) => formula)) > MAX_SHOWN) return null;
  return needed.map((each) => `${each.variable.name} := ${showFormula(each.formula)}`).join("; ");
}

/** @throws InvalidProof unless the theorem refutes the CNF or, if there is none, assumes nothing */
function checkAgainst(theorem: Theorem, cnf: Cnf | undefined): void {
  const assumed = cnf ? falseHypothesisIn(theorem, cnf) : theorem.hypotheses[0];
  if (assumed) {
    const message = cnf
      ? "the hypothesis is no clause of the CNF"
      : "a hypothesis must be a clause of a CNF, but no CNF is given";
    throw new InvalidProof("hypothesis", message, assumed.at);
  }
  const stranger = cnf && strangerIn(theorem, cnf);
  if (stranger) {
    const shown = stranger.size > MAX_SHOWN ? "one of its formulas" : cut(showFormula(stranger));
    const message = `the end sequent is not that of the CNF: ${shown} stands for no clause`;
    throw new InvalidProof("end-sequent", message, theorem.lines.at(-1)?.at);
  }
}

function valid(theorem: Theorem, cnf: Cnf | undefined): Outcome {
  checkAgainst(theorem, cnf);
  const { system, size, treeLike, cutFree } = theorem;
  const measures = { size, lines: theorem.lines.length, extensions: theorem.definitions.length };
  const endsequent =
    sizeOf(formulasOf(theorem.endsequent)) > MAX_SHOWN ? null : showSequent(theorem.endsequent);
  const { lines, extensions } = measures;
  const proved = endsequent === null ? "a sequent too large to show" : cut(endsequent);
  const hypotheses = theorem.hypotheses.length;
  const where = definitionsShown(theorem);
  const meanings: Rows = where === "" ? [] : [["where", cut(where ?? "too large to show")]];
  const rows: Rows = [
    ["proves", hypotheses > 0 ? `${proved} from clauses as hypotheses` : proved],
    ...meanings,
    ["lines", extensions > 0 ? `${lines}, and extension variables: ${extensions}` : lines],
    ["size", size],
    ["shape", `${treeLike ? "tree-like" : "dag-like"}, ${cutFree ? "cut-free" : "with cuts"}`],
  ];
  const headline = cnf ? `UNSAT: a valid refutation in ${system}` : `a valid ${system} proof`;
  const json = { valid: true, treeLike, cutFree, endsequent, where, hypotheses };
  return {
    ...accepted(system, cnf ? "UNSAT" : null, { headline, rows, measures, json }),
    finished: true,
  };
}

function notValid(system: string, { goal, definitions = [] }: Found, literals: Literal[]): Outcome {
  if (!goal) throw new InputError("a countermodel needs its sequent: return { goal, proof }");
  const variables = variablesOf([...formulasOf(goal), ...definitions.map((each) => each.formula)]);
  const isTotal = variables.every((p) => literals.includes(p) !== literals.includes(not(p)));
  if (!isTotal || isTrue(goal, truthUnder(literals, definitions))) {
    const message = "the literals must give each variable one value, and make the sequent false";
    throw new InvalidProof("countermodel", message);
  }
  const countermodel = Object.fromEntries(literals.map(({ name, negative }) => [name, !negative]));
  const shown = literals.map((p) => showFormula(p)).join(" ") || "any assignment";
  const json = { valid: false, countermodel };
  const rows: Rows = [
    ["sequent", cut(showSequent(goal))],
    ["false under", shown],
  ];
  return accepted(system, null, { headline: "not valid", rows, json });
}
