import type { ClauseId, Formula, Literal } from "../../cdcl-model/formula.js";
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import { Kernel } from "../../cdcl-model/kernel.js";
import { MachineView } from "../../cdcl-model/machine-view.js";
import type { Measures } from "../../cdcl-model/measures.js";
import { Breach, Rank } from "../../cdcl-model/rules.js";
import { copyOf, type Element, feed, type Ints } from "../../cdcl-model/trace.js";
import { BEFORE_LEVEL_0 } from "../../cdcl-model/trail.js";
import { StateTable } from "../../collections/state-table.js";
import { Analyser, type Analysis, type LearningScheme } from "../../engine/driver/analysis.js";
import type { Tag } from "../../engine/driver/commands.js";
import type { Choose } from "../../engine/driver/random.js";
import type { Keeper, Solver } from "../../engine/driver/solver.js";
import { explain, IllegalTrace } from "../../systems/cdcl/explain.js";
import { keyOfSet } from "./key.js";
import { Detail, type Entry, type History, type Learned, type Run } from "./run.js";

/**
 * A solver that can go on from any run that it has made. The interpreter's kernel judges each
 * element, on one machine that is moved from run to run.
 */
export class RunSolver implements Solver, Keeper {
  readonly view: MachineView;
  readonly cutter: Analyser;
  /** The run without elements. */
  readonly start: Run;
  private readonly kernel: Kernel;
  private readonly choose: Choose;
  private readonly names = new StateTable();
  private readonly tags = new Map<Tag, number>();
  private readonly scratch = new IntBuffer();
  // What the machine holds. These lists are shared with runs, and never changed.
  private trail: readonly Entry[] = [];
  private clauses: readonly Learned[] = [];
  private history: History | undefined;

  constructor(formula: Formula, restarts: boolean, scheme: LearningScheme, choose: Choose) {
    this.view = new MachineView(formula);
    this.kernel = new Kernel(this.view, Rank.Asserting, restarts);
    this.cutter = new Analyser(formula.variables, scheme, choose);
    this.choose = choose;
    this.start = this.runAfter({ vague: Detail.None, guard: undefined });
  }

  /** Takes the machine back to what it has in common with the run, and replays the rest. */
  resume(run: Run): void {
    const { view: machine, kernel } = this;
    const { trail } = run;
    if (trail !== this.trail || run.learned !== this.clauses) this.rewind(run);
    for (let i = machine.trailLength; i < trail.length; i++) {
      if (trail[i].reason === 0) kernel.decide(trail[i].literal);
      else kernel.propagate(trail[i].literal, trail[i].reason);
    }
    machine.lastId = run.lastId;
    machine.reducing = run.reducing;
    machine.widestScheme = run.scheme;
    copyMeasures(run.measures, machine.measures);
    this.trail = trail;
    this.clauses = run.learned;
    this.history = run.history;
  }

  /** The run that was resumed, with the moves since. */
  runAfter({ vague, guard }: Pick<Run, "vague" | "guard">): Run {
    const { trail, clauses: learned, history } = this;
    const { lastId, reducing, widestScheme: scheme } = this.view;
    const measures = { ...this.view.measures };
    return { trail, learned, lastId, reducing, measures, scheme, history, vague, guard };
  }

  hasNoChoice(): boolean {
    const { mode } = this.view;
    return mode === "UNIT" ? this.view.unitClauses().length === 1 : mode !== "CONFLICT";
  }

  decide(literal: Literal): void {
    this.judge({ kind: "decide", literal });
    this.extend({ literal, reason: 0, name: 0, isVague: false });
  }

  delete(id: ClauseId): void {
    this.judge({ kind: "delete", id });
    this.clauses = this.clauses.filter((each) => each.id !== id);
  }

  restart(): void {
    this.judge({ kind: "restart" });
    this.trail = [];
  }

  propagate(): void {
    const reason = this.pick(this.view.unitClauses());
    this.assign(this.forcedBy(reason), reason);
  }

  propagateOnly(literal: Literal, admits: (reason: ClauseId) => boolean): boolean {
    const ids = this.view.unitClauses().filter((id) => this.forcedBy(id) === literal && admits(id));
    if (ids.length > 0) this.assign(literal, this.pick(ids));
    return ids.length > 0;
  }

  pick(ids: Ints): ClauseId {
    return ids[this.choose(ids.length)];
  }

  analyse(conflicts: Ints = this.view.falsifiedClauses()): Analysis {
    return this.cutter.analyse(this.view, this.pick(conflicts));
  }

  learn(analysis: Analysis): ClauseId {
    const id = this.view.lastId + 1;
    const [literals, chain] = [copyOf(analysis.literals), copyOf(analysis.chain)];
    this.judge({ kind: "learn", id, literals, chain });
    const name = this.nameOf(literals);
    this.clauses = [...this.clauses, { id, literals, name, tag: undefined, taggedName: name }];
    this.assign(literals[literals.length - 1], id);
    return id;
  }

  /** Not by `map`, whose arrays are of two kinds in V8, so that it compiles all their readers again. */
  learned(id: ClauseId, tag: Tag | undefined): void {
    if (tag === undefined) return;
    this.clauses = Array.from(this.clauses, (each) =>
      each.id === id ? this.tagged(each, tag) : each,
    );
  }

  release(tag: Tag): void {
    this.clauses = Array.from(this.clauses, (each) =>
      each.tag === tag ? this.tagged(each) : each,
    );
  }

  forgetSpent(): void {
    for (const { id, tag } of this.clauses) {
      if (tag === undefined && this.view.propagatedBy(id) === 0) this.delete(id);
    }
  }

  private tagged({ id, literals, name }: Learned, tag?: Tag): Learned {
    if (tag === undefined) return { id, literals, name, tag, taggedName: name };
    const number = this.tags.get(tag) ?? this.tags.size + 1;
    this.tags.set(tag, number);
    // No clause has a 0.
    return { id, literals, name, tag, taggedName: this.nameOf([-number, 0, name]) };
  }

  /** Leaves the machine with the run's clauses, and with a start of its trail. */
  private rewind({ trail, learned }: Run): void {
    const { view: machine, clauses, scratch } = this;
    let common = 0;
    while (common < clauses.length && isSameClause(clauses[common], learned[common])) common++;
    let level = this.levelInCommon(trail);
    // A new clause is watched at its last two literals, so they must be unassigned.
    for (let i = common; i < learned.length; i++) {
      const { literals } = learned[i];
      level = Math.min(level, this.levelBefore(literals.at(-1)), this.levelBefore(literals.at(-2)));
    }
    machine.backjump(level);
    for (let i = common; i < clauses.length; i++) {
      machine.delete(machine.arena.addressOf(clauses[i].id));
    }
    for (let i = common; i < learned.length; i++) {
      scratch.clear();
      const { id, literals } = learned[i];
      for (let at = literals.length - 1; at >= 0; at--) scratch.push(literals[at]);
      machine.addClause(id, scratch.data, scratch.length);
    }
  }

  /** The last level at which the literal is still unassigned. A clause of one lacks a second. */
  private levelBefore(literal: Literal | undefined): number {
    if (literal === undefined) return BEFORE_LEVEL_0;
    const position = Math.abs(this.view.positionOf(literal));
    return position === 0 ? this.view.level : this.view.levelAt(position) - 1;
  }

  /** The last level that both trails have whole, and go on from. */
  private levelInCommon(other: readonly Entry[]): number {
    const { trail } = this;
    let level = BEFORE_LEVEL_0;
    for (let i = 0; i < trail.length && trail[i].reason === other[i]?.reason; i++) {
      if (trail[i].reason === 0) level++;
      if (trail[i].literal !== other[i].literal) break;
    }
    return level;
  }

  private forcedBy(id: ClauseId): Literal {
    return this.view.watches.forcedBy(this.view.arena.addressOf(id));
  }

  private assign(literal: Literal, reason: ClauseId): void {
    this.judge({ kind: "propagate", literal, reason });
    const isAxiom = this.view.formula.isAxiom(reason);
    const name = isAxiom
      ? reason
      : (this.clauses.findLast(({ id }) => id === reason) as Learned).name;
    this.extend({ literal, reason, name, isVague: false });
  }

  /** Follows the machine, whose last assignment this is. */
  private extend(entry: Entry): void {
    const length = this.view.trailLength;
    const trail = new Array<Entry>(length);
    for (let i = 0; i < length - 1; i++) trail[i] = this.trail[i];
    trail[length - 1] = entry;
    this.trail = trail;
  }

  private judge(element: Element): void {
    try {
      feed(this.kernel, element);
    } catch (error) {
      if (error instanceof Breach) throw new IllegalTrace(explain(this.view, element, error.fault));
      throw error;
    }
    this.history = { element, before: this.history };
  }

  /** A number for each set, above the ids of the axioms. */
  private nameOf(set: Ints): number {
    return this.view.formula.clauseCount + this.names.nodeOf(keyOfSet(set));
  }
}

function isSameClause(clause: Learned, other: Learned | undefined): boolean {
  return clause.id === other?.id && clause.name === other.name;
}

/** `Object.assign` would take a tenth of the search's time. */
function copyMeasures(from: Readonly<Measures>, to: Measures): void {
  to.time = from.time;
  to.space = from.space;
  to.decisions = from.decisions;
  to.propagations = from.propagations;
  to.learned = from.learned;
  to.deletions = from.deletions;
  to.restarts = from.restarts;
  to.resolutions = from.resolutions;
}
