/** A replay as the lines of a listing, such as the paper's Figure 8. */
import type { Clause, ClauseId, Literal } from "../../cdcl-model/formula.js";
import { elementCount } from "../../cdcl-model/measures.js";
import { type Scheme, wider } from "../../cdcl-model/rules.js";
import type { Element, Learning, Verdict } from "../../cdcl-model/trace.js";
import { clauseOf, type SolverView, trailOf, verdictOf } from "../../cdcl-model/view.js";
import type { Closing } from "../../systems/cdcl/formats/steps/printed.js";
import type { Observer } from "../../systems/cdcl/replay.js";
import { Board } from "./board.js";
import { Budget } from "./budget.js";
import { fill } from "./fill.js";

/** An element of the trace, with clauses by content. */
export interface ElementLine {
  readonly kind: Element["kind"];
  /** The number of the element, from 1. Hidden ones count. */
  readonly number: number;
  /** The decision level before the element. */
  readonly level: number;
  /** The literal that is decided or propagated, or 0. */
  readonly literal: Literal;
  /**
   * The reason, or the clause that is learned or deleted; otherwise empty. An axiom is as written,
   * and a learned clause in the order of the trail on which it was learned.
   */
  clause: Clause;
  /** The propagation is that of the clause just learned. */
  readonly asserts: boolean;
  /** The propagation only leads to a conflict, and `complete` finds as many in its place. */
  hidden: boolean;
  /** Of a learned clause, where `complete` would find one of another length or scheme. */
  derivation?: readonly Clause[];
}

export type ListingLine =
  | ElementLine
  | { readonly kind: "enter"; readonly procedure: string }
  | { readonly kind: "leave" }
  | { readonly kind: "verdict"; readonly verdict: Verdict };

export interface ListingOptions {
  /** Hides no propagation. */
  readonly allPropagations?: boolean;
}

/** What would take `complete` longer to find is not left out. */
const BUDGET = 64;

/**
 * An observer that hands the lines to `receive`, in order. It holds back a run of propagations
 * until it sees what they lead to, so call `flush` if the trace turns out to be illegal.
 */
export class Listing implements Observer {
  private readonly receive: (line: ListingLine) => void;
  private readonly mayHide: boolean;
  private readonly from: number;
  private readonly learned = new Map<ClauseId, Clause>();
  private readonly held: ListingLine[] = [];
  /** The state that `complete` has before the held lines. Its ids are its own. */
  private board: Board | undefined;
  /** The scheme of the trace so far, and of the derivations that are left for `complete` to find. */
  private scheme: Scheme = "1uip";
  private found: Scheme = "1uip";
  private next: ElementLine | undefined;
  private justLearned: ClauseId | undefined;

  /** @param from the first element that matters. Earlier lines are not abridged, which is faster */
  constructor(receive: (line: ListingLine) => void, options: ListingOptions = {}, from = 1) {
    this.receive = receive;
    this.mayHide = !options.allPropagations;
    this.from = from;
  }

  before(element: Element, view: SolverView): void {
    const number = elementCount(view.measures) + 1;
    if (number >= this.from) this.board ??= this.boardAt(view);
    this.next = {
      kind: element.kind,
      number,
      level: view.level,
      literal: "literal" in element ? element.literal : 0,
      clause: element.kind === "learn" ? inTrailOrder(element.literals, view) : [],
      asserts: element.kind === "propagate" && element.reason === this.justLearned,
      hidden: false,
    };
  }

  after(element: Element, view: SolverView): void {
    const line = this.next as ElementLine;
    const id = element.kind === "propagate" ? element.reason : "id" in element && element.id;
    if (element.kind === "learn") this.learned.set(element.id, line.clause);
    if (id) line.clause = this.clause(id, view);
    if (element.kind === "delete") this.learned.delete(element.id);
    this.justLearned = element.kind === "learn" ? element.id : undefined;
    this.held.push(line);
    if (element.kind === "propagate") return;
    const { board } = this;
    if (board && element.kind === "learn") this.abridgeConflict(board, element, view);
    else if (board) this.follow(board);
    board?.commit();
    this.scheme = view.scheme;
    this.flush();
  }

  enter(procedure: string): void {
    this.held.push({ kind: "enter", procedure });
  }

  leave(): void {
    this.held.push({ kind: "leave" });
  }

  end(view: SolverView): void {
    const verdict = verdictOf(view);
    if (verdict === "UNSAT" && this.board)
      this.abridge(this.board, { kind: "verdict", verdict }, () => true);
    if (verdict) this.held.push({ kind: "verdict", verdict });
    this.flush();
  }

  flush(): void {
    for (const line of this.held.splice(0)) this.receive(line);
  }

  /** Whatever led to the conflict, the board ends in the same state, as the backjump undoes that. */
  private abridgeConflict(board: Board, { chain }: Learning, view: SolverView): void {
    const line = this.next as ElementLine;
    const costsTheSame = (scheme: Scheme): boolean =>
      (board.now.element as Learning).chain.length === chain.length &&
      wider(this.scheme, scheme) === view.scheme;
    if (this.abridge(board, { kind: "learn", clause: line.clause }, costsTheSame)) return;
    line.derivation = chain.map((id) => this.clause(id, view));
    board.learn(line.clause, []);
  }

  /**
   * Plays what `complete` would, and hides the held propagations if it can do without them. False,
   * and nothing is played, if it fails even with them.
   */
  private abridge(board: Board, closing: Closing, fits: (scheme: Scheme) => boolean): boolean {
    const all = this.heldPropagations();
    const start = board.now;
    const depth = start.depth + all.length + (closing.kind === "learn" ? 1 : 0);
    const suffices = (shown: readonly ElementLine[]): boolean => {
      const propagations = shown.map(
        ({ literal, clause }) => ({ kind: "propagate", literal, reason: clause }) as const,
      );
      const budget = new Budget(BUDGET);
      budget.refill(this.found);
      const scheme = fill(board, { propagations, closing }, budget);
      const isAlike = scheme !== undefined && board.now.depth === depth && fits(scheme);
      if (isAlike) this.found = wider(this.found, scheme);
      else board.goTo(start);
      return isAlike;
    };
    if (!this.mayHide || !suffices(all.filter(({ asserts }) => asserts))) return suffices(all);
    for (const line of all) line.hidden = !line.asserts;
    return true;
  }

  /** Plays the held lines, none of which learns. */
  private follow(board: Board): void {
    for (const line of this.held) {
      if (!("clause" in line)) continue;
      const { kind, literal, clause } = line;
      if (kind === "delete") board.play({ kind, id: board.idOf(clause) as ClauseId });
      else if (kind === "propagate") board.propagate(board.idOf(clause) as ClauseId);
      else if (kind !== "learn") board.play({ kind, literal });
    }
  }

  private heldPropagations(): ElementLine[] {
    return this.held.filter((line): line is ElementLine => line.kind === "propagate");
  }

  /** Takes up the replay where the held lines start. */
  private boardAt(view: SolverView): Board {
    const board = new Board(view.formula, this.learned.values());
    const trail = trailOf(view).slice(0, view.trailLength - this.heldPropagations().length);
    for (const { literal, reason } of trail) {
      const id = reason === null ? undefined : board.idOf(this.clause(reason, view));
      board.play(id ? { kind: "propagate", literal, reason: id } : { kind: "decide", literal });
    }
    this.found = this.scheme;
    return board;
  }

  private clause(id: ClauseId, view: SolverView): Clause {
    return this.learned.get(id) ?? clauseOf(view, id);
  }
}

/** Assigned literals, true or false, in the order in which their variables were assigned. */
export function inTrailOrder(literals: Clause, view: SolverView): Clause {
  const position = (literal: Literal): number => Math.abs(view.positionOf(literal));
  if (literals.every((each, i) => i === 0 || position(literals[i - 1]) < position(each))) {
    return literals;
  }
  return [...new Set(literals)].sort((a, b) => position(a) - position(b));
}
