/** The checker against the definitions, written again with recursion and no index. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { unsatisfiableFormulas } from "../../../properties/generators/formulas.js";
import { choiceSeeds, randomChoices } from "../../../properties/generators/searches.js";
import { orderingFormula } from "../../../src/formulas/ordering.js";
import { dpllWithLearning } from "../../../src/papers/hertel/algorithm-1.js";
import { xorify } from "../../../src/papers/johannsen/xorify.js";
import { Dag } from "../../../src/pebbling/dag.js";
import { plainPebblingFormula } from "../../../src/pebbling/formula.js";
import { checkLemmaTree } from "../../../src/systems/lemma-trees/check.js";
import { LemmaTree } from "../../../src/systems/lemma-trees/lemma-tree.js";
import { lemmaTreeToResolution } from "../../../src/systems/lemma-trees/to-resolution.js";

const OPTIONS = {
  standard: { steps: "standard" },
  w: { steps: "w-resolution" },
  degenerate: { steps: "degenerate" },
  regular: { regularTree: true },
  width: { lemmaWidth: 1 },
  input: { inputLemmas: true },
  pool: { withinPool: true },
  greedy: { greedy: true },
  unit: { unitPropagation: true },
};
const same = (a, b) => a.every((l) => b.includes(l)) && b.every((l) => a.includes(l));
const joined = (left, right, x) =>
  [...new Set([...left, ...right])].filter((l) => l !== x && l !== -x);
const isInput = (t) =>
  !t.left || ((!t.left.left || !t.right.left) && isInput(t.left) && isInput(t.right));

/** The root, with each clause filled in, or undefined if the nodes are not one tree. */
function parse(formula, nodes) {
  const kept = new Map();
  const open = [];
  for (const node of nodes) {
    if (node.kind === "axiom") open.push({ clause: formula.clause(node.id) });
    else if (node.kind === "lemma") {
      if (!kept.has(node.id)) return undefined;
      open.push({ clause: kept.get(node.id).clause, source: kept.get(node.id) });
    } else {
      const [left, right] = open.splice(-2);
      if (!right) return undefined;
      open.push({ ...node, clause: [...new Set(node.clause)], left, right });
      if (node.keptAs) kept.set(node.keptAs, open.at(-1));
    }
  }
  return open.length === 1 ? open[0] : undefined;
}

/** The options that a refutation breaks, or undefined if the nodes are none. */
function breachesOf(formula, nodes) {
  const root = parse(formula, nodes);
  if (root?.clause.length !== 0) return undefined;
  const broken = new Set();
  const known = [...formula.clauses()];
  const note = (name, isBroken) => isBroken && broken.add(name);
  const visit = ({ clause, source, left, right, pivot, keptAs }, path) => {
    const rest = (each) => each.filter((l) => !path.includes(-l));
    note("width", source && clause.length > 1);
    note("input", source && !isInput(source));
    note("pool", rest(clause).length > 0);
    if (!left) return;
    const units = known.map(rest).filter((c) => c.length === 1 && !path.includes(c[0]));
    note(
      "greedy",
      known.some((each) => rest(each).length === 0),
    );
    note("unit", units.length > 0 && !units.flat().includes(pivot));
    note("regular", path.includes(pivot) || path.includes(-pivot));
    visit(left, [...path, pivot]);
    visit(right, [...path, -pivot]);
    if (keptAs) known.push(clause);

    const [l, r] = [left.clause, right.clause];
    const [inLeft, inRight] = [l.includes(-pivot), r.includes(pivot)];
    const isW = same(clause, joined(l, r, pivot));
    const isDegenerate =
      (inLeft && inRight && isW) ||
      (!inLeft && same(clause, l) && (inRight || l.length <= r.length)) ||
      (!inRight && same(clause, r) && (inLeft || r.length <= l.length));
    note("invalid", l.includes(pivot) || r.includes(-pivot) || !(isW || isDegenerate));
    note("standard", !(inLeft && inRight));
    note("w", !isW);
    note("degenerate", !isDegenerate);
  };
  visit(root, []);
  note("pool", broken.has("regular"));
  for (const name of ["greedy", "unit"]) note(name, broken.has("pool"));
  return broken.has("invalid") ? undefined : broken;
}

/** Changes a leaf or a pivot, or takes w-resolvents from some node on. */
function mutated(formula, nodes, { kind, at, pick }) {
  const index = at % nodes.length;
  const node = nodes[index];
  if (kind === "node" && node.kind !== "step") {
    return nodes.with(index, { kind: "axiom", id: 1 + (pick % formula.clauseCount) });
  }
  if (kind === "node") {
    return nodes.with(index, {
      ...node,
      pivot: (1 + (pick % formula.variables)) * (at % 2 ? 1 : -1),
    });
  }
  if (kind === "none") return nodes;
  const open = [];
  const clauses = new Map([...formula.clauses()].map((clause, i) => [i + 1, clause]));
  return nodes.map((each, i) => {
    const [left, right] = each.kind === "step" ? open.splice(-2) : [];
    const clause = right && i >= index ? joined(left, right, each.pivot) : each.clause;
    open.push(clause ?? clauses.get(each.id));
    if (each.keptAs) clauses.set(each.keptAs, clause);
    return { ...each, clause };
  });
}

test("each option accepts exactly what its definition does, on trees and their mutations", () => {
  const seen = new Set();
  const instances = fc.record({
    formula: fc.oneof(
      unsatisfiableFormulas({ maxVariables: 4 }),
      // These need a search deep enough for wide lemmas, and for lemmas that are not input.
      fc.constantFrom(orderingFormula(3), xorify(plainPebblingFormula(new Dag([[], [1], [2]])), 2)),
    ),
    seed: choiceSeeds,
    rules: fc.record({ greedy: fc.boolean(), unitPropagation: fc.boolean() }),
    change: fc.record({
      kind: fc.constantFrom("none", "node", "w"),
      at: fc.nat(99),
      pick: fc.nat(99),
    }),
  });
  const property = fc.property(instances, ({ formula, seed, rules, change }) => {
    const original = dpllWithLearning(formula, randomChoices(seed), rules).tree;
    const nodes = mutated(formula, [...original.nodes()], change);
    const tree = new LemmaTree(nodes);
    const broken = breachesOf(formula, nodes);
    const accepts = (options) => checkLemmaTree(formula, tree, options).verdict === "UNSAT";
    expect(accepts({})).toBe(broken !== undefined);
    if (!broken) return;
    expect(lemmaTreeToResolution(formula, tree).root).toBeDefined();
    for (const [name, options] of Object.entries(OPTIONS)) {
      expect(accepts(options), name).toBe(!broken.has(name));
      seen.add(`${name} ${broken.has(name)}`);
    }
  });
  fc.assert(property, { numRuns: 400 });
  expect(seen.size).toBe(2 * Object.keys(OPTIONS).length);
});
