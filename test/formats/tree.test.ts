import fc from "fast-check";
import { expect, test } from "vitest";
import { treePebblings } from "../../properties/generators/trees.js";
import { treeAnnotation } from "../../src/pebbling/annotation.js";
import { readTree, treeText } from "../../src/pebbling/formats/tree.js";
import { robustTree } from "../../src/pebbling/trees/robust.js";
import { dagOf } from "../pebbling/trees/support.js";

const dag = dagOf("2:1 3:1,2");

test("a tree comes back from its comment and from its file, though r(G) has numbers as names", () => {
  const property = fc.property(treePebblings().map(robustTree), (tree) => {
    expect(String(readTree(treeAnnotation(tree)[1], tree.dag))).toBe(String(tree));
    expect(String(readTree(treeText(tree), tree.dag, { byName: true }))).toBe(String(tree));
  });
  fc.assert(property, { numRuns: 40 });
});

test("layout and comments do not count", () => {
  expect(String(readTree("\ufeffc 1(2)\r\n3 (\r\n\t1 ,\nc\n 2(1) )\n\n", dag))).toBe("3(1,2(1))");
});

test("labels can be the names in the graph's file", () => {
  const names = ["7", "f(x, y)", "c"];
  const named = dagOf("2:1 3:1,2", { name: (v) => names[v - 1] });
  const tree = readTree('c(7,"f(x, y)"(7))', named, { byName: true, maxNodes: 4 });
  expect(String(tree)).toBe("3(1,2(1))");
  expect(treeText(tree)).toBe('"c"(7,"f(x, y)"(7))\n');
});

test.each([
  ["", 1, "column 1: expected a vertex, but found the end of the file"],
  ["3(1,2(1)", 1, 'column 9: expected "," or ")", but found the end of the file'],
  ["3(1 2(1))", 1, 'column 5: expected "," or ")", but found "2"'],
  ["3(1,2(1)))", 1, 'column 10: expected the end of the file, but found ")"'],
  ["3(1,)", 1, 'column 5: expected a vertex, but found ")"'],
  ["3(1,\n 4)", 2, 'column 2: the graph has no vertex "4"'],
  ["3(1,\n-2)", 2, 'column 1: the graph has no vertex "-2"'],
  ["3(2(1))", 1, "column 1: vertex 3 has two predecessors, but its node has 1 child"],
  ["3(1,2(1,1))", 1, "column 5: vertex 2 has one predecessor, but its node has 2 children"],
  ["c\n3(1,\n  2)", 3, "column 3: node 2 (vertex 2) is a leaf, but is no source"],
  ["2(1)", 1, "column 1: node 2 (vertex 2) is the root, but the sink is 3"],
])("%j is refused at line %i", (text, line, message) => {
  const error = expect.objectContaining({ line, message: expect.stringContaining(message) });
  expect(() => readTree(text, dag)).toThrow(error);
});

test("the limit holds for files too", () => {
  expect(() => readTree("3(1,2(1))", dag, { maxNodes: 3 })).toThrow("the tree has 4 nodes");
});
