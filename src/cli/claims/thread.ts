import type { Claim } from "../../../properties/claim.js";
import { InputError } from "../../cdcl-model/errors.js";
import { selectClaims } from "./select.js";
import { type Outcome, perform, type Task } from "./task.js";

export interface Order {
  /** The arguments of the command. A claim cannot be sent, so each thread loads its own. */
  readonly names: readonly string[];
  readonly id: string;
  readonly task: Task;
}

/** An error loses its class between threads, so one that is the user's goes as its message. */
export type Reply = { readonly outcome: Outcome<Task> } | { readonly refusal: string };

let loading: Promise<readonly Claim[]> | undefined;

export default async function work({ names, id, task }: Order): Promise<Reply> {
  try {
    loading ??= selectClaims(names);
    const claim = (await loading).find((each) => each.id === id);
    if (!claim) throw new InputError(`${id} is gone when its file is loaded again: use --jobs 1`);
    return { outcome: perform(claim, task) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
