import fc, { type Arbitrary } from "fast-check";
import { Grid } from "../../src/tseitin/grid.js";

/** Limits on random grids. */
export interface GridConstraints {
  /** Default: 1. */
  readonly minRows?: number;
  /** Default: 1. */
  readonly minColumns?: number;
}

/** By rows: the most columns at which both procedures have at most 9,000 conflicts. */
const MAX_COLUMNS = [0, 40, 5, 3, 2];

/** Grids that are refuted in milliseconds. They shrink to the fewest rows, and then columns. */
export function grids({ minRows = 1, minColumns = 1 }: GridConstraints = {}): Arbitrary<Grid> {
  const rows = fc.integer({ min: minRows, max: MAX_COLUMNS.length - 1 });
  return fc.noBias(fc.tuple(rows, fc.nat(MAX_COLUMNS[1]))).map(([w, more]) => {
    return new Grid(w, minColumns + (more % Math.max(1, MAX_COLUMNS[w] - minColumns + 1)));
  });
}

/** `grids`, and in a third of the cases these long ones, on which a procedure recurses deeper. */
export function gridsWith(long: readonly Grid[], constraints?: GridConstraints): Arbitrary<Grid> {
  const chosen = fc.constantFrom(...long);
  return fc.noBias(
    fc.oneof({ arbitrary: grids(constraints), weight: 2 }, { arbitrary: chosen, weight: 1 }),
  );
}
