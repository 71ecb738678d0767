/**
 * The decisions that follow a proof.
 *
 * The trail always falsifies some node. To decide its pivot falsifies one of its premises, and so on
 * down to a conflict. But 1UIP then often learns a clause that is no lemma of the proof, and a lemma
 * that is never learned is derived again at each use. A lemma can be learned only if it is asserting:
 * one of its literals must be alone on the last level. So it is better to look for a lemma below the
 * node, skip the pivots in between, and falsify the lemma in an order that makes it asserting.
 */
import type { Clause, Literal } from "../../cdcl-model/formula.js";
import { copyOf } from "../../cdcl-model/trace.js";
import { type Choose, seededChoice } from "../../engine/driver/random.js";
import type { Board } from "./board.js";
import type { Guide, Node } from "./guide.js";
import type { Ranking, Rule } from "./rule.js";
import type { Stock } from "./stock.js";

/** The orders of one lemma's literals that are tried. */
const MAX_ORDERS = 3;

export class Aim {
  private readonly guide: Guide;
  private readonly board: Board;
  private readonly stock: Stock;
  private readonly rule: Rule;
  private readonly choose: Choose;
  /** Nodes that the trail falsifies, each below the one before, with the level that did it. */
  private readonly falsified: { readonly node: Node; readonly level: number }[];
  /** By node: the last search for lemmas that met it, and the resolvent from which it came. */
  private readonly metIn: Int32Array;
  private readonly cameFrom: Int32Array;
  private searches = 0;

  constructor(guide: Guide, board: Board, stock: Stock, rule: Rule) {
    this.rule = rule;
    this.choose = seededChoice(rule.seed);
    this.guide = guide;
    this.board = board;
    this.stock = stock;
    this.falsified = [{ node: guide.root, level: 0 }];
    this.metIn = new Int32Array(guide.root + 1);
    this.cameFrom = new Int32Array(guide.root + 1);
  }

  backjumped(): void {
    const { falsified, board } = this;
    while (falsified[falsified.length - 1].level > board.levels.length) falsified.pop();
  }

  /** In a stable state: makes some decisions, or finds a lower node that is false already. */
  advance(): void {
    const { board, rule } = this;
    const { left, right, pivot } = this.guide;
    // The walk cannot end at an axiom, as none is false in a stable state.
    let { node } = this.falsified[this.falsified.length - 1];
    for (let value = board.positionOf(pivot[node]); value !== 0; ) {
      node = value > 0 ? left[node] : right[node];
      value = board.positionOf(pivot[node]);
    }
    this.falsified.push({ node, level: board.levels.length });
    if (rule.width > 0 && this.falsifyLemmaBelow(node)) return;
    const lead = this.score(left[node], rule.premise) - this.score(right[node], rule.premise);
    board.decide((lead || left[node] - right[node]) >= 0 ? pivot[node] : -pivot[node]);
  }

  private falsifyLemmaBelow(node: Node): boolean {
    const { rule } = this;
    this.searches++;
    this.cameFrom[node] = 0;
    for (let layer = [node], depth = 0; depth < rule.layers && layer.length > 0; depth++) {
      layer = this.ranked(this.lemmasBelow(layer), rule.lemma);
      if (layer.slice(0, rule.tries).some((lemma) => this.falsify(lemma))) return true;
    }
    return false;
  }

  /** The nearest unknown lemmas, on ways down the proof that agree with the trail. */
  private lemmasBelow(nodes: readonly Node[]): Node[] {
    const { board, metIn, cameFrom, searches, rule } = this;
    const { left, right, pivot, lemmas, uses } = this.guide;
    const { known } = this.stock;
    const found: Node[] = [];
    const queue = [...nodes];
    const meet = (node: Node, resolvent: Node): void => {
      if (metIn[node] === searches || pivot[node] === 0 || known[node] > 0) return;
      metIn[node] = searches;
      cameFrom[node] = resolvent;
      const lemma = rule.usedOnce || uses[node] > 1 ? lemmas[node] : undefined;
      (lemma && lemma.length <= rule.width ? found : queue).push(node);
    };
    for (let at = 0; at < queue.length && at < rule.reach; at++) {
      const node = queue[at];
      const value = board.positionOf(pivot[node]);
      if (value >= 0) meet(left[node], node);
      if (value <= 0) meet(right[node], node);
    }
    board.work += (queue.length >> 2) + found.length;
    return found;
  }

  /** Tries the decisions against a lemma, and takes them back unless they promise to teach it. */
  private falsify(node: Node): boolean {
    const { board, rule } = this;
    const level = board.levels.length;
    let order = this.openLiterals(node);
    for (let attempt = 0; attempt < MAX_ORDERS; attempt++) {
      for (const literal of order) {
        if (board.conflict !== 0 || board.positionOf(literal) > 0) break;
        if (board.positionOf(literal) === 0) board.decide(-literal);
      }
      if (
        board.conflict !== 0 &&
        rule.early &&
        this.stock.wants(copyOf(board.analyse().literals))
      ) {
        return true;
      }
      const lastDecision = board.levels[board.levels.length - 1] + 1;
      const onLastLevel = order.filter((literal) => -board.positionOf(literal) >= lastDecision);
      const isGood = onLastLevel.length <= 1 || (rule.unclean && board.conflict === 0);
      if (isGood && order.every((literal) => board.positionOf(literal) < 0)) {
        this.falsified.push({ node, level: board.levels.length });
        return true;
      }
      // A literal that propagation got to first may be free if it is decided first.
      const spoiled = order.findLast(
        (literal) => board.positionOf(literal) >= 0 || -board.positionOf(literal) > lastDecision,
      );
      board.backjump(level);
      if (spoiled === undefined || spoiled === order[0]) break;
      order = [spoiled, ...order.filter((literal) => literal !== spoiled)];
    }
    return false;
  }

  private openLiterals(node: Node): Literal[] {
    const { lemmas, pivot, resolutionsOn } = this.guide;
    const { literals: order } = this.rule;
    const open = (lemmas[node] as Clause).filter((literal) => this.board.positionOf(literal) === 0);
    if (order === "rare" || order === "busy") {
      open.sort((a, b) => resolutionsOn[Math.abs(a)] - resolutionsOn[Math.abs(b)]);
    } else if (order === "up" || order === "down") {
      const way: number[] = [];
      for (let at = this.cameFrom[node]; at !== 0; at = this.cameFrom[at]) {
        way.push(Math.abs(pivot[at]));
      }
      open.sort((a, b) => way.indexOf(Math.abs(a)) - way.indexOf(Math.abs(b)));
    }
    return order === "busy" || order === "down" || order === "descending" ? open.reverse() : open;
  }

  /** Of two nodes that rank alike, the newer comes first. */
  private ranked(nodes: readonly Node[], ranking: Ranking): Node[] {
    return nodes
      .map((node) => ({ node, score: this.score(node, ranking) }))
      .sort((a, b) => b.score - a.score || b.node - a.node)
      .map(({ node }) => node);
  }

  private score(node: Node, ranking: Ranking): number {
    const { depth, lemmas } = this.guide;
    switch (ranking) {
      case "newer":
      case "older":
        return ranking === "newer" ? node : -node;
      case "deeper":
      case "shallower":
        return ranking === "deeper" ? depth[node] : -depth[node];
      case "needed":
      case "unneeded":
        return (ranking === "needed" ? 1 : -1) * this.stock.needs[node];
      case "wide":
      case "narrow":
        return (ranking === "wide" ? 1 : -1) * (lemmas[node] as Clause).length;
      case "far":
      case "near": {
        const open = (lemmas[node] as Clause).filter((each) => this.board.positionOf(each) === 0);
        return ranking === "far" ? open.length : -open.length;
      }
      case "random":
        return this.choose(1024);
    }
  }
}
