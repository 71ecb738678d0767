/** The formulas have the clauses of their definitions, no fewer and no more. */
import fc from "fast-check";
import type { Clause } from "../../src/cdcl-model/formula.js";
import { pairs, upTo } from "../../src/collections/ranges.js";
import { pigeonholeFormula, relativizedPigeonholeFormula } from "../../src/formulas/pigeonhole.js";
import { AnyDag } from "../../src/pebbling/dag.js";
import { pebblingFormula, plainPebblingFormula } from "../../src/pebbling/formula.js";
import { Substitution } from "../../src/pebbling/substitution.js";
import { diagonalGridOfFamily } from "../../src/tseitin/diagonal-grid.js";
import { tseitinFormula } from "../../src/tseitin/formula.js";
import { Grid } from "../../src/tseitin/grid.js";
import type { Multigraph } from "../../src/tseitin/multigraph.js";
import { type Claim, defineClaim, ensure, spend } from "../claim.js";
import { ensureClauses, multiplied, parityCnf, variablesOf } from "../definitions.js";
import { anyDags } from "../generators/dags.js";
import { GRAPHS, paired, rungs } from "../generators/families.js";
import { between } from "../generators/numbers.js";
import { tested } from "../saboteur.js";
import { graphWitness } from "../witnesses.js";

/** Each by the number of its k variables that are true. */
const FUNCTIONS: Record<string, (ones: number, k: number) => boolean> = {
  xor: (ones) => ones % 2 === 1,
  or: (ones) => ones > 0,
  neq: (ones, k) => ones > 0 && ones < k,
  maj: (ones, k) => 2 * ones >= k,
};

const substitutions = defineClaim<[k: number, seed: number]>({
  id: "substitutions",
  place: "Beyond Elffers et al., Section 5",
  statement:
    "for XOR, OR, not-all-equal, majority and truth tables, the two CNFs are true exactly where f and ¬f are",
  runs: 12,
  instances: fc.tuple(between(2, 5), fc.nat()),
  grown: (size) => [size + 1, 12_345],
  work: 200_000,
  check([k, seed]) {
    const rows = upTo(2 ** k).map((row) => [...(row - 1).toString(2).padStart(k, "0")].map(Number));
    const tables = Object.entries(FUNCTIONS).map(([name, f]): [string, boolean[]] => {
      return [`${name}:${k}`, rows.map((row) => f(row.filter(Boolean).length, k))];
    });
    const bits = rows.map((_, i) => i === 1 || (i > 1 && (seed + i * i) % 7 < 3));
    for (const [name, table] of [
      ...tables,
      [`table:${bits.map(Number).join("")}`, bits] as const,
    ]) {
      const { whenTrue, whenFalse } = Substitution.parse(name);
      for (const [i, row] of rows.entries()) {
        const holds = (clause: Clause): boolean =>
          clause.some((x) => row[Math.abs(x) - 1] === Number(x > 0));
        const isRight = whenTrue.every(holds) === table[i] && whenFalse.every(holds) !== table[i];
        ensure(isRight, `${name} is wrong at ${row.join("")}`);
      }
    }
    spend(4 ** k);
  },
});

const pebbling = defineClaim<[AnyDag, string]>({
  id: "pebbling-formulas",
  place: "Elffers et al., Section 5",
  statement:
    "Peb says that each vertex is true if its predecessors are, and that each sink is false; Peb[f] says the same of f",
  runs: 40,
  instances: fc.tuple(anyDags(4), fc.constantFrom("xor:2", "xor:3", "or:3", "neq:3", "maj:3")),
  grown: {
    ...paired(GRAPHS, "xor:2"),
    "in-degree 3": (size) => [new AnyDag(rungs(size, 3)), "neq:3"],
    "many sinks": (size) => [new AnyDag([[], ...upTo(size).map(() => [1])]), "maj:3"],
    "one wide vertex": (d) => [new AnyDag(rungs(1, d)), "or:2"],
  },
  work: 30_000,
  check([dag, name]) {
    const vertices = upTo(dag.size);
    const used = new Set(vertices.flatMap((v) => dag.predecessors(v)));
    const plain = [
      ...vertices.map((v) => [v, ...dag.predecessors(v).map((u) => -u)]),
      ...vertices.filter((v) => !used.has(v)).map((z) => [-z]),
    ];
    ensureClauses(plainPebblingFormula(dag), plain);
    const f = Substitution.parse(name);
    const cnfOf = (v: number): Clause[] =>
      (v > 0 ? f.whenTrue : f.whenFalse).map((clause) =>
        clause.map((x) => x + Math.sign(x) * f.arity * (Math.abs(v) - 1)),
      );
    const substituted = plain.flatMap((clause) => multiplied(...clause.map(cnfOf)));
    ensureClauses(tested(pebblingFormula)(dag, f), substituted);
  },
  witness: ([dag, name]) => graphWitness(dag, "formula pebbling", ` --substitute ${name}`),
});

function ensureGrid(w: number, l: number): void {
  const formula = tested(tseitinFormula)(new Grid(w, l));
  const variable = variablesOf(formula);
  const edges = (kind: string, i: number, j: number, exists: boolean): number[] =>
    exists ? [variable(kind, i, j), variable(`${kind}'`, i, j)] : [];
  const clauses = upTo(w * l).flatMap((vertex) => {
    const [i, j] = [vertex % w, Math.floor((vertex - 1) / w)];
    const vertical = [...edges("ev", i - 1, j, i > 0), ...edges("ev", i, j, i < w - 1)];
    const horizontal = [...edges("eh", i, j - 1, j > 0), ...edges("eh", i, j, j < l - 1)];
    return parityCnf([...vertical, ...horizontal], Number(i + j === 0));
  });
  ensureClauses(formula, clauses);
}

/** Its edges join the vertices that are diagonal neighbours in the plane, each pair once. */
function ensureDiagonalGrid(w: number, l: number): void {
  const graph = diagonalGridOfFamily(`diagonal-grid:${w}x${l}`) as Multigraph;
  const edges = [...graph.edges()];
  const placeOf = (v: number): number[] => {
    const [row, column] = String(graph.nameOf?.(v)).split(",").map(Number);
    return [2 * row - (column % 2), column];
  };
  const isDiagonal = ([u, v]: readonly number[]): boolean =>
    placeOf(u).every((each, axis) => Math.abs(each - placeOf(v)[axis]) === 1);
  const distinct = new Set(edges.filter(isDiagonal).map(String)).size;
  ensure(distinct === edges.length && distinct === 2 * w * (l - 1), "it is no diagonal grid");
  const incident = upTo(graph.size).map((): number[] => []);
  for (const [i, ends] of edges.entries()) for (const v of ends) incident[v - 1].push(i + 1);
  const odd = upTo(graph.size).filter((v) => v % 3 === 0);
  const clauses = incident.flatMap((each, i) => parityCnf(each, Number((i + 1) % 3 === 0)));
  ensureClauses(tseitinFormula(graph, odd), clauses);
}

const tseitin = defineClaim<[w: number, l: number]>({
  id: "definition-6.1",
  place: "Elffers et al., Definition 6.1",
  statement:
    "a Tseitin formula has the parity constraint of each vertex, on the grid with double edges and on the diagonal grid",
  runs: 8,
  instances: fc.tuple(between(1, 4), between(2, 5)),
  grown: {
    "one row": (size) => [1, size + 1],
    "two rows": (size) => [2, size + 1],
    "two columns": (w) => [w, 2],
    squares: (size) => [size, size + 1],
  },
  work: 30_000,
  check([w, l]) {
    ensureGrid(w, l);
    ensureDiagonalGrid(w, l);
  },
});

const pigeons = defineClaim<[k: number, n: number]>({
  id: "pigeonhole-formulas",
  place: "Haken; Atserias, Lauria and Nordström",
  statement:
    "PHP sends k pigeons to n holes, no two to one; RPHP sends them to n places, and those in use on to k − 1 holes",
  runs: 12,
  instances: fc.tuple(between(1, 6), between(1, 6)),
  grown: { pigeons: (k) => [k, 3], holes: (n) => [3, n], both: (n) => [n + 1, n] },
  work: 60_000,
  check([k, n]) {
    const [plain, relativized] = [pigeonholeFormula(k, n), relativizedPigeonholeFormula(k, n)];
    const into = (p: (pigeon: number, hole: number) => number): Clause[] => [
      ...upTo(k).map((i) => upTo(n).map((j) => p(i, j))),
      ...upTo(n).flatMap((j) => [...pairs(k)].map(([a, b]) => [-p(a, j), -p(b, j)])),
    ];
    const [x, y] = [plain, relativized].map(variablesOf);
    ensureClauses(plain, into(x.bind(null, "p")));
    const [p, q, r] = ["p", "q", "r"].map((name) => y.bind(null, name));
    ensureClauses(relativized, [
      ...into(p),
      ...upTo(n).flatMap((v) => upTo(k).map((u) => [-p(u, v), r(v)])),
      ...upTo(n).map((v) => [-r(v), ...upTo(k - 1).map((w) => q(v, w))]),
      ...[...pairs(n)].flatMap(([a, b]) =>
        upTo(k - 1).map((w) => [-r(a), -r(b), -q(a, w), -q(b, w)]),
      ),
    ]);
  },
});

export const claims: readonly Claim[] = [substitutions, pebbling, tseitin, pigeons];
