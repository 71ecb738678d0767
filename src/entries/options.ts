/** The options of an entry, as data, so that a command line, a sweep and a form can each offer them. */
import { InputError } from "../cdcl-model/errors.js";

export type OptionSpec = {
  readonly help: string;
  /** Names of options that cannot be given with this one. */
  readonly conflicts?: readonly string[];
} & (
  | { readonly type: "flag"; readonly default?: boolean }
  | { readonly type: "number"; readonly default?: number; readonly least?: number }
  | { readonly type: "choice"; readonly default?: string; readonly choices: readonly string[] }
  | { readonly type: "text" | "file"; readonly default?: string }
  | { readonly type: "list" | "words"; readonly default?: undefined }
);

/** By name in camel case: `asPrinted` is `--as-printed`, and a flag that is on is `--no-…`. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;
export type OptionValue = boolean | number | string | readonly string[];
export type Settings = Readonly<Record<string, OptionValue | undefined>>;

interface Values {
  flag: boolean;
  number: number;
  text: string;
  file: string;
  list: string[];
  words: string[];
}

type ValueOf<Spec extends OptionSpec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Values[Exclude<Spec["type"], "choice">];

/** The values that an entry gets for its options. */
export type OptionsOf<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]: Specs[Name] extends { default: OptionValue }
    ? ValueOf<Specs[Name]>
    : ValueOf<Specs[Name]> | undefined;
};

export function flagOf(name: string): string {
  if (name.length === 1) return `-${name}`;
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** `1e9` and `1_000` are allowed. */
export function parseWholeNumber(text: string, least = 0): number {
  const value = /^\d[\d_]*(e\d+)?$/.test(text) ? Number(text.replaceAll("_", "")) : Number.NaN;
  if (Number.isFinite(value) && value >= least) return value;
  throw new InputError(`It must be a whole number, at least ${least}.`);
}

export function parseChoice(text: string, choices: readonly string[]): string {
  if (choices.includes(text)) return text;
  throw new InputError(`Allowed choices are ${choices.join(", ")}.`);
}

export function parseOption(spec: OptionSpec, text: string): OptionValue {
  switch (spec.type) {
    case "flag":
      return parseChoice(text, ["true", "false"]) === "true";
    case "number":
      return parseWholeNumber(text, spec.least);
    case "choice":
      return parseChoice(text, spec.choices);
    case "list":
      return text.split(",");
    case "words":
      return text.split(" ");
    default:
      return text;
  }
}

/** Runs a parser, and says what it was parsing if it refuses. */
export function parsing<T>(what: string, text: string, parse: (text: string) => T): T {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof InputError) error.message = `${what} cannot be ${text}. ${error.message}`;
    throw error;
  }
}

export function withDefaults(specs: OptionSpecs, given: Settings): Settings {
  const filled = Object.entries(specs).map(([name, spec]) => [name, given[name] ?? spec.default]);
  return { ...given, ...Object.fromEntries(filled) };
}
