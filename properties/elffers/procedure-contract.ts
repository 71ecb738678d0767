/** Pre- and postconditions of a procedure that ends in a conflict, observed on the replayed state. */

import type { SolverView } from "../../src/cdcl-model/view.js";
import type { Observer } from "../../src/systems/cdcl/replay.js";
import { ensure } from "../claim.js";

export interface Contract {
  /** By then the spent clauses are deleted. */
  atFirstDecision(view: SolverView): void;
  /** The conflict that the call ends in has halted the solver, or its clause has asserted. */
  afterLastConflict(view: SolverView): void;
}

/** An observer that holds each call of a procedure to the contract for its arguments. */
export function holdTo(
  procedure: string,
  contractOf: (args: number[], view: SolverView) => Contract,
): Observer {
  const stack: (Contract | undefined)[] = [];
  const entered: Contract[] = [];
  const left: Contract[] = [];
  let calls = 0;
  const conclude = (view: SolverView): void => {
    for (const contract of left.splice(0)) contract.afterLastConflict(view);
  };
  return {
    enter(label, view) {
      const [name, args] = label.split(/[()]/);
      if (name !== procedure) return void stack.push(undefined);
      const contract = contractOf(args.split(",").map(Number), view);
      stack.push(contract);
      entered.push(contract);
      calls++;
    },
    leave() {
      const contract = stack.pop();
      if (contract) left.push(contract);
    },
    before({ kind }, view) {
      if (kind !== "decide") return;
      ensure(left.length === 0, `a call of ${procedure} did not end in a conflict`);
      for (const contract of entered.splice(0)) contract.atFirstDecision(view);
    },
    after(element, view) {
      if (element.kind !== "propagate" || element.reason !== view.lastId) return;
      conclude(view);
    },
    end(view) {
      ensure(calls > 0, `${procedure} was never called`);
      conclude(view);
    },
  };
}
