/** Follows a script as far as the model allows, and improvises the rest. */
import type { Clause, ClauseId, Formula, Literal } from "../../../cdcl-model/formula.js";
import { Kernel } from "../../../cdcl-model/kernel.js";
import { MachineView } from "../../../cdcl-model/machine-view.js";
import { Rank, type Restrictions } from "../../../cdcl-model/rules.js";
import { copyOf, type Element, type Ints } from "../../../cdcl-model/trace.js";
import { BEFORE_LEVEL_0 } from "../../../cdcl-model/trail.js";
import { hashOfSet } from "../../../collections/hash.js";
import {
  Cutter,
  decisionsOf,
  type GoesOn,
  lastDecisionAt,
} from "../../../engine/driver/analysis.js";
import type { Choose } from "../../../engine/driver/random.js";
import { type Life, Run } from "./run.js";
import { type Episode, emptyEpisode, type Script, type Signature } from "./script.js";

const SAMPLES_PER_GUESS = 12;

export class Player {
  /** The time of all runs so far. */
  work = 0;
  private readonly formula: Formula;
  private readonly restrictions: Required<Restrictions>;
  private readonly choose: Choose;
  private readonly machine: MachineView;
  private readonly kernel: Kernel;
  /** By id. A deleted clause keeps its place. */
  private readonly clauses: Clause[];
  private readonly signatures: Signature[];
  private readonly cutter: Cutter;
  // The run at hand.
  private time = 0;
  private log: Element[] = [];
  private lives: Life[] = [];
  /** Those that have no end yet. */
  private inUse: Life[] = [];
  private refuted = false;
  private order: readonly Literal[] = [];
  private episodes: Episode[] = [];
  private wish = emptyEpisode();
  private cursor = 0;
  private played = emptyEpisode();

  constructor(formula: Formula, restrictions: Required<Restrictions>, choose: Choose) {
    this.formula = formula;
    this.restrictions = restrictions;
    this.choose = choose;
    this.machine = new MachineView(formula);
    this.kernel = new Kernel(this.machine, Rank.Asserting, true);
    this.clauses = [[], ...formula.clauses()];
    this.signatures = this.clauses.map(hashOfSet);
    this.cutter = new Cutter(formula.variables);
  }

  /**
   * A refutation of the formula, which must have one, or `undefined` if it passes `maxTime`.
   * @param order the decisions to try first, where the script has none
   */
  play(script: Script, maxTime: number, order: readonly Literal[] = []): Run | undefined {
    this.order = order;
    this.clear();
    const insists = this.choose(4) > 0;
    for (let next = 0; !this.refuted && this.time <= maxTime; next++) {
      [this.wish, this.cursor] = [script[next] ?? emptyEpisode(), 0];
      if (next === 0 || (this.wish.restart && this.restrictions.restarts)) this.restart(next > 0);
      const mayGuess = next >= script.length || (insists && this.wish.decisions.length > 0);
      while (!this.refuted && this.time <= maxTime && !this.follow(mayGuess, maxTime));
    }
    this.work += this.time;
    if (!this.refuted) return undefined;
    return new Run([...this.episodes, this.played], this.time, this.log, this.lives);
  }

  /** Back to the axioms. */
  private clear(): void {
    const { machine, formula } = this;
    machine.backjump(BEFORE_LEVEL_0);
    for (const id of machine.learnedClauses()) machine.delete(machine.arena.addressOf(id));
    machine.lastId = formula.clauseCount;
    this.clauses.length = this.signatures.length = formula.clauseCount + 1;
    [this.time, this.log, this.lives, this.inUse] = [0, [], [], []];
    [this.episodes, this.played, this.refuted] = [[], emptyEpisode(), false];
  }

  /**
   * Makes the wished decisions, up to a conflict. If that takes guesses, they only lead to a lemma,
   * and the wish is still open: later episodes rely on its being refuted.
   * @returns whether the wish is met, or given up
   */
  private follow(mayGuess: boolean, maxTime: number): boolean {
    const { machine } = this;
    const { decisions } = this.wish;
    const learned = this.lives.length;
    let next = 0;
    if (decisions.some((literal) => machine.positionOf(literal) < 0)) return true;
    while (this.lives.length === learned) {
      if (this.time > maxTime) return true;
      const literal = decisions[next++] ?? (mayGuess ? this.guess() : 0);
      if (literal === 0 || (next <= decisions.length && machine.positionOf(literal) < 0))
        return true;
      if (machine.positionOf(literal) === 0) this.decide(literal);
    }
    if (this.refuted) return true;
    this.episodes.push(this.played);
    this.played = emptyEpisode();
    return next <= decisions.length;
  }

  private restart(counts: boolean): void {
    if (counts) this.record({ kind: "restart" });
    this.played.restart ||= counts;
    this.machine.backjump(BEFORE_LEVEL_0);
    this.propagate();
  }

  private decide(literal: Literal): void {
    const { machine, lives } = this;
    for (const life of this.inUse) {
      if (machine.propagatedBy(life.id) > 0) continue;
      [life.end, life.learnedByEnd] = [this.log.length, lives.length];
    }
    this.inUse = this.inUse.filter(({ end }) => end === Infinity);
    for (const signature of this.wish.deleted) {
      const life = this.lifeOf(this.signatures.lastIndexOf(signature));
      if (!life || life.isDeleted || life.end === Infinity) continue;
      life.isDeleted = true;
      this.kernel.delete(life.id);
      this.played.deleted.push(signature);
      this.time++;
    }
    this.record({ kind: "decide", literal });
    this.kernel.decide(literal);
    this.propagate();
  }

  /** Falsifies a literal of the clause that is nearest to unit, among a few. It may be assigned. */
  private guess(): Literal {
    const { clauses, machine } = this;
    const first = this.order.find((literal) => machine.positionOf(literal) === 0);
    if (first) return first;
    let [best, guess] = [-Infinity, 1 + this.choose(this.formula.variables)];
    for (let sample = 0; sample < SAMPLES_PER_GUESS; sample++) {
      const clause = clauses[1 + this.choose(clauses.length - 1)];
      if (clause.some((literal) => machine.positionOf(literal) > 0)) continue;
      const open = clause.filter((literal) => machine.positionOf(literal) === 0);
      const score = clause.length - 3 * open.length;
      if (open.length > 0 && score > best) [best, guess] = [score, -open[this.choose(open.length)]];
    }
    return guess;
  }

  /** Goes on to a stable state, through any conflicts. */
  private propagate(): void {
    const { machine } = this;
    let from = machine.trailLength + 1;
    for (let { mode } = machine; mode !== "DEFAULT"; mode = machine.mode) {
      if (mode === "UNIT") {
        const reason = this.preferred(machine.watches.unitIds());
        this.kernel.propagate(this.forcedBy(reason), reason);
        continue;
      }
      const conflict = this.preferred(machine.watches.falsifiedIds());
      this.recordCausesOf(conflict, from);
      this.refuted = mode === "UNSAT";
      if (this.refuted) return;
      this.learn(conflict);
      from = machine.trailLength + 1;
    }
    for (let at = from; at <= machine.trailLength; at++) this.recordPropagation(at);
  }

  /** The next that the script wishes for, or else one that gives a conflict, or else any. */
  private preferred(ids: Ints): ClauseId {
    const { clauses } = this.wish;
    for (let i = 0; i < clauses.length; i++) {
      const at = (this.cursor + i) % clauses.length;
      for (const id of ids) {
        if (this.signatures[id] !== clauses[at]) continue;
        this.cursor = at + 1;
        return id;
      }
    }
    const any = ids[this.choose(ids.length)];
    const literal = ids.length > 1 ? this.forcedBy(any) : 0;
    return (literal && ids.find((id) => this.forcedBy(id) === -literal)) || any;
  }

  private forcedBy(id: ClauseId): Literal {
    return this.machine.watches.forcedBy(this.machine.arena.addressOf(id));
  }

  /** Propagations that the conflict does not need are left out, as the backjump would erase them. */
  private recordCausesOf(conflict: ClauseId, from: number): void {
    const { machine } = this;
    const pivots = this.cutter.causes(machine, conflict, from);
    for (let i = pivots.length - 1; i >= 0; i--)
      this.recordPropagation(machine.positionOf(pivots[i]));
    this.use(conflict);
  }

  private learn(conflict: ClauseId): void {
    const { machine, played } = this;
    const cut = this.cutter.cut(machine, conflict, lastDecisionAt(machine), this.isWished);
    const [literals, chain] = [copyOf(cut.literals), copyOf(cut.chain)];
    for (const pivot of this.cutter.pivots) played.pivots.push(Math.abs(pivot));
    if (played.decisions.length === 0) played.decisions = decisionsOf(machine);

    const id = this.clauses.push(literals) - 1;
    this.signatures.push(hashOfSet(literals));
    const life = { id, end: Infinity, learnedByEnd: 0, isDeleted: false };
    this.lives.push(life);
    this.inUse.push(life);
    this.kernel.learn(id, literals, chain);
    this.record({ kind: "learn", id, literals, chain });
    this.time += 2 * chain.length - 1;
  }

  /** The script may have resolved on more than 1UIP does, where the scheme allows it. */
  private readonly isWished: GoesOn = (atUip, position) => {
    const { scheme } = this.restrictions;
    const isFree = scheme !== "1uip" && (atUip || scheme !== "uip");
    return isFree && this.wish.pivots.includes(Math.abs(this.machine.literalAt(position)));
  };

  private recordPropagation(position: number): void {
    const reason = this.machine.reasonAt(position) as ClauseId;
    this.record({ kind: "propagate", literal: this.machine.literalAt(position), reason });
    this.use(reason);
  }

  private record(element: Element): void {
    this.log.push(element);
    this.time++;
  }

  private use(id: ClauseId): void {
    this.played.clauses.push(this.signatures[id]);
    const life = this.lifeOf(id);
    if (!life || life.end === Infinity) return;
    life.end = Infinity;
    this.inUse.push(life);
  }

  private lifeOf(id: ClauseId): Life | undefined {
    return this.formula.clauseCount < id
      ? this.lives[id - this.formula.clauseCount - 1]
      : undefined;
  }
}
