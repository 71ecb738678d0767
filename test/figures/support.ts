import { Formula } from "../../src/cdcl-model/formula.js";
import { initialState, viewOf } from "../../src/cdcl-model/state.js";
import { prove } from "../../src/engine/driver/prove.js";
import { plainText } from "../../src/figures/scene/label.js";
import { textFrame } from "../../src/figures/scene/shapes.js";
import { written } from "../../src/io/byte-writer.js";
import { readTrace } from "../../src/systems/cdcl/formats/trace-reader.js";
import { TraceWriter } from "../../src/systems/cdcl/formats/trace-writer.js";
import { step } from "../../src/systems/cdcl/step.js";

const [a, b, c, t, u, v, w, x, y, z] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
export const decide = (literal) => ({ kind: "decide", literal });
export const propagate = (literal, reason) => ({ kind: "propagate", literal, reason });

/** The worked conflict of Buss's slides, which element 11 analyses. */
export const LECTURE = {
  formula: new Formula(
    10,
    [
      [-x, -a, z],
      [-x, -z, y],
      [-y, t],
      [-y, v],
      [-y, -a, u],
      [-y, -u, v],
      [-u, -b, -c, w],
      [-t, -v, -w],
      [-a, -b, c],
    ],
    (i) => "abctuvwxyz"[i - 1],
  ),
  elements: [
    decide(a),
    decide(b),
    propagate(c, 9),
    decide(x),
    propagate(z, 1),
    propagate(y, 2),
    propagate(t, 3),
    propagate(v, 4),
    propagate(u, 5),
    propagate(w, 7),
    { kind: "learn", id: 10, literals: [-a, -b, -c, -y], chain: [8, 7, 5, 4, 3] },
    propagate(-y, 10),
  ],
};

/** The formula of a construction, and its trace as read back from the file. */
export function filesOf(construction, { commentary = true, ...options } = {}) {
  const text = written((output) => {
    const sink = new TraceWriter(output, { commentary });
    prove(construction, { ...options, sink });
    sink.flush();
  });
  return { formula: construction.formula, trace: readTrace(text), text };
}

/** Each conflict state of a trace, with the element that follows it, if any. */
export function conflictsOf({ formula, elements }) {
  const conflicts = [];
  let state = initialState(formula);
  for (const element of elements) {
    if (element.kind === "learn") conflicts.push({ view: viewOf(state), analysis: element });
    state = step(state, element);
  }
  if (viewOf(state).mode === "UNSAT") conflicts.push({ view: viewOf(state) });
  return conflicts;
}

export function textsOf(scene) {
  return scene.shapes.filter(({ kind }) => kind === "text").map(({ label }) => plainText(label));
}

/** The pairs of texts that run into each other. */
export function collisionsOf(scene) {
  const texts = scene.shapes.filter(({ kind }) => kind === "text");
  const frames = texts.map(textFrame);
  // Letters fill about seven tenths of the height of their line.
  const meet = (a, b) =>
    2 * Math.abs(a.x - b.x) < a.width + b.width - 1e-6 &&
    2 * Math.abs(a.y - b.y) < 0.7 * (a.height + b.height);
  return texts.flatMap((text, i) =>
    texts
      .filter((_, j) => j < i && meet(frames[i], frames[j]))
      .map((other) => [text, other].map(({ label }) => plainText(label))),
  );
}
