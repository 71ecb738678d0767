import type { Clause, ClauseId, Literal } from "./formula.js";

/** The five kinds of element in a CDCL trace (Section 2.3). */
export type Element =
  | { readonly kind: "decide"; readonly literal: Literal }
  | { readonly kind: "propagate"; readonly literal: Literal; readonly reason: ClauseId }
  | Learning
  | { readonly kind: "delete"; readonly id: ClauseId }
  | { readonly kind: "restart" };

/** A learned clause with its derivation: a falsified clause, then reasons from the trail. */
export interface Learning {
  readonly kind: "learn";
  readonly id: ClauseId;
  readonly literals: Clause;
  readonly chain: readonly ClauseId[];
}

export type Verdict = "SAT" | "UNSAT";

/** The literals or the chain of a learned clause. */
export type Ints = readonly number[] | Int32Array;

/** What a trace may say beside its elements. None of it has any part in legality. */
export interface Commentary {
  /** A procedure of the construction starts, such as `HalfPebble(x, 0)`. */
  enter?(procedure: string): void;
  leave?(): void;
  /** A fact about the instance, such as its graph. */
  annotate?(key: string, value: string): void;
}

/** Receives a trace element by element, with no object made for each. */
export interface TraceSink extends Commentary {
  decide(literal: Literal): void;
  propagate(literal: Literal, reason: ClauseId): void;
  learn(id: ClauseId, literals: Ints, chain: Ints): void;
  delete(id: ClauseId): void;
  restart(): void;
  /** The verdict that the trace states for itself. */
  conclude?(verdict: Verdict): void;
  /** @internal It keeps no list that `learn` is given, so it may be lent a buffer that is used again. */
  readonly borrows?: boolean;
  /**
   * @internal Takes the first so many integers of some records at once, and returns their number.
   * The other records then come as elements.
   */
  takeRecords?(records: Int32Array): number;
}

/** A trace: its elements, or a function that streams them into a sink. */
export type Trace = Iterable<Element> | ((sink: TraceSink) => void);

export function feed(sink: TraceSink, element: Element): void {
  switch (element.kind) {
    case "decide":
      sink.decide(element.literal);
      break;
    case "propagate":
      sink.propagate(element.literal, element.reason);
      break;
    case "learn":
      sink.learn(element.id, element.literals, element.chain);
      break;
    case "delete":
      sink.delete(element.id);
      break;
    case "restart":
      sink.restart();
      break;
    default:
      throw notAnElement(element);
  }
}

/** Passes on a learned clause whose lists will be overwritten: as copies, unless the sink borrows. */
export function lend(sink: TraceSink, id: ClauseId, literals: Ints, chain: Ints): void {
  if (sink.borrows) sink.learn(id, literals, chain);
  else sink.learn(id, copyOf(literals), copyOf(chain));
}

/** Several times as fast as `Array.from`. */
export function copyOf(values: Ints): number[] {
  const copy: number[] = [];
  for (let i = 0; i < values.length; i++) copy.push(values[i]);
  return copy;
}

export function notAnElement(value: never): TypeError {
  return new TypeError(`not a trace element: ${JSON.stringify(value)}`);
}

export function stream(trace: Trace, sink: TraceSink): void {
  if (typeof trace === "function") refuseDeferred(trace(sink));
  else for (const element of trace) feed(sink, element);
}

/** A generator or a promise holds elements back, and what came before would pass for the trace. */
function refuseDeferred(result: unknown): void {
  const { next, then } = Object(result);
  if (typeof next === "function") {
    throw new TypeError("the trace is a generator function: call it, and pass what it returns");
  }
  if (typeof then === "function") {
    throw new TypeError("the trace is an async function: it must stream before it returns");
  }
}

export function learning(id: ClauseId, literals: Ints, chain: Ints): Learning {
  return { kind: "learn", id, literals: copyOf(literals), chain: copyOf(chain) };
}

/** A sink that hands each element to `receive` as an object. */
export function elementSink(receive: (element: Element) => void): TraceSink {
  return {
    decide: (literal) => receive({ kind: "decide", literal }),
    propagate: (literal, reason) => receive({ kind: "propagate", literal, reason }),
    learn: (id, literals, chain) => receive(learning(id, literals, chain)),
    delete: (id) => receive({ kind: "delete", id }),
    restart: () => receive({ kind: "restart" }),
  };
}

/** The whole trace in memory. */
export function elementsOf(trace: Trace): Element[] {
  const elements: Element[] = [];
  const sink = elementSink((element) => elements.push(element));
  stream(trace, sink);
  return elements;
}
