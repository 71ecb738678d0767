/**
 * Theorem 5.2 (Ben-Sasson and Nordström): a black-white pebbling from a refutation of Peb_G^⊕.
 *
 * Let D be the clauses in memory at a step that uses an axiom, and f_D the function that says for
 * which values of the vertices D is satisfiable. One variable satisfies a clause and leaves its
 * vertex free to take either value, so only the core of D bears on f_D.
 *
 * Call each period in which a vertex stays in the core a stay, and take it for a variable. Each
 * axiom that enters the core gives a Horn clause over stays. Values that satisfied all of those
 * would satisfy every f_D in turn: an inference or an erasure cannot make f_D false, and an axiom
 * does so only where its Horn clause is false. But the last D is unsatisfiable. So the Horn clauses
 * derive a stay of a sink, and we pebble that derivation in the order of the proof. A stay that is
 * used before it is derived gets a white pebble. No f_D is ever computed.
 *
 * All pebbles lie on the core, but for the one that is kept on the sink. How large is the core?
 * - In clause space S, D has at most S − 1 clauses, as the resolvent is yet to come: S − 2 vertices.
 * - While a trace of space s learns a clause, D holds at most s − 1 learned ones, the resolvent so
 *   far and an axiom: s vertices.
 * - At its last conflict, D mentions only vertices with a variable on the trail, at level 0. An axiom
 *   has two literals on each of its vertices, so a learned clause propagated the first: s vertices.
 */
import { InputError } from "../../cdcl-model/errors.js";
import { ascending } from "../../cdcl-model/view.js";
import type { AnyDag, Vertex } from "../../pebbling/dag.js";
import type { Move } from "../../pebbling/game.js";
import { type Substitution, XOR } from "../../pebbling/substitution.js";
import { lastUses, resolventsOf, usedSteps } from "../../systems/resolution/measures.js";
import type { ResolutionProof, Step } from "../../systems/resolution/proof.js";
import { Memory, type Scope } from "./core.js";

interface Stay {
  readonly vertex: Vertex;
  /** The axioms for its vertex that entered the core during it. */
  readonly rules: Rule[];
}

/** A Horn clause: a stay follows from a stay of each predecessor. */
interface Rule {
  readonly head: Stay;
  readonly premises: readonly Stay[];
  readonly step: Step;
}

/**
 * A complete black-white pebbling of the graph whose pebbling formula `proof` refutes. Its space is
 * at most the clause space less 1, and at most s + 1 for the proof of a trace of space s. Its time is
 * at most 4 moves for each use of an axiom.
 * @throws InputError if the proof is of another formula, or if one variable can force the value of f
 */
export function extractPebbling(
  dag: AnyDag,
  proof: ResolutionProof,
  f: Substitution = XOR,
): Move[] {
  checkExtractable(f);
  if (proof.root === undefined) throw new InputError("the proof does not reach the empty clause");
  const rules = derivation(dag, staysOf(dag, proof, f));
  return [...pebblingOf(dag, rules)];
}

export function checkExtractable(f: Substitution): void {
  if (!f.hasUnitClause) return;
  throw new InputError(`one variable can force the value of ${f}, so its proofs give no pebbling`);
}

/** An axiom is taken to be in memory only at the steps that use it. */
function staysOf(dag: AnyDag, proof: ResolutionProof, f: Substitution): Stay[] {
  const steps = usedSteps(proof);
  const lastUse = lastUses(proof, steps);
  const memory = new Memory();
  const scopes = new Map<Step, Scope>();
  const enter = (step: Step): void => {
    const scope = [...new Set(proof.literalsOf(step).map((literal) => f.vertexOf(literal)))];
    scopes.set(step, scope);
    memory.add(scope);
  };
  const stays = new Stays();
  for (const step of resolventsOf(proof, steps)) {
    const premises = [...new Set([proof.left(step), proof.right(step)])];
    const axioms = premises.filter((premise) => proof.isAxiom(premise));
    axioms.forEach(enter);
    if (axioms.length > 0) stays.keep(memory.core());
    for (const axiom of axioms) {
      const head = headOf(dag, proof, axiom, f);
      if (head) stays.addRule(head, dag.predecessors(head), step);
    }
    for (const premise of premises) {
      if (!proof.isAxiom(premise) && lastUse[premise] > step) continue;
      memory.delete(scopes.get(premise) as Scope);
      scopes.delete(premise);
    }
    enter(step);
  }
  return stays.withRules;
}

/** The vertex that an axiom derives. None, if it says that a sink is false. */
function headOf(
  dag: AnyDag,
  proof: ResolutionProof,
  axiom: Step,
  f: Substitution,
): Vertex | undefined {
  const literals = proof.clause(axiom);
  const vertices = [...new Set(literals.map((literal) => f.vertexOf(literal)))];
  const head = vertices.pop() ?? 0;
  if (dag.has(head)) {
    const isGoal = (): boolean =>
      f.falseAt(head).some((clause) => clause.every((literal) => literals.includes(literal)));
    if (dag.isSink(head) && isGoal()) return undefined;
    if (String(dag.predecessors(head).sort(ascending)) === String(vertices)) return head;
  }
  throw new InputError(`clause ${proof.axiomId(axiom)} is not of the graph's pebbling formula`);
}

class Stays {
  readonly withRules: Stay[] = [];
  private readonly current = new Map<Vertex, Stay>();
  private core: ReadonlyMap<Vertex, unknown> = new Map();

  /** Ends the stays of the vertices that have left the core. */
  keep(core: ReadonlyMap<Vertex, unknown>): void {
    this.core = core;
    for (const v of this.current.keys()) if (!core.has(v)) this.current.delete(v);
  }

  addRule(vertex: Vertex, predecessors: readonly Vertex[], step: Step): void {
    if (![vertex, ...predecessors].every((v) => this.core.has(v))) return;
    const head = this.of(vertex);
    const premises = predecessors.map((u) => this.of(u));
    if (head.rules.at(-1)?.premises.every((stay, i) => stay === premises[i])) return;
    if (head.rules.push({ head, premises, step }) === 1) this.withRules.push(head);
  }

  private of(vertex: Vertex): Stay {
    const stay = this.current.get(vertex) ?? { vertex, rules: [] };
    this.current.set(vertex, stay);
    return stay;
  }
}

/** One rule for each stay that a sink depends on, in the order of the proof. */
function derivation(dag: AnyDag, stays: readonly Stay[]): Rule[] {
  const reasons = new Map<Stay, Rule>();
  for (const stay of stays.toSorted((a, b) => a.vertex - b.vertex)) {
    const rule = stay.rules.find(({ premises }) => premises.every((each) => reasons.has(each)));
    if (rule) reasons.set(stay, rule);
  }
  const goal = [...reasons.keys()].find(({ vertex }) => dag.isSink(vertex));
  if (!goal) throw new InputError("the proof refutes another formula than that of the graph");
  const used = new Set([reasons.get(goal) as Rule]);
  for (const { premises } of used) for (const each of premises) used.add(reasons.get(each) as Rule);
  return [...used].sort((a, b) => a.step - b.step || a.head.vertex - b.head.vertex);
}

/** A stay has a pebble from the first rule that mentions it to the last. A source needs no rule. */
function* pebblingOf(dag: AnyDag, all: readonly Rule[]): Generator<Move> {
  const rules = all.filter(({ head, premises }) => premises.length > 0 || dag.isSink(head.vertex));
  const last = new Map<Stay, Rule>();
  for (const rule of rules) for (const stay of [rule.head, ...rule.premises]) last.set(stay, rule);
  const pebbles = new Map<Vertex, Move["colour"]>();
  function* place({ vertex }: Stay): Generator<Move> {
    if (pebbles.has(vertex)) return;
    const colour = dag.predecessors(vertex).every((u) => pebbles.has(u)) ? "black" : "white";
    pebbles.set(vertex, colour);
    yield { action: "place", colour, vertex };
  }
  function* remove({ vertex }: Stay): Generator<Move> {
    const colour = pebbles.get(vertex) as Move["colour"];
    pebbles.delete(vertex);
    yield { action: "remove", colour, vertex };
  }
  for (const rule of rules) {
    const { head, premises } = rule;
    const isWanted = last.get(head) !== rule || dag.isSink(head.vertex);
    for (const stay of premises) yield* place(stay);
    if (!isWanted || pebbles.get(head.vertex) === "white") yield* remove(head);
    if (isWanted) yield* place(head);
    for (const stay of premises) if (last.get(stay) === rule) yield* remove(stay);
  }
}
