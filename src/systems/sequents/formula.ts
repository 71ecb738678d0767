/**
 * The formulas of all the calculi (Definitions 2.1, 4.1 and 5.1 to 5.3). Each is made once and then
 * kept, so two are equal exactly if they are `===`.
 */
export type Formula = Literal | Extension | Decision | Gate;
export type Literal = Made<{ kind: "literal"; name: string; negative: boolean }>;
export type Extension = Made<{ kind: "extension"; name: string }>;
/** (a p b): if p is false then a, else b. */
export type Decision = Made<{ kind: "dec"; a: Formula; p: Literal; b: Formula }>;
export type Gate = Made<{ kind: "or" | "and"; a: Formula; b: Formula }>;

type Made<Fields> = Readonly<Fields> & {
  readonly id: number;
  /** The number of leaves. */
  readonly size: number;
  /** 0 for a leaf, 1 for a clause or term, 2 for a CNF or DNF, and so on. */
  readonly depth: number;
  /** Whether ∧ occurs in it, apart from the definitions of its extension variables. */
  readonly hasAnd: boolean;
};

/** A multiset. */
export type Cedent = readonly Formula[];
export type Side = "left" | "right";
export type Sequent = Readonly<Record<Side, Cedent>>;

const made = new Map<string, Formula>();
/** By id, for `minus`. All zero between calls. */
const tally: number[] = [];

function make<F extends Formula>(key: string, fields: Omit<F, keyof Made<unknown>>): F {
  if (!made.has(key)) {
    const parts = partsOf(fields as F);
    const size = parts.length === 0 ? 1 : sizeOf(parts);
    const depth = Math.max(0, ...parts.map((f) => f.depth + Number(f.kind !== (fields as F).kind)));
    const hasAnd = (fields as F).kind === "and" || parts.some((f) => f.hasAnd);
    made.set(key, Object.freeze({ id: tally.push(0) - 1, size, depth, hasAnd, ...fields }) as F);
  }
  return made.get(key) as F;
}

export function literal(name: string, negative = false): Literal {
  return make<Literal>(`${negative ? "-" : "+"}${name}`, { kind: "literal", name, negative });
}

export function not({ name, negative }: Literal): Literal {
  return literal(name, !negative);
}

export function extension(name: string): Extension {
  return make<Extension>(`=${name}`, { kind: "extension", name });
}

export function dec(a: Formula, p: Literal, b: Formula): Decision {
  return make<Decision>(`${a.id} ${p.id} ${b.id}`, { kind: "dec", a, p, b });
}

export function gate(kind: Gate["kind"], a: Formula, b: Formula): Gate {
  return make<Gate>(`${a.id} ${kind} ${b.id}`, { kind, a, b });
}

/** The two immediate subformulas, or none. A decision literal is not one of them. */
export function partsOf(formula: Formula): Cedent {
  return "a" in formula ? [formula.a, formula.b] : [];
}

export function sizeOf(cedent: Cedent): number {
  return cedent.reduce((sum, formula) => sum + formula.size, 0);
}

/** The difference of multisets. */
export function minus(cedent: Cedent, other: Cedent): Cedent {
  if (other.length === 0) return cedent;
  for (let i = 0; i < other.length; i++) tally[other[i].id]++;
  const rest: Formula[] = [];
  for (let i = 0; i < cedent.length; i++) {
    const { id } = cedent[i];
    if (tally[id] === 0) rest.push(cedent[i]);
    else tally[id]--;
  }
  for (let i = 0; i < other.length; i++) tally[other[i].id] = 0;
  return rest;
}

export function sequent(left: Cedent, right: Cedent): Sequent {
  return { left, right };
}

/** The sequent with these formulas on one side, and none on the other. */
export function on(side: Side, ...formulas: Cedent): Sequent {
  return side === "left" ? sequent(formulas, []) : sequent([], formulas);
}

/** New formulas stand outermost, as in the paper's rules. */
export function plus(context: Sequent, { left, right }: Sequent): Sequent {
  return sequent(left.concat(context.left), context.right.concat(right));
}

export function without(whole: Sequent, { left, right }: Sequent): Sequent {
  return sequent(minus(whole.left, left), minus(whole.right, right));
}

export function formulasOf({ left, right }: Sequent): Formula[] {
  return left.concat(right);
}

export function sameSequent(s: Sequent, t: Sequent): boolean {
  return sameCedent(s.left, t.left) && sameCedent(s.right, t.right);
}

function sameCedent(a: Cedent, b: Cedent): boolean {
  return a.length === b.length && (a.every((f, i) => f === b[i]) || minus(a, b).length === 0);
}
