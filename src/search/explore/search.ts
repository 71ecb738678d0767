/**
 * Takes all runs through a schedule together. The schedule is arbitrary code, so nothing is assumed
 * of it but that it learns of the solver through the view alone:
 * - Each read of the view is recorded. Where the runs give it different results, one group goes on,
 *   and the schedule is later started again for each other. So one start of the schedule only ever
 *   sees what it would see in a single run, wherever it keeps it.
 * - A read that could tell merged runs apart undoes the merging: the runs are made again from the
 *   record, and from then on that detail keeps them apart.
 * - Every start is held to the record, and each is repeated once to its end.
 */
import { InputError, LimitError } from "../../cdcl-model/errors.js";
import type { Construction } from "../../engine/driver/construction.js";
import { type Instruction, Program } from "../../engine/driver/program.js";
import type { ScheduleView } from "../../engine/driver/view.js";
import { checkInstruction } from "./cut-guard.js";
import { Detail } from "./run.js";
import { Runs, type Settings } from "./runs.js";
import { actionOf, copyOf, type Frontier, type Line, Transcript } from "./transcript.js";
import { interceptedView, type Question } from "./views.js";

/** The runs in which the schedule has read the same, and so is at the same point. */
interface Branch {
  /** The first `length` of these, and then `last`. Many branches share them. */
  readonly lines: readonly Line[];
  readonly length: number;
  readonly last?: Line;
  readonly frontier: Frontier;
  readonly details: Detail;
}

export class Search {
  readonly runs: Runs;
  private readonly settings: Settings;
  private readonly view: ScheduleView;
  private readonly waiting: Branch[];
  private transcript = new Transcript([]);
  private frontier: Frontier = new Map();
  /** The first read that undid a merging. */
  private costlyRead: string | undefined;
  /** What a read has thrown. The schedule may catch it, but that must not end it. */
  private error: unknown;

  constructor(construction: Construction, settings: Settings) {
    this.settings = settings;
    this.runs = new Runs(construction, settings);
    this.view = interceptedView(this.runs.solver.view, (member, question, args) =>
      this.read(args ? `${member}(${args})` : member, question),
    );
    this.waiting = [{ lines: [], length: 0, frontier: this.runs.start(), details: Detail.None }];
  }

  get isDone(): boolean {
    return this.waiting.length === 0 || this.runs.isDone;
  }

  /** Follows one branch to the end of the schedule, or until all its runs have failed. */
  follow(construction: Construction): void {
    const { lines, length, last, frontier, details } = this.waiting.pop() as Branch;
    this.runs.details = details;
    try {
      this.play(construction, last ? [...lines.slice(0, length), last] : [], frontier);
      this.play(construction, this.transcript.lines, new Map());
    } catch (error) {
      if (!(error instanceof LimitError) || !this.costlyRead) throw error;
      const cause = `it cannot merge the runs that view.${this.costlyRead} tells apart`;
      const hint = this.costlyRead.startsWith("positionOf") ? " (view.truthOf does not)" : "";
      throw new LimitError(`${error.message}, as ${cause}${hint}`);
    }
  }

  private play(construction: Construction, past: readonly Line[], frontier: Frontier): void {
    const transcript = new Transcript(past);
    [this.transcript, this.frontier] = [transcript, frontier];
    const program = new Program(construction.schedule());
    for (let answer: unknown; transcript.isReplaying || this.frontier.size > 0; ) {
      const instruction = program.next(answer);
      if (this.error) throw this.error;
      if (!instruction) {
        transcript.next("its end", () => ({}));
        this.runs.finish(this.frontier);
        return;
      }
      const { failure } = this.runs;
      answer = this.carryOut(instruction);
      const rejection = this.runs.failure !== failure && this.runs.failure?.rejection;
      if (rejection) rejection.procedures = program.stack();
    }
  }

  /** Returns the answer, if it asks for one. */
  private carryOut(instruction: Instruction): unknown {
    const { guard, budget } = this.settings;
    const stop = budget.outOfTime();
    if (stop) throw new LimitError(stop.message);
    if (guard) checkInstruction(instruction);
    switch (instruction.kind) {
      case "ask":
        return instruction.subject(this.view);
      case "inspect":
        return this.read("an inspection", instruction.subject);
      case "expect": {
        const objection = instruction.subject(this.view);
        return (
          objection && this.perform(`"${objection}"`, { kind: "expect", subject: () => objection })
        );
      }
      default: {
        const copy = copyOf(instruction);
        return this.perform(actionOf(copy), copy);
      }
    }
  }

  private perform(action: string, instruction: Instruction): void {
    this.transcript.next(action, () => {
      const effect = (frontier: Frontier): Frontier => this.runs.perform(frontier, instruction);
      this.frontier = effect(this.frontier);
      return { effect };
    });
  }

  private readonly read = (name: string, question: Question): unknown => {
    try {
      const { result } = this.transcript.next(name, () => this.split(name, question));
      return result ? JSON.parse(result) : undefined;
    } catch (error) {
      this.error ??= error;
      throw error;
    }
  };

  /** Goes on with the runs that give one answer, and lets the others wait. */
  private split(action: string, question: Question): Omit<Line, "action"> {
    const { runs } = this;
    const { lines } = this.transcript;
    if (this.frontier.size === 0) throw new InputError(`view.${action} is read after the run`);
    const { groups, missed } = runs.group(this.frontier, question);
    if (missed) {
      this.costlyRead ??= action;
      this.frontier = runs.redo(lines, missed);
      return this.split(action, question);
    }
    for (const [result, frontier] of groups) {
      const filter = (all: Frontier): Frontier =>
        runs.group(all, question).groups.get(result) ?? new Map();
      const last = { action, result, effect: groups.size > 1 ? filter : undefined };
      this.waiting.push({ lines, length: lines.length, last, frontier, details: runs.details });
    }
    const { last, frontier } = this.waiting.pop() as Branch;
    this.frontier = frontier;
    return last as Line;
  }
}
