/** The second pass of the checker: it walks a regular refutation from the root, as a search would. */
import type { Formula, Literal } from "../../cdcl-model/formula.js";
import { showClause, showLiteral } from "../../io/notation.js";
import { Branch } from "./branch.js";
import type { NodeChecker } from "./check-nodes.js";
import type { LemmaTree } from "./lemma-tree.js";
import type { Breaches } from "./restrictions.js";

/** A step on the path, and how many of its premises have been entered. */
interface Visit {
  readonly index: number;
  readonly pivot: Literal;
  readonly keptAs: number | undefined;
  entered: number;
}

export function checkPaths(
  formula: Formula,
  tree: LemmaTree,
  nodes: NodeChecker,
  breaches: Breaches,
): void {
  const branch = new Branch(formula);
  const path: Visit[] = [];

  const enter = (index: number): void => {
    const node = tree.node(index);
    if (node.kind === "step") {
      checkBranching(branch, index, node.pivot, breaches);
      path.push({ index, pivot: node.pivot, keptAs: node.keptAs, entered: 0 });
      return;
    }
    const clause = nodes.clause(node.id);
    const outside = clause.find((literal) => !branch.isTrue(-literal));
    if (outside === undefined) return;
    breaches.note("within-pool", index, () => {
      const literal = showLiteral(formula, outside);
      return `the path does not falsify ${literal} in the leaf ${showClause(formula, clause)}`;
    });
  };

  enter(tree.size - 1);
  // While the leaves are within the pool, so are the steps, and `branch` can learn them.
  while (path.length > 0 && !breaches.has("within-pool")) {
    const visit = path[path.length - 1];
    const right = visit.index - 1;
    if (visit.entered++ > 0) branch.unassign();
    if (visit.entered <= 2) {
      branch.assign(visit.entered === 1 ? visit.pivot : -visit.pivot);
      enter(visit.entered === 1 ? nodes.starts[right] - 1 : right);
    } else {
      // Only these two restrictions speak of kept clauses, and only `cl` has them, both at once.
      if (visit.keptAs !== undefined && breaches.matter("greedy", "unit-propagation")) {
        branch.learn(nodes.clause(visit.keptAs));
      }
      path.pop();
    }
  }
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
