/** Keys for runs and for clauses, as lists of integers. Each is valid until the next is made. */
import { IntBuffer } from "../../cdcl-model/int-buffer.js";
import type { Ints } from "../../cdcl-model/trace.js";
import { Detail, type Run } from "./run.js";

const key = new IntBuffer();

/** Equal for runs with the same implication graph, the same clauses, and the same `details`. */
export function keyOf(run: Run, details: Detail): IntBuffer {
  const { trail, learned } = run;
  // The decisions and the set of reasons fix the graph. A 0 ends each list.
  key.clear();
  key.push(Number(run.reducing));
  for (const { literal, reason } of trail) {
    if (reason === 0 || details & Detail.Order) key.push(literal);
  }
  key.push(0);
  const reasons = key.length;
  for (const { reason, name } of trail) if (reason !== 0) key.insertInOrder(name, reasons);
  key.push(0);
  const clauses = key.length;
  for (const { taggedName } of learned) key.insertInOrder(taggedName, clauses);
  key.push(0);
  if (details & Detail.Ids) append([run.lastId, ...learned.flatMap(({ id, name }) => [id, name])]);
  if (details & Detail.Costs) append([run.scheme, ...Object.values(run.measures)]);
  if (run.guard) append(run.guard.barred);
  return key;
}

/** Equal for lists with the same members, which must be distinct. */
export function keyOfSet(values: Ints): IntBuffer {
  key.clear();
  for (let i = 0; i < values.length; i++) key.insertInOrder(values[i], 0);
  return key;
}

function append(values: readonly number[]): void {
  for (const value of values) key.push(value);
}
