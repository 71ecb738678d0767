/** Whatever may take long runs in a worker, so that the page can stop it. */
import { finish } from "../hand/finish.js";
import { type Problem, problemOf } from "../problem.js";
import { run } from "./run.js";

const TASKS = { run, finish };
const ELEMENTS_PER_NEWS = 20_000;

export type Task = keyof typeof TASKS;
export type RequestOf<T extends Task> = Parameters<(typeof TASKS)[T]>[0];
export type AnswerOf<T extends Task> = Awaited<ReturnType<(typeof TASKS)[T]>> | Problem;

/** A worker posts the number of elements now and then, and at last its answer. */
export function serve(): void {
  addEventListener("message", async ({ data }: MessageEvent<[Task, never]>) => {
    const progress = (elements: number): void => {
      if (elements % ELEMENTS_PER_NEWS === 0) postMessage(elements);
    };
    try {
      postMessage(await TASKS[data[0]](data[1], progress));
    } catch (error) {
      postMessage(problemOf(error));
    }
  });
}
