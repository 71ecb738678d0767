import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { ascending } from "../../cdcl-model/view.js";
import { PairLists } from "../../engine/propagation/pair-lists.js";
import { Watches } from "../../engine/propagation/watches.js";

/**
 * Watches that report, and assign nothing. As in the interpreter, a watch of a satisfied clause is
 * parked until that ends, so a variable may occur everywhere at no cost. No answer depends on where
 * the watches are: equal boards must make equal choices.
 */
export class BoardWatches extends Watches {
  protected override readonly skipsByBlocker = false;
  /** For each variable, the watches of clauses that its value satisfies. */
  private readonly parked = new PairLists(this.assignment.falsum);
  private readonly supposed: Literal[] = [];
  private ids: ClauseId[] | undefined = undefined;

  /** Call as each literal becomes false. Gives the clauses with it that are unit or falsified. */
  falsify(literal: Literal): ClauseId[] {
    this.visit(literal);
    const { ids = [] } = this;
    this.ids = undefined;
    return ids.length > 1 ? ids.sort(ascending) : ids;
  }

  /** `falsify` for an unassigned literal, which counts as false until `stopSupposing`. */
  suppose(literal: Literal): ClauseId[] {
    this.supposed.push(literal);
    this.assignment.positions[this.assignment.falsum + literal] = -1;
    return this.falsify(literal);
  }

  stopSupposing(): void {
    const { positions, falsum } = this.assignment;
    while (this.supposed.length > 0) positions[falsum + (this.supposed.pop() as Literal)] = 0;
  }

  /** Call as each literal leaves the trail. */
  release(literal: Literal): void {
    const { pool, starts, ends } = this.parked;
    const list = Math.abs(literal);
    for (let at = starts[list]; at < ends[list]; at += 2)
      this.watch(pool[at], pool[at + 1], literal);
    ends[list] = starts[list];
  }

  protected found(id: ClauseId): boolean {
    if (!this.ids?.push(id)) this.ids = [id];
    return false;
  }

  protected override parks(address: number, watched: Literal, satisfying: Literal): boolean {
    this.parked.push(Math.abs(satisfying), watched, address);
    return true;
  }

  protected override sweep(): void {
    this.parked.clear();
    super.sweep();
  }
}
