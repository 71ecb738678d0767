/** What a trace's comments say of its formula: the graph, the tree pebbling or the grid. */

import { InputError } from "../cdcl-model/errors.js";
import type { Formula } from "../cdcl-model/formula.js";
import { sameClauses } from "../formulas/same-clauses.js";
import { DAG_KEY, dagOfAnnotation, type SubstitutedDag, TREE_KEY } from "../pebbling/annotation.js";
import { asDag } from "../pebbling/binarize.js";
import { readTree } from "../pebbling/formats/tree.js";
import { pebblingFormula } from "../pebbling/formula.js";
import { XOR } from "../pebbling/substitution.js";
import type { TreePebbling } from "../pebbling/trees/tree-pebbling.js";
import { GRID_KEY, gridOfAnnotation } from "../tseitin/annotation.js";
import { tseitinFormula } from "../tseitin/formula.js";
import type { Grid } from "../tseitin/grid.js";

/**
 * Comments are not trusted: a graph or a grid is handed out only if the formula is its formula.
 * Each is read when it is first asked for, so a faulty comment harms no figure that does without it.
 */
export class Instance {
  readonly comments = new Map<string, string>();
  private readonly formula: Formula;
  private known: { dag?: SubstitutedDag; tree?: TreePebbling; grid?: Grid } = {};

  constructor(formula: Formula) {
    this.formula = formula;
  }

  annotate(key: string, value: string): void {
    this.comments.set(key, value);
    this.known = {};
  }

  has(key: typeof DAG_KEY | typeof TREE_KEY | typeof GRID_KEY): boolean {
    return this.comments.has(key);
  }

  dag(): SubstitutedDag {
    if (this.known.dag) return this.known.dag;
    const dag = dagOfAnnotation(this.comment(DAG_KEY, "prove pebble and prove binary-pebble"));
    const { substitution: f = XOR } = dag;
    this.confirm(DAG_KEY, f.arity * dag.size, () => pebblingFormula(dag, f));
    this.known.dag = dag;
    return dag;
  }

  tree(): TreePebbling {
    if (this.known.tree) return this.known.tree;
    const comment = this.comment(TREE_KEY, "prove binary-pebble");
    const dag = this.dag();
    try {
      if (String(dag.substitution) !== String(XOR)) throw new InputError(`a tree needs ${XOR}`);
      this.known.tree = readTree(comment, asDag(dag, "a tree"));
      return this.known.tree;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`the @${TREE_KEY} comment is no tree pebbling: ${error.message}`);
    }
  }

  grid(): Grid {
    if (this.known.grid) return this.known.grid;
    const grid = gridOfAnnotation(
      this.comment(GRID_KEY, "prove solve-dp and prove solve-treelike"),
    );
    this.confirm(GRID_KEY, grid.variables, () => tseitinFormula(grid));
    this.known.grid = grid;
    return grid;
  }

  private comment(key: string, writers: string): string {
    const comment = this.comments.get(key);
    if (comment !== undefined) return comment;
    throw new InputError(`this figure needs the trace's @${key} comment, left by ${writers}`);
  }

  private confirm(key: string, variables: number, expected: () => Formula): void {
    if (variables === this.formula.variables && sameClauses(this.formula, expected())) return;
    throw new InputError(`the @${key} comment describes another formula`);
  }
}
