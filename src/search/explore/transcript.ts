/** All that passes between one start of a schedule and the solver. */
import { InputError } from "../../cdcl-model/errors.js";
import type { Expectation, Propagation } from "../../engine/driver/commands.js";
import type { Instruction } from "../../engine/driver/program.js";
import type { Run } from "./run.js";

/** Runs by their key. */
export type Frontier = Map<number, Run>;

export interface Line {
  /** What the schedule did: a command, or a read of the view. */
  readonly action: string;
  /** Of a read, in JSON. */
  readonly result?: string;
  /** What it did to the runs, if anything, so that this can be done again without the schedule. */
  readonly effect?: (frontier: Frontier) => Frontier;
}

/** Holds a schedule to what it did before, up to the end of the lines. */
export class Transcript {
  readonly lines: Line[];
  private at = 0;

  constructor(past: readonly Line[]) {
    this.lines = [...past];
  }

  get isReplaying(): boolean {
    return this.at < this.lines.length;
  }

  /**
   * The line for the schedule's next action. Past the end, `perform` makes it.
   * @throws InputError if the schedule did something else at this point before
   */
  next(action: string, perform: () => Omit<Line, "action">): Line {
    if (!this.isReplaying) this.lines.push({ action, ...perform() });
    const line = this.lines[this.at++];
    if (line.action === action) return line;
    throw notRepeated(`after the same answers it came to ${line.action}, and now to ${action}`);
  }
}

export function notRepeated(difference: string): InputError {
  return new InputError(
    `the schedule does not repeat itself: ${difference}. The exhaustive adversary starts it many ` +
      "times, so it must keep its state inside its generator, and seed what is random",
  );
}

const PARTS: Record<keyof Expectation | keyof Propagation, true> = {
  choose: true,
  conflict: true,
  clause: true,
  asserts: true,
  keepAs: true,
  reason: true,
};

/** A copy that the schedule cannot change later. */
export function copyOf({ kind, subject }: Instruction): Instruction {
  const tag = kind === "release" ? subject : kind === "learn" ? (subject.keepAs ?? "") : "";
  if (typeof tag !== "string" && !Number.isFinite(tag)) {
    throw new InputError(`a tag is a string or a finite number, not ${String(tag)}`);
  }
  if (typeof subject !== "object") return { kind, subject } as Instruction;
  // A spread would miss the choices and statements that the subject inherits, as from a class.
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(PARTS)) {
    const value = Object(subject)[key];
    copy[key] = typeof value === "object" && value ? Array.from(value) : value;
  }
  return { kind, subject: copy } as Instruction;
}

/** Such as `decide(3)`. */
export function actionOf({ kind, subject }: Instruction): string {
  return `${kind}(${JSON.stringify(subject) ?? ""})`;
}
