import fc from "fast-check";
import { expect, test } from "vitest";
import { legalTraces } from "../../properties/generators/traces.js";
import { Formula } from "../../src/cdcl-model/formula.js";
import { ascending } from "../../src/cdcl-model/view.js";
import { hashOfSet } from "../../src/collections/hash.js";
import { pairs } from "../../src/collections/ranges.js";
import { Board } from "../../src/search/complete/board.js";
import { routeTo } from "../../src/search/complete/route.js";
import { range } from "../cdcl-model/support.js";

const decide = (literal) => ({ kind: "decide", literal });

/** The unassigned literals, supposed one after another, and the clauses that each leaves short. */
function expectLookahead(board, literals) {
  const suppose = board.lookahead();
  const supposed = new Set();
  const isOpen = (literal) => !board.isTrue(-literal) && !supposed.has(-literal);
  for (const literal of literals.filter((each) => !board.entryOf(each))) {
    supposed.add(literal);
    const short = [...board.clausesWith(-literal)].filter((id) => {
      const clause = board.clause(id);
      return !clause.some((each) => board.isTrue(each)) && clause.filter(isOpen).length < 2;
    });
    expect(suppose(literal)).toEqual(short.sort(ascending));
  }
}

test("the watches find what a scan finds, whatever was played and taken back", () => {
  const order = fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((v) => [v, -v]));
  const property = fc.property(legalTraces(), order, ({ formula, elements }, shuffled) => {
    const literals = shuffled.filter((literal) => Math.abs(literal) <= formula.variables);
    const board = new Board(formula);
    const moves = [];
    for (const element of elements) {
      const isAxiom = formula.isAxiom(element.reason);
      const reason = isAxiom ? board.idOf(formula.clause(element.reason)) : element.reason;
      moves.push(board.now);
      board.play({ ...element, reason });
      expectLookahead(board, literals);
    }
    for (const move of [...moves.toReversed(), board.now, ...moves.slice(0, 3)]) {
      board.goTo(move);
      expectLookahead(board, literals);
    }
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 40) });
});

test.each([
  ["open", []],
  ["satisfied", [decide(2)]],
])("a variable in many %s clauses is paid for once", (_, opening) => {
  let looks = 0;
  const crowd = range(1, 1000).map((i) => [1, 2, i + 5]);
  const board = new Board(new Formula(1005, [[1, 3], [-1, 4], ...crowd]));
  const { assigned } = board;
  assigned.positions = new Proxy(assigned.positions, {
    get(positions, index) {
      looks++;
      return positions[index];
    },
  });
  for (const element of opening) board.play(element);
  const looksOfRound = () => {
    looks = 0;
    const start = board.now;
    board.play(decide(-1));
    board.goTo(start);
    board.play(decide(-4));
    const given = (literal) => board.isTrue(literal);
    const may = (literal) => !board.entryOf(literal);
    expect(routeTo(board, { start: board.waiting(), given, may }, [3])).toEqual([2, 1]);
    board.goTo(start);
    return looks;
  };
  expect(looksOfRound()).toBeGreaterThan(1000);
  expect(looksOfRound()).toBeLessThan(100);
});

test("a clause is found in any order and with repeats, and not by its hash alone", () => {
  const byHash = new Map();
  let alike = [];
  for (const pair of pairs(1000)) {
    const other = byHash.get(hashOfSet(pair));
    byHash.set(hashOfSet(pair), pair);
    if (!other) continue;
    alike = [other, pair];
    break;
  }
  const board = new Board(new Formula(1000, []), alike);
  const ids = () => alike.map(([a, b]) => board.idOf([b, a, b]));
  expect(ids()).toEqual([1, 2]);
  board.play({ kind: "delete", id: 1 });
  expect(ids()).toEqual([undefined, 2]);
});
