/** Labels as LaTeX that any engine compiles with its standard fonts. No text becomes a command. */
import { type Label, type Span, SYMBOLS, type SymbolName } from "./label.js";

const SPANS_PER_LINE = 64;
const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0323": "d",
  "\u0327": "c",
};
const LETTERS = commands("ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi");
const MATHEMATICS = commands(`
  αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi
  ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi
  ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ¬neg ∨lor ∧land ⊕oplus ⊥bot ⊤top →to ←gets ×times
  ·cdot ≤leq ≥geq …ldots ϵepsilon ϑvartheta ϖvarpi ϱvarrho ϕphi µmu οmathnormal{o} Αmathrm{A}
  Βmathrm{B} Εmathrm{E} Ζmathrm{Z} Ηmathrm{H} Ιmathrm{I} Κmathrm{K} Μmathrm{M} Νmathrm{N}
  Οmathrm{O} Ρmathrm{P} Τmathrm{T} Χmathrm{X}`);
/** The tonos and the diaeresis of Greek. */
const MATH_ACCENTS = commands("\u0301acute \u0308ddot");

/**
 * Shows a character that LaTeX has no command for: itself if the font has it, which takes XeTeX or
 * LuaTeX, and otherwise its code point in a box of the same width.
 */
const UNKNOWN_CHARACTER = String.raw`\providecommand*\pebbletracebox[2]{\raisebox{-.1em}{\resizebox{1em}{.85em}{%
  \fboxsep=1pt\fbox{\upshape\ttfamily\shortstack{#1\\#2}}}}}%
\ifdefined\Umathchar
  \providecommand*\pebbletracechar[3]{\iffontchar\font"#2#3 #1\else\pebbletracebox{#2}{#3}\fi}%
\else
  \providecommand*\pebbletracechar[3]{\pebbletracebox{#2}{#3}}%
\fi`;

/** The lines that must come before `body`. They need the package graphicx. */
export function definitionsFor(body: readonly string[]): string[] {
  return body.some((line) => line.includes("\\pebbletracechar")) ? [UNKNOWN_CHARACTER] : [];
}

/** The text of a file: a fragment for `\input`, or with a preamble a whole document. */
export function latexOf(fragment: readonly string[], preamble: string | false): string {
  const lines = preamble
    ? [preamble, "\\begin{document}", ...fragment, "\\end{document}"]
    : fragment;
  return `${lines.join("\n")}\n`;
}

/** For text mode. */
export function texOf(label: Label): string {
  // The value of an assignment belongs to its formula, or TeX would set no space before it.
  const inMath = label.map(({ face }, i) => face !== "words" || label[i - 1]?.text === "=");
  const pieces = label.map((span, i) => {
    if (!inMath[i]) return escaped(span.text);
    const opening = span.text === "∨" ? "$\\null" : "$";
    // TeX reads lines of a bounded length.
    const space = i % SPANS_PER_LINE === 0 ? "\n" : " ";
    return `${inMath[i - 1] ? space : opening}${mathOf(span)}${inMath[i + 1] ? "" : "$"}`;
  });
  return pieces.join("");
}

function mathOf(span: Span): string {
  const { overline, prime, subscript, superscript } = span;
  const stem = overline ? `\\overline{${stemOf(span)}}` : stemOf(span);
  const index = subscript?.replace(/[α-ω]/g, (letter) => `{${MATHEMATICS.get(letter)}}`);
  const above = superscript ? `^{${superscript}}` : prime ? "'" : "";
  return `${stem}${above}${index ? `_{${index}}` : ""}`;
}

function stemOf({ text, face }: Span): string {
  if (face === "symbol") return SYMBOLS[text as SymbolName].tex;
  if (face === "words") return escaped(text);
  if (face === "code") return `\\mbox{\\ttfamily ${escaped(text, /[A-Za-z0-9]/)}}`;
  if (/^[A-Za-z][A-Za-z\d(),]*$/.test(text)) return text.replace(/[A-Za-z]{2,}/g, "\\mathit{$&}");
  return MATHEMATICS.get(text) ?? `\\mbox{\\itshape ${escaped(text)}}`;
}

/** What is not `plain` comes from the typewriter font, which has all of ASCII in every encoding. */
function escaped(text: string, plain = /[A-Za-z0-9 (),.:;=+/*@[\]?!']/): string {
  return Array.from(text, (character) => {
    if (plain.test(character)) return character;
    const code = character.codePointAt(0) as number;
    if (character === " ") return "\\ ";
    if (character === "-") return "{-}";
    if (character === "–") return "{--}";
    return code < 0x80 ? `\\texttt{\\char${code}}` : beyondAscii(character, code);
  }).join("");
}

function beyondAscii(character: string, code: number): string {
  if (LETTERS.has(character)) return `{${LETTERS.get(character)}}`;
  const [base, ...marks] = character.normalize("NFD");
  const letter = MATHEMATICS.get(base);
  if (letter && marks.every((mark) => MATH_ACCENTS.has(mark))) {
    const accented = marks.reduce((inner, mark) => `${MATH_ACCENTS.get(mark)}{${inner}}`, letter);
    return `\\ensuremath{${accented}}`;
  }
  const [mark, ...more] = marks;
  if (/[A-Za-z]/.test(base) && mark in ACCENTS && more.length === 0) {
    // Some accents are other characters in the typewriter font.
    return `{\\rmfamily\\${ACCENTS[mark]}{${base}}}`;
  }
  const digits = code.toString(16).toUpperCase().padStart(4, "0");
  const half = digits.length >> 1;
  return `\\pebbletracechar{${character}}{${digits.slice(0, half)}}{${digits.slice(half)}}`;
}

/** Reads entries such as `αalpha`: a character, then the name of its command. */
function commands(table: string): Map<string, string> {
  const entries = table.trim().split(/\s+/);
  return new Map(entries.map((entry) => [entry[0], `\\${entry.slice(1)}`]));
}
