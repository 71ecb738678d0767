/**
 * Pebbling formulas (Ben-Sasson and Wigderson; Section 5 of the paper). Every source is true, truth
 * passes from the predecessors of a vertex to the vertex, and every sink is false.
 */
import { LimitError } from "../cdcl-model/errors.js";
import {
  type Clause,
  ClauseList,
  checkVariableCount,
  Formula,
  type Literal,
  type Names,
} from "../cdcl-model/formula.js";
import { IntBuffer } from "../cdcl-model/int-buffer.js";
import type { AnyDag, Vertex } from "./dag.js";
import { MAX_LITERALS, type Substitution, XOR } from "./substitution.js";

/** Peb_G, with the variable v for vertex v. */
export function plainPebblingFormula(dag: AnyDag): Formula {
  function* clauses(): Generator<Clause> {
    for (const v of dag.vertices()) yield [v, ...dag.predecessors(v).map((u) => -u)];
    for (const z of dag.sinks) yield [-z];
  }
  return new Formula(dag.size, clauses(), stemsOf(dag));
}

/**
 * Peb_G[f], where "v is true" reads f(v₁, …, v_k) = 1, on the variables k(v − 1) + 1 to kv. By
 * default that is Peb_G^⊕, with v₁ ⊕ v₂.
 * @throws LimitError before anything is built, if the formula is too large
 */
export function pebblingFormula(dag: AnyDag, f: Substitution = XOR): Formula {
  checkVariableCount(f.arity * dag.size);
  const list = new ClauseList(f.arity * dag.size, ...checkedSize(dag, f));
  const axioms: Pattern[] = [];
  for (let v = 1; v <= dag.size; v++) {
    const degree = dag.inDegreeOf(v);
    axioms[degree] ??= new Pattern(f, f.whenTrue, degree);
    axioms[degree].addTo(list, dag, v);
  }
  const isFalse = new Pattern(f, f.whenFalse, 0);
  for (const z of dag.sinks) isFalse.addTo(list, dag, z);
  return new Formula(f.arity * dag.size, list, namesOf(dag, f));
}

/** "`head` holds at a vertex, or one of its predecessors is false", for any vertex of one in-degree. */
class Pattern {
  private readonly arity: number;
  private readonly degree: number;
  /** The variables of the vertex, and then those of each predecessor, count from 1. */
  private readonly clauses = new IntBuffer();
  /** What each literal of `clauses` stands for now. The middle is 0, which ends a clause. */
  private readonly images: Int32Array;

  constructor(f: Substitution, head: readonly Clause[], degree: number) {
    this.arity = f.arity;
    this.degree = degree;
    this.images = new Int32Array(2 * f.arity * (degree + 1) + 1);
    const cnfs = [head, ...Array.from({ length: degree }, (_, i) => f.falseAt(i + 2))];
    // Each way to take a clause from each.
    const picks = cnfs.map(() => 0);
    for (let place = 0; place >= 0; ) {
      for (let i = 0; i <= degree; i++) for (const x of cnfs[i][picks[i]]) this.clauses.push(x);
      this.clauses.push(0);
      place = degree;
      while (place >= 0 && ++picks[place] === cnfs[place].length) picks[place--] = 0;
    }
  }

  addTo(list: ClauseList, dag: AnyDag, v: Vertex): void {
    const { arity, images } = this;
    const middle = images.length >> 1;
    for (let i = 0, x = 1; i <= this.degree; i++) {
      const u = i === 0 ? v : dag.predecessor(v, i - 1);
      for (let variable = arity * (u - 1) + 1; variable <= arity * u; variable++, x++) {
        images[middle + x] = variable;
        images[middle - x] = -variable;
      }
    }
    const { data, length } = this.clauses;
    for (let i = 0; i < length; i++) {
      if (data[i] === 0) list.end();
      else list.add(images[middle + data[i]]);
    }
  }
}

/** `u1`, or `v12_1`. They are mostly asked for in order, so the last stem is kept. */
function namesOf(dag: AnyDag, f: Substitution): Names {
  const stemOf = stemsOf(dag);
  let [vertex, stem] = [0, ""];
  return (variable) => {
    if (f.vertexOf(variable) !== vertex) {
      vertex = f.vertexOf(variable);
      stem = stemOf(vertex);
      if (!/^\p{L}+$/u.test(stem)) stem += "_";
    }
    return `${stem}${1 + ((variable - 1) % f.arity)}`;
  };
}

function checkedSize(dag: AnyDag, f: Substitution): [literals: number, clauses: number] {
  const [heads, tails] = [f.whenTrue, f.whenFalse].map((cnf) => ({
    count: cnf.length,
    width: cnf.flat().length / cnf.length,
  }));
  let clauses = dag.sinks.length * tails.count;
  let literals = clauses * tails.width;
  for (let v = 1; v <= dag.size; v++) {
    const degree = dag.inDegreeOf(v);
    const count = heads.count * tails.count ** degree;
    clauses += count;
    literals += count * (heads.width + degree * tails.width);
  }
  // The paper's own formula is linear in the graph, which has its limit.
  if (literals <= MAX_LITERALS || isPaperCase(dag, f)) return [Math.round(literals), clauses];
  const shown = (count: number): string =>
    count < 1e15 ? String(Math.round(count)) : "more than 1e15";
  throw new LimitError(
    `with ${f} and in-degree ${dag.inDegree} the formula has ${shown(clauses)} clauses and ` +
      `${shown(literals)} literals, and the limit is ${MAX_LITERALS} literals`,
  );
}

/** XOR of two, and in-degree at most 2. */
export function isPaperCase(dag: AnyDag, f: Substitution): boolean {
  return dag.inDegree <= 2 && String(f) === String(XOR);
}

/** The vertex of a literal of Peb_G^⊕. */
export function vertexOf(literal: Literal): Vertex {
  return XOR.vertexOf(literal);
}

/** A variable named `12` could be taken for a literal, so it gets a prefix that keeps it distinct. */
function stemsOf(dag: AnyDag): (v: Vertex) => string {
  let prefix: string | undefined;
  return (v) => {
    const name = dag.nameOf(v);
    if (!/^\d/.test(name)) return name;
    prefix ??= freePrefix(dag);
    return prefix + name;
  };
}

function freePrefix(dag: AnyDag): string {
  const names = dag.labels.name ? dag.map((v) => dag.nameOf(v)) : [];
  const taken = new Set(names.map((name) => /^(v+)\d/.exec(name)?.[1]));
  let prefix = "v";
  while (taken.has(prefix)) prefix += "v";
  return prefix;
}
