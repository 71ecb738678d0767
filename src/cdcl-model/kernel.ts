/**
 * The rules of the model on typed arrays. An illegal element is refused under the name of its rule,
 * and changes nothing.
 *
 * This file and all that it uses are compiled twice: to JavaScript, and for long traces to
 * WebAssembly. So they keep to the small language that scripts/lower.js allows. The methods of
 * the inner loops are arrow functions, as V8 compiles their `this` as a constant.
 */
import { ChainChecker } from "./chain-checker.js";
import { type ClauseId, isLiteral, type Literal } from "./formula.js";
import type { Machine } from "./machine.js";
import { Rank, refuse } from "./rules.js";
import type { Ints, Verdict } from "./trace.js";
import { BEFORE_LEVEL_0 } from "./trail.js";

export class Kernel {
  private readonly machine: Machine;
  private readonly chains: ChainChecker;
  private readonly scheme: Rank;
  private readonly restarts: boolean;

  constructor(machine: Machine, scheme: Rank, restarts: boolean) {
    this.machine = machine;
    this.chains = new ChainChecker(machine);
    this.scheme = scheme;
    this.restarts = restarts;
  }

  readonly decide = (literal: Literal): void => {
    const { machine } = this;
    this.needsStable();
    this.needsLiteral(literal);
    if (machine.trail.positionOf(literal) !== 0) refuse("decide-assigned", literal);

    machine.decide(literal);
    machine.reducing = false;
    machine.measures.decisions++;
    machine.measures.time++;
  };

  readonly propagate = (literal: Literal, reason: ClauseId): void => {
    const { machine } = this;
    this.needsNoConflict();
    this.needsLiteral(literal);
    const address = this.needsClause(reason);
    const forced = machine.watches.forcedBy(address);
    if (forced === 0) refuse("reason-not-unit", reason);
    if (forced !== literal) refuse("wrong-literal", reason);

    machine.propagate(literal, address);
    machine.measures.propagations++;
    machine.measures.time++;
  };

  readonly learn = (id: ClauseId, literals: Ints, chain: Ints): void => {
    const { machine, chains } = this;
    // A falsified clause above level 0 shows the mode to be CONFLICT without a visit to the watches.
    const shown = machine.trail.level > 0 && chains.startsFalsified(chain);
    if (!shown) this.needsConflict();
    if ((id | 0) !== id || id <= machine.lastId) refuse("id-not-increasing", id);
    for (let i = 0; i < literals.length; i++) this.needsLiteral(literals[i]);
    if (!shown) this.refuseStartOf(chain);
    const scheme = chains.check(literals, chain);
    if (scheme < this.scheme) refuseScheme(scheme);

    machine.learn(id, chains.clause, chains.assertionLevel);
    machine.lastId = id;
    if (scheme < machine.widestScheme) machine.widestScheme = scheme;
    const { measures } = machine;
    measures.learned++;
    measures.resolutions += chain.length - 1;
    measures.time += 2 * chain.length;
    measures.space = Math.max(measures.space, measures.learned - measures.deletions);
  };

  readonly delete = (id: ClauseId): void => {
    const { machine } = this;
    this.needsStable();
    const address = this.needsClause(id);
    if (machine.arena.isAxiom(id)) refuse("delete-axiom", id);
    if (machine.propagatedFrom(address) > 0) refuse("delete-reason", id);

    machine.delete(address);
    machine.reducing = true;
    machine.measures.deletions++;
    machine.measures.time++;
  };

  restart(): void {
    const { machine } = this;
    this.needsStable();
    if (machine.reducing) refuse("restart-after-deletion");
    if (!this.restarts) refuse("restarts-forbidden");

    machine.backjump(BEFORE_LEVEL_0);
    machine.measures.restarts++;
    machine.measures.time++;
  }

  conclude(verdict: Verdict): void {
    const { mode } = this.machine;
    if (mode !== verdict || (mode !== "SAT" && mode !== "UNSAT")) refuse("false-verdict");
  }

  private needsConflict(): void {
    const { mode } = this.machine;
    if (mode === "SAT" || mode === "UNSAT") refuse("halted");
    if (mode !== "CONFLICT") refuse("no-conflict");
  }

  private needsNoConflict(): void {
    const { watches, trail } = this.machine;
    if (watches.hasFalsified()) refuse(trail.level === 0 ? "halted" : "conflict-first");
    if (trail.length === trail.variables) refuse("halted");
  }

  private needsStable(): void {
    this.needsNoConflict();
    if (this.machine.watches.hasUnit()) refuse("propagation-first");
  }

  private needsLiteral(value: number): void {
    if (!isLiteral(value, this.machine.trail.variables)) refuse("unknown-variable", value);
  }

  /** Returns its address. */
  private needsClause(id: ClauseId): number {
    const address = this.machine.arena.addressOf(id);
    if (address === 0) refuse("unknown-clause", id);
    return address;
  }

  private refuseStartOf(chain: Ints): void {
    if (chain.length === 0) refuse("chain-start");
    this.needsClause(chain[0]);
    refuse("chain-start", chain[0]);
  }
}

/** Names the widest scheme that a clause of this one does not follow. */
function refuseScheme(scheme: Rank): void {
  if (scheme === Rank.Asserting) refuse("scheme-cutting");
  refuse(scheme === Rank.Cutting ? "scheme-uip" : "scheme-1uip");
}
