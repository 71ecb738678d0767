/** Puts rows in order, and names each series by the settings in which it differs from the others. */
import { flagOf } from "../entries/options.js";
import { FORMULA_OF, METHODS } from "./methods.js";
import { keyOf, POINT_COLUMNS, type Point, type Row } from "./rows.js";

type Setting = keyof Point;

/** These are in every label, in a title, or in none. */
const NO_SETTINGS: readonly Setting[] = ["method", "instance", "robust", "seed", "decide"];

export function groupBy<T, Key>(items: readonly T[], keyFor: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const natural = new Intl.Collator("en", { numeric: true });

/** An order that does not depend on which worker or shard was first. */
export function inOrder(rows: readonly Row[]): Row[] {
  const keyed = rows.map((row) => ({ row, key: keyOf(row) }));
  const rank = ({ method }: Row): number => METHODS.indexOf(method);
  keyed.sort(
    (a, b) =>
      rank(a.row) - rank(b.row) ||
      natural.compare(a.row.method, b.row.method) ||
      natural.compare(a.row.options ?? "", b.row.options ?? "") ||
      natural.compare(a.key, b.key),
  );
  return keyed.map(({ row }) => row);
}

/** @param along the settings that move a run along its series */
export function labeller(rows: readonly Row[], along: readonly Setting[]): (row: Row) => string {
  const settings = POINT_COLUMNS.filter((each) => ![...NO_SETTINGS, ...along].includes(each));
  const telling = new Map<string, Setting[]>();
  for (const [method, same] of groupBy(rows, (row) => row.method)) {
    const varies = (setting: Setting): boolean => {
      const values = new Set(same.map((row) => row[setting]));
      // A parameter is absent where its policy is, and the policy tells those rows apart.
      if (!["tree", "budget", "maxSpace", "options"].includes(setting)) values.delete(undefined);
      return values.size > 1;
    };
    telling.set(method, settings.filter(varies));
  }
  const sources = new Set(
    rows.flatMap(({ options }) => new URLSearchParams(options).getAll(FORMULA_OF)),
  );
  const namesSource = sources.size > 1;
  return (row) => {
    const shown = telling.get(row.method)?.filter((setting) => row[setting] !== undefined) ?? [];
    const pairs = shown.flatMap((setting): [string, unknown][] =>
      setting === "options" ? [...new URLSearchParams(row.options)] : [[setting, row[setting]]],
    );
    const words = pairs
      .filter(([name]) => namesSource || name !== FORMULA_OF)
      .map(([name, value]) => `${wordFor(name)} ${value}`);
    return [row.decide ? `${row.method} (${row.decide})` : row.method, ...words].join(", ");
  };
}

/** The flag that sets it, without the hyphens in front. */
function wordFor(setting: string): string {
  return setting === "restartPolicy" ? "restarts" : flagOf(setting).replace(/^-+/, "");
}

/** `r(pyramid:4)` if the formula is that of the robust graph. */
export function titleOf(instance: string, { robust }: Row): string {
  return robust ? `r(${instance})` : instance;
}
