/** One run without restarts that follows a proof by a rule. */
import type { Clause } from "../../cdcl-model/formula.js";
import { type Element, learning } from "../../cdcl-model/trace.js";
import type { SolverView } from "../../cdcl-model/view.js";
import { Aim } from "./aim.js";
import { Board } from "./board.js";
import type { Guide } from "./guide.js";
import type { Rule } from "./rule.js";
import { Stock } from "./stock.js";

export class Follower {
  readonly log: Element[] = [];
  /** The level after each learned clause, in order. */
  readonly jumps: number[] = [];
  /** That of the log, without its deletions. */
  time = 0;
  readonly board: Board;
  private readonly stock: Stock;
  private readonly aim: Aim;
  private readonly rule: Rule;
  /** How much of the trail is in the log. */
  private logged: number;

  /** @param axioms the formula's clauses from index 1 @param start a stable state */
  constructor(guide: Guide, axioms: readonly Clause[], start: SolverView, rule: Rule) {
    // Each spread gives V8 another shape of object, and it would compile the run anew for each.
    this.rule = Object.assign({}, rule);
    this.board = new Board(axioms, start, this.rule);
    this.stock = new Stock(guide, this.board);
    this.aim = new Aim(guide, this.board, this.stock, this.rule);
    this.logged = start.trailLength;
    for (let id = axioms.length; id < this.board.clauses.length; id++) this.stock.add(id);
  }

  get work(): number {
    return this.board.work + this.stock.visits / 8;
  }

  get isDone(): boolean {
    return this.board.conflict !== 0 && this.board.levels.length === 0;
  }

  /** Learns from the conflict, or else deletes and decides. Then it propagates. */
  step(): void {
    const { board, rule } = this;
    if (board.conflict !== 0) this.learn();
    else {
      for (const id of this.stock.reduce(rule)) this.log.push({ kind: "delete", id });
      this.aim.advance();
    }
    for (const { trail, reasons } = board.assignment; this.logged < trail.length; this.time++) {
      const literal = trail.data[this.logged++];
      const reason = reasons[Math.abs(literal)];
      this.log.push(reason ? { kind: "propagate", literal, reason } : { kind: "decide", literal });
    }
  }

  private learn(): void {
    const { board, stock } = this;
    const analysis = board.analyse();
    const element = learning(board.clauses.length, analysis.literals, analysis.chain);
    const { id, literals, chain } = element;
    board.learn(literals);
    for (const each of chain) stock.use(each);
    stock.add(id);
    this.aim.backjumped();
    this.log.push(element);
    this.jumps.push(board.levels.length);
    this.time += 2 * chain.length;
    this.logged = board.assignment.trail.length;
    board.propagate(literals[literals.length - 1], id);
  }
}
