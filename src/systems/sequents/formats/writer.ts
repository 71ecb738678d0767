/** Writes sequent proofs: as the text that the reader takes, and for LaTeX's bussproofs. */
import { LimitError } from "../../../cdcl-model/errors.js";
import { memoized } from "../../../collections/memoized.js";
import { ByteWriter, type Output } from "../../../io/byte-writer.js";
import type { Theorem } from "../check.js";
import { type Formula, formulasOf, type Sequent, sizeOf } from "../formula.js";
import { isStructural, type Rule } from "../rules.js";

/** In leaves. The text then has up to about 1 GB. */
const MAX_TEXT_SIZE = 2 ** 26;
/** In leaves. Such a tree in one row is still narrower than TeX's largest dimension. */
const MAX_LATEX_SIZE = 600;
/** In leaves. Lines repeat their formulas, so the text of one that is no larger is made only once. */
const MAX_KEPT_SIZE = 100;

interface Notation {
  readonly signs: Readonly<Record<"or" | "and" | "dec" | "arrow", string>>;
  atom(name: string, negative: boolean): string;
}

const TEXT: Notation = {
  signs: { or: " | ", and: " & ", dec: " ", arrow: "->" },
  atom: (name, negative) => (negative ? `~${name}` : name),
};

const TEX: Notation = {
  signs: { or: " \\lor ", and: " \\land ", dec: "\\,", arrow: "\\longrightarrow" },
  atom(name, negative) {
    const [, letter, index] = /^(.)(\d*)$/.exec(name) ?? [];
    const stem = letter ?? `\\mathit{${name.replaceAll("_", "\\_")}}`;
    return `${negative ? `\\overline{${stem}}` : stem}${index ? `_{${index}}` : ""}`;
  },
};

/** What is still to be written is kept in a list, so that no depth overflows the stack. */
export function showFormula(whole: Formula, notation: Notation = TEXT): string {
  const open: (Formula | string)[] = [whole];
  const text: string[] = [];
  for (let f = open.pop(); f !== undefined; f = open.pop()) {
    if (typeof f === "string") text.push(f);
    else if (!("a" in f)) text.push(notation.atom(f.name, f.kind === "literal" && f.negative));
    else {
      const sign = notation.signs[f.kind];
      const last = f.b.kind === f.kind ? [f.b] : bracketed(f.b);
      const pieces =
        f.kind === "dec"
          ? ["(", ...bracketed(f.a), sign, f.p, sign, ...last, ")"]
          : [...bracketed(f.a), sign, ...last];
      open.push(...pieces.reverse());
    }
  }
  return text.join("");
}

function bracketed(f: Formula): (Formula | string)[] {
  return f.kind === "or" || f.kind === "and" ? ["(", f, ")"] : [f];
}

export function showSequent(
  { left, right }: Sequent,
  notation: Notation = TEXT,
  show = (f: Formula): string => showFormula(f, notation),
): string {
  return `${left.map(show).join(", ")} ${notation.signs.arrow} ${right.map(show).join(", ")}`.trim();
}

export function writeSequentProof(theorem: Theorem, output: Output): void {
  if (theorem.size > MAX_TEXT_SIZE) {
    throw new LimitError(
      `a file takes a size of ${MAX_TEXT_SIZE}, but the proof has ${theorem.size}`,
    );
  }
  const writer = new ByteWriter(output);
  writer.text(`p sequent ${theorem.system}\n`);
  for (const { variable, formula } of theorem.definitions) {
    writer.text(`${variable.name} := ${showFormula(formula)}\n`);
  }
  const kept = memoized(showFormula);
  const show = (f: Formula): string => (f.size <= MAX_KEPT_SIZE ? kept(f) : showFormula(f));
  theorem.lines.forEach((line, place) => {
    const premises = line.premises.map((premise) => ` ${premise + 1}`).join("");
    writer.inline(`${place + 1} ${line.rule}${premises}: ${showSequent(line, TEXT, show)}`);
    writer.text("\n");
  });
  writer.flush();
}

/** A whole document. A shared line is drawn for each use, and a double bar is several w and c. */
export function sequentLatex({ lines, definitions }: Theorem): string {
  let size = 0;
  const math = (sequent: Sequent): string => {
    size += sizeOf(formulasOf(sequent));
    if (size <= MAX_LATEX_SIZE) return `{$${showSequent(sequent, TEX)}$}`;
    throw new LimitError(`LaTeX takes a tree of size ${MAX_LATEX_SIZE}, but this one is larger`);
  };
  function draw(place: number): string[] {
    let line = lines[place];
    const conclusion = math(line);
    if (line.premises.length === 0) return [`\\AxiomC${conclusion}`];
    const rules: Rule[] = [line.rule];
    while (isStructural(line.rule) && isStructural(lines[line.premises[0]].rule)) {
      line = lines[line.premises[0]];
      rules.unshift(line.rule);
    }
    const label = `\\RightLabel{\\scriptsize ${[...new Set(rules)].map(labelOf).join(", ")}}`;
    const inference = line.premises.length === 1 ? "\\UnaryInfC" : "\\BinaryInfC";
    const bar = rules.length > 1 ? "\\doubleLine" : "";
    return [...line.premises.flatMap(draw), `${label}${bar}${inference}${conclusion}`];
  }
  const tree = draw(lines.length - 1);
  const axioms = definitions.map(({ variable, formula }) => {
    const axiom = math({ left: [variable], right: [formula] });
    return `\\\\[2ex] ${axiom.replace(TEX.signs.arrow, "\\leftrightarrow")}`;
  });
  return [
    "\\documentclass[border=6pt]{standalone}",
    "\\usepackage{bussproofs}",
    "\\begin{document}",
    "\\begin{tabular}{c}",
    ...tree,
    "\\DisplayProof",
    ...axioms,
    "\\end{tabular}",
    "\\end{document}\n",
  ].join("\n");
}

function labelOf(rule: Rule): string {
  return rule.replace(/^or/, "$\\lor$").replace(/^and/, "$\\land$");
}
