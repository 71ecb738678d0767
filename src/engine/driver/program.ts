import type { Call, Command, Schedule } from "./commands.js";

/** Every command but a call. */
export type Instruction = Exclude<Command, { kind: "call" }>;

export interface CallListener {
  enter?(procedure: string): void;
  leave?(): void;
}

/** A running schedule, with its procedure stack on the heap. */
export class Program {
  private readonly main: Schedule;
  private readonly listener: CallListener;
  private readonly calls: Call[] = [];
  private running: Schedule;
  /** Its `next`. Each procedure has a prototype of its own, which makes looking that up slow. */
  private resume: Schedule["next"];

  constructor(schedule: Schedule, listener: CallListener = {}) {
    if (!isGenerator(schedule)) throw new TypeError("a schedule must be a generator: *schedule()");
    this.main = schedule;
    this.running = schedule;
    this.resume = schedule.next;
    this.listener = listener;
  }

  /** The next instruction, or `undefined` at the end. @param answer to the last one, if it asked */
  readonly next = (answer?: unknown): Instruction | undefined => {
    const { calls, listener } = this;
    for (;;) {
      const next = this.resume.call(this.running, answer);
      if (next.done) {
        if (!calls.pop()) return undefined;
        this.run(calls.length > 0 ? calls[calls.length - 1].schedule : this.main);
        listener.leave?.();
      } else if (next.value?.kind === "call") {
        const call = next.value.subject;
        calls.push(call);
        this.run(call.schedule);
        listener.enter?.(labelOf(call));
      } else if (next.value?.kind === undefined) {
        const within = calls.length > 0 ? labelOf(calls[calls.length - 1]) : "a schedule";
        const advice = isGenerator(next.value) ? ": write yield* for a generator" : "";
        throw new TypeError(`${within} yielded ${next.value}, which is no command${advice}`);
      } else return next.value;
    }
  };

  /** The procedure stack, outermost first. A deep one is shown by its two ends. */
  stack(): string[] {
    const { calls } = this;
    if (calls.length <= 2 * SHOWN) return calls.map(labelOf);
    const [outer, inner] = [calls.slice(0, SHOWN), calls.slice(-SHOWN)];
    return [...outer.map(labelOf), `… (${calls.length - 2 * SHOWN} more)`, ...inner.map(labelOf)];
  }

  private run(schedule: Schedule): void {
    this.running = schedule;
    this.resume = schedule.next;
  }
}

const SHOWN = 10;

function isGenerator(value: unknown): boolean {
  return typeof Object(value).next === "function";
}

function labelOf({ name, args }: Call): string {
  let shown: string | undefined;
  for (const each of args) {
    if (!hasOwnWording(each)) continue;
    // Faster than a template, which first asks for Symbol.toPrimitive.
    const word = each.toString();
    shown = shown === undefined ? word : `${shown}, ${word}`;
  }
  return shown === undefined ? name : `${name}(${shown})`;
}

function hasOwnWording(value: unknown): value is { toString(): string } {
  if (value === undefined || value === null) return false;
  if (typeof value === "function" || Array.isArray(value)) return false;
  return value.toString !== Object.prototype.toString;
}
