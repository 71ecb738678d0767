/** What a visitor does to a run, and how an address writes it. */
import type { ClauseId, Literal } from "../../cdcl-model/formula.js";
import { LEARNING_SCHEMES } from "../../engine/driver/analysis.js";
import type { Adversary } from "../../engine/driver/driver.js";
import { ORDERS } from "../../engine/driver/order.js";

export type Action =
  | { readonly kind: "decide"; readonly literal: Literal }
  | { readonly kind: "propagate"; readonly reason: ClauseId }
  /** Learns the resolvent of the chain. */
  | { readonly kind: "learn"; readonly chain: readonly ClauseId[] }
  | { readonly kind: "delete"; readonly ids: readonly ClauseId[] }
  | { readonly kind: "restart" }
  /** Leaves it all to the solver. */
  | { readonly kind: "settle" }
  /** Elements that a search has found, as a packed trace file. */
  | { readonly kind: "take"; readonly trace: string }
  /** Returns to the run as it was opened. It is a move so that it can be undone. */
  | { readonly kind: "reset" };

/** The scheme and order that fill in what a move leaves open. */
export type Solver = Required<Adversary>;

export const USUAL_SOLVER: Solver = { learn: "1uip", order: "first", seed: 0 };

/** It cuts the run at a moment and acts there. Then its solver goes on to a stable state. */
export interface Move {
  readonly moment: number;
  readonly action: Action;
  readonly solver: Solver;
}

/** `4:-3` decides the literal −3 at moment 4, and `16:r:decision:last:0` restarts at 16. */
export function moveText({ moment, action, solver }: Move): string {
  const isUsual = solverText(solver) === solverText(USUAL_SOLVER);
  return [moment, actionText(action), ...(isUsual ? [] : [solverText(solver)])].join(":");
}

export function readMove(text: string): Move | undefined {
  const [, moment, what = "", how] = /^(\d+):([^:]+)(?::(.+))?$/.exec(text) ?? [];
  const [action, solver] = [readAction(what), how ? readSolver(how) : USUAL_SOLVER];
  return action && solver && { moment: Number(moment), action, solver };
}

export function solverText({ learn, order, seed }: Solver): string {
  return `${learn}:${order}:${seed}`;
}

export function readSolver(text: string): Solver | undefined {
  const [scheme, rank, seed = ""] = text.split(":");
  const learn = LEARNING_SCHEMES.find((each) => each === scheme);
  const order = ORDERS.find((each) => each === rank);
  return learn && order && /^\d+$/.test(seed) ? { learn, order, seed: Number(seed) } : undefined;
}

const SIGNS: Record<Action["kind"], string> = {
  decide: "",
  propagate: "u",
  learn: "a",
  delete: "x",
  restart: "r",
  settle: "0",
  take: "t",
  reset: "reset",
};

/** Its sign, and then the one operand that it may have. */
function actionText({ kind, ...operand }: Action): string {
  return SIGNS[kind] + Object.values(operand).join();
}

function readAction(text: string): Action | undefined {
  const ids = (): ClauseId[] => text.slice(1).split(",").map(Number);
  if (text === "0") return { kind: "settle" };
  if (text === "r") return { kind: "restart" };
  if (text === "reset") return { kind: "reset" };
  if (/^-?\d+$/.test(text)) return { kind: "decide", literal: Number(text) };
  if (/^u\d+$/.test(text)) return { kind: "propagate", reason: ids()[0] };
  if (/^a\d+(,\d+)*$/.test(text)) return { kind: "learn", chain: ids() };
  if (/^x\d+(,\d+)*$/.test(text)) return { kind: "delete", ids: ids() };
  return text.startsWith("t") ? { kind: "take", trace: text.slice(1) } : undefined;
}
