import { LimitError } from "../../../cdcl-model/errors.js";
import { IntBuffer } from "../../../cdcl-model/int-buffer.js";
import type { ChainId, Step } from "../chains.js";
import { type Groups, group, grouped } from "./groups.js";
import { type Pass, Sweep, WORD } from "./sweep.js";
import type { UsedDag } from "./used-dag.js";

/** Whether a refutation is regular, with the evidence if it is not. */
export interface Regularity {
  /** No path resolves twice over one variable. */
  readonly holds: boolean;
  /** The resolvents that bring back a variable which was resolved away above a premise. */
  readonly violatingVertices: number;
  /** The variables that are brought back. */
  readonly violatingVariables: number;
  /** If it fails: steps, each a premise of the next, whose first and last resolve over `variable`. */
  readonly path?: { readonly variable: number; readonly steps: readonly Step[] };
}

/** In visits of a step: about a minute. */
export const REGULARITY_LIMIT = 2e9;
/** So many cost less than the preparations for skipping. */
const FEW_PASSES = 8;

/**
 * Follows 32 variables at a time, as bits. This asks for reachability between many pairs in a DAG,
 * for which no linear method is known. But a pass skips the chains that hold none of its variables
 * and learn of their resolutions only through the spine, and as a rule that is most of them.
 * @throws LimitError as soon as the passes, at their rate so far, would visit more steps than `limit`
 */
export function regularity(dag: UsedDag, limit: number = REGULARITY_LIMIT): Regularity {
  const { chains } = dag.proof;
  const { axioms, passes } = planOf(dag);
  const sweep = new Sweep(dag, axioms, passes.length > FEW_PASSES);
  const spanOf = ({ first, last }: Pass): number =>
    chains.lastStep(last) - chains.lastStep(first - 1);
  const total = passes.reduce((sum, pass) => sum + spanOf(pass), 0);
  let spanned = 0;
  for (const pass of passes) {
    sweep.follow(pass);
    spanned += spanOf(pass);
    const visits = Math.round((sweep.visits / spanned) * total);
    if (visits <= limit) continue;
    const cost = `${passes.length} passes over about ${visits} steps in all`;
    const advice = `past the limit of ${limit}. analyze takes a higher one as --regularity-limit`;
    throw new LimitError(`the test of regularity needs ${cost}, ${advice}`);
  }
  const { repeated, violatingVertices, violatingVariables } = sweep;
  const path = repeated === 0 ? undefined : { variable: repeated, steps: pathOver(dag, repeated) };
  return { holds: repeated === 0, violatingVertices, violatingVariables, path };
}

/** In a refutation, what comes back is resolved again. Variables that start together share a pass. */
function planOf(dag: UsedDag): { axioms: Groups; passes: Pass[] } {
  const { formula } = dag.proof;
  // By variable: how often it is resolved, and the last chain to do so.
  const resolutions = new Int32Array(formula.variables + 1);
  const lastChains = new Int32Array(formula.variables + 1);
  const firstUses = new Int32Array(dag.root + 1).fill(-1, formula.clauseCount + 1);
  const ids: ChainId[] = [];
  const meet = (axiom: ChainId, user: ChainId): void => {
    firstUses[axiom] = user;
    ids.push(axiom);
  };
  dag.eachChain(({ id, first, sides, pivots, from, to }) => {
    if (firstUses[first] === 0) meet(first, id);
    for (let at = from; at < to; at++) {
      if (firstUses[sides[at]] === 0) meet(sides[at], id);
      resolutions[Math.abs(pivots[at])]++;
      lastChains[Math.abs(pivots[at])] = id;
    }
  });
  const clause = new IntBuffer();
  const axioms = grouped(formula.variables, (put) => {
    for (const id of ids) {
      formula.copyClause(id, clause);
      for (let i = 0; i < clause.length; i++)
        put(Math.abs(clause.data[i]), clause.data[i] > 0 ? id : -id);
    }
  });
  const suspects = axioms.keys.filter((v) => resolutions[v] > 1);
  const passes = Array.from({ length: Math.ceil(suspects.length / WORD) }, (_, index) => {
    const variables = suspects.slice(WORD * index, WORD * (index + 1));
    const first = firstUses[Math.abs(group(axioms, variables[0])[0])];
    return { variables, first, last: Math.max(...variables.map((v) => lastChains[v])) };
  });
  return { axioms, passes };
}

/** A shortest path to the first step that resolves over the variable for a second time. */
function pathOver({ proof, slots, lastSlot }: UsedDag, variable: number): Step[] {
  const { chains } = proof;
  // By slot: the way up to the nearest resolution over the variable.
  const ways = new Array<Way | undefined>(lastSlot + 1).fill(undefined);
  for (let chain = chains.axioms + 1; ; chain++) {
    if (slots[chain] === 0) continue;
    const { first, start, sides, pivots, from, to } = chains.view(chain);
    let way = ways[slots[first]];
    for (let at = from, step = start; at < to; at++) {
      const other = ways[slots[sides[at]]];
      const up = other && other.length < (way?.length ?? Infinity) ? other : way;
      const resolves = Math.abs(pivots[at]) === variable;
      step += 1 + chains.afresh(sides[at]);
      if (up || resolves) way = { step, up, length: (up?.length ?? 0) + 1 };
      if (up && resolves) return stepsOf(way);
    }
    ways[slots[chain]] = way;
  }
}

interface Way {
  readonly step: Step;
  readonly up: Way | undefined;
  readonly length: number;
}

function stepsOf(way: Way | undefined): Step[] {
  const steps: Step[] = [];
  for (let rest = way; rest; rest = rest.up) steps.push(rest.step);
  return steps.reverse();
}
