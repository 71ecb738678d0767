/** The second pass of the checker: it walks a regular refutation from the root, as a search would. */
import type { Clause, Formula, Literal } from "../../cdcl-model/formula.js";
import { type Recursion, runRecursion } from "../../collections/recursion.js";
import { showClause, showLiteral } from "../../io/notation.js";
import { Branch } from "./branch.js";
import type { NodeChecker } from "./check-nodes.js";
import type { LemmaTree } from "./lemma-tree.js";
import type { Breaches } from "./restrictions.js";

export function checkPaths(
  formula: Formula,
  tree: LemmaTree,
  nodes: NodeChecker,
  breaches: Breaches,
): void {
  const branch = new Branch(formula);
  function* visit(index: number): Recursion<void> {
    const node = tree.node(index);
    if (node.kind !== "step") return checkLeaf(branch, index, nodes.clause(node.id), breaches);
    const { pivot, keptAs } = node;
    checkBranching(branch, index, pivot, breaches);
    for (const literal of [pivot, -pivot]) {
      branch.assign(literal);
      yield visit(literal === pivot ? nodes.starts[index - 1] - 1 : index - 1);
      // While the leaves are within the pool, so are the steps, and `branch` can learn them.
      if (breaches.has("within-pool")) return;
      branch.unassign();
    }
    // Only these two restrictions speak of kept clauses, and only `cl` has them, both at once.
    if (keptAs !== undefined && breaches.matter("greedy", "unit-propagation")) {
      branch.learn(nodes.clause(keptAs));
    }
  }
  runRecursion(visit(tree.size - 1));
}

function checkLeaf(branch: Branch, index: number, clause: Clause, breaches: Breaches): void {
  const outside = clause.find((literal) => !branch.isTrue(-literal));
  if (outside === undefined) return;
  breaches.note("within-pool", index, () => {
    const literal = showLiteral(branch.formula, outside);
    return `the path does not falsify ${literal} in the leaf ${showClause(branch.formula, clause)}`;
  });
}

function checkBranching(branch: Branch, index: number, pivot: Literal, breaches: Breaches): void {
  const { formula } = branch;
  const branches = (): string => `the tree branches on ${showLiteral(formula, pivot)}`;
  const conflict = branch.conflict();
  if (conflict !== undefined) {
    breaches.note("greedy", index, () => {
      return `${branches()}, though ${showClause(formula, branch.clause(conflict))} is falsified`;
    });
  }
  const unit = branch.unit();
  if (unit !== undefined && branch.reasonFor(pivot) === undefined) {
    breaches.note("unit-propagation", index, () => {
      const reason = showClause(formula, branch.clause(branch.reasonFor(unit) as number));
      return `${branches()}, though ${reason} is unit and implies ${showLiteral(formula, unit)}`;
    });
  }
}
