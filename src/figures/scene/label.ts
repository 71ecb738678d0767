/** A line of text and mathematics, in pieces that SVG and LaTeX can both set. */

export interface Span {
  readonly text: string;
  /** Prose, a mathematical name, a name shown verbatim, or one of `SYMBOLS`. */
  readonly face: "words" | "italic" | "code" | "symbol";
  readonly overline?: boolean;
  readonly prime?: boolean;
  /** ASCII letters, small Greek letters, digits, commas and round brackets. */
  readonly subscript?: string;
  /** ASCII letters, digits and commas. A span with a prime has none. */
  readonly superscript?: string;
}

export type Label = readonly Span[];

/** Each with its LaTeX and its width in em, the space around it included. */
export const SYMBOLS = {
  "∨": { tex: "\\lor", width: 1.11 },
  "=": { tex: "=", width: 1.33 },
  "/": { tex: "\\,/\\,", width: 0.83 },
  "⊥": { tex: "\\bot", width: 0.78 },
  "⋯": { tex: "{\\cdots}", width: 1.17 },
  "∗": { tex: "{\\ast}", width: 0.5 },
} as const;
export type SymbolName = keyof typeof SYMBOLS;

export function words(text: string | number): Span {
  return { text: printable(String(text)), face: "words" };
}

/** A label, or mere words. */
export type Content = Label | string | number;

export function labelOf(content: Content): Label {
  return typeof content === "object" ? content : [words(content)];
}

export function symbol(text: SymbolName): Span {
  return { text, face: "symbol" };
}

/** The label on one line, for titles and tests: `¬u_1 ∨ v_2`. */
export function plainText(label: Label): string {
  const plain = ({ text, face, overline, prime, subscript, superscript }: Span): string => {
    if (face === "symbol" && "∨=/".includes(text)) return ` ${text} `;
    const scripts = (subscript ? `_${subscript}` : "") + (superscript ? `^${superscript}` : "");
    return `${overline ? "¬" : ""}${text}${prime ? "'" : ""}${scripts}`;
  };
  return label.map(plain).join("");
}

/** Controls become their pictures: XML cannot hold them, and some would reorder the line. */
export function printable(text: string): string {
  const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Noncharacter_Code_Point}]/gu;
  return text.normalize().replace(unprintable, (control) => {
    const code = control.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}
