import type { CuttingPlanesProof, Operation, Rule } from "../../systems/cutting-planes/proof.js";
import { ClauseList } from "../../systems/resolution/clause-list.js";
import { usedSteps } from "../../systems/resolution/measures.js";
import type { ResolutionProof } from "../../systems/resolution/proof.js";
import { gainsIn } from "../buss/from-resolution.js";

const ADD: Operation = { kind: "add" };
const HALVE: Operation = { kind: "divide", by: 2n };

/**
 * One derivation for each resolvent. Adding the premises cancels the pivot. If they share a literal,
 * bounds bring every other literal to 2 as well, and halving rounds ½ up to 1.
 */
export function cuttingPlanesOf(proof: ResolutionProof): CuttingPlanesProof {
  const gains = gainsIn(proof);
  const steps = usedSteps(proof);
  const ids = new Int32Array(proof.length + 1);
  // The lines are asked for twice, and as objects they would take twenty times the room. So each is
  // kept as a list: its premises, whether it halves, and the literals to bring up before that.
  const plans = new ClauseList();
  for (const step of steps) {
    ids[step] = proof.axiomId(step);
    if (ids[step] !== 0) continue;
    const [left, right] = gains(step);
    const halves = left.literals.length + right.literals.length < proof.width(step);
    const plan = [ids[left.premise], ids[right.premise], Number(halves)];
    ids[step] =
      proof.formula.clauseCount +
      plans.add(halves ? plan.concat(left.literals, right.literals) : plan);
  }
  function* lines(): Generator<Rule> {
    for (let line = 1; line <= plans.count; line++)
      yield { operations: operationsOf(plans.get(line)) };
    yield { contradiction: ids[steps[steps.length - 1]] };
  }
  return { system: "cutting-planes", lines: { [Symbol.iterator]: lines } };
}

function operationsOf(plan: Int32Array): Operation[] {
  const operations: Operation[] = [
    { kind: "inequality", id: plan[0] },
    { kind: "inequality", id: plan[1] },
    ADD,
  ];
  for (let at = 3; at < plan.length; at++)
    operations.push({ kind: "bound", literal: plan[at] }, ADD);
  if (plan[2]) operations.push(HALVE);
  return operations;
}
