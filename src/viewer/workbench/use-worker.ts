import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { AnswerOf, RequestOf, Task } from "./worker.js";

/** It can be read only while the script first runs. */
const SCRIPT = globalThis.document?.currentScript?.textContent ?? "";

export interface Work {
  /** How many elements are made, for as long as a task runs. */
  readonly elements: number | undefined;
  /** Stops the task before it. */
  start<T extends Task>(task: T, request: RequestOf<T>, hear: (answer: AnswerOf<T>) => void): void;
  stop(): void;
}

/** One task at a time, each in a worker of its own that ends with the component. */
export function useWorker(): Work {
  const [elements, setElements] = useState<number>();
  const end = useRef<() => void>(undefined);
  const stop = (): void => {
    end.current?.();
    setElements(undefined);
  };
  useLayoutEffect(() => () => end.current?.(), []);
  return {
    elements,
    stop,
    start(task, request, hear) {
      stop();
      const url = URL.createObjectURL(new Blob([SCRIPT], { type: "text/javascript" }));
      const worker = new Worker(url);
      const answer: typeof hear = (given) => {
        stop();
        hear(given);
      };
      end.current = () => {
        worker.onmessage = null;
        worker.terminate();
        URL.revokeObjectURL(url);
      };
      worker.onmessage = ({ data }) => (typeof data === "number" ? setElements : answer)(data);
      worker.onerror = ({ message }) =>
        answer({ problem: message ?? "the browser stopped the run" });
      worker.postMessage([task, request]);
      setElements(0);
    },
  };
}
