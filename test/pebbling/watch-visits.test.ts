import { expect, test } from "vitest";
import { elementCount } from "../../src/cdcl-model/measures.js";
import { prove } from "../../src/engine/driver/prove.js";
import { Dag } from "../../src/pebbling/dag.js";
import { pebble } from "../../src/pebbling/pebble.js";
import { Interpreter } from "../../src/systems/cdcl/interpreter.js";

/** Pebble on a path whose first vertex is a predecessor of all others. */
function visitsPerElement(vertices) {
  const later = Array.from({ length: vertices - 2 }, (_, index) => [1, index + 2]);
  const construction = pebble(new Dag([[], [1], ...later]));
  const interpreter = new Interpreter(construction.formula);
  expect(prove(construction, { sink: interpreter }).verdict).toBe("UNSAT");
  return interpreter.watchVisits / elementCount(interpreter.view.measures);
}

test("the interpreter's work for an element of Pebble does not grow with the fan-out", () => {
  const [few, many] = [30, 300].map(visitsPerElement);
  expect(few).toBeGreaterThan(1);
  expect(many).toBeLessThan(1.05 * few);
});
