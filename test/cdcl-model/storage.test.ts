/** The containers under the interpreter, each against a plain one. */
import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ClauseArena } from "../../src/cdcl-model/clause-arena.js";
import { LimitError } from "../../src/cdcl-model/errors.js";
import { IdTable } from "../../src/cdcl-model/id-table.js";
import { IntBuffer } from "../../src/cdcl-model/int-buffer.js";
import { ascending } from "../../src/cdcl-model/view.js";
import { forAll, range } from "./support.js";

test("a buffer's view follows it as it grows, and short views are reused", () => {
  const buffer = new IntBuffer();
  for (const value of range(1, 300)) {
    buffer.push(value);
    const view = buffer.view();
    deepStrictEqual([...view], range(1, value));
    expect(buffer.view() === view).toBe(value < 256);
  }
  expect(buffer.data.length).toBe(512);
  buffer.clear();
  buffer.push(7);
  expect([...buffer.view()]).toEqual([7]);
});

test("the id table is a map, whatever ids collide", () => {
  const ids = fc.uniqueArray(fc.integer({ min: 1, max: 2 ** 31 - 1 }), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  const picks = fc.array(fc.nat(999), { maxLength: 200, size: "max" });
  forAll(200, fc.noBias(ids), fc.noBias(picks), (pool, toggles) => {
    const [table, map] = [new IdTable(), new Map()];
    for (const [index, pick] of toggles.entries()) {
      const id = pool[pick % pool.length];
      if (map.delete(id)) table.remove(id);
      else table.add(id, map.set(id, index + 1).get(id));
    }
    deepStrictEqual(
      pool.map((id) => table.get(id)),
      pool.map((id) => map.get(id) ?? 0),
    );
    deepStrictEqual(table.keys(), [...map.keys()].sort(ascending));
  });
});

test("the id table is a quarter full at most, and does not grow with ids that came and went", () => {
  const table = new IdTable();
  for (const id of range(1, 1000)) {
    if (id > 8) table.remove(id - 8);
    table.add(id, 2);
  }
  expect(table.ids.length).toBe(32);
});

test("the arena gives the cells of deleted clauses to the next of their size, and harms no other", () => {
  const arena = new ClauseArena(5, 0, 0);
  const clauseOf = (id) => range(1, 1 + (id % 5)).map((x) => x + id);
  const addresses = new Set();
  for (let first = 1; first < 200; first += 20) {
    const ids = range(first, first + 19);
    for (const id of ids) addresses.add(arena.add(id, clauseOf(id), clauseOf(id).length, 10));
    expect(arena.learnedIds()).toEqual(ids);
    for (const id of ids) {
      const copy = new IntBuffer();
      copy.push(99);
      arena.copy(arena.addressOf(id), copy);
      deepStrictEqual([...copy.view()], clauseOf(id));
      arena.remove(arena.addressOf(id));
    }
  }
  expect(addresses.size).toBe(20);
  expect([...addresses].every((address) => address >= 5 && address % 2 === 0)).toBe(true);
});

test("the arena holds the axioms as it is made, and grows by a factor", () => {
  const clauses = range(1, 100).map((x) => range(1, x % 20));
  const arena = new ClauseArena(4, 100, clauses.flat().length);
  const arrays = new Set([arena.cells]);
  const add = (id, clause) => arena.add(id, clause, clause.length, 21) && arrays.add(arena.cells);
  for (const [index, clause] of clauses.entries()) add(index + 1, clause);
  expect(arrays.size).toBe(1);
  for (const id of range(101, 2000)) add(id, [1, 2]);
  expect(arrays.size).toBeLessThan(10);
  expect(arena.cells.length).toBeLessThan(1.6 * arena.addressOf(2000));
});

test("the arena refuses to pass its limit", () => {
  const error = new LimitError("the clause database is past its limit of 4 GiB");
  expect(() => new ClauseArena(2 ** 30 + 1, 0, 0)).toThrow(error);
});
