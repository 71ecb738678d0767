/** A tree for any DAG and any space. The paper tailors one to each graph. */
import { InputError } from "../../cdcl-model/errors.js";
import { checkParameter, type Dag } from "../dag.js";
import { evictingSearch } from "./budget/eviction.js";
import { depthFirstTree } from "./depth-first.js";
import { leavesLast } from "./leaves-last.js";
import { mostNodes, type TreeLimit, TreeTooLarge } from "./size.js";
import { TreePebbling } from "./tree-pebbling.js";

/** No tree was found in so little space. One may exist: the search is not exhaustive. */
export class BudgetTooSmall extends InputError {
  override readonly name: string = "BudgetTooSmall";
  /** The least budget that can be met. */
  readonly least: number;

  constructor(budget: number, least: number) {
    super(`found no tree of space ${budget}: the least budget that can be met is ${least}`);
    this.least = least;
  }
}

/**
 * A tree of space at most `budget`: the depth-first tree if that fits, and otherwise a depth-first
 * search that evicts from its cache what is cheap to repebble or not wanted soon.
 * @throws BudgetTooSmall with the least budget for which it finds a tree within the limit
 * @throws TreeTooLarge
 */
export function budgetTree(dag: Dag, budget: number, limit: TreeLimit = {}): TreePebbling {
  checkParameter("the budget", budget, 0);
  const fastest = depthFirstTree(dag, limit);
  if (fastest.space <= budget) return fastest;

  const most = mostNodes(limit);
  const search = evictingSearch(dag, most);
  let outcome = search(budget);
  if (outcome === "stuck") {
    const least = leastWhere((space) => typeof search(space) !== "string", fastest.space);
    if (least > budget) throw new BudgetTooSmall(budget, least);
    // More room can lead to other evictions, and to a dead end that less room avoids.
    outcome = search(least);
  }
  if (typeof outcome === "string") throw new TreeTooLarge(most + 1, most, false);
  return leavesLast(new TreePebbling(dag, outcome));
}

/** By bisection, given that `enough` passes. */
function leastWhere(passes: (space: number) => boolean, enough: number): number {
  let [low, high] = [0, enough];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}
