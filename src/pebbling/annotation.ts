/** The graph and the tree pebbling in a trace's comments, from which figures are drawn. */
import { InputError } from "../cdcl-model/errors.js";
import { AnyDag, type Point, type Vertex } from "./dag.js";
import { Substitution, XOR } from "./substitution.js";
import type { TreePebbling } from "./trees/tree-pebbling.js";

export const DAG_KEY = "dag";
export const TREE_KEY = "tree";
const BATCH = 1 << 11;

/** Each list has one entry for each vertex. */
interface DagJson {
  readonly predecessors: Vertex[][];
  readonly names?: string[];
  readonly positions?: Point[];
  /** Default: XOR of two. */
  readonly substitution?: string;
}

/** A graph, with the function that stands for its vertices in a formula. */
export type SubstitutedDag = AnyDag & { readonly substitution?: Substitution };

export function dagAnnotation(dag: AnyDag, f: Substitution = XOR): [key: string, value: string] {
  const { name, position } = dag.labels;
  const fields = [
    `"predecessors":${jsonList(dag, (v) => dag.predecessors(v))}`,
    name && `"names":${jsonList(dag, (v) => dag.nameOf(v))}`,
    position && `"positions":${jsonList(dag, position)}`,
    String(f) !== String(XOR) && `"substitution":"${f}"`,
  ];
  return [DAG_KEY, `{${fields.filter(Boolean).join(",")}}`];
}

/** A batch at a time, as the collector would copy every entry of one long list. */
function jsonList(dag: AnyDag, entryOf: (v: Vertex) => unknown): string {
  const parts: string[] = [];
  for (let v = 1; v <= dag.size; ) {
    const entries: unknown[] = [];
    while (v <= dag.size && entries.length < BATCH) entries.push(entryOf(v++));
    parts.push(JSON.stringify(entries).slice(1, -1));
  }
  return `[${parts.join(",")}]`;
}

/** The tree in the file format, which `readTree` reads. Its labels are vertices of the graph. */
export function treeAnnotation(tree: TreePebbling): [key: string, value: string] {
  return [TREE_KEY, String(tree)];
}

export function dagOfAnnotation(value: string): SubstitutedDag {
  const { predecessors, names, positions, substitution = String(XOR) } = parsed(value);
  const lists = (list: unknown, holds: (entry: unknown) => boolean): boolean =>
    Array.isArray(list) && list.length === predecessors.length && list.every(holds);
  const wellFormed =
    lists(predecessors, Array.isArray) &&
    typeof substitution === "string" &&
    (names === undefined || lists(names, (name) => typeof name === "string")) &&
    (positions === undefined || lists(positions, isPoint));
  if (!wellFormed) throw new InputError(`the @${DAG_KEY} comment does not describe a graph`);
  const dag = new AnyDag(predecessors, {
    name: names && ((v) => names[v - 1]),
    position: positions && ((v) => positions[v - 1]),
  });
  return Object.assign(dag, { substitution: Substitution.parse(substitution) });
}

function parsed(value: string): DagJson {
  try {
    return JSON.parse(value) ?? {};
  } catch {
    throw new InputError(`the @${DAG_KEY} comment is not JSON`);
  }
}

function isPoint(value: unknown): boolean {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}
