/**
 * A claim is worth something only if it fails on a broken construction. A saboteur is such a
 * construction, with the claims that must catch it. Each file `saboteurs.ts` in a folder of
 * `properties/` exports a list `saboteurs`. A claim calls `tested(absorb)(proof)` to let them in.
 */
import type { Call, Command, Schedule } from "../src/engine/driver/commands.js";
import type { Construction } from "../src/engine/driver/construction.js";

type Subject = (...args: never[]) => unknown;

export interface Saboteur {
  /** The fault, such as `absorb never forgets`. */
  readonly name: string;
  readonly replaces: Subject;
  readonly by: Subject;
  /** The ids of claims that hold, and of which each must be refuted or inconclusive with it. */
  readonly caughtBy: readonly string[];
}

let planted: Saboteur | undefined;

/** @param faults the broken stand-ins for `replaces`, each under its name */
export function sabotage<F extends Subject>(
  replaces: F,
  caughtBy: readonly string[],
  faults: Readonly<Record<string, NoInfer<F>>>,
): Saboteur[] {
  return Object.entries(faults).map(([name, by]) => ({ name, replaces, by, caughtBy }));
}

export function idsOf(claims: readonly { readonly id: string }[]): string[] {
  return claims.map(({ id }) => id);
}

/** The function itself, unless a saboteur stands in for it. Call it inside the check. */
export function tested<F extends Subject>(subject: F): F {
  return planted?.replaces === subject ? (planted.by as F) : subject;
}

export function withSaboteur<T>(saboteur: Saboteur, run: () => T): T {
  planted = saboteur;
  try {
    return run();
  } finally {
    planted = undefined;
  }
}

/** The commands to give in place of one. `within` names the innermost procedure, of `call`. */
export type Rewrite = (command: Command, within?: string, call?: Call) => Iterable<Command>;

/** The construction with every command rewritten, inside procedures too. */
export function rewritten(construction: Construction, rewrite: Rewrite): Construction {
  function* edit(schedule: Schedule, within?: Call): Schedule {
    for (let next = schedule.next(); !next.done; ) {
      let answer: unknown;
      for (const command of rewrite(next.value, within?.name, within)) {
        if (command.kind === "call") {
          const call = command.subject;
          yield { kind: "call", subject: { ...call, schedule: edit(call.schedule, call) } };
        } else answer = yield command;
      }
      next = schedule.next(answer);
    }
  }
  return { ...construction, schedule: () => edit(construction.schedule()) };
}
